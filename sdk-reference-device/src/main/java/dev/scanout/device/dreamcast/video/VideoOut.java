package dev.scanout.device.dreamcast.video;

import static dev.scanout.dreamcast.PvrRegisters.FB_R_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SIZE;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF1;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF2;
import static dev.scanout.dreamcast.PvrRegisters.SPG_CONTROL;
import static dev.scanout.dreamcast.PvrRegisters.VO_BORDER_COL;
import static dev.scanout.dreamcast.PvrRegisters.VO_CONTROL;
import static dev.scanout.dreamcast.PvrRegisters.VO_STARTY;

import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The video output as the registers set it at one moment: which memory it shows, and the picture that makes. */
public final class VideoOut {
    /** What a line of the border has. */
    static final int NO_ROW = -1;

    private static final int BLACK = 0xFF000000;

    private final DisplayFormat format;
    private final int control;
    private final boolean on;
    private final int border;
    private final int[] starts;
    private final int startLines;
    private final int pixelBytes;
    private final int lineBytes;
    private final int pitch;
    private final int fieldLines;
    private final int fields;
    private final int pixelRepeats;
    private final int lineRepeats;
    private final List<Extent> shown = new ArrayList<>();

    public VideoOut(RegisterFile registers) {
        int size = registers.get(FB_R_SIZE);
        control = registers.get(FB_R_CTRL);
        format = PvrRegisters.READ_FORMAT.decode(control);
        on = PvrRegisters.READ_ENABLE.isSet(control) && !PvrRegisters.OUTPUT_BLANK.isSet(registers.get(VO_CONTROL));
        border = BLACK | PvrRegisters.BORDER_RGB.get(registers.get(VO_BORDER_COL));
        starts = new int[] {registers.get(FB_R_SOF1), registers.get(FB_R_SOF2)};
        startLines = registers.get(VO_STARTY);
        pixelBytes = format.pixelFormat().bytesPerPixel();
        lineBytes = 4 * (PvrRegisters.READ_LAST_WORD.get(size) + 1);
        pitch = lineBytes + 4 * (PvrRegisters.READ_MODULO.get(size) - 1);
        fieldLines = PvrRegisters.READ_LAST_LINE.get(size) + 1;
        fields = PvrRegisters.SYNC_INTERLACE.isSet(registers.get(SPG_CONTROL)) ? 2 : 1;
        pixelRepeats = PvrRegisters.OUTPUT_PIXEL_DOUBLE.isSet(registers.get(VO_CONTROL)) ? 2 : 1;
        lineRepeats = PvrRegisters.READ_LINE_DOUBLE.isSet(control) ? 2 : 1;
        for (int field = 0; on && field < fields; field++) {
            shown.add(Extent.ofBytes(starts[field] & Vram.BYTES - 1, (fieldLines - 1) * pitch + lineBytes));
        }
    }

    public boolean isOn() {
        return on;
    }

    public DisplayFormat format() {
        return format;
    }

    /** The bytes of one line of the framebuffer that are shown. */
    public int lineBytes() {
        return lineBytes;
    }

    /** The pixels in them. */
    public int columns() {
        return lineBytes / pixelBytes;
    }

    /** How many different lines of memory a frame shows. */
    public int storedLines() {
        return starts[0] == starts[1] ? fieldLines : fieldLines * fields;
    }

    /** The memory from each field's first pixel to its last; none if the picture is off. */
    public List<Extent> shown() {
        return shown;
    }

    int width() {
        return columns() * pixelRepeats;
    }

    int height() {
        return fieldLines * fields * lineRepeats;
    }

    int border() {
        return border;
    }

    boolean hasShapeOf(VideoOut other) {
        return width() == other.width()
                && height() == other.height()
                && !PvrRegisters.READ_FULL_CLOCK.isSet(control ^ other.control);
    }

    /** The row of the picture that a line of a field shows. */
    int rowAt(int field, int line) {
        int first = (field == 0 ? PvrRegisters.START_Y_1 : PvrRegisters.START_Y_2).get(startLines);
        int y = (line - first) * fields + field;
        return line >= first && y < height() ? y : NO_ROW;
    }

    /** Rows come from the fields in turn, and each field doubles its own lines. */
    int offsetOf(int x, int y) {
        return starts[y % fields] + y / fields / lineRepeats * pitch + x / pixelRepeats * pixelBytes;
    }

    void readRow(Vram vram, int y, int[] picture) {
        int first = y * width();
        int end = first + width();
        if (!on) {
            Arrays.fill(picture, first, end, border);
            return;
        }
        int lowBits = lowBits();
        int offset = offsetOf(0, y);
        for (int at = first; at < end; at += pixelRepeats, offset += pixelBytes) {
            int color = BLACK | topBits(vram, offset) | lowBits;
            picture[at] = color;
            picture[at + pixelRepeats - 1] = color;
        }
    }

    private int topBits(Vram vram, int offset) {
        int bits = vram.bitsAt(offset, false);
        return switch (format) {
            case RGB555 -> bits << 9 & 0xF80000 | bits << 6 & 0xF800 | bits << 3 & 0xF8;
            case RGB565 -> bits << 8 & 0xF80000 | bits << 5 & 0xFC00 | bits << 3 & 0xF8;
            case RGB888 ->
                bits & 0xFF | (vram.bitsAt(offset + 1, false) & 0xFF) << 8 | vram.bitsAt(offset + 2, false) << 16;
            case XRGB8888 -> bits;
        };
    }

    /** Narrow channels are filled up with the concat field, not with their own top bits. */
    private int lowBits() {
        int concat = PvrRegisters.READ_CONCAT.get(control) * 0x010101;
        return switch (format) {
            case RGB555 -> concat;
            case RGB565 -> concat & 0x070307;
            case RGB888, XRGB8888 -> 0;
        };
    }
}
