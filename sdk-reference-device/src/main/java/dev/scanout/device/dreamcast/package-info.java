/**
 * The Dreamcast's PowerVR2 in software. Start from {@link DreamcastDevice}, which gives a frame's {@link FrameBudget}
 * of memory and its {@link FrameTime} on a console.
 */
package dev.scanout.device.dreamcast;
