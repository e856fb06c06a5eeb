package dev.scanout.permedia2.internal;

import dev.scanout.internal.cursor.CursorPlanes;
import java.util.List;

/** How the RAMDAC reads its cursor. */
public final class CursorLayout {
    public static final CursorPlanes.Layout PLANES =
            new CursorPlanes.Layout(64, true, List.of("....", ".abc", "ab.~", "..ab"));

    /** What the position registers hold for a corner at 0, by X.org. Linux adds 63. */
    public static final int ORIGIN = 64;

    /** The bits of a position. */
    public static final int POSITION_MASK = 0x7FF;

    private CursorLayout() {}
}
