package dev.scanout.nv1.internal;

import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_COLORS;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_MODE;
import static dev.scanout.nv1.DacIndexedRegisters.CURSOR_PLANES;

import dev.scanout.internal.cursor.CursorPlanes;
import dev.scanout.register.Register;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** How the DAC reads its cursor. XFree86 sends the X server's bitmaps unreversed, so the low bit is leftmost. */
public final class CursorLayout {
    public static final CursorPlanes.Layout PLANES =
            new CursorPlanes.Layout(32, false, List.of("....", ".abc", "cb.~", "..bc"));

    /** The indices from one colour's red to the next one's. */
    public static final int COLOR_STRIDE = 4;

    private CursorLayout() {}

    /** The cursor in the DAC's inner registers, given each element of each. */
    public static CursorPlanes read(ToIntBiFunction<Register, Integer> inner) {
        int[] levels = new int[9];
        Arrays.setAll(levels, i -> inner.applyAsInt(CURSOR_COLORS, i / 3 * COLOR_STRIDE + i % 3));
        byte[] planes = new byte[PLANES.byteSize()];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = (byte) inner.applyAsInt(CURSOR_PLANES, i);
        }
        return new CursorPlanes(PLANES, CURSOR_MODE.get(inner.applyAsInt(CURSOR_CONTROL, 0)), levels, planes);
    }
}
