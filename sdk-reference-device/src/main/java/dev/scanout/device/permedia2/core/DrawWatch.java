package dev.scanout.device.permedia2.core;

import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.READ_SOURCE;
import static dev.scanout.permedia2.FramebufferRegisters.WRITE_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BITMASK;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_HOST_DATA;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_PRIMITIVE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;

import dev.scanout.device.internal.CountedPrimitive;
import dev.scanout.device.internal.DrawLog;
import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.permedia2.fragment.CoreState;
import dev.scanout.device.permedia2.fragment.FragmentPipeline;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.Primitive;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Counts what becomes of primitives. A draw is a run of them, of one kind and with the same modes. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
public final class DrawWatch {
    private final DrawLog log;
    private final CoreState state;
    private final CurrentCommand command;
    private final FragmentPipeline pipeline;
    private @Nullable Tally draw;
    private long modes;
    private boolean explained;

    /** The primitive in hand, if it is being counted. */
    private @Nullable CountedPrimitive primitive;

    @Nullable
    Tally tally() {
        return primitive == null ? null : primitive.tally();
    }

    /** A primitive begins, and covers nothing so far. */
    void begin(String noun) {
        if (draw == null || modes != state.modes() || !draw.noun().equals(noun) || !log.isCounting()) {
            draw = log.begin(command.origin(), noun);
            modes = state.modes();
            explained = false;
        }
        primitive = draw == null ? null : new CountedPrimitive(draw, Loss.EMPTY);
    }

    /** The host's Render begins a primitive, unless it clears, copies or uploads. */
    void render(int render) {
        Primitive kind = RENDER_PRIMITIVE.decode(render);
        int size = state.get(RECTANGLE_SIZE);
        int screen = state.get(SCREEN_SIZE);
        boolean writes = WRITE_ENABLE.isSet(state.get(FB_WRITE_MODE));
        boolean clears = kind == Primitive.RECTANGLE
                && (render & (RENDER_BITMASK.mask() | RENDER_HOST_DATA.mask() | RENDER_TEXTURE.mask())) == 0
                && WIDTH.get(size) >= WIDTH.get(screen)
                && HEIGHT.get(size) >= HEIGHT.get(screen);
        if (clears || !writes || READ_SOURCE.isSet(state.get(FB_READ_MODE))) {
            primitive = null;
        } else {
            begin(
                    switch (kind) {
                        case LINE -> "line";
                        case TRAPEZOID -> "trapezoid";
                        case POINT -> "point";
                        case RECTANGLE -> "rectangle";
                    });
        }
    }

    void culled(boolean clockwise) {
        if (primitive != null) {
            primitive.lostAs(Loss.CULLED);
            explainCulling(primitive.tally(), clockwise);
        }
    }

    public static void explainCulling(Tally tally, boolean clockwise) {
        tally.explain(
                Loss.CULLED,
                clockwise ? "as clockwise" : "as counterclockwise",
                "reverse the winding, or change Material.withCull");
    }

    /** The primitive has a run of fragments, or lies too far off to have any. */
    void run(boolean visible) {
        if (primitive == null) {
            return;
        } else if (visible) {
            primitive.arrived();
        } else {
            primitive.lostAs(Loss.OFF_SCREEN);
        }
        if (!explained) {
            explained = true;
            Tally tally = primitive.tally();
            pipeline.explain(tally);
            tally.explain(
                    Loss.OFF_SCREEN, "", "give Vertex.at pixels of the surface, and check DisplayList.Builder.scissor");
            tally.explain(
                    Loss.ALPHA, "(the chroma test)", "check the texture's alpha, or turn Material.withCutout off");
            tally.explain(Loss.MASKED, "", "check the mask, Paint.withStipple and Paint.withWriteMask");
        }
    }

    /** What has been drawn makes a picture. */
    void endFrame() {
        if (log.isCounting()) {
            pipeline.backlog().finish();
        }
        log.endFrame();
        draw = null;
    }
}
