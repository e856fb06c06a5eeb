package dev.scanout.samples.mistakes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.scanout.bus.Bus;
import dev.scanout.device.Device;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.trace.TraceException;
import dev.scanout.trace.TraceRecorder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whom a hazard blames. Classes below {@code dev.scanout.samples} count as a user's. */
class CallersTest {
    private final Device device = new N3dsDevice();

    private static void misalign(Bus bus) {
        bus.write32(0x18000001, 0);
    }

    private static void send(Pica pica, CommandList list) {
        pica.submit(list);
    }

    private static List<String> callers(Device device) {
        return device.hazards().get(0).origin().callers();
    }

    @Test
    void aHazardHasTheUsersOwnCallsAndNoOthers() {
        misalign(device);
        assertLinesMatch(
                List.of(
                        ".*CallersTest.misalign\\(CallersTest.java:\\d+\\)",
                        ".*CallersTest.aHazardHasTheUsersOwnCallsAndNoOthers\\(.*"),
                callers(device));
    }

    @Test
    void queuedCommandsBlameTheCallThatSentThem() {
        Pica pica = Pica.open(device);
        double[] corner = {0, 0, 0, 1, 1, 1, 1, 1};
        send(
                pica,
                pica.begin(pica.top())
                        .program(ShaderProgram.colored())
                        .uniform("projection", Matrix4.IDENTITY)
                        .vertexFormat(VertexFormat.floats(2, 3))
                        .drawImmediate(Primitive.TRIANGLES, corner, corner, corner)
                        .build());
        assertEquals(List.of(), device.hazards());
        pica.present();
        assertLinesMatch(List.of(".*CallersTest.send\\(.*", ">> the test >>"), callers(device));
    }

    @Test
    void aReplayHasLinesAndNoCallers() throws TraceException {
        TraceRecorder recorder = new TraceRecorder(new N3dsDevice());
        misalign(recorder);
        recorder.trace().replay(device);
        assertEquals(List.of(), callers(device));
        assertLinesMatch(
                List.of("line 3: error: .*"), List.of(device.hazards().get(0).toString()));
    }

    @Test
    void aProcessorsOwnChainWins() {
        Probes.insides(device).board().setProcessor(() -> Origin.ofLine(1).calledFrom(() -> List.of("main")));
        misalign(device);
        assertEquals(List.of("main"), callers(device));
    }
}
