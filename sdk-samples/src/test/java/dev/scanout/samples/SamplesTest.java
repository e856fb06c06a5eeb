package dev.scanout.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.Device;
import dev.scanout.image.Image;
import dev.scanout.trace.ReplayListener;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachSampleDrawsWithoutHazardsAndItsTraceReplaysToTheSamePixels() {
        return DynamicTest.stream(Samples.all().stream(), Sample::name, this::check);
    }

    private void check(Sample sample) throws IOException {
        SampleRun run = new SampleRun(sample, true);
        Map<String, Image> captured = new HashMap<>();
        for (int frame = 0; frame < 3; frame++) {
            run.nextFrame().stream()
                    .filter(SampleRun.Picture::captured)
                    .forEach(picture -> captured.put(picture.fileName(), picture.image()));
        }
        assertTrue(captured.values().stream().anyMatch(SamplesTest::showsSomething), "every picture is blank");
        boolean wrongOnPurpose = sample.name().equals("permedia2/tearing");
        List<?> hazards = run.device().hazards();
        assertEquals(wrongOnPurpose, !hazards.isEmpty(), hazards.toString());

        Path file = folder.resolve(run.stem() + ".trace");
        run.trace().write(file);
        Map<String, Image> replayed = new HashMap<>();
        Device device = Device.create(sample.machine());
        Trace.read(file).replay(device, new ReplayListener() {
            @Override
            public void frame(String name, Image picture) {
                replayed.put(name, picture);
            }
        });
        assertEquals(captured, replayed);
        assertEquals(hazards, device.hazards());
    }

    private static boolean showsSomething(Image picture) {
        return Arrays.stream(picture.toArgb()).distinct().limit(4).count() == 4;
    }
}
