package dev.scanout.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import com.google.gson.Gson;
import com.google.gson.stream.JsonWriter;
import dev.scanout.cli.replay.Budgets;
import dev.scanout.cli.replay.Draw;
import dev.scanout.cli.replay.Finding;
import dev.scanout.device.internal.TimeEstimate;
import dev.scanout.image.Image;
import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All that the page shows. It becomes the JSON that the page's scripts know as {@code report}. */
record Page(
        String file,
        String machine,
        List<String> notices,
        Rows.Data list,
        List<LinkedFinding> hazards,
        List<LinkedDraw> draws,
        List<Pictures.Picture> pictures,
        List<Pictures.TileLoad> tileLoads,
        List<Budgets.Budget> budgets,
        @Nullable TimeEstimate slowestFrame,
        List<Assets.TextureData> textures,
        List<Assets.PaletteData> palettes,
        List<Assets.Region> regions) {
    private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.]+)}}");

    record LinkedFinding(Finding finding, int row) {}

    record LinkedDraw(Draw counts, int row) {}

    static String dataUrl(Image image) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(image.toPng());
    }

    /** The slots are filled in one pass, and Gson escapes angle brackets, so that a user's text can only be text. */
    void writeTo(Writer out) throws IOException {
        String template = resource("inspector.html");
        int done = 0;
        for (Matcher slot = SLOT.matcher(template); slot.find(); done = slot.end()) {
            out.append(template, done, slot.start());
            fill(slot.group(1), out);
        }
        out.append(template, done, template.length());
    }

    private void fill(String slot, Writer out) throws IOException {
        switch (slot) {
            case "title" -> out.write(HtmlEscapers.htmlEscaper().escape(file));
            case "report" -> {
                JsonWriter json = new JsonWriter(out);
                json.setHtmlSafe(true);
                new Gson().getAdapter(Page.class).write(json, this);
            }
            default -> out.write(resource(slot));
        }
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Page.class, name), UTF_8);
    }
}
