package dev.scanout.device.n3ds.pica.combiner;

import dev.scanout.n3ds.pica.CombinerSource;
import java.util.BitSet;
import java.util.List;

/** The combiner stages of a draw, as the steps that its result depends on. */
public final class CombinerProgram {
    private final List<Step> steps;
    private final int[] results;

    /** The planes that the result depends on. */
    private final BitSet needed = new BitSet();

    private final int sourcePlanes;

    CombinerProgram(List<Step> steps, int[] results) {
        this.steps = steps;
        this.results = results;
        for (int plane : results) {
            needed.set(plane);
        }
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (needed.get(Planes.SOURCE_PLANES + i)) {
                steps.get(i).operands().forEach(needed::set);
            }
        }
        sourcePlanes = (int) needed.toLongArray()[0] & (1 << Planes.SOURCE_PLANES) - 1;
    }

    /** The channels that it reads of a source that varies: a bit for each, with red lowest. */
    public int channelsRead(CombinerSource source) {
        return sourcePlanes >> 4 * source.code() & 0xF;
    }

    public int stepCount() {
        return needed.cardinality() - Integer.bitCount(sourcePlanes);
    }

    /** Combines {@code n} fragments, and points {@code channels} at the planes of the result. Those are not to be changed. */
    public void run(Planes planes, int[][] channels, int n) {
        for (int plane = needed.nextSetBit(Planes.SOURCE_PLANES); plane >= 0; plane = needed.nextSetBit(plane + 1)) {
            steps.get(plane - Planes.SOURCE_PLANES).run(planes, planes.get(plane), n);
        }
        for (int channel = 0; channel < 4; channel++) {
            channels[channel] = planes.get(results[channel]);
        }
    }
}
