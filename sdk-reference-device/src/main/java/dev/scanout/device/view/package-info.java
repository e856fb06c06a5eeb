/**
 * Start from {@link dev.scanout.device.view.DeviceWindow}, a window on a reference device, for watching and playing a
 * program.
 */
package dev.scanout.device.view;
