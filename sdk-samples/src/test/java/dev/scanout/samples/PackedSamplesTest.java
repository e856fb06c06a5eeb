package dev.scanout.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.Cable;
import dev.scanout.image.Image;
import dev.scanout.pack.BootFile;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every console sample, packed and run on a used console, shows its own pictures and breaks no rule. */
class PackedSamplesTest {
    private static final int FRAMES = Integer.getInteger("scanout.pack.frames", 2);

    @TempDir
    Path folder;

    static Stream<String> consoleSamples() {
        return Samples.all().stream()
                .filter(sample -> sample.machine() == Machine.DREAMCAST || sample.machine() == Machine.N3DS)
                .map(Sample::name)
                .filter(name -> name.contains(System.getProperty("scanout.pack.only", "")));
    }

    @ParameterizedTest
    @MethodSource("consoleSamples")
    void showsItsOwnPictures(String name) throws IOException {
        Sample sample = Samples.find(name).orElseThrow();
        boolean dreamcast = sample.machine() == Machine.DREAMCAST;
        SampleRun run = new SampleRun(sample, true);
        Set<Image> pictures = new HashSet<>();
        for (int frame = 0; frame < FRAMES; frame++) {
            run.nextFrame().stream()
                    .filter(SampleRun.Picture::captured)
                    .forEach(picture -> pictures.add(picture.image()));
        }
        Path file = folder.resolve(dreamcast ? "sample.elf" : "sample.3dsx");
        BootFile.playing(run.trace()).write(file);
        for (Cable cable : dreamcast ? List.of(Cable.VGA, Cable.COMPOSITE) : List.of(Cable.VGA)) {
            Runner runner = Runner.load(
                    file, RunOptions.builder().cable(cable).dirty(true).build());
            Set<Image> unseen = new HashSet<>(pictures);
            while (!unseen.isEmpty()
                    && runner.frames() < 20 + 6 * FRAMES
                    && runner.ending().isEmpty()) {
                runner.step(1).screens().forEach(screen -> unseen.remove(runner.screen(screen)));
            }
            assertEquals(List.of(), runner.hazards(), cable::name);
            assertEquals("", runner.log(), cable::name);
            assertEquals(0, unseen.size(), () -> "pictures not shown, of " + pictures.size() + ", with " + cable);
        }
    }
}
