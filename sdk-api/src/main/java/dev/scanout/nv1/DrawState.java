package dev.scanout.nv1;

import dev.scanout.image.Color;
import dev.scanout.register.Register;

/** What a list has set for the draws after it. The chip keeps this state between lists, so a list sets all that it uses. */
final class DrawState {
    private final MethodWriter out;
    private GraphicsObject options = GraphicsObject.of(ObjectClass.POINT);
    private boolean ropSet;
    private boolean betaSet;
    private boolean patternSet;

    DrawState(MethodWriter out) {
        this.out = out;
    }

    GraphicsObject options() {
        return options;
    }

    void setOptions(GraphicsObject changed) {
        options = changed;
    }

    /** The object for a draw, after sending the default of anything that its operation reads and the list has not set. */
    GraphicsObject object(ObjectClass type, ColorFormat format) {
        Operation operation = options.operation();
        if (!ropSet && operation != Operation.COPY && !operation.isBlend()) {
            setRop(Rop.SOURCE);
        }
        if (!betaSet && operation.usesBeta()) {
            setBeta(255);
        }
        if (!patternSet && operation.usesPattern()) {
            setPattern(PatternShape.SQUARE_8X8, 0, Paint.of(Color.BLACK), Paint.of(Color.BLACK));
        }
        return options.withType(type).withFormat(format).withAlpha(type != ObjectClass.BLIT);
    }

    void setRop(Rop rop) {
        out.command(GraphicsObject.of(ObjectClass.ROP), () -> out.send(MethodRegisters.SET_ROP, rop.code()));
        ropSet = true;
    }

    void setBeta(int beta) {
        int word = GraphRegisters.BETA_FACTOR.of(beta);
        out.command(GraphicsObject.of(ObjectClass.BETA), () -> out.send(MethodRegisters.SET_BETA, word));
        betaSet = true;
    }

    void setPattern(PatternShape shape, long bits, Paint zero, Paint one) {
        out.command(colorSetter(ObjectClass.PATTERN, zero), () -> {
            out.send(MethodRegisters.SET_PATTERN_SHAPE, GraphRegisters.SHAPE.of(shape));
            out.send(MethodRegisters.SET_PATTERN_COLOR, zero.word(), one.word());
            out.send(MethodRegisters.SET_PATTERN_BITS, (int) bits, (int) (bits >>> 32));
        });
        patternSet = true;
    }

    void setColor(ObjectClass type, Register method, Paint paint) {
        out.command(colorSetter(type, paint), () -> out.send(method, paint.word()));
    }

    private static GraphicsObject colorSetter(ObjectClass type, Paint paint) {
        return GraphicsObject.of(type).withFormat(paint.format()).withAlpha(true);
    }
}
