package dev.scanout.device.n3ds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.Hazard;
import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.Severity;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.n3ds.Gx;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each script has a {@code {wrong|right}} choice: the first fires the rule and no other, and the second fires none. */
class GxHazardTest {
    private static final String FILL = "write32 0x10400010 0x03000000 0x03000100 0 0x201;";
    private static final String TRANSFER = "gx 0x01000103 0x1F000000 0x1F100000 ";
    private static final String COPY = "gx 0x01000104 0x1F000000 0x1F100000 ";
    private static final String SHOW = ";frame top top.png";

    private record Case(HazardRule rule, String script) {}

    private static final List<Case> CASES = List.of(
            new Case(GxHazard.UNKNOWN_COMMAND, "gx {6|5} 0 0 0 0 0 0 0"),
            new Case(GxHazard.UNKNOWN_COMMAND, "gx {6|0} 0x14000000 0x1F000000 16 0 0 0 0;wait dma"),
            new Case(GxHazard.BAD_ADDRESS, "gx 4 {0x08000000|0x14000000} 0x1F000000 16 0 0 8 0"),
            new Case(GxHazard.BAD_ADDRESS, "gx 0 0x14000000 0x1F5FFFF0 {17|16} 0 0 0 0"),
            new Case(GxHazard.BAD_ADDRESS, "write32 0x10400468 {0x1F000000|0x18000000}" + SHOW),
            new Case(GxHazard.PHYSICAL_ADDRESS, "gx 0 0x14000000 {0x18000000|0x1F000000} 16 0 0 0 0"),
            new Case(GxHazard.MISALIGNED, "gx 4 {0x1F000004|0x1F000010} 0x1F100000 16 0 0 8 0"),
            new Case(GxHazard.MISALIGNED, "gx 4 {0x1F000008|0x1F000010} 0x1F100000 16 0 0 8 0"),
            new Case(GxHazard.MISALIGNED, COPY + "{24|32} 0 0 8 0"),
            new Case(GxHazard.MISALIGNED, "write32 0x10400490 {728|736}" + SHOW),
            new Case(GxHazard.QUEUE_FULL, (COPY + "16 0 0 8 0;").repeat(16) + "{|wait ppf;}" + COPY + "16 0 0 8 0"),
            new Case(
                    GxHazard.WAIT_FOR_PSC1,
                    "gx 2 0x1F000000 0 0x1F000010 0x1F000010 0 0x1F000020 0x10001;wait {psc1|psc0}"),
            new Case(GxHazard.WAIT_FOR_NOTHING, "gx {5|0} 0x14000000 0x1F000000 16 0 0 0 0;wait dma"),
            new Case(GxHazard.MEMORY_IN_USE, FILL + "{|wait psc0;}dump 0x180007FC 4 word"),
            new Case(GxHazard.MEMORY_IN_USE, COPY + "16 0 0 8 0;{write32 0x18000000 1|dump 0x18000000 4 word}"),
            new Case(GxHazard.MEMORY_IN_USE, FILL + "gx 4 {0x1F0007F0|0x1F000800} 0x1F100000 16 0 0 8 0"),
            new Case(GxHazard.FILL_REFUSED, "gx 2 0x1F000010 0 {0x1F000010|0x1F000020} 0 0 0 1;wait psc0"),
            new Case(GxHazard.FILL_REFUSED, "gx 2 0x1F5FFFF0 0 {0x1F600010|0x1F600000} 0 0 0 1;wait psc0"),
            new Case(GxHazard.FILL_REFUSED, "gx 2 0x1F000010 0 0x1F000020 0 0 0 {0x200|0x201};wait psc0"),
            new Case(GxHazard.FILL_OUTSIDE_VRAM, "write32 0x10400010 {0 0x100|0x03000000 0x03000100} 0 0x201"),
            new Case(
                    new Suspicion(GxHazard.FILL_OUTSIDE_VRAM),
                    "gx 2 {0x14000000 0 0x14000010|0x1F000000 0 0x1F000010} 0 0 0 1"),
            new Case(GxHazard.ENGINE_BUSY, FILL + "{|wait psc0;}" + FILL),
            new Case(GxHazard.ENGINE_BUSY, COPY + "16 0 0 8 0;{|wait ppf;}write32 0x10400C18 1"),
            new Case(GxHazard.TRANSFER_FORMATS, TRANSFER + "{0x480080 0x440040 0x1202|0x400040 0x400040 0} 0 0"),
            new Case(GxHazard.TRANSFER_FORMATS, TRANSFER + "0x400040 0x400040 {0x1200|0x4200} 0 0;wait ppf"),
            new Case(
                    GxHazard.TRANSFER_SIZE, TRANSFER + "{0x200020 0x200020|0x200040 0x200040} 0x02000020 0 0;wait ppf"),
            new Case(GxHazard.TRANSFER_SIZE, TRANSFER + "{0x440040 0x440040|0x480040 0x480040} 0 0 0;wait ppf"),
            new Case(
                    new Suspicion(GxHazard.TRANSFER_SIZE), TRANSFER + "0x400048 0x400048 {0x1000|0x2000} 0 0;wait ppf"),
            new Case(GxHazard.TRANSFER_NEEDS_CROP, TRANSFER + "0x400080 0x400040 {0|4} 0 0"),
            new Case(GxHazard.TRANSFER_FLIP_WITH_CROP, TRANSFER + "{0x400080|0x800040} 0x400040 5 0 0"),
            new Case(GxHazard.TRANSFER_BLOCKS_32, TRANSFER + "0x400040 0x400040 {0x10000|0} 0 0"),
            new Case(GxHazard.TRANSFER_UNTESTED, TRANSFER + "0x400040 0x400040 {0x20|0x02000020} 0 0"),
            new Case(GxHazard.TRANSFER_UNTESTED, TRANSFER + "0x400040 0x400040 {0x2002|0x2} 0 0"),
            new Case(GxHazard.TRANSFER_UNTESTED, "gx 4 0x1F000000 {0x1F000010|0x1F000020} 32 0 0 8 0"),
            new Case(GxHazard.TRANSFER_FIRST_JOB, COPY + "{32|16} 0 0 8 0"),
            new Case(GxHazard.TRANSFER_FIRST_JOB, TRANSFER + "{0x380040 0x380040|0x400040 0x400040} 0 0 0"),
            new Case(
                    GxHazard.TRANSFER_POLLED,
                    COPY + "16 0 0 8 0;poll {0x10400C18 1 0|0x10400034 0x40000000 0x40000000}"),
            new Case(GxHazard.COPY_HANGS, COPY + "{15|16} 0 0 8 0;wait ppf"),
            new Case(GxHazard.COPY_HANGS, COPY + "{176|192} 0x10001 0 0xC 0;wait ppf"),
            new Case(GxHazard.COPY_HANGS, COPY + "192 0 {0x10000|0x10001} 0xC 0;wait ppf"),
            new Case(GxHazard.COPY_GAP_FLAG, COPY + "192 0x10001 0 {8|0xC} 0"),
            new Case(GxHazard.VRAM_BANK_OFF, "write32 0x10400030 {0x100|0x200};dump 0x18000000 4 word"),
            new Case(GxHazard.VRAM_BANK_OFF, "write32 0x10400030 {0x100|0x800};" + FILL),
            new Case(GxHazard.NARROW_REGISTER_ACCESS, "{write16|write32} 0x10400478 1"),
            new Case(GxHazard.LCD_TIMING, "write32 0x1040042C {0x1C2|0x192}" + SHOW),
            new Case(GxHazard.LCD_MODE_MISMATCH, "write32 0x10400470 {0x80121|0x80141}" + SHOW),
            new Case(
                    GxHazard.LCD_FORMAT_MISMATCH,
                    TRANSFER + "0x19000F0 0x19000F0 {0|0x1000} 0 0;wait ppf;write32 0x10400468 0x18100000" + SHOW),
            new Case(
                    GxHazard.LCD_COLOR_TABLE,
                    "write32 0x10400424 413;write32 0x10400400 450 209 449 449 0 207 209;"
                            + "write32 0x10400428 2 402 402 402 1 2;write32 0x10400460 0x1C100D1 0x1920002 0x18000000;"
                            + "write32 0x10400470 0x80340;write32 0x10400474 0x10501;port 0x10400484 {|0}"
                            + " 0".repeat(255) + SHOW),
            new Case(GxHazard.LCD_FCRAM_BURST, "write32 0x10400470 {0x80341|0x80241}" + SHOW),
            new Case(GxHazard.LCD_STOPPED_IN_PICTURE, "poll 0x10400454 0xFFF {401|402};write32 0x10400474 0"),
            new Case(GxHazard.NOT_MODELLED, "gx 0 {0x08000000|0x14000000} 0x1F000000 16 0 0 0 0;wait dma"),
            new Case(GxHazard.NOT_MODELLED, "write32 0x10400470 {0x80145|0x80144}" + SHOW),
            new Case(GxHazard.NOT_MODELLED, "gx 0 0x30000000 0x34000000 {0x2000001|0x2000000} 0 0 0 0"));

    @TestFactory
    Stream<DynamicTest> eachRuleFiresAndItsNearMissDoesNot() {
        return DynamicTest.stream(CASES.stream(), each -> each.rule().id(), each -> {
            N3dsDevice wrong = console(each.rule());
            try {
                replay(wrong, each.script().replaceAll("\\{(.*?)\\|.*?}", "$1"));
            } catch (TraceException hang) {
                assertEquals(Severity.ERROR, each.rule().severity(), hang.getMessage());
            }
            assertEquals(
                    List.of(each.rule()),
                    wrong.hazards().stream().map(Hazard::rule).toList());
            N3dsDevice right = console(each.rule());
            replay(right, each.script().replaceAll("\\{.*?\\|(.*?)}", "$1"));
            assertEquals(List.of(), right.hazards());
        });
    }

    @Test
    void everyRuleHasACase() {
        assertEquals(
                List.of(GxHazard.values()),
                CASES.stream()
                        .map(Case::rule)
                        .filter(GxHazard.class::isInstance)
                        .distinct()
                        .toList());
        assertTrue(new N3dsDevice().hazardRules().containsAll(List.of(GxHazard.values())));
    }

    @Test
    void aHungCommandIsNamedAndBlocksItsKind() throws TraceException {
        N3dsDevice device = console(GxHazard.TRANSFER_FORMATS);
        replay(device, FILL + "wait psc0;" + TRANSFER + "0x400040 0x400040 0x1200 0 0;" + COPY + "16 0 0 8 0");
        assertEquals(
                "ppf can never come: a DisplayTransfer hung: a transfer from RGB565 to RGB8 hangs the console;"
                        + " make the output a 16-bit format, or the input RGBA8 (line 5)",
                assertThrows(HangException.class, () -> device.await(Event.PPF)).getMessage());
        assertEquals(1, device.read32(0x10400C18));
        assertThrows(HangException.class, () -> device.poll(0x10400034, 1 << 30, 1 << 30));
    }

    @Test
    void aQueuedCommandIsBlamedOnItsOwnLine() throws TraceException {
        N3dsDevice device = console(GxHazard.COPY_GAP_FLAG);
        replay(device, COPY + "16 0 0 8 0;" + COPY + "192 0x10001 0 8 0;wait ppf;wait ppf");
        assertEquals(Origin.ofLine(4), device.hazards().get(0).origin());
    }

    @Test
    void aBankThatWasOffHasForgotten() {
        N3dsDevice device = new N3dsDevice();
        device.load(0x1817FFFC, new byte[] {1, 0, 0, 0, 2, 0, 0, 0});
        device.write32(0x10400030, 0x200);
        assertThrows(HangException.class, () -> device.read32(0x18180000));
        device.write32(0x10400030, 0);
        assertEquals(List.of(1, 0), List.of(device.read32(0x1817FFFC), device.read32(0x18180000)));
    }

    /** A console that the driver has started, except for the rules that starting it would forestall. */
    private static N3dsDevice console(HazardRule rule) {
        N3dsDevice device = new N3dsDevice();
        if (rule != GxHazard.TRANSFER_FIRST_JOB && rule != GxHazard.LCD_COLOR_TABLE) {
            Gx.open(device);
        }
        return device;
    }

    private static void replay(N3dsDevice device, String script) throws TraceException {
        Trace.parse("scanout-trace 1\nmachine 3ds\n" + script.replace(';', '\n'), Path.of("."))
                .replay(device);
    }
}
