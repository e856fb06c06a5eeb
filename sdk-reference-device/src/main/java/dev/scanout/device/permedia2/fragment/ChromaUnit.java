package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_AFTER_CONVERT;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_LOWER_BOUND;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_SPARES_DEPTH;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_SPARES_FRAGMENT;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_TEST;
import static dev.scanout.permedia2.TextureRegisters.CHROMA_UPPER_BOUND;
import static dev.scanout.permedia2.TextureRegisters.YUV_CONVERT;
import static dev.scanout.permedia2.TextureRegisters.YUV_MODE;

import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.internal.Yuv;

/** Converts YUV texels, and tests texels against the chroma bounds. */
final class ChromaUnit {
    private static final int PASS_INSIDE = 1;
    private static final int RESERVED_TEST = 3;

    private final int mode;
    private final int lower;
    private final int upper;

    ChromaUnit(CoreState state, int render, CurrentCommand command) {
        mode = RENDER_TEXTURE.isSet(render) ? state.get(YUV_MODE) : 0;
        lower = state.get(CHROMA_LOWER_BOUND);
        upper = state.get(CHROMA_UPPER_BOUND);
        if (CHROMA_TEST.get(mode) == RESERVED_TEST) {
            command.reserved(CHROMA_TEST, mode);
        }
    }

    boolean tests() {
        return CHROMA_TEST.isSet(mode);
    }

    boolean cancelsDepth() {
        return tests() && CHROMA_SPARES_DEPTH.isSet(mode);
    }

    void apply(Fragments fragments) {
        for (int i = 0; (tests() || YUV_CONVERT.isSet(mode)) && i < fragments.count; i++) {
            int raw = fragments.texels[i];
            fragments.texels[i] = YUV_CONVERT.isSet(mode) ? Yuv.toColor(raw) : raw;
            if (tests()
                    && fragments.fates[i] == Span.DRAWN
                    && fails(CHROMA_AFTER_CONVERT.isSet(mode) ? fragments.texels[i] : raw)) {
                reject(fragments, i);
            }
        }
    }

    private void reject(Fragments fragments, int index) {
        if (CHROMA_SPARES_FRAGMENT.isSet(mode)) {
            fragments.fates[index] = Span.UNTEXTURED;
        } else {
            fragments.fates[index] = Span.DROPPED;
            fragments.failedChroma++;
        }
        if (cancelsDepth()) {
            fragments.depths[index] = DepthUnit.NO_WRITE;
        }
    }

    private boolean fails(int texel) {
        boolean inside = true;
        for (int shift = 0; shift < 32; shift += 8) {
            int channel = texel >>> shift & 0xFF;
            inside &= channel >= (lower >>> shift & 0xFF) && channel <= (upper >>> shift & 0xFF);
        }
        return inside != (CHROMA_TEST.get(mode) == PASS_INSIDE);
    }
}
