package dev.scanout.device.dreamcast.texture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.image.Image;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextureCacheTest {
    private static final int RGB565_8X8 = RenderWords.FORMAT.of(TextureFormat.RGB565);

    private final Vram vram = new Vram();
    private final RegisterFile registers = new RegisterFile();
    private final TextureCache cache = new TextureCache(vram, registers);

    private Texture afterWriting(int offset, int tcw) {
        vram.setByte(offset, true, 0xFF);
        cache.beginRender();
        return cache.find(0, tcw);
    }

    @Test
    void aWriteBesideATextureKeepsItDecoded() {
        int tcw = RGB565_8X8 | RenderWords.TEXTURE_ADDRESS.of(256 / 8);
        Texture texture = afterWriting(0, tcw);
        assertSame(texture, afterWriting(255, tcw));
        assertSame(texture, afterWriting(256 + 128, tcw));
        assertNotSame(texture, afterWriting(256 + 127, tcw));
    }

    @Test
    void aTextureThatWrapsRoundMemorySeesWritesAtItsStart() {
        int tcw = RGB565_8X8 | RenderWords.TEXTURE_ADDRESS.of((Vram.BYTES - 64) / 8);
        Texture texture = afterWriting(1000, tcw);
        assertSame(texture, afterWriting(64, tcw));
        assertNotSame(texture, afterWriting(63, tcw));
    }

    @Property(seed = "1")
    void noTexelComesFromBeyondATexturesLength(
            @ForAll @IntRange(max = 2) int width,
            @ForAll @IntRange(max = 2) int height,
            @ForAll @IntRange(max = 127) int flagsAndFormat,
            @ForAll @IntRange(max = 3) int stride) {
        registers.set(PvrRegisters.TEXT_CONTROL, stride);
        registers.set(PvrRegisters.PAL_RAM_CTRL, 3);
        for (int entry = 0; entry < PvrRegisters.PALETTE_RAM.count(); entry++) {
            registers.setAt(PvrRegisters.PALETTE_RAM.address(entry), entry);
        }
        int tsp = RenderWords.WIDTH_SHIFT.of(width) | RenderWords.HEIGHT_SHIFT.of(height);
        TextureSource source = new TextureSource(vram, registers, tsp, flagsAndFormat << 25);
        Random random = new Random(flagsAndFormat);
        byte[] bytes = new byte[1 << 14];
        random.nextBytes(bytes);
        vram.write(0, true, bytes, 0, bytes.length);
        Image before = new Texture(source, true).picture();
        random.nextBytes(bytes);
        vram.write(source.length(), true, bytes, 0, bytes.length);
        assertEquals(before, new Texture(source, true).picture());
    }
}
