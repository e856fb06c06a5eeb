package dev.scanout.runner.n3ds;

import static dev.scanout.runner.n3ds.N3dsProgram.FRAME_NANOSECONDS;
import static dev.scanout.runner.n3ds.N3dsProgram.LINEAR;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Screen;
import dev.scanout.device.Hazard;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import dev.scanout.runner.n3ds.N3dsProgram.Variable;
import dev.scanout.trace.ReplayListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class N3dsDrawingTest {
    private static final int PIXELS = 400 * 240;
    private static final int BYTES = 4 * PIXELS;
    private static final int SECOND = LINEAR + BYTES;
    private static final int FLAT = 0x40;
    private static final int STEREO = 0x20;
    private static final Image RED = Image.filled(400, 240, Color.RED);

    @TempDir
    Path folder;

    private final N3dsProgram program = new N3dsProgram();

    N3dsDrawingTest() {
        program.openGpu();
        program.fill(LINEAR, PIXELS, 0xFF0000FF);
    }

    @Test
    void whatTheProcessorDrawsAndFlushesIsShownWithNoHazard() throws IOException {
        program.flush(LINEAR, BYTES);
        program.present(LINEAR, LINEAR, FLAT);
        Runner runner = run();
        assertEquals(RED, runner.screen());
        assertEquals(List.of(Screen.TOP, Screen.BOTTOM), runner.screens());
        assertEquals(List.of(), runner.hazards());
    }

    @Test
    void stereoGivesEachEyeItsOwnBuffer() throws IOException {
        program.fill(SECOND, PIXELS, 0x0000FFFF);
        program.present(LINEAR, SECOND, STEREO);
        Runner runner = run();
        assertEquals(List.of(Screen.TOP, Screen.TOP_RIGHT, Screen.BOTTOM), runner.screens());
        assertEquals(RED, runner.screen());
        assertEquals(Image.filled(400, 240, Color.BLUE), runner.screen(Screen.TOP_RIGHT));
    }

    @Test
    void aFramebufferThatIsNeverFlushedIsReported() throws IOException {
        program.present(LINEAR, LINEAR, FLAT);
        assertEquals("program-unflushed-memory", onlyHazard().rule().id());
    }

    @Test
    void aJobThatReadsOneUnflushedWordIsBlamedOnItsCallers() throws IOException {
        program.flush(LINEAR, BYTES);
        program.store(LINEAR + 0x1234, 7);
        program.call(program.here() + 8);
        String caller = Names.hex(program.here());
        program.words(0);
        copy(LINEAR, 0x2000);
        Hazard hazard = onlyHazard();
        assertEquals(
                "the GPU reads the copy input of 8192 bytes at 0x20000000, but what the processor wrote at 0x20001234"
                        + " was never flushed",
                hazard.message());
        assertEquals(caller, hazard.origin().callers().get(1));
    }

    @Test
    void aCommandFromLibctrusQueueIsBlamedOnWhoQueuedIt() throws IOException {
        program.function("drawLevel");
        program.load(1, program.data(LittleEndian.toBytes(0, LINEAR, SECOND, 16, 0, 0, 0, 0)));
        program.call(program.here() + 8);
        program.jump(program.here() + 8);
        program.function("gxCmdQueueAdd");
        program.words(0xE12FFF1E);
        program.function("gspEventThreadMain");
        copy(LINEAR, 16);
        program.rest();
        Hazard hazard = program.startWithSymbols(folder).step(1).hazards().get(0);
        assertEquals(List.of("drawLevel"), hazard.origin().callers());
    }

    @Test
    void unflushedBytesNextToAJobAndStoresThatChangeNothingAreHarmless() throws IOException {
        program.flush(LINEAR, BYTES);
        program.store(LINEAR + 0x100C, 0xFF0000FF, 7);
        copy(LINEAR, 0x1010);
        assertEquals(List.of(), run().hazards());
    }

    @Test
    void aStoreUnderARunningJobIsReportedButNotOneAfterItsInterrupt() throws IOException {
        program.flush(LINEAR, BYTES);
        copy(LINEAR, BYTES);
        program.awaitInterrupt();
        program.store(LINEAR, 1);
        program.flush(LINEAR, 4);
        copy(LINEAR, BYTES);
        program.store(LINEAR + 8, 1);
        Hazard hazard = onlyHazard();
        assertEquals("program-overwrites-gpu-data", hazard.rule().id());
        assertTrue(hazard.message().startsWith("0x20000008 is changed"), hazard.message());
    }

    @Test
    void dmaReadsTheProgramsOwnImageAndTheProcessorSeesTheResult() throws IOException {
        program.gx(0, program.text("texels"), 0x1F000000, 6);
        program.awaitInterrupt();
        program.load(0, new Variable(0x1F000000));
        Variable seen = program.keep(0);
        Runner runner = run();
        assertEquals("texe", new String(LittleEndian.toBytes(seen.in(runner)), UTF_8));
        assertEquals(List.of(), runner.hazards());
    }

    @Test
    void aTraceReplaysToTheSamePictures() throws Exception {
        program.flush(LINEAR, BYTES);
        copy(LINEAR, BYTES);
        program.awaitInterrupt();
        program.present(SECOND, SECOND, FLAT);
        program.sleep(2 * FRAME_NANOSECONDS);
        program.store(SECOND + 4000, 0x00FF00FF);
        program.rest();
        Runner runner = program.start(folder, RunOptions.builder().trace(true).build());
        List<Image> live =
                List.of(runner.step(1).capture(Screen.TOP), runner.step(3).capture(Screen.TOP));
        List<Image> replayed = new ArrayList<>();
        runner.trace().replay(new N3dsDevice(), new ReplayListener() {
            @Override
            public void frame(String name, Image picture) {
                replayed.add(picture);
            }
        });
        assertEquals(RED, live.get(0));
        assertNotEquals(RED, live.get(1));
        assertEquals(live, replayed);
    }

    @Test
    void aHangNamesTheJobThatNeverEnds() throws IOException {
        program.gx(4, LINEAR, SECOND, 8, 0, 0, 8);
        program.rest();
        String reason =
                program.start(folder).awaitRenders(1).ending().orElseThrow().reason();
        assertTrue(reason.contains("the main thread sleeps; the GPU hangs: "), reason);
    }

    private void copy(int source, int bytes) {
        program.gx(0, source, SECOND, bytes);
    }

    private Runner run() throws IOException {
        program.rest();
        return program.start(folder).step(4);
    }

    private Hazard onlyHazard() throws IOException {
        List<Hazard> hazards = run().hazards();
        assertEquals(1, hazards.size(), hazards::toString);
        return hazards.get(0);
    }
}
