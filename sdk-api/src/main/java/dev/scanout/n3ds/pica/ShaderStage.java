package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.ShaderRegisters.GSH_BOOLUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_BOOLUNIFORM;

import dev.scanout.register.Register;

/** The two kinds of shader. Each has uniforms of its own. */
public enum ShaderStage {
    /** Runs for each vertex. */
    VERTEX,
    /** Makes triangles from the vertex shader's results. */
    GEOMETRY;

    /** This stage's twin of a vertex shader register. */
    Register register(Register vertexRegister) {
        int distance = this == VERTEX ? 0 : VSH_BOOLUNIFORM.address() - GSH_BOOLUNIFORM.address();
        return PicaRegisters.find(vertexRegister.address() - distance).orElseThrow();
    }
}
