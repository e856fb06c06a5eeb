package dev.scanout.device.permedia2.video;

import static dev.scanout.permedia2.ControlRegisters.INT_RETRACE;
import static dev.scanout.permedia2.ControlRegisters.INT_SCANLINE;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;
import static dev.scanout.permedia2.VideoRegisters.CORE_PENDING;
import static dev.scanout.permedia2.VideoRegisters.HB_END;
import static dev.scanout.permedia2.VideoRegisters.HOST_PENDING;
import static dev.scanout.permedia2.VideoRegisters.H_TOTAL;
import static dev.scanout.permedia2.VideoRegisters.INTERRUPT_LINE;
import static dev.scanout.permedia2.VideoRegisters.LINE_COUNT;
import static dev.scanout.permedia2.VideoRegisters.LINE_DOUBLE;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_ADDRESS;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_STRIDE;
import static dev.scanout.permedia2.VideoRegisters.STRIDE;
import static dev.scanout.permedia2.VideoRegisters.SWAP_MODE;
import static dev.scanout.permedia2.VideoRegisters.TIMING;
import static dev.scanout.permedia2.VideoRegisters.VB_END;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_ENABLE;
import static dev.scanout.permedia2.VideoRegisters.V_TOTAL;
import static dev.scanout.permedia2.VideoRegisters.WIDE_BUS;

import dev.scanout.device.internal.Clock;
import dev.scanout.device.permedia2.fifo.StatusFlags;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.Optional;
import java.util.function.IntConsumer;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Moves the beam a line at a time, and takes ScreenBase as each vertical blank ends. */
@RequiredArgsConstructor
public final class TimingGenerator {
    private static final int SWAP_AT_ONCE = 1;
    private static final int SHORTEST_LINE_NANOS = 1000;

    private final Clock clock;
    private final Ramdac ramdac;
    private final StatusFlags flags;
    private final int[] registers = new int[32];

    private long nextLineAt = Long.MAX_VALUE;
    private int line;
    private int pending;

    /** The byte at which the picture being shown starts. */
    @Getter(AccessLevel.PACKAGE)
    private int shownBase;

    /** How many vertical blanks have begun. */
    @Getter
    private long blanks;

    /** Told each row of the picture as the beam reaches it. */
    private @Nullable IntConsumer viewer;

    public int read(int address) {
        if (address == LINE_COUNT.address()) {
            return line;
        }
        return registers[slot(address)] | (address == VIDEO_CONTROL.address() ? pending : 0);
    }

    public void write(int address, int value) {
        if (address == SCREEN_BASE.address()) {
            loadBase(value, HOST_PENDING);
            return;
        }
        int readOnly = address == VIDEO_CONTROL.address() ? HOST_PENDING.mask() | CORE_PENDING.mask() : 0;
        registers[slot(address)] = value & ~readOnly;
        if (stopCause().isPresent()) {
            nextLineAt = Long.MAX_VALUE;
        } else if (!isRunning()) {
            line = 0;
            nextLineAt = clock.now() + lineNanos();
        }
    }

    public void loadBaseFromCore(int value) {
        loadBase(value, CORE_PENDING);
    }

    public boolean isCoreSwapPending() {
        return CORE_PENDING.isSet(pending);
    }

    public boolean isRunning() {
        return nextLineAt != Long.MAX_VALUE;
    }

    /** Why there is no picture, if there is none. */
    public Optional<String> stopCause() {
        if (!VIDEO_ENABLE.isSet(get(VIDEO_CONTROL))) {
            return Optional.of("VideoControl does not enable the timing generator");
        }
        if (count(HB_END) > count(H_TOTAL) || count(VB_END) > count(V_TOTAL) || count(VB_END) == 0) {
            return Optional.of("HTotal " + count(H_TOTAL) + ", HbEnd " + count(HB_END) + ", VTotal " + count(V_TOTAL)
                    + " and VbEnd " + count(VB_END) + " do not make a blank and a picture");
        }
        return Optional.empty();
    }

    public long nextAt() {
        return nextLineAt;
    }

    public void step() {
        nextLineAt += lineNanos();
        line = line >= count(V_TOTAL) ? 0 : line + 1;
        if (line == 0) {
            blanks++;
            flags.interrupt(INT_RETRACE);
        }
        if (line == count(INTERRUPT_LINE)) {
            flags.interrupt(INT_SCANLINE);
        }
        if (line == count(VB_END)) {
            takeBase();
        }
        if (viewer != null && !isInBlank()) {
            viewer.accept(line - count(VB_END));
        }
    }

    public double refreshRate() {
        return isRunning() ? ramdac.pixelHertz() / pixelsPerLine() / (count(V_TOTAL) + 1) : 0;
    }

    void watch(@Nullable IntConsumer rows) {
        viewer = rows;
    }

    boolean isInBlank() {
        return line < count(VB_END);
    }

    boolean isHostSwapPending() {
        return HOST_PENDING.isSet(pending);
    }

    int get(Register register) {
        return registers[slot(register.address())];
    }

    int loadedBase() {
        return 8 * SCREEN_ADDRESS.get(get(SCREEN_BASE));
    }

    int strideBytes() {
        return 8 * STRIDE.get(get(SCREEN_STRIDE));
    }

    int width() {
        return Math.max(1, (count(H_TOTAL) + 1 - count(HB_END)) * busBytes() / ramdac.bytesPerPixel());
    }

    int height() {
        return count(V_TOTAL) + 1 - count(VB_END);
    }

    /** The row of memory that a line of the picture shows. */
    int rowOf(int pictureLine) {
        return pictureLine >> LINE_DOUBLE.get(get(VIDEO_CONTROL));
    }

    int pictureBytes() {
        return (int) Math.min(VIDEO_MEMORY_SIZE, (long) strideBytes() * (rowOf(height() - 1) + 1));
    }

    /** Whether this frame is of the picture at a base, and has already shown a byte of it. */
    boolean hasShown(int base, int address) {
        return shownBase == base && !isHostSwapPending() && (isInBlank() || address < nextRowStart());
    }

    /** Whether this frame has yet to show a byte of its picture. */
    boolean willShow(int address) {
        return !isInBlank() && address >= nextRowStart();
    }

    private long nextRowStart() {
        return shownBase + (long) rowOf(line + 1 - count(VB_END)) * strideBytes();
    }

    private void loadBase(int value, Field source) {
        registers[slot(SCREEN_BASE.address())] = SCREEN_ADDRESS.get(value);
        pending |= source.mask();
        if (SWAP_MODE.get(get(VIDEO_CONTROL)) == SWAP_AT_ONCE) {
            takeBase();
        }
    }

    private void takeBase() {
        shownBase = loadedBase();
        pending = 0;
    }

    private long lineNanos() {
        return Math.max(SHORTEST_LINE_NANOS, Math.round(1e9 * pixelsPerLine() / ramdac.pixelHertz()));
    }

    private double pixelsPerLine() {
        return (count(H_TOTAL) + 1.0) * busBytes() / ramdac.bytesPerPixel();
    }

    private int busBytes() {
        return WIDE_BUS.isSet(get(VIDEO_CONTROL)) ? 8 : 4;
    }

    private int count(Register register) {
        return TIMING.get(get(register));
    }

    private static int slot(int address) {
        return address >> 3 & 31;
    }
}
