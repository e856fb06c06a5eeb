package dev.scanout.samples.permedia2;

import dev.scanout.image.Color;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.Material;
import dev.scanout.permedia2.Vertex;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** The host's share of 3D: takes points of the world to a 640x480 screen, and fogs them by distance. */
@RequiredArgsConstructor
final class Projector {
    private static final float FOCAL_LENGTH = 520;
    private static final float NEAR = 1;
    private static final float FOG_START = 8;
    private static final float FOG_END = 30;

    /** Quads that reach this far off the screen are left out, which stands in for clipping. */
    private static final float GUARD_BAND = 1500;

    private final DisplayList.Builder list;
    private final Matrix4f view;

    record Point(Vector3f position, float u, float v, Color color) {}

    /** A curved sheet, as a function of two coordinates from 0 to 1. */
    interface Sheet {
        Point at(float u, float v);
    }

    Vector3f toView(Vector3f direction) {
        return view.transformDirection(direction, new Vector3f());
    }

    void sheet(Material material, int columns, int rows, Sheet sheet) {
        list.material(material);
        List<Optional<Vertex>> above = row(sheet, columns, 0);
        for (int row = 1; row <= rows; row++) {
            List<Optional<Vertex>> below = row(sheet, columns, (float) row / rows);
            for (int i = 0; i < columns; i++) {
                Vertex[] quad = Stream.of(above.get(i), below.get(i), above.get(i + 1), below.get(i + 1))
                        .flatMap(Optional::stream)
                        .toArray(Vertex[]::new);
                if (quad.length == 4) {
                    list.strip(quad);
                }
            }
            above = below;
        }
    }

    /** A square that faces the eye. */
    void billboard(Material material, Vector3f center, float radius, Color color) {
        Vector3f right = view.positiveX(new Vector3f()).mul(2 * radius);
        Vector3f up = view.positiveY(new Vector3f()).mul(2 * radius);
        sheet(
                material,
                1,
                1,
                (u, v) -> new Point(new Vector3f(center).fma(u - 0.5f, right).fma(v - 0.5f, up), u, v, color));
    }

    private List<Optional<Vertex>> row(Sheet sheet, int columns, float v) {
        return IntStream.rangeClosed(0, columns)
                .mapToObj(i -> project(sheet.at((float) i / columns, v)))
                .toList();
    }

    private Optional<Vertex> project(Point point) {
        Vector3f eye = view.transformPosition(point.position(), new Vector3f());
        float w = -eye.z;
        float x = FOCAL_LENGTH * eye.x / w;
        float y = FOCAL_LENGTH * eye.y / w;
        if (w < NEAR || Math.abs(x) > GUARD_BAND || Math.abs(y) > GUARD_BAND) {
            return Optional.empty();
        }
        float fog = Math.max(0, Math.min(1, (eye.length() - FOG_START) / (FOG_END - FOG_START)));
        return Optional.of(Vertex.at(320 + x, 240 - y, 1 - NEAR / w)
                .withW(w)
                .withUv(point.u(), point.v())
                .withColor(point.color())
                .withFog(fog));
    }
}
