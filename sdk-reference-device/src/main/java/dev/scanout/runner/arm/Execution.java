package dev.scanout.runner.arm;

import static dev.scanout.runner.arm.Fields.bit;
import static dev.scanout.runner.arm.Fields.rd;
import static dev.scanout.runner.arm.Fields.rm;
import static dev.scanout.runner.arm.Fields.rn;

/** What each line of the table does, or which unit does it. The common ones come first, in a method of their own. */
final class Execution {
    private Execution() {}

    static void execute(Cpu cpu, Instruction instruction, int word) {
        int[] r = cpu.r;
        switch (instruction) {
            case AND, EOR, SUB, RSB, ADD, ADC, SBC, RSC, TST, TEQ, CMP, CMN, ORR, MOV, BIC, MVN ->
                Alu.execute(cpu, instruction, word);
            case LDR -> cpu.loaded(rd(word), cpu.memory.read32(LoadStore.address(cpu, word)));
            case LDRB -> cpu.result(rd(word), cpu.memory.read8(LoadStore.address(cpu, word)));
            case STR -> LoadStore.storeWord(cpu, word);
            case STRB -> LoadStore.storeByte(cpu, word);
            case LDM -> LoadStore.loadMultiple(cpu, word);
            case STM -> LoadStore.storeMultiple(cpu, word);
            case B -> cpu.branch(word << 8 >> 6);
            case BL -> cpu.call(r[Cpu.PC] + (word << 8 >> 6));
            case BX, BXJ -> cpu.jump(r[rm(word)]);
            default -> executeRarer(cpu, instruction, word);
        }
    }

    private static void executeRarer(Cpu cpu, Instruction instruction, int word) {
        int[] r = cpu.r;
        switch (instruction) {
            case LDRH -> cpu.result(rd(word), cpu.memory.read16(LoadStore.extraAddress(cpu, word)));
            case LDRSH -> cpu.result(rd(word), (short) cpu.memory.read16(LoadStore.extraAddress(cpu, word)));
            case LDRSB -> cpu.result(rd(word), (byte) cpu.memory.read8(LoadStore.extraAddress(cpu, word)));
            case STRH -> LoadStore.storeHalf(cpu, word);
            case LDRD -> LoadStore.loadPair(cpu, rd(word), LoadStore.extraAddress(cpu, word));
            case STRD -> LoadStore.storePair(cpu, word);
            case SWP -> LoadStore.swap(cpu, word);
            case LDREX -> LoadStore.loadExclusive(cpu, word);
            case STREX -> LoadStore.storeExclusive(cpu, word);
            case BLX -> cpu.call(r[rm(word)]);
            case BLX_IMMEDIATE -> cpu.call(r[Cpu.PC] + (word << 8 >> 6) + (word >> 23 & 2) | 1);
            case CLREX -> cpu.clearExclusive();
            case SVC -> cpu.callSupervisor(word & 0xFFFFFF);
            case BKPT -> throw new Fault("breakpoint instruction");
            case MRS -> r[rd(word)] = cpu.status();
            case MSR -> writeStatus(cpu, rn(word), r[rm(word)]);
            case MSR_IMMEDIATE -> writeStatus(cpu, rn(word), Alu.constant(word));
            case MRC_THREAD_ID -> r[rd(word)] = cpu.threadId;
            case MRC_SCRATCH -> r[rd(word)] = cpu.scratch;
            case MCR_SCRATCH -> cpu.scratch = r[rd(word)];
            case HINT, PLD, SETEND_LE, CPS, MCR_DATA_BARRIER, MCR_PREFETCH_FLUSH -> {}
            case MUL, MLA, UMAAL, UMULL, UMLAL, SMULL, SMLAL -> Multiplier.whole(cpu, instruction, word);
            case SMLAXY, SMLAWY, SMULWY, SMLALXY, SMULXY -> Multiplier.halves(cpu, instruction, word);
            case SMLAD, SMLSD, SMLALD, SMLSLD -> Multiplier.dual(cpu, word);
            case SMMLA, SMMLS -> Multiplier.mostSignificant(cpu, word);
            case USADA8 -> Multiplier.sumOfDifferences(cpu, word);
            case ADD16, ASX, SAX, SUB16, ADD8, SUB8 -> Media.parallel(cpu, instruction, word);
            case QADD, QSUB, QDADD, QDSUB, SSAT, USAT, SSAT16, USAT16 -> Media.saturating(cpu, instruction, word);
            case SXTAB16, SXTAB, SXTAH, UXTAB16, UXTAB, UXTAH -> Media.extend(cpu, instruction, word);
            case CLZ, PKHBT, PKHTB, SEL, REV, REV16, REVSH -> Media.rearrange(cpu, instruction, word);
            case VMLA, VMLS, VNMLS, VNMLA, VMUL, VNMUL, VADD, VSUB, VDIV, VMOV, VABS, VNEG, VSQRT ->
                cpu.vfp.compute(instruction, word);
            case VCMP, VCMP_ZERO, VCVT_PRECISION, VCVT_FROM_INTEGER, VCVT_TO_INTEGER ->
                cpu.vfp.compareOrConvert(instruction, word);
            case VLDR, VSTR -> cpu.vfp.transferOne(word, r[rn(word)]);
            case VLDMIA, VSTMIA, VLDMDB, VSTMDB -> cpu.vfp.transferMany(word);
            case VMOV_PAIR, VMOV_SINGLE, VMOV_HALF, VMSR, VMRS -> cpu.vfp.move(instruction, word);
            default -> throw cpu.illegal();
        }
    }

    /** Of the four bytes that the mask can choose, user mode may write the top two. */
    private static void writeStatus(Cpu cpu, int mask, int value) {
        if (bit(mask, 3)) {
            cpu.flags = value >>> 28;
            cpu.saturated = bit(value, 27);
        }
        if (bit(mask, 2)) {
            cpu.greaterOrEqual = value >> 16 & 15;
        }
    }
}
