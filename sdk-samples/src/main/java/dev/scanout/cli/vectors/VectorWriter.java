package dev.scanout.cli.vectors;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import dev.scanout.testing.Program;
import dev.scanout.trace.ReplayListener;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;

/** Writes generated programs as cases: {@code NAME/NAME.trace}, its outputs in {@code expected}, and {@code case.json}. */
public final class VectorWriter implements AutoCloseable {
    private final Machine machine;
    private final long seed;
    private final Random random;
    private final RandomGenerator<Program> programs;
    private int written;

    public VectorWriter(Machine machine, long seed) {
        JqwikSession.start(Long.toString(seed));
        this.machine = machine;
        this.seed = seed;
        this.random = new Random(seed);
        this.programs = Program.arbitrary(machine).generator(1000);
    }

    /** Returns the trace's file. */
    public Path writeNext(Path parent) throws IOException {
        String name = String.format(Locale.ROOT, "%s-%d-%04d", machine.id(), seed, written++);
        Path folder = parent.resolve(name);
        Program program = programs.next(random).value();
        TraceRecorder recorder = new TraceRecorder(Device.create(machine));
        program.runOn(recorder);

        JsonArray checks = new JsonArray();
        ReplayListener files = ReplayListener.writingTo(folder.resolve("expected"));
        recorder.trace().replay(Device.create(machine), new ReplayListener() {
            @Override
            public void dump(String output, byte[] bytes) throws IOException {
                files.dump(output, bytes);
                checks.add(exactCheck(output));
            }

            @Override
            public void frame(String output, Image picture) throws IOException {
                files.frame(output, picture);
                checks.add(exactCheck(output));
            }
        });
        Path trace = folder.resolve(name + ".trace");
        recorder.trace().write(trace);

        JsonObject summary = new JsonObject();
        summary.addProperty("about", program.toString());
        summary.addProperty("oracle", "Scanout's reference device, which has not been checked against a console");
        summary.addProperty("evidence", "peer");
        summary.add("checks", checks);
        String json = new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(summary) + "\n";
        SafeFiles.write(folder.resolve("case.json"), json.getBytes(UTF_8));
        return trace;
    }

    private static JsonObject exactCheck(String file) {
        JsonObject check = new JsonObject();
        check.addProperty("file", file);
        return check;
    }

    @Override
    public void close() {
        JqwikSession.finish();
    }
}
