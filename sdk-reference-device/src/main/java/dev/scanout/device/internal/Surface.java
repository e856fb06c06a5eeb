package dev.scanout.device.internal;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * A picture in a chip's memory, for a {@link Probe}. Both functions stay valid and have no effect on the chip, so a tool
 * can look at the picture later, without a bus access.
 *
 * @param format the pixel format and the tiling, in words
 * @param addressAt the address of the pixel at x, y, spelled as in {@link Probe#pixelDrawn}
 * @param argbAt the colour that the pixel at an address has when asked
 */
public record Surface(String format, int width, int height, IntBinaryOperator addressAt, IntUnaryOperator argbAt) {}
