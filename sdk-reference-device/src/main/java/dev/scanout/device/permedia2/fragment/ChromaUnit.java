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

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.internal.Yuv;
import lombok.RequiredArgsConstructor;

/** Converts YUV texels, and tests texels against the chroma bounds. */
@RequiredArgsConstructor
final class ChromaUnit {
    private static final int PASS_INSIDE = 1;
    private static final int RESERVED_TEST = 3;

    private final CoreState state;
    private final CurrentCommand command;
    private final boolean[] rejected = new boolean[Span.LONGEST];
    private int mode;
    private int lower;
    private int upper;

    void prepare(int render) {
        mode = RENDER_TEXTURE.isSet(render) ? state.get(YUV_MODE) : 0;
        lower = state.get(CHROMA_LOWER_BOUND);
        upper = state.get(CHROMA_UPPER_BOUND);
        if (CHROMA_TEST.get(mode) == RESERVED_TEST) {
            command.reserved(CHROMA_TEST, mode);
        }
    }

    void apply(Span span, DepthUnit depth) {
        for (int i = span.start; mode != 0 && i < span.end; i++) {
            int raw = span.texels[i];
            span.texels[i] = YUV_CONVERT.isSet(mode) ? Yuv.toColor(raw) : raw;
            rejected[i] = span.fates[i] == Span.DRAWN && fails(CHROMA_AFTER_CONVERT.isSet(mode) ? span.texels[i] : raw);
            if (rejected[i] && !CHROMA_SPARES_FRAGMENT.isSet(mode)) {
                span.fates[i] = Span.DROPPED;
            }
            if (rejected[i] && CHROMA_SPARES_DEPTH.isSet(mode)) {
                depth.cancelWrite(i);
            }
        }
    }

    /** Whether a fragment goes on without its texel. */
    boolean rejects(int index) {
        return mode != 0 && rejected[index];
    }

    private boolean fails(int texel) {
        boolean inside = true;
        for (int shift = 0; shift < 32; shift += 8) {
            int channel = texel >>> shift & 0xFF;
            inside &= channel >= (lower >>> shift & 0xFF) && channel <= (upper >>> shift & 0xFF);
        }
        return CHROMA_TEST.isSet(mode) && inside != (CHROMA_TEST.get(mode) == PASS_INSIDE);
    }
}
