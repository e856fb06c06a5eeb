package dev.scanout.n3ds;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Event;
import dev.scanout.image.Color;
import dev.scanout.n3ds.internal.Gsp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lombok.EqualsAndHashCode;
import lombok.ToString;
import org.jspecify.annotations.Nullable;

/** GX command 2: starts one fill unit, or both at once, as for a colour buffer and its depth buffer. */
@EqualsAndHashCode(doNotUseGetters = true)
@ToString(doNotUseGetters = true)
public final class MemoryFill implements GxCommand {
    private final @Nullable Fill unit0;
    private final @Nullable Fill unit1;

    private MemoryFill(@Nullable Fill unit0, @Nullable Fill unit1) {
        checkArgument(unit0 != null || unit1 != null, "a MemoryFill of no buffer never signals; give it one");
        this.unit0 = unit0;
        this.unit1 = unit1;
    }

    /** Clears a picture, on unit 0. */
    public static MemoryFill of(PixelBuffer buffer, Color color) {
        return of(Fill.of(buffer, color));
    }

    /** One fill, on unit 0. */
    public static MemoryFill of(Fill fill) {
        return new MemoryFill(fill, null);
    }

    /** Two fills that run together. GSP signals {@code psc0} alone, when both have ended. */
    public static MemoryFill of(Fill unit0, Fill unit1) {
        checkArgument(
                unit0.end().value() <= unit1.start().value()
                        || unit1.end().value() <= unit0.start().value(),
                "the fills from %s and %s overlap, but run at the same time; send them one after the other",
                unit0.start(),
                unit1.start());
        return new MemoryFill(unit0, unit1);
    }

    /** One fill, on unit 1, which signals {@code psc1}. */
    public static MemoryFill onUnit1(Fill fill) {
        return new MemoryFill(null, fill);
    }

    /** The command that {@link #toBytes()} gave. */
    public static MemoryFill fromBytes(byte[] command) {
        int[] words = Commands.decode(GxCommandId.MEMORY_FILL, command);
        Fill unit0 = decode(Gsp.FillBuffer.of(words, 0));
        Fill unit1 = decode(Gsp.FillBuffer.of(words, 1));
        return unit0 != null && unit1 != null ? of(unit0, unit1) : new MemoryFill(unit0, unit1);
    }

    /** What unit 0 does. */
    public Optional<Fill> unit0() {
        return Optional.ofNullable(unit0);
    }

    /** What unit 1 does. */
    public Optional<Fill> unit1() {
        return Optional.ofNullable(unit1);
    }

    @Override
    public Optional<Event> event() {
        return Optional.of(unit0 != null ? Event.PSC0 : Event.PSC1);
    }

    @Override
    public byte[] toBytes() {
        Gsp.FillBuffer first = encode(unit0);
        Gsp.FillBuffer second = encode(unit1);
        return Commands.encode(
                GxCommandId.MEMORY_FILL,
                first.start(),
                first.value(),
                first.end(),
                second.start(),
                second.value(),
                second.end(),
                GxWords.CONTROL_0.of(first.control()) | GxWords.CONTROL_1.of(second.control()));
    }

    @Override
    public List<AddressSite> addressSites() {
        List<AddressSite> sites = new ArrayList<>();
        unit0().ifPresent(fill -> sites.addAll(List.of(
                Commands.site(1, fill.start()), Commands.site(3, fill.end()).withEnd(true))));
        unit1().ifPresent(fill -> sites.addAll(List.of(
                Commands.site(4, fill.start()), Commands.site(6, fill.end()).withEnd(true))));
        return List.copyOf(sites);
    }

    private static Gsp.FillBuffer encode(@Nullable Fill fill) {
        if (fill == null) {
            return new Gsp.FillBuffer(0, 0, 0, 0);
        }
        int control = GxRegisters.FILL_BUSY.mask() | GxRegisters.FILL_WIDTH.of(fill.width());
        return new Gsp.FillBuffer(fill.start().value(), fill.value(), fill.end().value(), control);
    }

    private static @Nullable Fill decode(Gsp.FillBuffer buffer) {
        if (!buffer.isUsed()) {
            return null;
        }
        checkArgument(
                GxRegisters.FILL_BUSY.isSet(buffer.control()),
                "a fill's control lacks the start bit, so it never signals");
        FillWidth width = Gsp.fillWidth(buffer.control());
        return Fill.of(
                new VirtualAddress(buffer.start()),
                buffer.end() - buffer.start(),
                width,
                buffer.value() & Fill.mask(width));
    }
}
