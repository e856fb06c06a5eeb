package dev.scanout.nv1;

/** What an object does. The first six set state that outlives the object; the rest draw. */
public enum ObjectClass {
    /** Sets the blend factor. */
    BETA(0x01),
    /** Sets the raster operation's code. */
    ROP(0x02),
    /** Sets the chroma key. */
    CHROMA(0x03),
    /** Sets the plane mask. */
    PLANE(0x04),
    /** Sets the clip rectangle of objects that ask for it. */
    CLIP(0x05),
    /** Sets the two-colour pattern. */
    PATTERN(0x06),
    /** Draws points. */
    POINT(0x08),
    /** Draws lines with both ends. */
    LINE(0x09),
    /** Draws lines without their last pixel. */
    LIN(0x0A),
    /** Draws solid triangles. */
    TRIANGLE(0x0B),
    /** Draws solid rectangles. */
    RECTANGLE(0x0C),
    /** Draws a texture between four points. */
    TEXLIN(0x0D),
    /** Draws a texture curved through nine points. */
    TEXQUAD(0x0E),
    /** Copies a rectangle of the canvas. */
    BLIT(0x10),
    /** Draws pixels that the processor sends. */
    IMAGE(0x11),
    /** Draws a one-bit image that the processor sends. */
    BITMAP(0x12),
    /** Draws pixels that DMA fetches from host memory. */
    IMAGE_FROM_MEMORY(0x13),
    /** Copies pixels to host memory by DMA. */
    IMAGE_TO_MEMORY(0x14),
    /** {@link #TEXLIN} with a beta at each point. */
    TEXLIN_BETA(0x1D),
    /** {@link #TEXQUAD} with a beta at each point. */
    TEXQUAD_BETA(0x1E);

    private final int code;

    ObjectClass(int code) {
        this.code = code;
    }

    /** The class number. Its window lies at {@code 0x400000 + (code << 16)}. */
    public int code() {
        return code;
    }
}
