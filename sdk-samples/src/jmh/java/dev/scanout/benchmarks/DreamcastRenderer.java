package dev.scanout.benchmarks;

import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.StripLength;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Image;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Binning, rendering and write-out at 640x480. Translucent layers are sorted for each pixel, as the chip does. */
final class DreamcastRenderer implements Renderer {
    private static final PvrTexture TEXTURE =
            PvrTexture.encode(Workload.TEXTURE).format(TextureFormat.RGB565).build();

    private final DreamcastDevice device = new DreamcastDevice();
    private final PowerVr pvr;
    private final DisplayList frame;

    DreamcastRenderer(Workload workload, int threads) {
        device.setThreads(threads);
        List<List<Vertex>> strips = strips(workload);
        Bins bins = Bins.fitting(640, 480, encode(strips, anyTexture(), workload.blended));
        pvr = PowerVr.open(device, VideoMode.VGA_640X480, bins);
        frame = encode(strips, pvr.upload(TEXTURE), workload.blended);
    }

    static VramTexture anyTexture() {
        return PowerVr.open(new DreamcastDevice(), VideoMode.VGA_640X480).upload(TEXTURE);
    }

    static List<List<Vertex>> strips(Workload workload) {
        List<Vertex> vertices = workload.points().stream()
                .map(point -> Vertex.at(640 * point.x(), 480 * point.y(), point.depth())
                        .withUv(point.u(), point.v())
                        .withColor(point.color()))
                .toList();
        return workload.strips().stream()
                .map(strip -> Arrays.stream(strip).mapToObj(vertices::get).toList())
                .toList();
    }

    static DisplayList encode(List<List<Vertex>> strips, VramTexture texture, boolean blended) {
        Polygon polygon =
                Polygon.textured(texture).withFilter(TextureFilter.BILINEAR).withStripLength(StripLength.SIX);
        Consumer<PolygonList> content = list -> strips.forEach(list.polygon(polygon)::strip);
        return (blended
                        ? DisplayList.builder().translucent(content)
                        : DisplayList.builder().opaque(content))
                .build();
    }

    @Override
    public void draw() {
        pvr.present(frame);
    }

    @Override
    public Image picture() {
        return device.frame();
    }
}
