package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.WordSet;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The memory and the shared settings that a render uses. */
final class Footprint {
    final WordSet lists = new WordSet();
    final WordSet textures = new WordSet();

    /** Rows of texels on the framebuffer shown. Through the 64-bit path they interleave with the other bank's data. */
    final WordSet screenTextures = new WordSet();

    final WordSet target = new WordSet();
    final BitSet settings = new BitSet();

    private List<Extent> shown = List.of();

    /** Starts afresh, for a render during which that memory is shown. */
    void clear(List<Extent> shown) {
        lists.clear();
        textures.clear();
        screenTextures.clear();
        target.clear();
        settings.clear();
        this.shown = shown;
    }

    void addTexture(List<Extent> memory, boolean twiddled) {
        boolean screen =
                !twiddled && memory.stream().anyMatch(extent -> shown.stream().anyMatch(extent::overlaps));
        memory.forEach((screen ? screenTextures : textures)::add);
    }

    /** What the render has in some memory, if anything. */
    Optional<String> useOf(Extent extent) {
        if (lists.firstIn(extent) != WordSet.NONE) {
            return Optional.of("lists or parameters");
        } else if (textures.firstIn(extent) != WordSet.NONE) {
            return Optional.of("a texture");
        }
        return target.firstIn(extent) != WordSet.NONE ? Optional.of("the target") : Optional.empty();
    }
}
