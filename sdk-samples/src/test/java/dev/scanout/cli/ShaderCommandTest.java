package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.n3ds.shader.ShaderBinary;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShaderCommandTest {
    private static final String VERTEX = ".fvec tint\n.out color color\n.proc main\nmov color, tint\nend\n.end\n";
    private static final String GEOMETRY = ".gsh point c0\n.entry g\n.proc g\nemit\nend\n.end\n";

    private record Result(int status, String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void assemblesAndPrintsSourceAgain() throws IOException {
        assertEquals(new Result(0, "", ""), run("assemble", file("a.pica", VERTEX), "-o", path("a.shbin")));
        assertEquals(ShaderProgram.assemble(VERTEX).binary(), ShaderBinary.read(folder.resolve("a.shbin")));
        String printed = run("disassemble", path("a.shbin")).out();
        assertTrue(printed.contains("    mov o0, tint"), printed);
        assertEquals(ShaderProgram.assemble(VERTEX), ShaderProgram.assemble(printed));
    }

    @Test
    void severalShadersGoToAFolderAndBack() throws IOException {
        run("assemble", file("a.pica", VERTEX), file("b.pica", GEOMETRY), "-o", path("a.shbin"));
        List<String> sources = run("disassemble", path("a.shbin"), "-o", path("src"))
                .out()
                .lines()
                .toList();
        assertEquals(
                0,
                run("assemble", sources.get(0), sources.get(1), sources.get(2), "-o", path("b.shbin"))
                        .status());
        assertEquals(-1, Files.mismatch(folder.resolve("a.shbin"), folder.resolve("b.shbin")));
    }

    @Test
    void aMistakeIsOneLineAndLeavesTheOldFile() throws IOException {
        String source = file("a.pica", ".proc main\nmove r0, r1\n.end");
        assertEquals(
                new Result(1, "", source + ":2: 'move' is not an instruction"),
                run("assemble", source, "-o", file("a.shbin", "old")));
        assertEquals("old", Files.readString(folder.resolve("a.shbin")));
        assertEquals(
                new Result(1, "", source + ": offset 0x0: expected the letters DVLB of a SHBIN file"),
                run("disassemble", source));
        assertTrue(run("assemble", path("absent.pica"), "-o", path("a.shbin"))
                .err()
                .startsWith(path("absent.pica") + ": "));
    }

    @Test
    void wrongUsageIsStatus2() throws IOException {
        String source = file("a.pica", VERTEX);
        assertEquals(
                List.of(2, 2, 2),
                Stream.of(run(), run("assemble", source), run("assemble", source, "-o", source))
                        .map(Result::status)
                        .toList());
        assertEquals(VERTEX, Files.readString(Path.of(source)));
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Result run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("shader"), Stream.of(args)).toArray(String[]::new));
        return new Result(status, out.toString(), err.toString().strip());
    }
}
