package dev.scanout.n3ds.shader;

import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShbinFile.Table;
import dev.scanout.register.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The instructions of all sources so far, and the operand descriptors that they share. */
final class Code {
    /** The instructions that the vertex shader units hold. */
    static final int VERTEX_WORDS = 512;

    /** MAD has five bits for the descriptor's number. */
    private static final int MAD_REACH = 32;

    /** A descriptor whose bits are still free wherever no instruction needs them. */
    private static final class Slot {
        int bits;
        int neededBits;
        boolean usedByMad;
    }

    private final List<Integer> words = new ArrayList<>();
    private final List<Optional<Slot>> slotOfWord = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    int size() {
        return words.size();
    }

    Place placeOf(int address) {
        return places.get(address);
    }

    Optional<Opcode> lastOpcode() {
        return words.isEmpty() ? Optional.empty() : Opcode.of(words.get(size() - 1));
    }

    void add(Place place, Instruction instruction) {
        if (size() == Table.CODE.maxEntries()) {
            throw place.error("the program is longer than the hardware's " + size() + " instructions");
        }
        words.add(instruction.word());
        places.add(place);
        slotOfWord.add(instruction.neededBits() == 0 ? Optional.empty() : Optional.of(slotFor(place, instruction)));
    }

    /** Fills in a field of an earlier instruction. */
    void patch(Place place, int address, Field field, int value, String what) {
        int most = field.get(-1);
        if (value > most) {
            throw place.error(what + " is " + value + ", but the instruction can hold at most " + most);
        }
        words.set(address, field.set(words.get(address), value));
    }

    List<Integer> words() {
        return IntStream.range(0, size()).mapToObj(this::linkedWord).toList();
    }

    List<Integer> descriptors() {
        return slots.stream().map(slot -> slot.bits).toList();
    }

    /** The field that numbers an instruction's descriptor, if it has one. */
    static Optional<Field> descriptorField(int word) {
        return Opcode.of(word)
                .flatMap(opcode -> ShaderWords.operands(opcode.format()))
                .map(ShaderWords.Operands::descriptor);
    }

    private int linkedWord(int address) {
        int word = words.get(address);
        return slotOfWord
                .get(address)
                .map(slot -> descriptorField(word).orElseThrow().set(word, slots.indexOf(slot)))
                .orElse(word);
    }

    private Slot slotFor(Place place, Instruction instruction) {
        int wanted = instruction.descriptor();
        int needed = instruction.neededBits();
        Slot slot = slots.stream()
                .filter(candidate -> ((candidate.bits ^ wanted) & candidate.neededBits & needed) == 0)
                .findFirst()
                .orElseGet(() -> newSlot(place, wanted));
        slot.bits = (slot.bits & ~needed) | (wanted & needed);
        slot.neededBits |= needed;
        if (descriptorField(instruction.word()).orElseThrow().get(-1) < MAD_REACH) {
            bringWithinMadReach(place, slot);
        }
        return slot;
    }

    private Slot newSlot(Place place, int bits) {
        if (slots.size() == Table.DESCRIPTORS.maxEntries()) {
            throw place.error("the program needs more than the hardware's " + slots.size()
                    + " combinations of write mask, signs and swizzles");
        }
        Slot slot = new Slot();
        slot.bits = bits;
        slots.add(slot);
        return slot;
    }

    private void bringWithinMadReach(Place place, Slot slot) {
        if (slots.indexOf(slot) >= MAD_REACH) {
            int spare = IntStream.range(0, MAD_REACH)
                    .filter(i -> !slots.get(i).usedByMad)
                    .findFirst()
                    .orElseThrow(() -> place.error("the mad instructions need more than the hardware's " + MAD_REACH
                            + " combinations of write mask, signs and swizzles"));
            Collections.swap(slots, spare, slots.indexOf(slot));
        }
        slot.usedByMad = true;
    }
}
