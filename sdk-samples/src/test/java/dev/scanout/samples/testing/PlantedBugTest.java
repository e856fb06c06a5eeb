package dev.scanout.samples.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.CullMode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantedBugTest {
    @Test
    void theBugIsFoundAndShrunkAndTheMendedEncoderPasses(@TempDir Path folder) {
        var contract = PlantedBug.contract().withReportFolder(folder);
        String report = assertThrows(
                        AssertionError.class,
                        () -> contract.checkBytes(strip -> PlantedBug.encode(strip, PlantedBug.SWAPPED)))
                .getMessage();
        assertTrue(report.contains("ISP.cull is CLOCKWISE, expected COUNTERCLOCKWISE"), report);
        assertTrue(report.contains("vertices=[(0.0, 0.0, 1.0"), report);
        contract.checkBytes(strip -> PlantedBug.encode(strip, List.of(CullMode.values())));
    }
}
