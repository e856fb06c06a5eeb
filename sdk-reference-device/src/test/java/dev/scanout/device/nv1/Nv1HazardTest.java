package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.scanout.bus.HangException;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.SyncPolarity;
import dev.scanout.nv1.Timing;
import dev.scanout.nv1.VideoMode;
import dev.scanout.trace.Trace;
import dev.scanout.trace.TraceException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class Nv1HazardTest {
    static final VideoMode MODE = VideoMode.VGA_640X480
            .withDoubleBuffered(false)
            .withVertical(new Timing(32, 10, 2, 33, SyncPolarity.NEGATIVE));

    private static final String RECTANGLE = "0x4C0000 0x17;0x4C0304 1;";
    private static final String OBJECT = "0x640010 1 0x4C0017;";

    /** Steps with {@code <mistake|near miss>} choices. A step that starts with an address is a write32. */
    private static final Map<Nv1Hazard, String> PROGRAMS = Map.ofEntries(
            Map.entry(Nv1Hazard.MEMORY_OFF, "0x6000C0 <0x330003|0x330002>;0x1000000 1"),
            Map.entry(Nv1Hazard.NO_SYNC, "0x6000C0 <0x310000|0x320000>;frame main a"),
            Map.entry(Nv1Hazard.UNIT_DISABLED, "0x200 <0x0011111|0x1011110>;0x600400 0"),
            Map.entry(Nv1Hazard.DAC_MISMATCH, "0x600200 <0x110|0x210>;frame main a"),
            Map.entry(Nv1Hazard.BAD_CLOCK, "0x609010 0x18 0 <13|12>;frame main a"),
            Map.entry(Nv1Hazard.MEMORY_CLOCK_TOO_FAST, "0x609010 0x10 0;port 0x609018 11 <91|80> 1 1;frame main a"),
            Map.entry(Nv1Hazard.MEMORY_CLOCK_STOPPED, "0x609010 0x0D 0 <1|2>"),
            Map.entry(Nv1Hazard.CANVAS_WIDTH, "0x600200 <0x220|0x210>;" + RECTANGLE + "0x4C0400 0 0x10001"),
            Map.entry(Nv1Hazard.RAMIN_OVERWRITTEN, "<0x13FD000|0x13FCFFC> 1"),
            Map.entry(Nv1Hazard.RAMIN_MOVED, OBJECT + "0x3240 <1|0>;0x600200 0x1210"),
            Map.entry(Nv1Hazard.RAMIN_OVERLAP, "0x602200 <2|3>"),
            Map.entry(Nv1Hazard.FIFO_OVERFLOW, OBJECT + "0x800000 1;port 0x800304" + " 1".repeat(30) + "< 1|>"),
            Map.entry(Nv1Hazard.FIFO_BAD_ACCESS, OBJECT + "0x800000 1;<write16|write32> 0x800304 1"),
            Map.entry(Nv1Hazard.FIFO_CLOSED, OBJECT + "0x3200 <0|1>;0x800000 1"),
            Map.entry(Nv1Hazard.FIFO_STALLED, OBJECT + "0x3240 <0|1>;0x800000 1;wait idle"),
            Map.entry(Nv1Hazard.UNKNOWN_HANDLE, OBJECT + "0x800000 <2|1>"),
            Map.entry(Nv1Hazard.NO_OBJECT, OBJECT + "0x800000 1;<0x802304|0x800304> 1"),
            Map.entry(Nv1Hazard.HOST_LOCKED_OUT, "0x4006A4 <0x04000000|0x01000000>;0x400624 0"),
            Map.entry(Nv1Hazard.INVALID_METHOD, RECTANGLE + "<0x4C0300|0x4C0304> 0"),
            Map.entry(Nv1Hazard.INVALID_VALUE, "0x420000 0x17;0x420300 <256|255>"),
            Map.entry(Nv1Hazard.MISSING_METHOD, RECTANGLE + "<|0x4C0400 0;>0x4C0404 0x10001"),
            Map.entry(Nv1Hazard.COORDINATE_RANGE, RECTANGLE + "0x4C0400 0x7FFE <0x10002|0x10001>"),
            Map.entry(Nv1Hazard.CONTEXT_SWITCH, "0x4C0000 <0x8017|0x17>"),
            Map.entry(Nv1Hazard.DRAW_TRAPPED, "0x400634 <0x1000000|0x100000>;" + RECTANGLE + "0x4C0400 0 0x10001"),
            Map.entry(Nv1Hazard.STALE_STATE, RECTANGLE + "0x4C0000 0x17;<|0x4C0304 1;>0x4C0400 0 0x10001"),
            Map.entry(
                    Nv1Hazard.STALE_CLIP,
                    "0x450000 0x17;0x450300 0 0x80008;0x400688 <1|0>;0x4C0000 0x97;0x4C0304 1;0x4C0400 0 0x10001"),
            Map.entry(
                    Nv1Hazard.DATA_LENGTH,
                    "0x510000 0x17;0x510304 0 0x10002 <0x10002|0x10004>;0x510400 0;wait idle;0x510400 0"),
            Map.entry(Nv1Hazard.ENGINE_BUSY, RECTANGLE + "0x4C0400 0 0x10001;<|wait idle;>0x1000000 0"),
            Map.entry(Nv1Hazard.UNVERIFIED, "0x4C0000 <0x16|0x17>;0x4C0304 1;0x4C0400 0 0x10001"),
            Map.entry(Nv1Hazard.NOT_MODELLED, OBJECT + "0x800000 1;<0x800020|0x800304> 1"));

    private static List<String> run(String program, String choice) throws TraceException {
        return ids(play(program, choice));
    }

    private static Nv1Device play(String program, String choice) throws TraceException {
        StringBuilder text = new StringBuilder("scanout-trace 1\nmachine nv1\n");
        for (String step : program.replaceAll("<(.*?)\\|(.*?)>", choice).split(";", -1)) {
            text.append(step.startsWith("0x") ? "write32 " : "").append(step).append('\n');
        }
        Nv1Device device = new Nv1Device();
        Nv1.open(device, MODE);
        Trace trace = Trace.parse(text.toString(), Path.of(""));
        try {
            trace.replay(device);
        } catch (TraceException hang) {
            assertTrue(hang.getCause() instanceof HangException, hang.getMessage());
        }
        return device;
    }

    private static List<String> ids(Nv1Device device) {
        return device.hazards().stream().map(hazard -> hazard.rule().id()).toList();
    }

    @ParameterizedTest
    @EnumSource(value = Nv1Hazard.class, mode = EnumSource.Mode.EXCLUDE, names = "TOO_MUCH_WORK")
    void eachRuleFiresAndItsNearMissDoesNot(Nv1Hazard rule) throws TraceException {
        assertEquals(List.of(rule.id()), run(PROGRAMS.get(rule), "$1"));
        assertEquals(List.of(), run(PROGRAMS.get(rule), "$2"));
    }

    /** A rule, and a program whose first choice has a victim. Either way the rule is all that is reported. */
    static Stream<Arguments> victims() {
        String bound = OBJECT + "0x800000 1;wait idle;";
        String far = "0x640110 0x11 0x4C0017;";
        String recover = "0x400100 0x11111111;0x4006A4 0x07000111;";
        return Stream.of(
                arguments("ramin-overwritten", OBJECT + "0x13FFFEC 0;<|" + OBJECT + ">0x800000 1"),
                arguments("ramin-moved", far + "0x600200 0x1210;<|" + far + ">0x800000 0x11"),
                arguments("fifo-overflow", bound + "0x3240 <0|1>;port 0x800304" + " 1".repeat(40)),
                arguments("no-object", bound + "0x802304 1;<wait idle|0x3290 0x4C0017;0x3240 1;wait idle>"),
                arguments("context-switch", "0x4C0000 0x8017;<|" + recover + ">0x4C0304 1"),
                arguments(
                        "draw-trapped",
                        "0x400634 0x1000000;" + RECTANGLE + "0x4C0400 0 0x10001;<|" + recover + ">0x4C0304 1"),
                arguments("dac-mismatch", "<0x600200 0x110|0x600000 0x102>;frame main a"),
                arguments(
                        "memory-clock-too-fast",
                        "0x609010 0x10 0;port 0x609018 11 91 1 1;<poll 0x609004 0 0|frame main a>"));
    }

    @ParameterizedTest
    @MethodSource("victims")
    void anErrorNeedsAVictim(String rule, String program) throws TraceException {
        assertEquals(List.of("ERROR nv1-" + rule), grades(play(program, "$1")));
        assertEquals(List.of("WARNING nv1-" + rule), grades(play(program, "$2")));
    }

    @Test
    void oneCauseGivesOneReport() throws TraceException {
        assertEquals(List.of("nv1-invalid-method"), run(RECTANGLE + "0x4C0300 0;0x4C0304 1;0x400624 0", ""));
        assertEquals(
                List.of("nv1-invalid-method"),
                run(OBJECT + "0x800000 1;0x800300 0;port 0x800304" + " 1".repeat(40) + ";wait idle", ""));
        assertEquals(List.of("nv1-memory-off"), run("0x6000C0 3;0x1000000 1;frame main a", ""));
        assertEquals(List.of("nv1-unit-disabled"), run("0x6000C0 2;0x200 0x1111;0x6000C0 0x330000;frame main a", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "0x450300 0, 0x17, true",
        "0x450304 0x80008, 0x17, true",
        "0x450300 0, 0x97, false",
        "0x450304 0x80008;0x450304 0x80008, 0x97, false",
        "0x450300 0 0x80008;0x450304 0x80008, 0x97, false",
        "0x450304 0x80008;0x450300 0;0x450300 0 0x80008, 0x97, true"
    })
    void aHalfSetClipObjectStopsOnlyTheDrawsThatUseIt(String clip, String options, boolean draws)
            throws TraceException {
        Nv1Device device =
                play("0x450000 0x17;" + clip + ";0x4C0000 " + options + ";0x4C0304 31;0x4C0400 0 0x10001", "");
        assertEquals(draws ? List.of() : List.of("nv1-missing-method"), ids(device));
        assertEquals(draws ? Color.BLUE : Color.BLACK, device.frame().color(0, 0));
    }

    /** NVIDIA's register list marks the three as enabled by a reset. */
    @Test
    void theEngineIsOpenAfterAReset() {
        Nv1Device device = new Nv1Device();
        assertEquals(0x0F000111, device.read32(0x4006A4));
        device.write32(0x4006A4, 0x07000000);
        device.write32(0x200, 0);
        device.write32(0x200, 0x01011111);
        assertEquals(0x0F000111, device.read32(0x4006A4));
    }

    private static List<String> grades(Nv1Device device) {
        return device.hazards().stream()
                .map(hazard -> hazard.rule().severity() + " " + hazard.rule().id())
                .toList();
    }

    @Test
    void oneCallCannotDrawForEver() {
        Nv1Device device = new Nv1Device();
        Nv1.open(device, MODE);
        device.write32(0x40068C, 0x0FFF0FFF);
        int[] rectangles = new int[32];
        for (int i = 1; i < rectangles.length; i += 2) {
            rectangles[i] = 0x0FFF0FFF;
        }
        device.write32(0x4C0000, 0x17);
        device.write32(0x4C0304, 1);
        device.load(0x4C0400, LittleEndian.toBytes(rectangles, 2));
        assertTrue(!ids(device).contains("nv1-too-much-work"));
        device.load(0x4C0400, LittleEndian.toBytes(rectangles));
        assertTrue(ids(device).contains("nv1-too-much-work"));
    }
}
