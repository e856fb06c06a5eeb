package dev.scanout.internal.scene;

import dev.scanout.image.Color;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.ModelPart;
import dev.scanout.model.Vector3;
import dev.scanout.scene.Scene;

/** Lights vertices on the processor: ambient, Lambert, and Blinn's highlight for a far viewer. */
public final class Shading {
    /** The highlight's exponent, which four squarings give. */
    public static final int SHININESS = 16;

    private Shading() {}

    /** Two colours multiplied, channel by channel. */
    public static int times(int a, int b) {
        int product = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            product |= ((a >>> shift & 0xFF) * (b >>> shift & 0xFF) + 127) / 255 << shift;
        }
        return product;
    }

    /** The red, green and blue of one colour added to another, saturating. */
    public static int plus(int argb, int light) {
        int sum = argb & 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            sum |= Math.min(255, (argb >>> shift & 0xFF) + (light >>> shift & 0xFF)) << shift;
        }
        return sum;
    }

    /** Stores the colour and the highlight of each of a part's vertices. */
    static void light(Scene scene, Scene.Placed placed, int[] colors, int[] highlights) {
        ModelPart part = placed.part();
        int[] given = part.geometry().colors();
        int tint = part.color().argb();
        int forced = part.alphaMode() == AlphaMode.OPAQUE ? 0xFF000000 : 0;
        for (int i = 0; i < given.length; i++) {
            colors[i] = (given[i] == -1 ? tint : times(given[i], tint)) | forced;
            highlights[i] = 0;
        }
        if (part.lit()) {
            shade(scene, placed, colors, highlights);
        }
    }

    private static void shade(Scene scene, Scene.Placed placed, int[] colors, int[] highlights) {
        Vector3 sun = scene.sun().direction();
        Vector3 half = scene.camera()
                .eye()
                .minus(scene.camera().target())
                .normalized()
                .plus(sun)
                .normalized();
        Color direct = scene.sun().color();
        Color ambient = scene.sun().ambient();
        float shine = placed.part().shine();
        float[] m = placed.place().forNormals().toRows();
        float[] normals = placed.part().geometry().normals();
        for (int i = 0; i < normals.length / 3; i++) {
            float x = m[0] * normals[3 * i] + m[1] * normals[3 * i + 1] + m[2] * normals[3 * i + 2];
            float y = m[4] * normals[3 * i] + m[5] * normals[3 * i + 1] + m[6] * normals[3 * i + 2];
            float z = m[8] * normals[3 * i] + m[9] * normals[3 * i + 1] + m[10] * normals[3 * i + 2];
            float scale = 256 / (float) Math.sqrt(x * x + y * y + z * z);
            int facing = Math.max(0, (int) ((x * sun.x() + y * sun.y() + z * sun.z()) * scale + 0.5f));
            int base = colors[i];
            colors[i] = base & 0xFF000000
                    | lit(base >> 16 & 0xFF, ambient.red(), direct.red(), facing) << 16
                    | lit(base >> 8 & 0xFF, ambient.green(), direct.green(), facing) << 8
                    | lit(base & 0xFF, ambient.blue(), direct.blue(), facing);
            if (shine > 0 && facing > 0) {
                float glint = Math.max(0, (x * half.x() + y * half.y() + z * half.z()) * scale / 256);
                for (int power = 1; power < SHININESS; power *= 2) {
                    glint *= glint;
                }
                highlights[i] = times(direct.argb(), 0x010101 * Math.min(255, (int) (255 * shine * glint)));
            }
        }
    }

    /** Facing is in 256ths. */
    private static int lit(int channel, int ambient, int direct, int facing) {
        return channel * (Math.min(255, ambient + (direct * facing >> 8)) + 1) >> 8;
    }
}
