package dev.scanout.export;

import static dev.scanout.Refusals.assertRefusedWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CProgramTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nv1       | write8 0x11 1           | WRITE8(0x11, 0x1)
            nv1       | write16 0x12 2          | WRITE16(0x12, 0x2)
            nv1       | write32 0x28 3          | WRITE32(0x28, 0x3)
            nv1       | port 0x28 1 2           | STREAM(0x28, t_data_0, 8)
            nv1       | poll 4 6 2              | POLL(0x4, 0x6, 0x2)
            nv1       | wait idle               | POLL(0x3220, 0x10, 0x10) POLL(0x4006B0, 0xFFFFFFFF, 0x0)
            nv1       | wait vblank             | POLL(0x600200, 0x1, 0x0) POLL(0x600200, 0x1, 0x1)
            permedia2 | wait idle               | POLL(0x30, 0xFFFF, 0x0) POLL(0x18, 0x100, 0x100) POLL(0x68, 0x80000000, 0x0)
            permedia2 | wait vblank             | WRITE32(0x10, 0x10) POLL(0x10, 0x10, 0x10) WRITE32(0x10, 0x10)
            permedia2 | port 0x28 0x10000000    | WRITE32(0x28, SCANOUT_DMA_ADDRESS(0x10000000))
            permedia2 | write32 0x30 1          | WRITE32(0x30, 0x1)
            3ds       | write32 0x1EF00010 1    | WRITE32(0x10400010, 0x1)
            3ds       | write32 0x1F000000 1    | WRITE32(0x18000000, 0x1)
            3ds       | write8 0x1B000000 1     | WRITE8(0x27000000, 0x1) FLUSH(0x27000000, 1)
            3ds       | port 0x30000000 1 2     | STREAM(0x20000000, t_data_0, 8) FLUSH(0x20000000, 4)
            3ds       | dump 0x14000000 6 a     | INVALIDATE(0x20000000, 6) DUMP(0x20000000, 6, "a")
            3ds       | gx 1 2 3 4 5 6 7 8      | GX(t_data_0)
            3ds       | wait p3d                | WAIT(5 /* p3d */, 0)
            3ds       | wait vblank-top         | WAIT(2 /* vblank-top */, 1)
            3ds       | wait vblank-bottom      | WAIT(3 /* vblank-bottom */, 1)
            3ds       | frame bottom b.png      | FRAME(2, "b.png")
            """)
    void aStatementBecomesWhatTheRealChipNeeds(String machine, String statement, String calls) throws IOException {
        assertEquals(calls, calls(machine, statement));
    }

    @ParameterizedTest
    @CsvSource({
        "render-done, 4, 7",
        "yuv-done, 40, 40",
        "opaque-done, 80, 80",
        "opaque-modifier-done, 100, 100",
        "translucent-done, 200, 200",
        "translucent-modifier-done, 400, 400",
        "punch-through-done, 200000, 200000"
    })
    void aDreamcastWaitClearsItsEvent(String event, String awaited, String cleared) throws IOException {
        assertEquals(
                "POLL(0xA05F6900, 0x%1$s, 0x%1$s) WRITE32(0xA05F6900, 0x%2$s)".formatted(awaited, cleared),
                dreamcast("wait " + event));
    }

    @Test
    void aDreamcastBlankIsAlwaysTheNextOne() throws IOException {
        assertEquals(
                "WRITE32(0xA05F6900, 0x8) POLL(0xA05F6900, 0x8, 0x8) WRITE32(0xA05F6900, 0x8)",
                dreamcast("wait vblank"));
    }

    @Test
    void theTileAcceleratorGetsWholeBurstsAndAllElseIsUncached() throws IOException {
        String trace =
                "write32 0xB0000000 1 2 3\nport 0x05F8000 9\nport 0x12000040 4 5 6 7 8 9\nport 0x10000000 0 0 0 0 0 0 0";
        assertEquals(
                "STREAM(0xA05F8000, t_data_0, 4) BURST(0x10000000, t_data_1, 32) BURST(0x10000000, t_data_2, 32)",
                dreamcast(trace));
        assertTrue(c("dreamcast", trace).contains("t_data_2[8] = {\n    0x00000009,\n}"));
        assertEquals("BURST(0x10800000, t_data_0, 32)", dreamcast("port 0x10800000 1 2 3 4 5 6 7 8"));
    }

    @Test
    void burstsToVideoMemoryRunOnAMegabyteAtATime() throws IOException {
        Files.write(folder.resolve("big"), new byte[(1 << 20) + 36]);
        assertEquals(
                "BURST(0x11000020, t_data_0, 1048576) BURST(0x11100020, t_data_1, 32) BURST(0x11100040, t_data_1, 32)",
                dreamcast("load 0x11000020 big\nwrite32 0x11100044 0 0 0 0 0 0 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            write8 0x10000000 1                      | trace:3: the store queues send only whole words
            port 0x11000000 1                        | trace:3: the store queues cannot stream to one word of video memory
            write32 0x11000004 1                     | trace:3: the address of a burst is
            write32 0x05000002 1                     | trace:3: the address is
            port 0x10000000 1;port 0x10800000 1      | trace:4: the burst before this has only 4 of its 32 bytes
            """)
    void whatAProcessorCannotDoIsRefusedWithItsLine(String statements, String message) {
        String actual =
                String.valueOf(assertThrows(TraceException.class, () -> dreamcast(statements.replace(';', '\n')))
                        .getMessage());
        assertTrue(actual.startsWith(message), actual);
    }

    @Test
    void equalBlocksAndLongRunsOfZerosShareTheirData() throws IOException {
        byte[] bytes = new byte[32768 + 1];
        Files.write(folder.resolve("zeros"), bytes);
        Files.write(folder.resolve("empty"), new byte[0]);
        Arrays.fill(bytes, (byte) 1);
        Files.write(folder.resolve("ones"), bytes);
        assertEquals(
                "LOAD(0xA5000000, t_data_0, 16384) LOAD(0xA5004000, t_data_0, 16384) LOAD(0xA5008000, t_data_0, 1)",
                dreamcast("load 0x05000000 zeros"));
        assertEquals(
                "LOAD(0x20000000, t_data_0, 32769) FLUSH(0x20000000, 32769) LOAD(0x18000000, t_data_0, 32769)",
                calls(
                        "3ds",
                        "load 0x20000000 ones\nload 0x20000000 empty\nstream 0x10400000 empty\nload 0x18000000 ones"));
    }

    @Test
    void aLongTraceIsCutIntoPartsThatRunInOrder() throws IOException {
        CProgram program = CProgram.of("t", trace("nv1", "write32 0 1\n".repeat(251)));
        program.write(folder.resolve("t.c"));
        assertTrue(Files.readString(folder.resolve("t.c")).endsWith("""
                static void t_part_1(void)
                {
                    SCANOUT_WRITE32(0x00000000u, 0x00000001u); /* line 253 */
                }

                void t_run(void);

                void t_run(void)
                {
                    t_part_0();
                    t_part_1();
                }
                """));
    }

    @Test
    void eachMachineDescribesItsOwnPort() throws IOException {
        assertTrue(c("dreamcast", "").contains("pref @%0"));
        assertTrue(c("3ds", "").contains("SCANOUT_GX(words)"));
        assertTrue(c("nv1", "").contains("32 MiB window"));
        assertTrue(c("permedia2", "").contains("#define SCANOUT_DMA_ADDRESS(address) (address)"));
    }

    @Test
    void tooMuchDataIsRefused() throws IOException {
        byte[] bytes = new byte[22 << 20];
        bytes[0] = 1;
        Files.write(folder.resolve("big"), bytes);
        assertEquals(
                "trace:3: the C would be over the limit of 64 MiB",
                assertThrows(TraceException.class, () -> c("nv1", "load 0 big")).getMessage());
    }

    @Test
    void textStaysText() {
        assertEquals("\" ~\\042\\134\\077\\077/\\052/\\012\\177\\303\\2511\"", CText.literal(" ~\"\\??/*/\n\177é1"));
        assertRefusedWith("the program's name is 'a-b'", () -> CProgram.of("a-b", trace("nv1", "")));
    }

    private Trace trace(String machine, String statements) throws TraceException {
        return Trace.parse("scanout-trace 1\nmachine " + machine + "\n" + statements, folder);
    }

    private String c(String machine, String statements) throws IOException {
        return CProgram.of("t", trace(machine, statements)).toString();
    }

    /** The calls after the one that clears the events left from before. */
    private String dreamcast(String statements) throws IOException {
        String first = "WRITE32(0xA05F6900, 0xFFFFFFFF) ";
        String calls = calls("dreamcast", statements);
        assertTrue(calls.startsWith(first), calls);
        return calls.substring(first.length());
    }

    /** The function's calls on one line, with their numbers shortened. */
    private String calls(String machine, String statements) throws IOException {
        List<String> calls = c(machine, statements)
                .lines()
                .dropWhile(line -> !line.equals("static void t_part_0(void)"))
                .filter(line -> line.startsWith("    SCANOUT_"))
                .map(line -> line.substring("    SCANOUT_".length(), line.indexOf(';')))
                .toList();
        return String.join(" ", calls).replaceAll("0x0*(\\p{XDigit})", "0x$1").replaceAll("(\\p{XDigit})u\\b", "$1");
    }
}
