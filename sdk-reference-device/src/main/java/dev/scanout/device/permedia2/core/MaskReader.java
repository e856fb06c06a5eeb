package dev.scanout.device.permedia2.core;

import static dev.scanout.permedia2.RasterizerRegisters.MASK_BACKGROUND;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_BY_X;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_INVERT;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_MIRROR;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_OFFSET;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_PER_SCANLINE;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_SWAP;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_REUSE_BITMASK;

import dev.scanout.device.permedia2.fragment.Span;

/** Deals out the bits of BitMaskPattern words, one to a fragment. */
final class MaskReader {
    private int mode;
    private boolean reuse;
    private boolean perScanline;
    private int bits;
    private int next = Integer.SIZE;
    private boolean atStart;

    /** Swaps a word's bytes by one of RasterizerMode's codes. */
    static int swapBytes(int word, int code) {
        int swapped = (code & 1) == 0 ? word : (word & 0x00FF00FF) << 8 | (word >>> 8 & 0x00FF00FF);
        return (code & 2) == 0 ? swapped : Integer.rotateLeft(swapped, 16);
    }

    void begin(int rasterizerMode, int render) {
        mode = rasterizerMode;
        reuse = RENDER_REUSE_BITMASK.isSet(render);
        perScanline = MASK_PER_SCANLINE.isSet(mode) || MASK_BY_X.isSet(mode) || RENDER_BLOCK_FILL.isSet(render);
        next = Integer.SIZE;
        atStart = true;
    }

    void beginScanline() {
        if (perScanline && reuse && !atStart) {
            next = MASK_OFFSET.get(mode);
        } else if (perScanline && !reuse) {
            next = Integer.SIZE;
            atStart = true;
        }
    }

    boolean isEmpty() {
        return next == Integer.SIZE;
    }

    void load(int word) {
        int swapped = swapBytes(word, MASK_SWAP.get(mode));
        int ordered = MASK_MIRROR.isSet(mode) ? Integer.reverse(swapped) : swapped;
        bits = MASK_INVERT.isSet(mode) ? ~ordered : ordered;
        next = atStart ? MASK_OFFSET.get(mode) : 0;
        atStart = false;
    }

    /** Cuts the span to the bits in hand, and marks the fragments that fail. */
    void apply(Span span) {
        boolean byX = MASK_BY_X.isSet(mode);
        int column = span.x & 31;
        int available = !byX ? Integer.SIZE - next : span.step > 0 ? Integer.SIZE - column : column + 1;
        span.end = Math.min(span.end, available);
        span.isMasked = true;
        byte failed = MASK_BACKGROUND.isSet(mode) ? Span.BACKGROUND : Span.DROPPED;
        for (int i = 0; i < span.end; i++) {
            int bit = byX ? column + i * span.step : next + i;
            span.fates[i] = (bits >>> bit & 1) != 0 ? Span.DRAWN : failed;
        }
        if (span.end == available) {
            next = reuse ? 0 : Integer.SIZE;
        } else if (!byX) {
            next += span.end;
        }
    }
}
