package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.DisplayFormat;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.PaletteBank;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Textures and palette banks: who may use and change them. */
class DriverHandlesTest {
    private static final VideoMode MODE = VideoMode.of(64, 64, VideoTiming.VGA)
            .withFormat(DisplayFormat.XRGB8888)
            .withPixelDouble(false);
    private static final PvrTexture RED = PvrTexture.encode(Image.filled(8, 8, Color.RED))
            .format(TextureFormat.PAL8)
            .build();
    private static final PvrTexture COLORLESS = PvrTexture.fromBytes(RED.layout(), RED.toBytes());

    private final DreamcastDevice device = new DreamcastDevice();
    private final PowerVr pvr = PowerVr.open(device, MODE);

    @Test
    void anyNumberOfTexturesShareABankAndCanSwapIt() {
        PaletteBank shared = pvr.reservePalette(TextureFormat.PAL8, Palette.of(Color.GREEN));
        PaletteBank other = pvr.reservePalette(TextureFormat.PAL8, Palette.of(Color.BLUE));
        List<VramTexture> textures = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            textures.add(pvr.upload(RED, shared));
        }

        assertShows(Color.GREEN, textures.get(4));
        assertShows(Color.BLUE, textures.get(4).withPaletteBank(other));
        pvr.setPalette(shared, Palette.of(Color.RED));
        assertShows(Color.RED, textures.get(0));
        assertThrows(IllegalStateException.class, () -> pvr.free(shared));
        textures.forEach(pvr::free);
        pvr.free(shared);
        assertRefused("has been freed", () -> pvr.upload(RED, shared));
        assertEquals(shared.index(), pvr.upload(RED).paletteBank());
    }

    @Test
    void aBankOfAnotherFormatIsRefusedAndCostsNoMemory() {
        PaletteBank small = pvr.reservePalette(TextureFormat.PAL4, Palette.of(Color.GREEN));
        int free = pvr.memory().freeBytes();

        assertRefused("a PAL8 texture cannot use PAL4", () -> pvr.upload(RED, small));
        assertEquals(free, pvr.memory().freeBytes());
    }

    @Test
    void aTextureWithoutColoursCannotOverwriteAnothers() {
        VramTexture red = pvr.upload(RED);
        VramTexture colorless = pvr.upload(COLORLESS);

        assertRefused("reservePalette", () -> pvr.setPalette(colorless, Palette.of(Color.GREEN)));
        assertShows(Color.RED, red);
    }

    @Test
    void aLaterUploadKeepsClearOfItsBank() {
        VramTexture colorless = pvr.upload(COLORLESS);
        VramTexture red = pvr.upload(RED);
        pvr.setPalette(colorless, Palette.of(Color.GREEN));
        pvr.upload(RED);

        assertShows(Color.GREEN, colorless);
        assertShows(Color.RED, red);
    }

    @Test
    void aFreedTextureIsRefusedEvenIfItsTwinHasItsPlace() {
        VramTexture stale = pvr.upload(RED);
        DisplayList built = showing(stale.withPaletteBank(0));
        pvr.free(stale);
        VramTexture live = pvr.upload(RED);

        assertEquals(stale, live);
        assertRefused("has been freed", () -> pvr.free(stale));
        assertRefused("has been freed", () -> pvr.present(built));
        assertRefused("has been freed", () -> pvr.setPalette(stale, Palette.of(Color.BLUE)));
        assertRefused(
                "may have been freed", () -> pvr.free(live.toBuilder().width(16).build()));
        assertShows(Color.RED, live);
        pvr.setBackground(
                Background.of(Polygon.textured(stale).material(), Vertex.at(0, 0), Vertex.at(9, 0), Vertex.at(0, 9)));
        assertRefused("has been freed", () -> pvr.present(showing(live)));
    }

    @Test
    void anotherDriversTextureOrBankIsRefused() {
        PowerVr other = PowerVr.open(new DreamcastDevice(), MODE);
        VramTexture foreign = other.upload(RED);
        PaletteBank bank = other.reservePalette(TextureFormat.PAL8, Palette.of(Color.RED));
        pvr.upload(RED);

        assertRefused("another driver", () -> pvr.present(showing(foreign)));
        assertRefused("another driver", () -> pvr.free(foreign));
        assertRefused("another driver", () -> pvr.setPalette(bank, Palette.of(Color.BLUE)));
    }

    private static void assertRefused(String reason, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private void assertShows(Color color, VramTexture texture) {
        pvr.present(showing(texture));
        assertEquals(color.rgb() & 0xF0F0F0, device.frame().argb(4, 4) & 0xF0F0F0);
    }

    private static DisplayList showing(VramTexture texture) {
        return DisplayList.builder()
                .opaque(list -> list.sprites(Polygon.textured(texture)).sprite(Sprite.rectangle(0, 0, 32, 32, 1)))
                .build();
    }
}
