package dev.scanout.dreamcast.internal.texture;

import dev.scanout.internal.image.Clusters;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Reduces a texture's colours, in the order of memory, to a few distinct codes. */
public final class VectorQuantizer {
    /** Rounding a code to the format moves it, so runs choose again, and the codes follow them. */
    private static final int ROUNDS = 2;

    private final Clusters clusters;
    private final int texelsPerCode;
    private final int length;

    public VectorQuantizer(int[] argb, int texelsPerCode, int codes) {
        // 4-bit mipmaps end in the middle of a code; its first half stands in for the rest.
        int[] whole = Arrays.copyOf(argb, argb.length + argb.length % texelsPerCode);
        System.arraycopy(argb, 2 * argb.length - whole.length, whole, argb.length, whole.length - argb.length);
        this.clusters = new Clusters(whole, texelsPerCode, codes);
        this.texelsPerCode = texelsPerCode;
        this.length = whole.length;
    }

    /** The texture as it would look if codes could hold any colour. */
    public int[] idealColors() {
        return expand(clusters.colors());
    }

    /**
     * The texture's texels, in whole codes.
     *
     * @param encode from a code's colours to its texels
     * @param decode from a code's texels to the colours that they show
     */
    public int[] texels(UnaryOperator<int[]> encode, UnaryOperator<int[]> decode) {
        for (int round = 0; round < ROUNDS; round++) {
            clusters.reassign(eachCode(eachCode(clusters.colors(), encode), decode));
        }
        return expand(eachCode(clusters.colors(), encode));
    }

    private int[] eachCode(int[] book, UnaryOperator<int[]> change) {
        int[] changed = new int[book.length];
        for (int at = 0; at < book.length; at += texelsPerCode) {
            System.arraycopy(
                    change.apply(Arrays.copyOfRange(book, at, at + texelsPerCode)), 0, changed, at, texelsPerCode);
        }
        return changed;
    }

    private int[] expand(int[] book) {
        int[] texels = new int[length];
        for (int at = 0; at < length; at += texelsPerCode) {
            int code = clusters.clusterOf(at / texelsPerCode);
            System.arraycopy(book, code * texelsPerCode, texels, at, texelsPerCode);
        }
        return texels;
    }
}
