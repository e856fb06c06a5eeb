/**
 * The NVIDIA NV1: video modes, palettes, drawing objects and display lists as exact register writes, and
 * {@link dev.scanout.nv1.Nv1}, a driver that performs them. Addresses are offsets in the card's 32 MiB window.
 */
package dev.scanout.nv1;
