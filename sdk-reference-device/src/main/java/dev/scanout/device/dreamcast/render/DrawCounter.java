package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.isp.Fates;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Triangle;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.dreamcast.ta.Draw;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds up what became of a render's primitives, draw by draw. A draw is a header; parameters that the program stored
 * itself make one draw together. A primitive is listed in many tiles, and is known in all by its first vertex.
 */
final class DrawCounter {
    private final Board board;
    private final Vram vram;
    private final RegisterFile registers;
    private final Primitives primitives;
    private final List<BinnedFrame> frames;
    private final Map<Draw, Account> accounts = new HashMap<>();
    private final BitSet covering = new BitSet();
    private final BitSet counted = new BitSet();
    private final Triangle triangle = new Triangle();
    private @Nullable Account storedByProgram;

    private static final class Account {
        final Tally tally;
        final Set<Loss> explained = EnumSet.noneOf(Loss.class);
        int listed;

        Account(Tally tally) {
            this.tally = tally;
        }
    }

    DrawCounter(Board board, Vram vram, RegisterFile registers, Primitives primitives, List<BinnedFrame> frames) {
        this.board = board;
        this.vram = vram;
        this.registers = registers;
        this.primitives = primitives;
        this.frames = frames;
    }

    void count(List<Region> regions, Fates fates) {
        for (BinnedFrame frame : frames) {
            frame.draws().stream().filter(draw -> !draw.ofVolumes()).forEach(this::open);
        }
        for (int tag = Primitives.BACKGROUND + 1; tag < primitives.size(); tag++) {
            if (fates.withinClip(tag) > 0) {
                covering.set(primitives.firstVertex(tag));
            }
        }
        for (Region region : regions) {
            region.lists().forEach((list, tags) -> {
                boolean ownTest = list == ListType.OPAQUE || (list == ListType.TRANSLUCENT && region.presorted());
                for (int tag = tags.first(); !list.isModifier() && tag < tags.end(); tag++) {
                    count(tag, ownTest, fates);
                }
            });
        }
        accounts.forEach((draw, account) -> {
            account.tally.addPrimitives(draw.primitives());
            account.tally.addLost(Loss.OFF_SCREEN, Math.max(0, draw.primitives() - account.listed));
        });
        if (storedByProgram != null) {
            storedByProgram.tally.addPrimitives(storedByProgram.listed);
        }
    }

    private void open(Draw draw) {
        Tally tally = board.draws().begin(draw.origin(), draw.ofSprites() ? "sprite" : "triangle");
        if (tally != null) {
            tally.explain(Loss.OFF_SCREEN, "", "x and y count pixels from the top left; check them and any UserClip");
            accounts.put(draw, new Account(tally));
        }
    }

    private void count(int tag, boolean ownTest, Fates fates) {
        int vertex = primitives.firstVertex(tag);
        Account account = accountOf(vertex);
        if (account == null) {
            return;
        }
        if (!counted.get(vertex)) {
            counted.set(vertex);
            account.listed++;
            if (!covering.get(vertex)) {
                lose(account, lossOf(tag, fates), 1, tag, ownTest);
            }
        }
        if (covering.get(vertex)) {
            lose(account, Loss.MASKED, fates.outsideClip(tag), tag, ownTest);
            lose(account, Loss.DEPTH, fates.failedDepth(tag), tag, ownTest);
            lose(account, Loss.ALPHA, fates.failedAlpha(tag), tag, ownTest);
            account.tally.addWritten(fates.written(tag));
        }
    }

    private @Nullable Account accountOf(int vertex) {
        for (BinnedFrame frame : frames) {
            Draw draw = frame.drawAt(vertex);
            if (draw != null) {
                return accounts.get(draw);
            }
        }
        if (storedByProgram == null) {
            Tally tally = board.draws().begin(board.origin(), "primitive");
            storedByProgram = tally == null ? null : new Account(tally);
        }
        return storedByProgram;
    }

    /** Why a primitive that some tile lists covers no pixel of the target. */
    private Loss lossOf(int tag, Fates fates) {
        triangle.place(vram, primitives, tag);
        if (!Double.isFinite(triangle.determinant)) {
            return Loss.CLIPPED;
        } else if (fates.wasCulled(tag) && triangle.determinant != 0) {
            return Loss.CULLED;
        }
        Fates.Clip clip = fates.clip();
        int sides = -1;
        for (int corner = 0; corner < (primitives.has(tag, Primitives.QUAD) ? 4 : 3); corner++) {
            int vertex = primitives.firstVertex(tag) + corner * primitives.vertexWords(tag);
            float x = vram.floatAt(vertex);
            float y = vram.floatAt(vertex + 1);
            sides &= (x <= clip.left() ? 1 : x >= clip.right() ? 2 : 0)
                    | (y <= clip.top() ? 4 : y >= clip.bottom() ? 8 : 0);
        }
        return sides != 0 && triangle.determinant != 0 ? Loss.OFF_SCREEN : Loss.EMPTY;
    }

    private void lose(Account account, Loss loss, int count, int tag, boolean ownTest) {
        if (count > 0) {
            account.tally.addLost(loss, count);
            if (account.explained.add(loss)) {
                explain(account.tally, loss, tag, ownTest);
            }
        }
    }

    private void explain(Tally tally, Loss loss, int tag, boolean ownTest) {
        triangle.place(vram, primitives, tag);
        switch (loss) {
            case CLIPPED ->
                tally.explain(loss, "as no numbers", "clip at the near plane, so that w is never 0 when you divide");
            case CULLED -> explainCulling(tally);
            case EMPTY ->
                tally.explain(loss, "", "x and y count pixels, not -1 to 1; check them, and that the corners differ");
            case DEPTH ->
                explainDepth(
                        tally, ownTest ? RenderWords.DEPTH_TEST.decode(primitives.isp(tag)) : Comparison.GREATER, tag);
            case ALPHA ->
                tally.explain(
                        loss,
                        "(below " + registers.get(PvrRegisters.PT_ALPHA_REF) + ")",
                        "raise the alpha of the vertices or the texture, or lower PowerVr.setPunchThroughAlpha");
            default -> {}
        }
    }

    private void explainCulling(Tally tally) {
        if (Math.abs(triangle.determinant) > Float.intBitsToFloat(registers.get(PvrRegisters.FPU_CULL_VAL))) {
            tally.explain(
                    Loss.CULLED,
                    triangle.determinant > 0 ? "as clockwise" : "as counterclockwise",
                    "reverse the winding, or choose another CullMode with Polygon.withCull");
        } else {
            tally.explain(
                    Loss.CULLED, "as too small", "x and y count pixels, not -1 to 1; check them and FPU_CULL_VAL");
        }
    }

    private void explainDepth(Tally tally, Comparison test, int tag) {
        float z = vram.floatAt(primitives.firstVertex(tag) + 2);
        float background = Float.intBitsToFloat(registers.get(PvrRegisters.ISP_BACKGND_D));
        tally.explain(
                Loss.DEPTH,
                "(z " + z + " " + test + " the background's " + background + ")",
                test == Comparison.GREATER || test == Comparison.GREATER_OR_EQUAL
                        ? "z is 1/w, so greater is nearer: give the vertices a z above the background's"
                        : "z is 1/w, so greater is nearer: use Polygon.withDepthTest(GREATER_OR_EQUAL)");
    }
}
