package dev.scanout.device.n3ds.lcd;

import static dev.scanout.n3ds.LcdRegisters.H_START;
import static dev.scanout.n3ds.LcdRegisters.H_WINDOW;
import static dev.scanout.n3ds.LcdRegisters.IMAGE_PIXELS;
import static dev.scanout.n3ds.LcdRegisters.IMAGE_SIZE;
import static dev.scanout.n3ds.LcdRegisters.OVERSCAN_COLOR;
import static dev.scanout.n3ds.LcdRegisters.RANGE_END;
import static dev.scanout.n3ds.LcdRegisters.RANGE_START;
import static dev.scanout.n3ds.LcdRegisters.V_START;
import static dev.scanout.n3ds.LcdRegisters.V_WINDOW;

import com.google.common.primitives.Ints;
import dev.scanout.bus.Screen;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.memory.Arbiter.Use;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.device.n3ds.memory.RowLayout;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One frame on its way to the panel. Each line takes memory and the colour table as they are when it is scanned. */
final class Scan {
    private final Memory memory;
    private final ColorLookup colors;
    private final Latched settings;
    private final int fields;
    private final int pixels;
    private final int lines;
    private final int overscan;
    private final int overscanPixels;
    private final int overscanLines;
    private final RowLayout layout;
    private final int[] shown;
    private int scanned;

    Scan(Memory memory, ColorLookup colors, RegisterBank registers, Latched settings) {
        this.memory = memory;
        this.colors = colors;
        this.settings = settings;
        this.fields = settings.fields();
        this.pixels = length(registers.get(H_WINDOW));
        this.lines = length(registers.get(V_WINDOW));
        this.overscan = 0xFF000000 | Integer.reverseBytes(registers.get(OVERSCAN_COLOR)) >>> 8;
        this.overscanPixels = lateBy(registers.get(H_START), registers.get(H_WINDOW));
        this.overscanLines = lateBy(registers.get(V_START), registers.get(V_WINDOW));
        this.shown = new int[pixels * lines];
        int fetched = IMAGE_PIXELS.get(registers.get(IMAGE_SIZE));
        int last = fetched == 0 ? Integer.MAX_VALUE : fetched - 1;
        int repeats = settings.doublesPixels() ? 2 : 1;
        this.layout = new RowLayout(settings.format(), pixels - overscanPixels, x -> Math.min(x / repeats, last));
    }

    static int length(int window) {
        return RANGE_END.get(window) - RANGE_START.get(window);
    }

    Latched settings() {
        return settings;
    }

    /** The memory that the first or second lines of the pairs come from. */
    Use reads(int field) {
        int bufferLines = (lines - overscanLines + fields - 1) / fields;
        long toLast = (long) settings.stride() * (bufferLines - 1);
        int lowest = Ints.saturatedCast(settings.buffer(field) + Math.min(0, toLast));
        return Use.read("framebuffer", lowest, Math.abs(toLast) + layout.extent());
    }

    /** Scans the lines before that one, if they have not been. */
    void scanTo(int end) {
        int[] rgba = new int[layout.width()];
        for (; scanned < Math.min(end, lines); scanned++) {
            int start = scanned * pixels;
            Arrays.fill(shown, start, start + (scanned < overscanLines ? pixels : overscanPixels), overscan);
            if (scanned < overscanLines) {
                continue;
            }
            if (settings.showsBlack(fieldOf(scanned))) {
                Arrays.fill(shown, start + overscanPixels, start + pixels, Color.BLACK.argb());
                continue;
            }
            layout.read(memory, addressOf(scanned), rgba);
            colors.show(rgba, shown, start + overscanPixels);
        }
    }

    /** Ends the frame, and stands one eye's lines upright: a line's first pixel is at the bottom. */
    Image finish(Screen screen, @Nullable Probe probe) {
        scanTo(lines);
        int eyes = Math.min(fields, lines);
        int width = lines / eyes;
        int[] upright = new int[width * pixels];
        for (int x = 0; x < width; x++) {
            int line = x * eyes + (screen == Screen.TOP_RIGHT ? eyes - 1 : 0);
            standUp(line, upright, x, width);
            for (int i = 0; probe != null && line >= overscanLines && i < layout.width(); i++) {
                probe.pixelShown(screen, x, layout.width() - 1 - i, addressOf(line) + layout.offset(i));
            }
        }
        return Image.ofArgb(width, pixels, upright);
    }

    private void standUp(int line, int[] upright, int x, int width) {
        for (int pixel = 0; pixel < pixels; pixel++) {
            upright[(pixels - 1 - pixel) * width + x] = shown[line * pixels + pixel];
        }
    }

    private int fieldOf(int line) {
        return (line - overscanLines) % fields;
    }

    private int addressOf(int line) {
        return settings.buffer(fieldOf(line)) + (line - overscanLines) / fields * settings.stride();
    }

    /** How far into a window its pixel data starts. Data that would start outside it starts with it. */
    private static int lateBy(int dataStart, int window) {
        int late = dataStart - RANGE_START.get(window);
        return late > 0 && late < length(window) ? late : 0;
    }
}
