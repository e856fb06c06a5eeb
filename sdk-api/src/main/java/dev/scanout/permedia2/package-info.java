/**
 * The 3Dlabs Permedia 2 (TI TVP4020). Start from {@link dev.scanout.permedia2.Permedia2}, the driver; {@link
 * dev.scanout.permedia2.VideoMode}; {@link dev.scanout.permedia2.DisplayList}, a DMA buffer of draws; and a triangle's
 * {@link dev.scanout.permedia2.Material} and {@link dev.scanout.permedia2.Vertex}. The {@code Registers} classes name
 * every register.
 */
package dev.scanout.permedia2;
