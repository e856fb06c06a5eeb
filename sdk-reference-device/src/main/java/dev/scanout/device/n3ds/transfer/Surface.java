package dev.scanout.device.n3ds.transfer;

import static dev.scanout.n3ds.GxRegisters.BLOCKS_32;

import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RowLayout;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.internal.Tiling;

/** Where the pixels of one side of a transfer lie. In every order, an address is a row's part plus a column's. */
record Surface(int address, int pitch, FramebufferFormat format, Order order) {
    enum Order {
        LINEAR,
        TILES_8,
        /** A guess: the interleaving of an 8x8 tile carried on for two more bits. */
        TILES_32;

        static Order of(boolean tiled, int flags) {
            return !tiled ? LINEAR : BLOCKS_32.isSet(flags) ? TILES_32 : TILES_8;
        }
    }

    RowLayout layout(int width) {
        return new RowLayout(format, width, this::column);
    }

    int rowAddress(int y) {
        return address + (int) row(y) * format.bytesPerPixel();
    }

    /** From the first byte to just past the last of an area at the top left. */
    long extent(int width, int height) {
        return (row(height - 1) + column(width - 1) + 1) * format.bytesPerPixel();
    }

    dev.scanout.device.internal.Surface forProbe(Memory memory, int width, int height) {
        return new dev.scanout.device.internal.Surface(
                (order == Order.LINEAR ? "linear " : "tiled ") + format,
                width,
                height,
                (x, y) -> rowAddress(y) + column(x) * format.bytesPerPixel(),
                at -> format.pixelFormat().unpack(memory.read32(at)));
    }

    private int column(int x) {
        return switch (order) {
            case LINEAR -> x;
            case TILES_8 -> Tiling.column(x);
            case TILES_32 -> (x & ~31) << 5 | spread(x);
        };
    }

    private long row(int y) {
        return switch (order) {
            case LINEAR -> (long) y * pitch;
            case TILES_8 -> (long) (y & ~7) * pitch + Tiling.row(y & 7, pitch);
            case TILES_32 -> (long) (y & ~31) * pitch + (spread(y) << 1);
        };
    }

    private static int spread(int bits) {
        return Tiling.column(bits & 7) | (bits & 8) << 3 | (bits & 16) << 4;
    }
}
