/**
 * Start from {@link dev.scanout.image.Image}, {@link dev.scanout.image.Color}, {@link dev.scanout.image.Palette},
 * {@link dev.scanout.image.IndexedImage} and {@link dev.scanout.image.PixelFormat}: pictures and colours, as all the
 * chips share them.
 */
package dev.scanout.image;
