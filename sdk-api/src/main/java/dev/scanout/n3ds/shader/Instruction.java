package dev.scanout.n3ds.shader;

/**
 * An instruction before linking: its word lacks the descriptor's number and any address.
 *
 * @param descriptor the operand descriptor that it wants
 * @param neededBits the bits of that descriptor that change its result; 0 if it has none
 * @param target the procedure or label that it names, or an empty string
 */
record Instruction(int word, int descriptor, int neededBits, String target) {
    static Instruction of(int word) {
        return new Instruction(word, 0, 0, "");
    }
}
