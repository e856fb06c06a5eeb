package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Effort;
import dev.scanout.device.dreamcast.isp.Fates;
import dev.scanout.device.dreamcast.isp.Isp;
import dev.scanout.device.dreamcast.isp.IspRegisters;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.tsp.ColorBuffers;
import dev.scanout.device.dreamcast.tsp.Material;
import dev.scanout.device.dreamcast.tsp.Shader;
import dev.scanout.device.dreamcast.tsp.ShadingRegisters;
import dev.scanout.dreamcast.ListType;
import java.util.List;
import java.util.function.IntPredicate;
import lombok.Value;
import org.jspecify.annotations.Nullable;

/** One thread's ISP and TSP, and the order in which they take a region entry's lists. */
final class TileRenderer {
    final ColorBuffers buffers = new ColorBuffers();
    private final Effort effort;
    private final Isp isp;
    private final Shader shader;

    /** What all threads are given for one render. The last two are there only if someone asks. */
    @Value
    static class Settings {
        IspRegisters isp;
        ShadingRegisters shading;

        @Nullable
        Fates fates;

        int @Nullable [] authors;
    }

    TileRenderer(Vram vram, Primitives primitives, List<Material> materials, Effort effort, Settings settings) {
        Tile tile = new Tile();
        this.effort = effort;
        shader = new Shader(vram, primitives, materials, tile, buffers, effort, settings.shading());
        IntPredicate adds = tag -> materials.get(primitives.material(tag, 0)).adds();
        isp = new Isp(vram, primitives, tile, shader, adds, effort, settings.isp());
    }

    void beginRender(Settings settings) {
        isp.beginRender(settings.isp(), settings.fates());
        shader.beginRender(settings.shading(), settings.authors());
    }

    /** Draws one entry into the primary buffer. {@code depthsAreKept} says whether the next may see its depths. */
    void draw(Region region, boolean depthsAreKept) {
        effort.spend((long) Effort.PER_PRIMITIVE * region.primitives());
        region.work().begin(region.keepsTile(), region.lists().size());
        isp.beginEntry(region.column(), region.row(), region.keepsTile(), region.work());
        if (!region.keepsTile()) {
            buffers.beginPicture();
        }
        isp.drawOpaque(region.list(ListType.OPAQUE), region.list(ListType.OPAQUE_MODIFIER));
        if (region.lists().containsKey(ListType.PUNCH_THROUGH)) {
            isp.drawPunchThrough(region.list(ListType.PUNCH_THROUGH));
        }
        Primitives.Range translucent = region.list(ListType.TRANSLUCENT);
        if (region.presorted()) {
            isp.drawPresorted(translucent);
        } else if (!translucent.isEmpty()) {
            isp.drawSorted(translucent, region.list(ListType.TRANSLUCENT_MODIFIER), depthsAreKept);
        }
        shader.flush();
        effort.settle();
    }
}
