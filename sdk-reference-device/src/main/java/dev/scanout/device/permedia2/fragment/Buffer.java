package dev.scanout.device.permedia2.fragment;

import dev.scanout.permedia2.PixelSize;

/**
 * Rows of pixels, depths or texels in video memory.
 *
 * @param origin the address of the one at 0, 0, counted in its own size
 * @param pitch negative if the rows run upward
 */
record Buffer(int origin, int pitch, PixelSize size) {
    int addressOf(int x, int y) {
        return origin + y * pitch + x;
    }
}
