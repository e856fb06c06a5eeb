package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_LARGE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_MODE;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_COLOR_ADDRESS;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_COLOR_DATA;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_RAM_DATA;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_X_HIGH;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_X_LOW;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_Y_HIGH;
import static dev.scanout.permedia2.RamdacRegisters.CURSOR_Y_LOW;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.cursor.CursorPlanes;
import dev.scanout.permedia2.internal.CursorLayout;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;

/** The hardware cursor's picture: up to 64x64 pixels, which the RAMDAC lays over the screen without touching memory. */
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

        int[] levels = ModeCodec.valuesFor(writes, CURSOR_COLOR_DATA);
        int[] bytes = ModeCodec.valuesFor(writes, CURSOR_RAM_DATA);
        checkArgument(
                levels.length == 9 && bytes.length == CursorLayout.PLANES.byteSize(),
                "the writes hold %s colour levels and %s bytes of the planes, but a cursor has 9 and 1024",
                levels.length,
                bytes.length);
        int mode = CURSOR_MODE.get(ModeCodec.indexed(writes, CURSOR_CONTROL));
        return new RamdacCursor(new CursorPlanes(CursorLayout.PLANES, mode, levels, Bytes.toArray(Ints.asList(bytes))));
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
        int last = CursorLayout.POSITION_MASK - CursorLayout.ORIGIN;
        int across = CursorLayout.ORIGIN + Checks.range("the cursor's x", x, -CursorLayout.ORIGIN, last);
        int down = CursorLayout.ORIGIN + Checks.range("the cursor's y", y, -CursorLayout.ORIGIN, last);
        return RegisterWrites.builder()
                .write(CURSOR_X_LOW, across & 0xFF)
                .write(CURSOR_X_HIGH, across >> 8)
                .write(CURSOR_Y_LOW, down & 0xFF)
                .write(CURSOR_Y_HIGH, down >> 8)
                .build();
    }

    private static RegisterWrites encode(CursorPlanes cursor) {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        ModeCodec.indexed(writes, CURSOR_CONTROL, CURSOR_LARGE.mask());
        writes.write(PALETTE_WRITE_ADDRESS, 0);
        for (byte bits : cursor.planes()) {
            writes.write(CURSOR_RAM_DATA, bits & 0xFF);
        }
        writes.write(CURSOR_COLOR_ADDRESS, 1);
        for (int level : cursor.levels()) {
            writes.write(CURSOR_COLOR_DATA, level);
        }
        ModeCodec.indexed(writes, CURSOR_CONTROL, CURSOR_LARGE.mask() | CURSOR_MODE.of(cursor.mode()));
        return writes.build();
    }
}
