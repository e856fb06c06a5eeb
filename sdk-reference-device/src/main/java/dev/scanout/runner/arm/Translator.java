package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Emitter.A;
import static dev.scanout.runner.arm.Emitter.B;
import static dev.scanout.runner.arm.Emitter.LEFT;
import static dev.scanout.runner.arm.Emitter.RESULT;
import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;
import static dev.scanout.runner.arm.Fields.rs;
import static dev.scanout.runner.arm.Fields.setsFlags;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;

import java.util.Arrays;
import org.objectweb.asm.Label;

/**
 * Turns a stretch of code into a {@link Routine}, so that the JVM compiles it. Only the commonest forms become
 * bytecode of their own; every other instruction is a call of the interpreter.
 */
final class Translator {
    private final Emitter out = new Emitter();
    private final Stretch stretch;
    private final Label[] labels;
    private int index;
    private int pc;
    private int word;

    private Translator(Stretch stretch) {
        this.stretch = stretch;
        this.labels = new Label[stretch.length() + 1];
        Arrays.setAll(labels, i -> new Label());
    }

    static Routine translate(Stretch stretch) {
        return new Translator(stretch).emitAll();
    }

    private Routine emitAll() {
        for (; index < stretch.length(); index++) {
            pc = stretch.address(index);
            word = stretch.word(index);
            out.mark(labels[index]);
            emit(labels[index + 1]);
        }
        out.mark(labels[index]);
        leaveFor(index);
        return out.finish();
    }

    private void emit(Label following) {
        out.add(LEFT, -1);
        if (stretch.condition(index) != Cpu.ALWAYS) {
            out.constant(Cpu.whenHolds(stretch.condition(index))).field("flags").op(ISHR);
            out.constant(1).op(IAND).jump(IFEQ, following);
        }
        if (stretch.isBranch(index)) {
            branch(stretch.target(index));
        } else if (!stretch.hasWord(index)) {
            out.cpu().constant(pc).call(Cpu.class, "performThumb").jump(IFNE, following);
            out.leave();
        } else if (!emitDirectly(stretch.instruction(index))) {
            out.cpu().constant(stretch.instruction(index)).constant(word).constant(pc);
            out.call(Cpu.class, "perform").jump(IFNE, following);
            out.leave();
        }
    }

    /** Returns false, having emitted nothing, for a form that is left to the interpreter. */
    private boolean emitDirectly(Instruction instruction) {
        switch (instruction) {
            case BL ->
                leaving()
                        .cpu()
                        .constant(stretch.address(stretch.target(index)))
                        .call(Cpu.class, "call")
                        .leave();
            case BX -> {
                leaving().cpu();
                register(rm(word)).call(Cpu.class, "jump").leave();
            }
            case LDM, STM -> transferMultiple(instruction == Instruction.LDM);
            case VMLA, VMLS, VNMLS, VNMLA, VMUL, VNMUL, VADD, VSUB, VDIV, VMOV, VABS, VNEG, VSQRT ->
                leaving().vfp().constant(instruction).constant(word).call(Vfp.class, "compute");
            case VLDR, VSTR -> {
                leaving().vfp().constant(word);
                register(rn(word)).call(Vfp.class, "transferOne");
            }
            case PLD -> {}
            default -> {
                return rd(word) != Cpu.PC && emitWithoutJump(instruction);
            }
        }
        return true;
    }

    private boolean emitWithoutJump(Instruction instruction) {
        switch (instruction) {
            case AND, EOR, SUB, RSB, ADD, ADC, SBC, RSC, TST, TEQ, CMP, CMN, ORR, MOV, BIC, MVN -> process(instruction);
            case LDR, LDRB, STR, STRB ->
                transfer(bit(word, 22) ? 8 : 32, bit(word, 25) ? shifted() : out.constant(word & 0xFFF));
            case LDRH, STRH ->
                transfer(16, bit(word, 22) ? out.constant(rs(word) << 4 | rm(word)) : register(rm(word)));
            case UXTAB, UXTAH, SXTAB, SXTAH -> extend();
            case MUL, MLA -> multiply(instruction == Instruction.MLA);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void branch(int target) {
        boolean inside = target >= 0 && target < labels.length;
        if (inside && target > index) {
            out.jump(GOTO, labels[target]);
            return;
        }
        if (inside) {
            out.get(LEFT).constant(labels.length).jump(IF_ICMPGE, labels[target]);
        }
        leaveFor(target);
    }

    private void leaveFor(int target) {
        out.setField("current", pc).setField("next", stretch.address(target)).leave();
    }

    private Emitter leaving() {
        return out.setField("current", pc).setField("next", stretch.address(index + 1));
    }

    private void process(Instruction instruction) {
        (bit(word, 25) ? out.constant(Alu.constant(word)) : shifted()).set(B);
        register(rn(word)).set(A);
        switch (instruction) {
            case AND, TST -> logical(out.get(A).get(B).op(IAND));
            case EOR, TEQ -> logical(out.get(A).get(B).op(IXOR));
            case ORR -> logical(out.get(A).get(B).op(IOR));
            case BIC -> logical(invert(B).get(A).get(B).op(IAND));
            case MOV -> logical(out.get(B));
            case MVN -> logical(invert(B).get(B));
            case ADD, CMN -> sum(out.constant(0));
            case SUB, CMP -> sum(invert(B).constant(1));
            case RSB -> sum(invert(A).constant(1));
            case ADC -> sum(out.cpu().call(Cpu.class, "carry"));
            case SBC -> sum(invert(B).cpu().call(Cpu.class, "carry"));
            default -> sum(invert(A).cpu().call(Cpu.class, "carry"));
        }
        if (Alu.hasResult(word)) {
            out.setRegister(rd(word), RESULT);
        }
    }

    private void logical(Emitter result) {
        result.set(RESULT);
        if (setsFlags(word)) {
            showPc();
            out.cpu().constant(word).get(RESULT).call(Alu.class, "setFlagsOfLogic");
        }
    }

    private void sum(Emitter carry) {
        carry.get(A).op(IADD).get(B).op(IADD).set(RESULT);
        if (setsFlags(word)) {
            out.cpu().get(A).get(B).get(RESULT).call(Alu.class, "setFlagsOfSum");
        }
    }

    private Emitter invert(int local) {
        return out.get(local).constant(-1).op(IXOR).set(local);
    }

    private void multiply(boolean adds) {
        register(rm(word));
        register(rs(word)).op(IMUL);
        (adds ? register(rd(word)) : out.constant(0)).op(IADD).set(RESULT).setRegister(rn(word), RESULT);
        if (setsFlags(word)) {
            out.cpu().constant(word).get(RESULT).call(Multiplier.class, "setSignAndZero");
        }
    }

    private void extend() {
        int unused = bit(word, 20) ? 16 : 24;
        register(rm(word)).constant(word >> 7 & 24).call(Integer.class, "rotateRight");
        out.constant(unused).op(ISHL).constant(unused).op(bit(word, 22) ? IUSHR : ISHR);
        (rn(word) == Cpu.PC ? out.constant(0) : register(rn(word))).op(IADD);
        out.set(RESULT).setRegister(rd(word), RESULT);
    }

    private void transfer(int bits, Emitter offset) {
        boolean loads = bit(word, 20);
        offset.set(B);
        register(rn(word)).set(A).get(A).get(B).op(bit(word, 23) ? IADD : ISUB).set(B);
        if (!loads) {
            register(rd(word)).set(RESULT);
        }
        if (bit(word, 21) || !bit(word, 24)) {
            out.setRegister(rn(word), B);
        }
        out.setField("current", pc).memory().get(bit(word, 24) ? B : A);
        if (loads) {
            out.call(Memory.class, "read" + bits).set(RESULT).setRegister(rd(word), RESULT);
        } else {
            out.get(RESULT).call(Memory.class, "write" + bits);
        }
    }

    private void transferMultiple(boolean loads) {
        out.setField("current", pc);
        register(rn(word)).constant(4).call(LoadStore.class, "aligned").set(A);
        int offset = LoadStore.lowestOffset(word);
        if (loads) {
            writeBack();
        }
        for (int left = word & 0xFFFF; left != 0; left &= left - 1, offset += 4) {
            int number = Integer.numberOfTrailingZeros(left);
            out.memory().get(A).constant(offset).op(IADD);
            if (loads) {
                out.call(Memory.class, "read32").set(RESULT).setRegister(number, RESULT);
            } else {
                register(number).call(Memory.class, "write32");
            }
        }
        if (!loads) {
            writeBack();
        } else if (bit(word, Cpu.PC)) {
            out.cpu().get(RESULT).call(Cpu.class, "jump").leave();
        }
    }

    private void writeBack() {
        if (bit(word, 21)) {
            out.get(A).constant(LoadStore.travel(word)).op(IADD).set(B).setRegister(rn(word), B);
        }
    }

    private Emitter shifted() {
        int amount = word >> 7 & 31;
        int kind = word >> 5 & 3;
        if (bit(word, 4) || kind == Alu.ROR || (amount == 0 && kind != Alu.LSL)) {
            showPc();
            return out.cpu().constant(word).call(Alu.class, "shifted");
        }
        return register(rm(word)).constant(amount).op(kind == Alu.LSL ? ISHL : kind == Alu.LSR ? IUSHR : ISHR);
    }

    /** For the interpreter's shifter, which reads its registers itself. */
    private void showPc() {
        if (rm(word) == Cpu.PC || rs(word) == Cpu.PC) {
            out.constant(stretch.pcValue(index)).set(B).setRegister(Cpu.PC, B);
        }
    }

    private Emitter register(int number) {
        return number == Cpu.PC ? out.constant(stretch.pcValue(index)) : out.register(number);
    }
}
