package dev.scanout.device.nv1.video;

import static dev.scanout.nv1.DacIndexedRegisters.CONFIG_1;
import static dev.scanout.nv1.DacIndexedRegisters.MEMORY_PLL;
import static dev.scanout.nv1.DacIndexedRegisters.PALETTE_CONTROL;
import static dev.scanout.nv1.DacIndexedRegisters.VIDEO_PLL;

import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.internal.Names;
import dev.scanout.nv1.DacIndexedRegisters;
import dev.scanout.nv1.DacRegisters;
import dev.scanout.nv1.Pll;
import dev.scanout.nv1.internal.CursorLayout;
import dev.scanout.register.Register;
import java.util.Optional;
import lombok.Getter;

/** The STG1764: two palettes, the clock generators, and the inner registers behind an index. */
public final class Dac {
    // What the PLLs hold at power-on is not known. These are a VGA mode's.
    private static final Pll VGA_PIXEL_CLOCK = new Pll(12, 25, 3, 1);
    private static final Pll VGA_MEMORY_CLOCK = new Pll(7, 51, 1, 1);
    private static final double SLOW_PIXEL_KHZ = 28_300;
    /** XFree86 aims at 3.5, and the PLL's steps can overshoot that a little. */
    private static final double MAX_MEMORY_RATIO = 3.6;

    private final Board board;
    private final RegisterFile inner = new RegisterFile(0, 0x600);
    private final int[][] palettes = new int[2][256];
    private int index;
    private int entry;
    private int channel;
    private int staged;
    private boolean clocksChecked;
    private boolean memoryClockTooFast;

    @Getter
    private int pixelMask = 0xFF;

    @Getter
    private boolean memoryClockStopped;

    public Dac(Board board) {
        this.board = board;
        inner.set(DacIndexedRegisters.VENDOR, 0x44);
        inner.set(DacIndexedRegisters.DEVICE, 0x64);
        preset(VIDEO_PLL, VGA_PIXEL_CLOCK);
        preset(MEMORY_PLL, VGA_MEMORY_CLOCK);
    }

    public int read(Register port) {
        if (port == DacRegisters.PALETTE_DATA) {
            return readPalette();
        } else if (port == DacRegisters.INDEX_DATA) {
            int at = nextIndex();
            int planeByte = DacIndexedRegisters.CURSOR_READ_BACK.indexOf(at);
            if (planeByte >= 0) {
                return inner.get(DacIndexedRegisters.CURSOR_PLANES, planeByte);
            }
            return innerAt(at).isPresent() ? inner.at(at) : 0;
        } else if (port == DacRegisters.INDEX_LOW) {
            return index & 0xFF;
        } else if (port == DacRegisters.INDEX_HIGH) {
            return index >> 8;
        }
        return port == DacRegisters.PIXEL_MASK ? pixelMask : entry;
    }

    public void write(Register port, int word) {
        int value = word & port.mask();
        if (port == DacRegisters.PALETTE_DATA) {
            writePalette(value);
        } else if (port == DacRegisters.INDEX_DATA) {
            int at = nextIndex();
            innerAt(at).ifPresent(register -> writeInner(register, register.indexOf(at), value));
        } else if (port == DacRegisters.INDEX_LOW) {
            index = (index & 0xFF00) | value;
        } else if (port == DacRegisters.INDEX_HIGH) {
            index = value << 8 | (index & 0xFF);
        } else if (port == DacRegisters.PIXEL_MASK) {
            pixelMask = value;
        } else {
            entry = (port == DacRegisters.PALETTE_READ ? value + 1 : value) & 0xFF;
            channel = 0;
        }
    }

    int get(Register register) {
        return inner.get(register);
    }

    /** The colours on show, as {@code 0xRRGGBB}. */
    int[] shownPalette() {
        return palettes[DacIndexedRegisters.PALETTE_SHOWN.get(get(PALETTE_CONTROL))];
    }

    /** XFree86 writes a corner that is off the top or the left as a negative number. */
    void drawCursor(int[] argb, int width) {
        CursorLayout.read(inner::get).drawOver(argb, width, cursorEdge(0), cursorEdge(2));
    }

    private int cursorEdge(int low) {
        Register position = DacIndexedRegisters.CURSOR_POSITION;
        return (short) (inner.get(position, low + 1) << 8 | inner.get(position, low));
    }

    /** A PLL that is set outside its limits is taken to run at VGA's rate. */
    double pixelKilohertz() {
        try {
            return pll(VIDEO_PLL).kilohertz();
        } catch (IllegalArgumentException outsideLimits) {
            return VGA_PIXEL_CLOCK.kilohertz();
        }
    }

    /** The PLLs pass through bad settings while they are written, so they are judged when something relies on them. */
    void checkClocks() {
        checkClocks(false);
    }

    private void checkClocks(boolean readsPalette) {
        if (clocksChecked && !(readsPalette && memoryClockTooFast)) {
            return;
        }
        clocksChecked = true;
        memoryClockTooFast = false;
        if (isLegal(VIDEO_PLL) && isLegal(MEMORY_PLL)) {
            Pll pixel = pll(VIDEO_PLL);
            Pll memory = pll(MEMORY_PLL);
            if (pixel.kilohertz() <= SLOW_PIXEL_KHZ && memory.kilohertz() > MAX_MEMORY_RATIO * pixel.kilohertz()) {
                memoryClockTooFast = true;
                board.report(
                        Suspicion.unless(readsPalette, Nv1Hazard.MEMORY_CLOCK_TOO_FAST),
                        () -> "the memory clock is " + memory + " and the pixel clock " + pixel);
            }
        }
    }

    private boolean isLegal(Register clock) {
        try {
            pll(clock);
            return true;
        } catch (IllegalArgumentException fault) {
            board.report(Nv1Hazard.BAD_CLOCK, () -> "in " + clock + ", " + fault.getMessage());
            return false;
        }
    }

    private Pll pll(Register clock) {
        return new Pll(inner.get(clock, 0), inner.get(clock, 1), inner.get(clock, 2), inner.get(clock, 3));
    }

    private void preset(Register clock, Pll pll) {
        inner.set(clock, 0, pll.m());
        inner.set(clock, 1, pll.n());
        inner.set(clock, 2, pll.o());
        inner.set(clock, 3, pll.p());
    }

    private int nextIndex() {
        int at = index;
        index = (index + 1) & 0xFFFF;
        return at;
    }

    private Optional<Register> innerAt(int at) {
        Optional<Register> register = DacIndexedRegisters.TABLE.find(at);
        if (register.isEmpty()) {
            board.report(Nv1Hazard.UNVERIFIED, () -> "the DAC has no known inner register " + Names.shortHex(at));
        }
        return register;
    }

    private void writeInner(Register register, int element, int value) {
        if (register == CONFIG_1 && DacIndexedRegisters.DAC_RESET.isSet(value)) {
            pixelMask = 0xFF;
            entry = 0;
            channel = 0;
            inner.set(PALETTE_CONTROL, 0);
            inner.set(CONFIG_1, value & ~DacIndexedRegisters.DAC_RESET.mask());
        } else if (register.access() != Register.Access.READ_ONLY) {
            inner.set(register, element, value);
        }
        clocksChecked &= register != VIDEO_PLL && register != MEMORY_PLL;
        if (register == DacIndexedRegisters.POWER_DOWN_1 && DacIndexedRegisters.STOP_MEMORY_PLL.isSet(value)) {
            memoryClockStopped = true;
            board.report(Nv1Hazard.MEMORY_CLOCK_STOPPED, () -> "POWER_DOWN_1 is written with " + Names.shortHex(value));
        }
    }

    private void writePalette(int value) {
        checkClocks();
        staged = staged << 8 | (value << sixBitShift() & 0xFF);
        if (channel == 2) {
            accessedPalette()[entry] = staged & 0xFFFFFF;
        }
        stepChannel();
    }

    private int readPalette() {
        checkClocks(true);
        int value = accessedPalette()[(entry - 1) & 0xFF] >> (16 - 8 * channel) & 0xFF;
        stepChannel();
        return value >> sixBitShift();
    }

    private void stepChannel() {
        channel = (channel + 1) % 3;
        if (channel == 0) {
            entry = (entry + 1) & 0xFF;
        }
    }

    private int sixBitShift() {
        return DacIndexedRegisters.PALETTE_SIX_BIT.isSet(get(PALETTE_CONTROL)) ? 2 : 0;
    }

    private int[] accessedPalette() {
        return palettes[DacIndexedRegisters.PALETTE_ACCESSED.get(get(PALETTE_CONTROL))];
    }
}
