/** The reference device for the Nintendo 3DS. */
package dev.scanout.device.n3ds;
