package dev.scanout.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.scanout.bus.Screen;
import dev.scanout.cli.replay.ForwardingBus;
import dev.scanout.device.Device;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.Gx;
import dev.scanout.testing.Contract;
import dev.scanout.testing.Contracts;
import dev.scanout.testing.Encoder;
import dev.scanout.trace.Trace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A whole C program, built in the folder where its page's Java wrote the headers. Its first comment says what it must do:
 * draw a picture that the Java saved, or pass a contract. The libraries' stand-ins are in {@code src/test/c}.
 */
record CExample(String source, Path folder) {
    private static final Pattern CLAIM = Pattern.compile("/\\*.*?(?:(\\w+\\.png)|Contracts\\.(\\w+)\\(\\)).*\\*/");

    /** The status of a stand-in that cannot have memory at the console's addresses, as on macOS. */
    private static final int NO_ROOM = 77;

    void check() throws IOException, InterruptedException, ReflectiveOperationException {
        Matcher claim = CLAIM.matcher(source);
        assertTrue(claim.lookingAt(), "a C block opens with a comment that names its picture or contract:\n" + source);
        if (claim.group(1) == null) {
            passes((Contract<?>) Contracts.class.getMethod(claim.group(2)).invoke(null));
        } else {
            Image drawn = source.contains("<kos.h>") ? onDreamcast() : on3ds();
            assertEquals(Image.read(folder.resolve(claim.group(1))), drawn, source);
        }
    }

    /** Skips the test without a compiler. */
    String compile(String... options) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(place -> new File(place, "gcc").canExecute()),
                "gcc is not installed");
        Files.writeString(folder.resolve("example.c"), source);
        List<String> command = new ArrayList<>(List.of("gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic"));
        command.addAll(List.of("-D_DEFAULT_SOURCE", "-DNO_ROOM=" + NO_ROOM, "-oexample", "example.c"));
        command.add("-I" + Path.of("src", "test", "c").toAbsolutePath());
        command.addAll(List.of(options));
        execute(command);
        return folder.resolve("example").toString();
    }

    private <T> void passes(Contract<T> contract) throws IOException, InterruptedException {
        String program = compile();
        contract.withTries(3).checkBytes(Encoder.command(program));
        try (Encoder.Running<T> running = Encoder.running(program)) {
            contract.checkBytes(running);
        }
    }

    /** Scanout's driver does the chores that KallistiOS would. */
    private Image onDreamcast() throws IOException, InterruptedException {
        Device console = new DreamcastDevice();
        PowerVr pvr = PowerVr.open(console, VideoMode.VGA_640X480);
        run(compile()).replay(new ForwardingBus(console) {
            @Override
            public void stream(int address, byte[] scene) {
                pvr.present(DisplayList.fromBytes(scene));
            }
        });
        return shown(console, Screen.MAIN);
    }

    private Image on3ds() throws IOException, InterruptedException {
        Device console = new N3dsDevice();
        Display top = Gx.open(console).top();
        int framebuffer = top.backBuffer().address().value();
        top.swap();
        run(compile("-DFRAMEBUFFER=" + Names.hex(framebuffer))).replay(console);
        return shown(console, Screen.TOP);
    }

    private static Image shown(Device console, Screen screen) {
        Image picture = console.frame(screen);
        assertEquals(List.of(), console.hazards());
        return picture;
    }

    private Trace run(String program) throws IOException, InterruptedException {
        return Trace.parse(execute(List.of(program)), folder);
    }

    private String execute(List<String> command) throws IOException, InterruptedException {
        Path log = folder.resolve("output.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(1, TimeUnit.MINUTES);
        process.destroyForcibly();
        assumeTrue(!ended || process.exitValue() != NO_ROOM, "the console's addresses are not free here");
        assertTrue(ended && process.exitValue() == 0, command + " fails:\n" + Files.readString(log) + source);
        return Files.readString(log);
    }
}
