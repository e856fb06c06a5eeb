package dev.scanout.pack.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.CommandWords;
import dev.scanout.n3ds.pica.CommandRegisters;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Follows the 3D core through its command lists, jumps included, to find the words that hold addresses in FCRAM. */
final class ListWalker {
    private static final int FINALIZE = 0x010;
    private static final int TEXTURE_0 = 0x085;
    private static final int LAST_CUBE_FACE = 0x08A;
    private static final Set<Integer> OTHER_BUFFERS = Set.of(0x095, 0x09D, 0x11C, 0x11D);
    private static final int VERTEX_BASE = 0x200;
    private static final int FIRST_VERTEX_OFFSET = 0x203;
    private static final int INDEX_OFFSET = 0x227;
    private static final int DRAW_ARRAYS = 0x22E;
    private static final int DRAW_ELEMENTS = 0x22F;
    private static final int LIST_SIZE = 0x238;
    private static final int LIST_ADDRESS = 0x23A;
    private static final int JUMP = 0x23C;
    private static final int OFFSET_BITS = 0x0FFFFFFF;
    private static final int MAX_WORDS = 16 << 20;

    private final Heap heap;
    private final Shadow memory;
    private final int[] registers = new int[0x400];

    ListWalker(Heap heap, Shadow memory) {
        this.heap = heap;
        this.memory = memory;
    }

    /** A register that the processor writes itself, and what must be written in its place. */
    Operand write(int register, int value) {
        registers[register] = value;
        return relocate(register, value);
    }

    /** The words to patch, by physical address, if writing that register starts a list. */
    Map<Integer, Operand> startedBy(int register) {
        int channel = register - JUMP;
        return channel >>> 1 == 0
                ? walk(registers[LIST_ADDRESS + channel] << 3, registers[LIST_SIZE + channel] << 3)
                : Map.of();
    }

    /** The words to patch, by physical address. */
    Map<Integer, Operand> walk(int start, int bytes) {
        checkArgument(
                memory.isWritten(start),
                "the command list at %s was not loaded by the trace, so its addresses cannot be moved",
                Names.hex(start));
        Map<Integer, Operand> patches = new TreeMap<>();
        // Offsets count from the base that is in force when they are used, which may be set after them.
        Map<Integer, Integer> unsettled = new LinkedHashMap<>();
        int at = start;
        int end = start + bytes;
        for (int budget = MAX_WORDS; at + 8 <= end && budget > 0; ) {
            int header = memory.word(at + 4);
            int next = at + 4 * CommandWords.lengthInWords(header);
            int mask = CommandWords.bitsOf(header >> 16 & 15);
            for (int i = 0; i <= CommandRegisters.HEADER_EXTRA_VALUES.get(header); i++, budget--) {
                int register = (header + (header < 0 ? i : 0)) & registers.length - 1;
                int place = at + (i == 0 ? 0 : 4 + 4 * i);
                registers[register] = registers[register] & ~mask | memory.word(place) & mask;
                if (isOffset(register)) {
                    unsettled.put(place, register);
                } else {
                    patches.put(place, relocate(register, registers[register]));
                }
                if (register == DRAW_ARRAYS || register == DRAW_ELEMENTS) {
                    settle(unsettled, patches);
                } else if (register - JUMP >>> 1 == 0 && mask != 0) {
                    next = registers[LIST_ADDRESS + register - JUMP] << 3;
                    end = next + (registers[LIST_SIZE + register - JUMP] << 3);
                } else if (register == FINALIZE) {
                    end = 0;
                }
                patches.computeIfPresent(place, (key, operand) -> operand.moves() ? operand : null);
            }
            at = next;
        }
        settle(unsettled, patches);
        return patches;
    }

    private void settle(Map<Integer, Integer> offsets, Map<Integer, Operand> patches) {
        offsets.forEach((place, register) -> {
            Operand operand = relocate(register, memory.word(place));
            if (operand.moves()) {
                patches.put(place, operand);
            }
        });
        offsets.clear();
    }

    private static boolean isOffset(int register) {
        return register >= FIRST_VERTEX_OFFSET && register <= INDEX_OFFSET && (register - FIRST_VERTEX_OFFSET) % 3 == 0;
    }

    private Operand relocate(int register, int value) {
        if (isOffset(register)) {
            int base = registers[VERTEX_BASE] << 3;
            int target = base + (value & OFFSET_BITS);
            if (AddressMap.isFcram(base)) {
                heap.use(base, target - base);
                heap.pointer(Operand.PHYSICAL, target, value);
                return Operand.constant(value);
            }
            Operand moved = heap.pointer(Operand.PHYSICAL, target, value);
            return moved.moves() ? new Operand(moved.kind(), moved.value() - base + (value & ~OFFSET_BITS)) : moved;
        }
        if (register > TEXTURE_0 && register <= LAST_CUBE_FACE && value != 0) {
            return heap.pointer(Operand.CUBE_FACE, (registers[TEXTURE_0] & ~0x3FFFFF | value & 0x3FFFFF) << 3, value);
        }
        boolean address = register == TEXTURE_0
                || register == VERTEX_BASE
                || register - LIST_ADDRESS >>> 1 == 0
                || OTHER_BUFFERS.contains(register);
        return address ? heap.pointer(Operand.PHYSICAL_OVER_8, value << 3, value) : Operand.constant(value);
    }
}
