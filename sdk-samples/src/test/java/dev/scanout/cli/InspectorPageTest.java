package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorPageTest {
    private static final String MARKUP = "</script><!--<img src=x onerror=alert(1)> {{main.js}} $1 \\ &amp; é";

    @TempDir
    Path folder;

    @Test
    void pixelsHazardsSearchAndKeysLeadToTheirCommands() throws IOException, InterruptedException {
        Scanout scanout = new Scanout(folder);
        String filler = "write32 0x10400C08 0x00200040\n".repeat(5000);
        scanout.trace("{{report}}&lt;", "3ds", Scanout.STRIPE + filler + "write32 0x18000001 0 # " + MARKUP);
        scanout.expect(0, "inspect @{{report}}&lt;.trace -o @page.html");

        JsonObject seen = Chromium.use(folder.resolve("page.html"), """
                const selected = () => text('.row[aria-selected=true]').trim();
                seen.file = text('h1');
                seen.atStart = selected();
                seen.foreignImages = document.querySelectorAll('img:not([src^="data:"])').length;
                clickPicture(0.5, 0.1);
                seen.green = text('#pixel');
                clickPicture(0.5, 0.9);
                seen.red = text('#pixel');
                seen.details = text('#details');
                press('r');
                clickPicture(0.1, 0.5);
                seen.turned = text('#pixel');
                press(']');
                press('ArrowDown');
                seen.stepped = selected();
                await type('ppf_output_size WIDTH=64 height=32');
                seen.matches = text('#matches');
                press('n');
                seen.match = selected();
                await type(':4');
                seen.line = selected();
                seen.rowElements = document.querySelectorAll('.row').length < 100;
                one('#panel .link').click();
                seen.hazard = text('#details .hazard strong');
                press('4');
                seen.memory = text('#panel');
                """);

        assertEquals(
                folder.resolve("{{report}}&lt;.trace").toString(),
                seen.remove("file").getAsString());
        assertLinesMatch(
                List.of(
                        "atStart: 5012  write32 0x18000001 0 # " + MARKUP,
                        "foreignImages: 0",
                        "green: 3[12], 3 #00FF00written by line 7: MemoryFill",
                        "red: 3[12], 28 #FF0000written by line 5: MemoryFill",
                        "details: MemoryFill . line 5.*value00xFF0000FF.*",
                        "turned: 3[12], 3 #00FF00written by line 7: MemoryFill",
                        "stepped: 9  gx 0x01000103 .*",
                        "matches: 5,001 found",
                        "match: 12  write32 0x10400C08 0x00200040  PPF_OUTPUT_SIZE width=64 height=32",
                        "line: 4  wait ppf",
                        "rowElements: true",
                        "hazard: error: bus-misaligned-access",
                        "memory: .*transfer output.*0x200000008,192 bytes.*"),
                Chromium.linesOf(seen));
    }
}
