package dev.scanout.n3ds.shader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.n3ds.Hex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Compares with what picasso wrote, and with what libctru read from that. */
class ShaderVectorsTest {
    @Test
    void instructionsAndDescriptorsAreThoseOfPicasso() {
        for (JsonObject row : SharedVectors.read("3ds/pica/instructions.jsonl")) {
            String source = row.getAsJsonArray("source").asList().stream()
                    .map(JsonElement::getAsString)
                    .collect(Collectors.joining("\n"));
            ShaderBinary binary = ShaderBinary.assemble(List.of(new ShaderSource("vector", source)));
            assertEquals(row.get("code").getAsString(), Hex.of(binary.code()), source);
            assertEquals(row.get("descriptors").getAsString(), Hex.of(binary.descriptors()), source);
            assertEquals(binary, ShaderBinary.assemble(binary.disassemble()), source);
        }
    }

    @Test
    void filesAreThoseOfPicassoAndReadAsLibctruReadsThem() throws IOException {
        for (JsonObject row : SharedVectors.read("3ds/pica/programs.jsonl")) {
            Path file = SharedVectors.path(
                    "3ds/pica/" + row.getAsJsonObject("inputs").get("file").getAsString());
            List<ShaderSource> sources = new ArrayList<>();
            for (String suffix : List.of(".v.pica", ".g.pica")) {
                Path source = Path.of(file.toString().replace(".shbin", suffix));
                if (Files.exists(source)) {
                    sources.add(ShaderSource.read(source));
                }
            }
            assertArrayEquals(
                    Files.readAllBytes(file), ShaderBinary.assemble(sources).toBytes(), file.toString());
            ShaderBinary binary = ShaderBinary.read(file);
            assertArrayEquals(
                    Files.readAllBytes(file),
                    ShaderBinary.assemble(binary.disassemble()).toBytes());
            assertEquals(row.get("parsed"), parsed(binary));
        }
    }

    private static JsonElement parsed(ShaderBinary binary) {
        List<Map<String, Object>> shaders = new ArrayList<>();
        for (Shader shader : binary.shaders()) {
            Map<String, Object> uniforms = new HashMap<>();
            shader.uniforms()
                    .forEach(uniform -> uniforms.put(
                            uniform.name(),
                            Map.of(
                                    "first",
                                    RegisterFile.of(uniform.kind()).spell(uniform.first()),
                                    "count",
                                    uniform.count())));
            shaders.add(Map.of(
                    "type",
                    shader.geometry() ? "geometry" : "vertex",
                    "entry",
                    shader.entry(),
                    "outputMask",
                    shader.outputMask(),
                    "constants",
                    shader.constants().size(),
                    "uniforms",
                    uniforms));
        }
        return new Gson()
                .toJsonTree(Map.of(
                        "instructions",
                        binary.code().size(),
                        "descriptors",
                        binary.descriptors().size(),
                        "executables",
                        shaders));
    }
}
