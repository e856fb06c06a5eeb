/**
 * Start from {@link dev.scanout.n3ds.Gx}, {@link dev.scanout.n3ds.Display}, {@link dev.scanout.n3ds.Canvas}, {@link
 * dev.scanout.n3ds.VideoMode} and {@link dev.scanout.n3ds.DisplayTransfer}. This is the Nintendo 3DS GPU from outside: GX
 * commands, the fill and transfer engines, and both display controllers. The 3D core is in {@code dev.scanout.n3ds.pica}.
 */
package dev.scanout.n3ds;
