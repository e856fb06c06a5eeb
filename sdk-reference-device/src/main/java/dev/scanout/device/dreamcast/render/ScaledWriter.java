package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.tsp.Channels;
import java.util.Arrays;
import java.util.List;

/** Filters, scales, packs and writes streams of tiles. Rows are gathered into blocks that line up with the dither. */
final class ScaledWriter implements Scaler.Rows {
    private static final int SIDE = Tile.SIDE;
    private static final int LAST_LINE = Tile.PIXELS - SIDE;
    private static final int PAIR = 0x00FF00FF;

    private final Target target;
    private final Scaler scaler;
    private final Vram vram;
    private final int[] above = new int[Tile.PIXELS];
    private final int[] below = new int[Tile.PIXELS];
    private final int[] sums = new int[Tile.PIXELS];
    private final int[] block = new int[Tile.PIXELS];
    private List<Picture> stream = List.of();
    private int blockLeft;
    private int blockTop;
    private int blockBottom;

    ScaledWriter(Target target, Vram vram) {
        this.target = target;
        this.scaler = target.scaler;
        this.vram = vram;
    }

    /** Uses up the pictures. */
    void write(List<Picture> pictures, boolean lastOfRender) {
        stream = pictures;
        if (scaler.filters()) {
            filter();
            if (lastOfRender) {
                // A fault of the chip: the render's last line is stuck at its first pixel.
                int[] last = stream.get(stream.size() - 1).pixels;
                Arrays.fill(last, LAST_LINE, Tile.PIXELS, last[LAST_LINE]);
            }
        }
        scaler.place(stream, this);
        flush();
    }

    @Override
    public void add(int left, int y, int line, int sixteenths) {
        if (left != blockLeft || y != blockBottom || y % SIDE == 0) {
            flush();
            blockLeft = left;
            blockTop = y;
        }
        blockBottom = y + 1;
        int at = y % SIDE * SIDE;
        copyLine(line, block, at);
        copyLine(line + 1, below, at);
        Arrays.fill(sums, at, at + SIDE, 16 * sixteenths);
    }

    private void flush() {
        if (blockTop == blockBottom) {
            return;
        }
        Channels.mix(block, below, sums, Tile.PIXELS);
        for (int pair = 0; scaler.halvesWidth && pair < Tile.PIXELS; pair += 2) {
            block[(pair & -SIDE) + pair % SIDE / 2] = Channels.average(block[pair], block[pair + 1]);
        }
        target.packer.pack(block, below);
        target.write(vram, blockLeft, blockTop, blockBottom, below);
        blockTop = blockBottom;
    }

    /** The end lines stand in for their missing neighbours. */
    private void filter() {
        copyLine(0, above, 0);
        for (int tile = 0; tile < stream.size(); tile++) {
            int[] lines = stream.get(tile).pixels;
            System.arraycopy(lines, 0, above, SIDE, LAST_LINE);
            System.arraycopy(lines, SIDE, below, 0, LAST_LINE);
            copyLine((tile + 1) * SIDE, below, LAST_LINE);
            System.arraycopy(lines, 0, block, 0, Tile.PIXELS);
            Arrays.fill(lines, 0);
            filterPairs(lines, 0);
            filterPairs(lines, 8);
            System.arraycopy(block, LAST_LINE, above, 0, SIDE);
        }
    }

    /** Two channels at a time. The sum wraps if the weights come to more than one. */
    private void filterPairs(int[] filtered, int shift) {
        int outer = scaler.outerWeight;
        int center = scaler.centerWeight;
        for (int i = 0; i < Tile.PIXELS; i++) {
            sums[i] = weigh(above[i] >> shift, outer) + weigh(below[i] >> shift, outer);
        }
        for (int i = 0; i < Tile.PIXELS; i++) {
            filtered[i] |= (sums[i] + weigh(block[i] >> shift, center) >> 4 & PAIR) << shift;
        }
    }

    private static int weigh(int color, int weight) {
        return (color & PAIR) * weight >>> 4 & 0x0FFF0FFF;
    }

    private void copyLine(int line, int[] into, int at) {
        int held = Math.min(line, stream.size() * SIDE - 1);
        System.arraycopy(stream.get(held / SIDE).pixels, held % SIDE * SIDE, into, at, SIDE);
    }
}
