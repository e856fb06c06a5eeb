package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.Effort;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.tsp.ColorBuffers;
import dev.scanout.device.dreamcast.tsp.Material;
import dev.scanout.device.internal.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Shares a render's entries among threads. The chip draws one after another, and each can see what the last left behind.
 * Where none looks, <i>chains</i> of entries are drawn side by side, and the first renderer is then left as the chip
 * would be; otherwise that one draws them all.
 */
final class TileThreads {
    private final Vram vram;
    private final Primitives primitives;
    private final List<Material> materials;
    private final AtomicLong effort = new AtomicLong();
    private final List<TileRenderer> renderers = new ArrayList<>();
    private final int[] lastButOne = new int[Tile.PIXELS];

    TileThreads(Vram vram, Primitives primitives, List<Material> materials) {
        this.vram = vram;
        this.primitives = primitives;
        this.materials = materials;
    }

    void draw(Render render, TileRenderer.Settings settings, Workers workers) throws Runaway {
        List<Integer> chains = workers.threads() > 1 ? independentChains(render.regions) : List.of();
        while (renderers.size() < Math.max(1, Math.min(workers.threads(), chains.size()))) {
            renderers.add(new TileRenderer(vram, primitives, materials, new Effort(effort), settings));
        }
        renderers.forEach(renderer -> renderer.beginRender(settings));
        effort.set(0);
        try {
            if (chains.isEmpty()) {
                draw(renderers.get(0), render, settings, 0, render.regions.size());
            } else {
                drawSideBySide(render, settings, chains, workers);
            }
        } catch (Effort.Exhausted e) {
            // They stopped in the middle of a tile, and where depends on the threads.
            renderers.clear();
            throw new Runaway(
                    PvrHazard.RENDER_TOO_LONG,
                    "its " + primitives.size() + " primitives cover far too many pixels or layers");
        }
    }

    /** Where each chain starts, if the last two end in a write-out and none depends on another; else nothing. */
    private List<Integer> independentChains(List<Region> regions) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < regions.size(); i++) {
            if (!regions.get(i).keepsTile()) {
                starts.add(i);
            } else if (i == 0 || regions.get(i - 1).writesOut()) {
                return List.of();
            }
        }
        boolean endsWritten = starts.size() > 1
                && regions.get(regions.size() - 1).writesOut()
                && regions.get(starts.get(starts.size() - 1) - 1).writesOut();
        return endsWritten && materials.stream().noneMatch(Material::seesEarlierTiles) ? starts : List.of();
    }

    private void drawSideBySide(Render render, TileRenderer.Settings settings, List<Integer> starts, Workers workers) {
        int chains = starts.size();
        int[] drawnBy = new int[chains];
        Integer[] lights = new Integer[chains];
        int light = renderers.get(0).buffers.light();
        renderers.forEach(renderer -> renderer.buffers.takeLightWasSet());
        workers.forEach(chains, (worker, chain) -> {
            ColorBuffers buffers = renderers.get(worker).buffers;
            int end = chain + 1 < chains ? starts.get(chain + 1) : render.regions.size();
            draw(renderers.get(worker), render, settings, starts.get(chain), end);
            drawnBy[chain] = worker;
            lights[chain] = buffers.takeLightWasSet() ? Integer.valueOf(buffers.light()) : null;
            if (chain == chains - 2) {
                System.arraycopy(buffers.secondary(), 0, lastButOne, 0, Tile.PIXELS);
            }
        });
        for (Integer set : lights) {
            light = set == null ? light : set;
        }
        Collections.swap(renderers, 0, drawnBy[chains - 1]);
        System.arraycopy(lastButOne, 0, renderers.get(0).buffers.primary(), 0, Tile.PIXELS);
        renderers.get(0).buffers.setLight(light);
    }

    private static void draw(TileRenderer renderer, Render render, TileRenderer.Settings settings, int first, int end) {
        List<Region> regions = render.regions;
        for (int i = first; i < end; i++) {
            renderer.draw(
                    regions.get(i),
                    i + 1 == regions.size() || regions.get(i + 1).keepsTile());
            if (regions.get(i).writesOut()) {
                render.keep(i, renderer.buffers.primary(), settings.authors());
                renderer.buffers.swap();
            }
        }
    }
}
