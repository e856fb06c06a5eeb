package dev.scanout.device.n3ds.pica.raster;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import java.util.List;

/** How far each triangle of a batch got, while draws are counted. One that was clipped into several is its best piece. */
final class Fates {
    static final byte CLIPPED = 0;
    static final byte NO_AREA = 1;
    static final byte OFF_SCREEN = 2;
    static final byte CULLED = 3;
    static final byte SCANNED = 4;
    static final byte COVERS = 5;

    private static final List<Loss> LOSSES =
            List.of(Loss.CLIPPED, Loss.EMPTY, Loss.OFF_SCREEN, Loss.CULLED, Loss.EMPTY);

    private final byte[] fates;

    Fates(int triangles) {
        fates = new byte[triangles];
    }

    /** Threads may call this at once, as they all say {@link #COVERS}. */
    void reach(int triangle, byte fate) {
        if (fate > fates[triangle]) {
            fates[triangle] = fate;
        }
    }

    void addTo(Tally tally) {
        int[] counts = new int[COVERS + 1];
        for (byte fate : fates) {
            counts[fate]++;
        }
        tally.addPrimitives(fates.length);
        for (int fate = 0; fate < COVERS; fate++) {
            tally.addLost(LOSSES.get(fate), counts[fate]);
        }
    }
}
