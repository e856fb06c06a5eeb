/** The one seam between programs and devices, and what travels over it. */
package dev.scanout.bus;
