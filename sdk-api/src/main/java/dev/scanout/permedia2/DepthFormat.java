package dev.scanout.permedia2;

/** What the 16 bits of a pixel of the depth buffer hold. */
public enum DepthFormat {
    /** Depth alone. */
    DEPTH16,
    /** A stencil bit on top of 15 bits of depth. */
    DEPTH15_STENCIL1
}
