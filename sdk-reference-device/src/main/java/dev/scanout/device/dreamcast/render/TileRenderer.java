package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Effort;
import dev.scanout.device.dreamcast.isp.LayerSorter;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Rasterizer;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.isp.Volumes;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.tsp.Material;
import dev.scanout.device.dreamcast.tsp.Shader;
import dev.scanout.device.dreamcast.tsp.ShadingRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's ISP and TSP, and the order in which they take a tile's lists. */
final class TileRenderer {

    private final Effort effort;
    private final Tile tile = new Tile();
    private final Rasterizer rasterizer;
    private final Rasterizer volumeRasterizer;
    private final Volumes volumes;
    private final Shader shader;
    private final LayerSorter sorter;
    private final int[] layerInVolume = new int[Tile.SIDE];
    private float backgroundDepth;

    TileRenderer(Vram vram, Primitives primitives, List<Material> materials, Effort effort, ShadingRegisters shading) {

        this.effort = effort;
        rasterizer = new Rasterizer(vram, primitives, tile, effort);
        volumeRasterizer = new Rasterizer(vram, primitives, tile, effort);
        volumes = new Volumes(primitives, volumeRasterizer, effort);
        shader = new Shader(vram, primitives, materials, tile, effort, shading);
        sorter = new LayerSorter(tile, rasterizer, volumes, shader, effort);
    }

    void beginRender(RegisterFile registers, ShadingRegisters shading, int @Nullable [] authors) {
        backgroundDepth = Float.intBitsToFloat(registers.get(PvrRegisters.ISP_BACKGND_D));
        rasterizer.beginRender(registers);
        volumeRasterizer.beginRender(registers);
        shader.beginRender(shading, authors);
    }

    int firstPinhole() {
        return rasterizer.firstPinhole();
    }

    /** Draws one pass over a tile and returns the tile's colours. */
    int[] draw(Region region, boolean firstPass) {
        effort.spend((long) Effort.PER_PRIMITIVE * region.primitives());
        tile.moveTo(region.column(), region.row());
        if (firstPass) {
            tile.clear(backgroundDepth, ListReader.BACKGROUND_TAG);
            shader.clear();
        }
        drawOpaque(region.list(ListType.OPAQUE));
        drawPunchThrough(region.list(ListType.PUNCH_THROUGH));
        volumes.mark(region.list(ListType.OPAQUE_MODIFIER), tile);
        tile.shadeVisible(shader);
        Primitives.Range translucent = region.list(ListType.TRANSLUCENT);
        if (region.presorted()) {
            drawPresorted(translucent, region.list(ListType.TRANSLUCENT_MODIFIER));
        } else if (!translucent.isEmpty()) {
            sorter.draw(translucent, region.list(ListType.TRANSLUCENT_MODIFIER));
        }
        int[] colors = shader.finish();
        effort.settle();
        return colors;
    }

    private void drawOpaque(Primitives.Range list) {
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag)) {
                rasterizer.testAsAsked(tag);
                rasterizer.win(tag);
            }
        }
    }

    private void drawPunchThrough(Primitives.Range list) {
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag)) {
                rasterizer.testAtLeastAsNear();
                shader.testAlpha(tag, rasterizer);
                rasterizer.writeDepths();
                rasterizer.win(tag);
            }
        }
    }

    private void drawPresorted(Primitives.Range list, Primitives.Range modifiers) {
        for (int tag = list.first(); tag < list.end(); tag++) {
            if (rasterizer.cover(tag)) {
                rasterizer.testAsAsked(tag);
                volumes.markLayer(modifiers, tag, rasterizer, layerInVolume);
                for (int y = rasterizer.top(); y < rasterizer.bottom(); y++) {
                    shader.shade(tag, y, rasterizer.rows[y], layerInVolume[y]);
                }
            }
        }
    }
}
