package dev.scanout.device.permedia2.fragment;

import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.register.Register;

/** A run of fragments in one scanline, as it leaves the rasterizer. One object is used again and again. */
public final class Span {
    public static final byte DROPPED = 0;
    public static final byte DRAWN = 1;

    /** It failed a mask or a stipple that is set to draw Texel0 instead. */
    public static final byte BACKGROUND = 2;

    /** The chroma test took its texel, but spared it. */
    static final byte UNTEXTURED = 3;

    public static final int NO_HOST_DATA = -1;
    static final int LONGEST = 4096;

    /** Each fragment's fate, if it {@link #isMasked}. */
    public final byte[] fates = new byte[LONGEST];

    public boolean isMasked;

    /** Fragment i lies at {@code x + i * step}. */
    public int x;

    public int y;
    public int step;

    /** The fragments that the scissors have left, by index. */
    public int start;

    public int end;

    /** The register in which the host sent this run's only fragment its word. */
    public int hostTag = NO_HOST_DATA;

    /** Its scanline's number in the shape. */
    int scanline;

    /** How far fragment 0 lies from the dominant edge, in 65536ths of a pixel. */
    long fromEdge;

    /** Makes it the first fragments from where it is, all to be drawn. */
    public void take(int fragments) {
        start = 0;
        end = fragments;
        isMasked = false;
    }

    public void skip(int fragments) {
        x += fragments * step;
        fromEdge += (long) fragments << 16;
    }

    int xOf(int index) {
        return x + index * step;
    }

    byte fateOf(int index) {
        return isMasked ? fates[index] : DRAWN;
    }

    int left() {
        return xOf(step > 0 ? start : end - 1);
    }

    /** The last column, not the one after it. */
    int right() {
        return xOf(step > 0 ? end - 1 : start);
    }

    boolean carries(Register hostRegister) {
        return hostTag != NO_HOST_DATA && hostTag == CoreRegisters.tag(hostRegister);
    }
}
