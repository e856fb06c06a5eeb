package dev.scanout.device.dreamcast.render;

import static dev.scanout.dreamcast.PvrRegisters.FB_W_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_W_LINESTRIDE;
import static dev.scanout.dreamcast.PvrRegisters.FB_W_SOF1;
import static dev.scanout.dreamcast.PvrRegisters.FB_X_CLIP;
import static dev.scanout.dreamcast.PvrRegisters.FB_Y_CLIP;

import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderFormat;
import java.util.ArrayList;
import java.util.List;

/** Where a render's pixels go: a framebuffer or a texture, and the part of it that the tiles and the pixel clip leave. */
final class Target {
    final PixelPacker packer;
    final RenderFormat format;
    final boolean wide;
    final int base;
    final int pitch;

    /** The pixels written lie within these; right and bottom are just outside. */
    final int left;

    final int top;
    final int right;
    final int bottom;

    Target(RegisterFile registers, List<Region> tiles) {
        packer = new PixelPacker(registers.get(FB_W_CTRL));
        format = PvrRegisters.WRITE_FORMAT.find(registers.get(FB_W_CTRL)).orElse(RenderFormat.ARGB8888);
        wide = PvrRegisters.WRITE_TEXTURE_PATH_1.isSet(registers.get(FB_W_SOF1));
        base = registers.get(FB_W_SOF1) & Vram.BYTES - 1;
        pitch = 8 * registers.get(FB_W_LINESTRIDE);
        int firstColumn = Integer.MAX_VALUE / Tile.SIDE;
        int firstRow = firstColumn;
        int columns = 0;
        int rows = 0;
        for (Region tile : tiles) {
            firstColumn = Math.min(firstColumn, tile.column());
            firstRow = Math.min(firstRow, tile.row());
            columns = Math.max(columns, tile.column() + 1);
            rows = Math.max(rows, tile.row() + 1);
        }
        left = Math.max(firstColumn * Tile.SIDE, PvrRegisters.CLIP_FIRST_X.get(registers.get(FB_X_CLIP)));
        top = Math.max(firstRow * Tile.SIDE, PvrRegisters.CLIP_FIRST_Y.get(registers.get(FB_Y_CLIP)));
        right = Math.min(columns * Tile.SIDE, PvrRegisters.CLIP_LAST_X.get(registers.get(FB_X_CLIP)) + 1);
        bottom = Math.min(rows * Tile.SIDE, PvrRegisters.CLIP_LAST_Y.get(registers.get(FB_Y_CLIP)) + 1);
    }

    boolean isEmpty() {
        return left >= right || top >= bottom;
    }

    boolean contains(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    int offsetOf(int x, int y) {
        return base + y * pitch + x * packer.pixelBytes;
    }

    /** From the first pixel written to the last. */
    List<Extent> span() {
        return isEmpty()
                ? List.of()
                : Extent.of(offsetOf(left, top), offsetOf(right, bottom - 1) - offsetOf(left, top), wide);
    }

    /** The same without the gaps between rows. */
    List<Extent> memory() {
        int rowBytes = (right - left) * packer.pixelBytes;
        if (isEmpty() || rowBytes >= pitch) {
            return span();
        }
        List<Extent> rows = new ArrayList<>();
        for (int y = top; y < bottom; y++) {
            rows.addAll(Extent.of(offsetOf(left, y), rowBytes, wide));
        }
        return rows;
    }

    /** Writes out a packed tile. */
    void write(Vram vram, Region tile, int[] words) {
        int tileLeft = tile.column() * Tile.SIDE;
        int tileTop = tile.row() * Tile.SIDE;
        int from = (Math.max(left, tileLeft) - tileLeft) * packer.pixelBytes;
        int to = (Math.min(right, tileLeft + Tile.SIDE) - tileLeft) * packer.pixelBytes;
        int rowWords = Tile.SIDE * packer.pixelBytes / 4;
        for (int y = Math.max(top, tileTop); from < to && y < Math.min(bottom, tileTop + Tile.SIDE); y++) {
            int offset = offsetOf(tileLeft, y) & Vram.BYTES - 1;
            int row = (y - tileTop) * rowWords;
            if (!wide && (from | to) % 4 == 0) {
                vram.setWords((offset + from) / 4, words, row + from / 4, (to - from) / 4);
            } else {
                writePiecemeal(vram, offset, words, row, from, to);
            }
        }
    }

    private void writePiecemeal(Vram vram, int offset, int[] words, int row, int from, int to) {
        for (int at = from; at < to; ) {
            if (at % 4 == 0 && at + 4 <= to) {
                vram.setWord(Vram.narrowOffset(offset + at, wide) / 4, words[row + at / 4]);
                at += 4;
            } else {
                vram.setByte(offset + at, wide, words[row + at / 4] >> 8 * (at % 4));
                at++;
            }
        }
    }
}
