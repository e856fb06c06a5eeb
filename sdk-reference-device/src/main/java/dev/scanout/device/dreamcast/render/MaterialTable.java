package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.hazard.SharedSettings;
import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.device.dreamcast.texture.TextureCache;
import dev.scanout.device.dreamcast.tsp.Material;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.Value;

/** Numbers the different materials of a render, and decodes and checks each when it is first met. */
final class MaterialTable {
    private static final int MAX_MATERIALS = 1 << 16;

    private static final Words NO_WORDS = new Words(ListType.OPAQUE, -1, 0, 0);

    final List<Material> materials = new ArrayList<>();
    final Set<Texture> textures = new LinkedHashSet<>();
    private final TextureCache cache;
    private final Footprint footprint;
    private final RenderChecks checks;
    private final Map<Words, Integer> numbers = new HashMap<>();
    private Words last = NO_WORDS;
    private int lastNumber;

    @Value
    private static class Words {
        ListType list;
        int isp;
        int tsp;
        int tcw;
    }

    MaterialTable(TextureCache cache, Footprint footprint, RenderChecks checks) {
        this.cache = cache;
        this.footprint = footprint;
        this.checks = checks;
    }

    void clear() {
        cache.beginRender();
        materials.clear();
        textures.clear();
        numbers.clear();
        last = NO_WORDS;
    }

    /** {@code header} is where the words were read, to blame the right command. */
    int numberOf(ListType list, int isp, int tsp, int tcw, int header) throws Runaway {
        int flags = isp & Material.ISP_BITS;
        if (last.tsp() != tsp || last.tcw() != tcw || last.isp() != flags || last.list() != list) {
            last = new Words(list, flags, tsp, tcw);
            Integer known = numbers.get(last);
            lastNumber = known != null ? known : add(last, list, header);
        }
        return lastNumber;
    }

    private int add(Words words, ListType list, int header) throws Runaway {
        if (materials.size() == MAX_MATERIALS) {
            throw new Runaway(
                    PvrHazard.RENDER_TOO_LONG, "the lists have more than " + MAX_MATERIALS + " different headers");
        }
        Texture texture = RenderWords.ISP_TEXTURED.isSet(words.isp()) ? cache.find(words.tsp(), words.tcw()) : null;
        if (texture != null && textures.add(texture)) {
            boolean twiddled = texture.source().format().isPaletted() || !RenderWords.UNTWIDDLED.isSet(words.tcw());
            footprint.addTexture(texture.source().certainMemory(), twiddled);
            checks.texture(texture.source(), words.tcw(), header);
        }
        Material material = new Material(words.isp(), words.tsp(), words.tcw(), texture, list);
        SharedSettings.addUses(
                footprint.settings, texture != null, words.tsp(), words.tcw(), list == ListType.PUNCH_THROUGH);
        checks.material(material, list, words.tsp(), header);
        if (texture != null) {
            checks.textureWord(words.tcw(), header);
        }
        numbers.put(words, materials.size());
        materials.add(material);
        return materials.size() - 1;
    }
}
