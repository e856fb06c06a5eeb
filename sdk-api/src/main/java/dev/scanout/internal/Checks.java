package dev.scanout.internal;

/** Argument checks whose messages name the thing, its value and what is legal. Each returns what it checked. */
public final class Checks {
    private Checks() {}

    public static int range(String name, long value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be " + min + " to " + max);
        }
        return (int) value;
    }

    public static int multiple(String name, int value, int unit) {
        if (value % unit != 0) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be a multiple of " + unit);
        }
        return value;
    }

    public static int aligned(String name, int address, int alignment) {
        if ((address & (alignment - 1)) != 0) {
            throw new IllegalArgumentException(
                    name + " is " + Names.hex(address) + ", but must be aligned to " + alignment + " bytes");
        }
        return address;
    }

    public static int powerOfTwo(String name, int value, int min, int max) {
        if (value < min || value > max || Integer.bitCount(value) != 1) {
            throw new IllegalArgumentException(
                    name + " is " + value + ", but must be a power of two from " + min + " to " + max);
        }
        return value;
    }

    public static float finite(String name, float value) {
        if (!Float.isFinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ", but must be a finite number");
        }
        return value;
    }
}
