/** What the four reference devices share: the bus they sit on, emulated time, and hazards. */
package dev.scanout.device;
