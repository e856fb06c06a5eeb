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

import dev.scanout.device.internal.DrawLog;
import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.permedia2.fragment.FragmentPipeline;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.Primitive;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Counts what becomes of primitives. A draw is a run of them, of one kind and with the same modes. */
@RequiredArgsConstructor
final class DrawWatch {
    private final DrawLog log;
    private final CoreState state;
    private final CurrentCommand command;
    private final FragmentPipeline pipeline;
    private @Nullable Tally draw;
    private long modes;
    private boolean explained;

    /** The draw of the primitive in hand, if that is being counted. */
    @Getter
    private @Nullable Tally tally;

    /** What the primitive counts as until it has a fragment inside the scissors. */
    private @Nullable Loss lostAs;

    /** A primitive begins, and covers nothing so far. */
    void begin(String noun) {
        if (draw == null || modes != state.modes() || !draw.noun().equals(noun) || !log.isCounting()) {
            draw = log.begin(command.origin(), noun);
            modes = state.modes();
            explained = false;
        }
        tally = draw;
        lostAs = null;
        if (tally != null) {
            tally.addPrimitives(1);
            lose(Loss.EMPTY);
        }
    }

    /** The host's Render begins a primitive, unless it clears, copies or uploads. */
    void render(int render) {
        Primitive primitive = RENDER_PRIMITIVE.decode(render);
        int size = state.get(RECTANGLE_SIZE);
        int screen = state.get(SCREEN_SIZE);
        boolean writes = WRITE_ENABLE.isSet(state.get(FB_WRITE_MODE));
        boolean clears = primitive == Primitive.RECTANGLE
                && (render & (RENDER_BITMASK.mask() | RENDER_HOST_DATA.mask() | RENDER_TEXTURE.mask())) == 0
                && WIDTH.get(size) >= WIDTH.get(screen)
                && HEIGHT.get(size) >= HEIGHT.get(screen);
        if (clears || !writes || READ_SOURCE.isSet(state.get(FB_READ_MODE))) {
            tally = null;
            lostAs = null;
        } else {
            begin(switch (primitive) {
                case LINE -> "line";
                case TRAPEZOID -> "trapezoid";
                case POINT -> "point";
                case RECTANGLE -> "rectangle";
            });
        }
    }

    void culled(boolean clockwise) {
        if (tally != null) {
            lose(Loss.CULLED);
            tally.explain(Loss.CULLED, clockwise ? "as clockwise" : "as counterclockwise", "reverse the winding, or change Material.withCull");
        }
    }

    void outOfRange() {
        lose(Loss.OFF_SCREEN);
    }

    /** The primitive has a run of fragments. */
    void run(boolean visible) {
        if (lostAs == null || tally == null) {
            return;
        }
        lose(visible ? null : Loss.OFF_SCREEN);
        if (!explained) {
            explained = true;
            pipeline.explain(tally);
            tally.explain(Loss.OFF_SCREEN, "", "check that Vertex.at is given pixels of the surface, and DisplayList.Builder.scissor");
            tally.explain(Loss.ALPHA, "(the chroma test)", "check the texture's alpha, or turn Material.withCutout off");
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

    private void lose(@Nullable Loss loss) {
        if (tally != null && lostAs != null) {
            tally.addLost(lostAs, -1);
        }
        if (tally != null && loss != null) {
            tally.addLost(loss, 1);
        }
        lostAs = loss;
    }
}
