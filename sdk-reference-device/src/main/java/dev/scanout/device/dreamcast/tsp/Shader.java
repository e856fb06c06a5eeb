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

    private final int[] primary = new int[Tile.PIXELS];
    private final int[] secondary = new int[Tile.PIXELS];
    private final Vram vram;
    private final Primitives primitives;
    private final List<Material> materials;
    private final Tile tile;
    private final Effort effort;
    private final Fragments fragments = new Fragments();

    /** For each row, the pixels that are among the fragments. */
    private final int[] gathered = new int[Tile.SIDE];

    /** Runs of pixels with the same tag, each as its length above its first pixel. */
    private final int[] tagRuns = new int[Tile.PIXELS];

    private final int[] tagChanges = new int[Tile.PIXELS];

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
        Arrays.fill(gathered, 0);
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
    public int[] finish() {
        flush();
        return primary;
    }

    /** Shades each pixel that has a tag, once: material by material, so that the batches are long. */
    public void shadeTags() {
        int[] tags = tile.tags;
        for (int count = findTagRuns(), left; count > 0; count = left) {
            int wanted = primitives.material(tags[tagRuns[0] % Tile.PIXELS], 0);
            left = 0;
            for (int i = 0; i < count; i++) {
                int pixel = tagRuns[i] & Tile.PIXELS - 1;
                if (primitives.material(tags[pixel], 0) == wanted) {
                    int y = pixel >> 5;
                    run(tags[pixel], tile.inVolume[y] >>> pixel & 1, pixel & Tile.SIDE - 1, y, tagRuns[i] >> 10);
                } else {
                    tagRuns[left++] = tagRuns[i];
                }
            }
            effort.spend(left);
        }
        Arrays.fill(tags, Tile.NO_TAG);
    }

    private int findTagRuns() {
        int[] tags = tile.tags;
        System.arraycopy(tags, 0, tagChanges, 1, Tile.PIXELS - 1);
        for (int pixel = 0; pixel < Tile.PIXELS; pixel++) {
            int difference = tags[pixel] ^ tagChanges[pixel];
            tagChanges[pixel] = (difference | 0 - difference) >>> 31;
        }
        for (int y = 0; y < Tile.SIDE; y++) {
            for (int edges = tile.inVolume[y] ^ tile.inVolume[y] << 1 | 1; edges != 0; edges &= edges - 1) {
                tagChanges[y * Tile.SIDE + Integer.numberOfTrailingZeros(edges)] = 1;
            }
        }
        int starts = 0;
        for (int pixel = 0; pixel < Tile.PIXELS; pixel++) {
            tagRuns[starts] = pixel;
            starts += tagChanges[pixel];
        }
        int count = 0;
        for (int i = 0; i < starts; i++) {
            int pixel = tagRuns[i];
            if (tags[pixel] != Tile.NO_TAG) {
                tagRuns[count++] = (i + 1 < starts ? tagRuns[i + 1] : Tile.PIXELS) - pixel << 10 | pixel;
            }
        }
        return count;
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
            int fails = (fragments.colors[i] >>> 24) - registers.alphaThreshold >>> 31;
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
        int mask = -1 >>> -length << x;
        if (surface.material != material || (gathered[y] & mask) != 0) {
            flush();
            material = surface.material;
        }
        gathered[y] |= mask;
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
        Channels.setBits(fragments.colors, material.punchThrough ? Channels.ALPHA : 0, fragments.count);
        Blender.blend(material, fragments, primary, secondary);
        secondaryIsClear &= !material.secondaryDestination;
        Arrays.fill(gathered, 0);
        fragments.count = 0;
    }

    private void combine(Material shading) {
        boolean slow = shading.texture != null && !shading.texture.isDecoded();
        effort.spend((long) fragments.count * Effort.PER_SHADED_PIXEL * (slow ? 4 : 1));
        Combiner.combine(shading, registers, fragments);
    }
}
