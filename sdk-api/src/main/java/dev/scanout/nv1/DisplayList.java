package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.internal.Checks;
import dev.scanout.internal.decode.Listings;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.nv1.internal.MethodDecoder;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lombok.EqualsAndHashCode;

/**
 * Methods for the FIFO, as writes of an address and a value to channel 0. The low three bytes of each handle are its
 * object's context word, so the bytes say which objects they need.
 */
@EqualsAndHashCode
public final class DisplayList implements Encoded {
    private final RegisterWrites methods;

    @EqualsAndHashCode.Exclude
    private final Map<Integer, GraphicsObject> objects = new LinkedHashMap<>();

    private DisplayList(RegisterWrites methods) {
        this.methods = methods;
        for (int i = 0; i < methods.size(); i++) {
            checkArgument(AddressMap.isUser(methods.address(i)), "write %s of the list is not to the FIFO", i);
            if (methods.address(i) == AddressMap.USER) {
                objects.put(methods.value(i), GraphicsObject.fromContext(methods.value(i)));
            }
        }
    }

    /** Starts an empty list, which copies to buffer 0 with no clip, key or mask. */
    public static Builder builder() {
        return new Builder();
    }

    /** The list of {@link #toRegisters()}. */
    public static DisplayList fromRegisters(RegisterWrites writes) {
        return new DisplayList(writes);
    }

    /** The list of {@link #toBytes()}. */
    public static DisplayList fromBytes(byte[] bytes) {
        return new DisplayList(RegisterWrites.fromBytes(bytes));
    }

    /** The objects that must be in RAMHT before it is sent, by handle. */
    public Map<Integer, GraphicsObject> objects() {
        return Collections.unmodifiableMap(objects);
    }

    /** The methods. The FIFO holds only 31, so wait for room as they are sent. */
    public RegisterWrites toRegisters() {
        return methods;
    }

    @Override
    public byte[] toBytes() {
        return methods.toBytes();
    }

    @Override
    public String toString() {
        return Listings.summary(new MethodDecoder(), toBytes());
    }

    /** Collects draws, and the state that they are drawn with. State holds until it is changed. */
    public static final class Builder {
        private static final int LARGEST_CANVAS = 4095;

        private final MethodWriter out = new MethodWriter();
        private final DrawState state = new DrawState(out);

        private Builder() {}

        /** Chooses the buffers to draw to. Under the driver, buffer 0 is the back buffer and buffer 1 the front. */
        public Builder target(Target target) {
            checkArgument(target != Target.NONE, "a list cannot draw to no buffer");
            return options(state.options().withTarget(target));
        }

        /** Chooses how pixels are combined. Unless set, the ROP is the source, beta is 255 and the pattern is black. */
        public Builder operation(Operation operation) {
            return options(state.options().withOperation(operation));
        }

        /** Sets the ROP code, and the operation that reads it as Windows does. */
        public Builder rop(Rop rop) {
            state.setRop(rop);
            return operation(Operation.ROP_DSP);
        }

        /** Sets beta, 0 to 255, and the operation that blends over the destination by alpha times beta. */
        public Builder blend(int beta) {
            state.setBeta(beta);
            return operation(Operation.BLEND_BETA);
        }

        /** Sets the pattern: 64 bits from bit 0, each choosing one of two paints of the same format. */
        public Builder pattern(PatternShape shape, long bits, Paint zero, Paint one) {
            state.setPattern(shape, bits, zero, sameFormat(zero, one));
            return this;
        }

        /** Drops each pixel whose result, not whose source, is the key. Blends ignore it. */
        public Builder chromaKey(Paint key) {
            state.setColor(ObjectClass.CHROMA, MethodRegisters.SET_CHROMA, key);
            return options(state.options().withChromaKeyed(true));
        }

        /** Stops using the chroma key. */
        public Builder noChromaKey() {
            return options(state.options().withChromaKeyed(false));
        }

        /** Writes only the bits that are set in the mask. Blends ignore it. */
        public Builder planeMask(Paint mask) {
            state.setColor(ObjectClass.PLANE, MethodRegisters.SET_PLANE, mask);
            return options(state.options().withPlaneMasked(true));
        }

        /** Stops using the plane mask. */
        public Builder noPlaneMask() {
            return options(state.options().withPlaneMasked(false));
        }

        /** Draws only within a rectangle. */
        public Builder clip(Rect area) {
            out.command(GraphicsObject.of(ObjectClass.CLIP), () -> {
                out.send(MethodRegisters.CLIP_POINT, xy(area.x(), area.y()));
                out.send(MethodRegisters.CLIP_SIZE, size(area));
            });
            return options(state.options().withClipped(true));
        }

        /** Stops using the clip. */
        public Builder noClip() {
            return options(state.options().withClipped(false));
        }

        /** Fills the whole canvas with a colour. */
        public Builder clear(Color color) {
            return clear(Paint.of(color));
        }

        /** Fills the whole canvas. Like any draw, it is subject to the state. */
        public Builder clear(Paint paint) {
            return fill(new Rect(0, 0, LARGEST_CANVAS, LARGEST_CANVAS), paint);
        }

        /** Fills a rectangle. */
        public Builder fill(Rect area, Color color) {
            return fill(area, Paint.of(color));
        }

        /** Fills a rectangle with a paint. */
        public Builder fill(Rect area, Paint paint) {
            return draw(ObjectClass.RECTANGLE, paint.format(), () -> {
                out.send(MethodRegisters.RECTANGLE_COLOR, paint.word());
                out.send(MethodRegisters.RECTANGLE_POINT, xy(area.x(), area.y()));
                out.send(MethodRegisters.RECTANGLE_SIZE, size(area));
            });
        }

        /** Draws one pixel. */
        public Builder point(int x, int y, Paint paint) {
            return draw(ObjectClass.POINT, paint.format(), () -> {
                out.send(MethodRegisters.POINT_COLOR, paint.word());
                out.send(MethodRegisters.POINT_XY, xy(x, y));
            });
        }

        /** Draws a line with both its ends. */
        public Builder line(Vertex from, Vertex to, Paint paint) {
            return chain(ObjectClass.LINE, MethodRegisters.LINE_XY, 2, MethodRegisters.POLYLINE_XY, paint, from, to);
        }

        /** Draws joined lines, each without its last pixel, so that no joint is drawn twice. */
        public Builder polyline(Paint paint, Vertex... points) {
            return chain(ObjectClass.LIN, MethodRegisters.LINE_XY, 2, MethodRegisters.POLYLINE_XY, paint, points);
        }

        /** Draws a solid triangle, with its left and flat top edges. */
        public Builder triangle(Vertex a, Vertex b, Vertex c, Paint paint) {
            return strip(paint, a, b, c);
        }

        /** Draws a triangle for every three points in a row. */
        public Builder strip(Paint paint, Vertex... points) {
            return chain(ObjectClass.TRIANGLE, MethodRegisters.TRIANGLE_XY, 3, MethodRegisters.STRIP_XY, paint, points);
        }

        /** Copies a rectangle of buffer 0, the back buffer under the driver, to x, y. Overlap is safe. */
        public Builder copy(Rect from, int x, int y) {
            return draw(ObjectClass.BLIT, ColorFormat.A1R5G5B5, () -> {
                size(from);
                out.send(MethodRegisters.BLIT_FROM, xy(from.x(), from.y()));
                out.send(MethodRegisters.BLIT_TO, xy(x, y));
                out.send(MethodRegisters.BLIT_SIZE, size(x, y, from.width(), from.height()));
            });
        }

        /** Draws an image, whose pixels go through the FIFO. */
        public Builder image(int x, int y, Nv1Texture image) {
            return draw(ObjectClass.IMAGE, image.format(), () -> {
                int size = size(x, y, image.width(), image.height());
                out.send(MethodRegisters.IMAGE_POINT, xy(x, y));
                out.send(MethodRegisters.IMAGE_SIZE_OUT, size);
                out.send(MethodRegisters.IMAGE_SIZE_IN, size);
                out.sendData(MethodRegisters.IMAGE_DATA, image.toBytes());
            });
        }

        /** Draws a mask's set pixels, and leaves the others. */
        public Builder bitmask(int x, int y, Bitmask mask, Paint paint) {
            return bitmask(x, y, mask, paint, paint.clear());
        }

        /** Draws a mask in two paints of the same format. */
        public Builder bitmask(int x, int y, Bitmask mask, Paint set, Paint unset) {
            return draw(ObjectClass.BITMAP, sameFormat(unset, set).format(), () -> {
                out.send(MethodRegisters.BITMAP_COLORS, unset.word(), set.word());
                out.send(MethodRegisters.BITMAP_POINT, xy(x, y));
                out.send(MethodRegisters.BITMAP_SIZE_OUT, size(x, y, mask.width(), mask.height()));
                out.send(MethodRegisters.BITMAP_SIZE_IN, size(x, y, (mask.width() + 31) & -32, mask.height()));
                out.sendData(MethodRegisters.BITMAP_DATA, mask.toBytes());
            });
        }

        /** Draws a textured patch. {@link Operation#BLEND_PATTERN} shades a lit one toward the pattern's colour. */
        public Builder patch(Patch patch) {
            Operation operation = state.options().operation();
            checkState(
                    !patch.lit() || operation.usesBeta(),
                    "a lit patch needs an operation that uses beta, such as BLEND_PATTERN, not %s",
                    operation);
            return draw(patch.objectClass(), patch.texture().format(), () -> patch.encode(out));
        }

        /** Sends values to the first slots of any method of any object. Only the driver's buffers are adjusted. */
        public Builder write(GraphicsObject object, Register method, int... values) {
            out.command(object, () -> out.send(method, values));
            return this;
        }

        /** The list so far. */
        public DisplayList build() {
            return new DisplayList(out.toWrites());
        }

        private Builder options(GraphicsObject options) {
            state.setOptions(options);
            return this;
        }

        private Builder draw(ObjectClass type, ColorFormat format, Runnable methods) {
            out.command(state.object(type, format), methods);
            return this;
        }

        /** A whole first shape, then one point for each that follows. Lines and triangles share their colour's offset. */
        private Builder chain(
                ObjectClass type, Register first, int corners, Register next, Paint paint, Vertex... points) {
            Checks.range("the number of points", points.length, corners, Integer.MAX_VALUE);
            return draw(type, paint.format(), () -> {
                out.send(MethodRegisters.LINE_COLOR, paint.word());
                int[] shape = new int[corners];
                for (int i = 0; i < corners; i++) {
                    shape[i] = xy(points[i]);
                }
                out.send(first, shape);
                for (int i = corners; i < points.length; i++) {
                    out.send(next, xy(points[i]));
                }
            });
        }

        private static Paint sameFormat(Paint first, Paint second) {
            checkArgument(
                    first.format() == second.format(),
                    "the two paints are %s and %s, but must have one format",
                    first.format(),
                    second.format());
            return second;
        }

        private static int xy(Vertex point) {
            checkArgument(point.isWhole(), "%s is between pixels, which only a patch's points may be", point);
            return point.xy(1);
        }

        private static int xy(int x, int y) {
            return MethodRegisters.X.of(x) | MethodRegisters.Y.of(y);
        }

        private static int size(Rect area) {
            return size(area.x(), area.y(), area.width(), area.height());
        }

        /** A far edge beyond 16 signed bits stops the engine. */
        private static int size(int x, int y, int width, int height) {
            Checks.range("the right edge", (long) x + width, Short.MIN_VALUE, Short.MAX_VALUE);
            Checks.range("the bottom edge", (long) y + height, Short.MIN_VALUE, Short.MAX_VALUE);
            return MethodRegisters.WIDTH.of(width) | MethodRegisters.HEIGHT.of(height);
        }
    }
}
