package dev.scanout.dreamcast;

/**
 * One upload of a texture, known by its identity. Handles carry it, so that a driver can tell its own live textures
 * from freed or foreign ones that look the same.
 */
final class Lease {
    final Address64 address;
    boolean freed;

    Lease(Address64 address) {
        this.address = address;
    }
}
