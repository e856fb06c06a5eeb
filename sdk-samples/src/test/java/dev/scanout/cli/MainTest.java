package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.scanout.device.view.DeviceWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    private Scanout scanout;

    @BeforeEach
    void writeTraces() throws IOException {
        scanout = new Scanout(folder);
        scanout.trace("good", "3ds", Scanout.STRIPE);
        scanout.trace("wrong", "3ds", "write32 0");
        scanout.trace("hung", "3ds", "dump 0x18000000 4 before.bin\nwait ppf");
    }

    @Test
    void helpAndVersionSucceed() {
        assertTrue(scanout.expect(0, "--version").out().get(0).startsWith("scanout "));
        String help = String.join("\n", scanout.expect(0, "--help").out());
        for (String command : Main.commandLine().getSubcommands().keySet()) {
            assertTrue(help.contains("\n  " + command + " "), command);
            assertTrue(scanout.expect(0, command + " --help").out().get(0).startsWith("Usage: scanout " + command));
        }
    }

    @Test
    void wrongUsageIsStatus2WithTheCauseAndWhereToLook() {
        for (String line : List.of(
                "",
                "chek",
                "list extra",
                "run",
                "run no/such",
                "run 3ds/fade --frames 0",
                "replay @good.trace",
                "check",
                "check --loud @good.trace",
                "decode --as elf @good.trace",
                "inspect --from 0 @good.trace",
                "inspect @good.trace -o @good.trace",
                "view no/such",
                "bench --threads 0 @good.trace",
                "bench --seconds NaN @good.trace")) {
            Scanout.Run run = scanout.expect(2, line);
            assertEquals(List.of(), run.out());
            assertTrue(String.join("\n", run.err()).matches("(?s)scanout: .+\nSee 'scanout.* --help'."), line);
        }
    }

    @Test
    void aMissingOrWrongTraceIsStatus1AndOneLineForEveryTool() {
        for (String tool : List.of("replay --out @out", "check", "decode", "inspect -o @a.html", "view", "bench")) {
            assertEquals(
                    List.of("none.trace: no such file"),
                    scanout.expect(1, tool + " @none.trace").err());
            assertEquals(
                    List.of("wrong.trace:3: the value is missing"),
                    scanout.expect(1, tool + " @wrong.trace").err());
        }
        assertFalse(Files.exists(folder.resolve("a.html")));
    }

    @Test
    void aTraceThatFailsStopsNoOther() throws IOException {
        Scanout.Run run = scanout.expect(1, "replay --out @out @wrong.trace @hung.trace @good.trace");
        assertLinesMatch(List.of("wrong.trace:3: .+", ">> hazards >>", "hung.trace:4: (?!error).*ppf.+"), run.err());
        assertEquals(4, Files.size(folder.resolve("out/hung/before.bin")));
        assertEquals(8192, Files.size(folder.resolve("out/good/out.bin")));
    }

    @Test
    void aHazardDoesNotFailAReplay() throws IOException {
        scanout.trace("odd", "3ds", "write32 0x18000001 0");
        assertLinesMatch(
                List.of("odd.trace:3: error: bus-misaligned-access: .+"),
                scanout.expect(0, "replay --out @out @odd.trace").err());
    }

    @Test
    void twoTracesOfOneNameDoNotShareOutputs() throws IOException {
        Files.copy(
                folder.resolve("good.trace"),
                Files.createDirectory(folder.resolve("b")).resolve("good.trace"));
        assertLinesMatch(
                List.of(".+ would overwrite the outputs of good.trace; give it another --out"),
                scanout.expect(1, "replay --out @out @good.trace @b/good.trace").err());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void neitherALinkNorADottedNameLeadsOutputsOutside() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("good"), elsewhere);
        scanout.expect(1, "replay --out @out @good.trace");
        assertFalse(Files.exists(elsewhere.resolve("out.bin")));

        scanout.trace("..", "3ds", Scanout.STRIPE);
        scanout.expect(0, "replay --out @out @...trace");
        assertTrue(Files.exists(folder.resolve("out/...trace/out.bin")));
    }

    @Test
    void runWritesAnAnimationForEachView() throws IOException {
        List<String> files =
                scanout.expect(0, "run 3ds/screens --gif --frames 2 --out @out").out();
        assertLinesMatch(List.of("out.3ds-screens-top.gif", "out.3ds-screens-bottom.gif"), files);
        assertEquals(2, GifWriterTest.framesOf(folder.resolve(files.get(1))).size());
    }

    @Test
    void viewWithoutADisplayPointsToRun() {
        assumeFalse(DeviceWindow.hasDisplay());
        for (String what : List.of("3ds/fade", "@good.trace")) {
            assertLinesMatch(
                    List.of("scanout: there is no display .+'scanout run.+"),
                    scanout.expect(1, "view " + what).err());
        }
    }

    @Test
    void benchPrintsANameAndATimeAndLeavesOutputsOut() throws IOException {
        scanout.trace("dark", "3ds", "frame top never-set-up.png");
        assertLinesMatch(
                List.of("good \\d+\\.\\d{4}", "dark \\d+\\.\\d{4}"),
                scanout.expect(0, "bench --seconds 0 --threads 1 --cpu-time @good.trace @dark.trace")
                        .out());
    }
}
