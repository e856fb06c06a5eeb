/** The reference model of a Permedia 2 card. */
package dev.scanout.device.permedia2;
