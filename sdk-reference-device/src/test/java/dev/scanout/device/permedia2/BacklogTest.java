package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.VideoRegisters.LINE_COUNT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.permedia2.memory.PixelCodec;
import dev.scanout.image.Color;
import dev.scanout.permedia2.Blend;
import dev.scanout.permedia2.Comparison;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Surface;
import dev.scanout.permedia2.TextureFilter;
import dev.scanout.permedia2.TextureFormat;
import dev.scanout.permedia2.Vertex;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.permedia2.VramTexture;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.testing.Permedia2Arbitraries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A device that is watched draws each span at once, and is the oracle for one that draws them later. */
class BacklogTest {
    private static final VideoMode MODE = Permedia2Arbitraries.SMALL_MODE;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void drawingLaterAndOnThreadsChangesNoPixelAndNoTime(int seed) {
        Permedia2Device watched = new Permedia2Device();
        Probes.attach(watched, new Probe() {});
        Permedia2Device batched = new Permedia2Device();
        batched.setThreads(seed % 3 + 1);
        assertEquals(play(watched, seed), play(batched, seed));
    }

    /** Draws to the screen and to two surfaces that are also its textures, while the host looks on. */
    private static List<Object> play(Permedia2Device device, int seed) {
        Random random = new Random(seed);
        Permedia2 card = Permedia2.open(device, MODE);
        List<Surface> surfaces =
                List.of(card.frontBuffer(), card.allocate(64, 48, MODE.format()), card.allocate(64, 48, MODE.format()));
        List<Object> seen = new ArrayList<>();
        for (int round = 0; round < 8; round++) {
            DisplayList.Builder list = DisplayList.builder(MODE).clearDepth();
            for (int i = 0; i < 40; i++) {
                if (i % 10 == 0) {
                    list.material(material(random, surfaces.get(random.nextInt(3))));
                }
                list.triangle(vertex(random), vertex(random), vertex(random));
            }
            card.submit(list.build(), surfaces.get(random.nextInt(3)));
            if (round % 4 == 1) {
                seen.add(device.frame());
            } else if (round % 4 == 3) {
                IntStream.range(0, 50).forEach(unused -> device.read32(LINE_COUNT.address()));
                seen.add(Arrays.hashCode(device.read(VIDEO_MEMORY, 1 << 15)));
            }
        }
        surfaces.forEach(surface -> seen.add(card.read(surface)));
        seen.add(device.elapsed());
        return seen;
    }

    private static Material material(Random random, Surface source) {
        VramTexture texture = VramTexture.builder()
                .address(source.address())
                .format(TextureFormat.RGB565)
                .width(64)
                .height(32)
                .build();
        return (random.nextBoolean() ? Material.textured(texture) : Material.GOURAUD)
                .withFilter(random.nextBoolean() ? TextureFilter.BILINEAR : TextureFilter.NEAREST)
                .withDepthTest(random.nextBoolean() ? Comparison.LESS : null)
                .withBlend(random.nextBoolean() ? Blend.ALPHA : Blend.NONE)
                .withOpacity(150)
                .withFog(Color.WHITE);
    }

    private static Vertex vertex(Random random) {
        return Vertex.at(random.nextFloat(-9, 73), random.nextFloat(-9, 57), random.nextFloat())
                .withUv(random.nextFloat(), random.nextFloat())
                .withFog(random.nextFloat(0.5f))
                .withColor(Color.rgb(random.nextInt(1 << 24)));
    }

    @ParameterizedTest
    @EnumSource(ColorFormat.class)
    void arraysOfPixelsArePackedAndUnpackedAsSingleOnesAre(ColorFormat format) {
        int[] words = new Random(7).ints(200).toArray();
        for (boolean rgb : List.of(true, false)) {
            int[] packed = words.clone();
            int[] plain = words.clone();
            int[] scaled = words.clone();
            new PixelCodec(format, rgb, false, false).pack(packed, words.length);
            new PixelCodec(format, rgb, false, false).unpack(plain, words.length, 0);
            new PixelCodec(format, rgb, true, true).unpack(scaled, words.length, 0);
            for (int i = 0; i < words.length; i++) {
                assertEquals(format.pack(words[i], rgb), packed[i]);
                assertEquals(format.unpack(words[i], rgb), plain[i]);
                assertEquals(format.scaleAlpha(format.scaleColor(plain[i])), scaled[i]);
            }
        }
    }
}
