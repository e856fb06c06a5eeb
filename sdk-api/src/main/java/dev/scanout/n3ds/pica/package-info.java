/**
 * Start from {@link dev.scanout.n3ds.pica.Pica}, {@link dev.scanout.n3ds.pica.CommandList}, {@link
 * dev.scanout.n3ds.pica.Mesh}, {@link dev.scanout.n3ds.pica.Matrix4} and {@link dev.scanout.n3ds.pica.PicaTexture}. These are
 * command lists for the PICA200, the 3D core of the 3DS, and the tables of its registers.
 */
package dev.scanout.n3ds.pica;
