package dev.scanout.device.dreamcast.render;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.dreamcast.texture.Texture;
import dev.scanout.device.dreamcast.texture.TextureSource;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Surface;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import java.util.Collection;
import java.util.List;

/** Tells a watching tool what a render reads and writes. */
final class RenderReport {
    /** Bounds the time spent on pictures for lists that point at noise. */
    private static final int MAX_TEXELS_SHOWN = 64 << 20;

    private final Probe probe;

    RenderReport(Probe probe) {
        this.probe = probe;
    }

    void buffers(List<BinnedFrame> frames, Extent regionArray) {
        regionArray.show(probe, "region array");
        for (BinnedFrame frame : frames) {
            frame.parameters().show(probe, "parameters");
            frame.blocks().show(probe, "object lists");
            frame.spares().show(probe, "object lists");
            probe.budget("parameters", frame.parameterBytes(), frame.parameterRoom());
            probe.budget("object lists", frame.objectListBytes(), frame.objectListRoom());
        }
    }

    void tiles(List<Region> regions, Target target) {
        target.span().forEach(extent -> extent.show(probe, target.wide ? "render target" : "framebuffer"));
        int across = regions.stream().mapToInt(Region::column).max().orElse(0) + 1;
        int down = regions.stream().mapToInt(Region::row).max().orElse(0) + 1;
        int[] load = new int[across * down];
        regions.forEach(region -> load[region.row() * across + region.column()] += region.primitives());
        probe.tileLoad(across, down, load);
    }

    void target(Target target, Vram vram) {
        PixelFormat format = target.format.pixelFormat();
        probe.target(new Surface(
                target.format + (target.wide ? " texture" : ""),
                target.right,
                target.bottom,
                (x, y) -> Vram.busAddress(target.offsetOf(x, y), target.wide),
                address -> {
                    byte[] pixel = new byte[4];
                    vram.read(address & Vram.BYTES - 1, false, pixel, 0, format.bytesPerPixel());
                    return format.unpack(LittleEndian.get32(pixel, 0));
                }));
    }

    void textures(Collection<Texture> textures) {
        int texels = 0;
        for (Texture texture : textures) {
            texels += 1 << texture.widthShift() + texture.heightShift();
            if (texels > MAX_TEXELS_SHOWN) {
                return;
            }
            TextureSource source = texture.source();
            int address = Vram.busAddress(source.address(), true);
            Extent.of(source.address(), source.length(), true).forEach(extent -> extent.show(probe, "texture"));
            String place = ", at " + Names.shortHex(source.address()) + " on the 64-bit path";
            probe.texture(source.describe() + place, address, texture.picture());
            int[] palette = source.palette();
            if (palette.length > 0) {
                probe.palette(
                        "texture at " + Names.hex(address),
                        Palette.generate(palette.length, i -> new Color(palette[i])));
            }
        }
    }

    /** A scaled pixel's author is that of the first pixel that went into it. */
    void pixels(Render render, Primitives primitives, RenderChecks checks) {
        Target target = render.target;
        Origin[] origins = new Origin[primitives.size()];
        int step = Tile.SIDE / target.scaler.tileWidth();
        for (List<Picture> stream : render.streams()) {
            target.scaler.place(stream, (left, y, line, sixteenths) -> {
                int[] authors = stream.get(line / Tile.SIDE).authors;
                for (int x = left; authors != null && x < left + target.scaler.tileWidth(); x++) {
                    int tag = authors[line % Tile.SIDE * Tile.SIDE + step * (x - left)];
                    if (origins[tag] == null) {
                        origins[tag] = completingVertex(tag, primitives, checks);
                    }
                    if (target.contains(x, y)) {
                        probe.pixelDrawn(Vram.busAddress(target.offsetOf(x, y), target.wide), origins[tag]);
                    }
                }
            });
        }
    }

    private static Origin completingVertex(int tag, Primitives primitives, RenderChecks checks) {
        int third = primitives.firstVertex(tag) + 2 * primitives.vertexWords(tag);
        return checks.frames.stream()
                .flatMap(frame -> frame.vertexOrigin(third).stream())
                .findFirst()
                .orElseGet(() -> checks.originOf(third));
    }
}
