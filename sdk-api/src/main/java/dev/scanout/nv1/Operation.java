package dev.scanout.nv1;

/**
 * How an object combines its source S with the destination D and the pattern P. In a {@code ROP_abc} operation each
 * result bit is bit {@code a + 2b + 4c} of the {@link Rop} code.
 */
public enum Operation {
    /** A two-operand function of D and S. This is code 0, which is not a copy. */
    PAIR_DS(0x00),
    /** The operands are S, D, D. */
    ROP_SDD(0x01),
    /** The operands are D, S, D. */
    ROP_DSD(0x02),
    /** The operands are S, S, D. */
    ROP_SSD(0x03),
    /** The operands are D, D, S. */
    ROP_DDS(0x04),
    /** The operands are S, D, S. */
    ROP_SDS(0x05),
    /** The operands are D, S, S. */
    ROP_DSS(0x06),
    /** Every operand is S. */
    ROP_SSS(0x07),
    /** A second code for {@link #ROP_SSS}. */
    ROP_SSS_ALT(0x08),
    /** The operands are P, S, S. */
    ROP_PSS(0x09),
    /** The operands are S, P, S. */
    ROP_SPS(0x0A),
    /** The operands are P, P, S. */
    ROP_PPS(0x0B),
    /** The operands are S, S, P. */
    ROP_SSP(0x0C),
    /** The operands are P, S, P. */
    ROP_PSP(0x0D),
    /** The operands are S, P, P. */
    ROP_SPP(0x0E),
    /** A two-operand function of S and P. */
    PAIR_SP(0x0F),
    /** The operands are D, S, P, as in Windows. */
    ROP_DSP(0x10),
    /** The operands are S, D, P. */
    ROP_SDP(0x11),
    /** The operands are D, P, S. */
    ROP_DPS(0x12),
    /** The operands are P, D, S. */
    ROP_PDS(0x13),
    /** The operands are S, P, D. */
    ROP_SPD(0x14),
    /** The operands are P, S, D. */
    ROP_PSD(0x15),
    /** S, whatever the ROP code. */
    COPY(0x17),
    /** S over D, by the square of the source's alpha. */
    BLEND_ALPHA_SQUARED(0x18),
    /** S over D, by alpha times beta. */
    BLEND_BETA(0x19),
    /** S over D, by alpha times 255 - beta. */
    BLEND_INVERSE_BETA(0x1A),
    /** S over P, by beta. */
    BLEND_PATTERN(0x1B),
    /** S over P, by 255 - beta. */
    BLEND_PATTERN_INVERSE(0x1C);

    private final int code;

    Operation(int code) {
        this.code = code;
    }

    /** The code in an object's options. */
    public int code() {
        return code;
    }

    /** Whether it blends. A blend ignores the chroma key and the plane mask. */
    public boolean isBlend() {
        return code > COPY.code;
    }

    /** Whether beta is part of its blend factor. */
    public boolean usesBeta() {
        return code >= BLEND_BETA.code;
    }

    /** Whether it reads the pattern, so that a pattern colour of alpha 0 leaves the pixel alone. */
    public boolean usesPattern() {
        return (code >= ROP_PSS.code && code <= ROP_PSD.code) || code >= BLEND_PATTERN.code;
    }
}
