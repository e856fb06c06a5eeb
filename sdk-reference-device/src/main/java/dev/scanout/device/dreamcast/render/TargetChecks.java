package dev.scanout.device.dreamcast.render;

import dev.scanout.device.HazardRule;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.WordSet;
import dev.scanout.device.dreamcast.video.VideoOut;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.dreamcast.RenderFormat;
import dev.scanout.internal.Names;
import java.util.Optional;

/** Looks for a render target that collides with the render's own data, or does not suit the display. */
record TargetChecks(RenderChecks checks, Target target, Footprint footprint, VideoOut video) {
    void run() {
        if (target.isEmpty()) {
            return;
        }
        int pixelBytes = target.format.pixelFormat().bytesPerPixel();
        if ((target.right - target.left) * pixelBytes > target.pitch && target.bottom - target.top > 1) {
            checks.find(
                    PvrHazard.TILES_PAST_BUFFER,
                    () -> "columns " + target.left + " to " + (target.right - 1)
                            + " are written, but a line has room for " + target.pitch / pixelBytes);
        } else if (!rowsPastBuffer()) {
            overlaps();
        }
        if (video.isOn() && target.right == video.columns()) {
            formatMismatch(target, video).ifPresent(message -> checks.find(PvrHazard.FORMAT_MISMATCH, () -> message));
        }
    }

    /** How a framebuffer would be misread if it were shown. */
    static Optional<String> formatMismatch(Target target, VideoOut video) {
        RenderFormat shownAs =
                switch (target.format) {
                    case ARGB1555 -> RenderFormat.KRGB0555;
                    case ARGB8888 -> RenderFormat.KRGB0888;
                    default -> target.format;
                };
        return target.wide || shownAs == video.format().renderFormat()
                ? Optional.empty()
                : Optional.of("FB_W_CTRL writes " + Names.id(target.format) + ", and FB_R_CTRL reads "
                        + Names.id(video.format()));
    }

    private void overlaps() {
        overlap(PvrHazard.MEMORY_OVERLAP, footprint.textures, "a texture", footprint.lists, "the lists and parameters");
        overlap(
                PvrHazard.MEMORY_OVERLAP,
                footprint.target,
                "the render target",
                footprint.lists,
                "the lists and parameters");
        overlap(PvrHazard.MEMORY_OVERLAP, footprint.target, "the render target", footprint.textures, "a texture");
        overlap(
                new Suspicion(PvrHazard.MEMORY_OVERLAP),
                footprint.target,
                "the render target",
                footprint.screenTextures,
                "a texture that lies on the framebuffer shown, whose other texels must be masked out,");
        for (Extent shown : video.shown()) {
            if (footprint.target.firstIn(shown) != WordSet.NONE) {
                checks.find(
                        PvrHazard.SHOWN_WHILE_RENDERING,
                        () -> "the render target is within the framebuffer shown, " + shown);
            }
        }
    }

    /** The chip is not told a buffer's height, so rows past those shown count only if they land on something. */
    private boolean rowsPastBuffer() {
        int lines = video.storedLines();
        int extra = target.bottom - lines;
        if (target.wide || target.pitch != video.lineBytes() || extra <= 0 || extra >= Tile.SIDE) {
            return false;
        }
        Extent rows = Extent.ofBytes(target.offsetOf(0, lines), extra * target.pitch);
        boolean harmed = footprint.lists.firstIn(rows) != WordSet.NONE
                || footprint.textures.firstIn(rows) != WordSet.NONE
                || video.shown().stream().anyMatch(shown -> rows.contains(shown.first()));
        if (harmed) {
            checks.find(
                    PvrHazard.TILES_PAST_BUFFER,
                    () -> target.bottom + " rows are written where " + lines + " are shown, and the rest lands on data"
                            + " in use at " + rows);
        }
        return harmed;
    }

    private void overlap(HazardRule rule, WordSet one, String name, WordSet other, String otherName) {
        int index = one.firstIn(other);
        if (index != WordSet.NONE) {
            checks.find(rule, () -> name + " overlaps " + otherName + " at " + RenderChecks.address(index));
        }
    }
}
