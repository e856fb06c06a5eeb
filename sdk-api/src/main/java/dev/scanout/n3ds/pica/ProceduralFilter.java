package dev.scanout.n3ds.pica;

/** How the procedural texture reads its colour table. */
public enum ProceduralFilter {
    /** The nearest entry. */
    NEAREST,
    /** Between two entries. */
    LINEAR,
    /** The nearest entry of the nearest level. */
    NEAREST_MIPMAP_NEAREST,
    /** Between two entries of the nearest level. */
    LINEAR_MIPMAP_NEAREST,
    /** The nearest entries of two levels. */
    NEAREST_MIPMAP_LINEAR,
    /** Between two entries of each of two levels. */
    LINEAR_MIPMAP_LINEAR
}
