package dev.scanout.runner.sh4;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every SH-4 instruction, and the table that decodes a halfword to its action. */
public final class InstructionSet {
    public static final List<Instruction> ALL = ImmutableList.<Instruction>builder()
            .add(MoveInstructions.table())
            .add(IntegerInstructions.table())
            .add(ControlInstructions.table())
            .add(FloatInstructions.table())
            .build();

    static final Instruction.Action[] ACTIONS = new Instruction.Action[1 << 16];

    private static final @Nullable Instruction[] DECODED = new Instruction[1 << 16];

    static {
        Arrays.fill(ACTIONS, (Instruction.Action) (c, n, m, op) -> c.illegal("is no SH-4 instruction", op));
        for (Instruction instruction : ALL) {
            int fixed = instruction.bitsOf('1');
            int free = instruction.operandBits();
            int operands = 0;
            do {
                ACTIONS[fixed | operands] = instruction.action();
                DECODED[fixed | operands] = instruction;
                operands = operands - free & free;
            } while (operands != 0);
        }
    }

    private InstructionSet() {}

    public static Optional<Instruction> decode(int halfword) {
        return Optional.ofNullable(DECODED[halfword & 0xFFFF]);
    }
}
