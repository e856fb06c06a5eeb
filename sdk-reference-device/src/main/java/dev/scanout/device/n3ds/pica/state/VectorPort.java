package dev.scanout.device.n3ds.pica.state;

import dev.scanout.n3ds.internal.PicaFloats;

/** Gathers the words written to a port into vectors of four floats. */
public final class VectorPort {
    private final int[] words = new int[4];
    private final float[] vector = new float[4];
    private int count;

    /** Forgets a vector that is not whole. */
    public void reset() {
        count = 0;
    }

    /** Takes a word of four singles or of three packed words, and says whether it completes the vector. */
    public boolean accept(int word, boolean singles) {
        words[count++] = word;
        if (count < (singles ? 4 : 3)) {
            return false;
        }
        count = 0;
        if (singles) {
            for (int i = 0; i < 4; i++) {
                vector[i] = Float.intBitsToFloat(words[3 - i]);
            }
        } else {
            PicaFloats.unpackVector(words[0], words[1], words[2], vector, 0);
        }
        return true;
    }

    /** The last whole vector: x, y, z and w. */
    public float[] vector() {
        return vector;
    }

    public boolean holdsNaN() {
        return Float.isNaN(vector[0]) || Float.isNaN(vector[1]) || Float.isNaN(vector[2]) || Float.isNaN(vector[3]);
    }
}
