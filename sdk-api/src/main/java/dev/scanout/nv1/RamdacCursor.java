package dev.scanout.nv1;

import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_COLORS;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_MODE;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_PLANES;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_POSITION;

import dev.scanout.bus.Encoded;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.cursor.CursorPlanes;
import dev.scanout.nv1.internal.CursorLayout;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;

/** The hardware cursor's picture: up to 32x32 pixels, which the RAMDAC lays over the screen without touching memory. */
@EqualsAndHashCode
public final class RamdacCursor implements Encoded {
    private final RegisterWrites writes;

    private RamdacCursor(CursorPlanes cursor) {
        writes = encode(cursor);
    }

    /** A picture of up to three opaque colours, and of clear pixels with alpha 0. */
    public static RamdacCursor of(Image picture) {
        return of(picture, Bitmask.of("."));
    }

    /** A picture of up to two colours that inverts the screen where a mask, from the same corner, is set. */
    public static RamdacCursor of(Image picture, Bitmask inverted) {
        return new RamdacCursor(CursorPlanes.encode(CursorLayout.PLANES, picture, inverted));
    }

    /** The cursor that {@link #toRegisters()} gave. */
    public static RamdacCursor fromRegisters(RegisterWrites writes) {

        DacWrites inner = new DacWrites(writes);
        return new RamdacCursor(CursorLayout.read(inner::get));
    }

    /** The cursor that {@link #toBytes()} gave. */
    public static RamdacCursor fromBytes(byte[] bytes) {
        return fromRegisters(RegisterWrites.fromBytes(bytes));
    }

    /** The writes that load the planes and the colours, and then show the cursor where it was last put. */
    public RegisterWrites toRegisters() {
        return writes;
    }

    @Override
    public byte[] toBytes() {
        return writes.toBytes();
    }

    static RegisterWrites position(int x, int y) {
        Checks.range("the cursor's x", x, Short.MIN_VALUE, Short.MAX_VALUE);
        Checks.range("the cursor's y", y, Short.MIN_VALUE, Short.MAX_VALUE);
        return DacWrites.of(CURSOR_POSITION, x & 0xFF, x >> 8 & 0xFF, y & 0xFF, y >> 8 & 0xFF);
    }

    private static RegisterWrites encode(CursorPlanes cursor) {
        byte[] planes = cursor.planes();
        RegisterWrites.Builder writes = RegisterWrites.builder()
                .append(DacWrites.of(CURSOR_CONTROL, 0))
                .append(DacWrites.of(
                        CURSOR_PLANES,
                        IntStream.range(0, planes.length)
                                .map(i -> planes[i] & 0xFF)
                                .toArray()));
        for (int color = 0; color < 3; color++) {
            writes.append(DacWrites.from(
                    CURSOR_COLORS.address(CursorLayout.COLOR_STRIDE * color),
                    Arrays.copyOfRange(cursor.levels(), 3 * color, 3 * color + 3)));
        }
        return writes.append(DacWrites.of(CURSOR_CONTROL, CURSOR_MODE.of(cursor.mode())))
                .build();
    }
}
