package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputGuardTest {
    @TempDir
    Path folder;

    private void assertKept(String input, String commandLine) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(input));
        String error =
                String.join("\n", new Scanout(folder).expect(1, commandLine).err());
        assertTrue(error.contains("is an input of this command"), error);
        assertArrayEquals(before, Files.readAllBytes(folder.resolve(input)));
    }

    @Test
    void aPreviewNeverReplacesItsSourceByAnyName() throws IOException {
        Image.filled(8, 8, Color.rgb(0x123456)).writePng(folder.resolve("art.png"));
        Files.createSymbolicLink(folder.resolve("here"), folder);
        for (String name : List.of("art.png", "./art.png", "here/art.png", "new/../art.png")) {
            assertKept("art.png", "texture encode @art.png -o @art.dt --preview @" + name);
        }
        assertFalse(Files.exists(folder.resolve("art.dt")));
        new Scanout(folder).expect(0, "texture encode @art.png -o @art.dt");
        new Scanout(folder).expect(0, "texture decode @art.dt -o @art.png");
    }

    @Test
    void aDumpNeverReplacesAFileThatTheTraceLoads() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("demo")).resolve("texels.bin"), new byte[] {1, 2, 3, 4});
        new Scanout(folder).trace("demo/demo", "3ds", "load 0x1F000000 texels.bin\ndump 0x1F000100 4 texels.bin\n");
        assertKept("demo/texels.bin", "replay @demo/demo.trace --out @.");
        assertKept("demo/texels.bin", "inspect @demo/demo.trace -o @demo/texels.bin");
    }

    @Test
    void aPaletteIsNotRewrittenInPlace() throws IOException {
        Files.writeString(folder.resolve("a.gpl"), "GIMP Palette\n1 2 3 with a name\n");
        assertKept("a.gpl", "texture palette @a.gpl -o @a.gpl");
    }
}
