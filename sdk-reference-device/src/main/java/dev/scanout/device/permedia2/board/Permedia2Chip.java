package dev.scanout.device.permedia2.board;

import static dev.scanout.permedia2.ControlRegisters.DMA_COUNT;
import static dev.scanout.permedia2.ControlRegisters.OUT_FIFO_WORDS;
import static dev.scanout.permedia2.ControlRegisters.RESET_STATUS;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Chip;
import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.permedia2.core.DrawWatch;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.HostMemory;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.device.permedia2.timing.Costs;
import dev.scanout.device.permedia2.video.ScanOut;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.ControlRegisters;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.RamdacRegisters;
import dev.scanout.permedia2.VideoRegisters;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The card's address map, and the waits that let its time pass. */
public final class Permedia2Chip implements Chip {
    private static final List<RegisterTable> TABLES = Stream.concat(
                    Stream.of(ControlRegisters.TABLE, VideoRegisters.TABLE, RamdacRegisters.TABLE),
                    CoreRegisters.tables().stream())
            .toList();

    private final Board board;
    private final VideoMemory videoMemory = new VideoMemory();
    private final HostMemory hostMemory = new HostMemory();
    private Card card;
    private ControlRegion control;
    private MemoryWindows windows;
    private long call;
    private long lastRegisterRead = -1;

    public Permedia2Chip(Board board) {
        this.board = board;
        card = new Card(board, videoMemory, hostMemory);
        control = new ControlRegion(board, card);
        windows = new MemoryWindows(board, videoMemory, hostMemory, card, control);
    }

    @Override
    public int read32(int address) {
        byte[] bytes = new byte[4];
        read(address, bytes);
        return LittleEndian.get32(bytes, 0);
    }

    @Override
    public void read(int address, byte[] bytes) {
        beginCall();
        if (isControl(address) && !ControlRegion.isFifo(address % ControlRegion.SIZE)) {
            if (lastRegisterRead == call - 1) {
                card.scheduler.runFor(Costs.REPEATED_READ_NANOS);
            }
            lastRegisterRead = call;
        }
        copyOut(address, bytes);
    }

    @Override
    public void write(int address, int size, int value) {
        beginCall();
        if (!isControl(address)) {
            windows.write(address, Arrays.copyOf(LittleEndian.toBytes(value), size), call);
        } else if (size == 4) {
            writeRegister(address, value, -1);
        } else if (ControlRegion.isRamdac(address)) {
            control.write(address, value, -1, call);
        } else {
            reportPartial(address, size);
        }
    }

    @Override
    public void load(int address, byte[] data) {
        beginCall();
        if (!isControl(address)) {
            windows.write(address, data, call);
            return;
        }
        int count = windows.fitting(address, 0, 2 * ControlRegion.SIZE, data.length);
        if (address % 4 != 0 || count % 4 != 0) {
            reportPartial(address, count);
            return;
        }
        for (int offset = 0; offset < count; offset += 4) {
            writeRegister(address + offset, LittleEndian.get32(data, offset), offset);
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        beginCall();
        if (!isControl(address) && words.length > 0) {
            windows.write(address, Arrays.copyOfRange(words, words.length - 4, words.length), call);
            return;
        }
        // One reset does all that a run of them would.
        int length = address % ControlRegion.SIZE == RESET_STATUS.address() ? Math.min(4, words.length) : words.length;
        for (int offset = 0; offset < length; offset += 4) {
            writeRegister(address, LittleEndian.get32(words, offset), offset);
        }
    }

    @Override
    public void await(Event event) {
        beginCall();
        if (event == Event.IDLE) {
            card.scheduler.runWhileBusy(() -> false);
            if (!card.input.isEmpty() || card.dma.remaining() > 0 || card.core.isHeld()) {
                throw card.hang("the chip will never be idle", false);
            }
            card.decoder.checkWhole();
            endWait();
            return;
        }
        needVideo();
        long blanks = card.beam.blanks();
        while (card.beam.blanks() == blanks) {
            advance();
        }
        endWait();
        card.swaps.hostSeesBeam();
    }

    @Override
    public Image frame(Screen screen) {
        beginCall();
        needVideo();
        Image picture = new ScanOut(board, videoMemory, card.beam, card.ramdac, card.core.backlog()::finishWritesTo)
                .capture(this::advance);
        if (!card.hasWork()) {
            card.core.endFrame();
        }
        endWait();
        card.swaps.hostSeesBeam();
        return picture;
    }

    /** As the common poll, but every step of the core is seen, and the output FIFO is read only when it has a word. */
    @Override
    public void poll(int address, int mask, int value) {
        boolean popsOutput = isControl(address) && ControlRegion.isFifo(address % ControlRegion.SIZE);
        if (popsOutput && mask != 0) {
            card.scheduler.beginCall();
            control.awaitOutput();
        }
        byte[] word = LittleEndian.toBytes(read32(address));
        if ((address == DMA_COUNT.address() || address == OUT_FIFO_WORDS.address()) && isBusy()) {
            LittleEndian.put32(word, 0, control.pollCount(address, mask, value));
        }
        int idleSteps = 0;
        while ((LittleEndian.get32(word, 0) & mask) != value) {
            idleSteps = isBusy() ? 0 : idleSteps + 1;
            if (popsOutput) {
                control.awaitOutput();
            } else if (idleSteps > IDLE_POLL_STEPS || !card.scheduler.step(isControl(address) ? Long.MAX_VALUE : 0)) {
                String register = registerAt(address).map(Register::name).orElse(Names.hex(address));
                throw card.hang(
                        "the poll can never end: " + register + " reads " + Names.hex(LittleEndian.get32(word, 0))
                                + ", and under mask " + Names.hex(mask) + " will never be " + Names.hex(value),
                        address == OUT_FIFO_WORDS.address());
            }
            if (isControl(address)) {
                LittleEndian.put32(word, 0, readRegister(address));
            } else {
                copyOut(address, word);
            }
        }
        endWait();
    }

    @Override
    public double refreshRate(Screen screen) {
        return card.beam.refreshRate();
    }

    @Override
    public void advance() {
        card.scheduler.step();
    }

    @Override
    public boolean isBusy() {
        return card.scheduler.isBusy();
    }

    @Override
    public OptionalInt memoryAt(int address) {
        boolean video = Integer.compareUnsigned(address - VIDEO_MEMORY, VIDEO_MEMORY_SIZE) < 0;
        return video ? OptionalInt.of(address) : OptionalInt.empty();
    }

    @Override
    public Optional<Register> registerAt(int address) {
        return TABLES.stream()
                .filter(table -> isControl(address))
                .flatMap(table -> table.find(address % ControlRegion.SIZE).stream())
                .findFirst();
    }

    @Override
    public List<Permedia2Hazard> hazardRules() {
        return List.of(Permedia2Hazard.values());
    }

    public void culledByDriver(int triangles, boolean clockwise) {
        Tally tally = board.draws().begin(board.sender(), "triangle");
        if (tally != null) {
            tally.addPrimitives(triangles);
            tally.addLost(Loss.CULLED, triangles);
            DrawWatch.explainCulling(tally, clockwise);
        }
    }

    private void beginCall() {
        call++;
        card.scheduler.beginCall();
    }

    /** The counts of the draws are read without a bus call, so they must be whole by then. */
    private void endWait() {
        if (board.draws().isCounting()) {
            card.core.backlog().finish();
        }
    }

    private void needVideo() {
        card.beam.stopCause().ifPresent(cause -> {
            board.report(Permedia2Hazard.NO_VIDEO, () -> cause);
            throw new HangException("no vertical blank will come: " + cause);
        });
    }

    /** The control region comes twice, the second time with each word's bytes reversed. */
    private static boolean isControl(int address) {
        return address >= 0 && address < 2 * ControlRegion.SIZE;
    }

    private int readRegister(int address) {
        int value = control.read(address % ControlRegion.SIZE);
        return address < ControlRegion.SIZE ? value : Integer.reverseBytes(value);
    }

    private void writeRegister(int address, int value, int offset) {
        if (address % ControlRegion.SIZE == RESET_STATUS.address()) {
            card.core.backlog().finish();
            ControlRegion before = control;
            card = new Card(board, videoMemory, hostMemory);
            control = new ControlRegion(board, card);
            windows = new MemoryWindows(board, videoMemory, hostMemory, card, control);
            control.keepBoardSetupOf(before);
        } else {
            int word = address < ControlRegion.SIZE ? value : Integer.reverseBytes(value);
            control.write(address % ControlRegion.SIZE, word, offset, call);
        }
    }

    private void reportPartial(int address, int bytes) {
        board.report(
                Permedia2Hazard.BETWEEN_REGISTERS,
                () -> "a write of length " + bytes + " at " + Names.hex(address) + " is not of whole registers");
    }

    private void copyOut(int address, byte[] bytes) {
        if (isControl(address)) {
            int count = windows.fitting(address, 0, 2 * ControlRegion.SIZE, bytes.length);
            int word = 0;
            for (int i = 0; i < count; i++) {
                word = i == 0 || (address + i) % 4 == 0 ? readRegister((address + i) & -4) : word;
                bytes[i] = (byte) (word >> 8 * ((address + i) % 4));
            }
        } else {
            windows.read(address, bytes, call);
        }
    }
}
