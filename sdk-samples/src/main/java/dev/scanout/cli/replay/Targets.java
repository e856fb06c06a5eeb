package dev.scanout.cli.replay;

import dev.scanout.device.internal.Surface;
import dev.scanout.image.Image;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pictures in memory that a chip has drawn to. They are all there is to see of a trace that shows no frame. */
public final class Targets {
    private static final int MAX_TARGETS = 32;
    private static final int MAX_SIDE = 4096;

    private final Map<Integer, Surface> changed = new LinkedHashMap<>();

    /** Surfaces that start at one address are one target, seen as it was last drawn to. */
    public void drawingTo(Surface surface) {
        boolean sane = Math.min(surface.width(), surface.height()) > 0
                && Math.max(surface.width(), surface.height()) <= MAX_SIDE;
        if (sane && (changed.size() < MAX_TARGETS || startsAt(start(surface)))) {
            changed.put(start(surface), surface);
        }
    }

    /** Whether a changed target has its first pixel there. */
    public boolean startsAt(int address) {
        return changed.containsKey(address);
    }

    /** The targets drawn to since the last call. */
    public List<Surface> takeChanged() {
        List<Surface> taken = List.copyOf(changed.values());
        changed.clear();
        return taken;
    }

    public static int start(Surface surface) {
        return surface.addressAt().applyAsInt(0, 0);
    }

    /** The surface as it is now, opaque as on a screen. */
    public static Image picture(Surface surface) {
        int width = surface.width();
        int[] argb = new int[width * surface.height()];
        Arrays.setAll(
                argb,
                i -> 0xFF000000
                        | surface.argbAt().applyAsInt(surface.addressAt().applyAsInt(i % width, i / width)));
        return Image.ofArgb(width, surface.height(), argb);
    }
}
