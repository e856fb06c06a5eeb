package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.RasterizerRegisters.FLOAT31;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_HEIGHT;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_WIDTH;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_X;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_XY;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_Y;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;
import lombok.Value;

/** The rectangle of the target that clip space fills. Its y grows upward. */
@Value
@EqualsAndHashCode(callSuper = false)
public class Viewport extends PicaState {
    /** The left edge, -512 to 511. */
    int x;

    /** The bottom edge, -512 to 511. */
    int y;

    /** 1 to 1024. */
    int width;

    /** 1 to 1024. */
    int height;

    private Viewport(int x, int y, int width, int height) {
        this.x = Checks.range("viewport x", x, -512, 511);
        this.y = Checks.range("viewport y", y, -512, 511);
        this.width = Checks.range("viewport width", width, 1, 1024);
        this.height = Checks.range("viewport height", height, 1, 1024);
    }

    /** A viewport by its lower left corner and its size. */
    public static Viewport of(int x, int y, int width, int height) {
        return new Viewport(x, y, width, height);
    }

    /** The viewport that these writes set. */
    public static Viewport fromRegisters(RegisterWrites writes) {
        int corner = writes.get(VIEWPORT_XY);
        return of(
                VIEWPORT_X.get(corner),
                VIEWPORT_Y.get(corner),
                side(writes.get(VIEWPORT_WIDTH)),
                side(writes.get(VIEWPORT_HEIGHT)));
    }

    /** The viewport that these commands set. */
    public static Viewport fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        out.run(VIEWPORT_WIDTH, half(width), inverseHalf(width), half(height), inverseHalf(height));
        // Like citro3d, this carries each sign through its half of the word.
        out.write(VIEWPORT_XY, y << VIEWPORT_Y.lowBit() | (x & 0xFFFF));
    }

    private static int half(int side) {
        return PicaFloats.toFloat24(side / 2f);
    }

    private static int inverseHalf(int side) {
        return FLOAT31.of(PicaFloats.toFloat31(2f / side));
    }

    private static int side(int half) {
        return Math.round(2 * PicaFloats.fromFloat24(half));
    }
}
