package dev.scanout.nv1;

import dev.scanout.internal.Checks;
import lombok.Value;
import lombok.With;

/** A point on the canvas. Lines and triangles take whole pixels; a patch takes sixteenths, and can be lit. */
@Value
public class Vertex {
    /** Pixels from the left, to the nearest sixteenth. */
    float x;

    /** Pixels from the top, to the nearest sixteenth. */
    float y;

    /** The light at this point of a lit patch, 0 to 255; 255 by default. */
    @With
    int beta;

    private Vertex(float x, float y, int beta) {
        this.x = x;
        this.y = y;
        this.beta = Checks.range("beta", beta, 0, 255);
    }

    /** A point, from -32768 to 32767 each way. */
    public static Vertex at(float x, float y) {
        return new Vertex(snap("x", x), snap("y", y), 255);
    }

    private static float snap(String name, float value) {
        Checks.range(name, Math.round((double) Checks.finite(name, value)), Short.MIN_VALUE, Short.MAX_VALUE);
        return Math.round(value * 16) / 16f;
    }

    boolean isWhole() {
        return x % 1 == 0 && y % 1 == 0;
    }

    /** Its XY word, in that many steps a pixel. */
    int xy(int steps) {
        return MethodRegisters.X.of((int) (x * steps)) | MethodRegisters.Y.of((int) (y * steps));
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
