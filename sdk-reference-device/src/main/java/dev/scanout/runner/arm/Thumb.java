package dev.scanout.runner.arm;

import org.jspecify.annotations.Nullable;

/**
 * The Thumb instructions of ARMv6K, each with the ARM instruction that does the same, less its condition. There, a
 * capital letter is a second copy of a field. The first line that matches a halfword is its instruction.
 */
@SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
enum Thumb {
    ADD_REGISTER("0001100 mmm nnn ddd", "0000 1001 0nnn 0ddd 0000 0000 0mmm"),
    SUB_REGISTER("0001101 mmm nnn ddd", "0000 0101 0nnn 0ddd 0000 0000 0mmm"),
    ADD_SMALL("0001110 iii nnn ddd", "0010 1001 0nnn 0ddd 0000 0000 0iii"),
    SUB_SMALL("0001111 iii nnn ddd", "0010 0101 0nnn 0ddd 0000 0000 0iii"),
    SHIFT_IMMEDIATE("000 tt iiiii mmm ddd", "0001 1011 0000 0ddd iiii itt0 0mmm"),
    MOV_IMMEDIATE("00100 ddd iiiiiiii", "0011 1011 0000 0ddd 0000 iiii iiii"),
    CMP_IMMEDIATE("00101 nnn iiiiiiii", "0011 0101 0nnn 0000 0000 iiii iiii"),
    ADD_IMMEDIATE("00110 ddd iiiiiiii", "0010 1001 0DDD 0ddd 0000 iiii iiii"),
    SUB_IMMEDIATE("00111 ddd iiiiiiii", "0010 0101 0DDD 0ddd 0000 iiii iiii"),

    AND("0100000000 mmm ddd", "0000 0001 0DDD 0ddd 0000 0000 0mmm"),
    EOR("0100000001 mmm ddd", "0000 0011 0DDD 0ddd 0000 0000 0mmm"),
    LSL("0100000010 mmm ddd", "0001 1011 0000 0ddd 0mmm 0001 0DDD"),
    LSR("0100000011 mmm ddd", "0001 1011 0000 0ddd 0mmm 0011 0DDD"),
    ASR("0100000100 mmm ddd", "0001 1011 0000 0ddd 0mmm 0101 0DDD"),
    ADC("0100000101 mmm ddd", "0000 1011 0DDD 0ddd 0000 0000 0mmm"),
    SBC("0100000110 mmm ddd", "0000 1101 0DDD 0ddd 0000 0000 0mmm"),
    ROR("0100000111 mmm ddd", "0001 1011 0000 0ddd 0mmm 0111 0DDD"),
    TST("0100001000 mmm nnn", "0001 0001 0nnn 0000 0000 0000 0mmm"),
    NEG("0100001001 mmm ddd", "0010 0111 0mmm 0ddd 0000 0000 0000"),
    CMP("0100001010 mmm nnn", "0001 0101 0nnn 0000 0000 0000 0mmm"),
    CMN("0100001011 mmm nnn", "0001 0111 0nnn 0000 0000 0000 0mmm"),
    ORR("0100001100 mmm ddd", "0001 1001 0DDD 0ddd 0000 0000 0mmm"),
    MUL("0100001101 mmm ddd", "0000 0001 0ddd 0000 0DDD 1001 0mmm"),
    BIC("0100001110 mmm ddd", "0001 1101 0DDD 0ddd 0000 0000 0mmm"),
    MVN("0100001111 mmm ddd", "0001 1111 0000 0ddd 0000 0000 0mmm"),

    ADD_HIGH("01000100 d mmmm ddd", "0000 1000 DDDD dddd 0000 0000 mmmm"),
    CMP_HIGH("01000101 n mmmm nnn", "0001 0101 nnnn 0000 0000 0000 mmmm"),
    MOV_HIGH("01000110 d mmmm ddd", "0001 1010 0000 dddd 0000 0000 mmmm"),
    BX("01000111 l mmmm 000", "0001 0010 1111 1111 1111 00l1 mmmm"),

    LDR_LITERAL("01001 ddd iiiiiiii", "0101 1001 1111 0ddd 00ii iiii ii00"),
    STRH_REGISTER("0101001 mmm nnn ddd", "0001 1000 0nnn 0ddd 0000 1011 0mmm"),
    LDRSB_REGISTER("0101011 mmm nnn ddd", "0001 1001 0nnn 0ddd 0000 1101 0mmm"),
    LDRH_REGISTER("0101101 mmm nnn ddd", "0001 1001 0nnn 0ddd 0000 1011 0mmm"),
    LDRSH_REGISTER("0101111 mmm nnn ddd", "0001 1001 0nnn 0ddd 0000 1111 0mmm"),
    TRANSFER_REGISTER("0101 l b 0 mmm nnn ddd", "0111 1b0l 0nnn 0ddd 0000 0000 0mmm"),
    TRANSFER_WORD("0110 l iiiii nnn ddd", "0101 100l 0nnn 0ddd 0000 0iii ii00"),
    TRANSFER_BYTE("0111 l iiiii nnn ddd", "0101 110l 0nnn 0ddd 0000 000i iiii"),
    TRANSFER_HALF("1000 l iiiii nnn ddd", "0001 110l 0nnn 0ddd 00ii 1011 iii0"),
    TRANSFER_STACK("1001 l ddd iiiiiiii", "0101 100l 1101 0ddd 00ii iiii ii00"),
    TRANSFER_MULTIPLE("1100 l nnn rrrrrrrr", "1000 101l 0nnn 0000 0000 rrrr rrrr"),
    PUSH("1011010 r rrrrrrrr", "1001 0010 1101 0r00 0000 rrrr rrrr"),
    POP("1011110 r rrrrrrrr", "1000 1011 1101 r000 0000 rrrr rrrr"),

    ADR("10100 ddd iiiiiiii", "0010 1000 1111 0ddd 1111 iiii iiii"),
    ADD_FROM_SP("10101 ddd iiiiiiii", "0010 1000 1101 0ddd 1111 iiii iiii"),
    ADD_SP("101100000 iiiiiii", "0010 1000 1101 1101 1111 0iii iiii"),
    SUB_SP("101100001 iiiiiii", "0010 0100 1101 1101 1111 0iii iiii"),
    EXTEND_HALF("10110010 u 0 mmm ddd", "0110 1u11 1111 0ddd 0000 0111 0mmm"),
    EXTEND_BYTE("10110010 u 1 mmm ddd", "0110 1u10 1111 0ddd 0000 0111 0mmm"),
    REV("101110100 h mmm ddd", "0110 1011 1111 0ddd 1111 h011 0mmm"),
    REVSH("1011101011 mmm ddd", "0110 1111 1111 0ddd 1111 1011 0mmm"),
    CPS("10110110011 -0---", "0011 0010 0000 1111 0000 0000 0000"),
    SETEND_LE("1011011001010000", "0011 0010 0000 1111 0000 0000 0000"),
    HINT("10111111 iiii 0000", "0011 0010 0000 1111 0000 0000 iiii"),
    BKPT("10111110 iiiiiiii", "0001 0010 0000 0000 iiii 0111 iiii"),
    SVC("11011111 iiiiiiii", "1111 0000 0000 0000 0000 iiii iiii"),

    // Branches count in halfwords, so have no twin in ARM code. A call is a prefix and a suffix.
    UNDEFINED_CONDITION("11011110 --------"),
    B_CONDITIONAL("1101 cccc oooooooo"),
    B("11100 ooooooooooo"),
    CALL_PREFIX("11110 ooooooooooo"),
    BL_SUFFIX("11111 ooooooooooo"),
    BLX_SUFFIX("11101 oooooooooo0"),
    UNDEFINED("----------------");

    private static final int ALWAYS = 0xE0000000;
    private static final Thumb[] TABLE = values();

    /** Filled as halfwords are met. Threads may race, since each entry is immutable and they all make the same. */
    private static final @Nullable Decoded[] DECODED = new Decoded[1 << Short.SIZE];

    private final BitPattern pattern;
    private final @Nullable BitPattern twin;

    /** {@code arm} is the twin's word, or 0. */
    record Decoded(Thumb instruction, int arm) {
        boolean alignsPc() {
            return instruction == LDR_LITERAL || instruction == ADR;
        }
    }

    Thumb(String pattern) {
        this.pattern = new BitPattern(pattern, Short.SIZE);
        this.twin = null;
    }

    Thumb(String pattern, String twin) {
        this.pattern = new BitPattern(pattern, Short.SIZE);
        this.twin = new BitPattern(twin, Integer.SIZE - 4);
    }

    BitPattern pattern() {
        return pattern;
    }

    /** The instruction at an address, from the word that holds it. */
    static int halfword(int word, int address) {
        return word >>> 8 * (address & 2) & 0xFFFF;
    }

    static Decoded decode(int halfword) {
        Decoded decoded = DECODED[halfword];
        for (int i = 0; decoded == null; i++) {
            if (TABLE[i].pattern.matches(halfword)) {
                decoded = new Decoded(TABLE[i], TABLE[i].expand(halfword));
                DECODED[halfword] = decoded;
            }
        }
        return decoded;
    }

    private int expand(int halfword) {
        if (twin == null) {
            return 0;
        }
        int word = ALWAYS | twin.bits();
        for (char field = 'a'; field <= 'z'; field++) {
            int value = pattern.get(field, halfword);
            word |= twin.place(field, value) | twin.place(Character.toUpperCase(field), value);
        }
        return word;
    }
}
