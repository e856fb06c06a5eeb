package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.nv1.DisplayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecodeCommandTest {
    private static final byte[] TA = LittleEndian.toBytes(
            0x80000002,
            0xE0000000,
            0x20800000,
            0,
            0,
            0,
            0,
            0,
            0xF0000000,
            0x42C80000,
            0x3FC00000,
            0x3F800000,
            0,
            0,
            0xFF00FF00,
            0);
    private static final byte[] GX = LittleEndian.toBytes(0x01000102, 0x1F000000, 0, 0x1F002000, 0, 0, 0, 0x201);
    private static final byte[] COMMAND_LIST = LittleEndian.toBytes(2, 0x00010040, 0x12345678, 0x000F0010);

    @TempDir
    Path folder;

    private Scanout scanout;

    @BeforeEach
    void start() {
        scanout = new Scanout(folder);
    }

    @Test
    void aDumpIsListedWithNamesAndValues() throws IOException {
        Files.write(folder.resolve("list.bin"), TA);
        assertLinesMatch(
                List.of(
                        "\\+0x000000  polygon.*",
                        "    \\w+ .*OPAQUE.*  \\[0x80000002]",
                        ">> the other control words >>",
                        "\\+0x000020  vertex.*",
                        "    .*endOfStrip.*",
                        "    x=100.0 y=1.5 .*0xFF00FF00.*"),
                scanout.expect(0, "decode @list.bin").out());
    }

    @Test
    void anNv1ListIsRecognisedAndItsMethodsNamed() throws IOException {
        Files.write(
                folder.resolve("list.bin"),
                DisplayList.builder()
                        .fill(new Rect(1, 2, 3, 4), Color.RED)
                        .build()
                        .toBytes());
        assertLinesMatch(
                List.of(
                        ">> the object and its colour >>",
                        ".*rectangle method 0x404",
                        "    address=0x800404",
                        ".*width=3 height=4.*"),
                scanout.expect(0, "decode @list.bin").out());
    }

    @Test
    void theKindComesFromTheExtensionOrElseTheContent() {
        assertEquals(Optional.of(DumpKind.GX), DumpKind.detect(Path.of("a.GX.gz"), TA));
        assertDetected(DumpKind.TA, TA);
        assertDetected(DumpKind.GX, GX);
        assertDetected(DumpKind.CMDLIST, COMMAND_LIST);
        assertDetected(DumpKind.DMA, LittleEndian.toBytes(0x159, -1, 0x1401A, 0, 0x40280, 0x007, 0xC8));
        assertDetected(DumpKind.SHBIN, "DVLB".getBytes(StandardCharsets.US_ASCII));
        assertDetected(DumpKind.TRACE, "# mine\r\n SCANOUT-TRACE 1\r\n".getBytes(StandardCharsets.UTF_16));
    }

    private static void assertDetected(DumpKind kind, byte[] content) {
        assertEquals(Optional.of(kind), DumpKind.detect(Path.of("dump.bin"), content));
    }

    @Test
    void whatCannotBeToldIsNotGuessed() throws IOException {
        Files.write(folder.resolve("zero.bin"), new byte[32]);
        assertTrue(scanout.expect(2, "decode @zero.bin").err().get(0).contains("give --as and one of trace, ta,"));
        assertEquals(
                "+0x000000  end of list",
                scanout.expect(0, "decode --as TA @zero.bin").out().get(0));
    }

    @Test
    void aCutOffDumpIsListedToTheCutAndThenComesTheCause() throws IOException {
        Files.write(folder.resolve("whole.ta"), Arrays.copyOf(TA, 32));
        Files.write(folder.resolve("cut.ta"), Arrays.copyOf(TA, 50));
        Scanout.Run run = scanout.expect(1, "decode @cut.ta");
        assertEquals(scanout.expect(0, "decode @whole.ta").out(), run.out());
        assertLinesMatch(List.of("cut.ta: offset 0x20: the stream is cut off: .+"), run.err());
    }

    @Test
    void gzipIsReadAsFarAsItGoes() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(TA);
        }
        Files.write(folder.resolve("whole.gz"), zipped.toByteArray());
        Files.write(folder.resolve("cut.gz"), Arrays.copyOf(zipped.toByteArray(), zipped.size() - 4));
        assertEquals(
                new Scanout.Run(scanout.expect(0, "decode @whole.gz").out(), List.of("cut.gz: it is cut off")),
                scanout.expect(1, "decode @cut.gz"));
    }

    @Test
    void aTraceIsListedUpToItsHang() throws IOException {
        scanout.trace("a", "3ds", """
                write32 0x1EF00C08 0x00200040\t# a \u001B[31m comment
                gx 0x01000102 0x1F000000 0 0x1F002000 0 0 0 0x201
                wait p3d
                wait psc0
                """);
        Scanout.Run run = scanout.expect(1, "decode @a.trace");
        assertLinesMatch(
                List.of(
                        "     3  write32 0x1EF00C08 0x00200040 # a ?[31m comment",
                        "            PPF_OUTPUT_SIZE width=64 height=32",
                        "     4  gx 0x01000102 0x1F000000 0 0x1F002000 0 0 0 0x201",
                        "        MemoryFill",
                        ">> its words >>",
                        "     5  wait p3d"),
                run.out());
        assertTrue(run.err().get(run.err().size() - 1).startsWith("a.trace:5: "), run::toString);
    }
}
