package dev.scanout.device.n3ds.pica;

import dev.scanout.n3ds.internal.PicaFloats;
import java.util.Arrays;
import java.util.List;

/** Fragment lighting for one fragment, in doubles, read straight from the registers by number. */
final class NaiveLighting {
    /** For each set, the tables that it has, by their nibbles in the input registers: D0, D1, spot, FR, RB, RG, RR. */
    private static final List<String> SETS =
            List.of("026", "236", "016", "013", "012456", "023456", "01236", "", "0123456");

    private final int[] registers;
    private final int[][] tables;
    private double[] normal;
    private double[] tangent;
    private double[] eye;
    private double[] toLight;
    private double[] half;
    private int light;

    NaiveLighting(int[] registers, int[][] tables) {
        this.registers = registers;
        this.tables = tables;
    }

    /** The primary and the secondary colour, as 0xRRGGBBAA. {@code texel} is red, green, blue and alpha from 0 to 1. */
    int[] light(double[] quaternion, double[] view, double[] texel) {
        orient(quaternion, texel);
        eye = unit(view);
        double[] shadow = Arrays.stream(texel)
                .map(value -> bits(0x1C3, 0, 1) == 0 ? 1 : bits(0x1C3, 18, 1) == 1 ? 1 - value : value)
                .toArray();
        double[] primary = {channel(0x1C0, 0), channel(0x1C0, 1), channel(0x1C0, 2), 1};
        double[] secondary = {0, 0, 0, 1};
        for (int slot = 0; slot <= registers[0x1C2]; slot++) {
            light = bits(0x1D9, 4 * slot, 3);
            addLight(view, bits(0x1C4, light, 1) == 0 ? shadow : new double[] {1, 1, 1}, primary, secondary);
        }
        double alpha = table(3, 3, 19, 1) * (bits(0x1C3, 19, 1) == 1 ? shadow[3] : 1);
        primary[3] = bits(0x1C3, 2, 1) == 1 ? alpha : 1;
        secondary[3] = bits(0x1C3, 3, 1) == 1 ? alpha : 1;
        return new int[] {pack(primary), pack(secondary)};
    }

    private void orient(double[] quaternion, double[] texel) {
        double[] bump = {2 * texel[0] - 1, 2 * texel[1] - 1, 2 * texel[2] - 1};
        int mode = bits(0x1C3, 28, 2);
        if (mode == 1 && bits(0x1C3, 30, 1) == 0) {
            bump[2] = Math.sqrt(Math.max(0, 1 - bump[0] * bump[0] - bump[1] * bump[1]));
        }
        normal = rotate(unit(quaternion), mode == 1 ? bump : new double[] {0, 0, 1});
        tangent = rotate(unit(quaternion), mode == 2 ? bump : new double[] {1, 0, 0});
    }

    private void addLight(double[] view, double[] shadow, double[] primary, double[] secondary) {
        int base = 0x140 + 16 * light;
        double[] position = {
            PicaFloats.fromFloat16(registers[base + 4]),
            PicaFloats.fromFloat16(registers[base + 4] >> 16),
            PicaFloats.fromFloat16(registers[base + 5])
        };
        double[] offset = plus(position, 1, view);
        toLight = unit(bits(base + 9, 0, 1) == 1 ? position : offset);
        double[] sum = plus(toLight, 1, eye);
        half = unit(sum);
        double facing = bits(base + 9, 1, 1) == 1 ? Math.abs(dot(toLight, normal)) : Math.max(dot(toLight, normal), 0);
        double geometric = Math.min(facing / dot(sum, sum), 1);
        double reach = table(2, 8 + light, 8 + light, 1);
        if (bits(0x1C4, 24 + light, 1) == 0) {
            double distance = PicaFloats.fromFloat20(registers[base + 11]) * Math.sqrt(dot(offset, offset));
            reach *= read(
                    16 + light,
                    256 * Math.max(0, Math.min(1, distance + PicaFloats.fromFloat20(registers[base + 10]))));
        }
        double red = table(6, 6, 22, 1);
        double[] reflection = {red, table(5, 5, 21, red), table(4, 4, 20, red)};
        double first = table(0, 0, 16, 1) * (bits(base + 9, 2, 1) == 1 ? geometric : 1);
        double second = table(1, 1, 17, 1) * (bits(base + 9, 3, 1) == 1 ? geometric : 1);
        boolean dark = bits(0x1C3, 27, 1) == 1 && facing == 0;
        for (int i = 0; i < 3; i++) {
            double diffuse = facing * channel(base + 2, i) * (bits(0x1C3, 16, 1) == 1 ? shadow[i] : 1);
            double specular = first * channel(base, i) + second * reflection[i] * channel(base + 1, i);
            primary[i] += reach * (channel(base + 3, i) + diffuse);
            secondary[i] += dark ? 0 : reach * specular * (bits(0x1C3, 17, 1) == 1 ? shadow[i] : 1);
        }
    }

    private double table(int nibble, int number, int offBit, double whenAbsent) {
        if (bits(0x1C4, offBit, 1) == 1 || !SETS.get(bits(0x1C3, 4, 4)).contains(Integer.toString(nibble))) {
            return whenAbsent;
        }
        int base = 0x140 + 16 * light;
        double[] spot = {
            registers[base + 6] << 19 >> 19, registers[base + 6] << 3 >> 19, registers[base + 7] << 19 >> 19
        };
        double x =
                switch (bits(0x1D1, 4 * nibble, 3)) {
                    case 0 -> dot(normal, half);
                    case 1 -> dot(eye, half);
                    case 2 -> dot(normal, eye);
                    case 3 -> dot(toLight, normal);
                    case 4 -> dot(toLight, spot) / 2048;
                    default -> bits(0x1C3, 4, 4) == 8 ? dot(tangent, plus(half, -dot(normal, half), normal)) : 0;
                };
        double unsigned = bits(base + 9, 1, 1) == 1 ? Math.abs(x) : Math.max(x, 0);
        double value = bits(0x1D0, 4 * nibble + 1, 1) == 1
                ? read(number, 128 * Math.max(-1, Math.min(x, 0.999999)))
                : read(number, 256 * Math.min(unsigned, 1));
        return value * Math.pow(2, bits(0x1D2, 4 * nibble, 3) << 29 >> 29);
    }

    private double read(int table, double place) {
        int entry = Math.min((int) Math.floor(place), 255);
        int word = tables[table][entry & 0xFF];
        return (word & 0xFFF) / 4096.0 + (place - entry) * (word >> 12 & 0x7FF) / (word >> 23 == 1 ? -2048.0 : 2048.0);
    }

    private static double[] rotate(double[] q, double[] v) {
        double[] cross = {q[1] * v[2] - q[2] * v[1], q[2] * v[0] - q[0] * v[2], q[0] * v[1] - q[1] * v[0]};
        double[] alongAxis = plus(new double[3], 2 * dot(v, q), q);
        return plus(plus(alongAxis, 2 * q[3] * q[3] - 1, v), 2 * q[3], cross);
    }

    private static double[] plus(double[] a, double scale, double[] b) {
        return new double[] {a[0] + scale * b[0], a[1] + scale * b[1], a[2] + scale * b[2]};
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double[] unit(double[] vector) {
        return Arrays.stream(vector)
                .map(c -> c / Math.sqrt(dot(vector, vector)))
                .toArray();
    }

    private static int pack(double[] color) {
        int word = 0;
        for (double channel : color) {
            word = word << 8 | (int) Math.round(255 * Math.max(0, Math.min(1, channel)));
        }
        return word;
    }

    private double channel(int register, int channel) {
        return bits(register, 20 - 10 * channel, 8) / 255.0;
    }

    private int bits(int register, int lowest, int count) {
        return registers[register] >> lowest & (1 << count) - 1;
    }
}
