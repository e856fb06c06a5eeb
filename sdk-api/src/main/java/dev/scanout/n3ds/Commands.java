package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Gsp;

/** What the six GX commands share. */
final class Commands {
    private Commands() {}

    static byte[] encode(GxCommandId id, int... parameters) {
        int[] words = new int[Gsp.COMMAND_BYTES / Integer.BYTES];
        words[0] = GxWords.COMMAND.of(id)
                | GxWords.HEADER_UNUSED.of(1)
                | GxWords.EXCLUSIVE.of(id != GxCommandId.FLUSH_CACHE_REGIONS);
        System.arraycopy(parameters, 0, words, 1, parameters.length);
        return LittleEndian.toBytes(words);
    }

    static GxCommandId idOf(byte[] bytes) {
        checkArgument(bytes.length == Gsp.COMMAND_BYTES, "a GX command is 32 bytes, not %s", bytes.length);
        return GxWords.COMMAND.decode(LittleEndian.get32(bytes, 0));
    }

    static int[] decode(GxCommandId expected, byte[] bytes) {
        GxCommandId id = idOf(bytes);
        checkArgument(id == expected, "the command is %s, not %s", id, expected);
        return LittleEndian.toWords(bytes);
    }

    static AddressSite site(int word, VirtualAddress address) {
        return AddressSite.of(word * Integer.BYTES, address.value(), 0, -1).withSpace(AddressSpace.N3DS_VIRTUAL);
    }

    /** Checks that a range is aligned, and all within the GPU's reach. */
    static VirtualAddress reachable(String name, VirtualAddress address, long bytes, int alignment) {
        checkArgument(address != null, "%s is not set", name);
        Checks.aligned(name, address.value(), alignment);
        int room = AddressMap.room(address.toPhysical().value());
        checkArgument(bytes <= room, "%s needs %s bytes from %s, but memory ends after %s", name, bytes, address, room);
        return address;
    }
}
