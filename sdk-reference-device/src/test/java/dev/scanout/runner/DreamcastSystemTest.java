package dev.scanout.runner;

import static dev.scanout.runner.Sh4Programs.poke;
import static dev.scanout.runner.Sh4Programs.results;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.dreamcast.Cable;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.font.StandInFont;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DreamcastSystemTest {
    private static final String UNMASK = "mov.l =handler-0x600,r0; ldc r0,vbr; mov.l =0x40000000,r0; ldc r0,sr\n";

    @TempDir
    Path folder;

    private Runner load(String source) throws IOException {
        return new Sh4Programs(folder).load(source);
    }

    @Test
    void aTimerAndTheBlankInterruptAtTheirRates() throws IOException {
        Runner runner = load(poke(
                                "p",
                                "0xFFD80008,12499,0xFFD8000C,12499,0xFFD80010,0x20,0xFFD00004,0xF000,0xFFD80004,1,0xA05F6930,8")
                        + UNMASK + """
                nap: sleep; bra nap; nop
                handler: mov.l =0xFF000028,r1; mov.l @r1,r0; mov.l =0x400,r1; mov.l =result,r2; cmp/eq r0,r1; bf blank
                mov.l =0xFFD80010,r1; mov #0x20,r0; bra count; mov.w r0,@r1
                blank: mov.l r0,@(8,r2); add #4,r2; mov.l =0xA05F6900,r1; mov #8,r0; mov.l r0,@r1
                count: mov.l @r2,r0; add #1,r0; mov.l r0,@r2; rte; nop
                """)
                .step(60);
        assertEquals(runner.device().elapsed().toMillis(), results(runner)[0]);
        assertEquals(59, results(runner)[1]);
        assertEquals(0x320, results(runner)[2]);
        assertTrue(runner.instructions() < 50_000, "sleep is skipped");
    }

    @Test
    void aTrapGoesToItsHandlerInTheOtherBank() throws IOException {
        Runner runner = load("""
                mov.l =handler-0x100,r0; ldc r0,vbr; mov #7,r1; trapa #33; mov.l =result,r2; bra idle; mov.l r1,@(8,r2)
                handler: mov.l =result,r2; mov.l =0xFF000020,r1; mov.l @r1,r0; mov.l r0,@r2
                stc r1_bank,r0; mov.l r0,@(4,r2); rte; nop
                """).step(1);
        assertArrayEquals(new int[] {4 * 33, 7, 7}, Arrays.copyOf(results(runner), 3));
    }

    @Test
    void theControllerReportsWhatIsHeld() throws IOException {
        Runner runner = load("again: " + poke("p", "0xA05F6C04,table,0xA05F6C18,1")
                + "mov.l =1<<12,r4; bsr await; nop; bra again; nop\n"
                + ".balign 32; table: .long 0x00000001,result,0x01002009,0x01000000, 0x80010000,result+32,0x00406001");
        runner.hold(Input.of(Button.A, Button.LEFT, Button.R).withStick(1, 1)).step(1);
        assertArrayEquals(
                new int[] {0x03210008, 0x01000000, 0x00FFFFBB, 0x808000FF}, Arrays.copyOf(results(runner), 4));
        assertEquals(-1, results(runner)[8], "port B is empty");
        assertEquals(0x00FFFFB3, results(runner.press(Button.START, 1))[2]);
        assertThrows(IllegalArgumentException.class, () -> runner.hold(Input.of(Button.TOUCH)));
    }

    @Test
    void theVmuIsFormattedAndKeepsWhatIsWritten() throws IOException {
        Runner runner = load(poke("p", "0xA05F6C04,table,0xA05F6C18,1") + """
                bra idle; nop; .balign 32
                table: .long 3,result,0x0300010C,0x02000000,0x05000100,0x1234
                .long 2,root,0x0200010B,0x02000000,0xFF000000, 0x80000002,block,0x0200010B,0x02000000,0x05000000
                root: .space 524; block: .space 524
                """).step(1);
        assertEquals(0x55555555, LittleEndian.get32(runner.read("root"), 12));
        assertEquals(200, LittleEndian.get16(runner.read("root"), 12 + 0x50));
        assertEquals(0x1234, LittleEndian.get32(runner.read("block"), 12 + 128));
    }

    @ParameterizedTest
    @EnumSource(Cable.class)
    void portATellsTheCable(Cable cable) throws IOException {
        String source = "mov.l =0xFF800030,r1; mov.w @r1,r0; mov.l =result,r1; bra idle; mov.l r0,@r1";
        Runner runner = new Sh4Programs(folder)
                .load(source, RunOptions.builder().cable(cable).build());
        assertEquals(
                Map.of(Cable.VGA, 0, Cable.RGB, 0x200, Cable.COMPOSITE, 0x300).get(cable),
                runner.step(1).read32("result"));
    }

    @Test
    void theBiosGivesItsFontAndTheRegion() throws IOException {
        Runner runner = load("""
                mov.l =0x8C0000B4,r0; mov.l @r0,r0; jsr @r0; mov #0,r1
                mov.l =33*36+12,r1; mov.l @(r0,r1),r0; mov.l =result,r5; mov.l r0,@(8,r5)
                mov.l =0x1A000,r4; mov #4,r6; mov.l =0x8C0000B8,r0; mov.l @r0,r0; jsr @r0; mov #1,r7; bra idle; nop
                """).step(1);
        int[] rows = StandInFont.rows('A');
        assertEquals(rows[8] << 20 | rows[9] << 8 | rows[10] >> 4, Integer.reverseBytes(results(runner)[2]));
        assertEquals("0011", new String(runner.read(runner.addressOf("result"), 4), US_ASCII));
    }

    @Test
    void aStreamsPlayPositionAdvancesInSilence() throws IOException {
        Runner runner = load(poke(
                                "p",
                                "0xA0702C00,0,0xA0810018,24,0xA081001C,2,0xA0810024,3,0xA0810038,1,0xA0810050,60000,"
                                        + "0xA0810054,10000,0xA0810000,96")
                        + "again: mov.l =0xA08200E8,r1; mov.l @r1,r0; mov.l =result,r1; bra again; mov.l r0,@r1")
                .step(6);
        assertEquals(runner.device().elapsed().toNanos() / 100_000.0, runner.read32("result"), 2);
    }

    @Test
    void theLogCannotControlATerminal() throws IOException {
        List<String> lines = new ArrayList<>();
        String source = "mov.l =text,r4; bsr print; nop; bra idle; nop; text: .asciz \"a\033[31mb\033]0;\007\\nopen\"";
        Runner runner = new Sh4Programs(folder)
                .load(source, RunOptions.builder().logListener(lines::add).build());
        assertEquals("ab?]0;?\nopen", runner.step(1).log());
        assertEquals(List.of("ab?]0;?"), lines);
    }

    /** In a reason, %4 stands for the address four bytes into the program. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .word 0xFFFD                                | illegal instruction at %4: 0xFFFD is no SH-4
            bra f; bra f                                | illegal instruction at %6: 0xAFFD (bra label) may not be in a delay
            mov #0,r0; jsr @r0; nop                     | wild jump to 0x00000000, where there is no code, from %6
            mov.l =result+2,r0; mov.l @r0,r0            | address error: the instruction at %6 makes a 32-bit access
            mov.l =0x40008000,r0; ldc r0,sr; fldi0 fr0  | illegal instruction at %8: 0xF08D (fldi0 FRn) needs the FPU
            mov #0,r0; ldc r0,sr; sleep                 | illegal instruction at %8: 0x001B (sleep) is privileged
            """)
    void aCrashNamesItsAddressAndItsCallers(String body, String reason) throws IOException {
        Runner runner = load("bsr f; nop; f: " + body + "; nop").step(3);
        Ending ending = runner.ending().orElseThrow();
        String expected = Pattern.compile("%([0-9])")
                .matcher(reason)
                .replaceAll(offset -> Names.hex(runner.addressOf("main") + Integer.parseInt(offset.group(1))));
        assertTrue(ending.failed() && ending.reason().startsWith(expected), ending::reason);
        assertEquals(List.of("f", "main"), ending.origin().callers());
        assertEquals("program-crashed", runner.hazards().get(0).rule().id());
    }

    @Test
    void anExitGivesItsStatusAndAnAssertionOutranksIt() throws IOException {
        assertEquals(
                OptionalInt.of(3),
                load("mov #15,r4; bra dcload; mov #3,r5")
                        .step(1)
                        .ending()
                        .orElseThrow()
                        .exitStatus());
        Ending ending = load("mov.l =text,r4; bsr print; nop; mov #15,r4; bra dcload; mov #0,r5\n"
                        + "text: .word 0x7341,0x6573,0x7472,0x6F69,0x206E,0x7822,0x2022; .asciz \"failed at a.c:3\\n\"")
                .step(1)
                .ending()
                .orElseThrow();
        assertTrue(ending.failed());
        assertEquals("assertion \"x\" failed at a.c:3", ending.reason());
    }

    @Test
    void aProgramThatDrawsNothingButLivesIsOnlyWarnedOf() throws IOException {
        Runner runner = load("again: bsr await; mov #8,r4; bra again; nop").awaitPicture();
        assertTrue(runner.ending().orElseThrow().failed());
        assertEquals(
                List.of("program-draws-nothing"),
                runner.hazards().stream().map(hazard -> hazard.rule().id()).toList());
    }

    @Test
    void aProgramThatNeverDrawsEndsWithinThePatience() throws IOException {
        Runner runner = load("mov #0,r0; mov.l r0,@r0; mov.l =0xA2000000,r1; mov.l @r1,r0; mov.l @r1,r0; bra idle; nop")
                .awaitPicture();
        String reason = runner.ending().orElseThrow().reason();
        assertTrue(
                reason.startsWith("nothing was drawn in 20 s of emulated time: the program waits in a loop"), reason);
        assertEquals(Runner.PATIENCE.toSeconds(), runner.device().elapsed().toSeconds());
        assertEquals("bus-endless-wait", runner.hazards().get(1).rule().id());
        assertEquals("program-writes-rom", runner.hazards().get(0).rule().id());
        assertEquals(List.of("not modelled: the memory or hardware around 0x02000000"), runner.notes());
    }
}
