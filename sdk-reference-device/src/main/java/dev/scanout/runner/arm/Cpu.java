package dev.scanout.runner.arm;

import dev.scanout.internal.Names;
import java.util.Arrays;

/** One thread's view of an ARM11 MPCore in user mode: its registers, and the loop that runs it. */
public final class Cpu {
    public static final int SP = 13;
    public static final int LR = 14;
    public static final int NO_CALL = -1;

    static final int PC = 15;
    static final int N = 8;
    static final int Z = 4;
    static final int C = 2;
    static final int V = 1;

    static final int ALWAYS = 14;

    private static final int USER_MODE = 0x10;

    private static final int[] CONDITIONS = {
        0xF0F0, 0x0F0F, 0xCCCC, 0x3333, 0xFF00, 0x00FF, 0xAAAA, 0x5555, 0x0C0C, 0xF3F3, 0xAA55, 0x55AA, 0x0A05, 0xF5FA,
        0xFFFF, 0
    };

    final Memory memory;
    final Vfp vfp = new Vfp(this);

    /** While an instruction runs, r15 is its address plus two instructions. */
    final int[] r = new int[16];

    int flags;
    boolean saturated;
    int greaterOrEqual;
    int threadId;
    int scratch;
    boolean exclusive;
    int exclusiveAddress;

    int current;
    int next;

    private final CodeCache code;
    private final CallListener calls;
    private boolean thumb;
    private int supervisorCall = NO_CALL;
    private long executed;

    public Cpu(CodeCache code, CallListener calls) {
        this.memory = code.memory();
        this.code = code;
        this.calls = calls;
    }

    /** Goes on at an address, in Thumb state if it is odd. */
    public void start(int address) {
        exchange(address);
        current = next;
    }

    /**
     * Runs that many instructions, or up to and including an SVC.
     *
     * @return the number of the SVC, or {@link #NO_CALL}
     * @throws Fault with {@link #pc} at the instruction, or at the jump if there is no code to fetch
     */
    public int run(int instructions) {
        supervisorCall = NO_CALL;
        code.doubt();
        int left = instructions;
        try {
            while (left > 0 && supervisorCall == NO_CALL) {
                Routine routine = code.at(next, thumb, left);
                left = routine != null ? routine.run(this, left) : interpret(left);
            }
        } finally {
            executed += instructions - left;
        }
        return supervisorCall;
    }

    /** How many instructions have run, those whose condition failed included. */
    public long executed() {
        return executed;
    }

    /** The address of the instruction that runs, or that ran last. */
    public int pc() {
        return current;
    }

    /** The address of the instruction that runs next. */
    public int nextPc() {
        return next;
    }

    public int get(int register) {
        return r[register];
    }

    public void set(int register, int value) {
        r[register] = value;
    }

    /** Sets what {@code mrc p15, 0, rd, c13, c0, 3} reads. */
    public void setThreadId(int value) {
        threadId = value;
    }

    public void setFpscr(int value) {
        vfp.unit.setStatus(value);
    }

    /** Makes the next STREX fail, as anything that may have written memory behind the thread's back must. */
    public void clearExclusive() {
        exclusive = false;
    }

    /** All that decides what the thread does next, memory apart. */
    public int[] state() {
        int[] state = Arrays.copyOf(vfp.s, vfp.s.length + PC + 4);
        System.arraycopy(r, 0, state, vfp.s.length, PC);
        int at = vfp.s.length + PC;
        state[at] = thumb ? next | 1 : next;
        state[at + 1] = status();
        state[at + 2] = vfp.unit.status();
        state[at + 3] = scratch;
        return state;
    }

    int status() {
        return flags << 28 | (saturated ? 1 << 27 : 0) | greaterOrEqual << 16 | USER_MODE;
    }

    /** A bit for each value of the flags under which a condition holds. */
    static int whenHolds(int condition) {
        return CONDITIONS[condition];
    }

    /** Does one instruction for a translation, and returns whether the one after it is next. */
    boolean perform(Instruction instruction, int word, int pc) {
        boolean wasThumb = thumb;
        current = pc;
        next = pc + (thumb ? 2 : 4);
        r[PC] = pc + (thumb ? 4 : 8);
        Execution.execute(this, instruction, word);
        return goesStraightOn() && thumb == wasThumb;
    }

    /** The same for a Thumb instruction that has no twin. */
    boolean performThumb(int pc) {
        next = pc;
        step();
        return goesStraightOn() && thumb;
    }

    int carry() {
        return flags >> 1 & 1;
    }

    /** Writes a result to a register. One to r15 jumps, and keeps the state. */
    void result(int register, int value) {
        if (register == PC) {
            next = value & (thumb ? ~1 : ~3);
            calls.jumped(next);
        } else {
            r[register] = value;
        }
    }

    /** Writes a loaded word to a register. One to r15 jumps, and may change the state. */
    void loaded(int register, int value) {
        if (register == PC) {
            jump(value);
        } else {
            r[register] = value;
        }
    }

    void branch(int offset) {
        next = r[PC] + offset;
    }

    void jump(int target) {
        exchange(target);
        calls.jumped(next);
    }

    void call(int target) {
        int back = next;
        r[LR] = thumb ? back | 1 : back;
        exchange(target);
        calls.called(next, back);
    }

    void callSupervisor(int number) {
        supervisorCall = number;
    }

    Fault illegal() {
        int word = memory.fetch(current & ~3);
        return new Fault(
                thumb
                        ? "illegal Thumb instruction " + Names.shortHex(Thumb.halfword(word, current))
                        : "illegal instruction " + Names.hex(word));
    }

    private void exchange(int target) {
        thumb = (target & 1) != 0;
        next = target & (thumb ? ~1 : ~3);
    }

    private boolean holds(int condition) {
        return (whenHolds(condition) >> flags & 1) != 0;
    }

    private boolean goesStraightOn() {
        return next - current == (thumb ? 2 : 4) && supervisorCall == NO_CALL;
    }

    /** Runs as far as a jump, and returns how many instructions are left. */
    private int interpret(int instructions) {
        int left = instructions;
        do {
            step();
        } while (--left > 0 && goesStraightOn());
        return left;
    }

    private void step() {
        int pc = next;
        int word = memory.fetch(pc & ~3);
        current = pc;
        if (thumb) {
            word = expandThumb(Thumb.halfword(word, pc));
            if (word == 0) {
                return;
            }
        } else {
            next = pc + 4;
            r[PC] = pc + 8;
        }
        if (word >>> 28 == ALWAYS || holds(word >>> 28)) {
            Execution.execute(this, Decoder.decode(word), word);
        } else if (Decoder.isUnconditional(word)) {
            Execution.execute(this, Decoder.decodeUnconditional(word), word);
        }
    }

    /** Returns the ARM instruction that does the same; or does a branch, which has none, and returns 0. */
    private int expandThumb(int halfword) {
        Thumb.Decoded decoded = Thumb.decode(halfword);
        next = current + 2;
        r[PC] = (current + 4) & (decoded.alignsPc() ? ~3 : ~0);
        switch (decoded.instruction()) {
            case B_CONDITIONAL -> next = holds(halfword >> 8 & 15) ? r[PC] + 2 * (byte) halfword : next;
            case B -> branch(halfword << 21 >> 20);
            case CALL_PREFIX -> r[LR] = r[PC] + (halfword << 21 >> 9);
            case BL_SUFFIX -> call(r[LR] + 2 * (halfword & 0x7FF) | 1);
            case BLX_SUFFIX -> call(r[LR] + 2 * (halfword & 0x7FF) & ~3);
            case UNDEFINED, UNDEFINED_CONDITION -> throw illegal();
            default -> {}
        }
        return decoded.arm();
    }
}
