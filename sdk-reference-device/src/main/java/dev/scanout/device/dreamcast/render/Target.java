package dev.scanout.device.dreamcast.render;

import static dev.scanout.dreamcast.PvrRegisters.FB_W_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_W_LINESTRIDE;
import static dev.scanout.dreamcast.PvrRegisters.FB_W_SOF1;
import static dev.scanout.dreamcast.PvrRegisters.FB_X_CLIP;
import static dev.scanout.dreamcast.PvrRegisters.FB_Y_CLIP;

import dev.scanout.device.dreamcast.isp.Fates;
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
    final Scaler scaler;
    final RenderFormat format;
    final boolean wide;
    final int base;
    final int pitch;

    /** The pixels written lie within these, after scaling; right and bottom are just outside. */
    final int left;

    final int top;
    final int right;
    final int bottom;

    private final int clipLeft;
    private final int clipTop;
    private final int clipRight;
    private final int clipBottom;

    Target(RegisterFile registers, List<Region> tiles) {
        packer = new PixelPacker(registers.get(FB_W_CTRL));
        format = PvrRegisters.WRITE_FORMAT.find(registers.get(FB_W_CTRL)).orElse(RenderFormat.ARGB8888);
        wide = PvrRegisters.WRITE_TEXTURE_PATH_1.isSet(registers.get(FB_W_SOF1));
        base = registers.get(FB_W_SOF1) & Vram.BYTES - 1;
        pitch = 8 * registers.get(FB_W_LINESTRIDE);
        scaler = new Scaler(registers);
        clipLeft = PvrRegisters.CLIP_FIRST_X.get(registers.get(FB_X_CLIP));
        clipTop = PvrRegisters.CLIP_FIRST_Y.get(registers.get(FB_Y_CLIP));
        clipRight = PvrRegisters.CLIP_LAST_X.get(registers.get(FB_X_CLIP)) + 1;
        clipBottom = PvrRegisters.CLIP_LAST_Y.get(registers.get(FB_Y_CLIP)) + 1;
        int firstColumn = Integer.MAX_VALUE / Tile.SIDE;
        int firstRow = firstColumn;
        int columns = 0;
        int height = 0;
        int inStream = 0;
        for (Region tile : tiles) {
            int streamRow = scaler.scalesHeight() ? 0 : tile.row();
            inStream = scaler.beginsStream(tile.row()) ? 1 : inStream + 1;
            firstColumn = Math.min(firstColumn, tile.column());
            firstRow = Math.min(firstRow, streamRow);
            columns = Math.max(columns, tile.column() + 1);
            height = Math.max(height, streamRow * Tile.SIDE + scaler.height(inStream));
        }
        left = Math.max(firstColumn * scaler.tileWidth(), clipLeft);
        top = Math.max(firstRow * Tile.SIDE, clipTop);
        right = Math.min(columns * scaler.tileWidth(), clipRight);
        bottom = Math.min(height, clipBottom);
    }

    boolean isEmpty() {
        return left >= right || top >= bottom;
    }

    /** The pixels of the tiles that go into those written. */
    Fates.Clip beforeScaling() {
        int across = Tile.SIDE / scaler.tileWidth();
        return new Fates.Clip(
                across * left, scaler.lineOf(top), across * right, scaler.lineOf(bottom) + (scaler.filters() ? 1 : 0));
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

    /** Writes out rows of a packed tile. They lie in it as they do in the screen's grid of tiles. */
    void write(Vram vram, int tileLeft, int firstRow, int endRow, int[] words) {
        int from = (Math.max(clipLeft, tileLeft) - tileLeft) * packer.pixelBytes;
        int to = (Math.min(clipRight, tileLeft + scaler.tileWidth()) - tileLeft) * packer.pixelBytes;
        int rowWords = Tile.SIDE * packer.pixelBytes / 4;
        for (int y = Math.max(clipTop, firstRow); from < to && y < Math.min(clipBottom, endRow); y++) {
            int offset = offsetOf(tileLeft, y) & Vram.BYTES - 1;
            int row = y % Tile.SIDE * rowWords;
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
