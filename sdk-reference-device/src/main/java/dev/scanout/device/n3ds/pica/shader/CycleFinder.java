package dev.scanout.device.n3ds.pica.shader;

import java.util.Arrays;
import java.util.List;

/**
 * Tells a shader that never ends from one that is only long: it comes back to a state that it was in. A float24 counter
 * soon stops growing, so a loop that counts for ever does too. The state is kept at ever longer intervals (Brent's way).
 */
final class CycleFinder {
    private final int[] kept = new int[Lanes.STATE_WORDS];
    private final int[] current = new int[Lanes.STATE_WORDS];
    private List<Object> keptPlace = List.of();
    private int visits;

    /** Takes a path that has just gone back, and judges by its first lane. */
    boolean repeats(Path path, Lanes lanes) {
        lanes.readState(path.from, current);
        if (Arrays.equals(current, kept) && path.place().equals(keptPlace)) {
            return true;
        }
        if (Integer.bitCount(++visits) == 1) {
            System.arraycopy(current, 0, kept, 0, kept.length);
            keptPlace = path.place();
        }
        return false;
    }
}
