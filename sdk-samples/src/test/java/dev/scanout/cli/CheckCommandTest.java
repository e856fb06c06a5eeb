package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private Scanout scanout;

    @BeforeEach
    void writeTraces(@TempDir Path folder) throws IOException {
        scanout = new Scanout(folder);
        scanout.trace("clean", "3ds", Scanout.STRIPE);
        scanout.trace("suspect", "3ds", "\nwrite32 0x100 1 2 3");
        scanout.trace("hung", "3ds", "write16 0x18000001 0\npoll 0x18000000 1 1\nwrite32 0x100 0");
    }

    @Test
    void aCleanTracePrintsNothing() {
        assertEquals(new Scanout.Run(List.of(), List.of()), scanout.expect(0, "check --strict --budgets @clean.trace"));
    }

    @Test
    void aWarningIsCountedAndFailsOnlyAStrictCheck() {
        List<String> expected = List.of("suspect.trace:4: warning: bus-unmapped-address: the device has nothing at"
                + " 0x00000100 (3 times). Fix: check the address and the length against the machine's address map");
        assertEquals(new Scanout.Run(expected, List.of()), scanout.expect(0, "check @suspect.trace"));
        assertEquals(new Scanout.Run(expected, List.of()), scanout.expect(1, "check --strict @suspect.trace"));
    }

    @Test
    void aHangIsAnErrorAfterTheHazardsBeforeIt() {
        assertLinesMatch(
                List.of(
                        "hung.trace:3: error: bus-misaligned-access: .+",
                        "hung.trace:4: error: bus-endless-wait: the poll can never end: .+",
                        "suspect.trace:4: warning: .+"),
                scanout.expect(1, "check @hung.trace @suspect.trace").out());
    }

    @Test
    void jsonIsOneDocumentWhateverFails() {
        JsonObject document = json(scanout.expect(1, "check --json @suspect.trace @none.trace @hung.trace"));
        assertFalse(document.get("passed").getAsBoolean());
        assertEquals(2, document.get("errors").getAsInt());
        assertEquals(1, document.get("warnings").getAsInt());
        JsonArray traces = document.getAsJsonArray("traces");
        assertEquals(JsonParser.parseString("""
                {"file": "suspect.trace", "machine": "3ds", "failure": null, "budgets": [], "fullestTile": null, "slowestFrame": null,
                 "draws": [], "drawsLeftOut": 0,
                 "hazards": [{
                   "rule": "bus-unmapped-address", "severity": "warning", "line": 4, "offset": null, "frame": null, "callers": [], "count": 3,
                   "message": "the device has nothing at 0x00000100",
                   "summary": "An access reaches no memory or register that the device models. \
                Writes are dropped and reads give zero.",
                   "fix": "check the address and the length against the machine's address map"}]}
                """), traces.get(0));
        assertEquals(
                "none.trace: no such file",
                traces.get(1).getAsJsonObject().get("failure").getAsString());
        assertEquals(
                2, traces.get(2).getAsJsonObject().getAsJsonArray("hazards").size());
        assertTrue(json(scanout.expect(0, "check --json @clean.trace"))
                .get("passed")
                .getAsBoolean());
    }

    private static JsonObject json(Scanout.Run run) {
        return JsonParser.parseString(String.join("\n", run.out())).getAsJsonObject();
    }
}
