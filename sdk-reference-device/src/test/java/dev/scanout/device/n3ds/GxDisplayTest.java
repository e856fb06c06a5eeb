package dev.scanout.device.n3ds;

import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.n3ds.Canvas;
import dev.scanout.n3ds.ColorTable;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.DisplayTransfer;
import dev.scanout.n3ds.FramebufferConfig;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.Interlace;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.n3ds.TextureCopy;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.testing.GxArbitraries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class GxDisplayTest {
    private static final int SELECT_TOP = 0x10400478;

    private final N3dsDevice device = new N3dsDevice();
    private final PhysicalAddress vram = PhysicalAddress.vram(0);

    @Provide
    Arbitrary<FramebufferConfig> configs() {
        return GxArbitraries.framebufferConfigs();
    }

    @Property(seed = "1", tries = 25)
    void eachEyeMatchesAModelOfOnePixelAtATime(@ForAll("configs") FramebufferConfig config) {
        VideoMode mode = config.mode();
        int lowest = config.bufferA0().value() + Math.min(0, config.strideBytes() * (mode.width() - 1));
        byte[] memory = new byte[0xD0000];
        new SplittableRandom(1).nextBytes(memory);
        device.reset();
        device.load(lowest, memory);
        config.toRegisters().writeTo(device);
        for (Screen screen : mode.lcd() == Lcd.TOP ? List.of(Screen.TOP, Screen.TOP_RIGHT) : List.of(Screen.BOTTOM)) {
            boolean fromB = mode.interlace() == (screen == Screen.TOP_RIGHT ? Interlace.AB : Interlace.BA);
            int start = (fromB ? config.bufferB0() : config.bufferA0()).value() - lowest;
            int size = mode.format().bytesPerPixel();
            Image model = Image.generate(mode.width(), 240, (x, y) -> {
                int pixel = LittleEndian.get(memory, start + x * config.strideBytes() + (239 - y) * size, size);
                Color color = new Color(mode.format().pixelFormat().unpack(pixel));
                ColorTable table = config.colorTable();
                return Color.rgb(
                        table.get(color.red()).red(),
                        table.get(color.green()).green(),
                        table.get(color.blue()).blue());
            });
            assertEquals(model, device.frame(screen));
            assertEquals(mode.refreshRate(), device.refreshRate(screen), 1e-9);
        }
        assertEquals(config, FramebufferConfig.fromBytes(config.toBytes()));
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void whatIsPresentedIsWhatTheNextFrameShows() {
        Display top = Gx.open(device).top();
        for (VideoMode mode : List.of(VideoMode.TOP_WIDE, VideoMode.TOP_STEREO, VideoMode.TOP_2D)) {
            top.setMode(mode);
            for (Color color : List.of(Color.RED, Color.GREEN)) {
                Canvas canvas = top.canvas().fill(new Rect(3, 5, 20, 10), color);
                top.present(canvas);
                assertEquals(canvas.toImage(), device.frame());
            }
        }
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void theSelectBitIsLatchedAtVblank() {
        Gx gx = Gx.open(device);
        gx.top().waitForColumn(100);
        device.write32(SELECT_TOP, 1);
        gx.top().waitForColumn(399);
        assertEquals(0x01, device.read32(SELECT_TOP) & 0x11);
        gx.top().waitForVblank();
        assertEquals(0x20011, device.read32(SELECT_TOP));
        assertEquals(402, device.read32(0x10400454));
        assertEquals(1 << 28, device.read32(0x10400034) & 3 << 28);
        device.write32(SELECT_TOP, 0x20001);
        assertEquals(0, device.read32(0x10400034) & 3 << 28);
    }

    @Test
    void successiveFramesAreOneRefreshApart() {
        Gx.open(device, VideoMode.TOP_2D.withVerticalTotal(494));
        device.frame();
        Duration first = device.elapsed();
        device.frame();
        device.await(Event.VBLANK_TOP);
        assertEquals(2e9 / 50.040660858, (double) device.elapsed().minus(first).toNanos(), 2);
    }

    @Test
    void theBeamCanBePolledToAnyCount() {
        Gx.open(device);
        device.poll(0x10400554, 0xFFF, 413);
        device.poll(0x10400550, 0xFFF, 333);
        assertEquals(413, device.read32(0x10400554));
        assertThrows(HangException.class, () -> device.poll(0x10400554, 0xFFF, 414));
    }

    @Test
    void theLineInterruptRacesTheBeam() {
        VideoMode mode =
                VideoMode.TOP_2D.withHorizontal(VideoMode.TOP_2D.horizontal().withInterruptAt(1));
        FramebufferConfig.of(mode, vram)
                .withStrideBytes(0)
                .withLineInterrupt(true)
                .toRegisters()
                .writeTo(device);
        for (int line = 0; line < 402; line++) {
            device.poll(SELECT_TOP, 1 << 16, 1 << 16);
            assertEquals(1 << 28, device.read32(0x10400034));
            device.write32(SELECT_TOP, 1 << 16);
            device.write16(vram.value(), line);
        }
        Image expected = Image.generate(400, 240, (x, y) -> Color.rgb(y == 239 ? x + 2 : 0));
        assertEquals(expected, device.frame());
        assertEquals(Color.rgb(401), device.frame().color(0, 239));
    }

    @Test
    void oneWaitInThePictureStillGivesAWholeFrame() {
        Display top = Gx.open(device).top();
        top.waitForColumn(200);
        top.setPalette(ColorTable.generate(level -> Color.RED));
        assertEquals(Image.filled(400, 240, Color.RED), device.frame());
        top.waitForColumn(100);
        top.setPalette(ColorTable.generate(level -> Color.BLUE));
        top.waitForColumn(399);
        assertEquals(Image.generate(400, 240, (x, y) -> x < 100 ? Color.RED : Color.BLUE), device.frame());
    }

    @Test
    void lateDataLeavesTheOverscanColorAndAShortFetchRepeats() {
        VideoMode mode = VideoMode.TOP_2D
                .withHorizontal(VideoMode.TOP_2D.horizontal().withDataStart(219))
                .withVertical(VideoMode.TOP_2D.vertical().withDataStart(7));
        FramebufferConfig.of(mode, vram)
                .withStrideBytes(0)
                .withOverscanColor(Color.RED)
                .toRegisters()
                .writeTo(device);
        device.load(vram.value(), new byte[] {1, 0, 0, 2, 0, 0, 3, 0, 0});
        device.write32(0x1040045C, 2);
        assertEquals(
                Image.generate(400, 240, (x, y) -> x < 5 || y > 229 ? Color.RED : Color.rgb(y == 229 ? 1 : 2)),
                device.frame());
    }

    @Test
    void aScreenThatCannotShowSaysWhy() {
        assertHangs("is off", device::frame);
        assertHangs("is off", () -> device.await(Event.VBLANK_BOTTOM));
        Gx.open(device);
        device.write32(0x10400474, 0x10701);
        assertHangs("masks it", () -> device.await(Event.VBLANK_TOP));
        device.write32(0x10400540, 0);
        assertHangs("V_INTERRUPT", () -> device.await(Event.VBLANK_BOTTOM));
        device.write32(0x10400460, 0);
        assertHangs("400 lines of 0 pixels", device::frame);
    }

    @Test
    void aProbeCanFollowAShownPixelBackToItsFill() {
        Map<Integer, Origin> authors = new HashMap<>();
        List<String> heard = new ArrayList<>();
        Probes.attach(device, new Probe() {
            @Override
            public void command(Origin origin, DecodedCommand command) {
                heard.add(command.name() + " on " + origin);
            }

            @Override
            public void pixelDrawn(int address, Origin origin) {
                authors.put(address, origin);
            }

            @Override
            public void pixelCopied(int from, int to, Origin origin) {
                authors.put(to, authors.getOrDefault(from, origin));
            }

            @Override
            public void pixelShown(Screen screen, int x, int y, int address) {
                if (y == 232 && (x == 392 || x == 391)) {
                    heard.add(x + " by " + authors.get(address));
                }
            }

            @Override
            public void region(String purpose, int address, int length) {
                heard.add(purpose + " " + length);
            }

            @Override
            public void palette(String name, Palette palette) {
                assertEquals(ColorTable.IDENTITY.toPalette(), palette);
            }
        });
        Gx gx = Gx.open(device);
        PixelBuffer first = gx.allocateTiled(240, 400, RGBA8);
        PixelBuffer second = gx.allocateTiled(240, 400, RGBA8);
        heard.clear();
        device.atLine(7);
        gx.submit(MemoryFill.of(first.withWidth(8).withHeight(8), Color.RED));
        device.atLine(8);
        gx.submit(TextureCopy.of(first.address(), second.address(), 256));
        device.atLine(9);
        gx.submit(DisplayTransfer.from(second).to(gx.top().backBuffer()).flip().build());
        gx.top().swap();
        assertEquals(Color.RED, device.frame().color(392, 232));
        assertEquals(
                "[MemoryFill on line 7, fill 256, TextureCopy on line 8, copy input 256, copy output 256,"
                        + " DisplayTransfer on line 9, transfer input 384000, transfer output 288000, framebuffer 288000,"
                        + " 391 by line 9, 392 by line 7]",
                heard.toString());
    }

    private static void assertHangs(String cause, Executable action) {
        String message =
                String.valueOf(assertThrows(HangException.class, action).getMessage());
        assertTrue(message.contains(cause), message);
    }
}
