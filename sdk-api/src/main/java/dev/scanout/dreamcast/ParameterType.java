package dev.scanout.dreamcast;

/** What a parameter sent to the Tile Accelerator is. */
public enum ParameterType {
    /** Closes the open list. */
    END_OF_LIST(0),
    /** Sets the user clip rectangle. */
    USER_CLIP(1),
    /** Puts a ready object pointer into a box of tiles. */
    OBJECT_LIST_SET(2),
    /** A polygon header or, in a modifier list, a modifier header. */
    POLYGON(4),
    /** A sprite header. */
    SPRITE(5),
    /** A vertex, a sprite or a modifier triangle, as the last header decides. */
    VERTEX(7);

    private final int code;

    ParameterType(int code) {
        this.code = code;
    }

    /** Its code in the control word. */
    public int code() {
        return code;
    }
}
