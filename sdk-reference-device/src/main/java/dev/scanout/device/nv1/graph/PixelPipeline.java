package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.CANVAS_CONFIG;
import static dev.scanout.nv1.GraphRegisters.STORED_OPAQUE;

import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.Operation;
import dev.scanout.nv1.PatternShape;
import lombok.Getter;

/** What one source colour makes of one pixel, with the engine's state decoded once. */
final class PixelPipeline {
    /** Marks a pixel that is left alone. No pixel has this value, as bit 30 is never written. */
    static final int UNTOUCHED = -1;

    /** The format in which source, destination and stored colours meet. */
    private enum Working {
        INDEX,
        RGB555,
        RGB101010
    }

    private final Operation operation;
    private final Working working;
    private final int pixelBytes;
    private final int workingMask;
    private final boolean blends;
    private final boolean usesPattern;
    private final boolean replicate;
    private final boolean narrows;
    private final boolean dither;
    private final int topBit;
    private final int table;

    @Getter
    private final boolean writesNothing;

    private final int key;
    private final int planeMask;
    private final PatternShape shape;
    private final long patternBits;
    private final int[] patternColors = new int[2];
    private final boolean[] patternClear = new boolean[2];
    private int beta;

    PixelPipeline(RegisterFile registers, Operation operation, ColorFormat source, int pixelBytes) {
        int options = registers.get(GraphRegisters.CTX_SWITCH);
        int config = registers.get(CANVAS_CONFIG);
        int debug = registers.get(GraphRegisters.DEBUG_A);
        this.operation = operation;
        this.pixelBytes = pixelBytes;
        blends = operation.isBlend();
        usesPattern = operation.usesPattern();
        replicate = GraphRegisters.REPLICATE.isSet(config);
        dither = GraphRegisters.DITHER.isSet(config);
        if (pixelBytes == 1 || (source == ColorFormat.A8Y8 && !GraphRegisters.Y8_EXPAND.isSet(config) && !blends)) {
            working = Working.INDEX;
        } else if (pixelBytes == 2 && (source == ColorFormat.A1R5G5B5 || (blends && !dither))) {
            working = Working.RGB555;
        } else {
            working = Working.RGB101010;
        }
        workingMask = toWorking(Source.RGB_MASK);
        narrows = pixelBytes == 2 && (blends || working == Working.RGB101010);
        topBit = pixelBytes > 1 && GraphRegisters.BYPASS.isSet(config) ? 1 << (8 * pixelBytes - 1) : 0;
        table = RasterOp.table(operation, registers.get(GraphRegisters.ROP));
        beta = GraphRegisters.BETA_FACTOR.get(registers.get(GraphRegisters.BETA));

        int chroma = registers.get(GraphRegisters.CHROMA);
        key = GraphRegisters.USE_CHROMA.isSet(options) && STORED_OPAQUE.isSet(chroma) ? toWorking(chroma) : -1;
        int plane = registers.get(GraphRegisters.PLANE);
        boolean masked = GraphRegisters.USE_PLANE.isSet(options);
        planeMask = masked ? toWorking(plane) : workingMask;
        writesNothing = !blends
                && (masked
                        ? !STORED_OPAQUE.isSet(plane) && GraphRegisters.PLANE_ALPHA.isSet(debug)
                        : table == RasterOp.D && GraphRegisters.SKIP_UNCHANGED.isSet(debug));

        shape = GraphRegisters.SHAPE
                .find(registers.get(GraphRegisters.PATTERN_SHAPE))
                .orElse(PatternShape.COLUMN_1X64);
        patternBits = (long) registers.get(GraphRegisters.PATTERN_BITS, 1) << 32
                | Integer.toUnsignedLong(registers.get(GraphRegisters.PATTERN_BITS, 0));
        for (int i = 0; i < 2; i++) {
            patternColors[i] = toWorking(registers.get(GraphRegisters.PATTERN_COLOR, i));
            patternClear[i] = registers.get(GraphRegisters.PATTERN_ALPHA, i) == 0;
        }
    }

    /** For a lit patch, whose beta varies from texel to texel. */
    void setBeta(int texelBeta) {
        beta = texelBeta;
    }

    /** Whether the result depends on the source and the position alone, and repeats every 16 pixels. */
    boolean ignoresDestination() {
        return operation == Operation.COPY && planeMask == workingMask;
    }

    /** The new pixel, or {@link #UNTOUCHED}. */
    int shade(int x, int y, long source, int pixel) {
        if (writesNothing || Source.alpha(source) == 0) {
            return UNTOUCHED;
        }
        int p = 0;
        if (usesPattern) {
            int bit = (int) (patternBits >>> patternPosition(x, y)) & 1;
            if (patternClear[bit]) {
                return UNTOUCHED;
            }
            p = patternColors[bit];
        }
        int s = working == Working.INDEX ? Source.index(source) : toWorking(Source.rgb(source));
        int d = working == Working.RGB101010 && pixelBytes == 2
                ? Source.widen555(pixel, replicate)
                : pixel & workingMask;
        int result = blends ? blend(s, usesPattern ? p : d, Source.alpha(source)) : combine(d, s, p);
        if (result == UNTOUCHED) {
            return UNTOUCHED;
        } else if (narrows) {
            return topBit | (dither ? Ditherer.narrow(result, x, y) : Source.narrow555(result));
        }
        return topBit | result;
    }

    private int patternPosition(int x, int y) {
        return switch (shape) {
            case SQUARE_8X8 -> (y & 7) * 8 + (x & 7);
            case ROW_64X1 -> x & 63;
            case COLUMN_1X64 -> y & 63;
        };
    }

    private int toWorking(int stored) {
        return switch (working) {
            case INDEX -> stored >> 2 & 0xFF;
            case RGB555 -> Source.narrow555(stored);
            case RGB101010 -> stored & Source.RGB_MASK;
        };
    }

    /** The chroma key tests the ROP's result, not the source. */
    private int combine(int d, int s, int p) {
        int result = table == RasterOp.S ? s : RasterOp.apply(table, d, s, p) & workingMask;
        return result == key ? UNTOUCHED : RasterOp.choose(planeMask, result, d);
    }

    private int blend(int s, int other, int alpha) {
        int weight = operation == Operation.BLEND_INVERSE_BETA || operation == Operation.BLEND_PATTERN_INVERSE
                ? 255 - beta
                : beta;
        int factor;
        if (operation == Operation.BLEND_ALPHA_SQUARED) {
            factor = alpha == 255 ? 255 : (alpha >> 4) * (alpha >> 4);
        } else if (usesPattern) {
            factor = weight;
        } else if (weight == 0) {
            return UNTOUCHED;
        } else {
            factor = weight == 255 ? alpha : alpha == 255 ? weight : (alpha >> 4) * weight >> 4;
        }
        return working == Working.RGB555
                ? mix(Source.widen555(s, false), Source.widen555(other, false), factor)
                : mix(s, other, factor);
    }

    private static int mix(int s, int other, int factor) {
        if (factor == 255 || factor == 0) {
            return factor == 255 ? s : other;
        }
        return mixChannel(s >> 20, other >> 20, factor) << 20
                | mixChannel(s >> 10, other >> 10, factor) << 10
                | mixChannel(s, other, factor);
    }

    private static int mixChannel(int s, int other, int factor) {
        return ((other >> 2 & 0xFF) * (255 - factor) + (s >> 2 & 0xFF) * factor) >> 6;
    }
}
