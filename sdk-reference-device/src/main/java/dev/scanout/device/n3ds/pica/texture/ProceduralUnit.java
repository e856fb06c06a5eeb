package dev.scanout.device.n3ds.pica.texture;

import static dev.scanout.n3ds.pica.TextureRegisters.ALPHA_SHAPE;
import static dev.scanout.n3ds.pica.TextureRegisters.CLAMP_U;
import static dev.scanout.n3ds.pica.TextureRegisters.CLAMP_V;
import static dev.scanout.n3ds.pica.TextureRegisters.COLOR_SHAPE;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_AMPLITUDE;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_ENABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_FREQUENCY_U;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_FREQUENCY_V;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_PHASE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_TEXCOORD;
import static dev.scanout.n3ds.pica.TextureRegisters.SEPARATE_ALPHA;
import static dev.scanout.n3ds.pica.TextureRegisters.SHIFT_U;
import static dev.scanout.n3ds.pica.TextureRegisters.SHIFT_V;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX0;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX1;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX2;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX3;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;

import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.pica.ProceduralClamp;
import dev.scanout.n3ds.pica.ProceduralShape;
import dev.scanout.n3ds.pica.ProceduralShift;
import dev.scanout.n3ds.pica.ProceduralTable;
import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.Arrays;

/** Texture unit 3, which computes its texels, decoded for a draw. */
public final class ProceduralUnit {
    /** The two sixteen-entry tables of the noise generator, a hex digit each from the left. */
    private static final long CELL_SCRAMBLE = 0x04A8497C5FDEBF2BL;

    private static final long GRADIENT_SCRAMBLE = 0xA2F807455D26D93EL;

    /** The slope at a corner, by the hashes of its column and its row. */
    private static final float[] GRADIENTS = new float[16 * 16];

    static {
        for (int i = 0; i < GRADIENTS.length; i++) {
            GRADIENTS[i] = gradient(i / 16, i % 16);
        }
    }

    private record Axis(ProceduralClamp clamp, ProceduralShift shift, float amplitude, float phase, float frequency) {
        /** Brings a coordinate's magnitude into 0 to 1, given the other one's. */
        float fold(float coordinate, float other, float noise) {
            int row = shift == ProceduralShift.NONE ? 0 : ((int) other + (shift == ProceduralShift.EVEN ? 1 : 0)) / 2;
            float halfPeriod = clamp == ProceduralClamp.MIRROR ? 1 : 0.5f;
            float x = Math.abs(coordinate + noise * amplitude) + (row & 1) * halfPeriod;
            int whole = (int) x;
            return switch (clamp) {
                case ZERO -> x > 1 ? 0 : x;
                case EDGE -> Math.min(x, 1);
                case REPEAT -> x - whole;
                case MIRROR -> whole % 2 == 0 ? x - whole : 1 - (x - whole);
                case PULSE -> x > 0.5f ? 1 : 0;
            };
        }

        void fold(float[] coordinates, float[] others, float[] noise, float[] folded, int n) {
            for (int i = 0; i < n; i++) {
                folded[i] = fold(Math.abs(coordinates[i]), Math.abs(others[i]), noise[i]);
            }
        }

        float noisePlace(float coordinate) {
            return 9 * frequency * Math.abs(Math.abs(coordinate) + phase);
        }
    }

    /** A thread's arrays to work in. */
    public static final class Room {
        private final float[] us = new float[Fragments.CAPACITY];
        private final float[] vs = new float[Fragments.CAPACITY];
        private final float[] right = new float[Fragments.CAPACITY];
        private final float[] above = new float[Fragments.CAPACITY];
        private final float[] steps = new float[Fragments.CAPACITY];
        private final float[] noise = new float[Fragments.CAPACITY];
        private final float[] foldedU = new float[Fragments.CAPACITY];
        private final float[] foldedV = new float[Fragments.CAPACITY];
        private final float[] mapped = new float[Fragments.CAPACITY];
        private final ProceduralColors.Room colors = new ProceduralColors.Room();

        /** Adds how far a coordinate's magnitude moves to the next pixel, right or above, whichever is more. */
        private void addSteps(Fragments fragments, int slot, float[] here) {
            fragments.interpolate(slot, fragments.right(), right);
            fragments.interpolate(slot, fragments.above(), above);
            for (int i = 0; i < fragments.count(); i++) {
                float size = Math.abs(here[i]);
                steps[i] += Math.max(Math.abs(Math.abs(right[i]) - size), Math.abs(Math.abs(above[i]) - size));
            }
        }
    }

    private final ProceduralTables tables;
    private final int coordinates;
    private final Axis axisU;
    private final Axis axisV;
    private final ProceduralShape colorShape;
    private final ProceduralShape alphaShape;
    private final boolean separateAlpha;
    private final boolean noisy;
    private final ProceduralColors colors;

    public ProceduralUnit(Registers registers, ProceduralTables tables) {
        this.tables = tables;
        coordinates = Vertices.texcoord(registers.get(TEXUNIT_CONFIG, PROCEDURAL_TEXCOORD));
        axisU = axis(registers, CLAMP_U, SHIFT_U, TEXUNIT3_PROCTEX1, NOISE_FREQUENCY_U);
        axisV = axis(registers, CLAMP_V, SHIFT_V, TEXUNIT3_PROCTEX2, NOISE_FREQUENCY_V);
        colorShape = registers.choice(TEXUNIT3_PROCTEX0, COLOR_SHAPE, ProceduralShape.U);
        alphaShape = registers.choice(TEXUNIT3_PROCTEX0, ALPHA_SHAPE, ProceduralShape.U);
        separateAlpha = registers.isSet(TEXUNIT3_PROCTEX0, SEPARATE_ALPHA);
        noisy = registers.isSet(TEXUNIT3_PROCTEX0, NOISE_ENABLE);
        colors = new ProceduralColors(registers, tables);
    }

    /** A bit for each slot of a vertex that it reads. */
    public int varyings() {
        return 3 << coordinates;
    }

    /** Each step is a loop of its own: as one, it keeps the JIT busy for longer than all the rest of the device. */
    public void sample(Fragments fragments, Room room, int[][] channels) {
        int n = fragments.count();
        fragments.interpolate(coordinates, fragments.centres(), room.us);
        fragments.interpolate(coordinates + 1, fragments.centres(), room.vs);
        if (colors.hasMipmaps()) {
            Arrays.fill(room.steps, 0, n, 0);
            room.addSteps(fragments, coordinates, room.us);
            room.addSteps(fragments, coordinates + 1, room.vs);
        }
        if (noisy) {
            makeNoise(room, n);
        } else {
            Arrays.fill(room.noise, 0, n, 0);
        }
        axisU.fold(room.us, room.vs, room.noise, room.foldedU, n);
        axisV.fold(room.vs, room.us, room.noise, room.foldedV, n);
        map(colorShape, ProceduralTable.COLOR_MAP, room, n);
        colors.lookUp(room.mapped, room.steps, room.colors, channels, n);
        if (separateAlpha) {
            map(alphaShape, ProceduralTable.ALPHA_MAP, room, n);
            toChannel(room.mapped, channels[Channels.ALPHA], n);
        }
        for (int[] channel : channels) {
            Channels.clamp(channel, n);
        }
    }

    private void makeNoise(Room room, int n) {
        for (int i = 0; i < n; i++) {
            room.noise[i] = noise(axisU.noisePlace(room.us[i]), axisV.noisePlace(room.vs[i]));
        }
    }

    private void map(ProceduralShape shape, ProceduralTable table, Room room, int n) {
        for (int i = 0; i < n; i++) {
            room.mapped[i] = tables.map(table, shape(shape, room.foldedU[i], room.foldedV[i]));
        }
    }

    private static void toChannel(float[] values, int[] channel, int n) {
        for (int i = 0; i < n; i++) {
            channel[i] = (int) (values[i] * 255 + 0.5f);
        }
    }

    private static Axis axis(
            Registers registers,
            EnumField<ProceduralClamp> clamp,
            EnumField<ProceduralShift> shift,
            Register noise,
            Field frequency) {
        return new Axis(
                registers.choice(TEXUNIT3_PROCTEX0, clamp, ProceduralClamp.EDGE),
                registers.choice(TEXUNIT3_PROCTEX0, shift, ProceduralShift.NONE),
                registers.get(noise, NOISE_AMPLITUDE) / 4096f,
                PicaFloats.fromFloat16(registers.get(noise, NOISE_PHASE)),
                PicaFloats.fromFloat16(registers.get(TEXUNIT3_PROCTEX3, frequency)));
    }

    private static float shape(ProceduralShape shape, float u, float v) {
        return switch (shape) {
            case U -> u;
            case U_SQUARED -> u * u;
            case V -> v;
            case V_SQUARED -> v * v;
            case MEAN -> (u + v) / 2;
            case MEAN_OF_SQUARES -> (u * u + v * v) / 2;
            case RADIUS -> Math.min(radius(u, v), 1);
            case MIN -> Math.min(u, v);
            case MAX -> Math.max(u, v);
            case MEAN_AND_RADIUS -> Math.min(((u + v) / 2 + radius(u, v)) / 2, 1);
        };
    }

    private static float radius(float u, float v) {
        return (float) Math.sqrt(u * u + v * v);
    }

    /** Gradient noise: each corner of a cell slopes along the diagonal, and the noise table mixes the four. */
    private float noise(float x, float y) {
        int i = (int) x;
        int j = (int) y;
        float along = (x - i) + (y - j);
        float mixX = tables.map(ProceduralTable.NOISE, x - i);
        float mixY = tables.map(ProceduralTable.NOISE, y - j);
        int left = 16 * hash(i);
        int right = 16 * hash(i + 1);
        int below = hash(j);
        int above = hash(j + 1);
        float low = mix(GRADIENTS[left + below] * along, GRADIENTS[right + below] * (along - 1), mixX);
        float high = mix(GRADIENTS[left + above] * (along - 1), GRADIENTS[right + above] * (along - 2), mixX);
        return mix(low, high, mixY);
    }

    private static float mix(float from, float to, float fraction) {
        return from + (to - from) * fraction;
    }

    private static float gradient(int p, int row) {
        int q = (row + (p % 4 == 1 ? 4 : 0)) ^ (p % 2 * 6);
        return (((q + p + 10) & 0xF) ^ digit(GRADIENT_SCRAMBLE, p)) * 2f / 15 - 1;
    }

    private static int hash(int cell) {
        return (3 * (cell % 9 + 2) & 0xF) ^ digit(CELL_SCRAMBLE, cell / 9 & 0xF);
    }

    private static int digit(long table, int place) {
        return (int) (table >>> (60 - 4 * place)) & 0xF;
    }
}
