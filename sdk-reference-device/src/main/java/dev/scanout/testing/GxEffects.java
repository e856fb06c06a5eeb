package dev.scanout.testing;

import dev.scanout.bus.VideoBus;
import dev.scanout.n3ds.DisplayTransfer;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.GxCommand;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.RequestDma;
import dev.scanout.n3ds.TextureCopy;
import dev.scanout.n3ds.VirtualAddress;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.CopyLines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The memory that a GX command reads and writes. */
final class GxEffects {
    /** Looked at on both sides of what a command should write, for one that writes too much. */
    private static final int MARGIN = 4096;

    private GxEffects() {}

    record Range(PhysicalAddress start, int bytes) {
        Range(VirtualAddress start, long bytes) {
            this(start.toPhysical(), (int) bytes);
        }

        private Range widened() {
            int before = AddressMap.room(start.value() - MARGIN) > MARGIN ? MARGIN : 0;
            return new Range(start.plus(-before), before + Math.min(bytes + MARGIN, AddressMap.room(start.value())));
        }
    }

    /** Runs bytes that stand for a command over noise, and reads back all round what the command writes. */
    static Outcome play(VideoBus bus, GxCommand command, byte[] bytes) {
        Gx gx = Gx.open(bus);
        List<Range> watched = writes(command).stream().map(Range::widened).toList();
        watched.forEach(range -> gx.write(range.start, Noise.bytes(1, range.bytes)));
        reads(command).ifPresent(range -> gx.write(range.start, Noise.bytes(2, range.bytes)));
        bus.gx(bytes);
        if (watched.isEmpty()) {
            return Outcome.NOTHING;
        }
        command.event().ifPresent(bus::await);
        Map<Integer, byte[]> memory = new LinkedHashMap<>();
        watched.forEach(range -> memory.put(range.start.value(), bus.read(range.start.value(), range.bytes)));
        return new Outcome(null, memory);
    }

    static Optional<Range> reads(GxCommand command) {
        if (command instanceof DisplayTransfer transfer) {
            return Optional.of(
                    new Range(transfer.source().address(), transfer.source().byteSize()));
        }
        if (command instanceof TextureCopy copy) {
            return Optional.of(
                    new Range(copy.source(), new CopyLines(copy.inputLine(), copy.inputGap()).extent(copy.bytes())));
        }
        return command instanceof RequestDma dma ? Optional.of(new Range(dma.source(), dma.bytes())) : Optional.empty();
    }

    static List<Range> writes(GxCommand command) {
        if (command instanceof DisplayTransfer transfer) {
            return List.of(new Range(
                    transfer.destination().address(), transfer.destination().byteSize()));
        }
        if (command instanceof TextureCopy copy) {
            return List.of(new Range(
                    copy.destination(), new CopyLines(copy.outputLine(), copy.outputGap()).extent(copy.bytes())));
        }
        if (command instanceof MemoryFill fill) {
            return Stream.concat(fill.unit0().stream(), fill.unit1().stream())
                    .map(unit -> new Range(unit.start(), unit.bytes()))
                    .toList();
        }
        return command instanceof RequestDma dma ? List.of(new Range(dma.destination(), dma.bytes())) : List.of();
    }
}
