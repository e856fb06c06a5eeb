package dev.scanout.device.permedia2.fragment;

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
