package dev.scanout;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The output of the real SDKs, in ../shared/vectors beside the checkout. Tests that need it skip without it. */
public final class SharedVectors {
    private static final Path ROOT = Path.of("../../shared/vectors");

    private SharedVectors() {}

    public static Path path(String name) {
        assumeTrue(Files.isDirectory(ROOT), "../shared/vectors is absent");
        return ROOT.resolve(name);
    }

    /** The objects of a file of JSON lines. */
    public static List<JsonObject> read(String name) {
        try {
            List<JsonObject> rows = Files.readAllLines(path(name)).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
            assertFalse(rows.isEmpty(), name);
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int hex(JsonElement word) {
        return Integer.parseUnsignedInt(word.getAsString().replaceFirst("^0x", ""), 16);
    }
}
