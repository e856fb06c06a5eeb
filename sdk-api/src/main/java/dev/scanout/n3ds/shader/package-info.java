/**
 * Vertex and geometry shaders for the PICA200: an assembler for picasso's syntax, SHBIN files, and a disassembler.
 * Start with {@link dev.scanout.n3ds.shader.ShaderProgram#assemble(String...)}.
 */
package dev.scanout.n3ds.shader;
