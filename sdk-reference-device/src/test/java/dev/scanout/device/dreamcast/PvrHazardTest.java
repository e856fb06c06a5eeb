package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.HangException;
import dev.scanout.device.Hazard;
import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.internal.LittleEndian;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PvrHazardTest {
    private final List<HazardCases.Case> cases = Stream.of(new BinningMistakes(), new RenderMistakes())
            .flatMap(group -> group.cases.stream())
            .toList();

    @TestFactory
    Stream<DynamicTest> eachMistakeGetsOneReportAndItsNearMissNone() {
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(each.rule().id(), () -> {
                    Rig right = new Rig();
                    each.program().run(right, false);
                    assertEquals(List.of(), right.chipHazards());

                    Rig wrong = new Rig();
                    each.program().run(wrong, true);
                    assertEquals(List.of(each.rule().id()), wrong.chipHazards());
                    assertEquals(
                            each.severity(),
                            wrong.device.hazards().stream()
                                    .map(Hazard::rule)
                                    .filter(rule -> rule.id().equals(each.rule().id()))
                                    .findFirst()
                                    .orElseThrow()
                                    .severity());
                }));
    }

    @Test
    void everyRuleHasACase() {
        assertEquals(
                EnumSet.complementOf(EnumSet.of(PvrHazard.DECAL_LOST)),
                EnumSet.copyOf(cases.stream().map(HazardCases.Case::rule).toList()));
    }

    @Test
    void aMistakeFoundWhileRenderingBlamesItsHeaderInTheStream() {
        Rig rig = new Rig().header(OPAQUE).triangle();
        int[] stream = new int[16];
        stream[0] = 0x20000000;
        stream[8] = 0x80000000;
        rig.device.atLine(40);
        rig.device.stream(Rig.TA, LittleEndian.toBytes(stream));
        rig.device.atLine(41);
        rig.triangle().end(OPAQUE).render().render();

        Hazard hazard = rig.device.hazards().get(0);
        assertEquals(List.of("pvr-tsp-zero"), rig.hazards());
        assertEquals(Origin.ofLine(40).at(32), hazard.origin());
        assertEquals(2, hazard.count());
    }

    @Test
    void aLockedTileAcceleratorStallsTheProcessorOnceItsInputIsFull() {
        Rig rig = new Rig().send(0x60000000).begin();
        rig.device.stream(Rig.TA, new byte[256]);

        assertThrows(HangException.class, () -> rig.send(0));
        rig.setUp();
        assertEquals(Rig.RED, rig.bin().render().pixel(4, 4));
        assertEquals(List.of("pvr-illegal-parameter"), rig.hazards());
    }

    @Test
    void rowsPastThoseShownAreNoMistakeInABufferThatHoldsThem() {
        assertEquals(
                List.of(),
                new Rig().show(HazardCases.ELSEWHERE, 62).bin().render().hazards());
    }

    @Test
    void adviceNamesOnlyMethodsThatExist() throws ClassNotFoundException {
        int named = 0;
        for (PvrHazard rule : PvrHazard.values()) {
            Matcher call = Pattern.compile("\\b([A-Z][a-z]\\w+(?:\\.Builder)?)\\.([a-z]\\w+)")
                    .matcher(rule.fix());
            for (; call.find(); named++) {
                String type = call.group(1).replace('.', '$').replace("Strips", "PolygonList$Strips");
                Class<?> owner =
                        Class.forName((type.equals("Bus") ? "dev.scanout.bus." : "dev.scanout.dreamcast.") + type);
                String method = call.group(2);
                assertTrue(
                        Stream.of(owner.getMethods())
                                .anyMatch(each -> each.getName().equals(method)),
                        call.group());
            }
        }
        assertTrue(named > 50, named + " methods");
    }
}
