package dev.scanout.trace;

import static dev.scanout.trace.TraceFixtures.HEADER;
import static dev.scanout.trace.TraceFixtures.gzip;
import static dev.scanout.trace.TraceFixtures.refusal;
import static dev.scanout.trace.TraceFixtures.repeat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceLimitsTest {
    private static final int MIB = 1 << 20;

    @TempDir
    Path folder;

    @Test
    void textOver32MibIsRefusedUnread() throws IOException {
        Path file = sparse("a.trace", 32 * MIB + 1);
        assertEquals(
                file + ": is 33554433 bytes, over the limit of 32 MiB",
                assertThrows(IOException.class, () -> Trace.read(file)).getMessage());
    }

    @Test
    void aBlockIsAtMost64Mib() throws IOException {
        sparse("big", 64 * MIB + 1);
        assertEquals(
                "3: cannot read 'big': is 67108865 bytes, over the limit of 64 MiB", refusal(folder, "load 0 big"));
        assertEquals(
                "4: a dump of 67108865 bytes is over the limit of 64 MiB",
                refusal(folder, "dump 0 0x4000000 a\ndump 0 0x4000001 a"));
        assertEquals(
                "3: a dump of 4294967295 bytes is over the limit of 64 MiB", refusal(folder, "dump 0 0xFFFFFFFF a"));
    }

    @Test
    void aGzipBombIsRefusedAtTheLimitWhateverSizeItStates() throws IOException {
        Files.write(folder.resolve("bomb.gz"), repeat(gzip(new byte[MIB]), 4096));
        assertEquals(
                "3: cannot read 'bomb.gz': it unpacks to more than the limit of 64 MiB",
                refusal(folder, "load 0 bomb.gz"));
    }

    @Test
    void aGzipOfCountlessEmptyMembersIsRefused() throws IOException {
        Files.write(folder.resolve("hollow.gz"), repeat(gzip(new byte[0]), 100_000));
        assertEquals(
                "3: cannot read 'hollow.gz': it is damaged or not gzip (it has more than 64 empty members in a row)",
                refusal(folder, "load 0 hollow.gz"));
    }

    @Test
    void aGzipIsReadWholeOrNotAtAll() throws IOException {
        byte[] member = gzip(new byte[] {1, 2});
        Files.write(folder.resolve("twice.gz"), repeat(member, 2));
        assertEquals(List.of("load 0 01020102"), LoggingBus.callsOf(Trace.parse(HEADER + "load 0 twice.gz", folder)));
        for (int length = 0; length < member.length; length++) {
            Files.write(folder.resolve("cut.gz"), Arrays.copyOf(member, length));
            assertEquals("3: cannot read 'cut.gz': it is cut off", refusal(folder, "load 0 cut.gz"));
        }
    }

    @Test
    void theFilesTogetherAreAtMost192MibAndEachCountsOnce() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            sparse(name, 64 * MIB);
        }
        Files.write(folder.resolve("d.gz"), gzip(new byte[1]));
        assertEquals(
                "7: cannot read 'd.gz': the trace's files together are over the limit of 192 MiB",
                refusal(folder, "load 0 a\nload 0 b\nload 0 ./a\nload 0 c\nload 0 d.gz"));
    }

    @Test
    void aTraceMovesAtMost2Gib() {
        assertEquals(
                "35: the trace moves more than the limit of 2 GiB over the bus",
                refusal(folder, "dump 0 0x4000000 a\n".repeat(32) + "write8 0 0"));
    }

    @Test
    void statementsAndFramesAreCounted() {
        assertEquals(
                "10003: the trace has more than the limit of 10000 frames",
                refusal(folder, "frame main a\n".repeat(10_001)));
        TraceLimits limits = new TraceLimits();
        Statement wait = Statement.builder().kind(Statement.Kind.WAIT).build();
        int allowed = 0;
        while (allowed <= 1_000_000 && limits.count(wait) == null) {
            allowed++;
        }
        assertEquals(1_000_000, allowed);
    }

    @Test
    void aRecordingStopsAtTheLimitAndSaysHowManyFramesFit() throws IOException {
        TraceRecorder recorder = new TraceRecorder(new LoggingBus(Machine.N3DS));
        for (int frame = 0; frame < 5000; frame++) {
            recorder.frame(Screen.TOP);
            recorder.frame(Screen.BOTTOM);
        }
        String full = "the recording is full, and 5000 frames fit: the trace has more than the limit of 10000 frames";
        assertEquals(
                full,
                assertThrows(IllegalStateException.class, () -> recorder.frame(Screen.TOP))
                        .getMessage());
        assertEquals(
                full,
                assertThrows(IllegalStateException.class, () -> recorder.write32(0, 0))
                        .getMessage());
        recorder.trace().write(folder.resolve("a.trace"));
        assertEquals(
                recorder.trace().toString(),
                Trace.read(folder.resolve("a.trace")).toString());
    }

    @Test
    void aRecordingCountsItsFilesAndItsText() {
        RecordingRoom files = new RecordingRoom();
        files.store(192 * MIB);
        assertTrue(assertThrows(IllegalStateException.class, () -> files.store(1))
                .getMessage()
                .endsWith("0 frames fit: the trace's files together are over the limit of 192 MiB"));
        RecordingRoom text = new RecordingRoom();
        Statement dump = Statement.builder()
                .kind(Statement.Kind.DUMP)
                .name("n".repeat(1000))
                .build();
        assertTrue(assertThrows(IllegalStateException.class, () -> {
                    for (int i = 0; i < 33_000; i++) {
                        text.take(dump);
                    }
                })
                .getMessage()
                .endsWith("text is over the limit of 32 MiB"));
    }

    @Test
    void aTraceThatCouldNotBeReadBackIsNotWritten() {
        Statement frame = Statement.builder().kind(Statement.Kind.FRAME).build();
        Trace trace = new Trace("long", Machine.NV1, Collections.nCopies(10_001, frame));
        Path file = folder.resolve("a.trace");
        IOException failure = assertThrows(IOException.class, () -> trace.write(file));
        assertTrue(failure.getMessage().endsWith("read back: the trace has more than the limit of 10000 frames"));
        assertFalse(Files.exists(file));
    }

    private Path sparse(String name, long length) throws IOException {
        Path file = folder.resolve(name);
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            content.setLength(length);
        }
        return file;
    }
}
