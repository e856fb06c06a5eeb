package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.ArmCode.ORIGIN;
import static dev.scanout.runner.arm.Cpu.LR;
import static dev.scanout.runner.arm.Cpu.PC;
import static dev.scanout.runner.arm.Cpu.SP;

import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Linux program of random sequences, ARM and Thumb, drawn from the tables but for what the manual leaves
 * unpredictable. Each loads all registers from an area of its own, and stores them there; the areas are then printed.
 */
final class RandomProgram {
    static final int AREA = 0xA00;

    private static final int LENGTH = 24;
    private static final int CODE_BYTES = 0x300;
    private static final int STATE = 0x480;

    /** Lengths of 1, 2 and 4. A stride of 2 is left out: qemu 7.2 does not step by 2 there, as the manual does. */
    private static final int[] VECTORS = {0, 0, 0, 0, 0, 0x010000, 0x030000};

    private static final int[] EDGES = {
        0,
        1,
        -1,
        31,
        32,
        33,
        0x7FFFFFFF,
        0x80000000,
        0x7FFF8000,
        0x80007FFF,
        0x7F807F80,
        0x7F800000,
        0xFF800000,
        0x3F800000,
        0x4F000000,
        0x7F7FFFFF,
        0x00800000,
        0x007FFFFF,
        0x7FC00001,
        0x7FF00000,
        0x00100000,
        0x7FEFFFFF,
        0x3F7FFFFF,
        0x3F000000,
        0x41E00000,
        0x38100000
    };

    private static final List<Instruction> ARM = Stream.of(Instruction.values())
            .filter(each -> !each.name().matches("UNDEFINED.*|BX|BXJ|BLX.*|BKPT|SVC|CPS|HINT|M(RC|CR).*|VMSR|STREX"))
            .toList();
    private static final List<Thumb> THUMB = Stream.of(Thumb.values())
            .filter(each -> !each.name().matches("UNDEFINED.*|BX|BKPT|SVC|CPS|HINT|.*_SUFFIX|.*_SP"))
            .toList();

    /** For each sequence, its instructions as text. */
    final List<List<String>> listings = new ArrayList<>();

    final byte[] image;
    final int firstArea;

    private final Random random;
    private final ArmCode code = new ArmCode();
    private boolean vectors;

    RandomProgram(Random random, int sequences) {
        this.random = random;
        firstArea = (sequences * CODE_BYTES + 0x1FFF) & -0x1000;
        byte[] areas = LittleEndian.toBytes(
                IntStream.range(0, sequences * AREA / 4).map(i -> value()).toArray());
        for (int i = 0; i < sequences; i++) {
            sequence(ORIGIN + firstArea + i * AREA + STATE);
        }
        code.set(0, 1);
        code.set(1, ORIGIN + firstArea);
        code.set(2, areas.length);
        code.set(7, 4);
        code.add(Instruction.SVC, "");
        code.set(0, 0);
        code.set(7, 1);
        code.add(Instruction.SVC, "");
        image = Arrays.copyOf(code.toBytes(), firstArea + areas.length);
        System.arraycopy(areas, 0, image, firstArea, areas.length);
    }

    /** The areas after a run here. */
    byte[] run(boolean translates) {
        FlatMemory memory = new FlatMemory(image);
        memory.start(translates).run(Integer.MAX_VALUE);
        return Arrays.copyOfRange(memory.bytes, firstArea, image.length);
    }

    /** Nothing if two runs agree. */
    String difference(byte[] expected, byte[] actual) {
        int at = Arrays.mismatch(expected, actual) & ~3;
        return at < 0
                ? ""
                : "word %d from sp is %08X, not %08X, after %s"
                        .formatted(
                                (at % AREA - STATE) / 4,
                                LittleEndian.get32(actual, at),
                                LittleEndian.get32(expected, at),
                                listings.get(at / AREA));
    }

    private void sequence(int state) {
        listings.add(new ArrayList<>());
        int fpscr = (random.nextInt() & (random.nextBoolean() ? 0xF3C00010 : 0xF3000010)) | pick(VECTORS);
        listings.get(listings.size() - 1).add("FPSCR %08X".formatted(fpscr));
        vectors = (fpscr & 0x70000) != 0;
        code.set(SP, state);
        code.set(0, fpscr);
        code.add(Instruction.VMSR, "t", 0);
        code.add(Instruction.VLDMIA, "no", SP, 32);
        code.set(0, random.nextInt());
        code.add(Instruction.MSR, "fm", 0b1100, 0);
        code.add(Instruction.LDM, "nr", SP, 0x5FFF);
        if (random.nextInt(4) == 0) {
            thumbSequence();
        } else {
            IntStream.range(0, LENGTH).forEach(i -> arm(ARM.get(random.nextInt(ARM.size()))));
        }
        code.add(Instruction.STM, "UWnr", 1, 1, SP, 0x5FFF);
        code.add(Instruction.MRS, "d", 0);
        code.add(Instruction.VMRS, "t", 1);
        code.add(Instruction.STM, "UWnr", 1, 1, SP, 3);
        code.add(Instruction.VSTMIA, "no", SP, 32);
    }

    private void arm(Instruction instruction) {
        BitPattern pattern = instruction.pattern();
        String name = instruction.name();
        int[] r = distinctRegisters();
        int word = pattern.bits();
        for (char field = 'A'; field <= 'z'; field++) {
            word |= pattern.place(field, random.nextInt());
        }
        word = with(pattern, word, "c", random.nextInt(3) > 0 ? Cpu.ALWAYS : random.nextInt(Cpu.ALWAYS));
        word = with(pattern, word, "k", 1 + random.nextInt(3));
        if (name.startsWith("V")) {
            word = vfp(instruction, word, r);
        } else if (name.matches("BL?")) {
            word = with(pattern, word, "o", 0);
        } else if (name.matches("(LDR|STR|LDM|STM|SWP).*")) {
            word = transfer(instruction, word, r);
        } else {
            word = with(
                    pattern, word, "dnmsahlf", r[0], any(), any(), any(), any(), r[0], r[1], random.nextInt(4) << 2);
            if (name.matches("[SU]XTA.*|SML[AS]D|SMMLA|USADA8") && random.nextBoolean()) {
                word = with(pattern, word, "na", PC, PC);
            } else if (name.equals("PLD")) {
                word &= ~0x10;
            } else if (name.equals("MSR_IMMEDIATE")) {
                word |= 1 << 19;
            } else if (pattern.placesOf('I') != 0 && !Fields.bit(word, 25)) {
                word = (word & ~0xF) | any();
                word = Fields.bit(word, 4)
                        ? (word & ~0xF80) | any() << 8
                        : random.nextInt(4) == 0 ? word & ~0xF80 : word;
            }
        }
        code.words(word);
        listings.get(listings.size() - 1).add("%s %08X".formatted(name, word));
        if (name.matches("BL?")) {
            code.add(Instruction.MVN, "do", r[0], r[1]);
        } else if (instruction == Instruction.LDREX) {
            code.add(Instruction.STREX, "zndm", pattern.get('z', word), Fields.rn(word), 12, 10);
        }
    }

    private int vfp(Instruction instruction, int drawn, int[] r) {
        BitPattern pattern = instruction.pattern();
        int word = with(pattern, drawn, "tu", r[0], r[1]);
        if (vectors && instruction.name().matches("VMOV|VABS|VNEG|VSQRT")) {
            // qemu 7.2 departs from the manual in vectors of doubles with one operand.
            word &= ~0x100;
        }
        if (Fields.bit(word, 8) || instruction == Instruction.VCVT_PRECISION || instruction == Instruction.VMOV_PAIR) {
            word = with(pattern, word, "DNM", 0, 0, 0);
        }
        if (instruction.name().matches("V(LD|ST).*")) {
            code.add(Instruction.MOV, "do", r[0], SP);
            word = with(pattern, word, "n", r[0]);
        }
        if (instruction.name().matches("V(LD|ST)M.*")) {
            word = with(pattern, word, "do", random.nextInt(8), 2 + random.nextInt(14));
        }
        return word;
    }

    /** The base is set just before, and any index is made small. */
    private int transfer(Instruction instruction, int drawn, int[] r) {
        BitPattern pattern = instruction.pattern();
        boolean pair = instruction.name().matches("...D|LDREX");
        int base = pair ? 1 : r[0];
        int index = pair ? 0 : r[1];
        int target = pair ? 2 + 2 * random.nextInt(4) : r[2];
        int word = with(pattern, drawn, "nm", base, index);
        code.add(Instruction.MOV, "do", base, SP);
        if (pattern.placesOf('r') != 0) {
            return (word & ~(1 << PC | 1 << SP | 1 << base)) | 1 << index | 1 << target;
        }
        word = (word & ~0xF000) | target << 12;
        word = Fields.bit(word, 24) ? word : with(pattern, word, "W", 0);
        boolean extra = pattern.placesOf('J') != 0;
        if (extra ? Fields.bit(word, 22) : !Fields.bit(word, 25)) {
            return with(pattern, word, "o", random.nextInt(extra ? 256 : 1024) & (pair ? ~7 : ~0));
        }
        code.add(Instruction.AND, "Indo", 1, index, index, pair ? 0x38 : 0x3F);
        return with(pattern, word, "o", index | (extra ? 0 : random.nextInt(4) << 7 | random.nextInt(3) << 5));
    }

    private void thumbSequence() {
        code.add(Instruction.BLX_IMMEDIATE, "o", -1);
        IntStream.range(0, LENGTH).forEach(i -> thumb(THUMB.get(random.nextInt(THUMB.size()))));
        if (code.here() % 4 != 0) {
            code.half(0x46C0);
        }
        code.half(0xF000);
        code.half(0xE800);
    }

    private void thumb(Thumb instruction) {
        BitPattern pattern = instruction.pattern();
        String name = instruction.name();
        int half = pattern.bits() | (random.nextInt(0x10000) & ~pattern.mask());
        if (name.endsWith("_HIGH")) {
            half = with(pattern, half, "dnm", any(), 8 + random.nextInt(5), random.nextInt(16));
        } else if (name.matches("B|B_CONDITIONAL|CALL_PREFIX")) {
            half = with(pattern, half, "oc", 0, random.nextInt(Cpu.ALWAYS));
        } else if (name.matches("PUSH|POP")) {
            half = (half & (name.equals("POP") ? ~0x1F0 : ~0xF0)) | 1;
        } else if (name.matches("TRANSFER.*|(LDR|STR).*_REGISTER") && instruction != Thumb.TRANSFER_STACK) {
            int base = random.nextInt(4);
            code.half(0x4668 | base);
            code.half(0x2400 | random.nextInt(256));
            half = with(pattern, half, "nmr", base, 4, 0x30 | (random.nextInt() & ~(1 << base)));
        }
        code.half(half);
        listings.get(listings.size() - 1).add("%s %04X".formatted(name, half));
        if (name.matches("B|B_CONDITIONAL|CALL_PREFIX")) {
            code.half(instruction == Thumb.CALL_PREFIX ? 0xF801 : 0x43C9);
            code.half(random.nextBoolean() ? 0xB001 : 0xB081);
        }
    }

    private static int with(BitPattern pattern, int word, String fields, int... values) {
        int result = word;
        for (int i = 0; i < values.length; i++) {
            char field = fields.charAt(i);
            result = (result & ~pattern.placesOf(field)) | pattern.place(field, values[i]);
        }
        return result;
    }

    private int any() {
        int number = random.nextInt(SP + 1);
        return number == SP ? LR : number;
    }

    private int[] distinctRegisters() {
        return IntStream.generate(this::any).distinct().limit(3).toArray();
    }

    private int value() {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt();
            case 1 -> Float.floatToIntBits((float) random.nextGaussian() * 100);
            default -> pick(EDGES);
        };
    }

    private int pick(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
