package dev.scanout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.image.Image;
import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Assembly;
import dev.scanout.pack.assembler.ElfWriter;
import dev.scanout.pack.assembler.Sh4Dialect;
import dev.scanout.runner.core.Elf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCommandsTest {
    /** Logs a line, stores one byte to video memory, and paints a pixel with the pad's buttons until Start is held. */
    private static final String GAME = """
            main:   mov.l =0xFFE8000C,r1; mov #'h',r0; mov.b r0,@r1; mov #10,r0; mov.b r0,@r1
                    bsr smudge; nop
            m.loop: mov.l =0xA05F6C04,r1; mova table,r0; mov.l r0,@r1; mov #1,r0; mov.l r0,@(20,r1)
            m.wait: mov.l @(20,r1),r0; tst r0,r0; bf m.wait
                    mov.l =0x8C020008,r0; mov.l @r0,r0; mov.l =0xA5000000,r1; mov.w r0,@r1; tst #8,r0; bf m.loop
                    mov.l =0x8C004008,r0; mov.l @r0,r0; mov #15,r4; jsr @r0; mov #2,r5
            smudge: mov.l =0xA5000100,r1; rts; mov.b r1,@r1
                    .pool; .balign 32
            table:  .long 0x80000001,0x0C020000,0x01002009,0x01000000
            """;

    @TempDir
    Path folder;

    private Scanout scanout;

    @BeforeEach
    void writeProgram() throws IOException {
        scanout = new Scanout(folder);
        Assembly game = Assembler.assemble(new Sh4Dialect(), GAME, 0x8C010000, Map.of());
        Files.write(folder.resolve("game.elf"), ElfWriter.write(Elf.SUPER_H, 9, 0x8C010000, game));
    }

    @Test
    void runSavesFramesAndATraceThatReplaysToThem() throws IOException {
        Scanout.Run run = scanout.expect(0, "run @game.elf --skip 2 --frames 3 --press A@2+1 --trace --out @out");
        assertEquals(
                List.of("h", "out/game-000.png", "out/game-001.png", "out/game-002.png", "out/game.trace"), run.out());
        assertLinesMatch(List.of("game.elf: frame 0: \\w+: pvr-byte-write: .*; in smudge, from main"), run.err());
        assertEquals(picture("out/game-000.png"), picture("out/game-002.png"));
        assertNotEquals(picture("out/game-000.png"), picture("out/game-001.png"));
        scanout.expect(0, "replay --out @again @out/game.trace");
        for (int frame = 0; frame < 3; frame++) {
            assertEquals(picture("out/game-00" + frame + ".png"), picture("again/game/game-00" + frame + ".png"));
        }
    }

    @Test
    void aFailedExitFailsTheRunAndStillLeavesAPicture() {
        Scanout.Run run = scanout.expect(1, "run @game.elf --press start@4 --frames 9 --out @out");
        assertEquals(List.of("h", "out/game-000.png"), run.out());
        assertLinesMatch(
                List.of(">> >>", "game.elf: frame 4: error: program-failed: the program exited with status 2.*"),
                run.err());
    }

    @Test
    void checkInspectAndBenchTakeAProgram() throws IOException {
        String json = String.join(
                "",
                scanout.expect(1, "check --strict --json --skip 1 --frames 1 @game.elf")
                        .out());
        assertTrue(json.replace(" ", "").contains("\"frame\":0,\"callers\":[\"smudge\",\"main\"]"), json);
        scanout.expect(0, "inspect @game.elf --skip 1 -o @page.html");
        assertTrue(Files.size(folder.resolve("page.html")) > 10_000);
        assertLinesMatch(
                List.of("game [0-9.]+"),
                scanout.expect(0, "bench --seconds 0 --skip 1 @game.elf").out());
    }

    @Test
    void wrongOptionsAndFilesAreRefusedWithTheCause() throws IOException {
        Files.write(folder.resolve("cut.elf"), Arrays.copyOf(Files.readAllBytes(folder.resolve("game.elf")), 60));
        Map.of(
                        "run @game.elf --press Q@1", "there is no button 'Q'",
                        "run @game.elf --press a", "is not BUTTON@FRAME+HOLD",
                        "run @game.elf --touch 320,0@1", "0,0 to 319,239",
                        "run @game.elf --skip -1", "must be 0 to",
                        "run dreamcast/triangle --skip 1", "only for a program")
                .forEach((line, cause) ->
                        assertTrue(scanout.expect(2, line).err().get(0).contains(cause), line));
        Map.of(
                        "run @cut.elf", "cut.elf: offset 0x3c: the file is cut off",
                        "run @none.elf", "none.elf: no such file",
                        "run @game.elf --files @none", "none: no such folder",
                        "run @game.elf --touch 1,1@900", "no touch screen")
                .forEach((line, cause) ->
                        assertTrue(scanout.expect(1, line).err().get(0).contains(cause), line));
    }

    private Image picture(String name) throws IOException {
        return Image.read(folder.resolve(name));
    }
}
