package dev.scanout.samples.n3ds;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Vector3;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureFormat;
import java.util.List;
import java.util.stream.IntStream;

/** A sky as a cube map: haze at the horizon, night overhead, bands of cloud, and a low sun toward +z. */
final class DuskSky {
    private static final int SIDE = 128;
    private static final Vector3 SUN = new Vector3(-0.42f, 0.08f, 0.9f).normalized();

    private DuskSky() {}

    static PicaTexture cubeMap(Color haze) {
        List<Image> faces = IntStream.range(0, 6)
                .mapToObj(face -> Image.generate(SIDE, SIDE, (x, y) -> color(haze, direction(face, x, y))))
                .toList();
        return PicaTexture.encodeCube(faces).format(TextureFormat.RGB8).build();
    }

    /** The faces are OpenGL's. */
    private static Vector3 direction(int face, int x, int y) {
        float s = (2 * x + 1f) / SIDE - 1;
        float t = (2 * y + 1f) / SIDE - 1;
        float sign = face % 2 == 0 ? 1 : -1;
        Vector3 direction =
                switch (face / 2) {
                    case 0 -> new Vector3(sign, -t, -sign * s);
                    case 1 -> new Vector3(s, sign, sign * t);
                    default -> new Vector3(sign * s, -t, sign);
                };
        return direction.normalized();
    }

    private static Color color(Color haze, Vector3 ray) {
        if (ray.y() < 0) {
            return haze.mix(Color.rgb(0x140F26), -9 * ray.y() - 0.2);
        }
        double wisps = StrictMath.sin(
                52 * ray.y() + 2.2 * StrictMath.sin(5 * ray.x()) + StrictMath.sin(13 * ray.x() + 9 * ray.y()));
        double sun = Math.max(0, ray.dot(SUN));
        return haze.mix(Color.rgb(0x6A3E86), 4.5 * ray.y())
                .mix(Color.rgb(0x141A48), 2.6 * ray.y() - 0.25)
                .mix(Color.rgb(0xF59A80), 0.3 * Math.max(0, wisps) * Math.min(12 * ray.y(), 1 - 2.6 * ray.y()))
                .mix(
                        Color.rgb(0xFFE9B0),
                        Math.min(1, 25 * ray.y()) * (0.45 * StrictMath.pow(sun, 50) + 1.3 * StrictMath.pow(sun, 900)));
    }
}
