package dev.scanout.dreamcast;

/** Where a pixel's fog comes from. A zero shading word has table fog on. */
public enum FogMode {
    /** The fog table, by depth. */
    TABLE,
    /** The offset colour's alpha, so the polygon needs a texture and an offset colour. */
    VERTEX,
    /** No fog. */
    NONE,
    /** The pixel becomes the table's fog colour, with the table's value as alpha: fog as a pass of its own. */
    TABLE_ONLY
}
