package dev.scanout.device.dreamcast.video;

import static dev.scanout.dreamcast.PvrRegisters.FB_R_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SIZE;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF1;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF2;
import static dev.scanout.dreamcast.PvrRegisters.SPG_CONTROL;
import static dev.scanout.dreamcast.PvrRegisters.SPG_LOAD;
import static dev.scanout.dreamcast.PvrRegisters.VO_BORDER_COL;
import static dev.scanout.dreamcast.PvrRegisters.VO_CONTROL;
import static dev.scanout.dreamcast.PvrRegisters.VO_STARTX;
import static dev.scanout.dreamcast.PvrRegisters.VO_STARTY;

import dev.scanout.bus.Screen;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Beam;
import dev.scanout.device.internal.Probe;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The video output as the registers set it at one moment: which memory it shows, and the picture that makes. */
public final class VideoOut {
    private static final int BLACK = 0xFF000000;

    private final RegisterFile registers;
    private final DisplayFormat format;
    private final int pixelBytes;
    private final int lineBytes;
    private final int pitch;
    private final int fieldLines;
    private final int fields;
    private final int pixelRepeats;
    private final int lineRepeats;

    public VideoOut(RegisterFile registers) {
        this.registers = registers;
        int size = registers.get(FB_R_SIZE);
        format = PvrRegisters.READ_FORMAT.decode(registers.get(FB_R_CTRL));
        pixelBytes = format.pixelFormat().bytesPerPixel();
        lineBytes = 4 * (PvrRegisters.READ_LAST_WORD.get(size) + 1);
        pitch = lineBytes + 4 * (PvrRegisters.READ_MODULO.get(size) - 1);
        fieldLines = PvrRegisters.READ_LAST_LINE.get(size) + 1;
        fields = PvrRegisters.SYNC_INTERLACE.isSet(registers.get(SPG_CONTROL)) ? 2 : 1;
        pixelRepeats = PvrRegisters.OUTPUT_PIXEL_DOUBLE.isSet(registers.get(VO_CONTROL)) ? 2 : 1;
        lineRepeats = PvrRegisters.READ_LINE_DOUBLE.isSet(registers.get(FB_R_CTRL)) ? 2 : 1;
    }

    public boolean isOn() {
        return PvrRegisters.READ_ENABLE.isSet(registers.get(FB_R_CTRL))
                && !PvrRegisters.OUTPUT_BLANK.isSet(registers.get(VO_CONTROL));
    }

    /** The bytes of one line of the framebuffer that are shown. */
    public int lineBytes() {
        return lineBytes;
    }

    /** How many different lines of memory a frame shows. */
    public int storedLines() {
        return registers.get(FB_R_SOF1) == registers.get(FB_R_SOF2) ? fieldLines : fieldLines * fields;
    }

    /** The memory from each field's first pixel to its last; none if the picture is off. */
    public List<Extent> shown() {
        List<Extent> extents = new ArrayList<>();
        for (int field = 0; isOn() && field < fields; field++) {
            extents.add(Extent.ofBytes(start(field) & Vram.BYTES - 1, (fieldLines - 1) * pitch + lineBytes));
        }
        return extents;
    }

    public Image picture(Vram vram) {
        return Image.ofArgb(width(), height(), pixels(vram));
    }

    /** The picture within its border and the blanking. */
    public Image raster(Vram vram, Beam beam) {
        int clocks = PvrRegisters.LAST_CLOCK.get(registers.get(SPG_LOAD)) + 1;
        int left = PvrRegisters.START_X.get(registers.get(VO_STARTX));
        int starts = registers.get(VO_STARTY);
        int[] picture = pixels(vram);
        int[] raster = new int[clocks * beam.frameLines()];
        for (int line = 0; line < beam.frameLines(); line++) {
            int y = line - fields * (line % fields == 0 ? PvrRegisters.START_Y_1 : PvrRegisters.START_Y_2).get(starts);
            for (int clock = 0; clock < clocks; clock++) {
                int x = clock - left;
                boolean inPicture = x >= 0 && x < width() && y >= 0 && y < height();
                raster[line * clocks + clock] =
                        beam.isBlanked(clock, line) ? BLACK : inPicture ? picture[y * width() + x] : border();
            }
        }
        return Image.ofArgb(clocks, beam.frameLines(), raster);
    }

    public void show(Probe probe) {
        shown().forEach(extent -> extent.show(probe, "framebuffer"));
        for (int y = 0; isOn() && y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                int offset = lineStart(y) + x / pixelRepeats * pixelBytes;
                probe.pixelShown(Screen.MAIN, x, y, Vram.busAddress(offset, false));
            }
        }
    }

    private int width() {
        return lineBytes / pixelBytes * pixelRepeats;
    }

    private int height() {
        return fieldLines * fields * lineRepeats;
    }

    private int border() {
        return BLACK | PvrRegisters.BORDER_RGB.get(registers.get(VO_BORDER_COL));
    }

    private int start(int field) {
        return registers.get(field == 0 ? FB_R_SOF1 : FB_R_SOF2);
    }

    /** Rows come from the fields in turn, and each field doubles its own lines. */
    private int lineStart(int y) {
        return start(y % fields) + y / fields / lineRepeats * pitch;
    }

    private int[] pixels(Vram vram) {
        int width = width();
        int[] argb = new int[width * height()];
        if (!isOn()) {
            Arrays.fill(argb, border());
            return argb;
        }
        int lowBits = lowBits();
        for (int y = 0; y < height(); y++) {
            int offset = lineStart(y);
            for (int x = 0; x < width; x += pixelRepeats, offset += pixelBytes) {
                int color = BLACK | topBits(vram, offset) | lowBits;
                argb[y * width + x] = color;
                argb[y * width + x + pixelRepeats - 1] = color;
            }
        }
        return argb;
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
        int concat = PvrRegisters.READ_CONCAT.get(registers.get(FB_R_CTRL)) * 0x010101;
        return switch (format) {
            case RGB555 -> concat;
            case RGB565 -> concat & 0x070307;
            case RGB888, XRGB8888 -> 0;
        };
    }
}
