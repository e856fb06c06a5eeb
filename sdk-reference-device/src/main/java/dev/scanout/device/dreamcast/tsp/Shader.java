package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Effort;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.SpanShader;
import dev.scanout.device.dreamcast.isp.Spans;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.dreamcast.ListType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The TSP of one thread. It gathers pixels for as long as their material is the same, then shades them all. */
public final class Shader implements SpanShader {
    private static final int POINTS = 4;

    private final Primitives primitives;
    private final List<Material> materials;
    private final Tile tile;
    private final ColorBuffers buffers;
    private final Effort effort;
    private final Fragments fragments = new Fragments();
    private final Runs runs = new Runs();
    private final SamplePoint point = new SamplePoint();
    private final Divider divider = new Divider();
    private final ShadingCost cost = new ShadingCost();
    private final Surface surface;
    private final int[][] points = new int[POINTS][Fragments.ROOM];

    /** For each row, the pixels that are among the fragments. */
    private final int[] gathered = new int[Tile.SIDE];

    /** The pixels of the primitive that take the parameter set in hand, and those that have failed an alpha test. */
    private final int[] chosen = new int[Tile.SIDE];

    private final int[] failed = new int[Tile.SIDE];

    /** Blending is the last. Called through one array, the stages are compiled apart, which keeps their loops vectorised. */
    private final Runnable[] stages;

    private ShadingRegisters registers;
    private Material material = new Material(0, 0, 0, null, ListType.OPAQUE);
    private int @Nullable [] authors;

    public Shader(
            Vram vram,
            Primitives primitives,
            List<Material> materials,
            Tile tile,
            ColorBuffers buffers,
            Effort effort,
            ShadingRegisters registers) {
        this.primitives = primitives;
        this.materials = materials;
        this.tile = tile;
        this.buffers = buffers;
        this.effort = effort;
        this.registers = registers;
        surface = new Surface(vram, primitives);
        Sampler sampler = new Sampler();
        stages = new Runnable[] {
            this::divide,
            () -> sampler.sample(material, this.registers.texelCenters, fragments),
            () -> Combiner.applyTexture(material, fragments),
            () -> Combiner.applyEffects(material, this.registers, fragments),
            this::blend
        };
    }

    /** If there are {@code pixelAuthors}, they get the tag that was last blended into each pixel. */
    public void beginRender(ShadingRegisters renderRegisters, int @Nullable [] pixelAuthors) {
        registers = renderRegisters;
        authors = pixelAuthors;
    }

    /** Blends in all that has been sent. */
    public void flush() {
        if (fragments.count > 0) {
            runStages(0, stages.length);
        }
    }

    @Override
    public void shade(Spans spans) {
        int shadow = primitives.has(spans.tag, Primitives.SHADOW) ? -1 : 0;
        int outside = 0;
        int inside = 0;
        for (int y = spans.top; y < spans.bottom; y++) {
            chosen[y] = spans.rows[y] & ~(spans.inVolume[y] & shadow);
            outside |= chosen[y];
            inside |= spans.rows[y] ^ chosen[y];
        }
        if ((outside | inside) == 0) {
            return;
        }
        point.moveTo(tile);
        surface.place(spans.tag, registers.edgeOnArea);
        if (outside != 0) {
            shadeChosen(spans, false);
        }
        if (inside != 0) {
            for (int y = spans.top; y < spans.bottom; y++) {
                chosen[y] ^= spans.rows[y];
            }
            shadeChosen(spans, true);
        }
        for (int y = spans.top; material.punchThrough && y < spans.bottom; y++) {
            spans.rows[y] &= ~failed[y];
            failed[y] = 0;
        }
    }

    /** Inside a volume a primitive takes its second parameter set, or if it has just one, is darkened. */
    private void shadeChosen(Spans spans, boolean inVolume) {
        int tag = spans.tag;
        int set = inVolume && primitives.has(tag, Primitives.TWO_SETS) ? 1 : 0;
        Material wanted = materials.get(primitives.material(tag, set));
        if (wanted != material || overlapsGathered(spans)) {
            flush();
            material = wanted;
        }
        int firstWord = 3 + set * (primitives.vertexWords(tag) - 3) / 2;
        surface.paint(material, firstWord, inVolume && set == 0 ? registers.shadowScale : Surface.UNSCALED);
        if (material.hasOffsetWord) {
            buffers.setLight(surface.lastOffset());
        }
        gatherRuns(spans);
        account(tag);
        if (material.supersampled) {
            supersample();
            runStages(stages.length - 1, stages.length);
        } else {
            interpolate(0);
            if (material.punchThrough) {
                flush();
            }
        }
        if (authors != null && !material.secondaryDestination) {
            sign(spans, authors);
        }
    }

    private void account(int tag) {
        cost.charge(runs, tile.work());
        tile.work().see(tag);
        if (material.hangingBump) {
            tile.work().shadeHangingBump(primitives, tag, material.translucent);
        }
        if (buffers.wouldReadEarly(material)) {
            tile.work().readSecondaryFirst(tag);
        }
        effort.spend(Effort.PER_PRIMITIVE);
    }

    private boolean overlapsGathered(Spans spans) {
        int common = 0;
        for (int y = spans.top; y < spans.bottom; y++) {
            common |= gathered[y] & chosen[y];
        }
        return common != 0;
    }

    private void gatherRuns(Spans spans) {
        cost.begin(material, surface, registers, tile.work());
        runs.add(spans, chosen, tile, registers.pixelCenters, cost, fragments);
        for (int y = spans.top; y < spans.bottom; y++) {
            gathered[y] |= chosen[y];
        }
    }

    private void divide() {
        if (material.texture != null) {
            divider.divide(fragments.us, fragments, 0, fragments.count);
            divider.divide(fragments.vs, fragments, 0, fragments.count);
        }
        fragments.basePlanes.divide(divider, fragments);
        fragments.offsetPlanes.divide(divider, fragments);
    }

    private void interpolate(int pointNumber) {
        point.pick(material.supersampled, pointNumber);
        surface.interpolate(material, runs, point, fragments);
        if (material.bump) {
            Arrays.fill(fragments.offsets, runs.first, runs.end, buffers.light());
        }
    }

    /** Each of four points is shaded in full; their colours are averaged across, and then down. */
    private void supersample() {
        int count = fragments.count;
        for (int i = 0; i < POINTS; i++) {
            interpolate(i);
            runStages(0, stages.length - 1);
            System.arraycopy(fragments.colors, 0, points[i], 0, count);
        }
        Channels.average(points[0], points[1], count);
        Channels.average(fragments.colors, points[2], count);
        Channels.average(fragments.colors, points[0], count);
    }

    private void runStages(int first, int end) {
        boolean slow = material.texture != null && !material.texture.isDecoded();
        effort.spend((long) fragments.count * Effort.PER_SHADED_PIXEL * (slow ? 8 : 1));
        for (int stage = first; stage < end; stage++) {
            stages[stage].run();
        }
    }

    private void blend() {
        Runs.findPixels(fragments);
        if (material.punchThrough) {
            testAlpha();
        }
        buffers.blend(material, fragments);
        Arrays.fill(gathered, 0);
        fragments.count = 0;
    }

    /** A pixel that fails is still blended, with alpha 0; one that passes has alpha 255. */
    private void testAlpha() {
        int threshold = registers.alphaThreshold;
        for (int i = 0; i < fragments.count; i++) {
            int fails = (fragments.colors[i] >>> 24) - threshold >> 31;
            fragments.colors[i] = fragments.colors[i] & Channels.RGB | ~fails & Channels.ALPHA;
            failed[fragments.pixels[i] / Tile.SIDE] |= -fails << fragments.pixels[i];
        }
    }

    private void sign(Spans spans, int[] pixelAuthors) {
        for (int y = spans.top; y < spans.bottom; y++) {
            int seen = material.hidesClearPixels() ? chosen[y] & ~failed[y] : chosen[y];
            for (; seen != 0; seen &= seen - 1) {
                pixelAuthors[y * Tile.SIDE + Integer.numberOfTrailingZeros(seen)] = spans.tag;
            }
        }
    }
}
