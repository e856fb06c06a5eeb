package dev.scanout.docs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.Polygon;
import dev.scanout.testing.Contract;
import dev.scanout.testing.Contracts;
import dev.scanout.testing.Encoder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of scanout_kit.h that the manual's encoder does not use. */
class KitHeaderTest {
    private static final String PROGRAM = """
            #include "scanout_kit.h"

            int main(void)
            {
                static unsigned char bytes[1 << 16];
                while (scanout_next()) {
                    if (!strcmp(scanout_text("type"), "DisplayList")) {
                        scanout_put(bytes, scanout_bytes(bytes, sizeof bytes, "bytes"));
                    } else if (scanout_has("material")) {
                        bytes[0] = scanout_has("material.texture") + 2 * scanout_has("materia");
                        bytes[1] = 4 * scanout_double("faceColor.red");
                        scanout_put(bytes, 2);
                    } else {
                        scanout_int("value");
                    }
                }
                return 0;
            }
            """;

    @Test
    void itReadsBytesAndOptionalPartsAndNamesWhatIsWrong(@TempDir Path folder) throws Exception {
        Contract.writeCHeader(folder);
        String program = new CExample(PROGRAM, folder).compile();
        Contracts.nv1Lists().withTries(3).checkBytes(Encoder.command(program));
        try (Encoder.Running<Object> encoder = Encoder.running(program)) {
            assertArrayEquals(new byte[] {0, 4}, encoder.encode(Polygon.colored()));
            assertArrayEquals(new byte[0], encoder.encode(7));
            String message =
                    assertThrows(IOException.class, () -> encoder.encode(1.5)).getMessage();
            assertTrue(message.endsWith("status 2: value: it is not a whole number"), message);
        }
    }
}
