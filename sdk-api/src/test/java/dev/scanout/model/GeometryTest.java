package dev.scanout.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Floats;
import dev.scanout.internal.mesh.Rows;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GeometryTest {
    @Test
    void shapesFaceOutAndEncloseTheirVolumes() {
        Map<Geometry, Double> volumes = Map.of(
                Shapes.cube(),
                8.0,
                Shapes.cube().transformed(Transform.IDENTITY.scaled(-1, 2, 1)),
                16.0,
                Shapes.sphere(64),
                4 * Math.PI / 3,
                Shapes.torus(0.5f, 64),
                Math.PI * Math.PI / 2,
                Shapes.lathe(64, 0, 0, 1, 0, 0, 3),
                Math.PI);
        volumes.forEach((shape, expected) -> {
            float[] positions = shape.positions();
            float[] normals = shape.normals();
            int[] triangles = shape.triangles();
            double volume = 0;
            for (int i = 0; i < triangles.length; i += 3) {
                Vector3 a = Vector3.of(positions, triangles[i]);
                Vector3 face = Vector3.of(positions, triangles[i + 1])
                        .minus(a)
                        .cross(Vector3.of(positions, triangles[i + 2]).minus(a));
                volume += a.dot(face) / 6;
                assertTrue(face.dot(Vector3.of(normals, triangles[i])) >= 0.95 * face.length(), shape::toString);
            }
            assertEquals(expected, volume, expected / 100, shape::toString);
        });
    }

    @Test
    void madeNormalsKeepSharpEdgesAndSmoothTheRest() {
        assertEquals(24, withoutNormals(Shapes.cube()).vertexCount());
        Geometry ball = withoutNormals(Shapes.sphere(16));
        for (int i = 0; i < ball.vertexCount(); i++) {
            Vector3 position = Vector3.of(ball.positions(), i);
            assertTrue(
                    Math.abs(position.y()) == 1 || position.dot(Vector3.of(ball.normals(), i)) > 0.98,
                    position::toString);
        }
    }

    @Test
    void piecesHoldEveryCornerInOrder() {
        Geometry ring = Shapes.torus(0.3f, 12);
        List<Geometry> pieces = ring.split(20);
        assertTrue(pieces.stream().allMatch(piece -> piece.vertexCount() <= 20));
        assertArrayEquals(
                corners(ring),
                Floats.concat(pieces.stream().map(GeometryTest::corners).toArray(float[][]::new)));
    }

    @Property(seed = "1")
    void anInverseUndoesItsTransform(@ForAll long seed) {
        Random random = new Random(seed);
        Transform transform = Transform.IDENTITY
                .translated(random.nextFloat(9), -3, random.nextFloat(9))
                .rotated(new Vector3(1, random.nextFloat(), -2), random.nextFloat(7))
                .scaled(random.nextFloat(0.2f, 3), -2, 1);
        assertArrayEquals(
                Transform.IDENTITY.toRows(),
                transform.inverse().times(transform).toRows(),
                1e-4f);
    }

    @Test
    void turnsAreRightHandedAndTheLastCallAppliesFirst() {
        Vector3 moved = Transform.IDENTITY
                .translated(0, 2, 0)
                .rotatedY((float) Math.PI / 2)
                .apply(new Vector3(0, 0, 1));
        assertEquals(0, moved.minus(new Vector3(1, 2, 0)).length(), 1e-6);
    }

    private static Geometry withoutNormals(Geometry shape) {
        return Geometry.builder(corners(shape)).build();
    }

    private static float[] corners(Geometry shape) {
        return Rows.pick(shape.positions(), 3, shape.triangles());
    }
}
