package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.internal.Clock;

/** The time that binning takes, as measured on a console with input by DMA. */
final class BinningTime {
    private static final float BURST_NANOS = 54;
    private static final float PIECE_NANOS = 69;
    private static final float WORD_NANOS = 10.5f;
    private static final float SPRITE_TILE_NANOS = 10.4f;
    private static final float STRIP_TILE_NANOS = 17.3f;
    private static final float TRIANGLE_TILE_NANOS = 20.6f;
    private static final float END_NANOS = 800;
    private static final float END_TILE_NANOS = 15.5f;

    /** So many tiles are served while the next piece comes in. */
    private static final int FREE_TILES = 4;

    private final Clock clock;
    private final BinnedFrame frame;
    private double inputNanos;
    private double doneTime;

    BinningTime(Clock clock, BinnedFrame frame) {
        this.clock = clock;
        this.frame = frame;
    }

    void input(int words) {
        inputNanos += words / 8f * BURST_NANOS;
    }

    /** A piece costs its words whether it is stored or not. */
    void piece(Header header, Piece piece, int tiles) {
        float tileNanos = header.kind == Header.Kind.SPRITE
                ? SPRITE_TILE_NANOS
                : piece.vertices > 3 ? STRIP_TILE_NANOS : TRIANGLE_TILE_NANOS;
        spend(PIECE_NANOS + WORD_NANOS * piece.size() + tileNanos * Math.max(0, tiles - FREE_TILES));
    }

    /** Returns when the list is in memory. */
    long endOfList() {
        spend(0);
        spend(END_NANOS + END_TILE_NANOS * frame.primitives.length);
        return (long) doneTime;
    }

    /** Input and work overlap, so the slower counts. */
    private void spend(float workNanos) {
        double nanos = Math.max(inputNanos, workNanos);
        inputNanos = 0;
        frame.binningNanos += nanos;
        doneTime = Math.max(doneTime, (double) clock.now()) + nanos;
    }
}
