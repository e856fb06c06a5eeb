package dev.scanout.runner.dreamcast;

import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.device.dreamcast.board.DreamcastChip;
import dev.scanout.device.dreamcast.board.ProcessorPort;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probes;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.Register;
import dev.scanout.runner.core.Pictures;
import dev.scanout.runner.core.Tape;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** The processor's way to the graphics chip. It keeps the two on one clock, and records what is written. */
final class Graphics {
    private static final int TILE_ACCELERATOR = 0x10000000;
    private static final int YUV_CONVERTER = 0x10800000;
    private static final int BURST_PATH = 0x11000000;
    private static final int WIDE_PATH = 0xA4000000;
    private static final int NARROW_PATH = 0xA5000000;
    private static final int UNCACHED = 0xA0000000;
    private static final int MAX_RUN = 4096;

    @Getter
    private final DreamcastDevice device = new DreamcastDevice();

    private final Board board = Probes.insides(device).board();
    private final DreamcastChip chip = (DreamcastChip) Probes.insides(device).chip();

    @Getter
    private final ProcessorPort port = chip.processorPort();

    @Getter
    private final FrameWatch frames = new FrameWatch(port, board);

    private final Timeline timeline;
    private final Supplier<Origin> processor;
    private final @Nullable Recording recording;
    private final byte[] run = new byte[MAX_RUN];
    private int runStart;
    private int runLength;
    private Origin runOrigin = Origin.ofLine(0);
    private @Nullable Origin blamed;
    private @Nullable Image beforeShutdown;

    Graphics(Timeline timeline, Supplier<Origin> processor, boolean recorded) {
        this.timeline = timeline;
        this.processor = processor;
        this.recording = recorded ? new Recording(port) : null;
        board.setProcessor(() -> blamed != null ? blamed : processor.get());
    }

    /** Whether a physical address is video memory or one of the chip's inputs. */
    static boolean takesData(int physical) {
        return physical >>> 26 == 1 || physical >>> 26 == 4;
    }

    /** Brings the chip to the processor's time. */
    void catchUp() {
        endRun();
        port.runUntil(timeline.now());
        for (Event event : Machine.DREAMCAST.events()) {
            if (event != Event.VBLANK && port.take(event)) {
                frames.finished(event);
                if (recording != null) {
                    recording.tape().bus().await(event);
                }
            }
        }
    }

    void blank() {
        frames.checkProgress(timeline.now());
        if (recording != null) {
            recording.blank();
        }
    }

    Optional<Tape> tape() {
        endRun();
        return Optional.ofNullable(recording).map(Recording::tape);
    }

    long nextStatusChange() {
        catchUp();
        return port.nextStatusChange();
    }

    int readRegister(int physical) {
        catchUp();
        int value = chip.read32(UNCACHED | physical);
        if (recording != null && (UNCACHED | physical) == PvrRegisters.SPG_STATUS.address()) {
            recording.sawBeam(value);
        }
        timeline.stall(board.clock().now() - timeline.now());
        return value;
    }

    void writeRegister(int physical, int size, int value) {
        catchUp();
        int address = UNCACHED | physical;
        if (takesPictureAway(address, value)) {
            keepPicture();
        }
        if (recording != null && size == 4) {
            recording.writeRegister(address, value);
        }
        chip.write(address, size, value);
        frames.written(address);
    }

    /** Clears bits of SB_ISTNRM or SB_ISTERR, which a trace has no need of. */
    void acknowledge(Register status, int bits) {
        catchUp();
        chip.write(status.address(), 4, bits);
    }

    /** A load of the processor's. Scrolling reads beside where it writes, which must not break up the run. */
    int read(int physical, int size) {
        int address = memoryAddress(physical);
        boolean samePath = (address ^ runStart) >>> 24 == 0;
        if (!samePath || (address + size > runStart && address < runStart + runLength)) {
            endRun();
        }
        if (!port.isRendering()) {
            return port.peekBits(address & Vram.BYTES - 1, address < NARROW_PATH);
        }
        return LittleEndian.get(readMemory(physical, size), 0, size);
    }

    byte[] readMemory(int physical, int length) {
        endRun();
        byte[] bytes = new byte[length];
        chip.read(memoryAddress(physical), bytes);
        return bytes;
    }

    /** A store of the processor's. Those that follow each other in video memory reach the chip together. */
    void write(int physical, int size, int value) {
        if (size == 1 || isInput(physical)) {
            write(physical, Arrays.copyOf(LittleEndian.toBytes(value), size));
        } else {
            LittleEndian.put(run, extendRun(memoryAddress(physical), size), size, value);
        }
    }

    /** A store queue's or a DMA channel's data. The array is not kept. */
    void write(int physical, byte[] data) {
        if (isInput(physical)) {
            feed(physical & (TILE_ACCELERATOR | YUV_CONVERTER), data);
        } else if (data.length > 1 && data.length <= MAX_RUN && blamed == null) {
            System.arraycopy(data, 0, run, extendRun(memoryAddress(physical), data.length), data.length);
        } else {
            endRun();
            store(memoryAddress(physical), data);
        }
    }

    /** Does work that the program started earlier, such as a DMA transfer. */
    void onBehalfOf(Origin origin, Runnable work) {
        catchUp();
        blamed = origin;
        try {
            work.run();
        } finally {
            blamed = null;
        }
    }

    Image picture() {
        endRun();
        return port.picture();
    }

    /** KallistiOS clears the screen as it exits, so the picture that counts is the one from before. */
    Image lastPicture() {
        Image now = picture();
        if (beforeShutdown == null || !Pictures.isFlat(now)) {
            return now;
        }
        tape().ifPresent(Tape::rewindToMark);
        return beforeShutdown;
    }

    private boolean takesPictureAway(int address, int value) {
        return (address == PvrRegisters.SOFTRESET.address() && PvrRegisters.RESET_RENDERER.isSet(value))
                || (address == PvrRegisters.VO_CONTROL.address() && PvrRegisters.OUTPUT_BLANK.isSet(value))
                || (address == PvrRegisters.FB_R_CTRL.address() && !PvrRegisters.READ_ENABLE.isSet(value));
    }

    private void keepPicture() {
        Image now = port.picture();
        if (!Pictures.isFlat(now)) {
            beforeShutdown = now;
            tape().ifPresent(Tape::mark);
        }
        timeline.stall(now.width() * now.height() / 16);
    }

    private static boolean isInput(int physical) {
        return (physical & BURST_PATH) == TILE_ACCELERATOR;
    }

    /** One spelling for each path, whichever mirror or burst window was used. */
    private int memoryAddress(int physical) {
        boolean narrow = (physical & 0x01000000) != 0;
        if (physical >= BURST_PATH) {
            narrow = port.peek(physical < 0x13000000 ? HollyRegisters.SB_LMMODE0 : HollyRegisters.SB_LMMODE1) != 0;
        }
        return (narrow ? NARROW_PATH : WIDE_PATH) | physical & Vram.BYTES - 1;
    }

    private void feed(int input, byte[] data) {
        endRun();
        port.runUntil(timeline.now());
        if (recording != null && data.length % 4 == 0) {
            recording.tape().stream(input, data);
        }
        if (data.length % 4 == 0) {
            chip.stream(input, data);
        } else {
            chip.load(input, data);
        }
        if (input == TILE_ACCELERATOR) {
            frames.fed(timeline.now(), board.origin());
        }
    }

    /** Returns where in the run the bytes go. */
    private int extendRun(int address, int length) {
        if (runLength == 0 || address != runStart + runLength || runLength + length > MAX_RUN) {
            endRun();
            runStart = address;
            runOrigin = processor.get();
        }
        runLength += length;
        return runLength - length;
    }

    private void endRun() {
        if (runLength > 0) {
            byte[] data = Arrays.copyOf(run, runLength);
            runLength = 0;
            blamed = runOrigin;
            store(runStart, data);
            blamed = null;
        }
    }

    private void store(int address, byte[] data) {
        chip.load(address, data);
        if (recording != null) {
            recording.touched(address, data.length);
        }
    }
}
