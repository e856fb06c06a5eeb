/** The reference device for the NVIDIA NV1. */
package dev.scanout.device.nv1;
