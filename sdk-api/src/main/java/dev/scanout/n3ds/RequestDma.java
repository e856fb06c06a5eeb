package dev.scanout.n3ds;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.internal.Checks;
import java.util.List;
import java.util.Optional;
import lombok.Value;
import lombok.With;

/** GX command 0: a plain copy by the CPU's DMA controller. It is slower than a {@link TextureCopy}, but takes any size. */
@Value
@With
public class RequestDma implements GxCommand {
    /** The first byte read. */
    VirtualAddress source;

    /** The first byte written. */
    VirtualAddress destination;

    /** How many are copied. */
    int bytes;

    /** Whether GSP first flushes the source from the CPU's cache. */
    boolean flushSource;

    private RequestDma(VirtualAddress source, VirtualAddress destination, int bytes, boolean flushSource) {
        this.bytes = Checks.range("bytes", bytes, 1, Integer.MAX_VALUE);
        this.source = Commands.reachable("source", source, bytes, 1);
        this.destination = Commands.reachable("destination", destination, bytes, 1);
        this.flushSource = flushSource;
    }

    /** A copy without a flush. */
    public static RequestDma of(VirtualAddress source, VirtualAddress destination, int bytes) {
        return new RequestDma(source, destination, bytes, false);
    }

    /** The command that {@link #toBytes()} gave. */
    public static RequestDma fromBytes(byte[] command) {
        int[] words = Commands.decode(GxCommandId.REQUEST_DMA, command);
        return new RequestDma(new VirtualAddress(words[1]), new VirtualAddress(words[2]), words[3], words[7] != 0);
    }

    @Override
    public Optional<Event> event() {
        return Optional.of(Event.DMA);
    }

    @Override
    public byte[] toBytes() {
        return Commands.encode(
                GxCommandId.REQUEST_DMA, source.value(), destination.value(), bytes, 0, 0, 0, flushSource ? 1 : 0);
    }

    @Override
    public List<AddressSite> addressSites() {
        return List.of(Commands.site(1, source), Commands.site(2, destination));
    }
}
