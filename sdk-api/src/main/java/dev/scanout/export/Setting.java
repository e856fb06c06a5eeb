package dev.scanout.export;

/** Bits of a word that follow a variable: {@code (number >>> right << left) & mask}, where a rule gives the number. */
record Setting(int word, Rule rule, int input, int base, int step, int right, int left, int mask) {
    enum Rule {
        /** base + step * input. */
        WHOLE(0),
        /** The float whose bits are base, plus the input. */
        FLOAT(1),
        /** That float, cut to the PICA200's 24 bits. */
        FLOAT24(2);

        private final int code;

        Rule(int code) {
            this.code = code;
        }
    }

    /** What {@link #apply} does, in C. */
    static final String SUPPORT = """

            #ifndef SCANOUT_SET_1
            #define SCANOUT_SET_1
            /* Bits that follow an input. Rule 0 is base + step * input; 1 adds the input to a float; 2 cuts that to 24 bits. */
            struct scanout_setting { uint32_t word, rule, input, base, step, right, left, mask; };

            static inline void scanout_set(uint32_t *words, const uint32_t *wholes, const float *reals,
                                           const struct scanout_setting *at, uint32_t count)
            {
                for (; count > 0; count--, at++) {
                    union { uint32_t bits; float real; } number;
                    number.bits = at->base;
                    if (at->rule == 0)
                        number.bits += at->step * wholes[at->input];
                    else
                        number.real += reals[at->input];
                    if (at->rule == 2) {
                        uint32_t exponent = number.bits >> 23 & 0xFF, sign = number.bits >> 31 << 23;
                        number.bits = sign | (exponent <= 64 ? 0 : exponent >= 191 ? 0x7F0000
                                              : (exponent - 64) << 16 | (number.bits >> 7 & 0xFFFF));
                    }
                    words[at->word] = (words[at->word] & ~at->mask) | (number.bits >> at->right << at->left & at->mask);
                }
            }
            #endif
            """;

    void apply(int[] words, int[] wholes, float[] reals) {
        int number = rule == Rule.WHOLE
                ? base + step * wholes[input]
                : Float.floatToIntBits(Float.intBitsToFloat(base) + reals[input]);
        int stored = rule == Rule.FLOAT24 ? toFloat24(number) : number;
        words[word] = words[word] & ~mask | stored >>> right << left & mask;
    }

    String toC() {
        return CText.row(word, rule.code, input, base, step, right, left, mask);
    }

    static float fromFloat24(int bits) {
        int size = bits & 0x7FFFFF;
        return Float.intBitsToFloat(bits >>> 23 << 31 | (size >>> 16 == 0 ? 0 : (size << 7) + (64 << 23)));
    }

    private static int toFloat24(int bits) {
        int exponent = (bits >>> 23 & 0xFF) - 64;
        return bits >>> 31 << 23
                | (exponent <= 0 ? 0 : exponent >= 127 ? 0x7F0000 : exponent << 16 | bits >>> 7 & 0xFFFF);
    }
}
