package dev.scanout.device.n3ds.pica.raster;

import dev.scanout.n3ds.pica.OutputSemantic;
import java.util.Arrays;

/**
 * Shaded vertices, as an array for each component. A component's slot is its code in the output map. Only the position
 * and the varyings that the draw's fragments read are kept.
 */
public final class Vertices {
    public static final int SLOTS = 24;
    public static final int X = OutputSemantic.POSITION_X.code();
    public static final int Y = OutputSemantic.POSITION_Y.code();
    public static final int Z = OutputSemantic.POSITION_Z.code();
    public static final int W = OutputSemantic.POSITION_W.code();
    public static final int QUATERNION = OutputSemantic.QUATERNION_X.code();
    public static final int COLOR = OutputSemantic.COLOR_R.code();
    public static final int VIEW = OutputSemantic.VIEW_X.code();
    public static final int TEXCOORD0_W = OutputSemantic.TEXCOORD0_W.code();

    public static final int POSITION_SLOTS = 0xF;

    private final float[][] slots = new float[SLOTS][0];
    private int[] liveSlots = {};
    private int liveMask;
    private int capacity;
    private int count;

    /** The slot of a texture coordinate's u, which its v follows. */
    public static int texcoord(int number) {
        return switch (number) {
            case 0 -> OutputSemantic.TEXCOORD0_U.code();
            case 1 -> OutputSemantic.TEXCOORD1_U.code();
            default -> OutputSemantic.TEXCOORD2_U.code();
        };
    }

    /** Empties the store, and chooses the slots to keep beside the position: a bit for each. */
    void reset(int varyings) {
        count = 0;
        if (liveMask != (varyings | POSITION_SLOTS)) {
            liveMask = varyings | POSITION_SLOTS;
            liveSlots = new int[Integer.bitCount(liveMask)];
            for (int i = 0, left = liveMask; left != 0; left &= left - 1) {
                liveSlots[i++] = Integer.numberOfTrailingZeros(left);
            }
            fitSlots();
        }
    }

    public int count() {
        return count;
    }

    public int[] liveSlots() {
        return liveSlots;
    }

    boolean isLive(int slot) {
        return (liveMask >> slot & 1) != 0;
    }

    /** A live slot's values; good until vertices are next added. */
    public float[] slot(int slot) {
        return slots[slot];
    }

    /** Makes room for more vertices, and gives the number of the first. */
    public int add(int more) {
        if (count + more > capacity) {
            capacity = Math.max(count + more, 2 * capacity);
            fitSlots();
        }
        count += more;
        return count - more;
    }

    /** Adds a vertex that has a value for each slot. */
    public int add(float[] values) {
        int vertex = add(1);
        for (int slot : liveSlots) {
            slots[slot][vertex] = values[slot];
        }
        return vertex;
    }

    void copyOut(int vertex, float[] values) {
        for (int slot : liveSlots) {
            values[slot] = slots[slot][vertex];
        }
    }

    /** Adds the vertex that lies a fraction of the way from one to another. */
    int addBetween(int from, int to, float fraction) {
        int vertex = add(1);
        for (int slot : liveSlots) {
            float[] values = slots[slot];
            values[vertex] = values[from] + fraction * (values[to] - values[from]);
        }
        return vertex;
    }

    private void fitSlots() {
        for (int slot : liveSlots) {
            if (slots[slot].length < capacity) {
                slots[slot] = Arrays.copyOf(slots[slot], capacity);
            }
        }
    }
}
