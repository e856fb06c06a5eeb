package dev.scanout.runner.sh4;

/**
 * One line of the SH-4's instruction set, as Renesas's software manual has it.
 *
 * @param pattern sixteen bits, high first: 0 and 1 are fixed; n, m, i and d are operands
 * @param syntax the mnemonic and its operands
 */
public record Instruction(String pattern, String syntax, Action action) {
    /** What an instruction does. Bits 11-8 are n and bits 7-4 are m, whatever the manual calls them. */
    public interface Action {
        void run(Sh4 c, int n, int m, int op);
    }

    static Instruction op(String pattern, String syntax, Action action) {
        return new Instruction(pattern, syntax, action);
    }

    /** The bits that the pattern gives a character. */
    public int bitsOf(char symbol) {
        int bits = 0;
        for (int i = 0; i < 16; i++) {
            bits = bits << 1 | (pattern.charAt(i) == symbol ? 1 : 0);
        }
        return bits;
    }

    /** The bits that operands fill. */
    public int operandBits() {
        return 0xFFFF & ~(bitsOf('0') | bitsOf('1'));
    }

    boolean hasDelaySlot() {
        return syntax.matches("(b[ft]/s|bra|bsr|jmp|jsr|rts|rte).*");
    }

    /** Whether SR.FD forbids it. */
    boolean usesFpu() {
        return syntax.startsWith("f") || syntax.contains("FPUL") || syntax.contains("FPSCR");
    }

    /** Whether user mode may not execute it. */
    boolean isPrivileged() {
        boolean controlRegister = (syntax.startsWith("ldc") || syntax.startsWith("stc")) && !syntax.contains("GBR");
        return controlRegister || syntax.equals("rte") || syntax.equals("sleep") || syntax.equals("ldtlb");
    }
}
