package dev.scanout.device.n3ds.pica;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.Hazard;
import dev.scanout.device.HazardRule;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.Arrays;
import java.util.List;

/** A console whose 3D core is started, with a render target, driven through the registers. */
final class Rig {
    static final int COLOR = 0x18000000;
    static final int DEPTH = 0x18400000;
    static final int LIST = 0x20000000;
    static final int DATA = 0x20100000;
    static final int TEXTURE = 0x20200000;

    /** Passes on a position, a colour, a texture coordinate with its w, a quaternion and a view vector. */
    static final ShaderProgram PASS = ShaderProgram.assemble("""
            .out position position
            .out color color
            .out uv texcoord0
            .out uvw texcoord0w
            .out turn normalquat
            .out eye view
            .proc main
                mov position, v0
                mov color, v1
                mov uv, v2
                mov uvw, v2.zzzz
                mov turn, v3
                mov eye, v4
                end
            .end
            """);

    static final double[] WHITE = {1, 1, 1, 1};

    final N3dsDevice device = new N3dsDevice();
    final int width;
    final int height;

    Rig(int width, int height) {
        this.width = width;
        this.height = height;
        device.setThreads(1);
        device.write32(0x10400004, 0x00070100);
        device.write32(0x10401080, 0x12345678);
        device.write32(0x104010C0, 0xFFFFFFF0);
        device.write32(0x104010D0, 1);
        device.write32(0x10401914, 1);
    }

    /** A vertex for {@link #PASS} that has only a position and a colour. */
    static double[] vertex(double x, double y, double z, double w, double[] color) {
        return Arrays.copyOf(new double[] {x, y, z, w, color[0], color[1], color[2], color[3]}, 20);
    }

    /** A strip that covers the viewport at a depth, with texture coordinates from 0 to 1. */
    static double[][] quad(double depth, double[] color) {
        double[][] corners = new double[4][];
        for (int i = 0; i < 4; i++) {
            corners[i] = vertex(i % 2 * 2 - 1, i / 2 * 2 - 1, -depth, 1, color);
            corners[i][8] = i % 2;
            corners[i][9] = i >> 1;
        }
        return corners;
    }

    static CommandList.Builder cover(CommandList.Builder list) {
        return list.drawImmediate(Primitive.TRIANGLE_STRIP, quad(0.5, WHITE));
    }

    /** Writes whole values to consecutive registers. */
    static CommandList.Builder set(CommandList.Builder list, int register, int... values) {
        return list.write(register, 0xF, true, values);
    }

    /** Binds an RGBA8 texture at {@link #TEXTURE} to unit 0, and has the combiners show it. */
    static CommandList.Builder showTexture(CommandList.Builder list, int width, int height, int parameters, int lod) {
        set(list, 0x082, width << 16 | height, parameters, lod, TEXTURE >> 3);
        return set(set(list, 0x080, 0x11001), 0x0C0, 0x00030003);
    }

    /** The number in memory of a pixel, with y up. */
    static int index(int x, int y, int width, int height) {
        int row = height - 1 - y;
        int inTile = 0;
        for (int bit = 0; bit < 3; bit++) {
            inTile |= (x >> bit & 1) << 2 * bit | (row >> bit & 1) << 2 * bit + 1;
        }
        return (row / 8 * (width / 8) + x / 8) * 64 + inTile;
    }

    CommandList.Builder begin() {
        return target().program(PASS).vertexFormat(VertexFormat.floats(4, 4, 4, 4, 4));
    }

    CommandList.Builder target() {
        return CommandList.builder()
                .defaults()
                .target(RenderTarget.of(width, height, ColorFormat.RGBA8, new PhysicalAddress(COLOR))
                        .withDepth(DepthFormat.DEPTH24_STENCIL8, new PhysicalAddress(DEPTH)));
    }

    void loadWords(int address, int... words) {
        device.load(address, LittleEndian.toBytes(words));
    }

    void loadVertices(int address, double[]... vertices) {
        loadWords(
                address,
                Arrays.stream(vertices)
                        .flatMapToDouble(Arrays::stream)
                        .mapToInt(value -> Float.floatToRawIntBits((float) value))
                        .toArray());
    }

    /** Runs a list to its interrupt. */
    Rig run(CommandList.Builder list) {
        start(list.build().toBytes());
        device.await(Event.P3D);
        return this;
    }

    void start(byte[] list) {
        device.load(LIST, list);
        device.write32(0x104018E0, list.length >> 3);
        device.write32(0x104018E8, LIST >>> 3);
        device.write32(0x104018F0, 1);
    }

    /** Runs a list, and says whether its interrupt comes. */
    boolean finishes(byte[] list) {
        start(list);
        try {
            device.await(Event.P3D);
            return true;
        } catch (HangException hang) {
            return false;
        }
    }

    /** The colour buffer as 0xRRGGBBAA, by y from the bottom and then x. */
    int[][] colors() {
        return picture(COLOR);
    }

    int[][] picture(int address) {
        int[] words = LittleEndian.toWords(device.read(address, width * height * 4));
        int[][] rows = new int[height][width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                rows[y][x] = words[index(x, y, width, height)];
            }
        }
        return rows;
    }

    List<HazardRule> broken() {
        return device.hazards().stream().map(Hazard::rule).toList();
    }

    /** The greatest difference between two colours' channels. */
    static int distance(int first, int second) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs((first >> shift & 0xFF) - (second >> shift & 0xFF)));
        }
        return most;
    }
}
