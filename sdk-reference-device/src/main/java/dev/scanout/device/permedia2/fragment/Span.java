package dev.scanout.device.permedia2.fragment;

import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.register.Register;

/** A run of fragments in one scanline, on its way through the units. One object is used again and again. */
public final class Span {
    public static final byte DROPPED = 0;
    public static final byte DRAWN = 1;

    /** It failed a mask or a stipple that is set to draw Texel0 instead. */
    public static final byte BACKGROUND = 2;

    public static final int NO_HOST_DATA = -1;

    static final int LONGEST = 4096;

    public final Interpolators interpolators = new Interpolators();
    public final byte[] fates = new byte[LONGEST];
    final int[] colors = new int[LONGEST];
    final int[] texels = new int[LONGEST];

    /** Fragment i lies at {@code x + i * step}. */
    public int x;

    public int y;
    public int step;

    /** The fragments that the scissors have left, by index. */
    public int start;

    public int end;

    /** The register in which the host sent this run's only fragment its word. */
    public int hostTag;

    int xOf(int index) {
        return x + index * step;
    }

    boolean carries(Register hostRegister) {
        return hostTag != NO_HOST_DATA && hostTag == CoreRegisters.tag(hostRegister);
    }
}
