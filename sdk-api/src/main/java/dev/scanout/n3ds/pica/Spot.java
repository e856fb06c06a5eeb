package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_X;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_Y;
import static dev.scanout.n3ds.pica.LightingRegisters.SPOT_Z;

/**
 * What narrows a light to a beam.
 *
 * @param x of the unit vector along the beam, in eye space, in 2048ths
 * @param y likewise
 * @param z likewise
 * @param table brightness by angle from the beam's axis; every spotlight's must have the same input, sign and scale
 */
public record Spot(double x, double y, double z, LightingTable table) {
    private static final int ONE = 2048;

    /** Cuts the direction to what its registers hold, which is its opposite. */
    public Spot {
        x = 0 - PicaChecks.fixed("the spot's -x", -x, SPOT_X, ONE);
        y = 0 - PicaChecks.fixed("the spot's -y", -y, SPOT_Y, ONE);
        z = 0 - PicaChecks.fixed("the spot's -z", -z, SPOT_Z, ONE);
    }

    /** A beam along a direction of any length. */
    public static Spot along(double x, double y, double z, LightingTable table) {
        double length = Math.sqrt(x * x + y * y + z * z);
        checkArgument(length > 0, "the spot's direction is (%s, %s, %s), but must have a length", x, y, z);
        return new Spot(x / length, y / length, z / length, table);
    }

    static Spot decode(int xy, int z, LightingTable table) {
        return new Spot(
                (double) -SPOT_X.get(xy) / ONE, (double) -SPOT_Y.get(xy) / ONE, (double) -SPOT_Z.get(z) / ONE, table);
    }

    int[] words() {
        return new int[] {SPOT_X.of((int) (-x * ONE)) | SPOT_Y.of((int) (-y * ONE)), SPOT_Z.of((int) (-z * ONE))};
    }
}
