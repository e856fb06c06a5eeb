package dev.scanout.n3ds.pica;

/** How the procedural texture brings the magnitude of a coordinate into 0 to 1. */
public enum ProceduralClamp {
    /** Above 1 it becomes 0. */
    ZERO,
    /** Above 1 it becomes 1. */
    EDGE,
    /** Its fraction is kept. */
    REPEAT,
    /** It rises and falls in turn. */
    MIRROR,
    /** It is 1 above one half, and otherwise 0. */
    PULSE
}
