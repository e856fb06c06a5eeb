package dev.scanout.docs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page of the manual that is made from the code. */
final class GeneratedPage {
    static final Path MANUAL = Path.of("manual");
    static final boolean UPDATE = Boolean.getBoolean("scanout.docs.update");
    static final String HOW_TO_UPDATE = "run mvn verify -Dscanout.docs.update=true";

    private GeneratedPage() {}

    /** Fails if the page is not this text; rewrites it instead when updating. */
    static void check(String name, String text) throws IOException {
        Path file = MANUAL.resolve(name);
        String page = "<!-- Generated from the code; " + HOW_TO_UPDATE + " -->\n" + text.stripTrailing() + "\n";
        if (UPDATE) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, page);
        }
        assertTrue(Files.exists(file) && Files.readString(file).equals(page), file + " is stale; " + HOW_TO_UPDATE);
    }

    /** Text that stays one cell of a Markdown table. */
    static String cell(String text) {
        return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*").replace("\n", " ");
    }
}
