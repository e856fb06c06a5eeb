package dev.scanout.runner.n3ds;

import static dev.scanout.runner.arm.Instruction.ADD;
import static dev.scanout.runner.arm.Instruction.LDR;
import static dev.scanout.runner.arm.Instruction.MRC_THREAD_ID;
import static dev.scanout.runner.arm.Instruction.STR;
import static dev.scanout.runner.arm.Instruction.SUB;
import static dev.scanout.runner.arm.Instruction.SVC;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import dev.scanout.runner.arm.ArmCode;
import dev.scanout.runner.arm.Instruction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a 3DSX that talks to the kernel and the services itself. A value is an Integer or a {@link Variable}. */
final class N3dsProgram extends ArmCode {
    static final int LINEAR = 0x30000000;
    static final int GSP_PAGE = 0x10000000;
    static final int FRAME_NANOSECONDS = 16_713_700;

    private static final int CODE_BYTES = 0x10000;
    private static final int DATA = ORIGIN + CODE_BYTES;
    private static final int SCRATCH = 8;
    private static final int POINTER = 9;

    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final Map<String, Integer> functions = new LinkedHashMap<>();
    private Variable gsp;
    private Variable interrupts;
    private int commands;

    record Variable(int address) {
        int in(Runner runner) {
            return LittleEndian.get32(runner.read(address, 4), 0);
        }
    }

    int data(byte[] bytes) {
        int address = DATA + data.size();
        data.writeBytes(Arrays.copyOf(bytes, (bytes.length + 4) & ~3));
        return address;
    }

    int text(String text) {
        return data(text.getBytes(UTF_8));
    }

    Variable variable() {
        return new Variable(data(new byte[0]));
    }

    /** A register as it is now. */
    Variable keep(int register) {
        Variable variable = variable();
        set(POINTER, variable.address());
        add(STR, "PUnd", 1, 1, POINTER, register);
        return variable;
    }

    void load(int register, Object value) {
        set(register, value instanceof Variable variable ? variable.address() : (Integer) value);
        if (value instanceof Variable) {
            add(LDR, "PUnd", 1, 1, register, register);
        }
    }

    void store(int address, Object... values) {
        set(POINTER, address);
        storeAtPointer(0, values);
    }

    void increment(Variable variable) {
        load(SCRATCH, variable);
        add(ADD, "Indo", 1, SCRATCH, SCRATCH, 1);
        set(POINTER, variable.address());
        add(STR, "PUnd", 1, 1, POINTER, SCRATCH);
    }

    void fill(int address, int words, int value) {
        set(POINTER, address);
        set(0, value);
        set(1, words);
        int loop = here();
        add(STR, "Undo", 1, POINTER, 0, 4);
        add(SUB, "ISndo", 1, 1, 1, 1, 1);
        branch(Instruction.B, NOT_EQUAL, loop);
    }

    /** Returns r1, the first output. */
    Variable svc(int number, Object... registers) {
        for (int i = 0; i < registers.length; i++) {
            load(i, registers[i]);
        }
        add(SVC, "o", number);
        return keep(1);
    }

    void sleep(int nanoseconds) {
        svc(0x0A, nanoseconds, 0);
    }

    void await(Variable handle) {
        svc(0x24, handle, 0, -1, -1);
    }

    void rest() {
        svc(0x0A, -1, -1);
    }

    /** Starts a thread, whose code is placed here and jumped over. */
    Variable thread(int priority, int core, Runnable body) {
        int entry = here() + 4;
        jump(entry + 0x400);
        body.run();
        svc(0x09);
        while (here() < entry + 0x400) {
            words(0);
        }
        return svc(0x08, priority, entry, 0, 0x0FFFF000, core);
    }

    /** Starts a function, which reaches to the next. */
    int function(String name) {
        functions.put(name, here());
        return here();
    }

    Variable service(String name) {
        int[] halves = LittleEndian.toWords(Arrays.copyOf(name.getBytes(UTF_8), 8));
        request(svc(0x2D, 0, text("srv:")), 0x00050100, halves[0], halves[1], name.length(), 0);
        return reply(3);
    }

    void request(Variable session, Object... words) {
        add(MRC_THREAD_ID, "d", POINTER);
        storeAtPointer(0x80, words);
        svc(0x32, session);
    }

    void receiveAt(int address, int size) {
        add(MRC_THREAD_ID, "d", POINTER);
        storeAtPointer(0x180, size << 14 | 2, address);
    }

    Variable reply(int word) {
        add(MRC_THREAD_ID, "d", POINTER);
        add(LDR, "PUndo", 1, 1, POINTER, SCRATCH, 0x80 + 4 * word);
        return keep(SCRATCH);
    }

    /** Registers with GSP, and takes 1 MiB of linear memory. */
    void openGpu() {
        gsp = service("gsp::Gpu");
        interrupts = svc(0x17, 0, 0);
        request(gsp, 0x00130042, 1, 0, interrupts);
        svc(0x1F, reply(4), GSP_PAGE, 3, 0x10000000);
        svc(0x01, 0x10003, 0, 0, 1 << 20, 3);
    }

    void flush(int address, int bytes) {
        request(gsp, 0x00080082, address, bytes, 0, 0xFFFF8001);
    }

    void gx(Object... command) {
        store(GSP_PAGE + 0x820 + 32 * commands, command);
        store(GSP_PAGE + 0x800, commands | 1 << 8);
        commands = (commands + 1) % 15;
        request(gsp, 0x000C0000);
    }

    void awaitInterrupt() {
        await(interrupts);
    }

    /** Shows RGBA8 on the top screen. */
    void present(int left, int right, int formatBits) {
        store(GSP_PAGE + 0x204, 0, left, right, 960, 0x100 | formatBits, 0, 0);
        store(GSP_PAGE + 0x200, 0x100);
    }

    byte[] toThreeDsx() {
        byte[] header = LittleEndian.toBytes(0x58534433, 8 << 16 | 32, 0, 0, CODE_BYTES, 0, data.size(), 0);
        return Bytes.concat(header, new byte[24], Arrays.copyOf(toBytes(), CODE_BYTES), data.toByteArray());
    }

    /** The same image, with the functions as symbols. */
    byte[] toElf() {
        byte[] image = elf(Bytes.concat(Arrays.copyOf(toBytes(), CODE_BYTES), data.toByteArray()));
        StringBuilder names = new StringBuilder();
        ByteArrayOutputStream symbols = new ByteArrayOutputStream();
        functions.forEach((name, address) -> {
            symbols.writeBytes(LittleEndian.toBytes(names.length(), address, 0, 1 << 16 | 2));
            names.append(name).append('\0');
        });
        int table = image.length + 4 * 40;
        LittleEndian.put32(image, 32, image.length);
        LittleEndian.put32(image, 46, 4 << 16 | 40);
        return Bytes.concat(
                image,
                new byte[40],
                LittleEndian.toBytes(0, 1, 6, ORIGIN, 0, 0, 0, 0, 0, 0),
                LittleEndian.toBytes(0, 2, 0, 0, table, symbols.size(), 3, 0, 0, 16),
                LittleEndian.toBytes(0, 3, 0, 0, table + symbols.size(), names.length(), 0, 0, 0, 0),
                symbols.toByteArray(),
                names.toString().getBytes(UTF_8));
    }

    Runner startWithSymbols(Path folder) throws IOException {
        Files.write(folder.resolve("test.elf"), toElf());
        return start(folder);
    }

    Runner start(Path folder) throws IOException {
        return start(folder, RunOptions.DEFAULT);
    }

    Runner start(Path folder, RunOptions options) throws IOException {
        return Runner.load(Files.write(folder.resolve("test.3dsx"), toThreeDsx()), options);
    }

    private void storeAtPointer(int offset, Object... values) {
        for (int i = 0; i < values.length; i++) {
            load(SCRATCH, values[i]);
            add(STR, "PUndo", 1, 1, POINTER, SCRATCH, offset + 4 * i);
        }
    }
}
