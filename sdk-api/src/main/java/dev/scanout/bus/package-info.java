/**
 * Start from {@link dev.scanout.bus.Bus}, the one seam between programs and devices; {@link dev.scanout.bus.Machine},
 * with its {@link dev.scanout.bus.Event} and {@link dev.scanout.bus.Screen} values; and
 * {@link dev.scanout.bus.Encoded}, which anything with exact bytes is.
 */
package dev.scanout.bus;
