package dev.scanout.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.internal.LittleEndian;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceRecorderTest {
    private final LoggingBus target = new LoggingBus(Machine.DREAMCAST);
    private final TraceRecorder recorder = new TraceRecorder(target);

    @Property(seed = "1998", tries = 60)
    void aRecordedProgramReplaysAsTheSameCallsFromTheSameLines(@ForAll("programs") List<Consumer<VideoBus>> program)
            throws IOException {
        LoggingBus direct = new LoggingBus(Machine.N3DS);
        LoggingBus recorded = new LoggingBus(Machine.N3DS);
        TraceRecorder recording = new TraceRecorder(recorded);
        program.forEach(call -> call.accept(direct));
        program.forEach(call -> call.accept(recording));
        assertEquals(direct.calls, recorded.calls);

        Path folder = Files.createTempDirectory("scanout");
        try {
            Path file = folder.resolve("my #1 program.trace");
            recording.trace().write(file);
            LoggingBus replayed = new LoggingBus(Machine.N3DS);
            Trace.read(file).replay(replayed);
            assertEquals(direct.calls, replayed.calls);
            assertEquals(recorded.lines, replayed.lines.subList(0, program.size()));
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    @Provide
    Arbitrary<List<Consumer<VideoBus>>> programs() {
        Arbitrary<int[]> words = Arbitraries.integers().array(int[].class).ofMaxSize(24);
        return Combinators.combine(
                        Arbitraries.integers().between(0, 10), Arbitraries.integers(), Arbitraries.integers(), words)
                .as(TraceRecorderTest::call)
                .list()
                .ofMaxSize(16);
    }

    private static Consumer<VideoBus> call(int kind, int address, int value, int[] words) {
        return bus -> {
            switch (kind) {
                case 0 -> bus.write8(address, value & 0xFF);
                case 1 -> bus.write16(address, value & 0xFFFF);
                case 2 -> bus.write32(address, value);
                case 3 -> bus.load(address, LittleEndian.toBytes(words));
                case 4 -> bus.stream(address, LittleEndian.toBytes(words));
                case 5 -> bus.gx(LittleEndian.toBytes(address, value, 2, 3, 4, 5, 6, words.length));
                case 6 -> bus.await(Machine.N3DS.events().get(Math.floorMod(value, 7)));
                case 7 -> bus.poll(address, value, ~value);
                case 8 -> bus.read(address, words.length);
                case 9 -> bus.read32(address);
                default -> bus.frame(Machine.N3DS.screens().get(Math.floorMod(value, 3)));
            }
        };
    }

    @Test
    void theTextIsAsAPersonWouldWriteIt(@TempDir Path folder) throws IOException {
        recorder.write8(1, 255);
        recorder.write32(0xA05F8014, 1);
        recorder.stream(0x10000000, LittleEndian.toBytes(1, 2));
        recorder.load(0x04000000, new byte[] {'a', 'b', 'c'});
        recorder.await(Event.RENDER_DONE);
        assertEquals(0x5A5A5A5A, recorder.read32(8));
        assertEquals(3, recorder.read(0, 3).length);
        recorder.read(0, 1);
        assertEquals(LoggingBus.PICTURE, recorder.frame());
        recorder.frame();
        recorder.frame(Screen.MAIN, "last one.png");
        recorder.trace().write(folder.resolve("a b.trace"));

        assertEquals("""
                scanout-trace 1
                machine dreamcast
                write8 0x00000001 0xFF
                write32 0xA05F8014 0x00000001
                port 0x10000000 0x00000001 0x00000002
                load 0x04000000 a_b.data/ba7816bf8f01cfea4141.bin.gz
                wait render-done
                poll 0x00000008 0x00000000 0x00000000
                dump 0x00000000 3 dump-000.bin
                dump 0x00000000 1 dump-001.bin
                frame main frame-000.png
                frame main frame-001.png
                frame main "last one.png"
                """, Files.readString(folder.resolve("a b.trace")));
        assertEquals("Trace(dreamcast, 11 statements)", recorder.trace().toString());
    }

    @Test
    void blocksAreCopiedAndEqualOnesAreStoredOnce(@TempDir Path folder) throws IOException {
        byte[] block = {1};
        recorder.load(0, block);
        recorder.load(4, block);
        block[0] = 2;
        recorder.load(8, block);
        recorder.trace().write(folder.resolve("a.trace"));

        assertEquals(List.of("load 0 01", "load 4 01", "load 8 02"), LoggingBus.callsOf(recorder.trace()));
        try (Stream<Path> blocks = Files.list(folder.resolve("a.data"))) {
            assertEquals(2, blocks.count());
        }
    }

    @Test
    void theWaitThatHungIsRecorded() {
        assertThrows(HangException.class, () -> recorder.await(Event.YUV_DONE));
        assertEquals(
                "recorded trace:3: yuv-done can never come",
                assertThrows(TraceException.class, () -> LoggingBus.callsOf(recorder.trace()))
                        .getMessage());
    }

    @Test
    void aRefusedCallIsNeitherMadeNorRecorded() throws IOException {
        assertThrows(IllegalArgumentException.class, () -> recorder.write8(0, 256));
        assertThrows(IllegalArgumentException.class, () -> recorder.write16(0, -1));
        assertThrows(IllegalArgumentException.class, () -> recorder.stream(0, new byte[3]));
        assertThrows(IllegalArgumentException.class, () -> recorder.read(0, -1));
        assertThrows(IllegalArgumentException.class, () -> recorder.await(Event.P3D));
        assertThrows(IllegalArgumentException.class, () -> recorder.frame(Screen.TOP));
        assertThrows(IllegalArgumentException.class, () -> recorder.frame(Screen.MAIN, "../a.png"));
        assertThrows(UnsupportedOperationException.class, () -> recorder.gx(new byte[32]));
        assertEquals(List.of(), target.calls);
        assertEquals(List.of(), LoggingBus.callsOf(recorder.trace()));
    }

    @Test
    void aFolderIsNotOverwritten(@TempDir Path folder) {
        assertEquals(
                folder + ": is a folder, not a file",
                assertThrows(IOException.class, () -> recorder.trace().write(folder))
                        .getMessage());
    }
}
