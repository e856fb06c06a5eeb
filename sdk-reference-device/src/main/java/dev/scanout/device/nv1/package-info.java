/**
 * Start from {@link dev.scanout.device.nv1.Nv1Device}, the reference device for the NVIDIA NV1.
 */
package dev.scanout.device.nv1;
