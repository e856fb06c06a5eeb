package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_BYTE_MASK;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_CONSECUTIVE;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_EXTRA_VALUES;
import static dev.scanout.n3ds.pica.CommandRegisters.HEADER_REGISTER;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_DATA;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_INDEX;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_TABLE;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.image.Color;
import dev.scanout.internal.WordBuffer;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.CommandWords;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs register writes into commands, and remembers what each register was last given. */
final class Commands {
    static final int ALL_BYTES = 0xF;

    private final WordBuffer words = new WordBuffer();
    private final List<AddressSite> sites = new ArrayList<>();
    private final List<PhysicalAddress> used = new ArrayList<>();
    private final int[] registers = new int[PicaRegisters.COUNT];
    private final Map<Integer, List<Integer>> lightingTables = new HashMap<>();

    /** A colour as registers hold it, 0xAABBGGRR. */
    static int abgr(Color color) {
        return Integer.reverseBytes(Integer.rotateLeft(color.argb(), 8));
    }

    static Color color(int abgr) {
        return new Color(Integer.rotateRight(Integer.reverseBytes(abgr), 8));
    }

    void write(Register register, int value) {
        add(register.address(), ALL_BYTES, false, value);
    }

    /** Writes only the bytes that hold the bits of a mask, for registers that several settings share. */
    void writeBytes(Register register, int bits, int value) {
        int byteMask = 0;
        for (int i = 0; i < 4; i++) {
            byteMask |= (bits >>> 8 * i & 0xFF) == 0 ? 0 : 1 << i;
        }
        add(register.address(), byteMask, false, value);
    }

    /** Writes consecutive registers. */
    void run(int first, int... values) {
        add(first, ALL_BYTES, values.length > 1, values);
    }

    void run(Register first, int... values) {
        run(first.address(), values);
    }

    /** Sends every value to one port. */
    void feed(Register port, List<Integer> values) {
        add(
                port.address(),
                ALL_BYTES,
                false,
                values.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Writes a value that holds an address under a mask. */
    void pointer(int register, int value, AddressSite site) {
        sites.add(site.withOffset(byteSize()));
        add(register, ALL_BYTES, false, value);
    }

    /** Writes a register that holds an address divided by 8. */
    void pointer(int register, Field field, PhysicalAddress address) {
        use(address);
        pointer(register, address.value() >>> 3 & field.mask(), site(address, 3, field.mask()));
    }

    /** Notes memory that must still be the program's when the commands run. */
    void use(PhysicalAddress address) {
        used.add(address);
    }

    List<PhysicalAddress> used() {
        return List.copyOf(used);
    }

    static AddressSite site(PhysicalAddress address, int shift, int mask) {
        return AddressSite.of(0, address.value(), shift, mask).withSpace(AddressSpace.N3DS_PHYSICAL);
    }

    /** Uploads a lighting table, unless these commands have already put the same one there. */
    void lightingTable(int number, List<Integer> entries) {
        if (!entries.equals(lightingTables.put(number, entries))) {
            write(LIGHTING_LUT_INDEX, LIGHTING_TABLE.of(number));
            feed(LIGHTING_LUT_DATA, entries);
        }
    }

    /** Follows writes that may have changed any table. */
    void forgetTables() {
        lightingTables.clear();
    }

    /** Adds as many commands as the values need. */
    void add(int register, int byteMask, boolean consecutive, int... values) {
        for (int start = 0; start < values.length; start += CommandWords.MAX_VALUES) {
            int count = Math.min(CommandWords.MAX_VALUES, values.length - start);
            int first = consecutive ? register + start : register;
            int header = HEADER_REGISTER.of(first)
                    | HEADER_BYTE_MASK.of(byteMask)
                    | HEADER_EXTRA_VALUES.of(count - 1)
                    | HEADER_CONSECUTIVE.of(consecutive);
            int at = words.extend(CommandWords.lengthInWords(header));
            words.set(at + 1, header);
            for (int i = 0; i < count; i++) {
                words.set(i == 0 ? at : at + 1 + i, values[start + i]);
                remember(consecutive ? first + i : first, byteMask, values[start + i]);
            }
        }
    }

    /** Notes a write without adding a command, and returns what the register then holds. */
    int remember(int register, int byteMask, int value) {
        int bits = CommandWords.bitsOf(byteMask);
        if (register >= registers.length) {
            return value & bits;
        }
        registers[register] = (registers[register] & ~bits) | (value & bits);
        return registers[register];
    }

    /** What a register was last given; bytes that were never written count as 0. */
    int last(Register register) {
        return registers[register.address()];
    }

    int byteSize() {
        return 4 * words.size();
    }

    int[] words() {
        return words.toArray();
    }

    List<AddressSite> sites() {
        return List.copyOf(sites);
    }

    /** Commands that start as these, and can go on without changing them. */
    Commands copy() {
        Commands copy = new Commands();
        copy.words.addAll(words());
        copy.sites.addAll(sites);
        copy.used.addAll(used);
        return copy;
    }
}
