package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.permedia2.ColorRegisters.COLOR;
import static dev.scanout.permedia2.ColorRegisters.COLOR_DDA_MODE;
import static dev.scanout.permedia2.ColorRegisters.CONSTANT_COLOR;
import static dev.scanout.permedia2.ColorRegisters.SHADE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH;
import static dev.scanout.permedia2.DepthRegisters.FORCE_UPDATE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_FORMAT;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL;
import static dev.scanout.permedia2.DepthRegisters.UPDATE_FROM_REGISTERS;
import static dev.scanout.permedia2.DepthRegisters.WINDOW;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_LOGIC;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_LOGIC_OP;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_SOURCE;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_WRITE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_HARDWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_DELTA;
import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.AREA_STIPPLE_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.BIT_MASK_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.D_Y;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.MASK_PER_SCANLINE;
import static dev.scanout.permedia2.RasterizerRegisters.RASTERIZER_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BITMASK;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_HOST_DATA;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_STIPPLE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_X_RISING;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_Y_RISING;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.START_Y;
import static dev.scanout.permedia2.RasterizerRegisters.STIPPLE_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.internal.SlopeSetup;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.function.IntBinaryOperator;
import lombok.RequiredArgsConstructor;

/** Writes the 2D primitives. Rectangles are clipped here, as the manual does not promise that scissors cut block fills. */
@RequiredArgsConstructor
final class FlatEncoder {
    private static final RegisterWrites NO_MODES = RegisterWrites.builder().build();
    private static final int RECTANGLE = RENDER_PRIMITIVE.of(Primitive.RECTANGLE);
    private static final int RISING = RENDER_X_RISING.mask() | RENDER_Y_RISING.mask();
    private static final int ONE = 1 << 16;

    /** The longest sloped line that the 3Dlabs driver trusts the rasterizer with. */
    private static final int LONGEST_PIECE = 97;

    private final ListWriter out;

    void fill(Rect area, Paint paint) {
        Rect visible = visible(area, paint);
        if (!visible.isEmpty()) {
            begin(paint, 0);
            place(visible);
            int render = color(paint, true);
            out.write(RENDER, RECTANGLE | render | (RENDER_BLOCK_FILL.isSet(render) ? 0 : RISING));
        }
    }

    void bitmask(int x, int y, Bitmask mask, Paint paint) {
        Rect visible = visible(new Rect(x, y, mask.width(), mask.height()), paint);
        if (visible.isEmpty()) {
            return;
        }
        begin(paint, MASK_PER_SCANLINE.mask());
        place(visible);
        out.write(RENDER, RECTANGLE | RISING | RENDER_BITMASK.mask() | color(paint, true));
        Bitmask cut = Bitmask.generate(
                visible.width(), visible.height(), (i, j) -> mask.covers(visible.x() - x + i, visible.y() - y + j));
        for (int word : LittleEndian.toWords(cut.toBytes())) {
            out.write(BIT_MASK_PATTERN, word);
        }
    }

    void copy(Rect from, int x, int y, LogicOp op) {
        checkArgument(
                from.isEmpty() || from.intersect(out.target().bounds()).equals(from),
                "the source is %s, but must lie within the %s surface",
                from,
                out.target().shape());
        Rect visible = new Rect(x, y, from.width(), from.height()).intersect(out.clip());
        if (!visible.isEmpty()) {
            out.begin(NO_MODES, config(op) | CONFIG_READ_SOURCE.mask());
            out.write(FB_SOURCE_DELTA, Coordinates.pack(from.x() - x, from.y() - y));
            place(visible);
            // Walking away from the source reads each pixel before it is overwritten.
            out.write(RENDER, RECTANGLE | RENDER_X_RISING.of(x < from.x()) | RENDER_Y_RISING.of(y < from.y()));
        }
    }

    void image(Rect area, IntBinaryOperator pixelAt) {
        Rect visible = area.intersect(out.clip());
        if (visible.isEmpty()) {
            return;
        }
        out.begin(NO_MODES, config(LogicOp.COPY));
        out.set(COLOR_DDA_MODE, 0);
        place(visible);
        out.write(RENDER, RECTANGLE | RISING | RENDER_HOST_DATA.mask());
        for (int y = visible.y(); y < visible.bottom(); y++) {
            for (int x = visible.x(); x < visible.right(); x++) {
                out.write(COLOR, pixelAt.applyAsInt(x - area.x(), y - area.y()));
            }
        }
    }

    void point(int x, int y, Paint paint) {
        if (!visible(new Rect(x, y, 1, 1), paint).isEmpty()) {
            begin(paint, 0);
            int render = color(paint, false);
            out.write(START_X_DOM, x * ONE);
            out.write(START_Y, y * ONE);
            out.write(RENDER, RENDER_PRIMITIVE.of(Primitive.POINT) | render);
        }
    }

    /** In pieces, each as long as the rasterizer's rounded slope stays on the exact pixels. */
    void line(int x0, int y0, int x1, int y1, Paint paint) {
        paint.pixelIn(out.target().format());
        int length = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        LineAxis across = new LineAxis(x0, x1, length);
        LineAxis down = new LineAxis(y0, y1, length);
        int longest = across.step() % ONE == 0 && down.step() % ONE == 0 ? length : LONGEST_PIECE;
        int first = 0;
        while (first < length) {
            int end = first + 1;
            while (end < Math.min(length, first + longest) && across.isExact(first, end) && down.isExact(first, end)) {
                end++;
            }
            begin(paint, 0);
            int render = RENDER_PRIMITIVE.of(Primitive.LINE) | color(paint, false);
            out.write(START_X_DOM, across.start(first));
            out.write(D_X_DOM, across.step());
            out.write(START_Y, down.start(first));
            out.write(D_Y, down.step());
            out.write(COUNT, end - first);
            out.write(RENDER, render);
            first = end;
        }
    }

    void trapezoid(Trapezoid shape, Paint paint) {
        paint.pixelIn(out.target().format());
        int height = shape.bottom() - shape.top();
        if (height > 0) {
            begin(paint, 0);
            int render = RENDER_PRIMITIVE.of(Primitive.TRAPEZOID) | color(paint, false);
            side(START_X_DOM, D_X_DOM, shape.topLeft(), shape.bottomLeft(), height);
            side(START_X_SUB, D_X_SUB, shape.topRight(), shape.bottomRight(), height);
            out.write(START_Y, shape.top() * ONE);
            out.write(D_Y, ONE);
            out.write(COUNT, height);
            out.write(RENDER, render);
        }
    }

    /** Forces a depth, and a clear stencil bit, into the local buffer. That needs no address, unlike a block fill. */
    void clearDepth(int depth, int formatWord) {
        out.begin(
                RegisterWrites.builder()
                        .write(LB_WRITE_MODE, LB_WRITE_ENABLE.mask())
                        .write(WINDOW, FORCE_UPDATE.mask() | UPDATE_FROM_REGISTERS.mask())
                        .build(),
                0);
        out.set(LB_WRITE_FORMAT, formatWord);
        out.set(STENCIL, 0);
        out.set(DEPTH, depth);
        place(out.clip());
        out.write(RENDER, RECTANGLE | RISING);
    }

    private void side(Register start, Register step, float top, float bottom, int height) {
        double slope = ((double) bottom - top) / height;
        SlopeSetup.edge(out, start, step, top + slope / 2, slope);
    }

    /** A paint that does not fit is refused even where nothing of it would show. */
    private Rect visible(Rect area, Paint paint) {
        paint.pixelIn(out.target().format());
        return area.intersect(out.clip());
    }

    private void place(Rect area) {
        out.write(RECTANGLE_ORIGIN, Coordinates.pack(area.x(), area.y()));
        out.write(RECTANGLE_SIZE, WIDTH.of(area.width()) | HEIGHT.of(area.height()));
    }

    private void begin(Paint paint, int rasterizerMode) {
        PixelSize size = out.target().format().size();
        int mask = size.repeat(paint.writeMask());
        boolean masks = mask != size.repeat(-1);
        checkArgument(!masks || size != PixelSize.BITS_24, "a write mask cannot be repeated over 24-bit pixels");
        out.begin(
                RegisterWrites.builder()
                        .write(RASTERIZER_MODE, rasterizerMode)
                        .write(FB_HARDWARE_WRITE_MASK, masks ? mask : -1)
                        .build(),
                config(paint.logicOp()));
    }

    /** Loads the paint's pixel and pattern, and returns the bits of Render that use them. */
    private int color(Paint paint, boolean mayBlockFill) {
        FramebufferFormat format = out.target().format();
        int pixel = format.size().repeat(paint.pixelIn(format));
        Bitmask stipple = paint.stipple();
        if (mayBlockFill && stipple == null && paint.logicOp() == LogicOp.COPY && format != FramebufferFormat.RGB888) {
            out.write(FB_BLOCK_COLOR, pixel);
            return RENDER_BLOCK_FILL.mask();
        }
        if (stipple != null) {
            out.set(AREA_STIPPLE_MODE, STIPPLE_ENABLE.mask());
            int[] rows = LittleEndian.toWords(stipple.toBytes());
            for (int row = 0; row < rows.length; row++) {
                out.set(CoreRegisters.tag(AREA_STIPPLE_PATTERN) + row, rows[row]);
            }
        }
        out.set(COLOR_DDA_MODE, SHADE_ENABLE.mask());
        out.set(CONSTANT_COLOR, pixel);
        return RENDER_STIPPLE.of(stipple != null);
    }

    private static int config(LogicOp op) {
        int logic = op == LogicOp.COPY ? 0 : CONFIG_LOGIC.mask() | CONFIG_LOGIC_OP.of(op);
        return CONFIG_WRITE.mask() | CONFIG_READ_DESTINATION.of(op.readsDestination()) | logic;
    }

    /** One coordinate of a line, in 16.16 with the 14 bits of fraction that both slope registers keep. */
    private record LineAxis(int from, int to, int length) {
        int step() {
            return 4 * (int) Math.round((to - from) * (ONE / 4.0) / length);
        }

        /** Just under a half is added, so that the integer part is the nearest pixel, with ties going up or left. */
        int start(int index) {
            long scaled = (2L * (to - from) * index + length) * ONE - 1;
            return from * ONE + ((int) Math.floorDiv(scaled, 2L * length) & -2);
        }

        boolean isExact(int first, int index) {
            return (start(first) + step() * (index - first)) >> 16 == start(index) >> 16;
        }
    }
}
