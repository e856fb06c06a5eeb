package dev.scanout.nv1;

/** What a sync line carries. Holding one still puts a monitor to sleep. */
public enum SyncPolarity {
    /** No pulses; the line stays low. */
    HELD_LOW,
    /** No pulses; the line stays high. */
    HELD_HIGH,
    /** Pulses that go high. */
    POSITIVE,
    /** Pulses that go low. */
    NEGATIVE
}
