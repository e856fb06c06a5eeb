package dev.scanout.device.n3ds.pica.vertex;

import dev.scanout.device.Origin;
import dev.scanout.device.n3ds.pica.fragment.DrawState;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/** Checks a draw for what a console runs without complaint, but shows as a picture that nobody meant. */
@RequiredArgsConstructor
final class PictureChecks {
    private static final float ASPECT_SLACK = 0.005f;

    private final Job job;

    /** The first of this list's draws whose projection has a screen's shape before it is turned. */
    private @Nullable Origin sideways;

    private boolean anyUpright;

    /** {@code last} is the shader whose outputs are mapped. */
    void check(DrawState state, OutputMap map, ShaderMemory last) {
        checkOutputs(state, map);
        float[] across = map.rowGiving(Vertices.X, last);
        float[] up = map.rowGiving(Vertices.Y, last);
        float aspect = state.raster().screenAspect();
        if (across == null || up == null || aspect == 0) {
            return;
        }
        // Turning and moving a model leave the lengths of a projection's rows as they were.
        float ratio = length(up) / length(across);
        anyUpright |= isNear(ratio, 1 / aspect) || (across[0] == 0 && up[1] == 0);
        if (sideways == null && isNear(ratio, aspect)) {
            sideways = job.origin();
        }
    }

    /** A model that is stretched can have any shape, so one upright draw clears its list. */
    void endList() {
        if (sideways != null && !anyUpright) {
            job.report(
                    PicaHazard.PROJECTION_NOT_TILTED,
                    sideways,
                    () -> "the projection is as wide as a screen, but the target lies on its side, so the picture is"
                            + " turned and stretched");
        }
        sideways = null;
        anyUpright = false;
    }

    /** A colour that nothing gives is white, which programs rely on; so is a view vector under distant lights. */
    private void checkOutputs(DrawState state, OutputMap map) {
        int needed = Vertices.POSITION_SLOTS | state.varyings() & ~(0xF << Vertices.COLOR);
        if (!state.hasNearLight()) {
            needed &= ~(7 << Vertices.VIEW);
        }
        for (int left = needed; left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            if (!map.maps(slot) && slot != Vertices.W) {
                job.report(
                        PicaHazard.OUTPUT_MISSING,
                        () -> "the draw reads " + outputName(slot) + ", which is not among the shader's outputs");
                return;
            }
        }
    }

    /** As a shader's source spells it. */
    private static String outputName(int slot) {
        for (int pair = 0; pair < 3; pair++) {
            if (slot == Vertices.texcoord(pair) || slot == Vertices.texcoord(pair) + 1) {
                return "texcoord" + pair;
            }
        }
        if (slot < Vertices.COLOR) {
            return slot < Vertices.QUATERNION ? "position" : "normalquat";
        }
        return slot == Vertices.TEXCOORD0_W ? "texcoord0w" : "view";
    }

    private static float length(float[] row) {
        return (float) Math.sqrt(row[0] * row[0] + row[1] * row[1] + row[2] * row[2]);
    }

    private static boolean isNear(float value, float wanted) {
        return Math.abs(value / wanted - 1) < ASPECT_SLACK;
    }
}
