/** Colours, pixel formats, palettes and pictures, as all the chips share them. */
package dev.scanout.image;
