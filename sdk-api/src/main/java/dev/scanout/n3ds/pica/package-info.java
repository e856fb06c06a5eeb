/** Command lists for the PICA200, the 3D core of the 3DS, and the tables of its registers. */
package dev.scanout.n3ds.pica;
