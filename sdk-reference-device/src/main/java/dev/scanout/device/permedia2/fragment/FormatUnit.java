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

import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.memory.PixelCodec;
import dev.scanout.permedia2.internal.ColorFormat;
import org.jspecify.annotations.Nullable;

/** Dithers a colour and packs it as a pixel. */
final class FormatUnit {
    /** Bayer's matrix, in sixteenths; the chip's own is unknown. */
    private static final int[] MATRIX = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private static final int FORCE_CLEAR = 1;
    private static final int FORCE_OPAQUE = 2;

    /** The colour that is added at each x and y, modulo 4. */
    private final int[] nudges = new int[16];

    /** Null if the unit is off. */
    private final @Nullable PixelCodec codec;

    private final int kept;
    private final int alpha;

    FormatUnit(CoreState state, CurrentCommand command) {
        int mode = state.get(DITHER_MODE);
        int forced = FORCE_ALPHA.get(mode);
        kept = forced == FORCE_CLEAR || forced == FORCE_OPAQUE ? ~Channels.ALPHA : -1;
        alpha = forced == FORCE_OPAQUE ? 0xF8000000 : 0;
        if (!FORMAT_ENABLE.isSet(mode)) {
            codec = null;
            return;
        }
        ColorFormat format = command.format(PIXEL_FORMAT, PIXEL_FORMAT_HIGH, mode);
        codec = new PixelCodec(format, PIXEL_RGB.isSet(mode), false, false);
        for (int cell = 0; DITHER.isSet(mode) && !format.isIndex() && cell < nudges.length; cell++) {
            int sixteenths = MATRIX[cellOf(cell + DITHER_X_OFFSET.get(mode), cell / 4 + DITHER_Y_OFFSET.get(mode))];
            for (int channel = 0; channel < 3; channel++) {
                nudges[cell] |= (sixteenths << 4 >> format.bits(channel)) << 8 * channel;
            }
        }
    }

    void apply(Fragments fragments) {
        if (codec != null) {
            lookUp(fragments.places, fragments.scratch[0], fragments.count);
            Channels.add(fragments.colors, fragments.scratch[0], fragments.count);
            for (int i = 0; kept != -1 && i < fragments.count; i++) {
                fragments.colors[i] = (fragments.colors[i] & kept) | alpha;
            }
            codec.pack(fragments.colors, fragments.count);
        }
    }

    private void lookUp(int[] places, int[] added, int count) {
        for (int i = 0; i < count; i++) {
            added[i] = nudges[cellOf(places[i], Fragments.yOf(places[i]))];
        }
    }

    private static int cellOf(int x, int y) {
        return (y & 3) << 2 | (x & 3);
    }
}
