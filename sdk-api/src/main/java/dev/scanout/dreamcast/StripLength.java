package dev.scanout.dreamcast;

/** How many triangles of a strip the Tile Accelerator stores as one piece. Longer pieces take less memory, but go to every tile of their bounding box. */
public enum StripLength {
    /** Single triangles. */
    ONE(1),
    /** Up to two. */
    TWO(2),
    /** Up to four. */
    FOUR(4),
    /** Up to six. */
    SIX(6);

    private final int triangles;

    StripLength(int triangles) {
        this.triangles = triangles;
    }

    /** The most triangles in a piece. */
    public int triangles() {
        return triangles;
    }
}
