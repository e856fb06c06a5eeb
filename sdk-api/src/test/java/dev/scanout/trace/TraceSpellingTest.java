package dev.scanout.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Machine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However an editor saved it, a trace replays the same, and its lines keep their numbers. */
class TraceSpellingTest {
    private static final String TEXT = """
            scanout-trace 1
            machine dreamcast
            write32 0xa05f8044 0x00800005 # größe

            load 0xa4200000 1/2
            wait render-done
            frame main 3
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeData() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("1")).resolve("2"), new byte[] {1, 2, 3});
    }

    @Test
    void inEveryUnicodeEncodingWithOrWithoutAMark() throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertReadsTheSame(TEXT.getBytes(Charset.forName(encoding)));
            assertReadsTheSame(("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
        }
    }

    @Test
    void withCommentsInALegacyCodePage() throws IOException {
        assertReadsTheSame(TEXT.getBytes(Charset.forName("windows-1252")));
    }

    @Test
    void withAnyLineEnding() throws IOException {
        assertReadsTheSame(TEXT.replace("\n", "\r\n"));
        assertReadsTheSame(TEXT.replace("\n", "\r"));
        assertReadsTheSame(TEXT.strip());
        assertReadsTheSame(TEXT + "\n \n\n\u001A");
    }

    @Test
    void withAnySpacing() throws IOException {
        assertReadsTheSame(TEXT.replace(" ", "\t"));
        assertReadsTheSame(TEXT.replace(" ", " \u00A0 "));
        assertReadsTheSame(TEXT.replace("\n", " \t\n\t"));
        assertReadsTheSame(TEXT.replace(" #", "#"));
    }

    @Test
    void inUpperCase() throws IOException {
        assertReadsTheSame(TEXT.toUpperCase(Locale.ROOT));
    }

    @Test
    void withAnySpellingOfANameOrNumber() throws IOException {
        assertReadsTheSame(TEXT.replace("1/2", "\"1/2\""));
        assertReadsTheSame(TEXT.replace("1/2", ".\\1\\2"));
        assertReadsTheSame(TEXT.replace("1/2", "1/../1//2"));
        assertReadsTheSame(TEXT.replace("0x00800005", "8388613"));
        assertReadsTheSame(TEXT.replace("0x00800005", "0x0000000000800005"));
    }

    private void assertReadsTheSame(String text) throws IOException {
        assertReadsTheSame(text.getBytes(UTF_8));
    }

    private void assertReadsTheSame(byte[] file) throws IOException {
        LoggingBus bus = new LoggingBus(Machine.DREAMCAST);
        Trace.read(Files.write(folder.resolve("a.trace"), file)).replay(bus);
        assertEquals(
                List.of("write32 a05f8044 800005", "load a4200000 010203", "await render-done", "frame main"),
                bus.calls);
        assertEquals(List.of(3, 5, 6, 7, 0), bus.lines);
    }
}
