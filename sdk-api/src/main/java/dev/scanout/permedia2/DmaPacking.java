package dev.scanout.permedia2;

/** Which tag formats a DMA buffer uses. The core gets the same writes in the same order from all of them. */
public enum DmaPacking {
    /** A tag before every value. */
    PAIRS,
    /** One tag word for a run of writes to the same register. */
    HOLD,
    /** One tag word for a run of writes to consecutive registers. */
    INCREMENT,
    /** One tag word for a run of writes to rising registers within a group of 16. */
    INDEXED,
    /** Whichever of the three reaches farthest each time, which gives the fewest words possible. */
    SHORTEST
}
