package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.scanout.bus.Encoded;
import dev.scanout.device.Device;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.Address64;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.BinLayout;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.RenderFormat;
import dev.scanout.dreamcast.RenderTarget;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.export.CHeader;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.register.RegisterWrites;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Dreamcast values, moved by the C of their headers. */
class DreamcastRelocationTest {
    private static final PvrTexture TEXTURE = PvrTexture.encode(
                    Image.generate(32, 32, (x, y) -> Color.rgb(x << 19 | y << 11)))
            .format(TextureFormat.RGB565)
            .build();

    @TempDir
    Path folder;

    private final Device console = new DreamcastDevice();
    private final PowerVr pvr = PowerVr.open(console, VideoMode.NTSC_640X240);
    private final VramTexture texture = pvr.upload(TEXTURE);
    private final int length = TEXTURE.toBytes().length;
    private final DisplayList scene = DisplayList.builder()
            .opaque(list -> list.polygon(Polygon.textured(texture))
                    .triangle(
                            Vertex.at(0, 0).withUv(0, 0),
                            Vertex.at(200, 0).withUv(1, 0),
                            Vertex.at(0, 200).withUv(0, 1)))
            .build();

    @Test
    void aListDrawsTheSameFromAMovedTexture() throws IOException {
        Image expected = show(scene);
        console.load(texture.address().busAddress(), new byte[length]);
        console.load(0xA4712340, TEXTURE.toBytes());
        assertNotEquals(expected, show(scene));
        assertEquals(
                expected,
                show(DisplayList.fromBytes(new Patcher(folder, header("value", "bricks")).patched(0xA4712340))));
    }

    @Test
    void aTextureMustBeWholeAndAlignedInThe64BitPath() throws IOException {
        Patcher patcher = new Patcher(folder, header("value", "bricks"));
        int last = 0xA4800000 - length;
        assertEquals(
                "0000" + "11111",
                patcher.verdicts(
                        0xA4000000, 0x84000008, 0x04000000, last, last + 8, 0xA4000004, 0xA5000000, 0x8C010000, 0));
    }

    @Test
    void binsAndATargetAtTheSameOffsetInTheTwoPathsMoveApart() throws IOException {
        CHeader header = CHeader.builder("value", frame(0, 0))
                .buffer("bins", 0xA5000000, bins(0).byteSize())
                .buffer("target", 0xA4000000, 64 * 64 * 2)
                .build();
        assertArrayEquals(
                frame(0x400000, 0x12340).toBytes(), new Patcher(folder, header).patched(0xA5400000, 0xA4012340));
    }

    @Test
    void binsMoveByWholeMegabytesAsTheirParameterBaseDoes() throws IOException {
        CHeader header = CHeader.builder("value", frame(0, 0))
                .buffer("bins", 0xA5000000, bins(0).byteSize())
                .keepOtherAddresses()
                .build();
        assertEquals("01", new Patcher(folder, header).verdicts(0xA5100000, 0xA5180000));
    }

    @ParameterizedTest
    @EnumSource
    void manyHeadersWithAwkwardNamesShareOneFile(Compiler compiler) throws IOException {
        Encoded empty = RegisterWrites.builder().build();
        compiler.compile(
                folder,
                "" + header("int", "while") + header("Int", "unix") + header("int", "while") + header("scanout", "NULL")
                        + CHeader.of("mode", VideoMode.VGA_640X480) + CHeader.of("bricks", TEXTURE)
                        + CHeader.of("nothing", empty) + """
                        typedef char aligned[__alignof__(int_words) == 32 && Int_alignment == 32 ? 1 : -1];
                        int use(uint32_t *out) { return Int_patch(out, &(struct Int_buffers){.unix_at = out[0]}); }
                        """);
    }

    private CHeader header(String name, String buffer) {
        return CHeader.builder(name, scene)
                .buffer(buffer, texture.address().busAddress(), length)
                .build();
    }

    private Image show(DisplayList list) {
        pvr.present(list);
        return console.frame();
    }

    private static BinLayout bins(int offset) {
        return BinLayout.of(Bins.DEFAULT, 64, 64, new Address32(offset));
    }

    private static RegisterWrites frame(int bins, int target) {
        return RegisterWrites.builder()
                .append(bins(bins).startBinning())
                .append(bins(bins)
                        .startRender(
                                Background.gradient(Color.BLACK, Color.BLUE, 64),
                                RenderTarget.of(new Address64(target), 64, 64, RenderFormat.RGB565)))
                .build();
    }
}
