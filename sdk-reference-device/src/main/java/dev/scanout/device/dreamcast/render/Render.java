package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * One render's tiles. They are drawn into buffers of their own and reach video memory together, so the result does not
 * depend on the threads even where the target overlaps itself or what is read.
 */
final class Render {
    final List<Region> regions;
    final Target target;

    /** Where each chain of passes starts, and at the end the number of regions. Chains do not depend on each other. */
    private final List<Integer> chains = new ArrayList<>();

    /** For each region, its place in {@link #written}; -1 if it writes nothing, or a later one writes over it. */
    private final int[] outputs;

    private final List<Region> written = new ArrayList<>();
    private final List<int[]> buffers;

    /** The {@code buffers} are kept from render to render, and added to if need be. */
    Render(RegisterFile registers, List<Region> regions, List<int[]> buffers) {
        this.regions = regions;
        this.buffers = buffers;
        int[] lastWriter = new int[64 * 64];
        for (int i = 0; i < regions.size(); i++) {
            if (i == 0 || !regions.get(i).keepsTile()) {
                chains.add(i);
            }
            if (regions.get(i).writesOut()) {
                lastWriter[regions.get(i).position()] = i + 1;
            }
        }
        chains.add(regions.size());
        outputs = new int[regions.size()];
        for (int i = 0; i < regions.size(); i++) {
            outputs[i] = lastWriter[regions.get(i).position()] == i + 1 ? written.size() : -1;
            if (outputs[i] >= 0) {
                written.add(regions.get(i));
            }
        }
        while (buffers.size() < written.size()) {
            buffers.add(new int[Tile.PIXELS]);
        }
        target = new Target(registers, written);
    }

    int chains() {
        return chains.size() - 1;
    }

    /** Draws a chain, and tells of each tile that it has packed. */
    void draw(int chain, TileRenderer renderer, Consumer<Region> packed) {
        int first = chains.get(chain);
        for (int i = first; i < chains.get(chain + 1); i++) {
            int[] colors = renderer.draw(regions.get(i), i == first);
            if (outputs[i] >= 0) {
                target.packer.pack(colors, buffers.get(outputs[i]));
                packed.accept(regions.get(i));
            }
        }
    }

    void writeOut(Vram vram) {
        for (int i = 0; i < written.size(); i++) {
            target.write(vram, written.get(i), buffers.get(i));
        }
    }
}
