package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.cli.replay.Replay;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.samples.SampleRun;
import dev.scanout.samples.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracePlayerTest {
    @TempDir
    Path folder;

    private final List<List<Image>> shown = new ArrayList<>();

    @Test
    void theScreensOfAFrameAreShownTogetherUntilTheWindowCloses() throws IOException {
        SampleRun run = new SampleRun(Samples.find("3ds/screens").orElseThrow(), true);
        List<List<Image>> frames = new ArrayList<>();
        for (int frame = 0; frame < 3; frame++) {
            frames.add(run.nextFrame().stream().map(SampleRun.Picture::image).toList());
        }
        Path file = folder.resolve("a.trace");
        run.trace().write(file);
        TracePlayer player = new TracePlayer(Replay.of(file), pictures -> shown.add(pictures) && shown.size() < 5);

        assertTrue(player.play().loops());
        assertEquals(frames, shown);
        assertEquals(new TracePlayer.Pass(2, false, true), player.play());
        assertEquals(frames.subList(0, 2), shown.subList(3, 5));
    }

    @Test
    void aTraceWithoutFramesShowsItsTargetEvenIfItHangs() throws IOException {
        Path file = new Scanout(folder).trace("a", "3ds", Scanout.STRIPE + "wait p3d");
        TracePlayer.Pass pass = new TracePlayer(Replay.of(file), shown::add).play();

        assertTrue(pass.hung());
        assertFalse(pass.loops());
        assertEquals(List.of(List.of(Image.generate(64, 32, (x, y) -> y < 8 ? Color.GREEN : Color.RED))), shown);
    }
}
