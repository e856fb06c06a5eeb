package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.EntryWork;
import dev.scanout.device.dreamcast.isp.Primitives;
import java.util.List;

/** Reports what a drawn render lost to the chip's precision: triangles too small to keep, and decals. */
final class RoundingChecks {
    /** A lift of 2^-13 is more than the error of any triangle that is 2 pixels or more across. */
    private static final int USUAL_LIFT = 13;

    private RoundingChecks() {}

    static void report(List<Region> regions, Primitives primitives, RenderChecks checks) {
        int pinhole = EntryWork.NONE;
        Region worst = regions.get(0);
        for (Region region : regions) {
            pinhole = pinhole == EntryWork.NONE ? region.work().firstPinhole() : pinhole;
            worst = region.work().decalDeficit() > worst.work().decalDeficit() ? region : worst;
        }
        if (pinhole != EntryWork.NONE) {
            checks.pinhole(primitives.firstVertex(pinhole));
        }
        Region tile = worst;
        if (tile.work().lostDecal() != EntryWork.NONE) {
            checks.find(PvrHazard.DECAL_LOST, primitives.firstVertex(tile.work().lostDecal()), () -> describe(tile));
        }
    }

    /** A step of depth is at most 2^-18 of z. The lift is four times the loss seen, as raising z rounds anew. */
    private static String describe(Region tile) {
        int lossBits = Integer.SIZE - Integer.numberOfLeadingZeros(tile.work().decalDeficit());
        int lift = Math.min(USUAL_LIFT, 16 - lossBits);
        return "in tile " + tile.column() + "," + tile.row()
                + " a polygon loses to another in the same plane by rounding alone; multiply its z by 1 + 2^-" + lift
                + " (" + (1 + Math.scalb(1f, -lift)) + ")";
    }
}
