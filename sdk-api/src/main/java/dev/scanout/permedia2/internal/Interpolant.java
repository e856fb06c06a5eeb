package dev.scanout.permedia2.internal;

import static dev.scanout.permedia2.DepthRegisters.Z_FRACTION;
import static dev.scanout.permedia2.DepthRegisters.Z_INTEGER;

import dev.scanout.permedia2.ColorRegisters;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.DepthRegisters;
import dev.scanout.permedia2.TextureRegisters;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A value that the core interpolates. Each has three terms in neighbouring registers: a start and two steps. */
public enum Interpolant {
    S(TextureRegisters.S_START, TextureRegisters.TEXEL_COORDINATE, 18),
    T(TextureRegisters.T_START, TextureRegisters.TEXEL_COORDINATE, 18),
    Q(TextureRegisters.Q_START, TextureRegisters.DIVISOR, 27),
    FOG(ColorRegisters.F_START, ColorRegisters.FOG_FACTOR, 19),
    KS(TextureRegisters.KS_START, TextureRegisters.INTENSITY, 19),
    KD(TextureRegisters.KD_START, TextureRegisters.INTENSITY, 19),
    RED(ColorRegisters.R_START, ColorRegisters.CHANNEL, 11),
    GREEN(ColorRegisters.G_START, ColorRegisters.CHANNEL, 11),
    BLUE(ColorRegisters.B_START, ColorRegisters.CHANNEL, 11),
    /** Each term takes two registers. */
    Z(DepthRegisters.Z_START_U, Z_INTEGER, 11);

    public static final int START = 0;
    public static final int ALONG_SPAN = 1;
    public static final int ALONG_EDGE = 2;

    private final int firstTag;
    /** The bits of a word above its signed field, and those outside the field in all. */
    private final int above;

    private final int outside;
    private final int fractionBits;

    Interpolant(Register start, Field field, int fractionBits) {
        this.firstTag = CoreRegisters.tag(start);
        this.above = 31 - field.highBit();
        this.outside = above + field.lowBit();
        this.fractionBits = fractionBits;
    }

    public int fractionBits() {
        return fractionBits;
    }

    /** The registers of its terms. */
    public IntStream tags() {
        return IntStream.range(firstTag, firstTag + (this == Z ? 6 : 3));
    }

    /** A term, with {@link #fractionBits()} of fraction, from the registers by tag. */
    public int read(IntUnaryOperator registers, int term) {
        if (this != Z) {
            return registers.applyAsInt(firstTag + term) << above >> outside;
        }
        int upper = firstTag + 2 * term;
        return registers.applyAsInt(upper) << above >> outside << fractionBits
                | Z_FRACTION.get(registers.applyAsInt(upper + 1));
    }

    /** Writes a term as nearly as its registers can hold it. */
    void write(TagSink sink, int term, double value) {
        if (this != Z) {
            sink.write(firstTag + term, nearest(value, fractionBits, Integer.SIZE - outside) << outside >>> above);
            return;
        }
        int fixed = nearest(value, fractionBits, Integer.SIZE - outside + fractionBits);
        sink.write(firstTag + 2 * term, fixed >> fractionBits);
        sink.write(firstTag + 2 * term + 1, fixed << Z_FRACTION.lowBit());
    }

    /** The nearest two's complement number of that many bits in all. */
    static int nearest(double value, int fractionBits, int bits) {
        long limit = 1L << (bits - 1);
        return (int) Math.max(-limit, Math.min(limit - 1, Math.round(value * (1 << fractionBits))));
    }
}
