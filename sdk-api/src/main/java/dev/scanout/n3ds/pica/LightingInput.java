package dev.scanout.n3ds.pica;

/**
 * The cosine that indexes a lighting table. N is the normal, V points to the eye, L to the light, and H halfway
 * between those two.
 */
public enum LightingInput {
    /** N . H, for highlights. */
    NORMAL_HALF,
    /** V . H. */
    VIEW_HALF,
    /** N . V, for Fresnel and rim effects. */
    NORMAL_VIEW,
    /** L . N, for toon shading. */
    LIGHT_NORMAL,
    /** L . the reversed spot direction. */
    LIGHT_SPOT,
    /** The tangent . H projected on the surface, for anisotropy. It needs {@link LightingConfig#ALL}. */
    COS_PHI
}
