package dev.scanout.runner.arm;

/**
 * The user-mode instructions of ARMv6K and VFPv2. The first line that matches a word is its instruction. Fields have
 * the manual's letters: c for the condition, d, n, m and s for registers, and o for an operand or offset.
 */
@SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
public enum Instruction {
    // Without a condition.
    BLX_IMMEDIATE("1111 101h oooo oooo oooo oooo oooo oooo"),
    PLD("1111 01I1 U101 nnnn 1111 oooo oooo oooo"),
    CLREX("1111 0101 0111 1111 1111 0000 0001 1111"),
    SETEND_LE("1111 0001 0000 0001 0000 0000 0000 0000"),
    CPS("1111 0001 0000 ---0 0000 000- --0- ----"),

    // Multiplies. x and y choose halves; X swaps them, and R rounds.
    MUL("cccc 0000 000S dddd ---- ssss 1001 mmmm"),
    MLA("cccc 0000 001S dddd aaaa ssss 1001 mmmm"),
    UMAAL("cccc 0000 0100 hhhh llll ssss 1001 mmmm"),
    UMULL("cccc 0000 100S hhhh llll ssss 1001 mmmm"),
    UMLAL("cccc 0000 101S hhhh llll ssss 1001 mmmm"),
    SMULL("cccc 0000 110S hhhh llll ssss 1001 mmmm"),
    SMLAL("cccc 0000 111S hhhh llll ssss 1001 mmmm"),
    SMLAXY("cccc 0001 0000 dddd aaaa ssss 1yx0 mmmm"),
    SMLAWY("cccc 0001 0010 dddd aaaa ssss 1y00 mmmm"),
    SMULWY("cccc 0001 0010 dddd ---- ssss 1y10 mmmm"),
    SMLALXY("cccc 0001 0100 hhhh llll ssss 1yx0 mmmm"),
    SMULXY("cccc 0001 0110 dddd ---- ssss 1yx0 mmmm"),
    // With r15 to accumulate, these are SMUAD, SMUSD, SMMUL and USAD8.
    SMLAD("cccc 0111 0000 dddd aaaa ssss 00X1 mmmm"),
    SMLSD("cccc 0111 0000 dddd aaaa ssss 01X1 mmmm"),
    SMMLA("cccc 0111 0101 dddd aaaa ssss 00R1 mmmm"),
    USADA8("cccc 0111 1000 dddd aaaa ssss 0001 mmmm"),
    SMMLS("cccc 0111 0101 dddd aaaa ssss 11R1 mmmm"),
    SMLALD("cccc 0111 0100 hhhh llll ssss 00X1 mmmm"),
    SMLSLD("cccc 0111 0100 hhhh llll ssss 01X1 mmmm"),

    // Synchronisation. z is the size: word, doubleword, byte or halfword.
    SWP("cccc 0001 0B00 nnnn dddd 0000 1001 mmmm"),
    STREX("cccc 0001 1zz0 nnnn dddd 1111 1001 mmmm"),
    LDREX("cccc 0001 1zz1 nnnn dddd 1111 1001 1111"),

    // Loads and stores. P indexes first, U adds, W writes back. J makes the offset a constant, I a shifted register.
    STRH("cccc 000P UJW0 nnnn dddd oooo 1011 oooo"),
    LDRH("cccc 000P UJW1 nnnn dddd oooo 1011 oooo"),
    LDRD("cccc 000P UJW0 nnnn ddd0 oooo 1101 oooo"),
    LDRSB("cccc 000P UJW1 nnnn dddd oooo 1101 oooo"),
    STRD("cccc 000P UJW0 nnnn ddd0 oooo 1111 oooo"),
    LDRSH("cccc 000P UJW1 nnnn dddd oooo 1111 oooo"),
    UNDEFINED_MULTIPLY("cccc 000- ---- ---- ---- ---- 1--1 ----"),

    // Status, branches through registers, and saturating arithmetic.
    HINT("cccc 0011 0010 0000 1111 0000 oooo oooo"),
    MRS("cccc 0001 0000 1111 dddd 0000 0000 0000"),
    MSR("cccc 0001 0010 ffff 1111 0000 0000 mmmm"),
    MSR_IMMEDIATE("cccc 0011 0010 ffff 1111 oooo oooo oooo"),
    BX("cccc 0001 0010 1111 1111 1111 0001 mmmm"),
    BXJ("cccc 0001 0010 1111 1111 1111 0010 mmmm"),
    BLX("cccc 0001 0010 1111 1111 1111 0011 mmmm"),
    BKPT("1110 0001 0010 oooo oooo oooo 0111 oooo"),
    CLZ("cccc 0001 0110 1111 dddd 1111 0001 mmmm"),
    QADD("cccc 0001 0000 nnnn dddd 0000 0101 mmmm"),
    QSUB("cccc 0001 0010 nnnn dddd 0000 0101 mmmm"),
    QDADD("cccc 0001 0100 nnnn dddd 0000 0101 mmmm"),
    QDSUB("cccc 0001 0110 nnnn dddd 0000 0101 mmmm"),

    // Data processing. I makes the operand a rotated byte, not a shifted register; S sets the flags.
    AND("cccc 00I0 000S nnnn dddd oooo oooo oooo"),
    EOR("cccc 00I0 001S nnnn dddd oooo oooo oooo"),
    SUB("cccc 00I0 010S nnnn dddd oooo oooo oooo"),
    RSB("cccc 00I0 011S nnnn dddd oooo oooo oooo"),
    ADD("cccc 00I0 100S nnnn dddd oooo oooo oooo"),
    ADC("cccc 00I0 101S nnnn dddd oooo oooo oooo"),
    SBC("cccc 00I0 110S nnnn dddd oooo oooo oooo"),
    RSC("cccc 00I0 111S nnnn dddd oooo oooo oooo"),
    TST("cccc 00I1 0001 nnnn ---- oooo oooo oooo"),
    TEQ("cccc 00I1 0011 nnnn ---- oooo oooo oooo"),
    CMP("cccc 00I1 0101 nnnn ---- oooo oooo oooo"),
    CMN("cccc 00I1 0111 nnnn ---- oooo oooo oooo"),
    ORR("cccc 00I1 100S nnnn dddd oooo oooo oooo"),
    MOV("cccc 00I1 101S ---- dddd oooo oooo oooo"),
    BIC("cccc 00I1 110S nnnn dddd oooo oooo oooo"),
    MVN("cccc 00I1 111S ---- dddd oooo oooo oooo"),

    // Media. U is unsigned, and k is 1 for plain, 2 for saturating and 3 for halving. With r15 to add, SXTAB is SXTB.
    UNDEFINED_PARALLEL("cccc 0110 0-00 ---- ---- ---- ---1 ----"),
    ADD16("cccc 0110 0Ukk nnnn dddd 1111 0001 mmmm"),
    ASX("cccc 0110 0Ukk nnnn dddd 1111 0011 mmmm"),
    SAX("cccc 0110 0Ukk nnnn dddd 1111 0101 mmmm"),
    SUB16("cccc 0110 0Ukk nnnn dddd 1111 0111 mmmm"),
    ADD8("cccc 0110 0Ukk nnnn dddd 1111 1001 mmmm"),
    SUB8("cccc 0110 0Ukk nnnn dddd 1111 1111 mmmm"),
    PKHBT("cccc 0110 1000 nnnn dddd iiii i001 mmmm"),
    PKHTB("cccc 0110 1000 nnnn dddd iiii i101 mmmm"),
    SEL("cccc 0110 1000 nnnn dddd 1111 1011 mmmm"),
    SSAT("cccc 0110 101w wwww dddd iiii it01 mmmm"),
    USAT("cccc 0110 111w wwww dddd iiii it01 mmmm"),
    SSAT16("cccc 0110 1010 wwww dddd 1111 0011 mmmm"),
    USAT16("cccc 0110 1110 wwww dddd 1111 0011 mmmm"),
    SXTAB16("cccc 0110 1000 nnnn dddd rr00 0111 mmmm"),
    SXTAB("cccc 0110 1010 nnnn dddd rr00 0111 mmmm"),
    SXTAH("cccc 0110 1011 nnnn dddd rr00 0111 mmmm"),
    UXTAB16("cccc 0110 1100 nnnn dddd rr00 0111 mmmm"),
    UXTAB("cccc 0110 1110 nnnn dddd rr00 0111 mmmm"),
    UXTAH("cccc 0110 1111 nnnn dddd rr00 0111 mmmm"),
    REV("cccc 0110 1011 1111 dddd 1111 0011 mmmm"),
    REV16("cccc 0110 1011 1111 dddd 1111 1011 mmmm"),
    REVSH("cccc 0110 1111 1111 dddd 1111 1011 mmmm"),
    UNDEFINED_MEDIA("cccc 011- ---- ---- ---- ---- ---1 ----"),

    STR("cccc 01IP U0W0 nnnn dddd oooo oooo oooo"),
    LDR("cccc 01IP U0W1 nnnn dddd oooo oooo oooo"),
    STRB("cccc 01IP U1W0 nnnn dddd oooo oooo oooo"),
    LDRB("cccc 01IP U1W1 nnnn dddd oooo oooo oooo"),
    STM("cccc 100P U0W0 nnnn rrrr rrrr rrrr rrrr"),
    LDM("cccc 100P U0W1 nnnn rrrr rrrr rrrr rrrr"),

    B("cccc 1010 oooo oooo oooo oooo oooo oooo"),
    BL("cccc 1011 oooo oooo oooo oooo oooo oooo"),
    SVC("cccc 1111 oooo oooo oooo oooo oooo oooo"),

    // VFP. z is double precision; D, N and M are the low bits of single registers; L moves to the ARM or loads.
    VMOV_PAIR("cccc 1100 010L uuuu tttt 101z 00M1 mmmm"),
    VLDR("cccc 1101 UD01 nnnn dddd 101z oooo oooo"),
    VSTR("cccc 1101 UD00 nnnn dddd 101z oooo oooo"),
    VLDMIA("cccc 1100 1DW1 nnnn dddd 101z oooo oooo"),
    VSTMIA("cccc 1100 1DW0 nnnn dddd 101z oooo oooo"),
    VLDMDB("cccc 1101 0D11 nnnn dddd 101z oooo oooo"),
    VSTMDB("cccc 1101 0D10 nnnn dddd 101z oooo oooo"),
    VMOV_SINGLE("cccc 1110 000L nnnn tttt 1010 N001 0000"),
    VMOV_HALF("cccc 1110 00HL nnnn tttt 1011 0001 0000"),
    VMSR("cccc 1110 1110 0001 tttt 1010 0001 0000"),
    VMRS("cccc 1110 1111 0001 tttt 1010 0001 0000"),
    VMLA("cccc 1110 0D00 nnnn dddd 101z N0M0 mmmm"),
    VMLS("cccc 1110 0D00 nnnn dddd 101z N1M0 mmmm"),
    VNMLS("cccc 1110 0D01 nnnn dddd 101z N0M0 mmmm"),
    VNMLA("cccc 1110 0D01 nnnn dddd 101z N1M0 mmmm"),
    VMUL("cccc 1110 0D10 nnnn dddd 101z N0M0 mmmm"),
    VNMUL("cccc 1110 0D10 nnnn dddd 101z N1M0 mmmm"),
    VADD("cccc 1110 0D11 nnnn dddd 101z N0M0 mmmm"),
    VSUB("cccc 1110 0D11 nnnn dddd 101z N1M0 mmmm"),
    VDIV("cccc 1110 1D00 nnnn dddd 101z N0M0 mmmm"),
    VMOV("cccc 1110 1D11 0000 dddd 101z 01M0 mmmm"),
    VABS("cccc 1110 1D11 0000 dddd 101z 11M0 mmmm"),
    VNEG("cccc 1110 1D11 0001 dddd 101z 01M0 mmmm"),
    VSQRT("cccc 1110 1D11 0001 dddd 101z 11M0 mmmm"),
    VCMP("cccc 1110 1D11 0100 dddd 101z E1M0 mmmm"),
    VCMP_ZERO("cccc 1110 1D11 0101 dddd 101z E100 0000"),
    VCVT_PRECISION("cccc 1110 1D11 0111 dddd 101z 11M0 mmmm"),
    VCVT_FROM_INTEGER("cccc 1110 1D11 1000 dddd 101z s1M0 mmmm"),
    VCVT_TO_INTEGER("cccc 1110 1D11 110s dddd 101z Z1M0 mmmm"),

    // What user mode may ask of coprocessor 15.
    MRC_THREAD_ID("cccc 1110 0001 1101 dddd 1111 0111 0000"),
    MRC_SCRATCH("cccc 1110 0001 1101 dddd 1111 0101 0000"),
    MCR_SCRATCH("cccc 1110 0000 1101 dddd 1111 0101 0000"),
    MCR_DATA_BARRIER("cccc 1110 0000 0111 dddd 1111 10o1 1010"),
    MCR_PREFETCH_FLUSH("cccc 1110 0000 0111 dddd 1111 1001 0101"),

    UNDEFINED("---- ---- ---- ---- ---- ---- ---- ----");

    private final BitPattern pattern;

    Instruction(String pattern) {
        this.pattern = new BitPattern(pattern, Integer.SIZE);
    }

    public BitPattern pattern() {
        return pattern;
    }
}
