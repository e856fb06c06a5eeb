package dev.scanout.device;

/** How bad a hazard is. */
public enum Severity {
    /** The hardware hangs, or corrupts memory or the picture. */
    ERROR,
    /** The program is suspect, or does something that the device does not model. */
    WARNING
}
