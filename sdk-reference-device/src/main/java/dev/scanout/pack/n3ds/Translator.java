package dev.scanout.pack.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import dev.scanout.bus.Event;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.LcdRegisters;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.pack.script.Script;
import dev.scanout.pack.script.Step;
import dev.scanout.pack.script.Steps;
import dev.scanout.register.Register;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Turns one trace into script for the 3DS's player, which reaches the GPU only through GSP. */
final class Translator {
    /** GSP counts registers from here. */
    private static final int GSP_BASE = 0x10000000;

    /** Offsets among the GPU's registers: the fill units' and the transfer engine's addresses, and the 3D core. */
    private static final Set<Integer> ENGINE_ADDRESSES = Set.of(0x10, 0x14, 0x20, 0x24, 0xC00, 0xC04);

    private static final int CORE = 0x1000;
    private static final int PIECE = 64 << 10;
    private static final int POLL_NANOS = 100_000;

    /** In the order of their numbers in GSP's ring. */
    private static final List<Event> INTERRUPTS =
            List.of(Event.PSC0, Event.PSC1, Event.VBLANK_TOP, Event.VBLANK_BOTTOM, Event.PPF, Event.P3D, Event.DMA);

    private final Script script;
    private final Heap heap;
    private final Shadow memory = new Shadow();
    private final ListWalker core;
    private final Map<Integer, Integer> registers = new HashMap<>();
    private final Map<Lcd, List<Operand>> announced = new EnumMap<>(Lcd.class);

    /** How many of each interrupt the commands so far will have raised, and how many have been waited for. */
    private final Multiset<Event> due = EnumMultiset.create(Event.class);

    private final Multiset<Event> awaited = EnumMultiset.create(Event.class);

    /** DMA that the trace started has been waited for already, along with the player's own. */
    private boolean dmaSeen;

    Translator(Script script, Heap heap) {
        this.script = script;
        this.heap = heap;
        this.core = new ListWalker(heap, memory);
    }

    /** Makes memory zero, as a trace expects. */
    void reset() {
        script.add("clear_heap");
        int start = AddressMap.VIRTUAL_VRAM;
        gx(new int[] {0x01000102, start, 0, start + AddressMap.VRAM_SIZE, 0, 0, 0, 0x201}, 0);
        await(Event.PSC0, 0);
    }

    void translate(Steps trace, int index, boolean verify) {
        Step step = trace.all().get(index);
        int line = trace.line(index);
        if (step instanceof Step.Write write) {
            write(AddressMap.resolve(write.address()), Script.bytesOf(write.data()), line);
        } else if (step instanceof Step.Stream stream) {
            for (int word : LittleEndian.toWords(Script.bytesOf(stream.words()))) {
                write(AddressMap.resolve(stream.address()), LittleEndian.toBytes(word), line);
            }
        } else if (step instanceof Step.Gx command) {
            gx(Ints.toArray(command.words()), line);
        } else if (step instanceof Step.Wait wait) {
            await(wait.event(), line);
        } else if (step instanceof Step.Poll poll) {
            int register = AddressMap.resolve(poll.address());
            checkArgument(AddressMap.isRegister(register), "the player can poll only the GPU's registers");
            // The beam's position is gone within microseconds.
            boolean beam = (register & 0x1EF8) == 0x450;
            script.add("poll", register - GSP_BASE, poll.mask(), poll.value(), beam ? 0 : POLL_NANOS, line);
        } else if (step instanceof Step.Dump dump && verify) {
            compare(
                    trace.name() + ": " + dump.name(),
                    AddressMap.resolve(dump.address()),
                    Script.bytesOf(dump.expected()));
        } else if (step instanceof Step.Frame) {
            announceFramebuffers();
            if (trace.needsBlank(index)) {
                await(Event.VBLANK_TOP, line);
            }
        }
    }

    /** Tells GSP what the registers show, so that it knows too. */
    void announceFramebuffers() {
        for (Lcd lcd : Lcd.values()) {
            int pair = register(LcdRegisters.SELECT, lcd) & 1;
            List<Operand> record = List.of(
                    Operand.constant(lcd.index()),
                    Operand.constant(pair),
                    framebuffer(pair == 0 ? LcdRegisters.BUFFER_A0 : LcdRegisters.BUFFER_A1, lcd),
                    framebuffer(pair == 0 ? LcdRegisters.BUFFER_B0 : LcdRegisters.BUFFER_B1, lcd),
                    Operand.constant(register(LcdRegisters.STRIDE, lcd)),
                    Operand.constant(register(LcdRegisters.FORMAT, lcd)),
                    Operand.constant(pair));
            if (registers.containsKey(LcdRegisters.FORMAT.address(lcd.index()))
                    && !record.equals(announced.put(lcd, record))) {
                script.add("present", Operand.words(record.toArray(Operand[]::new)));
            }
        }
    }

    Operand framebuffer(Register buffer, Lcd lcd) {
        int physical = register(buffer, lcd);
        return AddressMap.isVram(physical) ? heap.bytes(physical, 0) : heap.pointer(Operand.VIRTUAL, physical, 0);
    }

    private int register(Register register, Lcd lcd) {
        return registers.getOrDefault(register.address(lcd.index()), 0);
    }

    private void write(int physical, byte[] data, int line) {
        if (AddressMap.isRegister(physical) && AddressMap.isRegister(physical + data.length - 1)) {
            checkArgument((physical | data.length) % 4 == 0, "GSP writes only whole registers");
            for (int at = 0; at < data.length; at += 4) {
                writeRegister(physical + at, LittleEndian.get32(data, at));
            }
            return;
        }
        checkReach(physical, data.length);
        memory.write(physical, data);
        heap.bytes(physical, data.length);
        for (int at = 0; at < data.length; at += PIECE) {
            byte[] piece = Arrays.copyOfRange(data, at, Math.min(data.length, at + PIECE));
            Operand target = heap.bytes(physical + at, piece.length);
            if (target.moves()) {
                script.add("store", target.value(), script.data(piece), piece.length);
            } else {
                // A program cannot count on being allowed to write VRAM.
                dmaSeen |= due.count(Event.DMA) > awaited.count(Event.DMA);
                script.add("upload", script.data(piece), target.value(), piece.length);
                due.add(Event.DMA);
                awaitAll(Event.DMA, line);
            }
        }
    }

    private void writeRegister(int physical, int value) {
        int offset = physical - AddressMap.REGISTERS;
        registers.put(physical, value);
        Operand operand = Operand.constant(value);
        if (offset >= CORE) {
            operand = core.write((offset - CORE) / 4, value);
            patch(core.startedBy((offset - CORE) / 4));
        } else if (ENGINE_ADDRESSES.contains(offset)) {
            operand = heap.pointer(Operand.PHYSICAL_OVER_8, value << 3, value);
            keepTogether(offset, value << 3);
        } else if (offset >> 9 == 2 && List.of(0x68, 0x6C, 0x94, 0x98).contains(offset & 0xFF)) {
            operand = heap.pointer(Operand.PHYSICAL, value, value);
        }
        script.add("write_register", physical - GSP_BASE, operand.kind(), operand.value());
    }

    /** A fill's start and end. */
    private void keepTogether(int offset, int physical) {
        int start = registers.getOrDefault(AddressMap.REGISTERS + (offset & ~4), 0) << 3;
        if (offset < 0x30 && AddressMap.isFcram(start) && AddressMap.isFcram(physical) && physical > start) {
            heap.use(start, physical - start);
        }
    }

    private void gx(int[] words, int line) {
        GxCommandId id = GxWords.COMMAND
                .find(words[0])
                .orElseThrow(() -> new IllegalArgumentException("GSP has no such command"));
        Operand[] operands = Arrays.stream(words).mapToObj(Operand::constant).toArray(Operand[]::new);
        IntConsumer move = i -> operands[i] = heap.pointer(Operand.VIRTUAL, AddressMap.toPhysical(words[i]), words[i]);
        int first = AddressMap.toPhysical(words[1]);
        switch (id) {
            // The player flushes all that it writes.
            case FLUSH_CACHE_REGIONS -> {
                return;
            }
            case PROCESS_COMMAND_LIST -> {
                patch(core.walk(first, words[2]));
                move.accept(1);
                due.add(Event.P3D);
            }
            case MEMORY_FILL -> {
                IntStream.of(1, 4).forEach(i -> span(words[i], words[i + 2] - words[i]));
                IntStream.of(1, 3, 4, 6).forEach(move);
                due.add(words[1] != 0 ? Event.PSC0 : Event.PSC1);
            }
            case REQUEST_DMA -> {
                IntStream.of(1, 2).forEach(i -> span(words[i], words[3]));
                memory.copy(first, AddressMap.toPhysical(words[2]), Math.min(words[3], AddressMap.room(first)));
                IntStream.of(1, 2).forEach(move);
                due.add(Event.DMA);
            }
            case DISPLAY_TRANSFER, TEXTURE_COPY -> {
                IntStream.of(1, 2).forEach(move);
                due.add(Event.PPF);
            }
        }
        script.add("command", Ints.concat(Operand.words(operands), new int[] {line}));
    }

    private void span(int virtual, int length) {
        int physical = AddressMap.toPhysical(virtual);
        if (AddressMap.isFcram(physical)) {
            heap.use(physical, Ints.constrainToRange(length, 0, AddressMap.room(physical)));
        }
    }

    private void patch(Map<Integer, Operand> patches) {
        patches.forEach((place, operand) -> {
            checkArgument(
                    AddressMap.isFcram(place),
                    "a command list in VRAM holds an address in FCRAM, at %s, which the player cannot move",
                    Names.hex(place));
            script.add("patch", heap.bytes(place, 4).value(), operand.kind(), operand.value());
        });
    }

    private void await(Event event, int line) {
        if (event == Event.VBLANK_TOP || event == Event.VBLANK_BOTTOM) {
            script.add("await_blank", INTERRUPTS.indexOf(event), line);
            return;
        }
        // A job that was started through the registers raises its interrupt too.
        if (due.count(event) == awaited.count(event) && !(event == Event.DMA && dmaSeen)) {
            due.add(event);
        }
        dmaSeen &= event != Event.DMA;
        awaitAll(event, line);
    }

    private void awaitAll(Event event, int line) {
        awaited.setCount(event, due.count(event));
        script.add("await_event", INTERRUPTS.indexOf(event), due.count(event), line);
    }

    /** Nothing may be running when the next trace, or the loop, starts. */
    void finish() {
        INTERRUPTS.stream()
                .filter(event -> due.count(event) > awaited.count(event))
                .forEach(event -> awaitAll(event, 0));
    }

    private void compare(String name, int physical, byte[] expected) {
        Operand address = Operand.constant(physical - GSP_BASE);
        if (AddressMap.isRegister(physical)) {
            checkArgument(physical % 4 == 0, "GSP reads only whole registers");
        } else {
            checkReach(physical, expected.length);
            address = heap.bytes(physical, expected.length);
        }
        script.add(
                "compare", script.text(name), address.kind(), address.value(), script.data(expected), expected.length);
    }

    private static void checkReach(int physical, int length) {
        checkArgument(
                length <= AddressMap.room(physical),
                "the player cannot reach %s bytes at %s, which are not the GPU's registers or memory",
                length,
                Names.hex(physical));
    }
}
