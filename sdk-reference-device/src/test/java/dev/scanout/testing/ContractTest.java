package dev.scanout.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.Device;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.image.Color;
import dev.scanout.permedia2.DmaPacking;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ContractTest {
    @TempDir
    Path folder;

    static void assertFails(Executable check, String... parts) {
        String report = assertThrows(AssertionError.class, check).getMessage();
        for (String part : parts) {
            assertTrue(report.contains(part), report);
        }
    }

    private <T> Contract<T> small(Contract<T> contract) {
        return contract.withTries(8).withReportFolder(folder);
    }

    private <T> void acceptsTheReferenceAndNamesAFlippedBit(Contract<T> contract) {
        small(contract).checkBytes(value -> {
            assertTrue(Contract.describe(value).startsWith("type="));
            return contract.reference(value);
        });
        assertFails(
                () -> small(contract).checkBytes(value -> {
                    byte[] bytes = contract.reference(value);
                    if (bytes.length > 0) {
                        bytes[0] ^= 4;
                    }
                    return bytes;
                }),
                "word 0 (",
                "expected.trace");
    }

    @Test
    void everyContractComparesBytes() {
        List.of(
                        Contracts.dreamcastStrips(),
                        Contracts.dreamcastModes(),
                        Contracts.dreamcastFogs(),
                        Contracts.gxCommands(),
                        Contracts.picaStates(),
                        Contracts.nv1Lists(),
                        Contracts.nv1Modes(),
                        Contracts.permedia2Modes())
                .forEach(this::acceptsTheReferenceAndNamesAFlippedBit);
    }

    @Test
    void otherBytesPassIfTheyDrawTheSame() {
        small(Contracts.permedia2Lists())
                .checkPictures(list -> list.packed(DmaPacking.PAIRS).toBytes());
        small(Contracts.dreamcastLists()).checkPictures(list -> list.toBytes());
        small(Contracts.picaLists()).checkPictures(list -> list.toBytes());
        small(Contracts.nv1Lists()).checkPictures(list -> list.toBytes());
    }

    @Test
    void aWrongPictureNamesThePixelAndTheWordAndSavesATrace() throws IOException {
        Contract<DreamcastStrip> strips = Contracts.dreamcastStrips();
        assertFails(
                () -> small(strips)
                        .withTries(100)
                        .checkPictures(strip -> strips.reference(
                                new DreamcastStrip(strip.polygon().withGouraud(false), strip.vertices()))),
                "pixels are off",
                "control.gouraud is 0, expected 1");
        Trace saved = Trace.read(folder.resolve("dreamcast-strips-actual.trace"));
        Device device = Device.create(saved.machine());
        saved.replay(device);
        assertTrue(Arrays.stream(device.frame().toArgb()).distinct().count() > 1);
    }

    @Test
    void aBrokenStreamFailsByItsHazard() {
        Contract<DreamcastStrip> strips = Contracts.dreamcastStrips();
        assertFails(
                () -> small(strips).checkPictures(strip -> {
                    byte[] bytes = strips.reference(strip);
                    return Arrays.copyOf(
                            bytes, bytes.length - strip.vertices().get(0).toBytes(strip.polygon(), true).length);
                }),
                "error: pvr-",
                "First difference: it gave");
    }

    @Test
    void picturesAreRefusedWhereTheyCouldNotFail() {
        assertThrows(
                IllegalStateException.class, () -> Contracts.dreamcastFogs().checkPictures(fog -> new byte[32]));
    }

    @Test
    void aValueIsDescribedLineByLine() {
        List<String> lines = Contract.describe(new DreamcastStrip(
                        Polygon.colored(), List.of(Vertex.at(1, 2).withColor(Color.RED))))
                .lines()
                .toList();
        assertEquals("type=DreamcastStrip", lines.get(0));
        assertTrue(
                lines.containsAll(List.of(
                        "polygon.cull=NONE", "vertices.size=1", "vertices.0.y=2.0", "vertices.0.color=0xFFFF0000")),
                lines.toString());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anOutsideCommandReadsTheValueAndWritesTheBytes() {
        String unhex = "printf \"$(sed -n 's/^bytes=//p' | sed 's/../\\\\x&/g')\"";
        small(Contracts.nv1Lists()).withTries(3).checkBytes(Encoder.command("bash", "-c", unhex));
        assertFails(
                () -> small(Contracts.dreamcastFogs()).checkBytes(Encoder.command("sh", "-c", "echo no >&2; exit 3")),
                "status 3: no");
        assertFails(
                () -> small(Contracts.dreamcastFogs()).checkBytes(Encoder.command(Duration.ofMillis(50), "sleep", "9")),
                "did not end");
        assertFails(
                () -> small(Contracts.dreamcastFogs())
                        .checkBytes(Encoder.command(folder.resolve("absent").toString())),
                "absent");
    }
}
