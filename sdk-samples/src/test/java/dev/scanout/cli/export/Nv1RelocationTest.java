package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.scanout.device.Device;
import dev.scanout.device.nv1.Nv1Device;
import dev.scanout.export.CHeader;
import dev.scanout.image.Image;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.VideoMode;
import dev.scanout.register.RegisterWrites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The NV1's one value that holds an address, moved by the C of its header. */
class Nv1RelocationTest {
    @Test
    void aModeShowsTheSameFromAMovedFramebuffer(@TempDir Path folder) throws IOException {
        VideoMode mode = VideoMode.VGA_640X480;
        Device card = new Nv1Device();
        int built = Nv1.open(card, mode).frontBuffer().busAddress();
        byte[] pixels = new byte[mode.framebufferBytes()];
        new Random(1).nextBytes(pixels);
        card.load(built, pixels);
        Image expected = card.frame();

        card.load(built, new byte[pixels.length]);
        card.load(0x01200010, pixels);
        assertNotEquals(expected, card.frame());
        CHeader header = CHeader.builder("value", mode)
                .buffer("screen", built, pixels.length)
                .build();
        RegisterWrites.fromBytes(new Patcher(folder, header).patched(0x200010)).writeTo(card);
        assertEquals(expected, card.frame());
    }
}
