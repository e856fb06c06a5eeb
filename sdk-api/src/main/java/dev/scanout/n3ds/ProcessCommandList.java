package dev.scanout.n3ds;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.internal.Checks;
import java.util.List;
import java.util.Optional;
import lombok.Value;
import lombok.With;

/** GX command 1: has the 3D core run a command list. */
@Value
@With
public class ProcessCommandList implements GxCommand {
    /** The list, aligned to 16 bytes. */
    VirtualAddress address;

    /** Its size, a multiple of 16. */
    int bytes;

    /** Whether GSP afterwards updates the results of gas rendering. */
    boolean updateGas;

    /** Whether GSP first flushes the list from the CPU's cache. */
    boolean flush;

    private ProcessCommandList(VirtualAddress address, int bytes, boolean updateGas, boolean flush) {
        this.bytes = Checks.multiple("bytes", Checks.range("bytes", bytes, 16, Integer.MAX_VALUE), 16);
        this.address = Commands.reachable("address", address, bytes, 16);
        this.updateGas = updateGas;
        this.flush = flush;
    }

    /** Runs a list, with neither option. */
    public static ProcessCommandList of(VirtualAddress address, int bytes) {
        return new ProcessCommandList(address, bytes, false, false);
    }

    /** The command that {@link #toBytes()} gave. */
    public static ProcessCommandList fromBytes(byte[] command) {
        int[] words = Commands.decode(GxCommandId.PROCESS_COMMAND_LIST, command);
        return new ProcessCommandList(new VirtualAddress(words[1]), words[2], words[3] != 0, words[7] != 0);
    }

    @Override
    public Optional<Event> event() {
        return Optional.of(Event.P3D);
    }

    @Override
    public byte[] toBytes() {
        return Commands.encode(
                GxCommandId.PROCESS_COMMAND_LIST, address.value(), bytes, updateGas ? 1 : 0, 0, 0, 0, flush ? 1 : 0);
    }

    @Override
    public List<AddressSite> addressSites() {
        return List.of(Commands.site(1, address));
    }
}
