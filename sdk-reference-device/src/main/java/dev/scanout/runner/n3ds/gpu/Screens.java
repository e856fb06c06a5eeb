package dev.scanout.runner.n3ds.gpu;

import static dev.scanout.n3ds.LcdRegisters.BUFFER_A0;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_A1;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_B0;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_B1;
import static dev.scanout.n3ds.LcdRegisters.DMA_INTERVAL;
import static dev.scanout.n3ds.LcdRegisters.DOUBLE_LINES;
import static dev.scanout.n3ds.LcdRegisters.FORMAT;
import static dev.scanout.n3ds.LcdRegisters.INTERLACE;
import static dev.scanout.n3ds.LcdRegisters.SELECT;
import static dev.scanout.n3ds.LcdRegisters.STRIDE;

import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.Interlace;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.AxisRegisters;
import dev.scanout.register.Register;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What GSP does with the display controllers when a program presents a framebuffer. */
public final class Screens {
    /** Zeros in the system's part of FCRAM, on show until the program presents something. */
    private static final int BLACK = 0x37000000;

    private static final Framebuffer AT_START = new Framebuffer(0, BLACK, BLACK, 720, 0x101, 0);
    private static final int MAX_CHECKED = 64;

    private final Gpu gpu;
    private final Framebuffer[] shown = {AT_START.withFormat(0x141), AT_START};
    private final Set<Framebuffer> checked = new HashSet<>();

    /** A record as a program gives it, with virtual addresses. */
    public record Framebuffer(int pair, int left, int right, int stride, int format, int select) {
        private Framebuffer withFormat(int word) {
            return new Framebuffer(pair, left, right, stride, word, select);
        }
    }

    public Screens(Gpu gpu) {
        this.gpu = gpu;
        for (Lcd lcd : Lcd.values()) {
            point(lcd, shown(lcd));
        }
    }

    public Framebuffer shown(Lcd lcd) {
        return shown[lcd.index()];
    }

    public void present(Lcd lcd, Framebuffer buffer) {
        boolean doubled = DOUBLE_LINES.isSet(buffer.format());
        if (lcd == Lcd.TOP && doubled != DOUBLE_LINES.isSet(shown(lcd).format())) {
            // libctru changes only the format for stereo and wide, which with the 2D timing would show half.
            AxisRegisters.VERTICAL.write(
                    (doubled ? VideoMode.TOP_2D : VideoMode.TOP_WIDE).vertical(),
                    (register, value) -> write(lcd, register, value));
        }
        point(lcd, buffer);
        shown[lcd.index()] = buffer;
        // A controller's settings are judged when a picture is made, and nobody may ever ask for one.
        if (checked.size() < MAX_CHECKED && checked.add(buffer)) {
            gpu.frameNow(lcd == Lcd.TOP ? Screen.TOP : Screen.BOTTOM);
        }
    }

    /** A vertical blank. A program that is {@code atRest} has drawn and flushed all that it means to. */
    public void blank(boolean atRest) {
        gpu.blank();
        for (Lcd lcd : Lcd.values()) {
            int address = AddressMap.toPhysical(shown(lcd).left());
            long length =
                    (long) shown(lcd).stride() * standardMode(lcd == Lcd.BOTTOM).width();
            if (atRest && length > 0 && length <= AddressMap.room(address)) {
                gpu.memory().checkShown(Names.id(lcd) + " screen's framebuffer", address, (int) length);
            }
        }
    }

    public List<Screen> inUse() {
        Interlace interlace = INTERLACE.decode(shown(Lcd.TOP).format());
        return interlace == Interlace.AB || interlace == Interlace.BA
                ? List.of(Screen.TOP, Screen.TOP_RIGHT, Screen.BOTTOM)
                : List.of(Screen.TOP, Screen.BOTTOM);
    }

    public Image picture(Screen screen) {
        VideoMode mode = standardMode(screen == Screen.BOTTOM);
        return gpu.frameNow(screen).orElseGet(() -> Image.filled(mode.width(), mode.height(), Color.BLACK));
    }

    private static VideoMode standardMode(boolean bottom) {
        return bottom ? VideoMode.BOTTOM : VideoMode.TOP_2D;
    }

    private void point(Lcd lcd, Framebuffer buffer) {
        write(lcd, buffer.pair() == 0 ? BUFFER_A0 : BUFFER_A1, AddressMap.toPhysical(buffer.left()));
        write(lcd, buffer.pair() == 0 ? BUFFER_B0 : BUFFER_B1, AddressMap.toPhysical(buffer.right()));
        write(lcd, STRIDE, buffer.stride());
        write(lcd, FORMAT, (buffer.format() & ~DMA_INTERVAL.mask()) | DMA_INTERVAL.of(8));
        write(lcd, SELECT, buffer.select());
    }

    /** Leaves out what changes nothing, to keep a trace small. */
    private void write(Lcd lcd, Register register, int value) {
        int address = register.address(lcd.index());
        if (gpu.read(address) != value) {
            gpu.write(address, value);
        }
    }
}
