package dev.scanout.device.n3ds.pica.raster;

import static dev.scanout.n3ds.pica.RasterizerRegisters.CLIP_PLANE_ENABLE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CULL_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.DEPTHMAP_OFFSET;
import static dev.scanout.n3ds.pica.RasterizerRegisters.DEPTHMAP_SCALE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FACECULLING_CONFIG;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FRAGOP_CLIP;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FRAGOP_CLIP_DATA;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSORTEST_DIM;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSORTEST_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSORTEST_POS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSOR_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSOR_X;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SCISSOR_Y;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_HEIGHT;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_WIDTH;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_X;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_XY;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_Y;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.ScissorMode;
import org.jspecify.annotations.Nullable;

/** The rasterizer's registers, decoded for a draw. */
public final class RasterState {
    /** Pixels from the first column and row to the last, inclusive, with y up. */
    record Box(int left, int bottom, int right, int top) {}

    final PixelGrid grid;
    final CullMode cullMode;
    final float halfWidth;
    final float halfHeight;
    final int cornerX;
    final int cornerY;
    final float depthScale;
    final float depthOffset;
    final float @Nullable [] userPlane;

    /** The pixels that may be drawn. */
    final Box bounds;

    /** Those among them that may not, when the scissor keeps its outside. */
    final @Nullable Box hole;

    public RasterState(Registers registers, PixelGrid grid) {
        this.grid = grid;
        cullMode = registers.choice(FACECULLING_CONFIG, CULL_MODE, CullMode.NONE);
        halfWidth = registers.float24(VIEWPORT_WIDTH, 0);
        halfHeight = registers.float24(VIEWPORT_HEIGHT, 0);
        cornerX = registers.get(VIEWPORT_XY, VIEWPORT_X);
        cornerY = registers.get(VIEWPORT_XY, VIEWPORT_Y);
        depthScale = registers.float24(DEPTHMAP_SCALE, 0);
        depthOffset = registers.float24(DEPTHMAP_OFFSET, 0);
        userPlane = registers.isSet(FRAGOP_CLIP, CLIP_PLANE_ENABLE) ? userPlane(registers) : null;

        ScissorMode mode = registers.choice(SCISSORTEST_MODE, SCISSOR_MODE, ScissorMode.OFF);
        Box scissor = new Box(
                registers.get(SCISSORTEST_POS, SCISSOR_X),
                registers.get(SCISSORTEST_POS, SCISSOR_Y),
                Math.min(registers.get(SCISSORTEST_DIM, SCISSOR_X), grid.width() - 1),
                Math.min(registers.get(SCISSORTEST_DIM, SCISSOR_Y), grid.height() - 1));
        bounds = mode == ScissorMode.KEEP_INSIDE ? scissor : new Box(0, 0, grid.width() - 1, grid.height() - 1);
        hole = mode == ScissorMode.KEEP_OUTSIDE && scissor.left <= scissor.right ? scissor : null;
    }

    /** The upright width over the height of the screen that the viewport fits, antialiased or not; 0 if none. */
    public float screenAspect() {
        int lines = (int) (2 * halfHeight);
        if (halfWidth != 120 && halfWidth != 240) {
            return 0;
        }
        return lines == 400 || lines == 800 ? 400 / 240f : lines == 320 || lines == 640 ? 320 / 240f : 0;
    }

    public void explain(Tally tally) {
        tally.explain(
                Loss.CULLED,
                cullMode == CullMode.CLOCKWISE ? "as clockwise" : "as counterclockwise",
                "reverse the winding, or change the CullMode given to cull(..)");
        tally.explain(
                Loss.CLIPPED,
                userPlane == null ? "" : "by the view volume or the clip plane",
                "check uniform(..)'s matrices: z must lie from -w to 0, as Matrix4's projections give it");
        tally.explain(Loss.OFF_SCREEN, "", "check viewport(..) and scissor(..), which are in the target's own axes");
    }

    private static float[] userPlane(Registers registers) {
        float[] plane = new float[4];
        for (int i = 0; i < 4; i++) {
            plane[i] = registers.float24(FRAGOP_CLIP_DATA, i);
        }
        return plane;
    }
}
