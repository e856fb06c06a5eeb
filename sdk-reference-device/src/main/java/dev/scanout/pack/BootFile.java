package dev.scanout.pack;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.scanout.bus.Machine;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.pack.dreamcast.DreamcastPacker;
import dev.scanout.pack.n3ds.N3dsPacker;
import dev.scanout.pack.script.Step;
import dev.scanout.pack.script.Steps;
import dev.scanout.runner.dreamcast.Scrambler;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import org.jspecify.annotations.Nullable;

/**
 * A small player and a trace, as a file that a Dreamcast or a 3DS boots. It plays at the mode's rate, loops, and leaves on
 * Start.
 *
 * <pre>{@code
 * BootFile.playing(recorder.trace()).write(Path.of("demo.elf"));
 * }</pre>
 */
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class BootFile {
    private final Map<String, Trace> traces;
    private final boolean verify;
    private final int frames;
    private final @Nullable String title;
    private final @Nullable Image icon;

    /** Plays a trace. */
    public static BootFile playing(Trace trace) {
        return playing("trace", trace);
    }

    /** Plays a trace, which messages call by that name. */
    public static BootFile playing(String name, Trace trace) {
        return new BootFile(Map.of(name, trace), false, Integer.MAX_VALUE, null, null);
    }

    /**
     * A hardware test: runs each trace, compares what its dumps read with the reference device's, and reports a line for
     * each on the screen and in the log, under the trace's name.
     */
    public static BootFile verifying(Map<String, Trace> traces) {
        checkArgument(!traces.isEmpty(), "there is no trace to verify");
        return new BootFile(ImmutableMap.copyOf(traces), true, Integer.MAX_VALUE, null, null);
    }

    /** The same, with no more than that many frames of a trace. */
    public BootFile withFrames(int count) {
        return new BootFile(traces, verify, Checks.range("frames", count, 1, Integer.MAX_VALUE), title, icon);
    }

    /** The same, under that title in a 3DS's launcher; by default it has the file's name. */
    public BootFile withTitle(String text) {
        return new BootFile(traces, verify, frames, text, icon);
    }

    /** The same, with that picture, scaled, as its icon in a 3DS's launcher; by default it has its first frame. */
    public BootFile withIcon(Image picture) {
        return new BootFile(traces, verify, frames, title, picture);
    }

    /**
     * Writes the file, whole or not at all. Its name picks the format: {@code .elf} or {@code .bin} for a Dreamcast, the
     * latter scrambled if it is {@code 1ST_READ.BIN}, and {@code .3dsx} for a 3DS.
     *
     * @throws IOException with the line, if the player cannot perform a statement; with the frames that would fit, if the
     *     trace does not
     */
    public void write(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String extension =
                (name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "").toLowerCase(Locale.ROOT);
        List<Steps> steps = new ArrayList<>();
        for (Map.Entry<String, Trace> trace : traces.entrySet()) {
            checkFormat(trace.getKey(), trace.getValue().machine(), file, extension);
            steps.add(Steps.of(trace.getKey(), trace.getValue(), frames));
            if (verify && steps.get(steps.size() - 1).all().stream().noneMatch(Step.Dump.class::isInstance)) {
                throw new IOException(trace.getKey() + ": has no dump statement, so there is nothing to verify");
            }
        }
        byte[] program =
                switch (extension) {
                    case "elf" -> DreamcastPacker.elf(steps, verify);
                    case "bin" -> DreamcastPacker.flat(steps, verify);
                    default ->
                        N3dsPacker.threeDsx(
                                steps,
                                verify,
                                title != null ? title : name.substring(0, name.lastIndexOf('.')),
                                icon != null ? icon : steps.get(0).firstPicture());
                };
        SafeFiles.write(file, name.equalsIgnoreCase("1ST_READ.BIN") ? Scrambler.scramble(program) : program);
    }

    private static void checkFormat(String trace, Machine machine, Path file, String extension) throws IOException {
        List<String> formats =
                switch (machine) {
                    case DREAMCAST -> List.of("elf", "bin");
                    case N3DS -> List.of("3dsx");
                    default ->
                        throw new IOException(trace + ": is for the " + machine.id() + ", a card that boots no file");
                };
        if (!formats.contains(extension)) {
            throw SafeFiles.failure(
                    file,
                    trace + " is for the " + machine.id() + ", so the name must end in ."
                            + String.join(" or .", formats));
        }
    }
}
