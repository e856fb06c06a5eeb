package dev.scanout.runner.arm;

/** The fields that lie in the same place in most instructions. */
final class Fields {
    private Fields() {}

    static int rn(int word) {
        return word >> 16 & 15;
    }

    static int rd(int word) {
        return word >> 12 & 15;
    }

    static int rs(int word) {
        return word >> 8 & 15;
    }

    static int rm(int word) {
        return word & 15;
    }

    static boolean bit(int word, int number) {
        return (word & 1 << number) != 0;
    }

    static boolean setsFlags(int word) {
        return bit(word, 20);
    }
}
