package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.EARLYDEPTH_TEST2;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_FLUSH;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_INVALIDATE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.LOGIC_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.LOGIC_OP;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLIP_PLANE_ENABLE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CULL_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.EARLYDEPTH_CLEAR;
import static dev.scanout.n3ds.pica.RasterizerRegisters.EARLYDEPTH_TEST1;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FACECULLING_CONFIG;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FRAGOP_CLIP;
import static dev.scanout.n3ds.pica.VertexRegisters.CONFIGURING;
import static dev.scanout.n3ds.pica.VertexRegisters.START_DRAW_FUNC0;

import dev.scanout.n3ds.internal.PicaFloats;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes the settings that are too small to have a value of their own. */
final class Settings {
    private Settings() {}

    /** What a list that depends on no other starts with. */
    static void start(Commands out) {
        out.write(START_DRAW_FUNC0, CONFIGURING.of(true));
        out.write(EARLYDEPTH_TEST1, 0);
        out.write(EARLYDEPTH_TEST2, 0);
    }

    static void cull(Commands out, CullMode mode) {
        out.write(FACECULLING_CONFIG, CULL_MODE.of(mode));
    }

    static void clipPlane(Commands out, double... plane) {
        IntStream words = Arrays.stream(plane)
                .mapToInt(value -> PicaFloats.toFloat24(PicaChecks.float24("a component of the clip plane", value)));
        out.run(
                FRAGOP_CLIP,
                IntStream.concat(IntStream.of(CLIP_PLANE_ENABLE.of(true)), words)
                        .toArray());
    }

    static void noClipPlane(Commands out) {
        out.write(FRAGOP_CLIP, 0);
    }

    static void logicOp(Commands out, LogicOp op) {
        out.write(LOGIC_OP, LOGIC_FUNCTION.of(op));
        out.write(COLOR_OPERATION, Blend.operation(false));
    }

    /** Stores the pixels that the framebuffer cache holds. */
    static void flush(Commands out) {
        out.write(FRAMEBUFFER_FLUSH, 1);
        out.write(FRAMEBUFFER_INVALIDATE, 1);
        out.write(EARLYDEPTH_CLEAR, 1);
    }
}
