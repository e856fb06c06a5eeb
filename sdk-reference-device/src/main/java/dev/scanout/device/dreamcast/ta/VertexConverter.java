package dev.scanout.device.dreamcast.ta;

import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.internal.ParameterFormat;
import java.util.Arrays;

/** Turns vertices as they are sent into vertices as they are stored, with every colour packed. */
final class VertexConverter {
    /** The face colours outlast lists and resets. */
    private final int[] faces = new int[2];

    void takeFaceColors(ParameterFormat format, int[] parameter) {
        if (format == ParameterFormat.POLYGON_1) {
            faces[0] = packFloats(parameter, 4);
        } else if (format == ParameterFormat.POLYGON_2 || format == ParameterFormat.POLYGON_4) {
            faces[0] = packFloats(parameter, 8);
            faces[1] = packFloats(parameter, 12);
        } else if (format == ParameterFormat.SPRITE_HEADER) {
            faces[0] = parameter[4];
            faces[1] = parameter[5];
        }
    }

    void polygonVertex(Header header, int[] in, int[] out, int at) {
        out[at] = in[1];
        out[at + 1] = in[2];
        out[at + 2] = in[3];
        int next = at + 3;
        for (int set = 0; set < header.sets; set++) {
            if (header.textured) {
                next = texturedSet(header, set, in, out, next);
            } else {
                int word = header.sets == 2 || header.colorType == ColorType.FLOAT ? 4 + set : 6;
                out[next++] = color(header, in, word, set);
            }
        }
    }

    /** Only corner C has colours, and D has neither a depth nor texture coordinates. */
    static void sprite(Header header, int[] in, int[] out, int at) {
        int size = header.vertexWords;
        Arrays.fill(out, at, at + 4 * size, 0);
        for (int corner = 0; corner < 4; corner++) {
            System.arraycopy(in, 1 + 3 * corner, out, at + corner * size, corner < 3 ? 3 : 2);
            if (header.textured && corner < 3) {
                out[at + corner * size + 3] = in[13 + corner];
            }
        }
        int colors = at + 2 * size + (header.textured ? 4 : 3);
        out[colors] = header.spriteBase;
        if (header.offsetColor) {
            out[colors + 1] = header.spriteOffset;
        }
    }

    private int texturedSet(Header header, int set, int[] in, int[] out, int at) {
        int first = 4 + 4 * set;
        boolean floats = header.colorType == ColorType.FLOAT;
        int next = at;
        out[next++] = in[first];
        if (!header.packedUv) {
            out[next++] = in[first + 1];
        }
        out[next++] = color(header, in, floats ? 8 : first + 2, set);
        if (header.offsetColor) {
            out[next++] = color(header, in, floats ? 12 : first + 3, header.sets == 2 ? set : 1);
        }
        return next;
    }

    private int color(Header header, int[] in, int word, int face) {
        if (header.colorType == ColorType.PACKED) {
            return in[word];
        }
        return header.colorType == ColorType.FLOAT ? packFloats(in, word) : scale(faces[face], in256ths(in[word]));
    }

    private static int packFloats(int[] in, int first) {
        int argb = 0;
        for (int channel = 0; channel < 4; channel++) {
            argb = argb << 8 | Math.max(0, in256ths(in[first + channel]) - 1);
        }
        return argb;
    }

    private static int scale(int face, int intensity) {
        return face & 0xFF000000
                | (face & 0xFF00FF) * intensity >>> 8 & 0xFF00FF
                | (face & 0xFF00) * intensity >>> 8 & 0xFF00;
    }

    /** A float held within 0 and 1. Compared as bits, a NaN counts as the infinity of its sign. */
    private static int in256ths(int floatBits) {
        return (int) (256 * Float.intBitsToFloat(Math.max(0, Math.min(floatBits, Float.floatToRawIntBits(1)))));
    }
}
