package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.DITHER;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.DITHER_X_OFFSET;
import static dev.scanout.permedia2.ColorRegisters.DITHER_Y_OFFSET;
import static dev.scanout.permedia2.ColorRegisters.FORCE_ALPHA;
import static dev.scanout.permedia2.ColorRegisters.FORMAT_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_FORMAT;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_FORMAT_HIGH;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_RGB;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.internal.ColorFormat;
import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** Dithers a colour and packs it as a pixel. */
@RequiredArgsConstructor
final class FormatUnit {
    /** Bayer's matrix, in sixteenths; the chip's own is unknown. */
    private static final int[] MATRIX = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private static final int FORCE_CLEAR = 1;
    private static final int FORCE_OPAQUE = 2;

    private final CoreState state;
    private final CurrentCommand command;

    /** The colour that each cell of the matrix adds. */
    private final int[] nudges = new int[MATRIX.length];

    private int mode;
    private ColorFormat format = ColorFormat.ARGB8888;

    void prepare() {
        if (mode == state.get(DITHER_MODE) || !FORMAT_ENABLE.isSet(state.get(DITHER_MODE))) {
            mode = state.get(DITHER_MODE);
            return;
        }
        mode = state.get(DITHER_MODE);
        format = command.format(PIXEL_FORMAT, PIXEL_FORMAT_HIGH, mode);
        Arrays.fill(nudges, 0);
        for (int cell = 0; DITHER.isSet(mode) && !format.isIndex() && cell < MATRIX.length; cell++) {
            for (int channel = 0; channel < 3; channel++) {
                nudges[cell] |= (MATRIX[cell] << 4 >> format.bits(channel)) << 8 * channel;
            }
        }
    }

    void apply(Span span) {
        if (!FORMAT_ENABLE.isSet(mode)) {
            return;
        }
        int row = ((span.y + DITHER_Y_OFFSET.get(mode)) & 3) << 2;
        int offset = DITHER_X_OFFSET.get(mode);
        int forced = FORCE_ALPHA.get(mode);
        int kept = forced == FORCE_CLEAR || forced == FORCE_OPAQUE ? ~Channels.ALPHA : -1;
        int alpha = forced == FORCE_OPAQUE ? 0xF8000000 : 0;
        boolean rgb = PIXEL_RGB.isSet(mode);
        for (int i = span.start; i < span.end; i++) {
            int color = Channels.add(span.colors[i], nudges[row | ((span.xOf(i) + offset) & 3)]);
            span.colors[i] = format.pack((color & kept) | alpha, rgb);
        }
    }
}
