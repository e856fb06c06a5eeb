package dev.scanout.device.n3ds.board;

import static dev.scanout.n3ds.GxRegisters.FLAG_PDC0;
import static dev.scanout.n3ds.GxRegisters.FLAG_PDC1;
import static dev.scanout.n3ds.GxRegisters.INTERRUPT_FLAGS;
import static dev.scanout.n3ds.GxRegisters.PPF_CONTROL;
import static dev.scanout.n3ds.GxRegisters.TRANSFER_BUSY;
import static dev.scanout.n3ds.LcdRegisters.H_COUNT;
import static dev.scanout.n3ds.LcdRegisters.SELECT;
import static dev.scanout.n3ds.LcdRegisters.STATUS_H;
import static dev.scanout.n3ds.LcdRegisters.V_COUNT;

import dev.scanout.bus.Event;
import dev.scanout.bus.Screen;
import dev.scanout.device.HazardRule;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Chip;
import dev.scanout.device.n3ds.gsp.CommandQueue;
import dev.scanout.device.n3ds.gsp.DmaController;
import dev.scanout.device.n3ds.lcd.DisplayController;
import dev.scanout.device.n3ds.memory.Arbiter;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.pica.PicaCore;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.device.n3ds.timing.Engines;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.LcdRegisters;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The 3DS's address map, and the units behind it. */
public final class N3dsChip implements Chip {
    private final Board board;
    private final Memory memory = new Memory();
    private final Arbiter arbiter;
    private final PicaCore core;
    private final List<DisplayController> displays;
    private final RegisterMap registers;
    private final CommandQueue queue;
    private final Timeline timeline;

    /** The physical address that is being polled, which says how small a step of time must be. */
    private int polled;

    public N3dsChip(Board board) {
        Engines engines = new Engines(board.clock());
        this.board = board;
        this.arbiter = new Arbiter(board, memory);
        this.core = new PicaCore(board, memory, engines.get(Event.P3D));
        this.displays = List.of(
                new DisplayController(Lcd.TOP, board, memory, arbiter),
                new DisplayController(Lcd.BOTTOM, board, memory, arbiter));
        this.registers = new RegisterMap(board, memory, arbiter, engines, core, displays);
        DmaController dma = new DmaController(board, memory, arbiter, engines.get(Event.DMA));
        this.queue = new CommandQueue(board, engines, dma, registers::write);
        this.timeline = new Timeline(board, engines, queue, displays);
    }

    /** The memory itself, for a processor to share. */
    public Memory memory() {
        return memory;
    }

    /** When the next job ends, in nanoseconds, or {@link Engine#NEVER}. */
    public long nextJobEnd() {
        return timeline.nextJobEnd();
    }

    /** Lets time pass for a processor, and returns the interrupts of the jobs that have ended. */
    public List<Event> runUntil(long moment) {
        timeline.runUntil(moment);
        return timeline.takeEvents();
    }

    /** A screen as it is, with no time passing; nothing if its controller shows no picture. */
    public Optional<Image> frameNow(Screen screen) {
        return display(screen).frameNow(screen);
    }

    /** A read by a processor. One that looks where the beam is may be racing it. */
    public int watch(int address) {
        for (Lcd lcd : Lcd.values()) {
            if (address == LcdRegisters.V_COUNT.address(lcd.index())) {
                displays.get(lcd.index()).beamAwaited();
            }
        }
        return read32(address);
    }

    @Override
    public int read32(int address) {
        int physical = AddressMap.resolve(address);
        if (AddressMap.isRegister(physical)) {
            return registers.read(physical);
        }
        arbiter.checkCpuRead(physical, Integer.BYTES);
        return memory.read32(physical);
    }

    @Override
    public void read(int address, byte[] bytes) {
        int physical = AddressMap.resolve(address);
        if (!AddressMap.isRegister(physical)) {
            arbiter.checkCpuRead(physical, bytes.length);
            memory.read(physical, bytes, 0, bytes.length);
            return;
        }
        int word = 0;
        for (int i = 0, end = registerBytes(physical, bytes.length); i < end; i++) {
            int lane = (physical + i) % Integer.BYTES;
            if (i == 0 || lane == 0) {
                word = registers.read(physical + i - lane);
            }
            bytes[i] = (byte) (word >> lane * Byte.SIZE);
        }
    }

    @Override
    public void write(int address, int size, int value) {
        int physical = AddressMap.resolve(address);
        if (!AddressMap.isRegister(physical)) {
            if (arbiter.admitCpuWrite(physical, size)) {
                memory.write(physical, size, value);
            }
        } else if (size == Integer.BYTES) {
            registers.write(physical, value, board.origin());
        } else {
            reportNarrow(physical, size);
        }
    }

    @Override
    public void load(int address, byte[] data) {
        int physical = AddressMap.resolve(address);
        if (!AddressMap.isRegister(physical)) {
            if (arbiter.admitCpuWrite(physical, data.length)) {
                memory.write(physical, data, 0, data.length);
            }
        } else if ((physical | data.length) % Integer.BYTES != 0) {
            reportNarrow(physical, data.length);
        } else {
            for (int i = 0, end = registerBytes(physical, data.length); i < end; i += Integer.BYTES) {
                registers.write(physical + i, LittleEndian.get32(data, i), board.origin());
            }
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        for (int i = 0; i < words.length; i += Integer.BYTES) {
            write(address, Integer.BYTES, LittleEndian.get32(words, i));
        }
    }

    @Override
    public void gx(byte[] command) {
        if (queue.isFull()) {
            board.report(GxHazard.QUEUE_FULL, () -> "15 commands are waiting");
        }
        while (queue.isFull() && isBusy()) {
            timeline.step(Engine.NEVER);
        }
        queue.submit(command);
    }

    @Override
    public void await(Event event) {
        switch (event) {
            case VBLANK_TOP -> timeline.runUntil(display(Screen.TOP).nextVblank());
            case VBLANK_BOTTOM -> timeline.runUntil(display(Screen.BOTTOM).nextVblank());
            default -> timeline.await(event);
        }
    }

    @Override
    public void poll(int address, int mask, int value) {
        polled = AddressMap.resolve(address);
        if (polled == PPF_CONTROL.address() && TRANSFER_BUSY.isSet(read32(address))) {
            board.report(GxHazard.TRANSFER_POLLED, () -> "PPF_CONTROL is polled while a transfer runs");
        }
        Chip.super.poll(address, mask, value);
        for (Lcd lcd : Lcd.values()) {
            if (pollsBeam(lcd, mask)) {
                displays.get(lcd.index()).beamAwaited();
            }
        }
    }

    @Override
    public Image frame(Screen screen) {
        return display(screen).frame(screen, timeline::runUntil);
    }

    @Override
    public double refreshRate(Screen screen) {
        return display(screen).refreshRate();
    }

    @Override
    public void advance() {
        long next = Engine.NEVER;
        for (Lcd lcd : Lcd.values()) {
            next = Math.min(next, displays.get(lcd.index()).nextChange(polledCounter(lcd)));
        }
        timeline.step(next);
    }

    @Override
    public boolean isBusy() {
        return timeline.isBusy();
    }

    @Override
    public Optional<String> hangCause() {
        return timeline.hangCause();
    }

    @Override
    public Optional<Register> registerAt(int address) {
        return registers.find(AddressMap.resolve(address));
    }

    @Override
    public OptionalInt memoryAt(int address) {
        int physical = AddressMap.resolve(address);
        return Memory.contains(physical, 1) ? OptionalInt.of(physical) : OptionalInt.empty();
    }

    @Override
    public List<? extends HazardRule> hazardRules() {
        List<HazardRule> rules = new ArrayList<>(List.of(GxHazard.values()));
        rules.addAll(core.hazardRules());
        return rules;
    }

    private DisplayController display(Screen screen) {
        return displays.get((screen == Screen.BOTTOM ? Lcd.BOTTOM : Lcd.TOP).index());
    }

    private @Nullable Register polledCounter(Lcd lcd) {
        return polled == H_COUNT.address(lcd.index())
                ? H_COUNT
                : polled == V_COUNT.address(lcd.index()) ? V_COUNT : null;
    }

    private boolean pollsBeam(Lcd lcd, int mask) {
        return polledCounter(lcd) != null
                || (polled == SELECT.address(lcd.index()) && STATUS_H.isSet(mask))
                || (polled == INTERRUPT_FLAGS.address() && (lcd == Lcd.TOP ? FLAG_PDC0 : FLAG_PDC1).isSet(mask));
    }

    /** How much of a block that starts among the registers lies among them. */
    private int registerBytes(int physical, int length) {
        int end = AddressMap.REGISTERS + AddressMap.REGISTERS_SIZE;
        if (length > end - physical) {
            board.unmapped(end);
        }
        return Math.min(length, end - physical);
    }

    private void reportNarrow(int physical, int bytes) {
        board.report(GxHazard.NARROW_REGISTER_ACCESS, () -> "a " + bytes + "-byte write at " + Names.hex(physical));
    }
}
