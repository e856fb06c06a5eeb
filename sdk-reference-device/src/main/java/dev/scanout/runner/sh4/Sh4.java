package dev.scanout.runner.sh4;

import dev.scanout.internal.Names;
import dev.scanout.runner.core.CallStack;
import dev.scanout.runner.core.Stop;
import java.util.Arrays;

/**
 * An SH-4 with no caches and no address translation. Every instruction takes one step. Interrupts and {@code trapa} go to
 * the program's handlers; a fault, which those only ever report, stops the program with its cause.
 */
public final class Sh4 {
    public static final int TRAP_CODE = 0x160;

    static final int SATURATE = 1 << 1;

    private static final int FPU_DISABLED = 1 << 15;
    private static final int BLOCKED = 1 << 28;
    private static final int BANK = 1 << 29;
    private static final int PRIVILEGED = 1 << 30;

    /** The bits of SR that are not kept apart, as T, Q and M are. */
    private static final int MODE_BITS = 0x700080F2;

    private static final int LONGEST_IDLE_LOOP = 48;

    final int[] r = new int[16];
    final int[] bank = new int[8];
    final Fpu fpu = new Fpu();

    /** The address after the instruction being executed; between instructions, that of the next. */
    int pc;

    int t;
    int q;
    int m;
    int gbr;
    int vbr;
    int ssr;
    int spc;
    int sgr;
    int dbr;
    int mach;
    int macl;
    int pr;

    private final Memory memory;
    private final boolean faults;
    private final Routines routines;
    private final CallStack calls = new CallStack();
    private final int[] before = new int[16];
    private int mode = PRIVILEGED;
    private boolean inSlot;
    private boolean asleep;
    private int interruptLevel;
    private int interruptCode;
    private int stores;
    private int lastJump;
    private long steps;
    private long skipped;
    private long limit;

    public Sh4(Memory memory) {
        this(memory, true);
    }

    /** Test sets made by emulators have no faults: they access any address, and execute anything in any mode. */
    Sh4(Memory memory, boolean faults) {
        this.faults = faults;
        this.routines = new Routines(memory);
        this.memory = memory;
    }

    /** Sets the registers that a loader leaves for a program. */
    public void start(int entry, int returnAddress, int stack, int sr, int fpscr) {
        setSr(sr);
        fpu.setScr(fpscr);
        pc = entry;
        pr = returnAddress;
        r[15] = stack;
        vbr = stack;
    }

    /** Executes until {@link #steps} reaches a count, or sooner: at a sleep, a {@link #pause} or a change of mode. */
    public void run(long until) {
        takeInterrupt();
        limit = asleep ? 0 : until;
        if ((mode & (PRIVILEGED | FPU_DISABLED)) != PRIVILEGED && faults) {
            while (steps < limit) {
                checkAllowed(memory.fetch(pc));
                step();
            }
        }
        while (steps < limit) {
            Routines.Routine routine = routines.at(pc);
            long start = steps;
            if (routine != null) {
                routine.run(this);
            }
            // With no routine that fits, interpret as far as the next jump.
            for (boolean straight = steps == start; straight && steps < limit; ) {
                int next = pc + 2;
                step();
                straight = pc == next;
            }
        }
    }

    /**
     * Executes a few instructions, and says whether they came round to the same state with nothing stored. Then only the
     * world outside can end the loop.
     */
    public boolean runUntilIdle(long until) {
        takeInterrupt();
        limit = until;
        int start = pc;
        int storesBefore = stores;
        int rest = hashOfOtherState();
        System.arraycopy(r, 0, before, 0, 16);
        for (int i = 0; i < LONGEST_IDLE_LOOP && !asleep && steps < until && stores == storesBefore; i++) {
            run(steps + 1);
            if (wasPaused()) {
                break;
            }
            if (pc == start) {
                return stores == storesBefore && Arrays.equals(r, before) && rest == hashOfOtherState();
            }
        }
        return asleep;
    }

    /** Makes {@link #run} return after this instruction. */
    public void pause() {
        limit = 0;
    }

    /** Whether the last run ended early. */
    public boolean wasPaused() {
        return limit == 0;
    }

    /** Lets time pass with nothing executed. */
    public void skipTo(long count) {
        skipped += Math.max(0, count - steps);
        steps = Math.max(steps, count);
    }

    /** The time, in instructions executed or skipped. */
    public long steps() {
        return steps;
    }

    public long executed() {
        return steps - skipped;
    }

    /** Sets the most urgent request, which stands until it is set again; level 0 is none. */
    public void request(int level, int code) {
        interruptLevel = level;
        interruptCode = code;
        if (acceptsInterrupt()) {
            pause();
        }
    }

    public boolean isAsleep() {
        return asleep;
    }

    public boolean masksAllInterrupts() {
        return (mode & BLOCKED) != 0 || (mode & 0xF0) == 0xF0;
    }

    public boolean enablesFloatExceptions() {
        return (fpu.scr() & Fpu.EXCEPTION_ENABLES) != 0;
    }

    public int pc() {
        return pc;
    }

    /** The address of the last branch with a delay slot, as all far ones have. */
    public int lastJump() {
        return lastJump;
    }

    public int register(int n) {
        return r[n];
    }

    public void setRegister(int n, int value) {
        r[n] = value;
    }

    public CallStack calls() {
        return calls;
    }

    /** Counts an instruction as fetched, if it is the next to run and there is time for it. */
    boolean begins(int address, int op) {
        if (pc != address || steps >= limit || memory.fetch(address) != op) {
            return false;
        }
        pc = address + 2;
        steps++;
        return true;
    }

    private void step() {
        int op = memory.fetch(pc);
        pc += 2;
        steps++;
        InstructionSet.ACTIONS[op & 0xFFFF].run(this, op >> 8 & 15, op >> 4 & 15, op);
    }

    private int hashOfOtherState() {
        return Arrays.hashCode(fpu.fr) + 31 * Arrays.hashCode(new int[] {sr(), fpu.ul, fpu.scr(), mach, macl, pr, gbr});
    }

    private boolean acceptsInterrupt() {
        return interruptLevel > (mode >> 4 & 15) && (asleep || (mode & BLOCKED) == 0);
    }

    private void takeInterrupt() {
        if (acceptsInterrupt()) {
            asleep = false;
            enter(0x600, interruptCode, 0);
        }
    }

    private void enter(int vector, int code, int trap) {
        calls.interrupt(pc, r[15]);
        ssr = sr();
        spc = pc;
        sgr = r[15];
        setSr(ssr | PRIVILEGED | BANK | BLOCKED);
        lastJump = pc;
        pc = vbr + vector;
        memory.exceptionTaken(code, trap);
    }

    private void checkAllowed(int op) {
        Instruction next = InstructionSet.decode(op).orElse(null);
        boolean noFpu = next != null && next.usesFpu() && (mode & FPU_DISABLED) != 0;
        if (noFpu || (next != null && next.isPrivileged() && (mode & PRIVILEGED) == 0)) {
            pc += 2;
            illegal(noFpu ? "needs the FPU, which SR.FD disables" : "is privileged, in user mode", op);
        }
    }

    void illegal(String cause, int op) {
        String name = InstructionSet.decode(op)
                .map(known -> " (" + known.syntax() + ")")
                .orElse("");
        throw Stop.crash("illegal instruction at %s: 0x%04X%s %s".formatted(Names.hex(pc - 2), op, name, cause));
    }

    int sr() {
        return mode | m << 9 | q << 8 | t;
    }

    void setSr(int value) {
        int both = PRIVILEGED | BANK;
        if (((mode & both) == both) != ((value & both) == both)) {
            for (int i = 0; i < 8; i++) {
                int kept = bank[i];
                bank[i] = r[i];
                r[i] = kept;
            }
        }
        boolean restrictionChanges = ((mode ^ value) & (PRIVILEGED | FPU_DISABLED)) != 0;
        mode = value & MODE_BITS;
        t = value & 1;
        q = value >> 8 & 1;
        m = value >> 9 & 1;
        if (restrictionChanges || acceptsInterrupt()) {
            pause();
        }
    }

    boolean saturates() {
        return (mode & SATURATE) != 0;
    }

    void test(boolean condition) {
        t = condition ? 1 : 0;
    }

    void checkAlignment(int address, int size) {
        if ((address & size - 1) != 0 && faults) {
            throw misaligned(address, size);
        }
    }

    private Stop misaligned(int address, int size) {
        return Stop.crash("address error: the instruction at " + Names.hex(pc - 2) + " makes a " + 8 * size
                + "-bit access at " + Names.hex(address) + ", which is not aligned");
    }

    /** Sign-extended, as every load is. */
    int read(int address, int size) {
        checkAlignment(address, size);
        return memory.read(address, size) << 32 - 8 * size >> 32 - 8 * size;
    }

    void write(int address, int size, int value) {
        checkAlignment(address, size);
        stores++;
        memory.write(address, size, value);
    }

    void push(int n, int size, int value) {
        write(r[n] - size, size, value);
        r[n] -= size;
    }

    int pop(int n, int size) {
        int value = read(r[n], size);
        r[n] += size;
        return value;
    }

    void prefetch(int address) {
        stores++;
        memory.prefetch(address);
    }

    void loadTlb() {
        memory.loadTlb();
    }

    /** The address of a constant in the code. */
    int literal(int op, int size) {
        refuseInSlot();
        return (pc + 2 & -size) + size * (op & 255);
    }

    void branchIf(boolean taken, int op) {
        refuseInSlot();
        if (taken) {
            pc += 2 + 2 * (byte) op;
        }
    }

    /** The target is fixed before the delay slot runs, and no interrupt comes between. */
    void jump(int target) {
        refuseInSlot();
        lastJump = pc - 2;
        inSlot = true;
        step();
        inSlot = false;
        pc = target;
    }

    void call(int target) {
        int returnAddress = pc + 2;
        pr = returnAddress;
        jump(target);
        calls.call(returnAddress, r[15]);
    }

    void returnFromCall() {
        jump(pr);
        calls.returnTo(pc);
    }

    /** SR is restored before the delay slot. */
    void returnFromException() {
        setSr(ssr);
        jump(spc);
        calls.resume(pc, r[15]);
    }

    void loadSr(int value) {
        refuseInSlot();
        setSr(value);
    }

    void trap(int op) {
        refuseInSlot();
        if ((mode & BLOCKED) != 0 && faults) {
            illegal("comes while SR.BL is set, which resets the console", op);
        }
        enter(0x100, TRAP_CODE, op & 255);
    }

    void sleep() {
        asleep = true;
        pause();
    }

    private void refuseInSlot() {
        if (inSlot) {
            illegal("may not be in a delay slot", memory.fetch(pc - 2));
        }
    }
}
