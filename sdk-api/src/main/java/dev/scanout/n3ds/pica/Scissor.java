package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSORTEST_DIM;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSORTEST_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSORTEST_POS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSOR_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSOR_X;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSOR_Y;

import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;
import lombok.Value;

/** A rectangle of the target that drawing stays inside or outside. Its y grows upward. */
@Value
@EqualsAndHashCode(callSuper = false)
public class Scissor extends PicaState {
    /** No scissor test. */
    public static final Scissor OFF = new Scissor(ScissorMode.OFF, 0, 0, 1, 1);

    /** Which pixels are kept. */
    ScissorMode mode;

    /** The left edge. */
    int x;

    /** The bottom edge. */
    int y;

    /** At least 1: the registers hold the last pixel, so no rectangle is empty. */
    int width;

    /** At least 1. */
    int height;

    private Scissor(ScissorMode mode, int x, int y, int width, int height) {
        this.mode = mode;
        this.x = Checks.range("scissor x", x, 0, 1023);
        this.y = Checks.range("scissor y", y, 0, 1023);
        this.width = Checks.range("scissor width", width, 1, 1024 - x);
        this.height = Checks.range("scissor height", height, 1, 1024 - y);
    }

    /** Draws only inside a rectangle. */
    public static Scissor inside(int x, int y, int width, int height) {
        return new Scissor(ScissorMode.KEEP_INSIDE, x, y, width, height);
    }

    /** Draws only outside a rectangle. */
    public static Scissor outside(int x, int y, int width, int height) {
        return new Scissor(ScissorMode.KEEP_OUTSIDE, x, y, width, height);
    }

    /** The test that these writes set. */
    public static Scissor fromRegisters(RegisterWrites writes) {
        ScissorMode mode = SCISSOR_MODE.decode(writes.get(SCISSORTEST_MODE));
        if (mode == ScissorMode.OFF) {
            return OFF;
        }
        int x = SCISSOR_X.get(writes.get(SCISSORTEST_POS));
        int y = SCISSOR_Y.get(writes.get(SCISSORTEST_POS));
        int last = writes.get(SCISSORTEST_DIM);
        return new Scissor(mode, x, y, SCISSOR_X.get(last) - x + 1, SCISSOR_Y.get(last) - y + 1);
    }

    /** The test that these commands set. */
    public static Scissor fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        out.run(
                SCISSORTEST_MODE,
                SCISSOR_MODE.of(mode),
                SCISSOR_X.of(x) | SCISSOR_Y.of(y),
                SCISSOR_X.of(x + width - 1) | SCISSOR_Y.of(y + height - 1));
    }
}
