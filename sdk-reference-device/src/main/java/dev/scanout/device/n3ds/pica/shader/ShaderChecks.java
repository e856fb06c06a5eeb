package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.device.HazardRule;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Stall;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches a running shader for what a console does not forgive. Code that never runs is never blamed. */
final class ShaderChecks {
    /** Building a report costs more than running an instruction. */
    private static final int REPORT_WORK = 50;

    private final ShaderMemory memory;
    private final Job job;
    private long liveComponents;
    private @Nullable ShaderMemory fourthUnit;

    ShaderChecks(ShaderMemory memory, Job job) {
        this.memory = memory;
        this.job = job;
    }

    void setUp(ShaderUnit.Role role) {
        liveComponents = inRegisters(role.required());
        fourthUnit = role.fourthUnit();
    }

    /** Takes four bits for each packed output, and gives four for each output register. */
    long inRegisters(long packed) {
        long components = 0;
        for (int place = 0; place < memory.outputCount(); place++) {
            components |= (packed >> 4 * place & 0xF) << 4 * memory.outputRegister(place);
        }
        return components;
    }

    void beforeFetch(Path path) {
        if (memory.uploadOf(path.address) == 0) {
            throw stall(PicaHazard.SHADER_WITHOUT_END, path, "reaches code memory that was never loaded");
        }
    }

    void beforeInstruction(Instruction instruction, Path path) {
        if (fourthUnit != null && !fourthUnit.agreesOnCode(memory, path.address, instruction)) {
            reportAstray(PicaHazard.FOURTH_UNIT_STALE, path, () -> "differs from the code in the fourth unit");
        }
        if (instruction.unknown) {
            report(PicaHazard.RESERVED_VALUE, path, () -> "has the unknown instruction " + Names.hex(instruction.word));
        }
        if (instruction.readsTwoInputs) {
            report(PicaHazard.TWO_INPUT_REGISTERS, path, () -> "reads two v registers in one " + instruction.opcode);
        }
        if (instruction.opcode == Opcode.MOVA && path.lastOpcode == Opcode.MOVA) {
            report(PicaHazard.CONSECUTIVE_MOVA, path, () -> "runs a second MOVA in a row");
        }
        path.lastOpcode = instruction.opcode;
    }

    void afterInstruction(int address, Path path) {
        int upload = memory.uploadOf(path.address);
        if (path.address == address + 1 && upload != 0 && upload < memory.uploadOf(address)) {
            reportAstray(PicaHazard.SHADER_RUNS_INTO_OLD_CODE, path, () -> "runs on into an earlier program");
        }
    }

    /** For flow control that leads on to an address: no open block may end there. */
    void checkBlockEnd(Instruction instruction, Path path, int address) {
        if (path.endsAt(address)) {
            report(PicaHazard.FLOW_AT_BLOCK_END, path, () -> "ends a block with " + instruction.opcode);
        }
    }

    void checkBreak(Instruction instruction, Path path) {
        if (!path.isInLoop()) {
            report(PicaHazard.STRAY_BREAK, path, () -> "breaks outside a loop");
        } else if (!path.isDirectlyInLoop()) {
            report(new Suspicion(PicaHazard.STRAY_BREAK), path, () -> "breaks from within an if or a call");
        } else {
            checkBlockEnd(instruction, path, path.address + 1);
        }
    }

    void checkFirstWrite(long components, Path path) {
        long again = components & path.outputsWritten & liveComponents;
        if (again != 0) {
            report(
                    PicaHazard.OUTPUT_WRITTEN_TWICE,
                    path,
                    () -> "writes " + ShaderWords.spellOutputs(again) + " a second time");
        }
    }

    long missingOutputs(Path path) {
        return liveComponents & ~path.outputsWritten;
    }

    void checkAllWritten(PicaHazard rule, Path path) {
        long missing = missingOutputs(path);
        if (missing != 0) {
            report(rule, path, () -> "has not written " + ShaderWords.spellOutputs(missing));
        }
    }

    void report(HazardRule rule, Path path, Supplier<String> what) {
        reportOfDraw(rule, path, () -> what.get() + at(path));
    }

    /** For a mistake after which the path runs code that was not meant for it. */
    void reportAstray(PicaHazard rule, Path path, Supplier<String> what) {
        report(rule, path, what);
        path.astray = true;
    }

    /** For a mistake that lies in the draw's set-up, and at no word of the code. */
    void reportOfDraw(HazardRule rule, Path path, Supplier<String> what) {
        if (!path.astray) {
            job.spend(REPORT_WORK);
            job.report(rule, () -> "the " + memory.name() + " " + what.get());
        }
    }

    Stall stall(PicaHazard rule, Path path, String what) {
        return job.stall(rule, "the " + memory.name() + " " + what + at(path));
    }

    private static String at(Path path) {
        return " at word " + Names.shortHex(path.address);
    }
}
