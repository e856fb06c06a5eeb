/** The Dreamcast's PowerVR2 in software: Tile Accelerator, tile renderer, video memory and video output. */
package dev.scanout.device.dreamcast;
