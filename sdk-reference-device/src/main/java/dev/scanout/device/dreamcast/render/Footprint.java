package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.WordSet;
import java.util.BitSet;
import java.util.Optional;

/** The memory and the shared settings that a render uses. */
final class Footprint {
    final WordSet lists = new WordSet();
    final WordSet textures = new WordSet();
    final WordSet target = new WordSet();
    final BitSet settings = new BitSet();

    void clear() {
        lists.clear();
        textures.clear();
        target.clear();
        settings.clear();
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
