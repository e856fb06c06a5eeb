package dev.scanout.dreamcast;

/** How the user clip rectangle, which is in whole tiles, limits a polygon. */
public enum UserClip {
    /** Not at all. */
    OFF(0),
    /** It is drawn only inside the rectangle. */
    INSIDE(2),
    /** It is drawn only outside the rectangle. */
    OUTSIDE(3);

    private final int code;

    UserClip(int code) {
        this.code = code;
    }

    /** Its code in the control word. */
    public int code() {
        return code;
    }
}
