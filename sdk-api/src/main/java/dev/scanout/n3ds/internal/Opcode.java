package dev.scanout.n3ds.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The shader instruction set. A name that ends in I is the same operation with the wide source one place later. */
public enum Opcode {
    ADD(0x00, Format.BINARY),
    DP3(0x01, Format.BINARY),
    DP4(0x02, Format.BINARY),
    DPH(0x03, Format.BINARY),
    DST(0x04, Format.BINARY),
    EX2(0x05, Format.UNARY),
    LG2(0x06, Format.UNARY),
    LITP(0x07, Format.UNARY),
    MUL(0x08, Format.BINARY),
    SGE(0x09, Format.BINARY),
    SLT(0x0A, Format.BINARY),
    FLR(0x0B, Format.UNARY),
    MAX(0x0C, Format.BINARY),
    MIN(0x0D, Format.BINARY),
    RCP(0x0E, Format.UNARY),
    RSQ(0x0F, Format.UNARY),
    MOVA(0x12, Format.UNARY),
    MOV(0x13, Format.UNARY),
    DPHI(0x18, Format.BINARY_INVERTED),
    DSTI(0x19, Format.BINARY_INVERTED),
    SGEI(0x1A, Format.BINARY_INVERTED),
    SLTI(0x1B, Format.BINARY_INVERTED),
    BREAK(0x20, Format.BARE),
    NOP(0x21, Format.BARE),
    END(0x22, Format.BARE),
    BREAKC(0x23, Format.CONDITIONAL),
    CALL(0x24, Format.CONDITIONAL),
    CALLC(0x25, Format.CONDITIONAL),
    CALLU(0x26, Format.UNIFORM),
    IFU(0x27, Format.UNIFORM),
    IFC(0x28, Format.CONDITIONAL),
    LOOP(0x29, Format.UNIFORM),
    EMIT(0x2A, Format.BARE),
    SETEMIT(0x2B, Format.SET_EMIT),
    JMPC(0x2C, Format.CONDITIONAL),
    JMPU(0x2D, Format.UNIFORM),
    CMP(0x2E, Format.COMPARE),
    MADI(0x30, Format.MAD_INVERTED),
    MAD(0x38, Format.MAD);

    /** How the rest of an instruction word is laid out; {@link ShaderWords} has the fields. */
    public enum Format {
        UNARY(1),
        BINARY(1),
        BINARY_INVERTED(1),
        COMPARE(2),
        MAD(8),
        MAD_INVERTED(8),
        CONDITIONAL(1),
        UNIFORM(1),
        SET_EMIT(1),
        BARE(1);

        /** Operands of some formats take the low bits of the six-bit opcode, so that several codes are one opcode. */
        private final int codes;

        Format(int codes) {
            this.codes = codes;
        }
    }

    private static final @Nullable Opcode[] BY_CODE = new Opcode[64];

    static {
        for (Opcode opcode : values()) {
            for (int i = 0; i < opcode.format.codes; i++) {
                BY_CODE[opcode.code + i] = opcode;
            }
        }
    }

    private final int code;
    private final Format format;

    Opcode(int code, Format format) {
        this.code = code;
        this.format = format;
    }

    /** The opcode of an instruction word; empty for the codes that have no known meaning. */
    public static Optional<Opcode> of(int instruction) {
        return Optional.ofNullable(BY_CODE[instruction >>> 26]);
    }

    /** Bits 31-26 of an instruction whose operands are all zero. */
    public int code() {
        return code;
    }

    public Format format() {
        return format;
    }

    /** An instruction with this opcode and every other bit clear. */
    public int word() {
        return code << 26;
    }
}
