package dev.scanout.device.internal;

import dev.scanout.bus.Screen;
import dev.scanout.device.Origin;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.decode.DecodedCommand;

/**
 * What a chip tells a tool that watches it: the decoder and the inspector. Being watched changes no result.
 *
 * <p>Every address is a bus address in one spelling for each byte of memory, whatever alias or path the program used.
 * A pixel is known by the address of its first byte.
 */
public interface Probe {
    /**
     * A command was taken from a stream, a FIFO, a DMA buffer or a list in memory. Its origin is the one that hazards
     * and {@link #pixelDrawn} give for it. Plain register writes are not reported; a tool sees those on the bus.
     */
    default void command(Origin origin, DecodedCommand command) {}

    /** A draw began while counting was on. Its counts are complete once its frame is. */
    default void draw(Tally tally) {}

    /** Drawing or a transfer is about to write to a picture in memory. Once a draw or a frame is enough. */
    default void target(Surface surface) {}

    /** A command set a pixel in memory. For a triangle of a strip it is the vertex that completes the triangle. */
    default void pixelDrawn(int address, Origin origin) {}

    /** A pixel was copied, converted or scaled from another, and keeps that one's author if it has one. */
    default void pixelCopied(int from, int to, Origin origin) {}

    /** The picture that {@code frame} is about to return shows the pixel at that address at x, y. */
    default void pixelShown(Screen screen, int x, int y, int address) {}

    /** The chip used memory for a purpose, such as {@code framebuffer}. Repeats are welcome. */
    default void region(String purpose, int address, int length) {}

    /** A draw sampled a texture; the picture is its largest level. Once a draw or a frame is enough. */
    default void texture(String format, int address, Image picture) {}

    /** A palette or colour table was in use. Repeats are welcome. */
    default void palette(String name, Palette palette) {}

    /** A frame used that many bytes of a buffer that can overflow. */
    default void budget(String buffer, int usedBytes, int limitBytes) {}

    /** A frame was rendered with that many primitives in each tile, row by row. */
    default void tileLoad(int across, int down, int[] primitives) {}

    /** A render was started, which brings its frame to that time on the real chip. */
    default void frameTime(TimeEstimate estimate) {}
}
