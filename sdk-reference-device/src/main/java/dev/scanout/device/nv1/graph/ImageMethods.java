package dev.scanout.device.nv1.graph;

import static dev.scanout.nv1.GraphRegisters.BITMAP_COLOR;
import static dev.scanout.nv1.MethodRegisters.HEIGHT;
import static dev.scanout.nv1.MethodRegisters.WIDTH;

import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.register.Register;
import java.util.function.BiConsumer;
import java.util.function.IntToLongFunction;

/** Images and bitmaps from the processor. Rows are not padded, so a word may span two. */
final class ImageMethods implements MethodSet {
    // Bits 0 and 1 of what has been sent are a bitmap's colours.
    private static final int COLORS = 3;
    private static final int POINT = 1 << 2;
    private static final int SIZE_OUT = 1 << 3;
    private static final int SIZE_IN = 1 << 4;

    private final Engine engine;
    private final Sent sent = new Sent();
    private final DataCounter counter;
    private int left;
    private int top;
    private int sizeOut;
    private int sizeIn;

    ImageMethods(Engine engine) {
        this.engine = engine;
        this.counter = new DataCounter(engine);
    }

    @Override
    public void declare(BiConsumer<Register, Handler> on) {
        on.accept(MethodRegisters.IMAGE_POINT, (slot, value) -> setPoint(value));
        on.accept(MethodRegisters.IMAGE_SIZE_OUT, (slot, value) -> setSizeOut(value));
        on.accept(MethodRegisters.IMAGE_SIZE_IN, (slot, value) -> setSizeIn(value));
        on.accept(
                MethodRegisters.IMAGE_DATA,
                (slot, word) -> draw(32 / engine.format().imageBits(), i -> engine.pixel(word, i)));
        on.accept(MethodRegisters.BITMAP_COLORS, this::setBitmapColor);
        on.accept(MethodRegisters.BITMAP_POINT, (slot, value) -> setPoint(value));
        on.accept(MethodRegisters.BITMAP_SIZE_OUT, (slot, value) -> setSizeOut(value));
        on.accept(MethodRegisters.BITMAP_SIZE_IN, (slot, value) -> setSizeIn(value));
        on.accept(MethodRegisters.BITMAP_DATA, (slot, word) -> drawBits(engine.bits(word)));
    }

    @Override
    public void objectSelected(boolean reset) {
        sent.objectSelected(reset);
        if (reset) {
            counter.restart();
            for (int i = 0; i < BITMAP_COLOR.count(); i++) {
                engine.registers()
                        .set(
                                BITMAP_COLOR,
                                i,
                                GraphRegisters.STORED_RGB.get(engine.registers().get(BITMAP_COLOR, i)));
            }
        }
    }

    private void setPoint(int xy) {
        left = engine.x(xy);
        top = engine.y(xy);
        restart(POINT);
    }

    private void setSizeOut(int size) {
        sizeOut = size;
        restart(SIZE_OUT);
    }

    private void setSizeIn(int size) {
        sizeIn = size;
        restart(SIZE_IN);
    }

    private void restart(int part) {
        sent.add(part);
        counter.restart();
    }

    private void setBitmapColor(int slot, int value) {
        engine.registers().set(BITMAP_COLOR, slot, Source.toStored(engine.color(value)));
        sent.add(1 << slot);
    }

    private void drawBits(int bits) {
        sent.expect(engine, COLORS, "both colours");
        if (sent.has(SIZE_IN) && WIDTH.get(sizeIn) < 32) {
            engine.report(
                    Nv1Hazard.UNVERIFIED,
                    () -> "draws a bitmap under 32 pixels wide; pad it and crop with the size out");
        }
        long zero = Source.fromStored(engine.registers().get(BITMAP_COLOR, 0));
        long one = Source.fromStored(engine.registers().get(BITMAP_COLOR, 1));
        draw(32, i -> (bits >> i & 1) == 0 ? zero : one);
    }

    private void draw(int pixels, IntToLongFunction sourceAt) {
        int width = WIDTH.get(sizeIn);
        int shownWidth = Math.min(width, WIDTH.get(sizeOut));
        int shownHeight = Math.min(HEIGHT.get(sizeIn), HEIGHT.get(sizeOut));
        if (!sent.require(engine, POINT | SIZE_OUT | SIZE_IN, "its point and both sizes")
                || !engine.requireInRange(left, top)
                || !engine.requireInRange((long) left + shownWidth, (long) top + shownHeight)) {
            return;
        }
        long total = (long) width * HEIGHT.get(sizeIn);
        long first = counter.take(pixels, total);
        engine.draw(painter -> {
            if (first == 0) {
                engine.count(painter, "image", new Clipper.Box(left, top, left + shownWidth, top + shownHeight));
            }
            for (int i = 0; i < pixels && first + i < total; i++) {
                int column = (int) ((first + i) % width);
                int row = (int) ((first + i) / width);
                if (column < shownWidth && row < shownHeight) {
                    painter.point(left + column, top + row, sourceAt.applyAsLong(i));
                }
            }
        });
    }
}
