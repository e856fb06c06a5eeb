package dev.scanout.register;

import dev.scanout.internal.Names;
import java.util.Map;

/** A named run of bits in a register or command word. */
public sealed class Field permits EnumField {
    /** How the bits are read. */
    public enum Kind {
        /** One bit, on or off. */
        FLAG,
        /** A number from zero. */
        UNSIGNED,
        /** A two's complement number. */
        SIGNED,
        /** A pattern of bits, such as a colour. */
        HEX,
        /** An address that stays in place: the bits below the field are zero. */
        ADDRESS,
        /** An IEEE single that stays in place; the hardware lacks the bits outside the field. */
        FLOAT,
        /** One of a set of named codes. */
        CHOICE
    }

    private final String owner;
    private final String name;
    private final String description;
    private final Kind kind;
    private final int lowBit;
    private final int highBit;
    private final int mask;
    private final int shift;

    Field(String owner, String name, Kind kind, int highBit, int lowBit, String description) {
        if (lowBit < 0 || highBit < lowBit || highBit > 31) {
            throw new IllegalArgumentException(
                    owner + "." + name + " has bits " + highBit + "-" + lowBit + ", but they must lie in 31-0");
        }
        this.owner = owner;
        this.name = name;
        this.description = description;
        this.kind = kind;
        this.lowBit = lowBit;
        this.highBit = highBit;
        this.mask = (-1 >>> (31 - highBit)) & (-1 << lowBit);
        this.shift = kind == Kind.ADDRESS || kind == Kind.FLOAT ? 0 : lowBit;
    }

    /** The name within its word. */
    public final String name() {
        return name;
    }

    /** What the hardware does with it. */
    public final String description() {
        return description;
    }

    /** How its bits are read. */
    public final Kind kind() {
        return kind;
    }

    /** Its lowest bit. */
    public final int lowBit() {
        return lowBit;
    }

    /** Its highest bit. */
    public final int highBit() {
        return highBit;
    }

    /** Its bits, in place. */
    public final int mask() {
        return mask;
    }

    /** The name of each code, for a {@link Kind#CHOICE}; otherwise empty. */
    public Map<Integer, String> choices() {
        return Map.of();
    }

    /** Its value in a word. */
    public final int get(int word) {
        return kind == Kind.SIGNED ? word << (31 - highBit) >> (31 - highBit + lowBit) : (word & mask) >>> shift;
    }

    /** Whether any of its bits is set in a word. */
    public final boolean isSet(int word) {
        return (word & mask) != 0;
    }

    /**
     * A word with this field at the value and every other bit clear.
     *
     * @throws IllegalArgumentException if the value does not fit
     */
    public final int of(int value) {
        int word = (value << shift) & mask;
        if (get(word) != value) {
            throw new IllegalArgumentException(this + " is " + spell(value) + ", but must be " + legalValues());
        }
        return word;
    }

    /** A word with this field at one or zero and every other bit clear. */
    public final int of(boolean on) {
        return on ? 1 << lowBit : 0;
    }

    /** The word with this field changed to the value, which must fit. */
    public final int set(int word, int value) {
        return (word & ~mask) | of(value);
    }

    /** Its value in a word, as a listing shows it. */
    public final String format(int word) {
        return spell(get(word));
    }

    private String spell(int value) {
        return switch (kind) {
            case FLAG, SIGNED -> Integer.toString(value);
            case UNSIGNED -> mask == -1 ? Integer.toUnsignedString(value) : Integer.toString(value);
            case HEX, ADDRESS -> Names.shortHex(value);
            case FLOAT -> Float.toString(Float.intBitsToFloat(value));
            case CHOICE -> choices().getOrDefault(value, Integer.toString(value));
        };
    }

    private String legalValues() {
        int max = mask >>> shift;
        return switch (kind) {
            case SIGNED -> ~(max >>> 1) + " to " + (max >>> 1);
            case ADDRESS -> "a multiple of " + (1L << lowBit) + " up to " + spell(max);
            case FLOAT -> "a float with only the bits " + Names.hex(mask);
            case HEX -> "0 to " + spell(max);
            case FLAG, UNSIGNED, CHOICE -> "0 to " + max;
        };
    }

    /** The word's name and the field's, such as {@code FB_R_CTRL.enable}. */
    @Override
    public final String toString() {
        return owner + "." + name;
    }
}
