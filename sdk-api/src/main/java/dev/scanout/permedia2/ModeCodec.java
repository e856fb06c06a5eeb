package dev.scanout.permedia2;

import static dev.scanout.permedia2.RamdacIndexedRegisters.CLOCK_ENABLE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CLOCK_SHIFT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_KEY_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_FORMAT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_GRAPHICS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_RGB;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_TRUE_COLOR;
import static dev.scanout.permedia2.RamdacIndexedRegisters.INVERT_H_SYNC;
import static dev.scanout.permedia2.RamdacIndexedRegisters.INVERT_V_SYNC;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MISC_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PALETTE_8_BIT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PALETTE_BYPASS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_M;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_N;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_P;
import static dev.scanout.permedia2.RamdacRegisters.INDEXED_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;
import static dev.scanout.permedia2.VideoRegisters.HB_END;
import static dev.scanout.permedia2.VideoRegisters.HG_END;
import static dev.scanout.permedia2.VideoRegisters.HS_END;
import static dev.scanout.permedia2.VideoRegisters.HS_START;
import static dev.scanout.permedia2.VideoRegisters.H_SYNC;
import static dev.scanout.permedia2.VideoRegisters.H_TOTAL;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_ADDRESS;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_STRIDE;
import static dev.scanout.permedia2.VideoRegisters.TIMING;
import static dev.scanout.permedia2.VideoRegisters.VB_END;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_ENABLE;
import static dev.scanout.permedia2.VideoRegisters.VS_END;
import static dev.scanout.permedia2.VideoRegisters.VS_START;
import static dev.scanout.permedia2.VideoRegisters.V_SYNC;
import static dev.scanout.permedia2.VideoRegisters.V_TOTAL;
import static dev.scanout.permedia2.VideoRegisters.WIDE_BUS;

import dev.scanout.internal.Checks;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A video mode as writes to the timing generator and the RAMDAC, and back. */
final class ModeCodec {
    private static final int ACTIVE_HIGH = 1;

    private ModeCodec() {}

    static RegisterWrites encode(VideoMode mode) {
        Timing across = mode.horizontal();
        Timing down = mode.vertical();
        FramebufferFormat format = mode.format();
        int front = busWords("front porch", across.frontPorch(), format);
        int syncEnd = front + busWords("sync length", across.sync(), format);
        int blank = syncEnd + busWords("back porch", across.backPorch(), format);
        int total = blank + busWords("active length", across.active(), format);
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .write(H_TOTAL, Checks.range("a line in bus words", total, 1, TIMING.mask() + 1) - 1)
                .write(HG_END, blank)
                .write(HB_END, blank)
                .write(HS_START, front)
                .write(HS_END, syncEnd)
                .write(V_TOTAL, Checks.range("a frame in lines", down.total(), 1, TIMING.mask() + 1) - 1)
                .write(VB_END, down.blank())
                .write(VS_START, down.frontPorch() - 1)
                .write(VS_END, down.frontPorch() + down.sync() - 1)
                .write(SCREEN_STRIDE, mode.surface().strideBytes() / 8)
                .writePointer(SCREEN_BASE, 0, 0, 3, SCREEN_ADDRESS.mask());
        // The cursor needs positive syncs from the generator, so the RAMDAC does the inverting.
        writes.write(
                VIDEO_CONTROL,
                VIDEO_ENABLE.mask()
                        | H_SYNC.of(ACTIVE_HIGH)
                        | V_SYNC.of(ACTIVE_HIGH)
                        | WIDE_BUS.of(busBytes(format) == 8));
        indexed(
                writes,
                MISC_CONTROL,
                PALETTE_8_BIT.mask()
                        | INVERT_H_SYNC.of(!across.positiveSync())
                        | INVERT_V_SYNC.of(!down.positiveSync()));
        boolean direct = format != FramebufferFormat.INDEX8;
        indexed(
                writes,
                COLOR_MODE,
                DAC_FORMAT.of(format.ramdacCode()) | DAC_GRAPHICS.mask() | DAC_RGB.mask() | DAC_TRUE_COLOR.of(direct));
        indexed(writes, COLOR_KEY_CONTROL, PALETTE_BYPASS.of(direct));
        loadClock(writes, PIXEL_CLOCK_M.address(), mode.clock());
        return writes.build();
    }

    static VideoMode decode(RegisterWrites writes) {
        int code = DAC_FORMAT.get(indexed(writes, COLOR_MODE));
        FramebufferFormat format = Arrays.stream(FramebufferFormat.values())
                .filter(candidate -> candidate.ramdacCode() == code)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(DAC_FORMAT + " is " + code + ", which no mode has"));
        int misc = indexed(writes, MISC_CONTROL);
        IntUnaryOperator pixels = words -> words * busBytes(format) / format.bytesPerPixel();
        return VideoMode.builder()
                .format(format)
                .clock(new Pll(
                        indexed(writes, PIXEL_CLOCK_M),
                        indexed(writes, PIXEL_CLOCK_N),
                        CLOCK_SHIFT.get(indexed(writes, PIXEL_CLOCK_P))))
                .horizontal(new Timing(
                        pixels.applyAsInt(writes.get(H_TOTAL) + 1 - writes.get(HB_END)),
                        pixels.applyAsInt(writes.get(HS_START)),
                        pixels.applyAsInt(writes.get(HS_END) - writes.get(HS_START)),
                        pixels.applyAsInt(writes.get(HB_END) - writes.get(HS_END)),
                        !INVERT_H_SYNC.isSet(misc)))
                .vertical(new Timing(
                        writes.get(V_TOTAL) + 1 - writes.get(VB_END),
                        writes.get(VS_START) + 1,
                        writes.get(VS_END) - writes.get(VS_START),
                        writes.get(VB_END) - writes.get(VS_END) - 1,
                        !INVERT_V_SYNC.isSet(misc)))
                .build();
    }

    /** Stops the PLL whose three registers start at an index, loads it and starts it. */
    static void loadClock(RegisterWrites.Builder writes, int index, Pll clock) {
        indexed(writes, index + 2, 0);
        indexed(writes, index, clock.m());
        indexed(writes, index + 1, clock.n());
        indexed(writes, index + 2, CLOCK_SHIFT.of(clock.p()) | CLOCK_ENABLE.mask());
    }

    static void indexed(RegisterWrites.Builder writes, Register register, int value) {
        indexed(writes, register.address(), value);
    }

    private static void indexed(RegisterWrites.Builder writes, int index, int value) {
        writes.write(PALETTE_WRITE_ADDRESS, index).write(INDEXED_DATA, value);
    }

    /** All that is written to a port, in order. */
    static int[] valuesFor(RegisterWrites writes, Register port) {
        return IntStream.range(0, writes.size())
                .filter(i -> writes.address(i) == port.address())
                .map(writes::value)
                .toArray();
    }

    /** The last value written to an indexed register. */
    static int indexed(RegisterWrites writes, Register register) {
        for (int i = writes.size() - 1; i > 0; i--) {
            if (writes.address(i) == INDEXED_DATA.address()
                    && writes.address(i - 1) == PALETTE_WRITE_ADDRESS.address()
                    && writes.value(i - 1) == register.address()) {
                return writes.value(i);
            }
        }
        throw new IllegalArgumentException(register + " is not written");
    }

    private static int busBytes(FramebufferFormat format) {
        return format.bytesPerPixel() == 1 ? 4 : 8;
    }

    private static int busWords(String name, int pixels, FramebufferFormat format) {
        int unit = busBytes(format) / Integer.lowestOneBit(format.bytesPerPixel());
        return Checks.multiple("horizontal " + name + " in " + format, pixels, unit)
                * format.bytesPerPixel()
                / busBytes(format);
    }
}
