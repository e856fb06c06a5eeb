package dev.scanout.n3ds.pica;

import dev.scanout.n3ds.PhysicalAddress;

/**
 * A mesh whose bytes are in memory.
 *
 * @param mesh the mesh
 * @param address where its bytes start, aligned to 16
 */
public record MeshBinding(Mesh mesh, PhysicalAddress address) {
    /** Checks that the mesh fits there. */
    public MeshBinding {
        PicaChecks.memory(
                "the mesh's address",
                address,
                mesh.alignment(),
                mesh.indexOffset() + mesh.indexCount() * mesh.indexType().bytes());
    }
}
