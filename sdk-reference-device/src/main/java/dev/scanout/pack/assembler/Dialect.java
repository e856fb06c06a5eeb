package dev.scanout.pack.assembler;

/** One processor's instructions. */
public interface Dialect {
    int instructionBytes();

    /**
     * Encodes one instruction.
     *
     * @throws IllegalArgumentException if there is no such instruction, or an operand does not fit
     */
    int encode(String mnemonic, String operands, Context context);

    /** What an instruction's operands can refer to. */
    interface Context {
        /** Where the instruction is. */
        int address();

        int value(String expression);

        /** The address of a word with that value, in the next {@code .pool}. */
        int constant(String expression);
    }
}
