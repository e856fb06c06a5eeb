/**
 * The NVIDIA NV1. Start from {@link dev.scanout.nv1.Nv1}, the driver; {@link dev.scanout.nv1.VideoMode}; {@link
 * dev.scanout.nv1.DisplayList}, which collects draws; {@link dev.scanout.nv1.Paint}; and {@link dev.scanout.nv1.Patch},
 * a textured surface. Each value gives its exact register writes. Addresses are offsets in the card's 32 MiB window.
 */
package dev.scanout.nv1;
