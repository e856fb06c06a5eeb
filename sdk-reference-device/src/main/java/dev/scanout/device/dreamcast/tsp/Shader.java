package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.Effort;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Rasterizer;
import dev.scanout.device.dreamcast.isp.RowShader;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The TSP of one thread. It gathers pixels for as long as their material is the same, then shades them all. */
public final class Shader implements RowShader {
    private static final int NO_TAG = -1;

    private final int[] primary = new int[Tile.PIXELS];
    private final int[] secondary = new int[Tile.PIXELS];
    private final Vram vram;
    private final Primitives primitives;
    private final List<Material> materials;
    private final Tile tile;
    private final Effort effort;
    private final Fragments fragments = new Fragments();
    private final Surface surface = new Surface();

    /** For each row, the pixels that are among the fragments. */
    private final int[] gathered = new int[Tile.SIDE];

    /** The current primitive's pixels that are in a volume. They wait, so that it is set up only twice. */
    private final int[] modified = new int[Tile.SIDE];

    /** Blending is the last. Called through one array they are compiled apart, which keeps their loops vectorised. */
    private final Runnable[] stages;

    private boolean anyModified;
    private int currentTag = NO_TAG;
    private ShadingRegisters registers;
    private Material material = new Material(0, 0, null, false);
    private int @Nullable [] authors;
    private boolean secondaryIsClear = true;

    public Shader(
            Vram vram,
            Primitives primitives,
            List<Material> materials,
            Tile tile,
            Effort effort,
            ShadingRegisters registers) {
        this.vram = vram;
        this.primitives = primitives;
        this.materials = materials;
        this.tile = tile;
        this.effort = effort;
        this.registers = registers;
        stages = new Runnable[] {
            () -> Sampler.sample(material, this.registers.texelCenters, fragments),
            () -> Combiner.applyTexture(material, fragments),
            () -> Combiner.applyEffects(material, this.registers, fragments),
            this::blend
        };
    }

    /** If there are {@code pixelAuthors}, they get the tag that was last blended into each pixel. */
    public void beginRender(ShadingRegisters renderRegisters, int @Nullable [] pixelAuthors) {
        registers = renderRegisters;
        authors = pixelAuthors;
        // A render that was given up may have left some of these behind.
        fragments.count = 0;
        currentTag = NO_TAG;
        anyModified = false;
        Arrays.fill(gathered, 0);
        Arrays.fill(modified, 0);
    }

    public void clear() {
        Arrays.fill(primary, 0);
        if (!secondaryIsClear) {
            Arrays.fill(secondary, 0);
            secondaryIsClear = true;
        }
    }

    /** The tile's colours, with all that has been sent blended in. */
    public int[] finish() {
        endPrimitive();
        flush();
        return primary;
    }

    @Override
    public void shade(int tag, int y, int mask, int inVolume) {
        if (mask == 0) {
            return;
        }
        if (tag != currentTag) {
            endPrimitive();
            currentTag = tag;
            setUp(tag, false);
        }
        int shadowed = mask & inVolume;
        if (shadowed != 0 && primitives.has(tag, Primitives.SHADOW)) {
            modified[y] |= shadowed;
            anyModified = true;
        }
        gather(y, mask & ~modified[y]);
    }

    /** Drops the rasterizer's pixels whose shaded alpha is below PT_ALPHA_REF. It comes before a pass's shading. */
    public void testAlpha(int tag, Rasterizer rasterizer) {
        setUp(tag, false);
        for (int y = rasterizer.top(); y < rasterizer.bottom(); y++) {
            surface.interpolate(material, fragments, y, rasterizer.rows[y]);
        }
        run(stages.length - 1);
        for (int i = 0; i < fragments.count; i++) {
            int fails = (fragments.colors[i] >>> 24) - registers.alphaThreshold >>> 31;
            rasterizer.rows[fragments.pixels[i] / Tile.SIDE] &= ~(fails << fragments.pixels[i]);
        }
        fragments.count = 0;
    }

    private void endPrimitive() {
        if (anyModified) {
            setUp(currentTag, true);
            for (int y = 0; y < Tile.SIDE; y++) {
                gather(y, modified[y]);
                modified[y] = 0;
            }
            anyModified = false;
        }
        currentTag = NO_TAG;
    }

    /** Inside a volume a primitive takes its second parameter set, or if it has just one, is darkened. */
    private void setUp(int tag, boolean inVolume) {
        int set = inVolume && primitives.has(tag, Primitives.TWO_SETS) ? 1 : 0;
        Material wanted = materials.get(primitives.material(tag, set));
        if (wanted != material) {
            flush();
            material = wanted;
        }
        int vertex = primitives.firstVertex(tag);
        int vertexWords = primitives.vertexWords(tag);
        surface.place(
                vram, vertex, vertexWords, tile.left() + registers.pixelCenter, tile.top() + registers.pixelCenter);
        int scale = inVolume && set == 0 ? registers.shadowScale : Surface.UNSCALED;
        surface.paint(material, vram, vertex + 3 + set * (vertexWords - 3) / 2, vertexWords, scale);
        effort.spend(Effort.PER_PRIMITIVE);
    }

    private void gather(int y, int mask) {
        if ((gathered[y] & mask) != 0) {
            flush();
        }
        gathered[y] |= mask;
        surface.interpolate(material, fragments, y, mask);
        if (authors != null && !material.secondaryDestination) {
            for (int left = mask; left != 0; left &= left - 1) {
                authors[y * Tile.SIDE + Integer.numberOfTrailingZeros(left)] = currentTag;
            }
        }
    }

    private void flush() {
        if (fragments.count > 0) {
            run(stages.length);
            Arrays.fill(gathered, 0);
            fragments.count = 0;
        }
    }

    private void run(int stageCount) {
        boolean slow = material.texture != null && !material.texture.isDecoded();
        effort.spend((long) fragments.count * Effort.PER_SHADED_PIXEL * (slow ? 8 : 1));
        for (int stage = 0; stage < stageCount; stage++) {
            stages[stage].run();
        }
    }

    private void blend() {
        Channels.setBits(fragments.colors, material.punchThrough ? Channels.ALPHA : 0, fragments.count);
        Blender.blend(material, fragments, primary, secondary);
        secondaryIsClear &= !material.secondaryDestination;
    }
}
