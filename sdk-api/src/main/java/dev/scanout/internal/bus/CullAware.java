package dev.scanout.internal.bus;

/** A device that counts what becomes of triangles, and so wants to know of those that never reach its bus. */
public interface CullAware {
    /** The driver has left that many triangles of one winding out of the list that it has just sent. */
    void culledByDriver(int triangles, boolean clockwise);
}
