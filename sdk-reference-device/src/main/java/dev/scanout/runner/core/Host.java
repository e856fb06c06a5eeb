package dev.scanout.runner.core;

import dev.scanout.device.Origin;
import dev.scanout.dreamcast.Cable;
import dev.scanout.internal.Names;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** What either console is given from outside, and where it leaves its log and its notes. */
@Getter
@lombok.Builder
public final class Host {
    private static final int MAX_NOTES = 50;

    private final Path program;
    private final FileTree files;
    private final @Nullable Path discImage;
    private final Cable cable;
    private final float slider;
    private final boolean recorded;
    private final boolean dirty;
    private final ProgramLog log;
    private final Set<String> notes = new LinkedHashSet<>();

    @lombok.Builder.Default
    private Symbols symbols = Symbols.NONE;

    private int frame;

    public void setSymbols(Symbols names) {
        symbols = names;
    }

    public void countFrame() {
        frame++;
    }

    /** Names once something that the program uses and the runner lacks. */
    public void notModelled(String what) {
        note("not modelled: " + what);
    }

    public void note(String text) {
        if (notes.size() < MAX_NOTES) {
            notes.add(Names.printable(text));
        }
    }

    /** Fills memory as a console that ran something else leaves it, if that was asked for; the same every time. */
    public void soil(byte[] memory) {
        if (dirty) {
            new SplittableRandom(memory.length).nextBytes(memory);
        }
    }

    /** The origin of the instruction at an address. Cheap: names are looked up only if someone reads them. */
    public Origin origin(int pc, CallStack.@Nullable Call calls) {
        return Origin.ofLine(0).inFrame(frame).calledFrom(() -> chain(pc, calls));
    }

    /** Where a thread that is not running will go on. */
    public Origin originOfThread(CallStack.Call parked) {
        return origin(parked.returnAddress(), parked.caller());
    }

    private List<String> chain(int pc, CallStack.@Nullable Call calls) {
        return CallStack.names(pc, calls, symbols);
    }
}
