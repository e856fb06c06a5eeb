package dev.scanout.device.n3ds.pica;

/**
 * The combiners, fog, tests and blending for one fragment, read straight from the registers by number. Colours are red,
 * green, blue and alpha from 0 to 255.
 */
final class NaiveFragment {
    static final int[] STAGES = {0x0C0, 0x0C8, 0x0D0, 0x0D8, 0x0F0, 0x0F8};

    /** The bits of red, green, blue and alpha in each colour format. */
    private static final int[][] CHANNEL_BITS = {{8, 8, 8, 8}, {8, 8, 8, 0}, {5, 5, 5, 1}, {5, 6, 5, 0}, {4, 4, 4, 4}};

    /** A pixel of each buffer, as it lies in memory. */
    record Pixel(int color, int depthStencil) {}

    private final int[] registers;
    private final int[] fogTable;

    NaiveFragment(int[] registers, int[] fogTable) {
        this.registers = registers;
        this.fogTable = fogTable;
    }

    /** {@code sources} has a colour for each combiner source that varies. */
    Pixel draw(int[][] sources, float depth, Pixel old) {
        int[] color = fog(combine(sources), depth);
        if (bits(0x104, 0, 1) == 1 && !compare(bits(0x104, 4, 3), color[3], bits(0x104, 8, 8))) {
            return old;
        }
        int greatest = registers[0x116] == 0 ? 0xFFFF : 0xFFFFFF;
        int newDepth = (int) (depth * greatest);
        boolean hasStencil = registers[0x116] == 3 && bits(0x105, 0, 1) == 1;
        int stencil = old.depthStencil >>> 24;
        int mask = bits(0x105, 24, 8);
        boolean stencilPasses = !hasStencil || compare(bits(0x105, 4, 3), bits(0x105, 16, 8) & mask, stencil & mask);
        boolean passes = stencilPasses
                && (bits(0x107, 0, 1) == 0 || compare(bits(0x107, 4, 3), newDepth, old.depthStencil & greatest));
        if (hasStencil) {
            int changed = stencilOp(bits(0x106, passes ? 8 : stencilPasses ? 4 : 0, 3), stencil);
            stencil = changed & bits(0x105, 8, 8) | stencil & ~bits(0x105, 8, 8);
        }
        int depthStencil = stencil << 24 | (passes && bits(0x107, 12, 1) == 1 ? newDepth : old.depthStencil & greatest);
        return new Pixel(passes ? write(color, old.color) : old.color, depthStencil);
    }

    private int[] combine(int[][] varying) {
        int[][] sources = new int[16][];
        System.arraycopy(varying, 0, sources, 0, varying.length);
        sources[13] = new int[4];
        sources[15] = new int[4];
        int[] pending = color(0x0FD);
        for (int stage = 0; stage < 6; stage++) {
            int base = STAGES[stage];
            sources[14] = color(base + 3);
            int[][] operands = new int[3][4];
            for (int i = 0; i < 3; i++) {
                for (int channel = 0; channel < 4; channel++) {
                    operands[i][channel] = operand(sources, base, i, channel);
                }
            }
            int[] result = new int[4];
            for (int channel = 0; channel < 4; channel++) {
                boolean asColor = channel < 3 || bits(base + 2, 0, 4) == 7;
                int value = operation(bits(base + 2, asColor ? 0 : 16, 4), operands, channel);
                result[channel] = hold(hold(value) << bits(base + 4, channel < 3 ? 0 : 16, 2));
            }
            sources[13] = pending.clone();
            for (int channel = 0; channel < 4 && stage < 4; channel++) {
                pending[channel] =
                        bits(0x0E0, (channel < 3 ? 8 : 12) + stage, 1) == 1 ? result[channel] : pending[channel];
            }
            sources[15] = result;
        }
        return sources[15];
    }

    private int operand(int[][] sources, int base, int number, int channel) {
        int half = channel < 3 ? 0 : 16;
        int source = bits(base, half + 4 * number, 4);
        int[] color = sources[source == 15 && base == 0x0C0 ? bits(base, half + 8, 4) : source];
        int code = bits(base + 1, (channel < 3 ? 0 : 12) + 4 * number, 4);
        int[] picks = channel < 3 ? new int[] {channel, 3, 0, 0, 1, 1, 2} : new int[] {3, 0, 1, 2};
        return code % 2 == 0 ? color[picks[code / 2]] : 255 - color[picks[code / 2]];
    }

    private static int operation(int code, int[][] operands, int channel) {
        double a = operands[0][channel];
        double b = operands[1][channel];
        double c = operands[2][channel];
        double dot = 0;
        for (int i = 0; i < 3; i++) {
            dot += 4 * (operands[0][i] - 127.5) * (operands[1][i] - 127.5) / 255;
        }
        return (int) Math.round(
                switch (code) {
                    case 0 -> a;
                    case 1 -> a * b / 255;
                    case 2 -> a + b;
                    case 3 -> a + b - 128;
                    case 4 -> (a * c + b * (255 - c)) / 255;
                    case 5 -> a - b;
                    case 6, 7 -> dot;
                    case 8 -> a * b / 255 + c;
                    default -> Math.min(a + b, 255) * c / 255;
                });
    }

    private int[] fog(int[] color, double depth) {
        if (bits(0x0E0, 0, 3) != 5) {
            return color;
        }
        double place = 128 * (bits(0x0E0, 16, 1) == 1 ? 1 - depth : depth);
        int entry = fogTable[(int) place];
        double kept = Math.floor((entry >> 13) + place % 1 * (entry << 19 >> 19)) / 2048;
        kept = Math.max(0, Math.min(1, kept));
        int[] fogged = color.clone();
        for (int channel = 0; channel < 3; channel++) {
            fogged[channel] = (int) Math.round(kept * color[channel] + (1 - kept) * color(0x0E1)[channel]);
        }
        return fogged;
    }

    private int write(int[] source, int stored) {
        int[] widths = CHANNEL_BITS[bits(0x117, 16, 3)];
        int[] destination = new int[4];
        for (int channel = 3, shift = 0; channel >= 0; shift += widths[channel--]) {
            int value = stored >> shift & (1 << widths[channel]) - 1;
            destination[channel] = widths[channel] == 0 ? 255 : widen(value, widths[channel]);
        }
        int pixel = 0;
        for (int channel = 0; channel < 4; channel++) {
            int value = bits(0x100, 8, 1) == 1
                    ? blend(source, destination, channel)
                    : logic(registers[0x102], source[channel], destination[channel]) & 0xFF;
            int written = bits(0x107, 8 + channel, 1) == 1 ? value : destination[channel];
            pixel = pixel << widths[channel] | written >> 8 - widths[channel];
        }
        return pixel;
    }

    private static int widen(int value, int width) {
        String digits = Integer.toBinaryString(value | 1 << width).substring(1);
        return Integer.parseInt(digits.repeat(8).substring(0, 8), 2);
    }

    private int blend(int[] source, int[] destination, int channel) {
        int half = channel < 3 ? 0 : 8;
        double s = source[channel] * factor(bits(0x101, 16 + half, 4), source, destination, channel) / 255.0;
        double d = destination[channel] * factor(bits(0x101, 20 + half, 4), source, destination, channel) / 255.0;
        return hold((int) Math.round(
                switch (bits(0x101, half, 3)) {
                    case 1 -> s - d;
                    case 2 -> d - s;
                    case 3 -> Math.min(s, d);
                    case 4 -> Math.max(s, d);
                    default -> s + d;
                }));
    }

    private int factor(int code, int[] source, int[] destination, int channel) {
        int[] constant = color(0x103);
        int saturated = channel == 3 ? 255 : Math.min(source[3], 255 - destination[3]);
        int[] values = {
            0,
            source[channel],
            destination[channel],
            source[3],
            destination[3],
            constant[channel],
            constant[3],
            saturated
        };
        return code % 2 == 0 ? values[code / 2] : 255 - values[code / 2];
    }

    private static int logic(int code, int s, int d) {
        int[] results = {
            0, s & d, s & ~d, s, -1, ~s, d, ~d, ~(s & d), s | d, ~(s | d), s ^ d, ~(s ^ d), ~s & d, s | ~d, ~s | d
        };
        return results[code];
    }

    private int stencilOp(int code, int old) {
        return new int[] {old, 0, bits(0x105, 16, 8), hold(old + 1), hold(old - 1), ~old, old + 1, old - 1}[code];
    }

    private static boolean compare(int code, int a, int b) {
        return new boolean[] {false, true, a == b, a != b, a < b, a <= b, a > b, a >= b}[code];
    }

    private int[] color(int register) {
        return new int[] {bits(register, 0, 8), bits(register, 8, 8), bits(register, 16, 8), bits(register, 24, 8)};
    }

    private int bits(int register, int lowest, int count) {
        return registers[register] >> lowest & (1 << count) - 1;
    }

    private static int hold(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
