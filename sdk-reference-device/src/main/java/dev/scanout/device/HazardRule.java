package dev.scanout.device;

/** A kind of mistake that real hardware punishes, or something that the device does not model. */
public interface HazardRule {
    /** A stable name, such as {@code pvr-list-not-sent}. */
    String id();

    /** How bad it is. */
    Severity severity();

    /** The mistake, and what the hardware makes of it. */
    String summary();

    /** How to mend it. */
    String fix();
}
