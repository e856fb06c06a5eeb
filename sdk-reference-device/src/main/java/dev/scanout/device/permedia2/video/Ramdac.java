package dev.scanout.device.permedia2.video;

import static dev.scanout.permedia2.ControlRegisters.CLOCK_SELECT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CLOCK_ENABLE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CLOCK_LOCKED;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CLOCK_SHIFT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_FORMAT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MEMORY_CLOCK;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MEMORY_CLOCK_STATUS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MISC_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PALETTE_8_BIT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_M;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_P;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_STATUS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.POWER_DOWN;
import static dev.scanout.permedia2.RamdacRegisters.INDEXED_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_READ_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.PIXEL_MASK;

import dev.scanout.internal.image.Precision;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.register.Register;
import java.util.Optional;
import lombok.Getter;

/** The palette, the clocks and the pixel port's format. */
public final class Ramdac {
    private static final double FALLBACK_HERTZ = 25_175_000;
    private static final double CRYSTAL_HERTZ = 14_318_180;

    /** The widest range that any driver relies on. */
    private static final double SLOWEST_OSCILLATOR = 110e6;

    private static final double FASTEST_OSCILLATOR = 300.1e6;
    private static final double FASTEST_CLOCK = 230.1e6;

    private final int[] indexed = new int[256];
    private final int[] palette = new int[3 * 256];
    private final Cursor cursor = new Cursor();
    private int writeAddress;
    private int readAddress;
    private int channel;
    private int clock;
    private boolean clockLoaded;

    @Getter
    private int pixelMask = 0xFF;

    public void write(int address, int word) {
        int value = word & 0xFF;
        if (address == PALETTE_WRITE_ADDRESS.address()) {
            writeAddress = value;
            channel = 0;
            cursor.aim(get(CURSOR_CONTROL), value);
        } else if (address == PALETTE_READ_ADDRESS.address()) {
            readAddress = value;
            channel = 0;
        } else if (address == PALETTE_DATA.address()) {
            palette[3 * writeAddress + channel] = value;
            writeAddress = nextChannel(writeAddress);
        } else if (address == PIXEL_MASK.address()) {
            pixelMask = value;
        } else if (address == INDEXED_DATA.address()) {
            indexed[writeAddress] = value;
            clockLoaded |= PIXEL_CLOCK_P.indexOf(writeAddress) >= 0;
        } else {
            cursor.write(address, value);
        }
    }

    public int read(int address) {
        if (address == PALETTE_DATA.address()) {
            int value = palette[3 * readAddress + channel];
            readAddress = nextChannel(readAddress);
            return value;
        }
        if (address == INDEXED_DATA.address()) {
            if (writeAddress == PIXEL_CLOCK_STATUS.address()) {
                return CLOCK_LOCKED.of(isLocked(pixelClockIndex()));
            }
            boolean memoryStatus = writeAddress == MEMORY_CLOCK_STATUS.address();
            return memoryStatus ? CLOCK_LOCKED.of(isLocked(MEMORY_CLOCK.address())) : indexed[writeAddress];
        }
        if (address == PALETTE_WRITE_ADDRESS.address() || address == PALETTE_READ_ADDRESS.address()) {
            return address == PALETTE_WRITE_ADDRESS.address() ? writeAddress : readAddress;
        }
        return address == PIXEL_MASK.address() ? pixelMask : cursor.read(address);
    }

    /** Linux leaves the memory clock alone after a reset, so it must run on as it was. */
    public void keepMemoryClockOf(Ramdac before) {
        System.arraycopy(before.indexed, MEMORY_CLOCK.address(), indexed, MEMORY_CLOCK.address(), MEMORY_CLOCK.count());
    }

    public boolean pointsAtMemoryClock() {
        return MEMORY_CLOCK.indexOf(writeAddress) >= 0;
    }

    /** Takes VClkCtl. Code 3 is clock C as well. */
    public void selectClock(int control) {
        clock = Math.min(2, CLOCK_SELECT.get(control));
    }

    int get(Register indexedRegister) {
        return indexed[indexedRegister.address()];
    }

    /** A palette entry's red (0), green (1) or blue (2), as 8 bits. */
    int level(int entry, int column) {
        int value = palette[3 * entry + column];
        return PALETTE_8_BIT.isSet(get(MISC_CONTROL)) ? value : Precision.widen(value & 63, 6);
    }

    void drawCursor(int[] argb, int width) {
        if (!POWER_DOWN.isSet(get(MISC_CONTROL))) {
            cursor.drawOver(argb, width, get(CURSOR_CONTROL));
        }
    }

    /** The format of pixels; empty for a reserved code. */
    Optional<ColorFormat> format() {
        return Optional.ofNullable(
                switch (DAC_FORMAT.get(get(COLOR_MODE))) {
                    case 0 -> ColorFormat.INDEX8;
                    case 1 -> ColorFormat.RGB332;
                    case 2 -> ColorFormat.RGB232_OFFSET;
                    case 3 -> ColorFormat.ARGB1232;
                    case 4 -> ColorFormat.ARGB1555;
                    case 5 -> ColorFormat.ARGB4444;
                    case 6 -> ColorFormat.RGB565;
                    case 8 -> ColorFormat.ARGB8888;
                    case 9 -> ColorFormat.RGB888;
                    default -> null;
                });
    }

    int bytesPerPixel() {
        return switch (DAC_FORMAT.get(get(COLOR_MODE))) {
            case 4, 5, 6 -> 2;
            case 8 -> 4;
            case 9 -> 3;
            default -> 1;
        };
    }

    double pixelHertz() {
        int index = pixelClockIndex();
        return isLocked(index) ? oscillator(index) / (1 << CLOCK_SHIFT.get(indexed[index + 2])) : FALLBACK_HERTZ;
    }

    /** Whether the program has turned the pixel clock off. What it does before it is loaded is not known. */
    boolean isClockStopped() {
        return clockLoaded && !CLOCK_ENABLE.isSet(indexed[pixelClockIndex() + 2]);
    }

    /** What is wrong with the pixel clock, if anything is. */
    Optional<String> clockFault() {
        int index = pixelClockIndex();
        if (isLocked(index) && pixelHertz() <= FASTEST_CLOCK) {
            return Optional.empty();
        }
        return Optional.of("pixel clock " + (char) ('A' + clock) + " has m=" + indexed[index] + ", n="
                + indexed[index + 1] + " and " + PIXEL_CLOCK_P.describe(indexed[index + 2]));
    }

    private int pixelClockIndex() {
        return PIXEL_CLOCK_M.address(clock);
    }

    private double oscillator(int index) {
        return CRYSTAL_HERTZ * indexed[index] / indexed[index + 1];
    }

    private boolean isLocked(int index) {
        double hertz = oscillator(index);
        return CLOCK_ENABLE.isSet(indexed[index + 2]) && hertz >= SLOWEST_OSCILLATOR && hertz <= FASTEST_OSCILLATOR;
    }

    private int nextChannel(int entry) {
        channel = (channel + 1) % 3;
        return channel == 0 ? (entry + 1) & 0xFF : entry;
    }
}
