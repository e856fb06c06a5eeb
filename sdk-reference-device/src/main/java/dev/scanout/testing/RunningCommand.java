package dev.scanout.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A user's program that answers value after value. Each exchange is on a thread of its own, as a pipe can block. */
final class RunningCommand<T> implements Encoder.Running<T> {
    private final OutsideCommand command;
    private @Nullable Session session;

    private record Session(Process process, Path errors) {}

    RunningCommand(OutsideCommand command) {
        this.command = command;
    }

    @Override
    public byte[] encode(T value) throws IOException {
        Session current = session != null ? session : start();
        try {
            return parse(answer(current, Contract.describe(value) + "\n"));
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    @Override
    public void close() {
        Session ended = session;
        session = null;
        if (ended != null) {
            OutsideCommand.kill(ended.process);
            ended.process.onExit().join();
            try {
                Files.deleteIfExists(ended.errors);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Session start() throws IOException {
        Path errors = Files.createTempFile("scanout-encoder", ".err");
        try {
            session = new Session(command.start(Redirect.PIPE, Redirect.PIPE, errors), errors);
            return session;
        } catch (IOException e) {
            Files.delete(errors);
            throw e;
        }
    }

    private String answer(Session current, String request) throws IOException {
        FutureTask<String> exchange = new FutureTask<>(() -> exchange(current, request));
        Thread thread = new Thread(exchange, "scanout-encoder");
        thread.setDaemon(true);
        thread.start();
        long deadline = System.nanoTime() + command.limit().toNanos();
        while (Files.size(current.errors) <= OutsideCommand.MAX_OUTPUT) {
            try {
                return exchange.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (System.nanoTime() - deadline > 0) {
                    throw new OutsideCommand.Unusable(name() + " did not answer within "
                            + command.limit().toMillis() + " ms; it must end its line and flush it");
                }
            } catch (ExecutionException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted while " + name() + " ran");
            }
        }
        throw command.wroteTooMuch();
    }

    private String exchange(Session current, String request) throws IOException, InterruptedException {
        Optional<String> line = send(current.process, request) ? readLine(current.process) : Optional.empty();
        if (line.isEmpty()) {
            throw command.exited(current.process.waitFor(), current.errors);
        }
        return line.get();
    }

    /** False if the program no longer reads. */
    private static boolean send(Process process, String request) {
        try {
            process.getOutputStream().write(request.getBytes(UTF_8));
            process.getOutputStream().flush();
            return true;
        } catch (IOException brokenPipe) {
            return false;
        }
    }

    private Optional<String> readLine(Process process) throws IOException {
        InputStream in = process.getInputStream();
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return Optional.empty();
            }
            if (line.length() == OutsideCommand.MAX_OUTPUT) {
                throw command.wroteTooMuch();
            }
            line.append((char) next);
        }
        return Optional.of(line.toString().strip());
    }

    private byte[] parse(String line) throws IOException {
        try {
            return HexFormat.of().parseHex(line);
        } catch (IllegalArgumentException e) {
            throw new IOException(name() + " answered " + Names.quote(line) + ", not bytes in hexadecimal", e);
        }
    }

    private String name() {
        return command.arguments().get(0);
    }
}
