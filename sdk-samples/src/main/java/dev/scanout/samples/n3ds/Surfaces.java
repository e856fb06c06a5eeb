package dev.scanout.samples.n3ds;

import static java.lang.Math.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;

/** Smooth meshes from formulas, and a shader that hands them to fragment lighting. */
final class Surfaces {
    /** The hardware wants each normal as the quaternion that turns (0, 0, 1) into it. */
    static final ShaderProgram LIT = ShaderProgram.assemble("""
            .fvec projection[4], modelView[3]
            .fvec shape                 ; x: how far to swell along the normal; y: repeats of the texture
            .bool mirrors               ; whether texture unit 0 gets the reflected ray, for a cube map
            .constf k(1, -2, 0.001, 0)
            .in position
            .in normal
            .in texcoord
            .out outPosition position
            .out outQuaternion normalquat
            .out outView view
            .out outTexcoord texcoord0.xy
            .out - texcoord0w outTexcoord.z

            .proc main
                mul r1, shape.x, normal
                add r1.xyz, position, r1
                mov r1.w, k.x
                dp4 r0.x, modelView[0], r1
                dp4 r0.y, modelView[1], r1
                dp4 r0.z, modelView[2], r1
                mov r0.w, k.x
                dp4 outPosition.x, projection[0], r0
                dp4 outPosition.y, projection[1], r0
                dp4 outPosition.z, projection[2], r0
                dp4 outPosition.w, projection[3], r0
                mov outView, -r0

                dp3 r1.x, modelView[0], normal
                dp3 r1.y, modelView[1], normal
                dp3 r1.z, modelView[2], normal
                call normalize
                ifu mirrors
                    dp3 r2, r0, r1
                    mul r2, k.y, r2
                    mad outTexcoord, r1, r2, r0
                .else
                    mul outTexcoord, shape.y, texcoord
                .end

                mov r2.x, -r1.y         ; halfway from (0, 0, 1) to the normal
                mov r2.y, r1.x
                mov r2.z, k.w
                add r2.w, k.x, r1.z
                max r2.w, k.z, r2.w
                dp4 r3, r2, r2
                rsq r3, r3
                mul outQuaternion, r2, r3
                end
            .end

            .proc normalize
                dp3 r2, r1, r1
                rsq r2, r2
                mul r1, r1, r2
            .end
            """);

    private static final double NUDGE = 1e-3;

    /** A point for each u and v from 0 to 1. Seen from outside, v's direction is anticlockwise from u's. */
    interface Formula {
        Vector3d at(double u, double v);
    }

    private Surfaces() {}

    /** A grid of triangles whose vertices have a position, a normal, and u and v. */
    static Mesh of(int across, int up, Formula formula) {
        Mesh.Builder mesh = Mesh.builder(VertexFormat.floats(3, 3, 2));
        for (int row = 0; row <= up; row++) {
            for (int column = 0; column <= across; column++) {
                double u = (double) column / across;
                double v = (double) row / up;
                Vector3d point = formula.at(u, v);
                Vector3d normal = normal(formula, u, Math.max(NUDGE, Math.min(1 - NUDGE, v)));
                if (row < up && column < across) {
                    int corner = mesh.vertexCount();
                    int above = corner + across + 1;
                    mesh.indices(corner, corner + 1, above, above, corner + 1, above + 1);
                }
                mesh.vertex(point.x, point.y, point.z, normal.x, normal.y, normal.z, u, v);
            }
        }
        return mesh.build();
    }

    /** A profile turned about the y axis. */
    static Mesh lathe(int across, int up, DoubleUnaryOperator radius, DoubleUnaryOperator height) {
        return of(
                across,
                up,
                (u, v) -> new Vector3d(sin(2 * PI * u), 0, cos(2 * PI * u))
                        .mul(radius.applyAsDouble(v))
                        .add(0, height.applyAsDouble(v), 0));
    }

    static Mesh sphere(int around) {
        return lathe(around, around / 2, v -> sin(PI * v), v -> -cos(PI * v));
    }

    /** A tube tied in a trefoil, about 1.3 in radius. */
    static Mesh knot(int along, int around) {
        return of(along, around, (u, v) -> {
            Vector3d center = trefoil(u);
            Vector3d forward = trefoil(u + NUDGE).sub(center);
            Vector3d side = new Vector3d(forward).cross(0, 0, 1).normalize();
            Vector3d out = new Vector3d(side).cross(forward).normalize();
            return center.fma(0.21 * cos(2 * PI * v), side).fma(0.21 * sin(2 * PI * v), out);
        });
    }

    private static Vector3d trefoil(double u) {
        double radius = 0.8 + 0.33 * cos(6 * PI * u);
        return new Vector3d(radius * sin(4 * PI * u), radius * cos(4 * PI * u), 0.34 * sin(6 * PI * u));
    }

    private static Vector3d normal(Formula formula, double u, double v) {
        Vector3d alongU = formula.at(u + NUDGE, v).sub(formula.at(u - NUDGE, v));
        Vector3d alongV = formula.at(u, v + NUDGE).sub(formula.at(u, v - NUDGE));
        return alongU.cross(alongV).normalize();
    }
}
