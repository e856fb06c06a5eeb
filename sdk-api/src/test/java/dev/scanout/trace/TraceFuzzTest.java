package dev.scanout.trace;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.internal.UserText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TraceFuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 1000);
    private static final Path FOLDER = Path.of("src/test/resources/traces/format-1");
    private static final String MEANINGFUL = "\"#\n\r\t \0./\\:0x9-";

    @Test
    void anyBytesReplayOrAreRefusedOnOneLineWithTheirPlace() throws IOException {
        byte[] original = Files.readAllBytes(FOLDER.resolve("every-statement.trace"));
        Random random = new Random(2011);
        int refused = 0;
        for (int input = 0; input < INPUTS; input++) {
            try {
                Trace.parse(UserText.decode(mutate(original, random)), FOLDER);
            } catch (TraceException e) {
                assertTrue(e.getMessage().matches("trace:[1-9]\\d*: \\P{Cc}+"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < INPUTS, "the mutations must reach both outcomes");
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = Arrays.copyOf(original, random.nextInt(4) == 0 ? 1 + random.nextInt(600) : original.length);
        if (random.nextInt(20) == 0) {
            random.nextBytes(bytes);
        }
        for (int edits = random.nextInt(4); edits >= 0; edits--) {
            int value =
                    random.nextBoolean() ? random.nextInt() : MEANINGFUL.charAt(random.nextInt(MEANINGFUL.length()));
            bytes[random.nextInt(bytes.length)] = (byte) value;
        }
        return bytes;
    }
}
