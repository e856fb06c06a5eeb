package dev.scanout.trace;

import static dev.scanout.trace.TraceFixtures.HEADER;
import static dev.scanout.trace.TraceFixtures.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceErrorsTest {
    @TempDir
    Path folder;

    @Test
    void anErrorNamesTheFileTheLineAndTheCause() throws IOException {
        Path file = Files.writeString(folder.resolve("a.trace"), HEADER + "\n# note\nwrite32 0\n");
        assertEquals(
                file + ":5: the value is missing",
                assertThrows(TraceException.class, () -> Trace.read(file)).getMessage());
    }

    @Test
    void wrongHeaders() {
        assertEquals("trace:1: not a trace: it must begin with 'scanout-trace 1'", message(""));
        assertEquals("trace:2: not a trace: it must begin with 'scanout-trace 1'", message("\nmachine nv1"));
        assertEquals(
                "trace:1: the trace has format version 2, but this Scanout reads version 1",
                message("scanout-trace 2"));
        assertEquals(
                "trace:2: the second statement must be 'machine' and one of dreamcast, 3ds, nv1, permedia2",
                message("scanout-trace 1\nwait vblank"));
        assertEquals(
                "trace:2: unknown machine 'saturn'; expected one of dreamcast, 3ds, nv1, permedia2",
                message("scanout-trace 1\nmachine saturn"));
        String stray = "trace:%d: unexpected 'x' at the end of the statement; a name with spaces goes in double quotes";
        assertEquals(stray.formatted(1), message("scanout-trace 1 x"));
        assertEquals(stray.formatted(2), message("scanout-trace 1\nmachine nv1 x"));
    }

    @Test
    void wrongNumbers() {
        for (String number : List.of("-1", "0x", "1.5", "12ab", "0x1G", "١", "+1", "1,")) {
            assertEquals(
                    "3: the value '" + number + "' is not an unsigned decimal or 0x hex number",
                    refusal(folder, "write32 0 " + number));
        }
        assertEquals("3: the value '' is not an unsigned decimal or 0x hex number", refusal(folder, "port 0 \"\""));
        assertEquals("3: the value '256' does not fit in 8 bits", refusal(folder, "write8 0 255 256"));
        assertEquals("3: the value '0x10000' does not fit in 16 bits", refusal(folder, "write16 0 0x10000"));
        assertEquals("3: the address '4294967296' does not fit in 32 bits", refusal(folder, "port 4294967296 0"));
        assertEquals(
                "3: the mask '18446744073709551617' does not fit in 32 bits",
                refusal(folder, "poll 0 18446744073709551617 0"));
    }

    @Test
    void wrongStatements() {
        assertEquals(
                "3: unknown statement 'wr?te'; expected one of write8, write16, write32, port, load, stream, gx, wait,"
                        + " poll, dump, frame",
                refusal(folder, "wr\u001Bte 0 0"));
        assertEquals("3: unknown screen 'top'; expected one of main", refusal(folder, "frame top a.png"));
        assertEquals("3: gx is for machine 3ds, not dreamcast", refusal(folder, "gx 0 0 0 0 0 0 0 0"));
        assertEquals("3: the quote that opens the file name is never closed", refusal(folder, "load 0 \"a b"));
        assertEquals("3: the file name is missing", refusal(folder, "dump 0 4 # a.bin"));
        for (String statement : List.of("load 0 my file", "frame main my file")) {
            assertEquals(
                    "3: unexpected 'file' at the end of the statement; a name with spaces goes in double quotes",
                    refusal(folder, statement));
        }
        assertEquals("trace:3: gx takes 8 words, not 7", message("scanout-trace 1\nmachine 3ds\ngx 1 2 3 4 5 6 7"));
        assertEquals(
                "trace:3: unknown event 'p3d'; expected one of idle, vblank",
                message("scanout-trace 1\nmachine nv1\nwait p3d"));
    }

    @Test
    void wrongFiles() throws IOException {
        Files.write(folder.resolve("odd.bin"), new byte[6]);
        Files.write(folder.resolve("plain.GZ"), new byte[32]);
        Files.createDirectory(folder.resolve("sub"));
        assertEquals("3: cannot read 'none.bin': no such file", refusal(folder, "load 0 none.bin"));
        assertEquals("3: cannot read 'sub': is a folder, not a file", refusal(folder, "load 0 sub"));
        assertEquals(
                "3: 'odd.bin' is 6 bytes, but a stream takes whole 32-bit words", refusal(folder, "stream 0 odd.bin"));
        assertEquals(
                "3: cannot read 'plain.GZ': it is damaged or not gzip (Not in GZIP format)",
                refusal(folder, "load 0 plain.GZ"));
    }

    @Test
    void aWaitThatCanNeverEndStopsTheReplayAtItsLine() throws IOException {
        Trace trace = Trace.parse(HEADER + "wait vblank\nwait yuv-done\nwait vblank", folder);
        LoggingBus bus = new LoggingBus(Machine.DREAMCAST);

        TraceException hang = assertThrows(TraceException.class, () -> trace.replay(bus));

        assertEquals("trace:4: yuv-done can never come", hang.getMessage());
        assertInstanceOf(HangException.class, hang.getCause());
        assertEquals(List.of("await vblank", "await yuv-done"), bus.calls);
        assertEquals(List.of(3, 4, 0), bus.lines);
    }

    @Test
    void aBusToAnotherMachineIsRefused() throws IOException {
        Trace trace = Trace.parse(HEADER, folder);
        assertEquals(
                "the bus leads to machine nv1, but dreamcast is needed",
                assertThrows(IllegalArgumentException.class, () -> trace.replay(new LoggingBus(Machine.NV1)))
                        .getMessage());
    }

    private String message(String text) {
        return assertThrows(TraceException.class, () -> Trace.parse(text, folder))
                .getMessage();
    }
}
