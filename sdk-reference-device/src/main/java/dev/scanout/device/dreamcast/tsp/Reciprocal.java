package dev.scanout.device.dreamcast.tsp;

/** The TSP's 1/z: a table of 512 entries with straight lines between them. Its results run slightly low. */
final class Reciprocal {
    /** What each entry's slope exceeds the difference to the next by, as measured. */
    private static final String SLOPE_EXCESS = ""
            + "0111111111111111111111111011011111111111111110111101100100111111"
            + "1110011111110011101011111111101111111110110111111111121010111111"
            + "1011111111001111111111111101111101110101111111001111111111001101"
            + "0111111111111111111210111110100101111111111001110001111111001111"
            + "1111111111111011011110111001111210001111001111111122100011111111"
            + "0110010110100011110100011111011110111111110100011111111121110001"
            + "0111111111011111111111011111111111111211001110100110100111111111"
            + "1011101101111111111110111010111110111111001100111111111111111110";

    private static final char[] TABLE = table();

    private Reciprocal() {}

    /** About 2^31 over a mantissa of 16 bits, whose top bit is taken as set. */
    static int of(int mantissa) {
        return TABLE[mantissa & TABLE.length - 1];
    }

    private static char[] table() {
        char[] table = new char[1 << 15];
        for (int entry = 0; entry < 512; entry++) {
            int start = at(512 + entry);
            int slope = start - at(513 + entry) + SLOPE_EXCESS.charAt(entry) - '0';
            for (int along = 0; along < 64; along++) {
                table[64 * entry + along] = (char) (64 * start - 1 - slope * along >> 7);
            }
        }
        return table;
    }

    private static int at(int index) {
        return ((1 << 26) + index - 1) / index;
    }
}
