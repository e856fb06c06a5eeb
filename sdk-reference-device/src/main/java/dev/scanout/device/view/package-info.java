/** A window on a reference device, for watching a program run. */
package dev.scanout.device.view;
