package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools on five frames of a square that fills the screen, and a sixth in which it is culled. */
class DrawsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void record() throws IOException {
        TraceRecorder bus = new TraceRecorder(new DreamcastDevice());
        PowerVr pvr = PowerVr.open(bus, VideoMode.of(64, 64, VideoTiming.VGA));
        for (int frame = 0; frame < 6; frame++) {
            Polygon style = Polygon.colored().withCull(frame < 5 ? CullMode.NONE : CullMode.CLOCKWISE);
            pvr.present(DisplayList.builder()
                    .opaque(list -> list.polygon(style)
                            .strip(Vertex.at(0, 0), Vertex.at(64, 0), Vertex.at(0, 64), Vertex.at(64, 64)))
                    .build());
            bus.frame();
        }
        bus.trace().write(folder.resolve("a.trace"));
    }

    @Test
    void checkExplainsALateBlankFrame() {
        assertLinesMatch(
                List.of("a.trace:\\d+: warning: bus-nothing-drawn: all 2 triangles were culled as clockwise: .*"),
                new Scanout(folder).expect(0, "check @a.trace").out());
    }

    @Test
    void theJsonHasEachDrawsCounts() {
        String json = String.join(
                "\n", new Scanout(folder).expect(0, "check --json @a.trace").out());
        JsonObject trace = JsonParser.parseString(json)
                .getAsJsonObject()
                .getAsJsonArray("traces")
                .get(0)
                .getAsJsonObject();
        assertEquals(
                List.of("0 2 0 4096", "1 2 0 4096", "2 2 0 4096", "3 2 0 4096", "4 2 0 4096", "5 2 2 0"),
                trace.getAsJsonArray("draws").asList().stream()
                        .map(draw -> draw.getAsJsonObject())
                        .map(draw -> draw.get("frame") + " " + draw.get("primitives") + " " + draw.get("culled") + " "
                                + draw.get("written"))
                        .toList());
    }

    @Test
    void aClickSelectsTheTriangleAndShowsItsDraw() throws IOException, InterruptedException {
        new Scanout(folder).expect(0, "inspect @a.trace -o @page.html");
        JsonObject seen = Chromium.use(folder.resolve("page.html"), """
                seen.blank = text('#details .draw');
                viewer.show(0);
                clickPicture(0.1, 0.1);
                seen.first = text('#details h2');
                clickPicture(0.9, 0.9);
                seen.second = text('#details h2');
                seen.draw = text('#details .draw');
                press('7');
                seen.listed = document.querySelectorAll('#panel tr').length;
                """);
        assertLinesMatch(
                List.of(
                        "blank: Draw: 2 primitives, 2 culled; 0 pixels written",
                        "first: vertex type 0 . line \\d+ \\+0x000060",
                        "second: vertex type 0 . line \\d+ \\+0x000080",
                        "draw: Draw of line \\d+ \\+0x000000.*: 2 primitives; 4,096 pixels written",
                        "listed: 6"),
                Chromium.linesOf(seen));
    }
}
