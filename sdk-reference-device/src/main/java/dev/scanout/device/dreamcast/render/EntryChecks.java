package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.EntryWork;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through the entries of a drawn render for what hangs a console or damages its picture. */
final class EntryChecks {
    /** In the halves that {@link EntryWork#bumpHangQuads} counts. */
    private static final int BUMP_HANG = 16;

    private static final int SMALL_CACHE = 32;
    private static final int SMALL_CACHE_LAYERS = 8;
    private static final int USUAL_CACHE = 512;
    private static final int USUAL_CACHE_LAYERS = 64;

    private final RenderChecks checks;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private final Primitives primitives;
    private int bumpHalves;

    /** The last entry that shaded or wrote anything, in this render or the one before. */
    private @Nullable Region last;

    private boolean lastWasIdle;

    EntryChecks(RenderChecks checks, RegisterFile registers, Interrupts interrupts, Primitives primitives) {
        this.checks = checks;
        this.registers = registers;
        this.interrupts = interrupts;
        this.primitives = primitives;
    }

    void reset() {
        bumpHalves = 0;
        lastWasIdle = false;
    }

    void run(List<Region> regions) throws Runaway {
        for (Region region : regions) {
            EntryWork work = region.work();
            keptDepth(region);
            bumpMaps(region);
            sorting(region);
            if (work.firstEarlyRead() != EntryWork.NONE) {
                checks.find(
                        PvrHazard.SECONDARY_READ_EARLY,
                        primitives.firstVertex(work.firstEarlyRead()),
                        () -> "a polygon reads the secondary buffer before " + name(region) + " has drawn to it");
            }
            if (work.firstStreak() != EntryWork.NONE) {
                int vertex = primitives.firstVertex(work.firstStreak());
                checks.find(
                        PvrHazard.POINT_TRIANGLE,
                        vertex,
                        () -> "the triangle at " + RenderChecks.address(vertex) + " is a point, and draws a streak in "
                                + name(region));
            }
        }
    }

    private void keptDepth(Region region) throws Runaway {
        boolean shades = region.work().shadedAnything();
        if (!shades && !region.writesOut()) {
            return;
        }
        Region before = last;
        last = region;
        boolean idleBefore = lastWasIdle;
        lastWasIdle = false;
        if (before == null || !region.keepsTile()) {
            return;
        }
        if (before.writesOut()) {
            lastWasIdle = !shades;
            if (lastWasIdle && idleBefore) {
                throw new Runaway(
                        PvrHazard.KEEP_HANG,
                        "the entries for " + name(before) + " and " + name(region)
                                + " keep the depth of a written tile and shade nothing");
            }
            checks.find(
                    PvrHazard.KEEP_AFTER_WRITE_OUT,
                    () -> "the entry for " + name(region) + " has bit 30 after " + name(before)
                            + " was written out, and " + (shades ? "draws on an old tile" : "is not written"));
        } else if (!shades && (before.column() != region.column() || before.row() != region.row())) {
            checks.find(
                    PvrHazard.KEEP_AFTER_WRITE_OUT,
                    () -> "the entry for " + name(region) + " has bit 30 and shades nothing, so it is written at "
                            + name(before));
        }
    }

    private void bumpMaps(Region region) throws Runaway {
        bumpHalves += region.work().bumpHangQuads();
        if (bumpHalves >= BUMP_HANG) {
            throw new Runaway(
                    PvrHazard.BUMP_MAP_HANG,
                    name(region) + " filters an untwiddled bump map once too often since the renderer's reset");
        } else if (region.work().bumpHangQuads() > 0) {
            checks.find(
                    new Suspicion(PvrHazard.BUMP_MAP_HANG),
                    primitives.firstVertex(region.work().firstBumpHang()),
                    () -> name(region) + " filters an untwiddled bump map; a few more such tiles will hang the render");
        }
    }

    private void sorting(Region region) {
        int cache = PvrRegisters.FEED_TRANSLUCENT_CACHE.get(registers.get(PvrRegisters.ISP_FEED_CFG));
        int layers = region.work().mostLayers();
        boolean wrong = cache <= SMALL_CACHE && layers >= SMALL_CACHE_LAYERS;
        if (wrong) {
            checks.find(
                    PvrHazard.SORT_CACHE_TOO_SMALL,
                    () -> name(region) + " sorts " + layers + " layers with a cache of " + cache);
        }
        if (wrong || (cache <= USUAL_CACHE && layers >= USUAL_CACHE_LAYERS)) {
            interrupts.raiseError(HollyRegisters.OUT_OF_CACHE);
        }
        Primitives.Range volumes = region.list(ListType.TRANSLUCENT_MODIFIER);
        if (region.presorted() && !volumes.isEmpty()) {
            boolean bare = region.list(ListType.OPAQUE).isEmpty();
            checks.find(
                    Suspicion.unless(bare, PvrHazard.PRESORTED_VOLUME),
                    primitives.firstVertex(volumes.first()),
                    () -> name(region) + " is pre-sorted, so its translucent volume is ignored"
                            + (bare ? "; with no opaque polygon, it may lose its background too" : ""));
        }
    }

    private static String name(Region region) {
        return "tile " + region.column() + "," + region.row();
    }
}
