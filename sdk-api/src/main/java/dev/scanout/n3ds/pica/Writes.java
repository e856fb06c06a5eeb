package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_BYTE_MASK;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_CONSECUTIVE;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_EXTRA_VALUES;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_REGISTER;

import dev.scanout.bus.AddressSite;
import dev.scanout.n3ds.internal.CommandWords;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Unpacks commands into the writes that they make. */
final class Writes {
    /** Receives a write, with the byte offset of its value. */
    interface Visitor {
        void write(int offset, int register, int byteMask, int value);
    }

    private Writes() {}

    /** Visits the writes that let any byte through. */
    static void forEach(int[] words, Visitor visitor) {
        for (int at = 0; at < words.length; at += CommandWords.lengthInWords(words[at + 1])) {
            int header = words[at + 1];
            for (int i = 0; i <= HEADER_EXTRA_VALUES.get(header) && HEADER_BYTE_MASK.isSet(header); i++) {
                int index = i == 0 ? at : at + 1 + i;
                visitor.write(
                        4 * index,
                        HEADER_REGISTER.get(header) + i * HEADER_CONSECUTIVE.get(header),
                        HEADER_BYTE_MASK.get(header),
                        words[index]);
            }
        }
    }

    /** Each write as the whole value that it leaves in its register. */
    static RegisterWrites of(int[] words, List<AddressSite> sites) {
        Map<Integer, AddressSite> byOffset = new HashMap<>();
        sites.forEach(site -> byOffset.put(site.offset(), site));
        Commands registers = new Commands();
        RegisterWrites.Builder writes = RegisterWrites.builder();
        forEach(words, (offset, register, byteMask, value) -> {
            int whole = registers.remember(register, byteMask, value);
            AddressSite site = byOffset.get(offset);
            if (site == null) {
                writes.write(register, whole);
            } else {
                writes.writePointer(register, whole, site);
            }
        });
        return writes.build();
    }

    /** The last value written to an element of an array. */
    static int get(RegisterWrites writes, Register array, int index) {
        return writes.find(array.address(index))
                .orElseThrow(() -> new IllegalArgumentException(array + "[" + index + "] is not written"));
    }

    /** The entries that a port was sent after its index register was last set to a value. */
    static List<Integer> table(RegisterWrites writes, Register index, int indexValue, Register port, int entries) {
        List<Integer> table = new ArrayList<>();
        boolean selected = false;
        for (int i = 0; i < writes.size(); i++) {
            if (writes.address(i) == index.address()) {
                selected = writes.value(i) == indexValue;
                if (selected) {
                    table.clear();
                }
            } else if (selected && port.indexOf(writes.address(i)) >= 0) {
                table.add(writes.value(i));
            }
        }
        checkArgument(
                table.size() == entries,
                "%s is sent %s entries after %s, but the table has %s",
                port,
                table.size(),
                index.describe(indexValue),
                entries);
        return List.copyOf(table);
    }
}
