package dev.scanout.nv1;

/**
 * A raster operation of source, destination and pattern, as a Windows ROP3 code. Build any other from the three operands:
 * {@code new Rop(SOURCE.code() & PATTERN.code())}.
 *
 * @param code the truth table, 0 to 255
 */
public record Rop(int code) {
    /** The source. */
    public static final Rop SOURCE = new Rop(0xCC);

    /** The destination, unchanged. */
    public static final Rop DESTINATION = new Rop(0xAA);

    /** The pattern. */
    public static final Rop PATTERN = new Rop(0xF0);

    /** Source and destination. */
    public static final Rop AND = new Rop(0x88);

    /** Source or destination. */
    public static final Rop OR = new Rop(0xEE);

    /** Source exclusive-or destination, which a second draw undoes. */
    public static final Rop XOR = new Rop(0x66);

    /** The destination, inverted. */
    public static final Rop INVERT = new Rop(0x55);

    /** Checks that the code fits; a larger one stops the engine. */
    public Rop {
        GraphRegisters.ROP_CODE.of(code);
    }
}
