package dev.scanout.n3ds.shader;

import java.util.List;

/**
 * What some components of an output register mean to the rasterizer.
 *
 * @param kind the meaning
 * @param register the number of the {@code o} register
 * @param mask the components that carry it, in order; bit 0 is x
 */
public record ShaderOutput(Kind kind, int register, int mask) {
    /** The meanings. */
    public enum Kind {
        /** Clip-space x, y, z and w. */
        POSITION(0, "position", "pos"),
        /** The quaternion that turns (0, 0, 1) into the normal, for fragment lighting. */
        NORMAL_QUATERNION(1, "normalquat", "nquat"),
        /** Red, green, blue and alpha, from 0 to 1. */
        COLOR(2, "color", "clr"),
        /** Texture unit 0's s and t. */
        TEXCOORD0(3, "texcoord0", "tcoord0"),
        /** Texture unit 0's third coordinate, for cube maps and projection. */
        TEXCOORD0_W(4, "texcoord0w", "tcoord0w"),
        /** The second pair of texture coordinates. */
        TEXCOORD1(5, "texcoord1", "tcoord1"),
        /** The third pair of texture coordinates. */
        TEXCOORD2(6, "texcoord2", "tcoord2"),
        /** From the vertex to the eye, in eye space, for fragment lighting. */
        VIEW(8, "view", "view"),
        /** No meaning: data for the geometry shader. */
        DUMMY(9, "dummy", "dummy");

        private final int code;
        private final String longName;
        private final String shortName;

        Kind(int code, String longName, String shortName) {
            this.code = code;
            this.longName = longName;
            this.shortName = shortName;
        }

        int code() {
            return code;
        }

        List<String> spellings() {
            return List.of(longName, shortName);
        }
    }
}
