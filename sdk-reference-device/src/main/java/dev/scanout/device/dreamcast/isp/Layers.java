package dev.scanout.device.dreamcast.isp;

import java.util.ArrayList;
import java.util.List;

/** The layers of one list in one tile. They are used again from tile to tile. */
final class Layers {
    /** Bounds the memory that one tile can take. */
    private static final int MAX = 1 << 15;

    private final List<Layer> layers = new ArrayList<>();
    private final Effort effort;
    private int size;

    Layers(Effort effort) {
        this.effort = effort;
    }

    int size() {
        return size;
    }

    Layer get(int number) {
        return layers.get(number);
    }

    void clear() {
        size = 0;
    }

    /** A layer to fill in, which {@link #keep} then adds. */
    Layer spare() {
        if (size == MAX) {
            effort.spend(Effort.LIMIT + 1);
        } else if (size == layers.size()) {
            layers.add(new Layer());
        }
        return layers.get(size);
    }

    void keep() {
        size++;
    }
}
