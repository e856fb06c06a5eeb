package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShaderWords.Index;
import dev.scanout.n3ds.internal.ShaderWords.Operands;
import java.util.Optional;

/** An instruction word joined with its operand descriptor. */
final class Instruction {
    static final int NO_DESTINATION = -1;

    /** One operand. {@code register} is a source number, and {@code index} applies only to a uniform. */
    record Source(int register, int swizzle, boolean negated, Index index) {
        /** The uniform that it names under an index. One that does not fit a signed byte counts as 0. */
        int uniformAt(int offset) {
            return register - ShaderWords.FIRST_UNIFORM + (offset == (byte) offset ? offset : 0) & 127;
        }
    }

    final int word;
    final Opcode opcode;

    /** The opcode has no known meaning, and stands here as NOP. */
    final boolean unknown;

    /** Empty for flow control. */
    final Source[] sources;

    /** 0 to 15 for {@code o}, 16 to 31 for {@code r}. */
    final int destination;

    /** The components that are written, with x in bit 0. */
    final int components;

    /** The number of its operand descriptor, if it has sources. */
    final int descriptorNumber;

    final boolean readsItsDestination;
    final boolean readsTwoInputs;

    Instruction(int word, int[] descriptors) {
        Optional<Opcode> known = Opcode.of(word);
        this.word = word;
        this.opcode = known.orElse(Opcode.NOP);
        this.unknown = known.isEmpty();
        Operands operands = ShaderWords.operands(opcode.format()).orElse(null);
        if (operands == null) {
            sources = new Source[0];
            destination = NO_DESTINATION;
            components = 0;
            descriptorNumber = 0;
        } else {
            descriptorNumber = operands.descriptor().get(word);
            int descriptor = descriptors[descriptorNumber];
            sources = sources(operands, word, descriptor);
            destination = opcode == Opcode.MOVA
                    ? NO_DESTINATION
                    : operands.destination().map(field -> field.get(word)).orElse(NO_DESTINATION);
            components = ShaderWords.written(descriptor);
        }
        int registersRead = 0;
        for (Source source : sources) {
            registersRead |= source.register < ShaderWords.FIRST_UNIFORM ? 1 << source.register : 0;
        }
        readsItsDestination = destination >= ShaderWords.FIRST_TEMPORARY && (registersRead >>> destination & 1) != 0;
        readsTwoInputs = Integer.bitCount(registersRead & 0xFFFF) > 1;
    }

    boolean writes(int component) {
        return (components >> component & 1) != 0;
    }

    /** The places of its sources, after their swizzles, that a component of the result depends on: a bit for each. */
    int placesFeeding(int component) {
        return switch (opcode) {
            case RCP, RSQ, EX2, LG2 -> 1;
            case CMP -> 3;
            case DP3 -> 7;
            case DP4, DPH, DPHI -> 0xF;
            default -> 1 << component;
        };
    }

    boolean writesOutput() {
        return destination != NO_DESTINATION && destination < ShaderWords.FIRST_TEMPORARY;
    }

    private static Source[] sources(Operands operands, int word, int descriptor) {
        Source[] sources = new Source[operands.sources().size()];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = new Source(
                    operands.sources().get(i).get(word),
                    ShaderWords.SWIZZLE.get(i).get(descriptor),
                    ShaderWords.NEGATE.get(i).isSet(descriptor),
                    i == operands.wideSource() ? operands.index().decode(word) : Index.NONE);
        }
        return sources;
    }
}
