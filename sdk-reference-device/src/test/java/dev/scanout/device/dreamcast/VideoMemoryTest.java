package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.VRAM_32;
import static dev.scanout.device.dreamcast.Rig.VRAM_64;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Event;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class VideoMemoryTest {
    private final DreamcastDevice device = new DreamcastDevice();

    private static int wideOffset(int narrow) {
        return (narrow & 0x3FFFFC) << 1 | (narrow >> 22 & 1) << 2 | narrow & 3;
    }

    @Property(seed = "1", tries = 200)
    void eachByteOfTheNarrowPathIsOneOfTheWide(
            @ForAll @IntRange(max = 0x7FFFD7) int offset,
            @ForAll @Size(max = 40) byte[] data,
            @ForAll @IntRange(max = 7) int alias) {
        device.load(alias << 29 | 0x05000000 + offset, data);

        assertArrayEquals(data, device.read(VRAM_32 + offset, data.length));
        for (int i = 0; i < data.length; i++) {
            assertEquals(data[i], device.read(VRAM_64 + wideOffset(offset + i), 1)[0]);
        }
    }

    @Property(seed = "2", tries = 200)
    void aBlockWrittenToTheWidePathTakesTurnsBetweenTheBanks(
            @ForAll @IntRange(max = 0x7FFFD7) int offset, @ForAll @Size(max = 40) byte[] data) {
        device.load(VRAM_64 + offset, data);

        assertArrayEquals(data, device.read(VRAM_64 + offset, data.length));
        for (int i = 0; i < data.length; i++) {
            int wide = offset + i;
            assertEquals(data[i], device.read(VRAM_32 + wide / 4 % 2 * 0x400000 + wide / 8 * 4 + wide % 4, 1)[0]);
        }
    }

    @Test
    void burstWritesTakeThePathThatTheirRegisterNames() {
        device.write32(HollyRegisters.SB_LMMODE1.address(), 1);
        device.write32(0x11000004, 11);
        device.write32(0x13000004, 13);

        assertEquals(11, device.read32(VRAM_64 + 4));
        assertEquals(13, device.read32(VRAM_32 + 4));
    }

    @Test
    void aBlockThatRunsOffTheEndIsCutAndReported() {
        device.load(VRAM_32 + 0x7FFFFC, new byte[] {1, 0, 0, 0, 2, 0, 0, 0});

        assertEquals(List.of(1, 0), List.of(device.read32(VRAM_32 + 0x7FFFFC), device.read32(VRAM_32)));
        assertEquals("bus-unmapped-address", device.hazards().get(0).rule().id());
    }

    @Test
    void registersKeepOnlyTheBitsThatExist() {
        device.write32(PvrRegisters.ID.address(), -1);
        device.write32(PvrRegisters.FB_W_CTRL.address(), -1);

        assertEquals(0x17FD11DB, device.read32(PvrRegisters.ID.address()));
        assertEquals(0x00FFFF0F, device.read32(0x005F8048));
    }

    @Test
    void theYuvConverterInterleavesAMacroblock() {
        byte[] macroblock = new byte[384];
        for (int i = 0; i < macroblock.length; i++) {
            macroblock[i] = (byte) (i / 64 * 0x20 + i % 64 / 8 * 4 + i % 4);
        }
        device.write32(PvrRegisters.TA_YUV_TEX_BASE.address(), 0x1000);
        device.stream(0x10800000, macroblock);
        device.await(Event.YUV_DONE);

        assertEquals(0x41_20_40_00, device.read32(VRAM_64 + 0x1000));
        assertEquals(0xBF_3F_BE_1F, device.read32(VRAM_64 + 0x1000 + 508));
    }
}
