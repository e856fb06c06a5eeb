package dev.scanout.device.dreamcast.ta;

import static dev.scanout.dreamcast.PvrRegisters.TA_YUV_TEX_BASE;
import static dev.scanout.dreamcast.PvrRegisters.TA_YUV_TEX_CNT;
import static dev.scanout.dreamcast.PvrRegisters.TA_YUV_TEX_CTRL;

import dev.scanout.bus.Event;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.function.Consumer;

/** Turns planar macroblocks of 16x16 pixels into an untwiddled YUV422 texture. */
public final class YuvConverter {
    private static final int SIDE = 16;
    private static final int ROW_BYTES = 2 * SIDE;

    /** A macroblock is made of parts of 8x8 bytes. */
    private static final int PART = 64;

    private static final int NANOS_PER_MACROBLOCK = 2000;

    private final Board board;
    private final Vram vram;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private final Consumer<Extent> written;
    private final byte[] macroblock = new byte[8 * PART];
    private int filled;
    private int converted;
    private long doneTime;

    /** {@code written} is told of the memory that the unit writes. */
    public YuvConverter(
            Board board, Vram vram, RegisterFile registers, Interrupts interrupts, Consumer<Extent> written) {
        this.board = board;
        this.vram = vram;
        this.registers = registers;
        this.interrupts = interrupts;
        this.written = written;
    }

    /** Writing either register starts a new picture. */
    public void restart() {
        filled = 0;
        converted = 0;
        registers.set(TA_YUV_TEX_CNT, 0);
    }

    public void feed(byte[] data, int from, int to) {
        int size = is422() ? 8 * PART : 6 * PART;
        for (int at = from; at < to; ) {
            int count = Math.min(size - filled, to - at);
            System.arraycopy(data, at, macroblock, filled, count);
            at += count;
            filled += count;
            if (filled == size) {
                filled = 0;
                convert();
            }
        }
    }

    public String explainMissingEvent() {
        return "the YUV converter has been sent " + converted + " of " + total() + " macroblocks";
    }

    private void convert() {
        int across = PvrRegisters.YUV_SEPARATE.isSet(control()) ? 1 : PvrRegisters.YUV_LAST_X.get(control()) + 1;
        int pitch = across * ROW_BYTES;
        int base = registers.get(TA_YUV_TEX_BASE);
        int corner = base + converted / across * SIDE * pitch + converted % across * ROW_BYTES;
        for (int y = 0; y < SIDE; y++) {
            writeRow(y, corner + y * pitch);
        }
        doneTime = Math.max(doneTime, board.clock().now()) + NANOS_PER_MACROBLOCK;
        converted = (converted + 1) % total();
        registers.set(TA_YUV_TEX_CNT, converted);
        if (converted == 0) {
            interrupts.schedule(Event.YUV_DONE, doneTime);
            Probe probe = board.probe();
            for (Extent extent : Extent.of(base, total() * SIDE * ROW_BYTES, true)) {
                written.accept(extent);
                if (probe != null) {
                    extent.show(probe, "YUV texture");
                }
            }
        }
    }

    /** 4:2:0 is U, V and four parts of Y. 4:2:2 is U, V and two parts of Y for each half. */
    private void writeRow(int y, int offset) {
        int half = y / 8;
        int u = is422() ? half * 4 * PART + y % 8 * 8 : y / 2 * 8;
        int luma = (is422() ? 2 + 4 * half : 2 + 2 * half) * PART + y % 8 * 8;
        for (int pair = 0; pair < SIDE / 2; pair++) {
            int left = luma + pair / 4 * PART + pair % 4 * 2;
            int word = at(u + pair) | at(left) << 8 | at(u + PART + pair) << 16 | at(left + 1) << 24;
            vram.setWord(Vram.fromWide(offset / 4 + pair), word);
        }
    }

    private int at(int index) {
        return macroblock[index] & 0xFF;
    }

    private int control() {
        return registers.get(TA_YUV_TEX_CTRL);
    }

    private boolean is422() {
        return PvrRegisters.YUV_422.isSet(control());
    }

    private int total() {
        return (PvrRegisters.YUV_LAST_X.get(control()) + 1) * (PvrRegisters.YUV_LAST_Y.get(control()) + 1);
    }
}
