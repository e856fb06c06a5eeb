package dev.scanout.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.scanout.bus.Machine;
import dev.scanout.bus.VideoBus;
import dev.scanout.device.Device;
import dev.scanout.device.Severity;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramsTest {
    private static final int TRIES = Integer.getInteger("scanout.programs", 30);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Machine.class)
    void anyGeneratedProgramRunsWithoutAnErrorHazard(Machine machine) {
        assertEquals(Optional.empty(), Shrinker.search(Program.arbitrary(machine), 1, TRIES, program -> {
            Device device = Device.create(machine);
            program.runOn(device);
            return device.hazards().stream()
                    .filter(hazard -> hazard.rule().severity() == Severity.ERROR)
                    .map(Object::toString)
                    .findFirst();
        }));
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void recordWriteReadAndReplayGivesTheSameMemory(Machine machine) {
        assertEquals(Optional.empty(), Shrinker.search(Program.arbitrary(machine), 2, TRIES / 5, program -> {
            Device original = Device.create(machine);
            TraceRecorder recorder = new TraceRecorder(original);
            program.runOn(recorder);
            Device replayed = Device.create(machine);
            try {
                recorder.trace().write(folder.resolve("program.trace"));
                Trace.read(folder.resolve("program.trace")).replay(replayed);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            assertFalse(original.elapsed().isZero());
            return memory(original).equals(memory(replayed))
                            && original.elapsed().equals(replayed.elapsed())
                    ? Optional.empty()
                    : Optional.of("the replay differs");
        }));
    }

    private static List<ByteBuffer> memory(VideoBus bus) {
        List<byte[]> parts =
                switch (bus.machine()) {
                    case DREAMCAST -> List.of(bus.read(0xA4000000, 8 << 20));
                    case N3DS -> List.of(bus.read(0x18000000, 6 << 20), bus.read(0x20000000, 4 << 20));
                    case NV1 -> List.of(bus.read(0x1000000, 4 << 20));
                    case PERMEDIA2 -> List.of(bus.read(0x1000000, 8 << 20));
                };
        return parts.stream().map(ByteBuffer::wrap).toList();
    }
}
