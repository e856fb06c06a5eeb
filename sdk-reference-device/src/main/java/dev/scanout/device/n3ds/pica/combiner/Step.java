package dev.scanout.device.n3ds.pica.combiner;

import static dev.scanout.device.n3ds.pica.raster.Channels.divideBy255;

import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.raster.Limits;
import dev.scanout.n3ds.pica.CombinerOp;
import java.util.Arrays;
import java.util.List;

/** One channel's worth of arithmetic: a plane, made from earlier ones. */
sealed interface Step {
    /** The planes that it reads. */
    List<Integer> operands();

    void run(Planes planes, int[] result, int n);

    record Constant(int value) implements Step {
        @Override
        public List<Integer> operands() {
            return List.of();
        }

        @Override
        public void run(Planes planes, int[] result, int n) {
            Arrays.fill(result, 0, n, value);
        }
    }

    record OneMinus(int plane) implements Step {
        @Override
        public List<Integer> operands() {
            return List.of(plane);
        }

        @Override
        public void run(Planes planes, int[] result, int n) {
            int[] a = planes.get(plane);
            for (int i = 0; i < n; i++) {
                result[i] = a[i] ^ 0xFF;
            }
        }
    }

    record Scale(int plane, int shift) implements Step {
        @Override
        public List<Integer> operands() {
            return List.of(plane);
        }

        @Override
        public void run(Planes planes, int[] result, int n) {
            int[] a = planes.get(plane);
            for (int i = 0; i < n; i++) {
                result[i] = Limits.min(a[i] << shift, 255);
            }
        }
    }

    /** The operands are red of a and of b, then green of each, then blue. */
    record Dot3(List<Integer> operands) implements Step {
        @Override
        public void run(Planes planes, int[] result, int n) {
            Arrays.fill(result, 0, n, 0);
            for (int channel = 0; channel < 3; channel++) {
                addProduct(planes.get(operands.get(2 * channel)), planes.get(operands.get(2 * channel + 1)), result, n);
            }
            for (int i = 0; i < n; i++) {
                result[i] = divideBy255(result[i]);
            }
            Channels.clamp(result, n);
        }

        private static void addProduct(int[] a, int[] b, int[] sums, int n) {
            for (int i = 0; i < n; i++) {
                sums[i] += (2 * a[i] - 255) * (2 * b[i] - 255);
            }
        }
    }

    /** An operation that takes each channel alone. Each has a method of its own, so that the JIT vectorises it. */
    record Operation(CombinerOp op, List<Integer> operands) implements Step {
        @Override
        public void run(Planes planes, int[] result, int n) {
            int[] a = planes.get(operands.get(0));
            int[] b = planes.get(operands.get(1));
            int[] c = planes.get(operands.get(operands.size() - 1));
            switch (op) {
                case MODULATE -> multiply(a, b, result, n);
                case ADD -> add(a, b, 0, result, n);
                case ADD_SIGNED -> add(a, b, -128, result, n);
                case INTERPOLATE -> interpolate(a, b, c, result, n);
                case SUBTRACT -> subtract(a, b, result, n);
                case MULTIPLY_ADD -> {
                    multiply(a, b, result, n);
                    add(result, c, 0, result, n);
                }
                case ADD_MULTIPLY -> {
                    add(a, b, 0, result, n);
                    multiply(result, c, result, n);
                }
                case REPLACE, DOT3_RGB, DOT3_RGBA -> throw new AssertionError(op);
            }
        }

        private static void multiply(int[] a, int[] b, int[] result, int n) {
            for (int i = 0; i < n; i++) {
                result[i] = divideBy255(a[i] * b[i]);
            }
        }

        private static void add(int[] a, int[] b, int offset, int[] result, int n) {
            for (int i = 0; i < n; i++) {
                result[i] = Limits.clamp(a[i] + b[i] + offset, 255);
            }
        }

        private static void subtract(int[] a, int[] b, int[] result, int n) {
            for (int i = 0; i < n; i++) {
                result[i] = Limits.notNegative(a[i] - b[i]);
            }
        }

        private static void interpolate(int[] a, int[] b, int[] c, int[] result, int n) {
            for (int i = 0; i < n; i++) {
                result[i] = divideBy255(a[i] * c[i] + b[i] * (c[i] ^ 0xFF));
            }
        }
    }
}
