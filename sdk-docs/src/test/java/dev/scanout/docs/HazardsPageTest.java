package dev.scanout.docs;

import static dev.scanout.docs.GeneratedPage.cell;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.device.HazardRule;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.ProgramHazard;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HazardsPageTest {
    private static final String INTRODUCTION = """
            # Hazards

            The rules that the devices check, and that [`scanout check`](debugging.md) and `Device.hazards()` report. Ids are
            stable. An error hangs the hardware or corrupts something; a warning is suspect, or is not modelled. The
            [accuracy pages](accuracy.md) list the mistakes that cannot be seen from the bus.
            """;

    private static final Map<String, String> SECTIONS = Map.of(
            "bus",
            "Every machine",
            "pvr",
            "Dreamcast",
            "gx",
            "3DS: GX engines and displays",
            "pica",
            "3DS: PICA200",
            "nv1",
            "NV1",
            "p2",
            "Permedia 2",
            "program",
            "Running programs");

    @Test
    void theListOfHazardsIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        String section = "";
        for (HazardRule rule : allRules()) {
            String prefix = rule.id().substring(0, rule.id().indexOf('-'));
            if (!prefix.equals(section)) {
                section = prefix;
                page.append("\n## " + SECTIONS.get(prefix) + "\n\n");
                page.append("| Rule | Severity | What happens | Fix |\n| --- | --- | --- | --- |\n");
            }
            page.append("| `%s` | %s | %s | %s |\n"
                    .formatted(rule.id(), Names.id(rule.severity()), cell(rule.summary()), cell(rule.fix())));
        }
        GeneratedPage.check("hazards.md", page.toString());
    }

    @Test
    void idsAreDistinctAndPlain() {
        Map<String, HazardRule> byId = new HashMap<>();
        for (HazardRule rule : allRules()) {
            assertTrue(rule.id().matches("(" + String.join("|", SECTIONS.keySet()) + ")(-[a-z0-9]+)+"), rule.id());
            assertTrue(byId.put(rule.id(), rule) == null, rule.id() + " is used twice");
        }
    }

    private static Set<HazardRule> allRules() {
        Set<HazardRule> rules = new LinkedHashSet<>();
        for (Machine machine : Machine.values()) {
            rules.addAll(Device.create(machine).hazardRules());
        }
        rules.addAll(List.of(ProgramHazard.values()));
        return rules;
    }
}
