package dev.scanout.dreamcast;

/** How vertices give their colours. The Tile Accelerator turns each into packed ARGB. */
public enum ColorType {
    /** One word of ARGB. */
    PACKED,
    /** Four floats. */
    FLOAT,
    /** One float, which scales the header's face colour. */
    INTENSITY,
    /** One float, which scales the face colour of the last header that had one. */
    PREVIOUS_INTENSITY
}
