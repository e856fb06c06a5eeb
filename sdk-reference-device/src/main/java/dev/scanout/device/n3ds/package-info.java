/**
 * Start from {@link dev.scanout.device.n3ds.N3dsDevice}, the reference device for the Nintendo 3DS.
 */
package dev.scanout.device.n3ds;
