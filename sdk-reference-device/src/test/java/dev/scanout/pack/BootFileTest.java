package dev.scanout.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import dev.scanout.bus.Screen;
import dev.scanout.device.Button;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.Cable;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.OutsideTool;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import dev.scanout.runner.core.Pictures;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BootFileTest {
    private static final String DREAMCAST_TEST = """
            write32 0xA5000000 0x11223344 0x55667788
            dump 0xA4000001 11 memory.bin
            dump 0xA05F8000 8 id.bin
            """;
    private static final String N3DS_TEST = """
            write32 0x20100000 0x11223344 0x55667788
            gx 0x01000100 0x30100000 0x1F000000 16 0 0 0 1
            wait dma
            write32 0x1040001C 0
            dump 0x18000001 11 memory.bin
            dump 0x1040001C 4 id.bin
            """;

    @TempDir
    Path folder;

    private Trace trace(String machine, String statements) throws IOException {
        return Trace.parse("scanout-trace 1\nmachine " + machine + "\n" + statements, folder);
    }

    private static Trace colors(VideoMode mode, Color... colors) {
        TraceRecorder recorder = new TraceRecorder(new DreamcastDevice());
        PowerVr pvr = PowerVr.open(recorder, mode);
        for (Color color : colors) {
            pvr.present(DisplayList.builder()
                    .opaque(list -> list.polygon(Polygon.colored())
                            .triangle(Vertex.at(0, 0).withColor(color), Vertex.at(200, 0), Vertex.at(0, 200)))
                    .build());
            recorder.frame(Screen.MAIN);
        }
        return recorder.trace();
    }

    private Runner run(BootFile file, String name, RunOptions options) throws IOException {
        file.write(folder.resolve(name));
        return Runner.load(folder.resolve(name), options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo.elf", "demo.bin", "1ST_READ.BIN"})
    void playsAFrameEachBlankLoopsAndLeavesOnStart(String name) throws IOException {
        Trace trace = colors(VideoMode.VGA_320X240, Color.RED, Color.GREEN, Color.BLUE, Color.WHITE);
        Runner runner = run(BootFile.playing(trace).withFrames(3), name, RunOptions.DEFAULT);
        StringBuilder seen = new StringBuilder();
        for (int frame = 0; frame < 24; frame++) {
            int rgb = runner.step(1).screen().argb(0, 0) & 0x808080;
            seen.append(Map.of(0x800000, "r", 0x8000, "g", 0x80, "b", 0, ".").getOrDefault(rgb, "?"));
        }
        assertTrue(seen.toString().matches("\\.+rgb+\\.+rgb[.rgb]*"), seen::toString);
        assertEquals(
                OptionalInt.of(0),
                runner.press(Button.START, 12).ending().orElseThrow().exitStatus());
    }

    @ParameterizedTest
    @EnumSource(Cable.class)
    void eachCableGetsATimingThatItCarries(Cable cable) throws IOException {
        for (VideoMode mode :
                List.of(VideoMode.VGA_640X480, VideoMode.NTSC_640X480, VideoMode.VGA_320X240, VideoMode.PAL_320X240)) {
            Runner runner = run(
                    BootFile.playing(colors(mode, Color.RED)),
                    "demo.bin",
                    RunOptions.builder().cable(cable).build());
            Image picture = runner.step(12).screen();
            int control = runner.device().read32(PvrRegisters.FB_R_CTRL.address());
            assertEquals(cable == Cable.VGA, PvrRegisters.READ_FULL_CLOCK.isSet(control));
            int row = 100 * picture.height() / mode.height();
            assertNotEquals(0xFF000000, picture.argb(90 * picture.width() / mode.width(), row));
            assertEquals(0xFF000000, picture.argb(110 * picture.width() / mode.width(), row));
        }
    }

    @ParameterizedTest
    @CsvSource({"dreamcast,test.elf", "3ds,test.3dsx"})
    void aHardwareTestPassesAndFindsAPlantedByte(String machine, String name) throws IOException {
        Trace trace = trace(machine, machine.equals("3ds") ? N3DS_TEST : DREAMCAST_TEST);
        Runner runner = run(
                BootFile.verifying(Map.of("t", trace)),
                name,
                RunOptions.builder().dirty(true).build());
        assertEquals(
                "t: memory.bin: ok\nt: id.bin: ok\n2 passed, 0 failed\n",
                runner.step(20).log());
        assertFalse(Pictures.isFlat(runner.screen()));
        assertEquals(List.of(), runner.hazards());

        byte[] file = Files.readAllBytes(folder.resolve(name));
        file[Bytes.indexOf(file, new byte[] {0x44, 0x33, 0x22, 0x11}) + 3] ^= 1;
        Runner planted = Runner.load(Files.write(folder.resolve(name), file)).step(20);
        assertEquals(
                "t: memory.bin: FAIL: 1 bytes differ, the first at offset 2\nt: id.bin: ok\n1 passed, 1 failed\n",
                planted.log());
        assertTrue(planted.press(Button.START, 3).ending().isPresent());
    }

    @Test
    void repeatedDataIsStoredOnceAndTooMuchSaysWhatFits() throws IOException {
        Random random = new Random(1);
        byte[] block = new byte[4 << 20];
        TraceRecorder same = new TraceRecorder(new DreamcastDevice());
        TraceRecorder different = new TraceRecorder(new DreamcastDevice());
        for (int frame = 0; frame < 5; frame++) {
            random.nextBytes(block);
            different.load(0xA5000000, block);
            different.frame(Screen.MAIN);
        }
        for (int frame = 0; frame < 5; frame++) {
            same.load(0xA5000000, block);
            same.frame(Screen.MAIN);
        }
        BootFile.playing(same.trace()).write(folder.resolve("same.bin"));
        assertTrue(Files.size(folder.resolve("same.bin")) < block.length + 64_000);
        assertRefused(different.trace(), "big.bin", "3 of its 5 frames would fit");
    }

    @Test
    void whatThePlayerCannotDoIsRefusedWithItsLine() throws IOException {
        assertRefused(
                trace("dreamcast", "wait vblank\nwrite8 0xA5000001 1"),
                "a.elf",
                "trace:4: a console cannot write a single byte");
        assertRefused(trace("dreamcast", "write32 0x8C010000 1"), "a.elf", "trace:3: the player cannot reach 4 bytes");
        assertRefused(trace("dreamcast", "wait render-done"), "a.elf", "trace:3: render-done can never come");
        assertRefused(trace("3ds", "poll 0x20000000 1 0"), "a.3dsx", "trace:3: the player can poll only");
        assertRefused(trace("3ds", ""), "a.elf", "must end in .3dsx");
        assertRefused(trace("nv1", ""), "a.elf", "a card that boots no file");
    }

    @Test
    void a3dsxHasItsTitleAndIcon() throws IOException {
        Path file = folder.resolve("a.3dsx");
        BootFile.playing(trace("3ds", ""))
                .withTitle("D\u00E9mo")
                .withIcon(Image.filled(9, 5, Color.RED))
                .write(file);
        byte[] bytes = Files.readAllBytes(file);
        int smdh = LittleEndian.get32(bytes, 32);
        assertEquals("SMDH", new String(bytes, smdh, 4, US_ASCII));
        assertEquals("D\u00E9mo\0", new String(bytes, smdh + 0x208, 10, StandardCharsets.UTF_16LE));
        assertEquals(0xF800, LittleEndian.get16(bytes, bytes.length - 2));
    }

    @Test
    void readelfFindsNothingWrong() throws Exception {
        Path file = folder.resolve("a.elf");
        BootFile.playing(trace("dreamcast", "")).write(file);
        String report = new String(OutsideTool.output("sh4-linux-gnu-readelf", "-a", "-W", file.toString()), UTF_8);
        assertFalse(report.contains("Warning") || report.contains("Error"), report);
        assertTrue(
                report.matches(
                        "(?s).*SuperH.*Entry point address: +0x8c010000.*LOAD +0x000100 0x8c010000.* send_bursts\n.*"),
                report);
    }

    private void assertRefused(Trace trace, String name, String cause) {
        IOException refusal =
                assertThrows(IOException.class, () -> BootFile.playing(trace).write(folder.resolve(name)));
        assertTrue(refusal.getMessage().contains(cause), refusal::getMessage);
        assertFalse(Files.exists(folder.resolve(name)));
    }
}
