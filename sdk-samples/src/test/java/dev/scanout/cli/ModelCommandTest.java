package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandTest {
    @TempDir
    Path folder;

    private Scanout scanout;

    @org.junit.jupiter.api.BeforeEach
    void writeModel() throws IOException {
        scanout = new Scanout(folder);
        Image.filled(15, 17, Color.RED).writePng(folder.resolve("red.png"));
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd red.png\n");
        Files.writeString(
                folder.resolve("2-up.obj"),
                "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\nl 1 2\n");
    }

    @Test
    void infoPrintsNamesAndNumbers() {
        Scanout.Run run = scanout.expect(0, "model info @2-up.obj");
        assertTrue(run.out().stream().allMatch(line -> line.matches("[a-z0-9-]+ \\d+")), run::toString);
        assertTrue(
                run.out()
                        .containsAll(List.of(
                                "triangles 2",
                                "strip-vertices 4",
                                "dreamcast-strip-bytes 128",
                                "3ds-texture-bytes 640")),
                run::toString);
        assertEquals(List.of("2-up.obj: note: left out 1 line"), run.err());
    }

    @Test
    void convertEncodesTexturesForTheMachine() throws IOException {
        assertEquals(
                List.of("a.h: model_2_up_parts, 2 triangles"),
                scanout.expect(0, "model convert @2-up.obj -o @a.h").out());
        assertTrue(Files.readString(folder.resolve("a.h")).contains(", 16, 16, 5, 0x88000000u};"));
        scanout.expect(0, "model convert @2-up.obj -o @a.h --machine 3ds --texture-size 8");
        assertTrue(Files.readString(folder.resolve("a.h")).contains(", 128, 8, 8, 1, 0x00000003u};"));
        scanout.expect(1, "model convert @2-up.obj -o @red.png");
        scanout.expect(2, "model convert @2-up.obj -o @a.h --machine saturn");
    }

    @Test
    void runShowsAModelOnEachMachine() throws IOException {
        for (Machine machine : Machine.values()) {
            Scanout.Run run = scanout.expect(0, "run @2-up.obj --out @out --machine " + machine.id());
            Image shown = Image.read(folder.resolve(run.out().get(0)));
            Color middle = shown.color(shown.width() / 2, shown.height() / 2);
            assertTrue(middle.red() > 64 && middle.blue() < 16, machine + " " + middle);
            assertEquals(2, run.err().size(), run::toString);
        }
        assertEquals(
                List.of("gone.glb: no such file"),
                scanout.expect(1, "run @gone.glb").err());
        scanout.expect(2, "run dreamcast/triangle --machine 3ds");
    }
}
