/**
 * The Nintendo 3DS GPU from outside: GX commands, the fill and transfer engines, and both display controllers. The 3D
 * core is in {@code dev.scanout.n3ds.pica}.
 */
package dev.scanout.n3ds;
