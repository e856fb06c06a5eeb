package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Stall;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Opcode;
import java.util.function.Supplier;

/** Watches a running shader for what a console does not forgive. Code that never runs is never blamed. */
final class ShaderChecks {
    /** Building a report costs more than running an instruction. */
    private static final int REPORT_WORK = 50;

    private final ShaderMemory memory;
    private final Job job;
    private long liveComponents;

    ShaderChecks(ShaderMemory memory, Job job) {
        this.memory = memory;
        this.job = job;
    }

    /** Takes four bits for each packed output: the components that are passed on. */
    void expectOutputs(long components) {
        liveComponents = 0;
        for (int place = 0; place < memory.outputCount(); place++) {
            liveComponents |= (components >> 4 * place & 0xF) << 4 * memory.outputRegister(place);
        }
    }

    void beforeFetch(Path path) {
        if (memory.uploadOf(path.address) == 0) {
            throw stall(PicaHazard.SHADER_WITHOUT_END, path, "reaches code memory that was never loaded");
        }
    }

    void beforeInstruction(Instruction instruction, Path path) {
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
            report(PicaHazard.SHADER_RUNS_INTO_OLD_CODE, path, () -> "runs on into an earlier program");
        }
    }

    /** For flow control that leads on to an address: no open block may end there. */
    void checkBlockEnd(Instruction instruction, Path path, int address) {
        if (path.endsAt(address)) {
            report(PicaHazard.FLOW_AT_BLOCK_END, path, () -> "ends a block with " + instruction.opcode);
        }
    }

    void checkBreak(Path path) {
        if (!path.isDirectlyInLoop()) {
            report(PicaHazard.STRAY_BREAK, path, () -> "breaks where the innermost block is not a loop");
        }
    }

    void checkFirstWrite(long components, Path path) {
        long again = components & path.outputsWritten & liveComponents;
        if (again != 0) {
            report(PicaHazard.OUTPUT_WRITTEN_TWICE, path, () -> "writes " + firstOf(again) + " a second time");
        }
    }

    void checkAllWritten(PicaHazard rule, Path path) {
        long missing = liveComponents & ~path.outputsWritten;
        if (missing != 0) {
            report(rule, path, () -> "has not written " + firstOf(missing));
        }
    }

    void report(PicaHazard rule, Path path, Supplier<String> what) {
        job.spend(REPORT_WORK);
        job.report(rule, () -> describe(path, what.get()));
    }

    Stall stall(PicaHazard rule, Path path, String what) {
        return job.stall(rule, describe(path, what));
    }

    private String describe(Path path, String what) {
        return "the " + memory.name() + " " + what + " at word " + Names.shortHex(path.address);
    }

    /** The lowest register among some output components, such as {@code o2.zw}. */
    private static String firstOf(long components) {
        int register = Long.numberOfTrailingZeros(components) / 4;
        StringBuilder name = new StringBuilder("o" + register + ".");
        for (int component = 0; component < 4; component++) {
            if ((components >> (4 * register + component) & 1) != 0) {
                name.append("xyzw".charAt(component));
            }
        }
        return name.toString();
    }
}
