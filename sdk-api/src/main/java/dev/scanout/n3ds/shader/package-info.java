/**
 * Start from {@link dev.scanout.n3ds.shader.ShaderProgram}, {@link dev.scanout.n3ds.shader.ShaderBinary} and {@link
 * dev.scanout.n3ds.shader.ShaderSource}. These are vertex and geometry shaders for the PICA200: an assembler for picasso's
 * syntax, SHBIN files, and a disassembler.
 */
package dev.scanout.n3ds.shader;
