/**
 * The 3Dlabs Permedia 2 (TI TVP4020). {@link dev.scanout.permedia2.Permedia2} is the driver; a
 * {@link dev.scanout.permedia2.DisplayList} is a DMA buffer; the {@code Registers} classes name every register.
 */
package dev.scanout.permedia2;
