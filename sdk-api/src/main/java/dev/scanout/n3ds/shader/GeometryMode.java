package dev.scanout.n3ds.shader;

/** How the geometry shader receives the vertex shader's outputs. */
public enum GeometryMode {
    /** Outputs gather until the shader's input registers are full. */
    POINT,
    /** Each primitive starts with an index that is its number of vertices, and arrives in the uniforms. */
    VARIABLE,
    /** A set number of vertices arrives in the uniforms. */
    FIXED
}
