package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools on a red triangle in one tile, and two green ones in another. */
class DreamcastToolsTest {
    @TempDir
    Path folder;

    private Scanout scanout;

    @BeforeEach
    void recordScene() throws IOException {
        TraceRecorder bus = new TraceRecorder(new DreamcastDevice());
        PowerVr.open(bus, VideoMode.VGA_640X480)
                .present(DisplayList.builder()
                        .opaque(list -> list.polygon(Polygon.colored())
                                .triangle(red(34, 34), red(62, 34), red(34, 62))
                                .polygon(Polygon.colored())
                                .triangle(green(322, 226), green(350, 226), green(322, 254))
                                .polygon(Polygon.colored())
                                .triangle(green(350, 254), green(350, 250), green(346, 254)))
                        .build());
        bus.frame();
        bus.trace().write(folder.resolve("a.trace"));
        scanout = new Scanout(folder);
    }

    private static Vertex red(int x, int y) {
        return Vertex.at(x, y).withColor(Color.RED);
    }

    private static Vertex green(int x, int y) {
        return Vertex.at(x, y).withColor(Color.GREEN);
    }

    @Test
    void budgetsArePrintedWhenAskedForAndAlwaysInJson() {
        assertEquals(List.of(), scanout.expect(0, "check --strict @a.trace").out());
        // Each triangle is three control words, and three vertices of four words.
        assertLinesMatch(
                List.of(
                        "a.trace: budget: parameters: 180 of \\d+ bytes \\(0.0%\\)",
                        "a.trace: budget: object lists: \\d+ of \\d+ bytes .+",
                        "a.trace: budget: fullest tile: 2 primitives, in column 10 of row 7",
                        "a.trace: budget: time: 3\\.\\d\\d of 16.68 ms .+ on a console, bound by write-out",
                        "a.trace: budget: stages: binning 0\\.0\\d ms, isp .+ ms, tsp .+ ms, write-out 3.1\\d ms",
                        "a.trace: budget: costliest tiles: 10,7 1\\d us \\(tsp\\), .+"),
                scanout.expect(0, "check --budgets @a.trace").out());

        JsonObject trace = JsonParser.parseString(String.join(
                        "", scanout.expect(0, "check --json @a.trace").out()))
                .getAsJsonObject()
                .getAsJsonArray("traces")
                .get(0)
                .getAsJsonObject();
        assertTrue(trace.get("budgets").toString().startsWith("[{\"buffer\":\"parameters\",\"usedBytes\":180,"));
        assertEquals(
                "{\"x\":10,\"y\":7,\"primitives\":2}", trace.get("fullestTile").toString());
        JsonObject time = trace.getAsJsonObject("slowestFrame");
        assertEquals(3.2e6, time.get("nanos").getAsDouble(), 0.1e6);
        assertEquals("write-out", time.get("boundBy").getAsString());
    }

    @Test
    void aPixelOfTheFrameLeadsToItsTriangle() throws IOException, InterruptedException {
        scanout.expect(0, "inspect @a.trace -o @page.html");
        JsonObject seen = Chromium.use(folder.resolve("page.html"), """
                clickPicture(40 / 640, 40 / 480);
                seen.red = text('#pixel');
                clickPicture(328 / 640, 232 / 480);
                seen.green = text('#pixel');
                press('k');
                press('k');
                seen.vertex = text('.row[aria-selected=true]').trim();
                one('#details details').open = true;
                await settle();
                seen.state = text('#details details');
                press('5');
                seen.tiles = [...document.querySelectorAll('.tiles span')]
                  .filter(tile => tile.textContent !== '0').map(tile => `${tile.title}: ${tile.textContent}`).join('; ');
                [...document.querySelectorAll('[role=tab]')].find(tab => tab.textContent === 'Time').click();
                seen.time = text('#panel p');
                """);
        assertLinesMatch(
                List.of(
                        "red: .+ #F.0000written by line \\d+ \\+0x000060: vertex type 0",
                        "green: .+ #00F.00written by line \\d+ \\+0x0000E0: vertex type 0",
                        "vertex: \\+0x0000A0 vertex type 0  x=322  y=226 .*0xFF00FF00.*",
                        "state: .*list=OPAQUE.*FB_R_CTRL .*",
                        "tiles: column 1, row 1: 1; column 10, row 7: 2",
                        "time: The slowest frame would take a console 3.\\d\\d of 16.68 ms, bound by write-out."),
                Chromium.linesOf(seen));
    }
}
