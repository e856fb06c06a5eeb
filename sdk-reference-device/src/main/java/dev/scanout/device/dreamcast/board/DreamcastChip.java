package dev.scanout.device.dreamcast.board;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.HazardRule;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.dreamcast.video.Capture;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Chip;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.TimeEstimate;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The Dreamcast's address map, and its waits. */
public final class DreamcastChip implements Chip {
    /** Bounds the renders that one stream to STARTRENDER can set off. */
    private static final int MAX_REGISTER_STREAM = 4;

    /** The sound processor is held in reset. */
    private static final int SOUND_AT_POWER_ON = 1;

    private final Board board;
    private final Units units;
    private final RegisterPort registers;
    private final MemoryPort memory;
    private final byte[] word = new byte[4];
    private int soundControl = SOUND_AT_POWER_ON;

    public DreamcastChip(Board board) {
        this.board = board;
        units = new Units(board);
        registers = new RegisterPort(units);
        memory = new MemoryPort(units);
    }

    @Override
    public int read32(int address) {
        Arrays.fill(word, (byte) 0);
        read(address, word);
        return LittleEndian.get32(word, 0);
    }

    @Override
    public void read(int address, byte[] bytes) {
        for (int done = 0, length; done < bytes.length; done += length) {
            Area area = Area.of(address + done);
            int offset = area.offsetOf(address + done);
            length = Math.min(bytes.length - done, Area.bytesLeft(address + done));
            switch (area) {
                case VRAM_64, VRAM_32 -> memory.read(offset, area == Area.VRAM_64, bytes, done, length);
                case REGISTERS -> {
                    length = Math.min(length, 4 - offset % 4);
                    LittleEndian.put(bytes, done, length, registers.read(offset & ~3) >>> 8 * (offset % 4));
                }
                case SOUND_CONTROL -> LittleEndian.put(bytes, done, length, soundControl >>> 8 * offset);
                default -> board.unmapped(address + done);
            }
        }
    }

    @Override
    public void write(int address, int size, int value) {
        Area area = Area.of(address);
        if (size > 1 && (area == Area.VRAM_32 || area == Area.VRAM_64)) {
            memory.store(area.offsetOf(address), area == Area.VRAM_64, size, value);
        } else {
            LittleEndian.put(word, 0, 4, value);
            write(address, word, 0, size);
        }
    }

    @Override
    public void load(int address, byte[] data) {
        for (int done = 0, length; done < data.length; done += length) {
            length = Math.min(data.length - done, Area.bytesLeft(address + done));
            write(address + done, data, done, length);
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        Area area = Area.of(address);
        if (area == Area.TILE_ACCELERATOR || area == Area.YUV_CONVERTER) {
            write(address, words, 0, words.length);
            return;
        }
        // Memory keeps only the last word. A register that starts work could be made to do so without end.
        int first = area == Area.REGISTERS ? 0 : words.length - 4;
        if (words.length - first > 4 * MAX_REGISTER_STREAM) {
            first = words.length - 4 * MAX_REGISTER_STREAM;
            board.report(
                    PvrHazard.NOT_MODELLED,
                    () -> words.length / 4 + " words are streamed to one register; only the last " + MAX_REGISTER_STREAM
                            + " are written");
        }
        for (int at = Math.max(0, first); at < words.length; at += 4) {
            write(address, words, at, 4);
        }
    }

    @Override
    public void await(Event event) {
        if (event == Event.VBLANK) {
            awaitBlank();
        } else if (!units.interrupts.take(event)) {
            long due = units.interrupts.dueTime(event);
            if (due == Interrupts.NEVER) {
                throw new HangException(event.id() + " can never come: " + explainMissing(event));
            }
            units.runUntil(due);
            units.interrupts.take(event);
        }
    }

    @Override
    public Image frame(Screen screen) {
        Capture capture = units.scanOut.scanFrame(units::runUntil);
        units.renderer.checkShown(units.scanOut.video());
        Probe probe = board.probe();
        if (probe != null) {
            capture.show(probe);
        }
        return capture.picture();
    }

    public ProcessorPort processorPort() {
        return new ProcessorPort(units);
    }

    public Image raster() {
        return units.scanOut.scanFrame(units::runUntil).raster(units.registers.get(PvrRegisters.VO_STARTX));
    }

    public Optional<BinnedFrame> lastBinnedFrame() {
        return units.accelerator.lastBinned();
    }

    public Optional<TimeEstimate> lastFrameTime() {
        return units.renderer.timer().estimate();
    }

    @Override
    public double refreshRate(Screen screen) {
        return units.beam.fieldsPerSecond();
    }

    @Override
    public void advance() {
        units.runUntil(Math.min(units.beam.nextChange(), units.interrupts.nextDueTime()));
    }

    @Override
    public boolean isBusy() {
        return units.interrupts.nextDueTime() != Interrupts.NEVER;
    }

    @Override
    public Optional<String> hangCause() {
        return units.renderer.hangCause();
    }

    @Override
    public OptionalInt memoryAt(int address) {
        Area area = Area.of(address);
        return switch (area) {
            case VRAM_64, VRAM_32, BURST_0, BURST_1 ->
                OptionalInt.of(Vram.busAddress(area.offsetOf(address), takesWidePath(area)));
            case REGISTERS, SOUND_CONTROL, TILE_ACCELERATOR, YUV_CONVERTER, UNMAPPED -> OptionalInt.empty();
        };
    }

    @Override
    public Optional<Register> registerAt(int address) {
        return Area.of(address) == Area.REGISTERS
                ? RegisterPort.at(Area.REGISTERS.offsetOf(address))
                : Optional.empty();
    }

    @Override
    public List<? extends HazardRule> hazardRules() {
        return List.of(PvrHazard.values());
    }

    /** Writes bytes that all go to one area. */
    private void write(int address, byte[] data, int from, int length) {
        Area area = Area.of(address);
        int offset = area.offsetOf(address);
        switch (area) {
            case VRAM_64, VRAM_32, BURST_0, BURST_1 -> memory.write(offset, takesWidePath(area), data, from, length);
            case UNMAPPED -> board.unmapped(address);
            case REGISTERS, SOUND_CONTROL, TILE_ACCELERATOR, YUV_CONVERTER -> {
                if ((offset | length) % 4 != 0) {
                    board.report(
                            PvrHazard.NARROW_ACCESS,
                            () -> length + " bytes are written at " + Names.hex(address) + ", which takes whole words");
                }
                int skipped = Math.min(length, -offset & 3);
                writeWords(area, offset + skipped, data, from + skipped, length - skipped & ~3);
            }
        }
    }

    private boolean takesWidePath(Area area) {
        return switch (area) {
            case BURST_0 -> units.registers.get(HollyRegisters.SB_LMMODE0) == 0;
            case BURST_1 -> units.registers.get(HollyRegisters.SB_LMMODE1) == 0;
            default -> area == Area.VRAM_64;
        };
    }

    private void writeWords(Area area, int offset, byte[] data, int from, int length) {
        if (area == Area.TILE_ACCELERATOR) {
            units.accelerator.feed(data, from, from + length);
        } else if (area == Area.YUV_CONVERTER) {
            units.yuv.feed(data, from, from + length);
        } else if (area == Area.SOUND_CONTROL) {
            soundControl = length == 0 ? soundControl : LittleEndian.get32(data, from);
        } else {
            for (int at = 0; at < length; at += 4) {
                registers.write(offset + at, LittleEndian.get32(data, from + at));
            }
        }
    }

    private void awaitBlank() {
        int line = PvrRegisters.VBLANK_IN_LINE.get(units.registers.get(PvrRegisters.SPG_VBLANK_INT));
        if (line >= units.beam.lines()) {
            String cause = "SPG_VBLANK_INT names line " + line + ", and SPG_LOAD gives " + units.beam.lines()
                    + " lines a field";
            board.report(PvrHazard.RASTER_EVENT_UNREACHABLE, () -> cause);
            throw new HangException("vblank can never come: " + cause);
        }
        units.runUntil(units.beam.nextStartOf(line));
    }

    private String explainMissing(Event event) {
        for (ListType list : ListType.values()) {
            if (list.doneEvent() == event) {
                return units.accelerator.explainMissingEvent(list);
            }
        }
        return event == Event.YUV_DONE ? units.yuv.explainMissingEvent() : units.renderer.explainMissingEvent();
    }
}
