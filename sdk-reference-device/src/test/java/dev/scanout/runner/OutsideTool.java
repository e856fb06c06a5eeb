package dev.scanout.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Assumptions;

/** Runs a program that judges ours from outside. Without it installed, the test is skipped. */
public final class OutsideTool {
    private OutsideTool() {}

    public static byte[] output(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            return Assumptions.abort(command[0] + " is not installed");
        }
        byte[] output = process.getInputStream().readAllBytes();
        assertEquals(0, process.waitFor(), () -> new String(output, 0, Math.min(2000, output.length), UTF_8));
        return output;
    }
}
