package dev.scanout.device.n3ds.pica.shader;

import dev.scanout.n3ds.internal.ShaderWords;
import java.util.Arrays;

/**
 * The registers of many runs of a shader, side by side: each component of each register is an array, with a lane for
 * each run. An instruction is then a few short loops, which the JIT vectorises.
 */
final class Lanes {
    static final int STATE_WORDS = 16 * 4 + 4;

    private static final int OUTPUTS = 32;
    private static final int OTHER_OUTPUTS = 48;

    /** {@code v}, {@code r} and then each bank of {@code o}, four components each. */
    private final float[][] components;

    final int[][] address;
    final boolean[][] flags;

    /** Which run is in each lane. Lanes trade places when the runs take different paths. */
    final int[] runs;

    private long registersInUse;
    private boolean shuffled;
    private int outputs = OUTPUTS;

    Lanes(int count, int banks) {
        components = new float[(OUTPUTS + 16 * banks) * 4][count];
        address = new int[2][count];
        flags = new boolean[2][count];
        runs = new int[count];
        Arrays.setAll(runs, lane -> lane);
    }

    /** A component of a {@code v} or an {@code r} register, by source number. */
    float[] source(int register, int component) {
        return components[register * 4 + component];
    }

    float[] input(int register, int component) {
        registersInUse |= 1L << register;
        return source(register, component);
    }

    /** A component of an {@code o} or an {@code r} register, by destination number. */
    float[] destination(int number, int component) {
        int register = number < ShaderWords.FIRST_TEMPORARY ? outputs + number : number;
        registersInUse |= 1L << register;
        return components[register * 4 + component];
    }

    /**
     * Puts each run back in its own lane, and clears all but some inputs: a bit for each. On a console a register holds
     * what that unit last left there, and no program can know which of the four a vertex goes to.
     */
    void reset(int count, int fedInputs) {
        for (long left = registersInUse & ~fedInputs; left != 0; left &= left - 1) {
            int register = Long.numberOfTrailingZeros(left);
            for (int i = register * 4; i < register * 4 + 4; i++) {
                Arrays.fill(components[i], 0, count, 0);
            }
        }
        if (shuffled) {
            Arrays.setAll(runs, lane -> lane);
            shuffled = false;
        }
        for (int i = 0; i < 2; i++) {
            Arrays.fill(address[i], 0, count, 0);
            Arrays.fill(flags[i], 0, count, false);
        }
    }

    float[] output(int register, int component) {
        return components[(outputs + register) * 4 + component];
    }

    /** Copies an output of the first {@code count} runs, in their order. */
    void copyOutput(int register, int component, int count, float[] target, int offset) {
        float[] values = output(register, component);
        if (!shuffled) {
            System.arraycopy(values, 0, target, offset, count);
            return;
        }
        for (int lane = 0; lane < count; lane++) {
            target[offset + runs[lane]] = values[lane];
        }
    }

    /** All that a shader can change and read again in a lane: the temporaries, the address registers and the flags. */
    void readState(int lane, int[] state) {
        int at = 0;
        for (int i = ShaderWords.FIRST_TEMPORARY * 4; i < OUTPUTS * 4; i++) {
            state[at++] = Float.floatToIntBits(components[i][lane]);
        }
        for (int i = 0; i < 2; i++) {
            state[at++] = address[i][lane];
            state[at++] = flags[i][lane] ? 1 : 0;
        }
    }

    /** Trades the output registers for those of the other bank. */
    void swapOutputs() {
        outputs = outputs == OUTPUTS ? OTHER_OUTPUTS : OUTPUTS;
    }

    /** Trades everything that two lanes hold. */
    void swap(int first, int second) {
        shuffled = true;
        for (long left = registersInUse; left != 0; left &= left - 1) {
            int register = Long.numberOfTrailingZeros(left);
            for (int i = register * 4; i < register * 4 + 4; i++) {
                float held = components[i][first];
                components[i][first] = components[i][second];
                components[i][second] = held;
            }
        }
        for (boolean[] flag : flags) {
            boolean held = flag[first];
            flag[first] = flag[second];
            flag[second] = held;
        }
        swap(address[0], first, second);
        swap(address[1], first, second);
        swap(runs, first, second);
    }

    private static void swap(int[] values, int first, int second) {
        int held = values[first];
        values[first] = values[second];
        values[second] = held;
    }
}
