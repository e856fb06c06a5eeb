package dev.scanout.runner;

import dev.scanout.dreamcast.Cable;
import java.nio.file.Path;
import java.util.function.Consumer;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** How the console is set up when a program starts. */
@Value
@lombok.Builder(toBuilder = true)
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class RunOptions {
    /** No files, a VGA cable, the 3D slider down, and no trace. */
    public static final RunOptions DEFAULT = builder().build();

    /**
     * The only folder that the program can read: a Dreamcast's {@code /cd} and {@code /pc}, or a 3DS's SD card. A plain
     * ISO file serves as {@code /cd}.
     */
    @Nullable
    Path files;

    /** The Dreamcast's video cable. */
    @lombok.Builder.Default
    Cable cable = Cable.VGA;

    /** The 3DS's 3D slider, from 0 for off to 1. */
    float slider;

    /** Whether to record for {@link Runner#trace}. */
    boolean trace;

    /**
     * Whether the program starts on a used console: noise in the memory that it does not load, and a 3DS's linear heap
     * at another address. A program that counts on zeros, as emulators give them, then shows it.
     */
    boolean dirty;

    /** Is given each line of the log as it is written, free of control codes. */
    @lombok.Builder.Default
    Consumer<String> logListener = line -> {};
}
