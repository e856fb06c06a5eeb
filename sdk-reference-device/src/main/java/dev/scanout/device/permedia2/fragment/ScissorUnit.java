package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.LIMITS_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.LIMIT_MAX;
import static dev.scanout.permedia2.RasterizerRegisters.LIMIT_MIN;
import static dev.scanout.permedia2.RasterizerRegisters.RASTERIZER_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_STIPPLE;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MAX_XY;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MIN_XY;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SCISSOR;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_BACKGROUND;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_INVERT;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_MIRROR_X;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_MIRROR_Y;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_X_OFFSET;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_Y_OFFSET;
import static dev.scanout.permedia2.RasterizerRegisters.USER_SCISSOR;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;
import static dev.scanout.permedia2.RasterizerRegisters.WINDOW_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.X;
import static dev.scanout.permedia2.RasterizerRegisters.X_LIMITS;
import static dev.scanout.permedia2.RasterizerRegisters.Y;
import static dev.scanout.permedia2.RasterizerRegisters.Y_LIMITS;

import dev.scanout.permedia2.CoreRegisters;
import lombok.Getter;

/** The rasterizer's limits, the two scissors and the area stipple. */
final class ScissorUnit {
    private static final int FAR = 1 << 16;

    private final CoreState state;
    private final int stipple;

    @Getter
    private final Box box;

    /** The right and bottom edges are outside. */
    record Box(int left, int top, int right, int bottom) {
        Box cut(int minX, int minY, int maxX, int maxY) {
            return new Box(Math.max(left, minX), Math.max(top, minY), Math.min(right, maxX), Math.min(bottom, maxY));
        }
    }

    ScissorUnit(CoreState state, int render) {
        this.state = state;
        Box inside = new Box(-FAR, -FAR, FAR, FAR);
        if (LIMITS_ENABLE.isSet(state.get(RASTERIZER_MODE))) {
            int across = state.get(X_LIMITS);
            int down = state.get(Y_LIMITS);
            inside = inside.cut(LIMIT_MIN.get(across), LIMIT_MIN.get(down), LIMIT_MAX.get(across), LIMIT_MAX.get(down));
        }
        if (USER_SCISSOR.isSet(state.get(SCISSOR_MODE))) {
            int min = state.get(SCISSOR_MIN_XY);
            int max = state.get(SCISSOR_MAX_XY);
            inside = inside.cut(X.get(min), Y.get(min), X.get(max), Y.get(max));
        }
        if (SCREEN_SCISSOR.isSet(state.get(SCISSOR_MODE))) {
            int origin = state.get(WINDOW_ORIGIN);
            int size = state.get(SCREEN_SIZE);
            inside = inside.cut(
                    -X.get(origin), -Y.get(origin), WIDTH.get(size) - X.get(origin), HEIGHT.get(size) - Y.get(origin));
        }
        box = inside;
        stipple = RENDER_STIPPLE.isSet(render) && STIPPLE_ENABLE.isSet(state.get(AREA_STIPPLE_MODE))
                ? state.get(AREA_STIPPLE_MODE)
                : 0;
    }

    /** Cuts a span, and returns whether any of it is left. */
    boolean cut(Span span) {
        int first = span.step > 0 ? box.left - span.x : span.x - (box.right - 1);
        int width = span.y >= box.top && span.y < box.bottom ? Math.max(0, box.right - box.left) : 0;
        span.end = Math.max(0, Math.min(span.end, first + width));
        span.start = Math.min(span.end, Math.max(0, first));
        return span.start < span.end;
    }

    boolean stipples() {
        return stipple != 0;
    }

    void stipple(Span span) {
        if (!stipples()) {
            return;
        }
        int row = ((span.y + STIPPLE_Y_OFFSET.get(stipple)) & 7) ^ (STIPPLE_MIRROR_Y.isSet(stipple) ? 7 : 0);
        int pattern = state.get(CoreRegisters.tag(AREA_STIPPLE_PATTERN) + row);
        int passing = STIPPLE_INVERT.isSet(stipple) ? ~pattern : pattern;
        int offset = STIPPLE_X_OFFSET.get(stipple);
        int mirror = STIPPLE_MIRROR_X.isSet(stipple) ? 7 : 0;
        byte failed = STIPPLE_BACKGROUND.isSet(stipple) ? Span.BACKGROUND : Span.DROPPED;
        for (int i = span.start; i < span.end; i++) {
            boolean passes = (passing >> (((span.xOf(i) + offset) & 7) ^ mirror) & 1) != 0;
            span.fates[i] = passes || span.fateOf(i) == Span.DROPPED ? span.fateOf(i) : failed;
        }
        span.isMasked = true;
    }
}
