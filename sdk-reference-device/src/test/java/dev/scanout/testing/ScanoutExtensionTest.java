package dev.scanout.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class ScanoutExtensionTest {
    private static final ThreadLocal<Boolean> LAUNCHED = ThreadLocal.withInitial(() -> false);

    @ExtendWith(ScanoutExtension.class)
    @EnabledIf("launched")
    static class UsersTests {
        static boolean launched() {
            return LAUNCHED.get();
        }

        @Test
        void faulty(DreamcastDevice device) {
            device.write32(0xA5000002, 1);
        }

        @Test
        @AllowHazards("bus-misaligned-access")
        void allowed(DreamcastDevice device) {
            assertEquals(0, device.read32(0xA5000000));
            device.write32(0xA5000002, 1);
        }

        @Test
        void clean(DreamcastDevice device, GoldenImages golden) {
            assertEquals(0, device.read32(0xA5000000));
        }
    }

    @Test
    void eachTestGetsANewDeviceAndFailsOnItsHazards() {
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LAUNCHED.set(true);
        try {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(UsersTests.class))
                                    .build(),
                            results);
        } finally {
            LAUNCHED.remove();
        }
        assertEquals(2, results.getSummary().getTestsSucceededCount());
        assertEquals(
                List.of("faulty(DreamcastDevice)"),
                results.getSummary().getFailures().stream()
                        .map(failure -> failure.getTestIdentifier().getDisplayName())
                        .toList());
        assertTrue(results.getSummary()
                .getFailures()
                .get(0)
                .getException()
                .getMessage()
                .contains("bus-misaligned-access"));
    }

    @Test
    void aGoldenImageIsApprovedThenComparedUnderATolerance(@TempDir Path folder) throws IOException {
        GoldenImages golden = GoldenImages.in(folder)
                .withReportFolder(folder.resolve("report"))
                .withApproving(false);
        Image grey = Image.filled(2, 1, Color.rgb(100, 100, 100));
        Image spotted = Image.generate(2, 1, (x, y) -> Color.rgb(100 + 3 * x, 100, 100));
        assertThrows(AssertionError.class, () -> golden.assertMatches("grey", grey));
        golden.withApproving(true).assertMatches("grey", grey);
        golden.assertMatches("grey", grey);
        golden.withTolerance(3).assertMatches("grey", spotted);
        golden.withOutliers(1).assertMatches("grey", spotted);
        String report = assertThrows(
                        AssertionError.class, () -> golden.withTolerance(2).assertMatches("grey", spotted))
                .getMessage();
        assertTrue(report.contains("1,0 is 0xFF676464, expected 0xFF646464"), report);
        assertEquals(grey, Image.read(folder.resolve("report/grey.expected.png")));
        assertEquals(spotted, Image.read(folder.resolve("report/grey.actual.png")));
        assertEquals(
                Color.RED,
                Image.read(folder.resolve("report/grey.difference.png")).color(1, 0));
        assertThrows(AssertionError.class, () -> golden.assertMatches("grey", grey.crop(0, 0, 1, 1)));
        assertThrows(IllegalArgumentException.class, () -> golden.assertMatches("../grey", grey));
    }
}
