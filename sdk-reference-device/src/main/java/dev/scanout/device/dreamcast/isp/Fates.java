package dev.scanout.device.dreamcast.isp;

/** What became of each primitive in each tile, by tag. A tag belongs to one tile, so threads do not meet here. */
public final class Fates {
    private static final int CULLED = -1;

    private final short[] covered;
    private final short[] failedAlpha;
    private final short[] written;

    public Fates(int tags) {
        covered = new short[tags];
        failedAlpha = new short[tags];
        written = new short[tags];
    }

    public boolean wasCulled(int tag) {
        return covered[tag] == CULLED;
    }

    public int covered(int tag) {
        return Math.max(0, covered[tag]);
    }

    public int failedDepth(int tag) {
        return covered(tag) - failedAlpha[tag] - written[tag];
    }

    public int failedAlpha(int tag) {
        return failedAlpha[tag];
    }

    /** The pixels that passed every test, though a later polygon may cover them. */
    public int written(int tag) {
        return written[tag];
    }

    void cull(int tag) {
        covered[tag] = CULLED;
    }

    void cover(int tag, int pixels) {
        covered[tag] = (short) pixels;
    }

    void failAlpha(int tag, int pixels) {
        failedAlpha[tag] += (short) pixels;
    }

    void write(int tag, int pixels) {
        written[tag] += (short) pixels;
    }
}
