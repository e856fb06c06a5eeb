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

/** The TSP of one thread. It gathers runs of pixels for as long as their material is the same, then shades them all. */
public final class Shader implements RowShader {
    private static final int SURFACES = 512;
    private static final int NO_SHADOW = 256;

    private final long[] primary = new long[Tile.PIXELS];
    private final long[] secondary = new long[Tile.PIXELS];
    private final Vram vram;
    private final Primitives primitives;
    private final List<Material> materials;
    private final Tile tile;
    private final Effort effort;
    private final Fragments fragments = new Fragments();

    /** Like the chip's parameter cache: the primitives set up lately, by the low bits of their tags. */
    private final @Nullable Surface[] surfaces = new Surface[SURFACES];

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
    }

    /** If there are {@code authors}, they get the tag that was last blended into each pixel. */
    public void beginRender(ShadingRegisters renderRegisters, int @Nullable [] pixelAuthors) {
        registers = renderRegisters;
        authors = pixelAuthors;
        fragments.count = 0;
        for (Surface surface : surfaces) {
            if (surface != null) {
                surface.key = -1;
            }
        }
    }

    public void clear() {
        Arrays.fill(primary, 0);
        if (!secondaryIsClear) {
            Arrays.fill(secondary, 0);
            secondaryIsClear = true;
        }
    }

    /** The tile's colours, with all that has been sent blended in. */
    public long[] finish() {
        flush();
        return primary;
    }

    /** Shades each pixel that has a tag, once. */
    public void shadeTags() {
        int[] tags = tile.tags;
        for (int y = 0; y < Tile.SIDE; y++) {
            int row = y * Tile.SIDE;
            int inVolume = tile.inVolume[y];
            int changes = inVolume ^ inVolume << 1;
            for (int x = 1; x < Tile.SIDE; x++) {
                int difference = tags[row + x] ^ tags[row + x - 1];
                changes |= (difference | -difference) >>> 31 << x;
            }
            int x = 0;
            for (changes &= ~1; x < Tile.SIDE; changes &= changes - 1) {
                int end = Integer.numberOfTrailingZeros(changes);
                if (tags[row + x] != Tile.NO_TAG) {
                    run(tags[row + x], inVolume >>> x & 1, x, y, end - x);
                }
                x = end;
            }
        }
        Arrays.fill(tags, Tile.NO_TAG);
    }

    @Override
    public void shade(int tag, int y, int mask, int inVolume) {
        runs(tag, 0, y, mask & ~inVolume);
        if ((mask & inVolume) != 0) {
            runs(tag, 1, y, mask & inVolume);
        }
    }

    /** Drops the rasterizer's pixels whose shaded alpha is below PT_ALPHA_REF. Nothing is blended. */
    public void testAlpha(int tag, Rasterizer rasterizer) {
        flush();
        Surface surface = surface(tag, 0);
        for (int y = rasterizer.top(); y < rasterizer.bottom(); y++) {
            int mask = rasterizer.rows[y];
            if (mask != 0) {
                int x = Integer.numberOfTrailingZeros(mask);
                surface.interpolate(fragments, tile.left() + x, tile.top() + y, Tile.endOf(mask) - x);
            }
        }
        combine(surface.material);
        for (int i = 0; i < fragments.count; i++) {
            int fails = Lanes.alpha(fragments.colors[i]) - registers.alphaThreshold >>> 31;
            rasterizer.rows[fragments.pixels[i] / Tile.SIDE] &= ~(fails << fragments.pixels[i]);
        }
        fragments.count = 0;
    }

    private void runs(int tag, int inVolume, int y, int mask) {
        for (int left = mask; left != 0; ) {
            int x = Integer.numberOfTrailingZeros(left);
            int carried = left + (1 << x);
            run(tag, inVolume, x, y, Integer.numberOfTrailingZeros(carried) - x);
            left &= carried;
        }
    }

    private void run(int tag, int inVolume, int x, int y, int length) {
        Surface surface = surface(tag, inVolume);
        if (surface.material != material || fragments.count + length > Fragments.CAPACITY) {
            flush();
            material = surface.material;
        }
        surface.interpolate(fragments, tile.left() + x, tile.top() + y, length);
        if (authors != null && !material.secondaryDestination) {
            Arrays.fill(authors, y * Tile.SIDE + x, y * Tile.SIDE + x + length, tag);
        }
    }

    private Surface surface(int tag, int inVolume) {
        int key = 2 * tag + inVolume;
        Surface surface = surfaces[tag + inVolume * SURFACES / 2 & SURFACES - 1];
        return surface != null && surface.key == key ? surface : setUp(tag, inVolume, surface);
    }

    /** Inside a volume a shadowed primitive takes its second parameter set, or if it has just one, is darkened. */
    private Surface setUp(int tag, int inVolume, @Nullable Surface replaced) {
        boolean modified = inVolume != 0 && primitives.has(tag, Primitives.SHADOW);
        int set = modified && primitives.has(tag, Primitives.TWO_SETS) ? 1 : 0;
        Surface surface = replaced;
        if (surface == null) {
            surface = new Surface(material);
            surfaces[tag + inVolume * SURFACES / 2 & SURFACES - 1] = surface;
        }
        surface.key = 2 * tag + inVolume;
        Material wanted = materials.get(primitives.material(tag, set));
        if (surface.material != wanted) {
            surface.material = wanted;
        }
        surface.setUp(
                vram,
                primitives,
                tag,
                set,
                modified && set == 0 ? registers.shadowScale : NO_SHADOW,
                registers.pixelCenter);
        return surface;
    }

    private void flush() {
        if (fragments.count == 0) {
            return;
        }
        combine(material);
        for (int i = 0; material.punchThrough && i < fragments.count; i++) {
            fragments.colors[i] |= Lanes.ALPHA;
        }
        Blender.blend(material, fragments, primary, secondary);
        secondaryIsClear &= !material.secondaryDestination;
        fragments.count = 0;
    }

    private void combine(Material shading) {
        boolean slow = shading.texture != null && !shading.texture.isDecoded();
        effort.spend((long) fragments.count * Effort.PER_SHADED_PIXEL * (slow ? 4 : 1));
        Combiner.combine(shading, registers, fragments);
    }
}
