package dev.scanout.device.permedia2.memory;

import dev.scanout.permedia2.internal.ColorFormat;

/** A {@link ColorFormat}'s packing and unpacking for whole arrays, as arithmetic without branches. */
public final class PixelCodec {
    private final ColorFormat format;
    private final Channel red;
    private final Channel green;
    private final Channel blue;
    private final Channel alpha;

    /**
     * One channel's bits in a pixel.
     *
     * @param dropped the low bits of a level that packing drops
     * @param widener times the channel, its level in bits 15 to 8
     */
    private record Channel(int shift, int mask, int dropped, int widener) {
        int widen(int pixel) {
            return (pixel >>> shift & mask) * widener & 0xFF00;
        }

        int narrow(int level) {
            return (level >>> dropped & mask) << shift;
        }
    }

    /** Short channels that are not scaled to reach 255 are widened with zeros. */
    public PixelCodec(ColorFormat format, boolean rgb, boolean scalesColor, boolean scalesAlpha) {
        this.format = format;
        red = format.isIndex() ? new Channel(0, (1 << format.bits(0)) - 1, 0, 1 << 8) : channel(0, rgb, scalesColor);
        green = format.isIndex() ? red : channel(1, rgb, scalesColor);
        blue = format.isIndex() ? red : channel(2, rgb, scalesColor);
        alpha = channel(3, rgb, scalesAlpha);
    }

    /** Turns pixels into colours, and sets some bits in each. */
    public void unpack(int[] values, int count, int setBits) {
        int readShift = format.readShift();
        int offset = format.offset();
        int fixed = setBits | (alpha.mask == 0 ? 0xFF000000 : 0);
        for (int i = 0; i < count; i++) {
            int pixel = (values[i] >>> readShift) - offset;
            values[i] = fixed
                    | alpha.widen(pixel) << 16
                    | blue.widen(pixel) << 8
                    | green.widen(pixel)
                    | red.widen(pixel) >>> 8;
        }
    }

    /** Turns colours into pixels, each repeated to fill its word. */
    public void pack(int[] values, int count) {
        int offset = format.offset();
        int repeater = format.repeater();
        int others = format.isIndex() ? 0 : -1;
        for (int i = 0; i < count; i++) {
            int color = values[i];
            int rest = green.narrow(color >>> 8) | blue.narrow(color >>> 16) | alpha.narrow(color >>> 24);
            values[i] = ((red.narrow(color) | (rest & others)) + offset) * repeater;
        }
    }

    private Channel channel(int number, boolean rgb, boolean scales) {
        int bits = format.bits(number);
        int widener = 1 << (16 - bits);
        for (int shift = 16 - 2 * bits; scales && bits > 0 && shift >= 0; shift -= bits) {
            widener |= 1 << shift;
        }
        return new Channel(format.shift(number, rgb), (1 << bits) - 1, 8 - bits, widener);
    }
}
