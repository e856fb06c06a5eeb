package dev.scanout.device.dreamcast.tsp;

import dev.scanout.device.dreamcast.isp.ChipFloat;
import dev.scanout.device.dreamcast.isp.Primitives;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.isp.Triangle;
import dev.scanout.device.dreamcast.memory.Vram;
import java.util.Arrays;

/** A primitive set up for shading. It gives fragments their colours, texture coordinates, levels and depths. */
final class Surface {
    /** The scale that leaves colours as they are. */
    static final int UNSCALED = 256;

    private final Vram vram;
    private final Primitives primitives;
    private final Triangle triangle = new Triangle();
    private final Interpolant z = new Interpolant();
    private final Interpolant u = new Interpolant();
    private final Interpolant v = new Interpolant();
    private final Interpolant channel = new Interpolant();
    private final MipLevels.Sums uSums = new MipLevels.Sums();
    private final MipLevels.Sums vSums = new MipLevels.Sums();
    private final Corners base = new Corners();
    private final Corners offset = new Corners();
    private double mipmapConstant;

    /** Without a plane, the third corner's values hold everywhere. */
    private boolean level;

    private static final class Corners {
        int first;
        int second;
        int third;
    }

    Surface(Vram vram, Primitives primitives) {
        this.vram = vram;
        this.primitives = primitives;
    }

    /** Takes up a primitive's geometry. */
    void place(int tag, double edgeOnArea) {
        triangle.place(vram, primitives, tag);
        triangle.tilt(vram);
        double size = Math.abs(triangle.z1) + Math.abs(triangle.z2) + Math.abs(triangle.z3);
        level = triangle.isEdgeOn(edgeOnArea) || !(size > 0 && size < Double.POSITIVE_INFINITY);
        if (level) {
            z.set(0, 0, triangle.z3 > 0 && triangle.z3 < Double.POSITIVE_INFINITY ? triangle.z3 : Float.MIN_NORMAL, 1);
        } else {
            z.set(triangle.a.sum, triangle.b.sum, triangle.c.sum, triangle.inverse);
        }
    }

    /** Takes up the parameter set that starts at a word of each vertex. {@code scale} darkens it, in 256ths. */
    void paint(Material material, int firstWord, int scale) {
        int word = firstWord;
        if (material.texture != null) {
            setUpTexture(material, word);
            word += material.packedUv ? 1 : 2;
        }
        read(base, word, material.gouraud, scale);
        if (material.hasOffsetWord) {
            read(offset, word + 1, material.gouraud, scale);
        }
    }

    /** The third corner's offset colour, which is a bump map's light. */
    int lastOffset() {
        return offset.third;
    }

    boolean hasOffset() {
        return (offset.first | offset.second | offset.third) != 0;
    }

    /** Roughly how many texels lie between one pixel of a row and the next. */
    double texelsApart(Material material) {
        double across = ChipFloat.larger(
                Math.abs(u.perX - z.perX * uSums.third) * (1 << material.uShift),
                Math.abs(v.perX - z.perX * vSums.third) * (1 << material.vShift));
        return level ? 0 : 3 * across / (triangle.z1 + triangle.z2 + triangle.z3);
    }

    /** Gives a primitive's fragments the values that {@link Divider} then turns into attributes. */
    void interpolate(Material material, Runs runs, SamplePoint point, Fragments fragments) {
        int first = runs.first;
        int end = runs.end;
        z.moveTo(point);
        boolean steady = level || isSteady(runs, point);
        if (material.texture != null
                || material.usesDepth
                || !steady
                || (differences(base) & material.baseChannels) != 0) {
            z.evaluate(runs, point, fragments.places, fragments.zs, 0);
            Divider.invert(fragments, first, end);
        }
        if (material.usesDepth) {
            Divider.findDepths(z, fragments, first, end);
        }
        if (material.texture != null) {
            evaluate(u, material.uShift + 8, runs, point, fragments, fragments.us);
            evaluate(v, material.vShift + 8, runs, point, fragments, fragments.vs);
        }
        if (material.mipmaps) {
            MipLevels.choose(mipmapConstant, z, point.supersampled, fragments, first, end);
        }
        interpolate(base, material.baseChannels, steady, runs, point, fragments, fragments.basePlanes);
        if (material.offsetChannels != 0) {
            interpolate(offset, material.offsetChannels, steady, runs, point, fragments, fragments.offsetPlanes);
        }
    }

    /** An alpha that is not among the channels is 255. */
    private void interpolate(
            Corners corners,
            int channels,
            boolean steady,
            Runs runs,
            SamplePoint point,
            Fragments fragments,
            ColorPlanes planes) {
        int varying = channels & (steady ? ~Channels.zeros(differences(corners)) : -1);
        Arrays.fill(
                planes.colors, runs.first, runs.end, corners.third & channels & ~varying | ~channels & Channels.ALPHA);
        boolean grey = isGrey(corners.first) && isGrey(corners.second) && isGrey(corners.third);
        while (varying != 0) {
            int shift = Integer.numberOfTrailingZeros(varying);
            int at1 = corners.first >>> shift & 0xFF;
            int at2 = corners.second >>> shift & 0xFF;
            int at3 = corners.third >>> shift & 0xFF;
            channel.set(
                    triangle.a.weigh(at1, at2, at3),
                    triangle.b.weigh(at1, at2, at3),
                    triangle.c.weigh(at1, at2, at3),
                    triangle.inverse / 256);
            boolean shared = grey && shift == 0;
            int[] values = planes.plane(shared ? ColorPlanes.GREY : shift / 8, runs.first, runs.end);
            evaluate(channel, ColorPlanes.FRACTION_BITS, runs, point, fragments, values);
            varying &= ~(shared ? Channels.RGB : 0xFF << shift);
        }
    }

    private void evaluate(
            Interpolant attribute, int fractionBits, Runs runs, SamplePoint point, Fragments fragments, int[] values) {
        attribute.moveTo(point);
        attribute.evaluate(runs, point, fragments.places, values, Divider.scale(attribute, z, fractionBits));
    }

    private static boolean isGrey(int color) {
        return ((color ^ color >> 8) & 0xFFFF) == 0;
    }

    /**
     * Whether a channel that is the same at all corners surely comes out as that value. The chip interpolates it like
     * any other, and is off by more than half a step where z is small beside the terms that it is made of.
     */
    private boolean isSteady(Runs runs, SamplePoint point) {
        double x = point.left + Tile.SIDE + 1;
        double y = point.top + Tile.SIDE + 1;
        double terms = triangle.a.magnitude() * x + triangle.b.magnitude() * y + triangle.c.magnitude();
        double coefficients = Math.abs(z.perX) * x + Math.abs(z.perY) * y + Math.abs(z.constant);
        // Five cuts to 24 bits in the sums; two to 16 bits, and in each plane up to 67 units of 2^-21.
        double error = 0x1.4p-21 * terms * Math.abs(triangle.inverse) + 0x1.1p-13 * coefficients + 0x1p-100;
        // The division is within 2^-13.
        return error < (0.5 / 255 - 0x1p-13) * (z.least(runs) - error);
    }

    private static int differences(Corners corners) {
        return corners.first ^ corners.third | corners.second ^ corners.third;
    }

    private void setUpTexture(Material material, int word) {
        boolean packed = material.packedUv;
        int vWord = packed ? word : word + 1;
        setUpCoordinate(u, uSums, word, 0, packed ? 0xFFFF0000 : -1);
        setUpCoordinate(v, vSums, vWord, packed ? 16 : 0, -1);
        mipmapConstant = material.mipmaps && !level ? MipLevels.constant(triangle, uSums, vSums, material) : 0;
    }

    private void setUpCoordinate(Interpolant plane, MipLevels.Sums sums, int word, int shift, int mask) {
        sums.set(
                triangle,
                Float.intBitsToFloat(vram.word(triangle.vertex1 + word) << shift & mask),
                Float.intBitsToFloat(vram.word(triangle.vertex2 + word) << shift & mask),
                Float.intBitsToFloat(vram.word(triangle.vertex3 + word) << shift & mask));
        if (level) {
            plane.set(0, 0, sums.third, z.constant);
        } else {
            plane.set(sums.a, sums.b, sums.c, triangle.inverse);
        }
    }

    /** Without Gouraud shading the third corner's colour holds. */
    private void read(Corners corners, int word, boolean gouraud, int scale) {
        corners.third = color(triangle.vertex3 + word, scale);
        corners.first = gouraud && !level ? color(triangle.vertex1 + word, scale) : corners.third;
        corners.second = gouraud && !level ? color(triangle.vertex2 + word, scale) : corners.third;
    }

    private int color(int index, int scale) {
        int argb = vram.word(index);
        return Channels.scale(argb, scale) & Channels.RGB | argb & Channels.ALPHA;
    }
}
