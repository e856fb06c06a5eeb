package dev.scanout.device.dreamcast.isp;

/** What became of each primitive in each tile, by tag. A tag belongs to one tile, so threads do not meet here. */
public final class Fates {
    private final boolean[] culled;
    private final short[] covered;
    private final short[] withinClip;
    private final short[] failedAlpha;
    private final short[] written;
    private final Clip clip;

    /** The pixels that can reach memory, as they are before scaling; right and bottom are just outside. */
    public record Clip(int left, int top, int right, int bottom) {}

    public Fates(int tags, Clip clip) {
        culled = new boolean[tags];
        covered = new short[tags];
        withinClip = new short[tags];
        failedAlpha = new short[tags];
        written = new short[tags];
        this.clip = clip;
    }

    public Clip clip() {
        return clip;
    }

    public boolean wasCulled(int tag) {
        return culled[tag];
    }

    /** The pixels covered that lie within the clip. */
    public int withinClip(int tag) {
        return withinClip[tag];
    }

    public int outsideClip(int tag) {
        return covered[tag] - withinClip[tag];
    }

    public int failedDepth(int tag) {
        return withinClip[tag] - failedAlpha[tag] - written[tag];
    }

    public int failedAlpha(int tag) {
        return failedAlpha[tag];
    }

    /** The pixels that passed every test, though a later polygon may cover them. */
    public int written(int tag) {
        return written[tag];
    }

    void cull(int tag) {
        culled[tag] = true;
    }

    void cover(Spans spans, Tile tile) {
        covered[spans.tag] = (short) spans.count();
        withinClip[spans.tag] = count(spans, tile);
    }

    /** Pixels that go to an alpha test count as failed until {@link #passAlpha} says otherwise. */
    void testAlpha(Spans spans, Tile tile) {
        failedAlpha[spans.tag] += count(spans, tile);
    }

    void passAlpha(Spans spans, Tile tile) {
        failedAlpha[spans.tag] -= count(spans, tile);
    }

    void write(Spans spans, Tile tile) {
        written[spans.tag] += count(spans, tile);
    }

    private short count(Spans spans, Tile tile) {
        int columns = leftOf(clip.right - tile.left()) & ~leftOf(clip.left - tile.left());
        int bottom = Math.min(spans.bottom, clip.bottom - tile.top());
        int count = 0;
        for (int y = Math.max(spans.top, clip.top - tile.top()); y < bottom; y++) {
            count += Integer.bitCount(spans.rows[y] & columns);
        }
        return (short) count;
    }

    private static int leftOf(int column) {
        return column <= 0 ? 0 : column >= Tile.SIDE ? -1 : (1 << column) - 1;
    }
}
