package dev.scanout.runner;

import static dev.scanout.runner.Sh4Programs.results;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DreamcastFilesTest {
    /** Reads 64 sectors from the start of the disc. */
    private static final String READ_DISC = """
            mov #16,r4; mov.l =request,r5; mov #0,r6; mov.l =0x8C0000BC,r8; mov.l @r8,r8; jsr @r8; mov #0,r7
            mov r0,r4; mov.l =result+4,r5; jsr @r8; mov #1,r7; mov.l =result,r1; bra idle; mov.l r0,@r1
            .balign 4; request: .long 150,64,0x8C100000,0
            """;

    @TempDir
    Path folder;

    private Path files;

    @BeforeEach
    void makeFiles() throws IOException {
        files = folder.resolve("files");
        Files.writeString(Files.createDirectories(files.resolve("data")).resolve("Level one.txt"), "open");
        Files.writeString(folder.resolve("secret"), "shut");
        Files.createSymbolicLink(files.resolve("out"), folder);
        Files.createSymbolicLink(files.resolve("leak"), folder.resolve("secret"));
        Files.createSymbolicLink(files.resolve("data/loop"), files);
        Files.createSymbolicLink(files.resolve("near"), files.resolve("data/Level one.txt"));
    }

    private Runner run(String source, Path given) throws IOException {
        return new Sh4Programs(folder)
                .load(source, RunOptions.builder().files(given).build())
                .step(1);
    }

    /** Opens a file, and reads or writes the first four bytes of the result. */
    private Runner access(String path, int flags, int call) throws IOException {
        return run("""
                mov #2,r4; mov.l =path,r5; mov.l =%d,r6; bsr dcload; nop
                mov r0,r5; mov #%d,r4; mov.l =result,r6; bsr dcload; mov #4,r7; bra idle; nop; path: .asciz "%s"
                """.formatted(flags, call, path), files);
    }

    @ParameterizedTest
    @CsvSource({
        "/data/level ONE.txt,open",
        "/../data/./../near,open",
        "/../secret,",
        "/out/secret,",
        "/leak,",
        "..\\secret,"
    })
    void aProgramReadsOnlyBelowItsFolder(String path, String content) throws IOException {
        Runner runner = access(path, 0, 0);
        assertEquals(content == null ? "\0\0\0\0" : content, new String(runner.read("result"), 0, 4, US_ASCII));
    }

    @Test
    void writesStayInMemoryUntilTheyAreSaved() throws IOException {
        Runner runner = access("/data/Level one.txt", 0x209, 1);
        assertEquals("open", Files.readString(files.resolve("data/Level one.txt")));
        Path saved = folder.resolve("saved/data/Level one.txt");
        assertEquals(List.of(saved), runner.saveFiles(folder.resolve("saved")));
        assertEquals("open\0\0\0\0", Files.readString(saved));
    }

    @Test
    void savingFollowsNoLinkOutOfItsFolder() throws IOException {
        Runner runner = access("/leak", 0x601, 1);
        assertThrows(IOException.class, () -> runner.saveFiles(files));
        assertEquals("shut", Files.readString(folder.resolve("secret")));
    }

    @Test
    void aFolderIsAnIsoImageAndThatImageServesToo() throws Exception {
        Runner runner = run(READ_DISC, files);
        assertEquals(2, results(runner)[0]);
        byte[] disc = runner.read(0x8C100000, 64 * 2048);
        assertFalse(new String(disc, US_ASCII).contains("shut"));
        Path image = Files.write(folder.resolve("disc.iso"), disc);
        assertArrayEquals(disc, run(READ_DISC, image).read(0x8C100000, disc.length));
        byte[] extracted = OutsideTool.output("isoinfo", "-i", image.toString(), "-x", "/data/Level one.txt;1");
        assertEquals("open", new String(extracted, US_ASCII));
    }

    @Test
    void aStreamGivesTheDiscInPiecesAndRaisesItsInterrupt() throws IOException {
        Runner runner = run("""
                mov #28,r4; mov.l =request,r5; mov.l =0x8C0000C0,r8; mov.l @r8,r8; jsr @r8; mov #0,r7
                mov.l =request+8,r5; jsr @r8; mov #6,r7
                busy: mov.l =result+32,r5; jsr @r8; mov #7,r7; tst r0,r0; bf busy
                mov.l =0xA05F6900,r0; mov.l @r0,r0; bra idle; mov.l r0,@(4,r5)
                .balign 4; request: .long 166,1,result,32
                """, files);
        assertEquals("CD001", new String(runner.read("result"), 1, 5, US_ASCII));
        assertEquals(2048 - 32, results(runner)[8]);
        assertEquals(1 << 14, results(runner)[9] & 1 << 14, "the transfer counts as running until its interrupt");
    }

    @Test
    void withNoFilesTheDriveIsEmpty() throws IOException {
        assertArrayEquals(new int[] {-1, 2}, Arrays.copyOf(results(run(READ_DISC, null)), 2));
        IOException refusal = assertThrows(IOException.class, () -> run(READ_DISC, folder.resolve("secret")));
        assertTrue(refusal.getMessage().contains("neither a folder nor a plain ISO"), refusal::getMessage);
    }
}
