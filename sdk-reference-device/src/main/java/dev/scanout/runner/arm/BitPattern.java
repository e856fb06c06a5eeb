package dev.scanout.runner.arm;

import static com.google.common.base.Preconditions.checkArgument;

/** An encoding, top bit first: 0 and 1 are fixed, each letter is a bit of a field, and a dash is ignored. */
public final class BitPattern {
    private final String places;
    private final int mask;
    private final int bits;

    BitPattern(String text, int width) {
        places = text.replace(" ", "");
        checkArgument(places.length() == width, "'%s' is not %s bits", text, width);
        bits = placesOf('1');
        mask = bits | placesOf('0');
    }

    /** The fixed bits, with every field zero. */
    public int bits() {
        return bits;
    }

    /** Which bits are fixed. */
    public int mask() {
        return mask;
    }

    public boolean matches(int word) {
        return (word & mask) == bits;
    }

    /** Which bits a field has; none if there is no such field. */
    public int placesOf(char field) {
        int found = 0;
        for (int i = 0; i < places.length(); i++) {
            found = found << 1 | (places.charAt(i) == field ? 1 : 0);
        }
        return found;
    }

    /** A field's value, gathered from wherever its bits lie. */
    public int get(char field, int word) {
        int value = 0;
        for (int left = placesOf(field); left != 0; left ^= Integer.highestOneBit(left)) {
            value = value << 1 | ((word & Integer.highestOneBit(left)) != 0 ? 1 : 0);
        }
        return value;
    }

    /** The low bits of a value, spread over a field's places. */
    public int place(char field, int value) {
        int word = 0;
        for (int left = placesOf(field), rest = value; left != 0; left &= left - 1, rest >>= 1) {
            word |= (rest & 1) * Integer.lowestOneBit(left);
        }
        return word;
    }

    @Override
    public String toString() {
        return places;
    }
}
