package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Instruction.MOV;
import static dev.scanout.runner.arm.Instruction.ORR;

import dev.scanout.internal.LittleEndian;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Just enough of an assembler for tests: an instruction is a line of the table, and values for its letters. */
public class ArmCode {
    public static final int ORIGIN = 0x00100000;
    public static final int NOT_EQUAL = 1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public static int encode(Instruction instruction, String fields, int... values) {
        BitPattern pattern = instruction.pattern();
        int word = pattern.bits() | (fields.contains("c") ? 0 : pattern.place('c', Cpu.ALWAYS));
        for (int i = 0; i < values.length; i++) {
            word |= pattern.place(fields.charAt(i), values[i]);
        }
        return word;
    }

    public int here() {
        return ORIGIN + bytes.size();
    }

    public void add(Instruction instruction, String fields, int... values) {
        words(encode(instruction, fields, values));
    }

    public void words(int... words) {
        bytes.writeBytes(LittleEndian.toBytes(words));
    }

    public void half(int halfword) {
        bytes.write(halfword);
        bytes.write(halfword >> 8);
    }

    /** Always four instructions. */
    public void set(int register, int value) {
        add(MOV, "Ido", 1, register, value & 0xFF);
        for (int i = 1; i < 4; i++) {
            add(ORR, "Indo", 1, register, register, (16 - 4 * i) << 8 | (value >> 8 * i & 0xFF));
        }
    }

    public void branch(Instruction instruction, int condition, int target) {
        add(instruction, "co", condition, (target - here() - 8) >> 2);
    }

    public void jump(int target) {
        branch(Instruction.B, Cpu.ALWAYS, target);
    }

    public void call(int target) {
        branch(Instruction.BL, Cpu.ALWAYS, target);
    }

    public byte[] toBytes() {
        return bytes.toByteArray();
    }

    /** An ELF file of one segment with every right: the image, at the origin. */
    public static byte[] elf(byte[] image) {
        int offset = 0x1000;
        ByteBuffer file = ByteBuffer.allocate(offset + image.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(LittleEndian.toBytes(0x464C457F, 0x010101, 0, 0, 40 << 16 | 2, 1, ORIGIN, 52, 0, 0x05000000));
        file.put(LittleEndian.toBytes(32 << 16 | 52, 1, 0));
        file.put(LittleEndian.toBytes(1, offset, ORIGIN, ORIGIN, image.length, image.length, 7, offset));
        return file.put(offset, image).array();
    }
}
