package dev.scanout.device.n3ds.pica.merger;

import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_READ;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_WRITE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_COLOR_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_TEST_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ON_DEPTH_FAIL;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ON_PASS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.ON_STENCIL_FAIL;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_COMPARE_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_OP;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_REFERENCE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_TEST;
import static dev.scanout.n3ds.pica.FramebufferRegisters.STENCIL_WRITE_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.WRITE_DEPTH;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.StencilOp;

/** The stencil and depth tests, decoded for a draw. A test whose buffer may not be read passes. */
public final class DepthStencil {
    private final int bytesPerPixel;

    /** The greatest depth, and so the mask of its bits. */
    private final int nearest;

    private final Comparison depthComparison;
    private final Condition depthTest;
    private final boolean writesDepth;
    private final boolean usesStencil;
    private final Condition stencilTest;
    private final int reference;
    private final int compareMask;
    private final int stencilWriteMask;
    private final StencilOp onStencilFail;
    private final StencilOp onDepthFail;
    private final StencilOp onPass;

    public DepthStencil(Registers registers) {
        DepthFormat format = registers.choice(DEPTHBUFFER_FORMAT, DEPTH_FORMAT, DepthFormat.DEPTH16);
        bytesPerPixel = format.bytesPerPixel();
        nearest = format == DepthFormat.DEPTH16 ? 0xFFFF : 0xFFFFFF;
        depthComparison =
                registers.isSet(DEPTH_COLOR_MASK, DEPTH_TEST_ENABLE) && registers.isSet(DEPTHBUFFER_READ, DEPTH_ACCESS)
                        ? registers.choice(DEPTH_COLOR_MASK, DEPTH_FUNCTION)
                        : Comparison.ALWAYS;
        depthTest = Condition.of(depthComparison);
        writesDepth =
                registers.isSet(DEPTH_COLOR_MASK, WRITE_DEPTH) && registers.isSet(DEPTHBUFFER_WRITE, DEPTH_ACCESS);

        boolean readsStencil = registers.isSet(DEPTHBUFFER_READ, STENCIL_ACCESS);
        boolean writesStencil = registers.isSet(DEPTHBUFFER_WRITE, STENCIL_ACCESS);
        usesStencil = format == DepthFormat.DEPTH24_STENCIL8
                && registers.isSet(STENCIL_TEST, STENCIL_ENABLE)
                && (readsStencil || writesStencil);
        stencilTest = readsStencil ? Condition.of(registers.choice(STENCIL_TEST, STENCIL_FUNCTION)) : Condition.ALWAYS;
        reference = registers.get(STENCIL_TEST, STENCIL_REFERENCE);
        compareMask = registers.get(STENCIL_TEST, STENCIL_COMPARE_MASK);
        stencilWriteMask = writesStencil ? registers.get(STENCIL_TEST, STENCIL_WRITE_MASK) : 0;
        onStencilFail = registers.choice(STENCIL_OP, ON_STENCIL_FAIL);
        onDepthFail = registers.choice(STENCIL_OP, ON_DEPTH_FAIL);
        onPass = registers.choice(STENCIL_OP, ON_PASS);
    }

    /** Whether the draw reads or writes the depth buffer at all. */
    public boolean isActive() {
        return usesStencil || writesDepth || !depthTest.equals(Condition.ALWAYS);
    }

    public int bytesPerPixel() {
        return bytesPerPixel;
    }

    /** Whether it stores each depth unseen, as a draw that stands in for a clear does. */
    boolean replacesDepth() {
        return writesDepth && depthComparison == Comparison.ALWAYS;
    }

    public void explain(Tally tally) {
        tally.explain(
                Loss.DEPTH,
                "(" + depthComparison + ")",
                "near is 1 by default: call Pica.clear(..) each frame, which stores 0, and give depthTest(..) GREATER");
        tally.explain(
                Loss.STENCIL,
                "(reference " + reference + ")",
                "check stencilTest(..) against the stencil value given to Pica.clear(..)");
    }

    /** Tests fragments in order and updates the buffer. Lists those that pass, and gives their number. The depths are used up. */
    public int apply(Window buffer, int[] pixels, float[] depths, int[] survivors, int n, PixelCounts counts) {
        scale(depths, n);
        if (usesStencil) {
            return applyBoth(buffer.bytes(), buffer.offset(), pixels, depths, survivors, n, counts);
        }
        int passed = bytesPerPixel == 4
                ? applyToWords(buffer.bytes(), buffer.offset(), pixels, depths, survivors, n)
                : applyDepth(buffer.bytes(), buffer.offset(), pixels, depths, survivors, n);
        counts.failedDepth += n - passed;
        return passed;
    }

    /** To the buffer's range, which leaves only a cast to the scalar loops. */
    private void scale(float[] depths, int n) {
        float greatest = nearest;
        for (int i = 0; i < n; i++) {
            depths[i] = Math.min(Math.max(depths[i] * greatest, 0), greatest);
        }
    }

    private int applyDepth(byte[] bytes, int offset, int[] pixels, float[] depths, int[] survivors, int n) {
        int passed = 0;
        for (int i = 0; i < n; i++) {
            int at = offset + pixels[i] * bytesPerPixel;
            if (depthTest.holds((int) depths[i], LittleEndian.get(bytes, at, bytesPerPixel))) {
                if (writesDepth) {
                    LittleEndian.put(bytes, at, bytesPerPixel, (int) depths[i]);
                }
                survivors[passed++] = i;
            }
        }
        return passed;
    }

    /** The usual format has a loop of its own, as the JIT would not make one. The stencil byte stays. */
    private int applyToWords(byte[] bytes, int offset, int[] pixels, float[] depths, int[] survivors, int n) {
        int first = depthTest.first();
        int count = depthTest.count();
        int writes = writesDepth ? -1 : 0;
        int passed = 0;
        for (int i = 0; i < n; i++) {
            int at = offset + 4 * pixels[i];
            int stored = LittleEndian.get32(bytes, at);
            int gain = (int) depths[i] - (stored & 0xFFFFFF);
            if (Condition.holds(gain, first, count)) {
                LittleEndian.put32(bytes, at, stored + (gain & writes));
                survivors[passed++] = i;
            }
        }
        return passed;
    }

    private int applyBoth(
            byte[] bytes, int offset, int[] pixels, float[] depths, int[] survivors, int n, PixelCounts counts) {
        int passed = 0;
        for (int i = 0; i < n; i++) {
            int at = offset + pixels[i] * 4;
            int stored = LittleEndian.get32(bytes, at);
            int stencil = stored >>> 24;
            int storedDepth = stored & nearest;
            int depth = (int) depths[i];
            StencilOp op;
            if (!stencilTest.holds(reference & compareMask, stencil & compareMask)) {
                op = onStencilFail;
                counts.failedStencil++;
            } else if (!depthTest.holds(depth, storedDepth)) {
                op = onDepthFail;
                counts.failedDepth++;
            } else {
                op = onPass;
                storedDepth = writesDepth ? depth : storedDepth;
                survivors[passed++] = i;
            }
            stencil ^= (stencil ^ update(op, stencil)) & stencilWriteMask;
            LittleEndian.put32(bytes, at, stencil << 24 | storedDepth);
        }
        return passed;
    }

    private int update(StencilOp op, int stencil) {
        return switch (op) {
            case KEEP -> stencil;
            case ZERO -> 0;
            case REPLACE -> reference;
            case INCREMENT -> Math.min(stencil + 1, 255);
            case DECREMENT -> Math.max(stencil - 1, 0);
            case INVERT -> ~stencil;
            case INCREMENT_WRAP -> stencil + 1;
            case DECREMENT_WRAP -> stencil - 1;
        };
    }
}
