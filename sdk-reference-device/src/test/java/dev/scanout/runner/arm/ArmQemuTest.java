package dev.scanout.runner.arm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.runner.OutsideTool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs random sequences here and under {@code qemu-arm}, if that is installed. {@code -Darm.sequences} sets how many. */
class ArmQemuTest {
    private static final int PER_PROGRAM = 200;

    @Test
    void agreesOnRandomSequences(@TempDir Path folder) throws Exception {
        Random random = new Random(11);
        for (int done = 0; done < Integer.getInteger("arm.sequences", PER_PROGRAM); done += PER_PROGRAM) {
            RandomProgram program = new RandomProgram(random, PER_PROGRAM);
            Path file = Files.write(folder.resolve("random"), ArmCode.elf(program.image));
            assertTrue(file.toFile().setExecutable(true));
            byte[] theirs = OutsideTool.output("qemu-arm", "-cpu", "arm11mpcore", file.toString());
            assertEquals("", program.difference(theirs, program.run(false)), "interpreted");
            assertEquals("", program.difference(theirs, program.run(true)), "translated");
        }
    }
}
