package dev.scanout.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import com.google.gson.Gson;
import dev.scanout.cli.replay.Budgets;
import dev.scanout.cli.replay.Finding;
import dev.scanout.image.Image;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that the page shows. It becomes the JSON that the page's scripts know as {@code report}. */
record Page(
        String file,
        String machine,
        List<String> notices,
        Rows.Data list,
        List<LinkedFinding> hazards,
        List<Pictures.Picture> pictures,
        List<Pictures.TileLoad> tileLoads,
        List<Budgets.Budget> budgets,
        List<Assets.TextureData> textures,
        List<Assets.PaletteData> palettes,
        List<Assets.Region> regions) {
    private static final List<String> SCRIPTS =
            List.of("data.js", "list.js", "details.js", "picture.js", "panels.js", "main.js");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    record LinkedFinding(Finding finding, int row) {}

    static String dataUrl(Image image) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(image.toPng());
    }

    /** The slots are filled in one pass, and Gson escapes angle brackets, so that a user's text can only be text. */
    String toHtml() throws IOException {
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        Map<String, String> slots = Map.of(
                "title", HtmlEscapers.htmlEscaper().escape(file),
                "style", resource("inspector.css"),
                "report", new Gson().toJson(this),
                "script", script.toString());
        return SLOT.matcher(resource("inspector.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.getOrDefault(slot.group(1), slot.group())));
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Page.class, name), UTF_8);
    }
}
