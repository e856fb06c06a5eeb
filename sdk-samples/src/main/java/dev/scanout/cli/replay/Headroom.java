package dev.scanout.cli.replay;

import dev.scanout.internal.SafeFiles;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;

/** Refuses a trace that leaves Java too little memory before the work on it starts, not minutes in. */
public final class Headroom {
    /** What the largest page or C file takes to make. */
    private static final long WORKING_BYTES = 128L << 20;

    /** A trace within its limits takes less than this, with the work. */
    private static final String ENOUGH = "-Xmx512m";

    private Headroom() {}

    public static Trace read(Path file) throws IOException {
        try {
            return Trace.read(file);
        } catch (OutOfMemoryError e) {
            throw tooLarge(file);
        }
    }

    /** Call it with the trace in memory. In a small heap it asks for half, which a small trace leaves. */
    public static void check(Path file) throws IOException {
        long wanted = Math.min(WORKING_BYTES, Runtime.getRuntime().maxMemory() / 2);
        if (free() < wanted) {
            System.gc();
        }
        if (free() < wanted) {
            throw tooLarge(file);
        }
    }

    private static long free() {
        Runtime java = Runtime.getRuntime();
        return java.maxMemory() - java.totalMemory() + java.freeMemory();
    }

    private static IOException tooLarge(Path file) {
        return SafeFiles.failure(
                file,
                "is too large to work on in the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB that Java has; give it " + ENOUGH + ", or record fewer frames");
    }
}
