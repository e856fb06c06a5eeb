package dev.scanout.trace;

/** A bus that wants to know which line of a trace is being replayed on it, to point at that line in its reports. */
public interface LineAware {
    /** The bus calls that follow come from this line, counted from 1; 0 when the replay has ended. */
    void atLine(int line);
}
