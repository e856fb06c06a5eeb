package dev.scanout.permedia2.internal;

import static dev.scanout.permedia2.DeltaRegisters.V0_FIXED;
import static dev.scanout.permedia2.DeltaRegisters.V0_FLOAT;

import dev.scanout.permedia2.CoreRegisters;
import java.util.List;

/** The Delta unit's three vertices, which fixed-point and floating-point tags both load. */
public final class VertexStore {
    public static final int S = 0;
    public static final int T = 1;
    public static final int Q = 2;
    public static final int KS = 3;
    public static final int KD = 4;
    public static final int RED = 5;
    public static final int GREEN = 6;
    public static final int BLUE = 7;
    public static final int ALPHA = 8;
    public static final int FOG = 9;
    public static final int X = 10;
    public static final int Y = 11;
    public static final int Z = 12;
    public static final int PACKED_COLOR = 14;

    /** The texels in an s or t of 1.0. */
    public static final int TEXELS = 2048;

    private static final int GROUP = 16;
    private static final int FIXED = CoreRegisters.tag(V0_FIXED);
    private static final int FLOAT = CoreRegisters.tag(V0_FLOAT);
    /** What the lowest bit of each fixed-point value is worth. */
    private static final float[] UNITS = {
        0x1p-30f, 0x1p-30f, 0x1p-30f, 0x1p-22f, 0x1p-22f, 0x1p-30f, 0x1p-30f, 0x1p-30f, 0x1p-30f, 0x1p-22f, 0x1p-16f,
        0x1p-16f, 0x1p-30f, 0x1p-30f
    };

    private static final List<String> NAMES =
            List.of("S", "T", "Q", "Ks", "Kd", "R", "G", "B", "A", "F", "X", "Y", "Z", "W", "PackedColor");

    private final float[][] vertices = new float[3][PACKED_COLOR];

    public VertexStore() {
        for (float[] vertex : vertices) {
            vertex[Q] = 1;
            vertex[ALPHA] = 1;
        }
    }

    public static boolean holds(int tag) {
        return tag >= FIXED && tag < FLOAT + 3 * GROUP && (tag & (GROUP - 1)) <= PACKED_COLOR;
    }

    public static int fixedTag(int vertex, int value) {
        return FIXED + vertex * GROUP + value;
    }

    public static int floatTag(int vertex, int value) {
        return FLOAT + vertex * GROUP + value;
    }

    static boolean isFloat(int tag) {
        return tag >= FLOAT;
    }

    static String nameOf(int value) {
        return NAMES.get(value);
    }

    /** Takes a word for a tag that it {@link #holds}. */
    public void load(int tag, int word, boolean packedIsRgb) {
        float[] vertex = vertices[(tag - FIXED) / GROUP % 3];
        int value = tag % GROUP;
        if (value == PACKED_COLOR) {
            int color = packedIsRgb ? ColorFormat.swapRedAndBlue(word) : word;
            for (int channel = 0; channel < 4; channel++) {
                vertex[RED + channel] = (color >>> 8 * channel & 0xFF) / 256f;
            }
        } else {
            vertex[value] = isFloat(tag) ? Float.intBitsToFloat(word) : word * UNITS[value];
        }
    }

    public float get(int vertex, int value) {
        return vertices[vertex][value];
    }

    /** Twice the triangle's area; positive if its vertices run clockwise on the screen. */
    public double area() {
        return span(0, 1, X) * span(0, 2, Y) - span(0, 2, X) * span(0, 1, Y);
    }

    /** How much a value changes from one vertex to another. */
    public double span(int from, int to, int value) {
        return (double) get(to, value) - get(from, value);
    }

    /** The largest magnitude among the s, t and q of the first vertices. */
    public double largestTextureValue(int count) {
        double largest = 0;
        for (int vertex = 0; vertex < count; vertex++) {
            for (int value = S; value <= Q; value++) {
                largest = Math.max(largest, Math.abs(get(vertex, value)));
            }
        }
        return largest;
    }
}
