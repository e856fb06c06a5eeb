package dev.scanout.device.permedia2.video;

import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_LARGE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_RAM_PAGE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_SELECT;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_COLOR_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_COLOR_DATA;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_RAM_DATA;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_X_LOW;

import dev.scanout.internal.cursor.CursorPlanes;
import dev.scanout.permedia2.internal.CursorLayout;
import java.util.Arrays;

/** The RAMDAC's cursor: its memory, colours and position. */
final class Cursor {
    private static final int SMALL_SIDE = 32;

    private final byte[] planes = new byte[CursorLayout.PLANES.byteSize()];

    /** Colour 0 exists, but no mode shows it. */
    private final int[] levels = new int[4 * 3];

    private final int[] position = new int[4];
    private int address;
    private int level;

    /** The low byte of the address is PaletteWriteAddress, and the rest is in CursorControl. */
    void aim(int control, int lowByte) {
        address = CURSOR_RAM_PAGE.get(control) << 8 | lowByte;
    }

    void write(int port, int value) {
        if (port == CURSOR_RAM_DATA.address()) {
            planes[nextAddress()] = (byte) value;
        } else if (port == CURSOR_COLOR_ADDRESS.address()) {
            level = 3 * (value & 3);
        } else if (port == CURSOR_COLOR_DATA.address()) {
            levels[nextLevel()] = value;
        } else if (port >= CURSOR_X_LOW.address()) {
            position[port >> 3 & 3] = value;
        }
    }

    int read(int port) {
        if (port == CURSOR_RAM_DATA.address()) {
            return planes[nextAddress()] & 0xFF;
        } else if (port == CURSOR_COLOR_ADDRESS.address()) {
            return level / 3;
        } else if (port == CURSOR_COLOR_DATA.address()) {
            return levels[nextLevel()];
        }
        return port >= CURSOR_X_LOW.address() ? position[port >> 3 & 3] : 0;
    }

    void drawOver(int[] argb, int width, int control) {
        boolean large = CURSOR_LARGE.isSet(control);
        int side = large ? CursorLayout.PLANES.side() : SMALL_SIDE;
        int firstByte = large ? 0 : CURSOR_SELECT.get(control) * side * side / 8;
        int[] shown = Arrays.copyOfRange(levels, 3, levels.length);
        new CursorPlanes(CursorLayout.PLANES, side, firstByte, CURSOR_MODE.get(control), shown, planes)
                .drawOver(argb, width, edge(0), edge(2));
    }

    private int edge(int low) {
        return ((position[low + 1] << 8 | position[low]) & CursorLayout.POSITION_MASK) - CursorLayout.ORIGIN;
    }

    private int nextAddress() {
        int at = address;
        address = (address + 1) % planes.length;
        return at;
    }

    private int nextLevel() {
        int at = level;
        level = (level + 1) % levels.length;
        return at;
    }
}
