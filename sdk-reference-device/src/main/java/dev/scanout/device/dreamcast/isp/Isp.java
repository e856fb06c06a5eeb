package dev.scanout.device.dreamcast.isp;

import dev.scanout.device.dreamcast.memory.Vram;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One thread's ISP. It decides which pixels of each list are seen, and in what order they go to the shader. */
public final class Isp {
    /** The punch-through primitives that are sorted together, at the ISP_FEED_CFG that all drivers write. */
    private static final int PUNCH_THROUGH_CHUNK = 20;

    private final Primitives primitives;
    private final Tile tile;
    private final SpanShader shader;
    private final Rasterizer rasterizer;
    private final DepthTest depthTest;
    private final Volumes volumes;
    private final Layers layers;
    private final LayerSorter sorter;
    private final Winners winners = new Winners();
    private final Layer single = new Layer();

    /** For each row, the pixels at which a punch-through primitive of this chunk has passed its alpha test. */
    private final int[] solid = new int[Tile.SIDE];

    private final LayerSorter.Painter tryPunchThrough = this::tryPunchThrough;
    private final LayerSorter.Painter blend = (layer, spans) -> show(spans);
    private long[] byAddress = new long[64];
    private IspRegisters registers;
    private @Nullable Fates fates;

    public Isp(
            Vram vram,
            Primitives primitives,
            Tile tile,
            SpanShader shader,
            IntPredicate adds,
            Effort effort,
            IspRegisters registers) {
        this.primitives = primitives;
        this.tile = tile;
        this.shader = shader;
        this.registers = registers;
        rasterizer = new Rasterizer(vram, primitives, tile, effort, registers);
        Decals decals = new Decals(vram, primitives, tile, adds);
        depthTest = new DepthTest(primitives, tile, decals);
        volumes = new Volumes(primitives, rasterizer, effort);
        layers = new Layers(effort);
        sorter = new LayerSorter(layers, tile, decals, effort);
    }

    public void beginRender(IspRegisters renderRegisters, @Nullable Fates renderFates) {
        registers = renderRegisters;
        fates = renderFates;
        rasterizer.beginRender(registers, fates);
    }

    /** Starts a region entry. With {@code keep} it inherits the depths of the entry before, whatever its tile. */
    public void beginEntry(int column, int row, boolean keep, EntryWork work) {
        tile.moveTo(column, row, registers.pixelCenter, work);
        winners.clear();
        if (!keep) {
            tile.clear(registers.backgroundDepth, primitives.place(Primitives.BACKGROUND));
            winners.addWholeTile(Primitives.BACKGROUND);
        }
    }

    /** Tests the whole list and its volumes, and then has each pixel shaded once. */
    public void drawOpaque(Primitives.Range list, Primitives.Range modifiers) {
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag, single)) {
                depthTest.asAsked(single);
                winners.add(single.spans);
                countWritten(single.spans);
            }
        }
        volumes.load(modifiers);
        volumes.mark(tile);
        winners.shade(shader, tile, false);
    }

    /** Follows {@link #drawOpaque}. The volumes then act afresh, and what lies inside them is shaded again, on top. */
    public void drawPunchThrough(Primitives.Range list) {
        for (int first = list.first(); first < list.end(); first += PUNCH_THROUGH_CHUNK) {
            gatherLayers(first, Math.min(list.end(), first + PUNCH_THROUGH_CHUNK));
            for (int i = 0; i < layers.size(); i++) {
                Arrays.fill(layers.get(i).spans.inVolume, 0);
            }
            Arrays.fill(solid, 0);
            sorter.draw(true, tryPunchThrough);
        }
        Arrays.fill(tile.inVolume, 0);
        volumes.mark(tile);
        if (!list.isEmpty() && tile.hasPixelInVolume()) {
            tile.work().shadeAgain();
            winners.shade(shader, tile, true);
        }
    }

    /** The translucent modifier list plays no part: shadows fall where they fell on the opaque pixels. */
    public void drawPresorted(Primitives.Range list) {
        Spans spans = single.spans;
        System.arraycopy(tile.inVolume, 0, spans.inVolume, 0, Tile.SIDE);
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag, single)) {
                depthTest.asAsked(single);
                show(spans);
            }
        }
    }

    /** With {@code leaveDepths}, each pixel keeps its nearest layer's depth, which only a later entry can see. */
    public void drawSorted(Primitives.Range list, Primitives.Range modifiers, boolean leaveDepths) {
        volumes.load(modifiers);
        gatherLayers(list.first(), list.end());
        for (int i = 0; i < layers.size(); i++) {
            volumes.mark(layers.get(i));
            if (leaveDepths) {
                depthTest.raise(layers.get(i), layers.get(i).spans);
            }
        }
        sorter.draw(false, blend);
    }

    /** Makes a layer of each primitive that is in front of the tile anywhere, in the order of their addresses. */
    private void gatherLayers(int first, int end) {
        layers.clear();
        int count = end - first;
        if (byAddress.length < count) {
            byAddress = new long[2 * count];
        }
        for (int i = 0; i < count; i++) {
            byAddress[i] = (long) primitives.place(first + i) << 32 | first + i;
        }
        Arrays.sort(byAddress, 0, count);
        int nearestStored = count == 0 ? 0 : tile.nearestDepth();
        for (int i = 0; i < count; i++) {
            Layer layer = layers.spare();
            if (rasterizer.cover((int) byAddress[i], layer)) {
                layer.measure();
                if (layer.farthest > nearestStored || depthTest.byKey(layer)) {
                    layers.keep();
                }
            }
        }
    }

    private void tryPunchThrough(Layer layer, Spans spans) {
        for (int y = spans.top; y < spans.bottom; y++) {
            spans.rows[y] &= ~solid[y];
        }
        if (fates != null) {
            fates.testAlpha(spans, tile);
        }
        show(spans);
        for (int y = spans.top; y < spans.bottom; y++) {
            solid[y] |= spans.rows[y];
        }
        depthTest.raise(layer, spans);
        winners.add(spans);
        if (fates != null) {
            fates.passAlpha(spans, tile);
        }
    }

    private void show(Spans spans) {
        shader.shade(spans);
        countWritten(spans);
    }

    private void countWritten(Spans spans) {
        if (fates != null) {
            fates.write(spans, tile);
        }
    }
}
