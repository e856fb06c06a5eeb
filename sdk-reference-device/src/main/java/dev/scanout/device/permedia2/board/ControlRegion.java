package dev.scanout.device.permedia2.board;

import static dev.scanout.permedia2.ControlRegisters.BYPASS_WRITE_MASK;
import static dev.scanout.permedia2.ControlRegisters.CHIP_CONFIG;
import static dev.scanout.permedia2.ControlRegisters.CORE_BUSY;
import static dev.scanout.permedia2.ControlRegisters.DMA_ADDRESS;
import static dev.scanout.permedia2.ControlRegisters.DMA_CONTROL;
import static dev.scanout.permedia2.ControlRegisters.DMA_COUNT;
import static dev.scanout.permedia2.ControlRegisters.ERROR_FLAGS;
import static dev.scanout.permedia2.ControlRegisters.ERROR_INPUT;
import static dev.scanout.permedia2.ControlRegisters.ERROR_OUTPUT;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.FIFO_DISCON;
import static dev.scanout.permedia2.ControlRegisters.FRAMEBUFFER_WRITE_MASK;
import static dev.scanout.permedia2.ControlRegisters.INPUT_FIFO_SIZE;
import static dev.scanout.permedia2.ControlRegisters.INT_FLAGS;
import static dev.scanout.permedia2.ControlRegisters.IN_FIFO_SPACE;
import static dev.scanout.permedia2.ControlRegisters.MEM_CONFIG;
import static dev.scanout.permedia2.ControlRegisters.OUT_FIFO_WORDS;
import static dev.scanout.permedia2.ControlRegisters.STALL_ON_INPUT;
import static dev.scanout.permedia2.ControlRegisters.STALL_ON_OUTPUT;
import static dev.scanout.permedia2.ControlRegisters.V_CLK_CTL;
import static dev.scanout.permedia2.RamdacRegisters.INDEXED_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;
import static dev.scanout.permedia2.VideoRegisters.LINE_COUNT;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;

import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.timing.Costs;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.internal.MemorySetup;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.function.BooleanSupplier;

/** The 64 KiB of registers and FIFO ports, as the host reads and writes their words. */
final class ControlRegion {
    static final int SIZE = 0x10000;

    private static final int FIFO_START = FIFO.address();
    private static final int VIDEO_START = SCREEN_BASE.address();
    private static final int RAMDAC_START = PALETTE_WRITE_ADDRESS.address();
    private static final int CORE_START = CoreRegisters.address(0);
    private static final int CORE_END = CoreRegisters.address(CoreRegisters.TAGS - 1) + 8;

    private final Board board;
    private final Card card;

    /** The words that the host has sent to the core since time last passed, and when that was. */
    private long burstWords;

    private long burstAt;

    /** The registers below the FIFO window, most of which just hold what is written. */
    private final int[] stored = new int[FIFO_START / 8];

    ControlRegion(Board board, Card card) {
        this.board = board;
        this.card = card;
        stored[BYPASS_WRITE_MASK.address() / 8] = -1;
        stored[FRAMEBUFFER_WRITE_MASK.address() / 8] = -1;
        RegisterWrites memory = MemorySetup.POWER_ON.toRegisters();
        for (int i = 0; i < memory.size(); i++) {
            stored[memory.address(i) / 8] = memory.value(i);
        }
    }

    /** Takes over what a reset leaves alone: the board's options and its memory clock. */
    void keepBoardSetupOf(ControlRegion before) {
        stored[CHIP_CONFIG.address() / 8] = before.get(CHIP_CONFIG);
        card.ramdac.keepMemoryClockOf(before.card.ramdac);
    }

    static boolean isFifo(int address) {
        return address >= FIFO_START && address < VIDEO_START;
    }

    static boolean isRamdac(int address) {
        return address >= RAMDAC_START && address < RAMDAC_START + 0x80;
    }

    static boolean isCore(int address) {
        return address >= CORE_START && address < CORE_END;
    }

    private static boolean isVideo(int address) {
        return address >= VIDEO_START && address < VIDEO_START + 0x100;
    }

    int get(Register register) {
        return stored[register.address() / 8];
    }

    int read(int address) {
        if (isFifo(address)) {
            return readOutput();
        }
        if (address % 8 != 0) {
            return 0;
        }
        if (address == LINE_COUNT.address() || address == INT_FLAGS.address()) {
            card.swaps.hostSeesBeam();
        }
        if (address < FIFO_START) {
            return readControl(address);
        } else if (isVideo(address)) {
            return card.beam.read(address);
        } else if (isRamdac(address)) {
            return card.ramdac.read(address);
        } else if (isCore(address)) {
            return card.core.register((address - CORE_START) / 8);
        }
        board.unmapped(address);
        return 0;
    }

    /** The offset is that of the word in what the statement sends; negative if it is the whole statement. */
    void write(int address, int value, int offset, long call) {
        if (isFifo(address)) {
            if (makeRoom()) {
                card.decoder.accept(value, board.origin(), offset, call);
            }
        } else if (address % 8 != 0) {
            board.report(Permedia2Hazard.BETWEEN_REGISTERS, () -> "no register starts at " + Names.hex(address));
        } else if (address < FIFO_START) {
            writeControl(address, value, call);
        } else if (isVideo(address)) {
            if (address == SCREEN_BASE.address()) {
                card.swaps.hostWritesBase(value, board.origin(), call);
                if (!card.hasWork()) {
                    card.core.endFrame();
                }
            }
            card.beam.write(address, value);
        } else if (isRamdac(address)) {
            if (address == INDEXED_DATA.address() && card.ramdac.pointsAtMemoryClock()) {
                card.memory.clockWritten();
            }
            card.ramdac.write(address, value);
        } else if (!isCore(address)) {
            board.unmapped(address);
        } else if (makeRoom()) {
            card.input.add((address - CORE_START) / 8, value, board.origin(), call);
        }
    }

    /** Polls DMACount or OutFIFOWords for as long as the chip is busy, which is where drivers spend their time. */
    int pollCount(int address, int mask, int value) {
        boolean ofDma = address == DMA_COUNT.address();
        card.scheduler.runWhileBusy(() -> ((ofDma ? card.dma.remaining() : card.output.size()) & mask) == value);
        return read(address);
    }

    /** Lets time pass until the output FIFO has a word. */
    void awaitOutput() {
        if (!card.scheduler.runWhileBusy(() -> card.output.size() > 0)) {
            throw card.hang("the output FIFO is empty and will stay so", true);
        }
    }

    private int readControl(int address) {
        if (address == INT_FLAGS.address()) {
            return card.flags.interrupts();
        } else if (address == ERROR_FLAGS.address()) {
            return card.flags.errors();
        } else if (address == IN_FIFO_SPACE.address()) {
            return card.input.space();
        } else if (address == OUT_FIFO_WORDS.address()) {
            return card.output.size();
        } else if (address == DMA_COUNT.address()) {
            return card.dma.remaining();
        } else if (address == FIFO_DISCON.address()) {
            return (get(FIFO_DISCON) & ~CORE_BUSY.mask()) | CORE_BUSY.of(card.hasWork());
        }
        return stored[address / 8];
    }

    private void writeControl(int address, int value, long call) {
        stored[address / 8] = value;
        if (address == INT_FLAGS.address()) {
            card.flags.clearInterrupts(value);
        } else if (address == ERROR_FLAGS.address()) {
            card.flags.clearErrors(value);
        } else if (address == DMA_COUNT.address()) {
            card.dma.start(get(DMA_ADDRESS), value, get(DMA_CONTROL), call);
        } else if (address == V_CLK_CTL.address()) {
            card.ramdac.selectClock(value);
        } else if (address == MEM_CONFIG.address()) {
            card.memory.configWritten();
        } else if (address == FRAMEBUFFER_WRITE_MASK.address()) {
            card.memory.setWriteMask(value);
        }
    }

    /** Whether the input FIFO will take the host's word. */
    private boolean makeRoom() {
        if (card.dma.remaining() > 0) {
            board.report(
                    Permedia2Hazard.FIFO_WRITE_DURING_DMA,
                    () -> "the transfer has " + card.dma.remaining() + " words left");
            stallUntil(() -> card.dma.remaining() == 0 && card.input.space() > 0);
        }
        long now = board.clock().now();
        burstWords = now == burstAt ? burstWords + 1 : 1;
        burstAt = now;
        if (card.input.space() > 0) {
            return true;
        }
        if (STALL_ON_INPUT.isSet(get(FIFO_DISCON))) {
            stallUntil(() -> card.input.space() > 0);
            return true;
        }
        // Writes take no time here, but on a card the core has had that long to make room.
        card.scheduler.runFor(burstWords * Costs.DMA_WORD_NANOS);
        boolean lost = card.input.space() == 0;
        if (lost) {
            card.flags.error(ERROR_INPUT);
        }
        if (card.core.isHalted()) {
            return !lost;
        }
        board.report(
                Suspicion.unless(lost, Permedia2Hazard.INPUT_OVERFLOW),
                () -> lost
                        ? "all " + INPUT_FIFO_SIZE + " entries are in use"
                        : "more than " + INPUT_FIFO_SIZE
                                + " entries are written unchecked, and fit only as the core keeps up");
        return !lost;
    }

    private void stallUntil(BooleanSupplier room) {
        if (!card.scheduler.runWhileBusy(room)) {
            throw card.hang("the write stalls for ever on the full input FIFO", false);
        }
    }

    private int readOutput() {
        if (STALL_ON_OUTPUT.isSet(get(FIFO_DISCON))) {
            awaitOutput();
        }
        if (card.output.size() > 0) {
            return card.output.take();
        }
        card.flags.error(ERROR_OUTPUT);
        if (card.scheduler.isBusy() || card.core.explainHang(true).isEmpty()) {
            board.report(Permedia2Hazard.OUTPUT_UNDERFLOW, () -> "OutFIFOWords is 0");
        }
        return 0;
    }
}
