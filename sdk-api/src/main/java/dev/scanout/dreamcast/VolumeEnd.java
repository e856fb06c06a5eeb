package dev.scanout.dreamcast;

/** Whether a modifier triangle closes its volume, and which side of the volume is then modified. */
public enum VolumeEnd {
    /** More triangles follow. */
    NONE,
    /** The last triangle of a volume that modifies what it encloses. */
    INSIDE,
    /** The last triangle of a volume that modifies what it does not enclose. */
    OUTSIDE
}
