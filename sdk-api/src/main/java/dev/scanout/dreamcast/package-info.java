/**
 * The Dreamcast's PowerVR2: display lists, video modes, palettes, fog and textures as exact bytes, and a driver.
 */
package dev.scanout.dreamcast;
