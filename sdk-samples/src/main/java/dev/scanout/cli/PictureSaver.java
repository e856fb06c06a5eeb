package dev.scanout.cli;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.scanout.image.Image;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Encodes and writes pictures on a second thread, in order, while the next frames are drawn. */
final class PictureSaver implements Closeable {
    private static final int MAX_WAITING = 6;

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Deque<Future<Path>> waiting = new ArrayDeque<>();
    private final Consumer<Path> onSaved;

    /** The listener hears of each file on the caller's thread. */
    PictureSaver(Consumer<Path> onSaved) {
        this.onSaved = onSaved;
    }

    void save(Image picture, Path file) throws IOException {
        drainTo(MAX_WAITING - 1);
        waiting.add(thread.submit(() -> {
            picture.writePng(file);
            return file;
        }));
    }

    @Override
    public void close() throws IOException {
        try {
            drainTo(0);
        } finally {
            // After a failure, a file that is being written is still finished or removed.
            waiting.forEach(task -> task.cancel(false));
            thread.shutdown();
            Uninterruptibles.awaitTerminationUninterruptibly(thread);
        }
    }

    private void drainTo(int count) throws IOException {
        while (waiting.size() > count) {
            try {
                onSaved.accept(Uninterruptibles.getUninterruptibly(waiting.remove()));
            } catch (ExecutionException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                waiting.forEach(task -> task.cancel(false));
                waiting.clear();
                Throwables.throwIfInstanceOf(cause, IOException.class);
                Throwables.throwIfUnchecked(cause);
                throw new IllegalStateException(e);
            }
        }
    }
}
