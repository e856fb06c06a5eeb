package dev.scanout.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Image;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java block. A page's loose statements are joined in order into one program; a block that declares
 * a class stands alone. A picture that a page both writes and shows must be the one that it writes. Then each C
 * block is a {@link CExample}.
 */
class ManualExamplesTest {
    private static final Pattern CLASS = Pattern.compile("^(?:public |final )*class (\\w+)", Pattern.MULTILINE);
    private static final Pattern IMPORT = Pattern.compile("^import .*;.*$", Pattern.MULTILINE);
    private static final String ONLY_PAGES = System.getProperty("scanout.docs.pages", "");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> examplesCompileAndRun() throws IOException {
        Stream<Page> pages = Page.all().stream()
                .filter(page ->
                        !(page.javaBlocks().isEmpty() && page.blocks("c").isEmpty())
                                && page.toString().contains(ONLY_PAGES));
        return DynamicTest.stream(pages, Page::toString, this::check);
    }

    private void check(Page page) throws IOException, InterruptedException, ReflectiveOperationException {
        Path folder = Files.createTempDirectory(scratch, "page");
        Map<String, String> sources = sources(page);
        String classPath = String.join(File.pathSeparator, folder.toString(), System.getProperty("java.class.path"));
        compile(page, sources, folder, classPath);
        run(page, List.copyOf(sources.keySet()), folder, classPath);
        for (Path shown : page.links()) {
            Path written = folder.resolve(shown.getFileName().toString());
            if (shown.toString().endsWith(".png") && Files.exists(written)) {
                if (GeneratedPage.UPDATE) {
                    Files.createDirectories(shown.getParent());
                    Files.copy(written, shown, StandardCopyOption.REPLACE_EXISTING);
                }
                assertEquals(
                        Image.read(written), Image.read(shown), shown + " is stale; " + GeneratedPage.HOW_TO_UPDATE);
            }
        }
        for (String source : page.blocks("c")) {
            new CExample(source, folder).check();
        }
    }

    private static Map<String, String> sources(Page page) {
        Map<String, String> sources = new LinkedHashMap<>();
        StringBuilder imports = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        for (String block : page.javaBlocks()) {
            Matcher declared = CLASS.matcher(block);
            if (declared.find()) {
                sources.put(declared.group(1), block);
            } else {
                IMPORT.matcher(block)
                        .results()
                        .forEach(line -> imports.append(line.group()).append('\n'));
                statements.append(IMPORT.matcher(block).replaceAll(""));
            }
        }
        String program = "%sclass PageExamples { public static void main(String[] args) throws Exception {\n%s}}";
        sources.put("PageExamples", program.formatted(imports, statements));
        return sources;
    }

    private static void compile(Page page, Map<String, String> sources, Path folder, String classPath)
            throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertEquals(0, status, () -> page + " does not compile:\n" + errors.toString(UTF_8));
    }

    private static void run(Page page, List<String> classes, Path folder, String classPath)
            throws IOException, InterruptedException {
        Path log = folder.resolve("output.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-cp",
                classPath,
                ExampleRunner.class.getName()));
        command.addAll(classes);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertTrue(ended && process.exitValue() == 0, page + " fails:\n" + new String(Files.readAllBytes(log), UTF_8));
    }
}
