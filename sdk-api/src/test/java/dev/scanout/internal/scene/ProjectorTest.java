package dev.scanout.internal.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.scanout.image.Color;
import dev.scanout.internal.mesh.Edges;
import dev.scanout.model.Geometry;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A camera among the triangles of a ring, so that every plane cuts some. */
class ProjectorTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int GUARD = 100;
    private static final float NEAR = 0.2f;
    private static final float FAR = 2;
    private static final Geometry RING = Shapes.torus(0.5f, 10);

    @Property(seed = "1", tries = 80)
    void noVertexIsBehindTheEyeOrPastTheGuardBand(@ForAll long seed) {
        Random random = new Random(seed);
        for (Vector3 corner : triangles(scene(random, true), GUARD)) {
            assertTrue(corner.z() >= NEAR && corner.z() <= FAR * 1.0001, corner::toString);
            assertTrue(corner.x() >= -GUARD && corner.x() <= WIDTH + GUARD, corner::toString);
            assertTrue(corner.y() >= -GUARD && corner.y() <= HEIGHT + GUARD, corner::toString);
        }
    }

    /** The ring is closed, so an edge without an exact twin is a crack, unless a plane made it or it cannot be seen. */
    @Property(seed = "2", tries = 80)
    void sharedEdgesAreCutAtTheSameFloats(@ForAll long seed) {
        List<Vector3> corners = triangles(scene(new Random(seed), true), GUARD);
        Multiset<Set<Vector3>> edges = HashMultiset.create();
        for (int i = 0; i < corners.size(); i++) {
            edges.add(new HashSet<>(List.of(corners.get(i), corners.get(Edges.next(i)))));
        }
        List<Predicate<Vector3>> borders = List.of(
                at -> at.z() <= NEAR * 1.0001,
                at -> at.z() >= FAR * 0.9999,
                at -> at.x() < 0,
                at -> at.x() > WIDTH,
                at -> at.y() < 0,
                at -> at.y() > HEIGHT);
        edges.forEachEntry((edge, count) -> assertTrue(
                count % 2 == 0
                        || edge.size() == 1
                        || borders.stream().anyMatch(border -> edge.stream().allMatch(border)),
                edge::toString));
    }

    @Property(seed = "3", tries = 30)
    void eachPixelIsCoveredByTheFrontsThatItsRayMeets(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = scene(random, false);
        List<Vector3> corners = triangles(scene, GUARD);
        Geometry placed = RING.transformed(scene.parts().get(0).place());
        for (int i = 0; i < 20; i++) {
            Vector3 pixel = new Vector3(random.nextFloat(WIDTH), random.nextFloat(HEIGHT), 1);
            Vector3 eye = scene.camera().eye();
            Vector3 ray = scene.camera().unproject(pixel, WIDTH, HEIGHT).minus(eye);
            assertArrayEquals(
                    Rays.hits(placed, eye, ray, true).stream()
                            .mapToDouble(Float::doubleValue)
                            .filter(depth -> depth > NEAR && depth < FAR)
                            .sorted()
                            .toArray(),
                    Rays.depthsAt(corners, pixel.x(), pixel.y()).stream()
                            .mapToDouble(Double::doubleValue)
                            .sorted()
                            .toArray(),
                    1e-3);
        }
    }

    @Test
    void stripsStayWholeWhereNothingIsClipped() {
        Scene scene = Scene.builder()
                .camera(Camera.at(0, 2, 6))
                .model(Model.of(RING).withParts(part -> part.withDoubleSided(true)))
                .build();
        List<int[]> strips = new ArrayList<>();
        new Projector(scene, WIDTH, HEIGHT, GUARD)
                .project(
                        scene.parts().get(0),
                        (vertices, indices, from, to) -> strips.add(Arrays.copyOfRange(indices, from, to)));
        assertArrayEquals(RING.strips().toArray(), strips.toArray());
    }

    @Test
    void aFaceIsLitByTheCosineToTheSun() {
        Scene scene = Scene.builder()
                .sun(Sun.from(0, 1, (float) Math.sqrt(3))
                        .withColor(Color.rgb(200, 100, 0))
                        .withAmbient(Color.rgb(20, 20, 20)))
                .model(Model.of(Shapes.plane(1)), Transform.IDENTITY.scaled(1, 7, 0.5f))
                .build();
        Set<Color> colors = new HashSet<>();
        new Projector(scene, WIDTH, HEIGHT, GUARD)
                .project(
                        scene.parts().get(0),
                        (vertices, indices, from, to) -> colors.add(new Color(vertices.color(indices[from]))));
        assertEquals(Set.of(Color.rgb(120, 70, 20)), colors);
    }

    @Property(seed = "4", tries = 25)
    void aPointIsInAShadowVolumeIfTheModelHidesTheSunFromIt(@ForAll long seed) {
        Random random = new Random(seed);
        Scene scene = scene(random, false);
        Scene.Placed ring = scene.parts().get(0);
        List<List<Vector3>> volumes = ShadowVolumes.of(scene, ring, 9, WIDTH, HEIGHT, GUARD);
        Geometry placed = RING.transformed(ring.place());
        for (int i = 0; i < 20; i++) {
            Vector3 pixel = new Vector3(random.nextFloat(WIDTH), random.nextFloat(HEIGHT), random.nextFloat(NEAR, FAR));
            Vector3 point = scene.camera().unproject(pixel, WIDTH, HEIGHT);
            Vector3 sun = scene.sun().direction();
            boolean hidden = Rays.hits(placed, point.plus(sun.times(9)), sun.times(-1), true).stream()
                    .anyMatch(distance -> distance > 0 && distance < 9 - 9 * 0.002);
            boolean inside = volumes.stream()
                    .anyMatch(volume -> Rays.depthsAt(volume, pixel.x(), pixel.y()).stream()
                                            .filter(depth -> depth < pixel.z())
                                            .count()
                                    % 2
                            == 1);
            assertEquals(hidden, inside, pixel::toString);
        }
    }

    private static Scene scene(Random random, boolean doubleSided) {
        Camera camera = Camera.at(0, 0, 1)
                .withEye(Rays.point(random, 1.5f))
                .withTarget(Rays.point(random, 1))
                .withNear(NEAR)
                .withFar(FAR);
        return Scene.builder()
                .camera(camera)
                .sun(Sun.DEFAULT.withDirection(Rays.point(random, 1)))
                .model(
                        Model.of(RING).withParts(part -> part.withDoubleSided(doubleSided)),
                        Transform.IDENTITY
                                .rotated(Rays.point(random, 1), 2)
                                .scaled(random.nextBoolean() ? 1 : -1, 1.3f, 1))
                .build();
    }

    private static List<Vector3> triangles(Scene scene, int guard) {
        List<Vector3> corners = new ArrayList<>();
        new Projector(scene, WIDTH, HEIGHT, guard).project(scene.parts().get(0), (vertices, indices, from, to) -> {
            for (int i = from; i + 2 < to; i++) {
                Arrays.stream(indices, i, i + 3)
                        .forEach(at -> corners.add(new Vector3(vertices.x(at), vertices.y(at), vertices.depth(at))));
            }
        });
        return corners;
    }
}
