package dev.scanout.device.dreamcast.isp;

/** Where the ISP sends the pixels that it has found visible. They are blended in the order sent. */
@FunctionalInterface
public interface RowShader {
    /** Shades the pixels of a mask in one row; {@code inVolume} says which of them are inside a modifier volume. */
    void shade(int tag, int y, int mask, int inVolume);
}
