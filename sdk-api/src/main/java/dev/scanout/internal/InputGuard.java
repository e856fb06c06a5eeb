package dev.scanout.internal;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a command from writing over its own input. While a guard is open, on its thread and those that it starts,
 * every file that {@link SafeFiles#read} reads is an input, and a {@link PendingFile} refuses to replace one.
 */
public final class InputGuard implements AutoCloseable {
    private static final ThreadLocal<InputGuard> OPEN = new InheritableThreadLocal<>();

    private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
    private final Set<Path> outputs = ConcurrentHashMap.newKeySet();

    private InputGuard() {}

    public static InputGuard open() {
        InputGuard guard = new InputGuard();
        OPEN.set(guard);
        return guard;
    }

    /** Notes an input, unless the command made it. Needed only for a file that is read later, or in another way. */
    public static void protect(Path file) {
        InputGuard guard = OPEN.get();
        if (guard != null) {
            identity(file).filter(real -> !guard.outputs.contains(real)).ifPresent(guard.inputs::add);
        }
    }

    /** Refuses an input as an output. A command with several outputs asks about each before it writes the first. */
    public static void checkOutput(Path file) throws FileSystemException {
        if (isInput(file)) {
            throw SafeFiles.failure(file, "is an input of this command, so it cannot be an output too");
        }
    }

    public static boolean isInput(Path file) {
        InputGuard guard = OPEN.get();
        return guard != null && identity(file).filter(guard.inputs::contains).isPresent();
    }

    static void written(Path file) {
        InputGuard guard = OPEN.get();
        if (guard != null) {
            identity(file).ifPresent(guard.outputs::add);
        }
    }

    /** None for a file that is not there. A missing folder before {@code ..} would be made, so it hides nothing. */
    private static Optional<Path> identity(Path file) {
        Path absolute = file.toAbsolutePath();
        Path real = absolute.getRoot();
        try {
            for (Path name : absolute) {
                real = Files.exists(real.resolve(name))
                        ? real.resolve(name).toRealPath()
                        : real.resolve(name).normalize();
            }
        } catch (IOException unreachable) {
            return Optional.empty();
        }
        return Optional.of(real).filter(Files::exists);
    }

    @Override
    public void close() {
        inputs.clear();
        OPEN.remove();
    }
}
