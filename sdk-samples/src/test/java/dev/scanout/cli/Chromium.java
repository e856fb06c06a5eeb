package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Uses a page in headless Chromium, as a person would. A test that calls it is skipped if there is none on the PATH. */
final class Chromium {
    private static final String HARNESS = """
            <script>
            (async () => {
              const seen = {};
              const one = selector => document.querySelector(selector);
              const text = selector => one(selector).textContent;
              const settle = () => new Promise(done => setTimeout(done, 200));
              const press = (key, target = document.activeElement) =>
                target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
              const clickPicture = (right, down) => {
                const box = one('#mount').getBoundingClientRect();
                const at = { clientX: box.left + right * box.width, clientY: box.top + down * box.height };
                one('#mount').dispatchEvent(new MouseEvent('click', at));
              };
              const type = async query => {
                one('#search').value = query;
                one('#search').dispatchEvent(new Event('input'));
                do await settle(); while (text('#matches').endsWith('\\u2026'));
              };
              window.onerror = message => seen.failure = message;
              try {
                await settle();
                %s
              } catch (failure) {
                seen.failure = failure.stack;
              }
              document.body.replaceChildren('SEEN:' + encodeURIComponent(JSON.stringify(seen)));
            })();
            </script>
            """;

    private Chromium() {}

    /** Runs a script in a page, and returns the object {@code seen} as the script filled it. */
    static JsonObject use(Path page, String script) throws IOException, InterruptedException {
        Optional<Path> browser = find();
        assumeTrue(browser.isPresent(), "chromium is not on the PATH, so the inspector's page goes untested");
        Path driven = Files.writeString(
                page.resolveSibling("driven.html"), Files.readString(page) + HARNESS.formatted(script));
        List<String> command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + page.resolveSibling("profile"),
                "--window-size=1400,900",
                "--virtual-time-budget=60000",
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium will not start as root with its sandbox on.
            command.add("--no-sandbox");
        }
        command.add(driven.toUri().toString());
        Path dom = page.resolveSibling("dom.html");
        Path log = page.resolveSibling("chromium.log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "Chromium did not finish");
        } finally {
            process.destroyForcibly();
        }
        Matcher seen = Pattern.compile("SEEN:(%7B[^<\\s]*)").matcher(Files.readString(dom));
        assertTrue(seen.find(), "the script did not finish: " + Files.readString(log));
        JsonObject result = JsonParser.parseString(URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8))
                .getAsJsonObject();
        assertTrue(!result.has("failure"), result::toString);
        return result;
    }

    /** What a script saw, as {@code name: value}. */
    static List<String> linesOf(JsonObject seen) {
        return seen.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue().getAsString())
                .toList();
    }

    private static Optional<Path> find() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
