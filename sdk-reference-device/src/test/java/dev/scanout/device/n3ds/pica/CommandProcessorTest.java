package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Rig.LIST;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.RecordingProbe;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.pica.Primitive;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CommandProcessorTest {
    private static final int END = 0x12345678;
    private static final int FINALIZE = 0xF0010;

    private final Rig rig = new Rig(8, 8);

    @Test
    void headersMaskRepeatAndAdvance() {
        assertTrue(runs(
                0x11111111,
                0x802F00C2,
                0x22222222,
                0x33333333, // Three registers.
                0x44444444,
                0x001500C3,
                0x55555555,
                0xDEAD, // One register twice, bytes 0 and 2.
                0x66666666,
                0x000000C4, // No bytes.
                0x77777777,
                0x000F03C4, // No register.
                END,
                FINALIZE,
                END,
                FINALIZE));
        assertEquals(List.of(0x11111111, 0x22552255, 0x33333333), List.of(read(0xC2), read(0xC3), read(0xC4)));
    }

    @Test
    void aCallGoesThroughOneChannelAndReturnsThroughTheOther() {
        rig.loadWords(LIST + 0x100, 7, 0xF00C3, 1, 0xF023D);
        assertTrue(runs(
                2,
                0x803F0238,
                2,
                (LIST + 0x100) >> 3,
                (LIST + 48) >> 3,
                0,
                1,
                0xF023C,
                9,
                0xF00C2,
                9,
                0xF00C2, // What follows a jump does not run.
                8,
                0xF00C4,
                END,
                FINALIZE));
        assertEquals(List.of(0, 7, 8), List.of(read(0xC2), read(0xC3), read(0xC4)));
    }

    @Test
    void theInterruptStopsTheListOnlyIfAskedTo() {
        assertTrue(runs(END, FINALIZE, 1, 0xF00C3));
        assertEquals(0, read(0xC3));
        rig.device.write32(0x104010D0, 0);
        assertTrue(runs(END, FINALIZE, 1, 0xF00C3));
        assertEquals(1, read(0xC3));
    }

    @Test
    void oneMatchingByteEndsAList() {
        assertTrue(runs(0x00340000, FINALIZE, 0, 0));
        assertFalse(runs(0x78563412, FINALIZE, 0, 0));
    }

    @Test
    void aHangNamesItsCauseAndLasts() {
        rig.start(LittleEndian.toBytes(0, 0, 0, 0, END, FINALIZE));
        String message = assertThrows(HangException.class, () -> rig.device.await(Event.P3D))
                .getMessage();
        assertTrue(message.contains("its last 8 bytes are dropped"), message);
        assertFalse(runs(END, FINALIZE, END, FINALIZE));
    }

    @Test
    void aHazardPointsAtItsCommand() {
        runs(0, 0xF0245, 0, 0, 0, 0xF02B0, END, FINALIZE);
        assertEquals(16, rig.device.hazards().get(0).origin().offset().orElseThrow());
    }

    @Test
    void aProbeSeesCommandsPixelsTexturesAndRegions() {
        RecordingProbe probe = RecordingProbe.on(rig.device);
        rig.loadWords(Rig.TEXTURE, 0, 0x102030FF);
        rig.loadVertices(Rig.DATA, Rig.quad(0.5, Rig.WHITE));
        rig.run(VertexInputTest.buffered(Rig.showTexture(rig.begin(), 8, 8, 0, 0))
                .drawArrays(Primitive.TRIANGLE_STRIP, 0, 4));

        int address = probe.targets.get(0).addressAt().applyAsInt(1, 0);
        assertEquals(64, probe.authors.size());
        assertEquals("DRAWARRAYS", probe.authorAt(address));
        assertEquals(0xFF102030, probe.targets.get(0).argbAt().applyAsInt(address));
        assertEquals(0xFF102030, probe.textures.get(0).toArgb()[1]);
        assertEquals(
                Set.of("colour buffer", "command list", "depth buffer", "texture", "vertex buffer"), probe.purposes);
    }

    private boolean runs(int... words) {
        return rig.finishes(LittleEndian.toBytes(words));
    }

    private int read(int register) {
        return rig.device.read32(0x10401000 + 4 * register);
    }
}
