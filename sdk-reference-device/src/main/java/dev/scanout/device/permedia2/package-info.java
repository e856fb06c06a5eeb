/**
 * Start from {@link dev.scanout.device.permedia2.Permedia2Device}, the reference model of a Permedia 2 card.
 */
package dev.scanout.device.permedia2;
