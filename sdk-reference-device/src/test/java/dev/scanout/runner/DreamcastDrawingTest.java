package dev.scanout.runner;

import static dev.scanout.runner.Sh4Programs.poke;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Screen;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.dreamcast.Scrambler;
import dev.scanout.trace.ReplayListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DreamcastDrawingTest {
    private static final Scene SCENE = new Scene();
    private static final String BY_STORE_QUEUES =
            "mov.l =list,r4; mov #BLOCKS,r5; mov.l =0x10000000,r6; bsr copy; nop\n";

    @TempDir
    Path folder;

    static Stream<String> waysToSendAList() {
        return Stream.of(
                BY_STORE_QUEUES,
                // Through TLB entry 63, with QACR pointing elsewhere.
                poke("tlb", "0xFF000010,0xFC01,0xFF000000,0xE1000000,0xFF000004,0x1F0") + "ldtlb\n"
                        + poke("array", "0xF7003F00,0x100001FC")
                        + "mov.l =list,r4; mov #BLOCKS,r5; mov.l =0x0D000000,r6; bsr copy; nop",
                poke(
                                "channel2",
                                "0xFFA00020,list,0xFFA0002C,0x12C1,0xA05F6800,0x10000000,0xA05F6804,BLOCKS*32,0xA05F6808,1")
                        + "mov.l =1<<19,r4; bsr await; nop",
                // The start table is in result; the header's last two words give its length and the end.
                poke(
                                "sort",
                                "result,list&0xFFFFFF,list+24,BLOCKS,list+28,2,0xA05F6810,result,0xA05F6814,0x0C000000,"
                                        + "0xA05F6818,1,0xA05F6820,1")
                        + "mov.l =1<<20,r4; bsr await; nop");
    }

    @ParameterizedTest
    @MethodSource("waysToSendAList")
    void aListDrawsTheSameHoweverItIsSent(String sending) throws IOException {
        Runner runner = new Sh4Programs(folder)
                .load(SCENE.program(sending))
                .awaitRenders(1)
                .step(1);
        assertEquals(Optional.empty(), runner.ending());
        assertEquals(SCENE.picture(), runner.screen());
        assertEquals(List.of(), runner.notes());
        assertEquals(2, runner.frames());
    }

    @Test
    void flatAndScrambledFilesAreToldApartByContent() throws IOException {
        byte[] flat = Sh4Programs.assemble(SCENE.program(BY_STORE_QUEUES)).bytes();
        byte[] scrambled = Scrambler.scramble(flat);
        assertFalse(Arrays.equals(flat, scrambled));
        for (byte[] file : List.of(flat, scrambled)) {
            assertEquals(
                    SCENE.picture(),
                    new Sh4Programs(folder)
                            .load(file, RunOptions.DEFAULT)
                            .awaitPicture()
                            .screen());
        }
    }

    @Test
    void aTraceReplaysToTheSamePicture() throws IOException {
        RunOptions recorded = RunOptions.builder().trace(true).build();
        Runner runner = new Sh4Programs(folder)
                .load(SCENE.program(BY_STORE_QUEUES), recorded)
                .step(20);
        assertEquals(List.of(runner.capture(Screen.MAIN)), replay(runner));
    }

    @Test
    void aRasterEffectIsSeenAndRecorded() throws IOException {
        Runner runner = new Sh4Programs(folder)
                .load("""
                mov.l =0xA05F80E8,r2; mov.l @r2,r3; mov.l =0xA05F8040,r1; mov.l =0xFF0000,r0; mov.l r0,@r1
                again: bsr line; mov #100,r4; mov r3,r0; or #8,r0; mov.l r0,@r2
                bsr line; mov #120,r4; bra again; mov.l r3,@r2
                line: mov.l =0xA05F810C,r1; mov.l @r1,r0; mov.l =0x3FF,r1; and r1,r0; cmp/eq r4,r0; bf line; rts; nop
                """, RunOptions.builder().trace(true).build());
        Image picture = runner.step(3).capture(Screen.MAIN);
        assertEquals(
                20,
                IntStream.range(0, 480)
                        .filter(y -> picture.argb(0, y) == 0xFFFF0000)
                        .count());
        assertEquals(List.of(picture), replay(runner));
    }

    @Test
    void anExitKeepsThePictureFromBeforeTheScreenWasCleared() throws IOException {
        String source = "sts pr,r8\n" + poke("p", "0xA5000000,0xFFFF,0xA05F8008,3,0xA5000000,0") + "jmp @r8; nop";
        Runner runner = new Sh4Programs(folder)
                .load(source, RunOptions.builder().trace(true).build())
                .step(5);
        assertEquals(OptionalInt.of(0), runner.ending().orElseThrow().exitStatus());
        assertNotEquals(runner.screen().argb(5, 0), runner.screen().argb(0, 0));
        assertEquals(List.of(runner.capture(Screen.MAIN)), replay(runner));
    }

    @Test
    void aListThatIsNeverEndedIsNamedWithItsCallers() throws IOException {
        Runner runner = new Sh4Programs(folder).load(SCENE.program(BY_STORE_QUEUES.replace("BLOCKS", "4")));
        Ending ending = runner.awaitRenders(1).ending().orElseThrow();
        assertTrue(
                ending.reason().endsWith("polls SB_ISTNRM, and the opaque list has had no end of list"),
                ending::reason);
        assertEquals(List.of("await", "draw", "main"), ending.origin().callers());
        assertEquals(
                List.of("program-frame-stalled [copy, draw, main]", "bus-endless-wait [await, draw, main]"),
                runner.hazards().stream()
                        .map(hazard ->
                                hazard.rule().id() + " " + hazard.origin().callers())
                        .toList());
    }

    @Test
    void dmaMovesTexturesBothWaysAndSound() throws IOException {
        Runner runner = new Sh4Programs(folder)
                .load(poke("a", "0xFFA00020,data,0xFFA0002C,0x12C1,0xA05F6800,0x11200000,0xA05F6804,32,0xA05F6808,1")
                        + "mov.l =1<<19,r4; bsr await; nop\n"
                        + poke(
                                "b",
                                "0xA05F7C00,0x04200000,0xA05F7C04,result,0xA05F7C08,32,0xA05F7C0C,1,0xA05F7C14,1,0xA05F7C18,1")
                        + "mov.l =1<<11,r4; bsr await; nop\n"
                        + poke("c", "0xA05F7820,0x840000,0xA05F7824,result,0xA05F7828,32,0xA05F7834,1,0xA05F7838,1")
                        + "mov.l =1<<16,r4; bsr await; nop\n"
                        + poke("d", "0xFFA00010,0x840000,0xFFA00014,result+32,0xFFA00018,8,0xFFA0001C,0x5431")
                        + "bra idle; nop; .balign 32; data: .long 1,2,3,4,5,6,7,8");
        assertArrayEquals(
                new int[] {1, 2, 3, 4, 5, 6, 7, 8, 1, 2, 3, 4, 5, 6, 7, 8}, Sh4Programs.results(runner.step(1)));
        assertArrayEquals(LittleEndian.toBytes(1, 3), runner.read(0xA5100000, 8));
    }

    private static List<Image> replay(Runner runner) throws IOException {
        List<Image> pictures = new ArrayList<>();
        runner.trace().replay(new DreamcastDevice(), new ReplayListener() {
            @Override
            public void frame(String name, Image picture) {
                pictures.add(picture);
            }
        });
        return pictures;
    }
}
