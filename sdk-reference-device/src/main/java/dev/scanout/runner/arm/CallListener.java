package dev.scanout.runner.arm;

/** Hears of calls and returns, so that a chain of calls can be kept. Addresses come without the Thumb bit. */
public interface CallListener {
    CallListener NONE = new CallListener() {};

    default void called(int target, int returnAddress) {}

    /** A jump through a register or the stack, which is most often a return. */
    default void jumped(int target) {}
}
