package dev.scanout.device.n3ds.gsp;

import static dev.scanout.n3ds.GxRegisters.FILL_BUSY;

import dev.scanout.bus.Event;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.GxCommandId;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.n3ds.internal.GxDecoder;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A GX command as GSP holds it, with the statement that sent it. */
final class Command {
    private final GxCommandId id;
    private final int[] words;
    private final Origin origin;

    Command(GxCommandId id, int[] words, Origin origin) {
        this.id = id;
        this.words = words;
        this.origin = origin;
    }

    GxCommandId id() {
        return id;
    }

    int word(int index) {
        return words[index];
    }

    Origin origin() {
        return origin;
    }

    boolean isExclusive() {
        return GxWords.EXCLUSIVE.isSet(words[0]);
    }

    /** Whether two commands need the same unit. */
    boolean sharesUnitWith(Command other) {
        return id == other.id
                || (interrupts().equals(List.of(Event.PPF))
                        && other.interrupts().contains(Event.PPF));
    }

    /** The interrupts of the units that it starts. GSP passes on the first, once all have come. */
    List<Event> interrupts() {
        return switch (id) {
            case REQUEST_DMA -> List.of(Event.DMA);
            case PROCESS_COMMAND_LIST -> List.of(Event.P3D);
            case MEMORY_FILL ->
                fillUnits()
                        .mapToObj(unit -> unit == 0 ? Event.PSC0 : Event.PSC1)
                        .toList();
            case DISPLAY_TRANSFER, TEXTURE_COPY -> List.of(Event.PPF);
            case FLUSH_CACHE_REGIONS -> List.of();
        };
    }

    RegisterWrites registerWrites() {
        return Gsp.registerWrites(id, words);
    }

    /** Why it will never run, if it will not. GSP checks only fills. */
    Optional<String> refusal() {
        if (id != GxCommandId.MEMORY_FILL) {
            return Optional.empty();
        }
        if (interrupts().isEmpty()) {
            return Optional.of("both of its buffers start at 0");
        }
        return fillUnits()
                .mapToObj(unit -> refusal(Gsp.FillBuffer.of(words, unit)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Reports the faults in its virtual addresses that can no longer be seen once they are in registers. */
    void checkAddresses(Board board) {
        // The 3D core reports a list that it cannot reach.
        boolean translatesBlindly = id == GxCommandId.DISPLAY_TRANSFER || id == GxCommandId.TEXTURE_COPY;
        for (int address : addresses().toArray()) {
            Supplier<String> what = () -> this + " has the address " + Names.hex(address);
            if (AddressMap.isVram(address)) {
                board.report(GxHazard.PHYSICAL_ADDRESS, origin, what);
            } else if (translatesBlindly && AddressMap.toPhysical(address) == 0) {
                board.report(GxHazard.BAD_ADDRESS, origin, () -> what.get() + ", which GSP turns into 0");
            }
            if (id != GxCommandId.REQUEST_DMA && address % 8 != 0) {
                board.report(GxHazard.MISALIGNED, origin, what);
            }
        }
    }

    @Override
    public String toString() {
        return GxDecoder.name(id);
    }

    private IntStream addresses() {
        return switch (id) {
            case REQUEST_DMA, DISPLAY_TRANSFER, TEXTURE_COPY -> IntStream.of(words[1], words[2]);
            case PROCESS_COMMAND_LIST -> IntStream.of(words[1]);
            case MEMORY_FILL ->
                fillUnits()
                        .mapToObj(unit -> Gsp.FillBuffer.of(words, unit))
                        .flatMapToInt(fill -> IntStream.of(fill.start(), fill.end()));
            case FLUSH_CACHE_REGIONS -> IntStream.empty();
        };
    }

    private IntStream fillUnits() {
        return IntStream.of(0, 1).filter(unit -> Gsp.FillBuffer.of(words, unit).isUsed());
    }

    private static Optional<String> refusal(Gsp.FillBuffer fill) {
        String range = "from " + Names.hex(fill.start()) + " to " + Names.hex(fill.end());
        if (AddressMap.toPhysical(fill.start()) == 0 || fill.physicalEnd() == 0) {
            return Optional.of(range + " is outside VRAM and the linear heap");
        }
        if (fill.start() >= fill.end()) {
            return Optional.of(range + " is empty");
        }
        return FILL_BUSY.isSet(fill.control()) ? Optional.empty() : Optional.of("its control lacks the start bit");
    }
}
