package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scanout.bus.Machine;
import dev.scanout.samples.Sample;
import dev.scanout.samples.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What goes into the page; {@link InspectorPageTest} uses it in a browser. */
class InspectCommandTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachMachineGivesFramesAndWithoutThemItsTarget() {
        Stream<Sample> triangles =
                Samples.all().stream().filter(sample -> sample.title().equals("triangle"));
        return DynamicTest.stream(triangles, Sample::name, sample -> {
            new Scanout(folder).expect(0, "run " + sample.name() + " --trace --frames 1 --out @");
            String name = sample.machine().id() + "-triangle.trace";
            JsonObject report = inspect("@" + name);
            assertTrue(titles(report).contains("Frame 0"));
            assertFalse(report.getAsJsonArray("regions").isEmpty());
            assertEquals(
                    sample.machine() == Machine.DREAMCAST,
                    !report.getAsJsonArray("tileLoads").isEmpty());

            Path file = folder.resolve(name);
            Files.writeString(
                    file,
                    Files.readAllLines(file).stream()
                            .filter(line -> !line.startsWith("frame"))
                            .collect(Collectors.joining("\n")));
            assertTrue(titles(inspect("@" + name)).get(0).startsWith("Target 0x"));
        });
    }

    @Test
    void aHangIsShownWithWhatCameBefore() throws IOException {
        new Scanout(folder).trace("a", "3ds", Scanout.STRIPE + "wait ppf");
        JsonObject report = inspect("@a.trace");
        assertEquals(List.of("Target 0x20000000"), titles(report));
        JsonArray hazards = report.getAsJsonArray("hazards");
        JsonObject hang = hazards.get(hazards.size() - 1).getAsJsonObject();
        assertEquals(
                "bus-endless-wait", hang.getAsJsonObject("finding").get("rule").getAsString());
        assertEquals(rowCount(report) - 1, hang.get("row").getAsInt());
    }

    @Test
    void whatComesBeforeTheFirstLineIsLeftOutAndThePageSaysSo() throws IOException {
        new Scanout(folder).trace("a", "3ds", Scanout.STRIPE);
        JsonObject report = inspect("--from 10 @a.trace");
        assertEquals(2, rowCount(report));
        assertTrue(report.getAsJsonArray("notices").get(0).getAsString().contains("before line 10"));
    }

    private JsonObject inspect(String arguments) throws IOException {
        new Scanout(folder).expect(0, "inspect -o @page.html " + arguments);
        String page = Files.readString(folder.resolve("page.html"));
        int start = page.indexOf('{', page.indexOf("<script id=\"report\""));
        return JsonParser.parseString(page.substring(start, page.indexOf("</script>", start)))
                .getAsJsonObject();
    }

    private static int rowCount(JsonObject report) {
        return report.getAsJsonObject("list").get("count").getAsInt();
    }

    private static List<String> titles(JsonObject report) {
        return report.getAsJsonArray("pictures").asList().stream()
                .map(picture -> picture.getAsJsonObject().get("title").getAsString())
                .toList();
    }
}
