package dev.scanout.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObjFileTest {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    @TempDir
    Path folder;

    @Test
    void readsNegativeIndicesColoursAndContinuedLines() throws IOException {
        Geometry geometry =
                read("v 0 0 0 1 0 0\nv\t1 0 0 0 1 0 # green\nv 0 1 \\\n0\nvt 0.25 1\nvn -nan 0 1.#IND\nf -3/-1/1 -2/1/1 -1/1/-1\n")
                        .parts()
                        .get(0)
                        .geometry();
        assertArrayEquals(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, geometry.positions());
        assertArrayEquals(new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1}, geometry.normals());
        assertArrayEquals(new float[] {0.25f, 0, 0.25f, 0, 0.25f, 0}, geometry.uvs());
        assertArrayEquals(new int[] {0xFFFF0000, 0xFF00FF00, 0xFFFFFFFF}, geometry.colors());
    }

    @Test
    void aConcavePolygonKeepsItsArea() throws IOException {
        Geometry ell = read("v 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nf 2 3 4 5 6 1\n")
                .parts()
                .get(0)
                .geometry();
        float area = 0;
        for (int i = 0; i < 3 * ell.triangleCount(); i += 3) {
            Vector3 a = Vector3.of(ell.positions(), ell.triangles()[i]);
            Vector3 ab = Vector3.of(ell.positions(), ell.triangles()[i + 1]).minus(a);
            area += ab.cross(Vector3.of(ell.positions(), ell.triangles()[i + 2]).minus(a))
                            .length()
                    / 2;
        }
        assertEquals(3, area);
    }

    @Test
    void readsWhatWindowsSaved() throws IOException {
        Image picture = Image.filled(3, 5, Color.RED);
        picture.writePng(folder.resolve("Maps/old wall.png"));
        Image.filled(2, 2, Color.BLUE.withAlpha(0)).writePng(folder.resolve("leaf.png"));
        Files.writeString(folder.resolve("my set.mtl"), """
                newmtl café
                Ka spectral x
                Kd 0 0 0
                map_Kd -s 2 2 1 -clamp on maps\\OLD WALL.PNG
                newmtl leaf
                map_Kd C:\\Users\\me\\leaf.png
                newmtl glass
                Kd 1 0.5 0
                d 0.5
                """.replace("\n", "\r\n"), Charset.forName("windows-1252"));
        String faces = "vt 1 1\nusemtl café\nf 1/1 2/1 3/1\nusemtl leaf\nf 1 2 3\nusemtl glass\nf 1 2 3\nl 1 2\n";
        Model model = Model.read(Files.writeString(
                folder.resolve("A.OBJ"),
                ("mtllib my set.mtl\n" + SQUARE + faces).replace("\n", "\r\n"),
                StandardCharsets.UTF_16));
        ModelPart wall = model.parts().get(0);
        assertEquals(
                List.of("café", picture, Color.WHITE, true),
                List.of(wall.name(), wall.texture(), wall.color(), wall.clamped()));
        assertArrayEquals(new float[] {2, -1}, Arrays.copyOf(wall.geometry().uvs(), 2));
        assertEquals(
                List.of(AlphaMode.values()),
                model.parts().stream().map(ModelPart::alphaMode).toList());
        assertEquals(Color.rgba(255, 128, 0, 128), model.parts().get(2).color());
        assertEquals(List.of("1 line"), model.leftOut());
    }

    @Test
    void faultsNameTheFileTheLineAndTheCause() throws IOException {
        assertFault(
                "a.obj: line 6: the face names vertex 5, but the file has 4 so far, counted from 1",
                SQUARE + "\nf 1 2 5\n");
        assertFault(
                "a.obj: line 5: the face names a vertex before the first, but the file has 4 so far, counted from 1",
                SQUARE + "f 1 2 -5");
        assertFault(
                "a.obj: line 5: the face names normal 1, but the file has 0 so far, counted from 1",
                SQUARE + "f 1//1 2//1 3//1");
        assertFault("a.obj: line 1: cannot read 'v 0,5 0 0'", "v 0,5 0 0\n");
        assertFault("a.obj: line 1: x is NaN, but must be a finite number", "v NaN 0 0\n");
        assertFault("a.obj: has no triangles", SQUARE);
        String textured = "mtllib a.mtl\nusemtl m\n" + SQUARE + "f 1 2 3\n";
        assertEquals(
                List.of("the materials of a.mtl: no such file"), read(textured).leftOut());
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd gone.png\n");
        assertFault("a.mtl: texture gone.png: no such file", textured);
        Files.writeString(folder.resolve("a.mtl"), "newmtl m\nmap_Kd scheme://nowhere.invalid/a.png\n");
        assertFault(
                "a.mtl: texture scheme://nowhere.invalid/a.png: is a URL, and nothing is read from a network",
                textured);
    }

    @Test
    void withoutTheLibrariesShapesWorkAndReadingNamesTheJar() throws Exception {
        URL[] path = Stream.of(Model.class, Ints.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            assertEquals(
                    "Geometry(24 vertices, 12 triangles)",
                    bare.loadClass(Shapes.class.getName())
                            .getMethod("cube")
                            .invoke(null)
                            .toString());
            for (Map.Entry<String, String> format : Map.of("a.obj", "de.javagl:obj", "a.gltf", "de.javagl:jgltf-model")
                    .entrySet()) {
                Path file = Files.writeString(folder.resolve(format.getKey()), "{}");
                Throwable fault = assertThrows(
                                InvocationTargetException.class,
                                () -> bare.loadClass(Model.class.getName())
                                        .getMethod("read", Path.class)
                                        .invoke(null, file))
                        .getCause();
                assertTrue(
                        fault instanceof IOException && fault.getMessage().contains(format.getValue()),
                        fault::toString);
            }
        }
    }

    private Model read(String text) throws IOException {
        return Model.read(Files.writeString(folder.resolve("a.obj"), text));
    }

    private void assertFault(String expected, String text) {
        assertEquals(
                folder + folder.getFileSystem().getSeparator() + expected,
                assertThrows(IOException.class, () -> read(text)).getMessage());
    }
}
