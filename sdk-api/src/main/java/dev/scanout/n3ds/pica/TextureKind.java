package dev.scanout.n3ds.pica;

/** How texture unit 0 reads its coordinates. The other units are always flat. */
public enum TextureKind {
    /** As u and v. */
    FLAT,
    /** As a direction u, v, w that picks one of six faces. */
    CUBE,
    /** As a place in a shadow map, with w the depth to compare. */
    SHADOW,
    /** As u and v divided by w. */
    PROJECTION,
    /** As a direction into six shadow maps. */
    SHADOW_CUBE,
    /** Not at all. */
    DISABLED
}
