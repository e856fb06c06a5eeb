package dev.scanout.device.n3ds.pica.shader;

import static dev.scanout.n3ds.internal.ShaderWords.UNIFORM_NUMBER;

import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;

/**
 * Watches one run of a geometry shader for anything that could make the next go otherwise: a condition on its data, or a
 * register that it reads as an earlier run left it. Without those, any number of runs can be made side by side.
 */
final class Carryover {
    private final ShaderMemory memory;
    private final int fedInputs;

    /** Four bits for each temporary register, and one for each address register. */
    private long temporariesWritten;

    private int addressesWritten;
    private boolean hasSetEmit;
    private boolean found;

    Carryover(ShaderMemory memory) {
        this.memory = memory;
        this.fedInputs = memory.fedInputs();
    }

    boolean found() {
        return found;
    }

    /** Before each instruction. {@code outputsMissing} says whether an EMIT would pass on an older value. */
    void watch(Instruction instruction, boolean outputsMissing) {
        switch (instruction.opcode) {
            case IFC, CALLC, JMPC, BREAKC -> found = true;
            case IFU, CALLU, JMPU ->
                found |= UNIFORM_NUMBER.get(instruction.word) == ShaderMemory.HAS_RUN
                        && !memory.bool(ShaderMemory.HAS_RUN);
            case SETEMIT -> hasSetEmit = true;
            case EMIT -> found |= outputsMissing || !hasSetEmit;
            default -> watchOperands(instruction);
        }
    }

    private void watchOperands(Instruction instruction) {
        int places = 0;
        for (int component = 0; component < 4; component++) {
            places |= instruction.writes(component) ? instruction.placesFeeding(component) : 0;
        }
        for (Instruction.Source source : instruction.sources) {
            for (int place = 0; place < 4; place++) {
                found |= (places >> place & 1) != 0 && !isFresh(source, ShaderWords.selected(source.swizzle(), place));
            }
        }
        if (instruction.opcode == Opcode.MOVA) {
            addressesWritten |= instruction.components;
        } else if (instruction.destination >= ShaderWords.FIRST_TEMPORARY) {
            temporariesWritten |=
                    (long) instruction.components << 4 * (instruction.destination - ShaderWords.FIRST_TEMPORARY);
        }
    }

    private boolean isFresh(Instruction.Source source, int component) {
        int register = source.register();
        if (register < ShaderWords.FIRST_TEMPORARY) {
            return (fedInputs >> register & 1) != 0;
        }
        if (register < ShaderWords.FIRST_UNIFORM) {
            return (temporariesWritten >> 4 * (register - ShaderWords.FIRST_TEMPORARY) + component & 1) != 0;
        }
        return switch (source.index()) {
            case A0_X -> (addressesWritten & 1) != 0;
            case A0_Y -> (addressesWritten & 2) != 0;
            case NONE, LOOP_COUNTER -> true;
        };
    }
}
