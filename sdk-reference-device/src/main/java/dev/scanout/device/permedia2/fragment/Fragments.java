package dev.scanout.device.permedia2.fragment;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import org.jspecify.annotations.Nullable;

/**
 * One thread's fragments between the depth test and memory, an array for each of their values. Many short spans are
 * gathered here, so that the later units run long plain loops, which the compiler turns into vector instructions.
 */
final class Fragments {
    /** Enough for long loops, and few enough to stay in the processor's nearest cache. */
    static final int WORTH_SHADING = 512;

    /** A clearness whose low byte is 0, for a factor below that. */
    static final int NEGATIVE_FOG = 256;

    private static final int ROOM = WORTH_SHADING + Span.LONGEST;

    /** The span that was added last. */
    final Span span = new Span();

    int count;

    /** Each one's index in its span. */
    final int[] indices = new int[ROOM];

    /** {@code y * 65536 + x}. */
    final int[] places = new int[ROOM];

    /** Kept only if the modes can give different ones. */
    final byte[] fates = new byte[ROOM];

    /** What each will store in the local buffer, where that has to wait. */
    final int[] depths = new int[ROOM];

    final int[] colors = new int[ROOM];
    final int[] texels = new int[ROOM];

    /** Texture coordinates, with as many bits of fraction as the filter uses. */
    final int[] s = new int[ROOM];

    final int[] t = new int[ROOM];

    /** From 0 for all fog to 255 for none. */
    final int[] clearness = new int[ROOM];

    final int[] ks = new int[ROOM];
    final int[] kd = new int[ROOM];

    /** For any unit to use while it runs. */
    final int[][] scratch = new int[5][ROOM];

    // The addresses of the texels read, where they are wanted.
    int lowestTexel;
    int highestTexel;

    /** Whether a blend let the destination show through, where that is wanted. */
    boolean showsThrough;

    int failedStencil;
    int failedDepth;
    int failedChroma;
    int masked;
    int written;

    static int xOf(int place) {
        return place << 16 >> 16;
    }

    static int yOf(int place) {
        return (place + 0x8000) >> 16;
    }

    /** Each one's address in a buffer. */
    void locate(Buffer buffer, int[] addresses) {
        for (int i = 0, n = count; i < n; i++) {
            addresses[i] = buffer.addressOf(xOf(places[i]), yOf(places[i]));
        }
    }

    /** Closes the gaps in the places and colours that dropped fragments leave. */
    void removeDropped() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            places[kept] = places[i];
            colors[kept] = colors[i];
            kept += fates[i] == Span.DROPPED ? 0 : 1;
        }
        count = kept;
    }

    /** Hands over the counts, and starts them again. */
    void tally(@Nullable Tally tally) {
        if (tally != null) {
            tally.addLost(Loss.STENCIL, failedStencil);
            tally.addLost(Loss.DEPTH, failedDepth);
            tally.addLost(Loss.ALPHA, failedChroma);
            tally.addLost(Loss.MASKED, masked);
            tally.addWritten(written);
        }
        failedStencil = 0;
        failedDepth = 0;
        failedChroma = 0;
        masked = 0;
        written = 0;
    }
}
