package dev.scanout.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltfFileTest {
    /** A strip of two triangles under two nodes, with colours as bytes and one position changed by a sparse accessor. */
    private static final String JSON = """
            {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "animations": [{}], "skins": [{}, {}],
             "nodes": [{"translation": [10, 0, 0], "rotation": [0, 0, 0.70710678, 0.70710678], "children": [1]},
                       {"scale": [-2, 1, 1], "mesh": 0}],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "COLOR_0": 1}, "indices": 2, "mode": 5, "material": 0}]}],
             "materials": [{"doubleSided": true, "alphaMode": "MASK",
                            "pbrMetallicRoughness": {"baseColorFactor": [0.2159, 1, 0, 1], "baseColorTexture": {"index": 0}}}],
             "textures": [{"source": 0}], "images": [{"uri": "a%20b.png"}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3",
                            "sparse": {"count": 1, "indices": {"bufferView": 1, "byteOffset": 3, "componentType": 5121},
                                       "values": {"bufferView": 2}}},
                           {"bufferView": 0, "byteOffset": 12, "componentType": 5121, "normalized": true, "count": 4, "type": "VEC4"},
                           {"bufferView": 1, "componentType": 5121, "count": 4, "type": "SCALAR"}],
             "bufferViews": [{"buffer": 0, "byteLength": 64, "byteStride": 16}, {"buffer": 0, "byteOffset": 64, "byteLength": 4},
                             {"buffer": 0, "byteOffset": 68, "byteLength": 12}],
             "buffers": [{URI"byteLength": 80}]}""";

    private static final int ONE = Float.floatToIntBits(1);
    private static final byte[] DATA = LittleEndian.toBytes(
            0, 0, 0, 0xFF0000FF, ONE, 0, 0, -1, 0, ONE, 0, -1, 0, 0, 0, -1, 0x03020100, ONE, ONE, 0);
    private static final String EMBEDDED = JSON.replace(
            "URI",
            "\"uri\": \"data:application/octet-stream;base64,"
                    + Base64.getEncoder().encodeToString(DATA) + "\",");

    @TempDir
    Path folder;

    @org.junit.jupiter.api.BeforeEach
    void writeTexture() throws IOException {
        Image.filled(2, 2, Color.RED).writePng(folder.resolve("a b.png"));
    }

    @Test
    void nodesPlaceAMeshAndAMirrorKeepsItsFront() throws IOException {
        Model model = read(EMBEDDED);
        ModelPart part = model.parts().get(0);
        assertArrayEquals(
                new float[] {9, 0, 0, 10, -2, 0, 10, 0, 0, 9, -2, 0},
                part.geometry().positions(),
                1e-5f);
        assertArrayEquals(
                new float[] {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1},
                part.geometry().normals(),
                1e-5f);
        assertArrayEquals(new int[] {-1, -1, 0xFFFF0000, -1}, part.geometry().colors());
        assertEquals(
                List.of(Color.rgb(128, 255, 0), AlphaMode.CUTOUT, true, Image.filled(2, 2, Color.RED)),
                List.of(part.color(), part.alphaMode(), part.doubleSided(), part.texture()));
        assertEquals(List.of("2 skins", "1 animation"), model.leftOut());
    }

    @Test
    void theThreeContainersAgree() throws IOException {
        Files.write(folder.resolve("a.bin"), DATA);
        assertEquals(read(EMBEDDED), read(JSON.replace("URI", "\"uri\": \"a.bin\",")));
        assertEquals(read(EMBEDDED), Model.read(Files.write(folder.resolve("a.glb"), glb())));
    }

    @Test
    void faultsNameTheirCause() {
        assertFault("texture gone.png: no such file", EMBEDDED.replace("a%20b", "gone"));
        assertFault(
                "is a URL, and nothing is read from a network",
                JSON.replace("URI", "\"uri\": \"scheme://nowhere.invalid/a\","));
        assertFault(
                "node 0 has two parents, or is its own ancestor", EMBEDDED.replace("\"mesh\": 0", "\"children\": [0]"));
        assertFault("mesh 0: names material 4, but has 1", EMBEDDED.replace("\"material\": 0", "\"material\": 4"));
        assertFault(
                "mesh 0: accessor 2 needs 9 bytes, but buffer view 1 has 4",
                EMBEDDED.replace("4, \"type\": \"SCALAR", "9, \"type\": \"SCALAR"));
        assertFault(
                "mesh 0: an index is 128, but must be 0 to 3",
                EMBEDDED.replace("{\"bufferView\": 1, \"comp", "{\"bufferView\": 2, \"comp"));
        assertFault("is glTF 1.0, but only glTF 2 is read", EMBEDDED.replace("2.0", "1.0"));
        assertFault("at line 1, column 11", "{\"asset\": ");
    }

    @Test
    void damageGivesAModelOrAPlainError() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 150; i++) {
            byte[] bytes = glb();
            int at = random.nextInt(bytes.length);
            while (i % 3 != 0 && !Character.isLetterOrDigit(bytes[at])) {
                at = random.nextInt(bytes.length);
            }
            bytes[at] = (byte) ('0' + random.nextInt(10));
            Path file = Files.write(folder.resolve("a.glb"), bytes);
            try {
                Model.read(file);
            } catch (IOException e) {
                assertTrue(
                        e.getMessage().startsWith(file + ": ")
                                && !e.getMessage().matches("(?s).*(\n|Exception|javagl).*"),
                        e::toString);
                refused++;
            }
        }
        assertTrue(refused > 50);
    }

    private static byte[] glb() {
        byte[] json = JSON.replace("URI", "").getBytes(StandardCharsets.UTF_8);
        return com.google.common.primitives.Bytes.concat(
                LittleEndian.toBytes(0x46546C67, 2, 28 + json.length + DATA.length, json.length, 0x4E4F534A),
                json,
                LittleEndian.toBytes(DATA.length, 0x004E4942),
                DATA);
    }

    private Model read(String json) throws IOException {
        return Model.read(Files.writeString(folder.resolve("a.gltf"), json));
    }

    private void assertFault(String ending, String json) {
        String message = assertThrows(IOException.class, () -> read(json)).getMessage();
        assertTrue(message.startsWith(folder.resolve("a.gltf") + ": ") && message.endsWith(ending), message);
    }
}
