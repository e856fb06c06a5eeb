package dev.scanout.device.dreamcast.board;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;

/** The parts of the SH-4's address space that belong to the graphics. The top three bits of an address are ignored. */
enum Area {
    REGISTERS(RegisterFile.BASE, RegisterFile.BYTES),
    /** The sound chip's word that also holds the cable for the video encoder. It only keeps its value. */
    SOUND_CONTROL(0x00702C00, 4),
    VRAM_64(0x04000000, Vram.BYTES),
    VRAM_32(0x05000000, Vram.BYTES),
    TILE_ACCELERATOR(0x10000000, Vram.BYTES),
    YUV_CONVERTER(0x10800000, Vram.BYTES),
    BURST_0(0x11000000, Vram.BYTES),
    BURST_1(0x13000000, Vram.BYTES),
    UNMAPPED(0, 0);

    private static final int ADDRESS_MASK = 0x1FFFFFFF;
    private static final Area[] ALL = values();

    private final int start;
    private final int size;

    Area(int start, int size) {
        this.start = start & ADDRESS_MASK;
        this.size = size;
    }

    static Area of(int address) {
        for (Area area : ALL) {
            if (area.offsetOf(address) < area.size) {
                return area;
            }
        }
        return UNMAPPED;
    }

    /** How many bytes from an address on are in the same area. */
    static int bytesLeft(int address) {
        Area area = of(address);
        if (area != UNMAPPED) {
            return area.size - area.offsetOf(address);
        }
        int gap = Integer.MAX_VALUE;
        for (Area next : ALL) {
            gap = next == UNMAPPED ? gap : Math.min(gap, next.start - address & ADDRESS_MASK);
        }
        return gap;
    }

    int offsetOf(int address) {
        return address - start & ADDRESS_MASK;
    }
}
