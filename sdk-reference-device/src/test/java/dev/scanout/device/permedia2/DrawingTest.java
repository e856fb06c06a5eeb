package dev.scanout.device.permedia2;

import static dev.scanout.device.permedia2.Rig.ROW;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Screen;
import dev.scanout.device.internal.BusHazard;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.Blend;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.DepthFormat;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.DmaPacking;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.LogicOp;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Paint;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.RamdacPalette;
import dev.scanout.permedia2.Stencil;
import dev.scanout.permedia2.TextureFilter;
import dev.scanout.permedia2.TextureShading;
import dev.scanout.permedia2.TriangleSetup;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.testing.Permedia2Arbitraries;
import dev.scanout.testing.Program;
import dev.scanout.trace.ReplayListener;
import dev.scanout.trace.TraceException;
import dev.scanout.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Lists on the device, against the obvious pixel-by-pixel models. */
class DrawingTest {
    @Provide
    Arbitrary<Program> programs() {
        return Permedia2Arbitraries.programs();
    }

    @Provide
    Arbitrary<DisplayList> lists() {
        return Permedia2Arbitraries.displayLists();
    }

    @Provide
    Arbitrary<Permedia2Texture> textures() {
        return Permedia2Arbitraries.textures();
    }

    @Provide
    Arbitrary<VideoMode> modes() {
        return Permedia2Arbitraries.videoModes();
    }

    @Provide
    Arbitrary<RamdacPalette> palettes() {
        return Permedia2Arbitraries.palettes();
    }

    @Property(seed = "31", tries = 60)
    void legalProgramsRaiseNoHazardAndReplayToTheSameMemory(@ForAll("programs") Program program) throws TraceException {
        Permedia2Device device = new Permedia2Device();
        TraceRecorder recorder = new TraceRecorder(device);
        program.runOn(recorder);
        // A random program may well put all its shapes off the screen.
        assertEquals(
                List.of(),
                device.hazards().stream()
                        .filter(hazard -> hazard.rule() != BusHazard.NOTHING_DRAWN)
                        .toList());
        byte[] memory = device.read(VIDEO_MEMORY, 1 << 15);
        device.load(VIDEO_MEMORY, new byte[1 << 15]);
        recorder.trace().replay(device, new ReplayListener() {});
        assertArrayEquals(memory, device.read(VIDEO_MEMORY, 1 << 15));
    }

    @Property(seed = "32", tries = 25)
    void anyListDrawsTheSameInEveryPackingAndWithoutDma(@ForAll("lists") DisplayList list) {
        Rig rig = new Rig();
        List<List<Integer>> results = new ArrayList<>();
        for (DmaPacking packing : DmaPacking.values()) {
            results.add(drawnBy(rig, () -> rig.card.submit(list.packed(packing))));
        }
        results.add(drawnBy(rig, () -> list.toRegisters().writeTo(rig.device)));
        results.add(drawnBy(rig, () -> rig.device.stream(FIFO.address(), list.toBytes())));
        assertEquals(1, results.stream().distinct().count());
        assertEquals(List.of(), rig.hazards());
    }

    /** The back buffer and the depth buffer, after drawing over noise. */
    private static List<Integer> drawnBy(Rig rig, Runnable drawing) {
        rig.card.submit(rig.list().clearDepth().build());
        rig.card.finish();
        byte[] noise = LittleEndian.toBytes(new Random(1).ints(4608).toArray());
        rig.device.load(VIDEO_MEMORY, noise);
        rig.device.load(VIDEO_MEMORY + (3 << 20), noise);
        drawing.run();
        return Arrays.stream(rig.row(0, 2 * ROW * 48)).boxed().toList();
    }

    @Property(seed = "33", tries = 60)
    void trianglesCoverTheCentersInsideThemWithTheirPlanesColors(@ForAll Random random, @ForAll TriangleSetup setup) {
        Vertex[] corner = new Vertex[3];
        Arrays.setAll(
                corner,
                i -> Vertex.at(random.nextInt(-32, 288) / 4f, random.nextInt(-32, 224) / 4f, random.nextFloat())
                        .withColor(Color.rgb(random.nextInt(1 << 24))));
        Rig rig = new Rig(FramebufferFormat.ARGB8888);
        Material material = Material.GOURAUD.withDepthTest(Comparison.ALWAYS);
        rig.card.submit(rig.list().setup(setup).material(material).fan(corner).build());
        int[] pixels = rig.pixels();
        byte[] depths = rig.device.read(VIDEO_MEMORY + 2 * rig.card.backBuffer().byteSize(), 2 * pixels.length);
        for (int i = 0; i < pixels.length; i++) {
            double[] weights = weights(corner, i % ROW + 0.5, Math.floorDiv(i, ROW) + 0.5);
            double least = Arrays.stream(weights).min().orElseThrow();
            if (least < -1e-3) {
                assertEquals(0, pixels[i]);
            } else if (least > 1e-3) {
                Color drawn = new Color(pixels[i]);
                assertEquals(255, drawn.alpha());
                assertEquals(mix(weights, corner, vertex -> vertex.color().red()), drawn.red(), 0.75);
                assertEquals(mix(weights, corner, vertex -> vertex.color().blue()), drawn.blue(), 0.75);
                assertEquals(65_535 * mix(weights, corner, Vertex::z), LittleEndian.get16(depths, 2 * i), 16);
            }
        }
    }

    private static double[] weights(Vertex[] corner, double x, double y) {
        double[] areas = IntStream.range(0, 3)
                .mapToDouble(i -> {
                    Vertex from = corner[(i + 1) % 3];
                    Vertex to = corner[(i + 2) % 3];
                    return (from.x() - x) * (to.y() - y) - (to.x() - x) * (from.y() - y);
                })
                .toArray();
        double whole = Arrays.stream(areas).sum();
        return Arrays.stream(areas).map(area -> area / whole).toArray();
    }

    private static double mix(double[] weights, Vertex[] corner, ToDoubleFunction<Vertex> value) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> weights[i] * value.applyAsDouble(corner[i]))
                .sum();
    }

    @Property(seed = "34", tries = 30)
    void trianglesRoundAPointCoverEachPixelOnce(@ForAll Random random, @ForAll TriangleSetup setup) {
        Rig rig = new Rig(FramebufferFormat.ARGB8888);
        float far = random.nextBoolean() ? 70.5f : 2047;
        Vertex[] fan = Stream.of(
                        Vertex.at(random.nextInt(128) / 2f, random.nextInt(96) / 2f),
                        Vertex.at(-far, -1.5f),
                        Vertex.at(far, -0.5f),
                        Vertex.at(far, 49.5f),
                        Vertex.at(-far, far),
                        Vertex.at(-far, -1.5f))
                .map(vertex -> vertex.withColor(Color.rgb(1)))
                .toArray(Vertex[]::new);
        rig.card.submit(rig.list()
                .setup(setup)
                .material(Material.GOURAUD.withBlend(Blend.ADD))
                .fan(fan)
                .build());
        assertArrayEquals(new int[] {1}, Arrays.stream(rig.pixels()).distinct().toArray());
    }

    @Property(seed = "35", tries = 40)
    void aTextureCopiedTexelForPixelShowsItsPicture(
            @ForAll("textures") Permedia2Texture texture, @ForAll TextureFilter filter) {
        Rig rig = new Rig(FramebufferFormat.ARGB8888);
        Material material = Material.textured(rig.card.upload(texture))
                .withShading(TextureShading.COPY)
                .withFilter(filter);
        int width = texture.width();
        int height = texture.height();
        rig.card.submit(rig.list()
                .material(material)
                .strip(
                        Vertex.at(0, 0),
                        Vertex.at(width, 0).withUv(1, 0),
                        Vertex.at(0, height).withUv(0, 1),
                        Vertex.at(width, height).withUv(1, 1))
                .build());
        // The chip widens colour channels with zeros.
        int kept =
                switch (texture.format()) {
                    case RGB565 -> 0xFFF8FCF8;
                    case ARGB1555 -> 0xFFF8F8F8;
                    case ARGB4444 -> 0xFFF0F0F0;
                    case RGB332 -> 0xFFE0E0C0;
                    case ARGB1232, RGB232 -> 0xFFC0E0C0;
                    default -> -1;
                };
        int[] expected = Arrays.stream(texture.toImage().toArgb())
                .map(argb -> argb & kept)
                .toArray();
        assertArrayEquals(expected, rig.card.readPixels(rig.card.backBuffer(), new Rect(0, 0, width, height)));
        assertEquals(List.of(), rig.hazards());
    }

    @Property(seed = "36", tries = 40)
    void overlappingCopiesReadBeforeTheyWrite(
            @ForAll Random random, @ForAll FramebufferFormat format, @ForAll boolean xor) {
        Rig rig = new Rig(format);
        rig.device.load(
                rig.card.backBuffer().address().busAddress(),
                LittleEndian.toBytes(random.ints(3072).toArray()));
        int[] before = rig.pixels();
        int dx = random.nextInt(-3, 4);
        int dy = random.nextInt(-1, 2);
        rig.card.submit(rig.list()
                .copy(new Rect(2, 1, 30, 20), 2 + dx, 1 + dy, xor ? LogicOp.XOR : LogicOp.COPY)
                .build());
        int[] expected = before.clone();
        for (int y = 1 + dy; y < 21 + dy; y++) {
            for (int x = Math.max(0, 2 + dx); x < 32 + dx; x++) {
                expected[y * ROW + x] = before[(y - dy) * ROW + x - dx] ^ (xor ? before[y * ROW + x] : 0);
            }
        }
        assertArrayEquals(expected, rig.pixels());
    }

    @Property(seed = "37", tries = 8)
    void anyModeShowsItsCornersAtItsRate(@ForAll("modes") VideoMode mode) {
        Permedia2Device device = new Permedia2Device();
        Permedia2 card = Permedia2.open(device, mode);
        Paint white = Paint.ofPixel(mode.format().size().mask());
        card.present(DisplayList.builder(mode)
                .point(mode.width() - 1, mode.height() - 1, white)
                .build());
        Image frame = device.frame();
        assertEquals(List.of(mode.width(), mode.height()), List.of(frame.width(), frame.height()));
        assertEquals(Color.WHITE, frame.color(mode.width() - 1, mode.height() - 1));
        assertEquals(Color.BLACK, frame.color(0, 0));
        assertEquals(1, device.refreshRate(Screen.MAIN) / mode.refreshRate(), 1e-3);
        assertEquals(List.of(), device.hazards());
    }

    @Property(seed = "38", tries = 10)
    void indicesShowTheirPaletteEntries(@ForAll("palettes") RamdacPalette palette) {
        Rig rig = new Rig(FramebufferFormat.INDEX8);
        rig.card.setPalette(palette);
        IndexedImage entries = IndexedImage.generate(
                64, 48, (x, y) -> (x + 64 * y) % palette.colors().size());
        rig.card.present(rig.list()
                .image(0, 0, IndexedImage.generate(64, 48, (x, y) -> palette.first() + entries.index(x, y)))
                .build());
        assertEquals(entries.toImage(palette.colors()), rig.device.frame());
    }

    @Test
    void aCutoutLeavesColorAndDepthAloneAndAStencilGatesLaterDrawing() {
        Rig rig = new Rig();
        Image halves = Image.ofArgb(2, 1, new int[] {0xFFFF0000, 0});
        Material cutout = Material.textured(
                        rig.card.upload(Permedia2Texture.encode(halves).build()))
                .withCutout(true)
                .withStencil(Stencil.MARK);
        Vertex[] bar = {
            Vertex.at(0, 0),
            Vertex.at(4, 0).withUv(1, 0),
            Vertex.at(0, 1),
            Vertex.at(4, 1).withUv(1, 0)
        };
        rig.card.submit(rig.list()
                .depthFormat(DepthFormat.DEPTH15_STENCIL1)
                .clearDepth()
                .material(cutout)
                .strip(bar)
                .scissor(new Rect(1, 0, 2, 1))
                .material(Material.GOURAUD.withStencil(Stencil.where(false)))
                .strip(bar)
                .build());
        assertArrayEquals(new int[] {0xF800, 0xF800, 0xFFFF, 0}, rig.row(0, 4));
    }

    @Test
    void ditherKeepsTheMeanOfAColorBetweenTwoLevels() {
        Rig rig = new Rig();
        Vertex[] cover = Stream.of(Vertex.at(0, 0), Vertex.at(200, 0), Vertex.at(0, 200))
                .map(vertex -> vertex.withColor(Color.rgb(0x13)))
                .toArray(Vertex[]::new);
        rig.card.submit(rig.list().fan(cover).build());
        assertEquals(0x13 / 8.0, Arrays.stream(rig.pixels()).average().orElseThrow());
    }
}
