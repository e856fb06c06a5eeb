package dev.scanout.trace;

import static dev.scanout.trace.TraceFixtures.HEADER;
import static dev.scanout.trace.TraceFixtures.refusal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Machine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A trace reads only below its own folder, and writes only below the one for its outputs. */
class TraceFoldersTest {
    @TempDir
    Path root;

    private Path inside;
    private Path outside;

    @BeforeEach
    void makeFolders() throws IOException {
        inside = Files.createDirectory(root.resolve("in"));
        outside = Files.createDirectory(root.resolve("in-name-only"));
        Files.writeString(outside.resolve("kept"), "kept");
    }

    @Test
    void namesThatLeaveTheFolderAreRefusedBeforeAnythingRuns() {
        for (String statement : List.of("load 0 ", "stream 0 ", "dump 0 4 ", "frame main ")) {
            assertRefused(statement, "../in-name-only/kept", "leads outside its folder");
            assertRefused(statement, "a/../../kept", "leads outside its folder");
            assertRefused(statement, "..\\kept", "leads outside its folder");
            assertRefused(statement, "/kept", "is absolute, but must be relative");
            assertRefused(statement, "C:\\kept", "is absolute, but must be relative");
            assertRefused(statement, "./C:kept", "is absolute, but must be relative");
            assertRefused(statement, "a/..", "names no file");
        }
    }

    @Test
    void namesThatNoFileShouldHaveAreRefused() throws IOException {
        assertRefused("dump 0 4 ", "a\"b", "holds a quote or a control character");
        assertRefused("dump 0 4 ", "\uFFFD.bin", "is not valid text; save the trace as UTF-8");
        assertEquals("3: the file name 'a?' holds a quote or a control character", refusal(inside, "load 0 a\0"));
        assertTrue(refusal(inside, "dump 0 4 " + "a".repeat(1025)).endsWith("the limit of 1024 characters"));
        assertEquals(List.of("read 0 4"), LoggingBus.callsOf(parse("dump 0 4 " + "a".repeat(1024))));
    }

    @Test
    void outputsGoBelowTheirFolderWhichIsMade() throws IOException {
        replay("dump 0 2 a/b.bin\nframe main c.png", inside.resolve("new"));
        assertArrayEquals(new byte[] {0x5A, 0x5A}, Files.readAllBytes(inside.resolve("new/a/b.bin")));
        assertArrayEquals(LoggingBus.PICTURE.toPng(), Files.readAllBytes(inside.resolve("new/c.png")));
    }

    @Test
    void anOutputThatCannotBeWrittenNamesItsLine() {
        TraceException failure = assertThrows(TraceException.class, () -> replay("dump 0 2 a\ndump 0 2 a/b", inside));
        assertEquals("trace:4: " + inside.resolve("a") + ": is a file, where a folder is needed", failure.getMessage());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noLinkLeadsAReadOutside() throws IOException {
        Files.createSymbolicLink(inside.resolve("file"), outside.resolve("kept"));
        Files.createSymbolicLink(inside.resolve("folder"), outside);
        assertRefused("load 0 ", "file", "leads outside its folder through a link");
        assertRefused("load 0 ", "folder/kept", "leads outside its folder through a link");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noLinkLeadsAWriteOutside() throws IOException {
        Files.createSymbolicLink(inside.resolve("file"), outside.resolve("kept"));
        Files.createSymbolicLink(inside.resolve("folder"), outside);
        Files.createSymbolicLink(inside.resolve("dangling"), outside.resolve("new"));
        for (String name : List.of("file", "folder/kept", "folder/new/deep", "dangling", "dangling/deep")) {
            assertEquals(
                    3,
                    assertThrows(TraceException.class, () -> replay("dump 0 2 " + name, inside))
                            .line());
        }
        assertEquals("kept", Files.readString(outside.resolve("kept")));
        assertFalse(Files.exists(outside.resolve("new")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksThatStayInsideAreFollowed() throws IOException {
        Files.write(inside.resolve("data"), new byte[] {7});
        Files.createSymbolicLink(inside.resolve("alias"), inside.resolve("data"));
        Files.writeString(inside.resolve("a.trace"), HEADER + "load 0 alias");
        Path linkedFolder = Files.createSymbolicLink(root.resolve("linked"), inside);
        assertEquals(List.of("load 0 07"), LoggingBus.callsOf(Trace.read(linkedFolder.resolve("a.trace"))));
    }

    private Trace parse(String statements) throws TraceException {
        return Trace.parse(HEADER + statements, inside);
    }

    private void replay(String statements, Path outputs) throws TraceException {
        parse(statements).replay(new LoggingBus(Machine.DREAMCAST), ReplayListener.writingTo(outputs));
    }

    private void assertRefused(String statement, String name, String reason) {
        assertEquals("3: the file name '" + name + "' " + reason, refusal(inside, statement + name));
    }
}
