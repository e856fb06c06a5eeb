package dev.scanout.samples.dreamcast;

import dev.scanout.dreamcast.PolygonList;
import dev.scanout.dreamcast.Sprite;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.image.Color;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;

/** Transform and lighting, which the PowerVR2 leaves to the processor. */
final class Viewpoint {
    /** The direction of the sun. */
    static final Vector3fc SUN = new Vector3f(-0.62f, 0.76f, 0.12f).normalize();

    private static final Color SHADE = Color.rgb(0x625C88);
    private static final float FIELD_OF_VIEW = 0.85f;
    private static final float NEAR = 0.5f;

    private final int width;
    private final int height;
    private final Vector3fc eye;
    private final Matrix4f toClip;

    Viewpoint(int width, int height, Vector3fc eye, Vector3fc target) {
        this.width = width;
        this.height = height;
        this.eye = eye;
        this.toClip = new Matrix4f()
                .perspective(FIELD_OF_VIEW, (float) width / height, NEAR, 100)
                .lookAt(eye, target, new Vector3f(0, 1, 0));
    }

    /** Whether a point is safely in front of the eye. The chip does not clip what is not. */
    boolean sees(Vector3fc point) {
        return toClip.transform(new Vector4f(point, 1)).w > NEAR;
    }

    Vertex project(Vector3fc point) {
        Vector4f clip = toClip.transform(new Vector4f(point, 1));
        return Vertex.at((1 + clip.x / clip.w) * width / 2, (1 - clip.y / clip.w) * height / 2, 1 / clip.w);
    }

    /** A square that faces the eye. */
    Sprite billboard(Vector3fc center, float size) {
        Vertex middle = project(center);
        float side = size * middle.z() * height / 2 / (float) Math.tan(FIELD_OF_VIEW / 2);
        return Sprite.rectangle(middle.x() - side / 2, middle.y() - side / 2, side, side, middle.z());
    }

    /** Sends a lit mesh. A strip is broken, two points at a time, where it passes behind the eye. */
    void draw(PolygonList.Strips strips, Mesh mesh, Color color, float shine) {
        for (List<Mesh.Point> points : mesh.strips()) {
            List<Vertex> run = new ArrayList<>();
            for (int i = 0; i < points.size() + 2; i += 2) {
                List<Mesh.Point> pair = points.subList(Math.min(i, points.size()), Math.min(i + 2, points.size()));
                if (!pair.isEmpty() && pair.stream().allMatch(point -> sees(point.position()))) {
                    pair.forEach(point -> run.add(light(point, color, shine)));
                } else {
                    if (run.size() >= 3) {
                        strips.strip(run);
                    }
                    run.clear();
                }
            }
        }
    }

    private Vertex light(Mesh.Point point, Color color, float shine) {
        Color light = SHADE.mix(Color.WHITE, 0.35 + point.normal().dot(SUN));
        Vector3f halfway =
                new Vector3f(eye).sub(point.position()).normalize().add(SUN).normalize();
        double highlight =
                shine == 0 ? 0 : shine * Math.pow(Math.max(0, point.normal().dot(halfway)), 18);
        return project(point.position())
                .withUv(point.u(), point.v())
                .withColor(Color.rgba(
                        color.red() * light.red() / 255,
                        color.green() * light.green() / 255,
                        color.blue() * light.blue() / 255,
                        color.alpha()))
                .withOffsetColor(Color.BLACK.mix(Color.WHITE, highlight));
    }
}
