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

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.permedia2.CoreRegisters;
import lombok.RequiredArgsConstructor;

/** The rasterizer's limits, the two scissors and the area stipple. */
@RequiredArgsConstructor
final class ScissorUnit {
    private static final int FAR = 1 << 16;

    private final CoreState state;
    private int left;
    private int top;
    private int right;
    private int bottom;
    private int stipple;

    void prepare(int render) {
        left = -FAR;
        top = -FAR;
        right = FAR;
        bottom = FAR;
        if (LIMITS_ENABLE.isSet(state.get(RASTERIZER_MODE))) {
            int across = state.get(X_LIMITS);
            int down = state.get(Y_LIMITS);
            cut(LIMIT_MIN.get(across), LIMIT_MIN.get(down), LIMIT_MAX.get(across), LIMIT_MAX.get(down));
        }
        if (USER_SCISSOR.isSet(state.get(SCISSOR_MODE))) {
            int min = state.get(SCISSOR_MIN_XY);
            int max = state.get(SCISSOR_MAX_XY);
            cut(X.get(min), Y.get(min), X.get(max), Y.get(max));
        }
        if (SCREEN_SCISSOR.isSet(state.get(SCISSOR_MODE))) {
            int origin = state.get(WINDOW_ORIGIN);
            int size = state.get(SCREEN_SIZE);
            cut(-X.get(origin), -Y.get(origin), WIDTH.get(size) - X.get(origin), HEIGHT.get(size) - Y.get(origin));
        }
        stipple = RENDER_STIPPLE.isSet(render) ? state.get(AREA_STIPPLE_MODE) : 0;
    }

    void apply(Span span) {
        int first = span.step > 0 ? left - span.x : span.x - (right - 1);
        int width = span.y >= top && span.y < bottom ? Math.max(0, right - left) : 0;
        span.end = Math.max(0, Math.min(span.end, first + width));
        span.start = Math.min(span.end, Math.max(0, first));
        if (STIPPLE_ENABLE.isSet(stipple)) {
            stipple(span);
        }
    }

    private void stipple(Span span) {
        int row = ((span.y + STIPPLE_Y_OFFSET.get(stipple)) & 7) ^ (STIPPLE_MIRROR_Y.isSet(stipple) ? 7 : 0);
        int pattern = state.get(CoreRegisters.tag(AREA_STIPPLE_PATTERN) + row);
        int passing = STIPPLE_INVERT.isSet(stipple) ? ~pattern : pattern;
        int offset = STIPPLE_X_OFFSET.get(stipple);
        int mirror = STIPPLE_MIRROR_X.isSet(stipple) ? 7 : 0;
        byte failed = STIPPLE_BACKGROUND.isSet(stipple) ? Span.BACKGROUND : Span.DROPPED;
        for (int i = span.start; i < span.end; i++) {
            if ((passing >> (((span.xOf(i) + offset) & 7) ^ mirror) & 1) == 0 && span.fates[i] != Span.DROPPED) {
                span.fates[i] = failed;
            }
        }
    }

    private void cut(int minX, int minY, int maxX, int maxY) {
        left = Math.max(left, minX);
        top = Math.max(top, minY);
        right = Math.min(right, maxX);
        bottom = Math.min(bottom, maxY);
    }
}
