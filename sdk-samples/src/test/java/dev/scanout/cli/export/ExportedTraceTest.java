package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.scanout.bus.Machine;
import dev.scanout.export.CProgram;
import dev.scanout.samples.Sample;
import dev.scanout.samples.SampleRun;
import dev.scanout.samples.Samples;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exported traces, through real compilers. */
class ExportedTraceTest {
    private static final String VOLATILE_PORT = """
            #define SCANOUT_READ32(a) (*(volatile uint32_t *)(uintptr_t)((a) + 0x40000000u))
            #define SCANOUT_WRITE32(a, v) (SCANOUT_READ32(a) = (v))
            #define SCANOUT_WRITE16 SCANOUT_WRITE32
            #define SCANOUT_WRITE8 SCANOUT_WRITE32
            #define SCANOUT_LOAD(a, w, n) call(a, w, n)
            #define SCANOUT_BURST(a, w, n) call(a, w, n)
            #define SCANOUT_FLUSH(a, n) call(a, 0, n)
            #define SCANOUT_INVALIDATE(a, n) call(a, 0, n)
            #define SCANOUT_GX(w) call(0, w, 32)
            #define SCANOUT_WAIT(e, next) call(e, 0, next)
            #include <stdint.h>
            void call(uint32_t, const uint32_t *, uint32_t);
            """;

    @TempDir
    Path folder;

    /** The first sample of each machine, and some that do more. */
    static Stream<String> samples() {
        Stream<String> first = Stream.of(Machine.values())
                .flatMap(machine -> Samples.all().stream()
                        .filter(sample -> sample.machine() == machine)
                        .limit(1))
                .map(Sample::name);
        return Stream.concat(first, Stream.of("dreamcast/sprites", "3ds/cube"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleInCDrawsWhatItDrewInJava(String name) throws IOException {
        SampleRun run = new SampleRun(Samples.find(name).orElseThrow(), true);
        for (int frame = 0; frame < 2; frame++) {
            run.nextFrame();
        }
        Trace trace = run.trace();
        List<String> expected = RecordingPort.outcome(trace);
        assertFalse(expected.isEmpty());
        String c = CProgram.of("test", trace).toString();
        assertEquals(expected, RecordingPort.outcome(RecordingPort.record(folder, trace.machine(), c)));
    }

    @ParameterizedTest
    @EnumSource
    void everyStatementOfEveryMachineCompilesWithTheDefaultMacros(Compiler compiler) throws IOException {
        for (Machine machine : Machine.values()) {
            String c = CProgram.of("int", everyStatement(machine)).toString();
            boolean builtIn = compiler == Compiler.SH4 && machine == Machine.DREAMCAST;
            compiler.compile(folder, (builtIn ? "" : VOLATILE_PORT) + c);
        }
    }

    @Test
    void anOutputsNameReachesThePortAsItWasWritten() throws IOException {
        String name = "a ??= %s é1 ';.bin";
        Trace trace = Trace.parse("scanout-trace 1\nmachine nv1\ndump 0 4 \"" + name + "\"", folder);
        String port =
                "#include <stdio.h>\n#define SCANOUT_WRITE32\n#define SCANOUT_DUMP(a, n, name) fputs(name, stdout)\n";
        assertEquals(
                name, Compiler.run(folder, port + CProgram.of("main", trace) + "int main(void) { main_run(); }\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "DREAMCAST, frame main a.png, wait vblank",
        "N3DS, frame top-right a.png;frame bottom b.png, wait vblank-top;wait vblank-bottom",
        "NV1, frame main a.png, wait vblank",
        "PERMEDIA2, frame main a.png, wait vblank",
        "PERMEDIA2, dump 0x2000 8 a;dump 0x1000000 8 b, poll 0x2000 0 0;poll 0x2004 0 0"
    })
    void byDefaultAFrameWaitsForABlankAndADumpDrainsRegisters(Machine machine, String given, String same)
            throws IOException {
        assertEquals(doneByDefault(machine, same), doneByDefault(machine, given));
    }

    private String doneByDefault(Machine machine, String statements) throws IOException {
        Trace trace =
                Trace.parse("scanout-trace 1\nmachine " + machine.id() + "\n" + statements.replace(';', '\n'), folder);
        return RecordingPort.run(
                folder, machine, "#undef SCANOUT_FRAME\n#undef SCANOUT_DUMP\n" + CProgram.of("test", trace));
    }

    private Trace everyStatement(Machine machine) throws IOException {
        Files.write(folder.resolve("data.bin"), new byte[] {1, 2, 3, 4, 5, 6, 7});
        StringBuilder text = new StringBuilder("scanout-trace 1\nmachine " + machine.id() + "\n");
        text.append("""
                write8 0x25000001 1
                write16 0x25000002 2
                write32 0x28 0x10000000
                load 0x25000001 data.bin
                port 0x25000000 1 2
                port 0x10000000 1 2 3 4 5 6 7 8
                poll 0x5F8000 1 1
                dump 0x2000 8 registers.bin
                dump 0x25000000 4 memory.bin
                """);
        text.append(machine == Machine.N3DS ? "gx 1 2 3 4 5 6 7 8\n" : "");
        machine.events()
                .forEach(event -> text.append("wait ").append(event.id()).append('\n'));
        machine.screens().forEach(screen -> text.append("frame %1$s %1$s.png\n".formatted(screen.id())));
        return Trace.parse(text.toString(), folder);
    }
}
