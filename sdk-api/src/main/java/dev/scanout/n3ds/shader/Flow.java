package dev.scanout.n3ds.shader;

import static dev.scanout.n3ds.internal.ShaderWords.TARGET;

import com.google.common.collect.ImmutableList;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.internal.ShaderWords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Every way through a shader, with each condition taken both ways. It gives up on a program whose calls multiply beyond
 * any real one's, and then knows of no step.
 */
final class Flow {
    private static final int MOST_STEPS = 20_000;
    private static final int MOST_OPEN_BLOCKS = 16;
    private static final int NOT_A_LOOP = -1;

    /** A call, if or loop that is left for {@code resume} when the next address would be {@code end}. */
    record Block(int end, int resume, int loopStart) {
        boolean isLoop() {
            return loopStart != NOT_A_LOOP;
        }
    }

    /** An instruction, as reached within some blocks; the innermost is last. */
    record Step(int address, List<Block> open) {
        private Step enter(Block block) {
            return new Step(
                    address,
                    ImmutableList.<Block>builder().addAll(open).add(block).build());
        }
    }

    /** The output components written before a step on every way to it, and on some way: four bits a register. */
    record Written(long always, long sometimes) {
        private Written meet(Written other) {
            return new Written(always & other.always, sometimes | other.sometimes);
        }
    }

    private final ShaderBinary binary;
    private final Shader shader;
    private final Map<Step, Written> reached = new LinkedHashMap<>();

    Flow(ShaderBinary binary, Shader shader) {
        this.binary = binary;
        this.shader = shader;
        Step first = new Step(shader.entry(), List.of());
        reached.put(first, new Written(0, 0));
        Deque<Step> waiting = new ArrayDeque<>(List.of(first));
        for (int visits = 0; !waiting.isEmpty(); visits++) {
            Step step = waiting.remove();
            if (visits > MOST_STEPS || step.open.size() > MOST_OPEN_BLOCKS) {
                reached.clear();
                return;
            }
            Written before = Objects.requireNonNull(reached.get(step));
            long outputs = outputs(step);
            for (Step next : following(step)) {
                Written old = reached.get(next);
                Written after = new Written(before.always | outputs, before.sometimes | outputs);
                if (!runsOff(step, next)
                        && !reached.merge(next, after, Written::meet).equals(old)) {
                    waiting.add(next);
                }
            }
        }
    }

    Map<Step, Written> reached() {
        return reached;
    }

    /** Whether going from one step to the next passes the last instruction of the entry procedure, or of all code. */
    boolean runsOff(Step step, Step next) {
        boolean fromEntry = step.address >= shader.entry() && step.address < shader.end();
        boolean jumps = opcode(step) == Opcode.JMPC || opcode(step) == Opcode.JMPU;
        return next.address >= binary.code().size()
                || (fromEntry && !jumps && next.address == shader.end() && next.open.isEmpty());
    }

    Opcode opcode(Step step) {
        return Opcode.of(word(step)).orElse(Opcode.NOP);
    }

    /** The output components that a step writes. */
    long outputs(Step step) {
        ShaderWords.Operands operands =
                ShaderWords.operands(opcode(step).format()).orElse(null);
        if (operands == null || operands.destination().isEmpty() || opcode(step) == Opcode.MOVA) {
            return 0;
        }
        int register = operands.destination().get().get(word(step));
        int number = operands.descriptor().get(word(step));
        int descriptor =
                number < binary.descriptors().size() ? binary.descriptors().get(number) : 0;
        return register < ShaderWords.FIRST_TEMPORARY ? (long) ShaderWords.written(descriptor) << 4 * register : 0;
    }

    List<Step> following(Step step) {
        int target = TARGET.get(word(step));
        int end = target + ShaderWords.COUNT.get(word(step));
        int next = step.address + 1;
        List<Step> steps = new ArrayList<>();
        switch (opcode(step)) {
            case END -> {}
            case CALL -> go(step.enter(new Block(end, next, NOT_A_LOOP)), target, steps);
            case CALLC, CALLU -> {
                go(step.enter(new Block(end, next, NOT_A_LOOP)), target, steps);
                go(step, next, steps);
            }
            case IFC, IFU -> {
                go(step.enter(new Block(target, end, NOT_A_LOOP)), next, steps);
                go(step, target, steps);
            }
            case JMPC, JMPU -> {
                go(step, target, steps);
                go(step, next, steps);
            }
            case LOOP -> go(step.enter(new Block(target + 1, target + 1, next)), next, steps);
            case BREAK -> leaveLoop(step, steps);
            case BREAKC -> {
                leaveLoop(step, steps);
                go(step, next, steps);
            }
            default -> go(step, next, steps);
        }
        return steps;
    }

    private static void go(Step from, int address, List<Step> steps) {
        int depth = from.open.size();
        if (depth == 0 || from.open.get(depth - 1).end != address) {
            steps.add(new Step(address, from.open));
            return;
        }
        Block ended = from.open.get(depth - 1);
        if (ended.isLoop()) {
            steps.add(new Step(ended.loopStart, from.open));
        }
        go(new Step(address, from.open.subList(0, depth - 1)), ended.resume, steps);
    }

    private static void leaveLoop(Step from, List<Step> steps) {
        for (int depth = from.open.size() - 1; depth >= 0; depth--) {
            if (from.open.get(depth).isLoop()) {
                go(new Step(from.address, from.open.subList(0, depth)), from.open.get(depth).end, steps);
                return;
            }
        }
    }

    private int word(Step step) {
        return binary.code().get(step.address);
    }
}
