package dev.scanout.testing;

import static dev.scanout.testing.ContractTest.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.nv1.DisplayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class RunningEncoderTest {
    @TempDir
    Path folder;

    @Test
    void oneProcessAnswersEveryValueAndEndsWhenClosed() throws IOException {
        Path starts = folder.resolve("starts");
        String echo = "echo $$ >> \"$0\"; while read -r l; do case $l in bytes=*) b=${l#*=};; '') echo $b;; esac; done";
        try (Encoder.Running<DisplayList> encoder = Encoder.running("sh", "-c", echo, starts.toString())) {
            Contracts.nv1Lists().withTries(10).checkBytes(encoder);
        }
        List<String> ids = Files.readAllLines(starts);
        assertEquals(1, ids.size());
        assertFalse(ProcessHandle.of(Long.parseLong(ids.get(0))).isPresent());
    }

    @Test
    void aProgramThatEndsFailsThatValueAndIsStartedAgain() throws IOException {
        String script = "read -r type; read -r value; [ $value = value=1 ] && { echo no >&2; exit 3; }; echo 0aFF; cat";
        try (Encoder.Running<Integer> encoder = Encoder.running("sh", "-c", script)) {
            assertEquals(
                    "sh exited with status 3: no",
                    assertThrows(IOException.class, () -> encoder.encode(1)).getMessage());
            assertArrayEquals(new byte[] {10, -1}, encoder.encode(2));
        }
    }

    @Test
    void anAnswerThatIsNotBytesIsQuoted() {
        try (Encoder.Running<Integer> encoder = Encoder.running("cat")) {
            String message =
                    assertThrows(IOException.class, () -> encoder.encode(1)).getMessage();
            assertTrue(message.contains("'type=Integer', not bytes"), message);
        }
    }

    @Test
    void aProgramThatIsSilentOrMissingEndsTheCheck() {
        try (Encoder.Running<DisplayList> silent = Encoder.running(Duration.ofMillis(50), "sleep", "9");
                Encoder.Running<DisplayList> missing =
                        Encoder.running(folder.resolve("absent").toString())) {
            assertFails(() -> Contracts.nv1Lists().checkBytes(silent), "did not answer within 50 ms");
            assertFails(() -> Contracts.nv1Lists().checkBytes(missing), "absent");
        }
    }
}
