package dev.scanout.samples;

import dev.scanout.model.Geometry;
import dev.scanout.model.Shapes;
import dev.scanout.model.Vector3;

/** The knot that several samples show. */
public final class Trefoil {
    private Trefoil() {}

    /** About 1.3 in radius. */
    public static Geometry of(int along, int around) {
        return Shapes.tube(along, around, 0.21f, u -> {
            double angle = 2 * Math.PI * u;
            double radius = 0.8 + 0.33 * StrictMath.cos(3 * angle);
            return new Vector3(
                    (float) (radius * StrictMath.sin(2 * angle)), (float) (radius * StrictMath.cos(2 * angle)), (float)
                            (0.34 * StrictMath.sin(3 * angle)));
        });
    }
}
