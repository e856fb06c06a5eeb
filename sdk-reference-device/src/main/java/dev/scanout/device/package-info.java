/**
 * Start from {@link dev.scanout.device.Device}, a chip in software; its {@link dev.scanout.device.Hazard} reports, each
 * with an {@link dev.scanout.device.Origin}; {@link dev.scanout.device.DrawCounts}; and
 * {@link dev.scanout.device.Input}, which a window or a test gives a program.
 */
package dev.scanout.device;
