package dev.scanout.n3ds;

/** The transfer engine's box filter, which is how the 3DS antialiases. Means are rounded down. */
public enum Downscale {
    /** Pixel for pixel. */
    NONE(1, 1),
    /** The mean of two neighbours in a row. */
    BOX_2X1(2, 1),
    /** The mean of a square of four. */
    BOX_2X2(2, 2);

    private final int across;
    private final int down;

    Downscale(int across, int down) {
        this.across = across;
        this.down = down;
    }

    /** How many input columns make one of output. */
    public int across() {
        return across;
    }

    /** How many input rows make one of output. */
    public int down() {
        return down;
    }
}
