package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.Field;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Checks of the addresses and numbers that go into registers. */
final class PicaChecks {
    private static final float FLOAT16_LIMIT = 0x1p16f;
    private static final float FLOAT24_LIMIT = 0x1p64f;

    private PicaChecks() {}

    /** An aligned address with so many bytes of VRAM or FCRAM from it on. */
    static PhysicalAddress memory(String name, PhysicalAddress address, int alignment, int bytes) {
        checkArgument(
                address.isVram() || address.isFcram(),
                "%s is %s, but must be in VRAM (from 0x18000000) or FCRAM (from 0x20000000)",
                name,
                address);
        Checks.aligned(name, address.value(), alignment);
        int room = AddressMap.room(address.value());
        checkArgument(
                bytes <= room,
                "%s is %s, where %s bytes of memory are left, but %s are needed",
                name,
                address,
                room,
                bytes);
        return address;
    }

    /** The number as a float24 holds it. */
    static float float24(String name, double value) {
        return PicaFloats.fromFloat24(PicaFloats.toFloat24(below(name, value, FLOAT24_LIMIT)));
    }

    static float float20(String name, double value) {
        return PicaFloats.fromFloat20(PicaFloats.toFloat20(below(name, value, FLOAT24_LIMIT)));
    }

    static float float16(String name, double value) {
        return PicaFloats.fromFloat16(PicaFloats.toFloat16(below(name, value, FLOAT16_LIMIT)));
    }

    /** The number as a signed field holds it, in units of {@code 1 / one}, cut toward zero. */
    static float fixed(String name, double value, Field field, int one) {
        int units = 1 << (field.highBit() - field.lowBit());
        checkArgument(
                value * one >= -units && value * one < units,
                "%s is %s, but must be from %s to below %s",
                name,
                value,
                -units / one,
                units / one);
        return (float) (int) (value * one) / one;
    }

    /** A number for a shader, where infinity has a meaning but NaN can hang the GPU. */
    static float number(String name, double value) {
        checkArgument(!Double.isNaN(value), "%s is NaN, which can hang the GPU", name);
        return (float) value;
    }

    /** A function's value, held to 0 to 1 as the tables need. */
    static float sample(DoubleUnaryOperator function, double input) {
        double value = function.applyAsDouble(input);
        checkArgument(!Double.isNaN(value), "the function gives NaN at %s", input);
        return (float) Math.max(0, Math.min(1, value));
    }

    static <T> List<T> size(String name, List<T> list, int min, int max) {
        Checks.range("the number of " + name, list.size(), min, max);
        return List.copyOf(list);
    }

    private static float below(String name, double value, float limit) {
        checkArgument(
                Math.abs((float) value) < limit,
                "%s is %s, but must lie between %s and %s",
                name,
                value,
                -limit,
                limit);
        return (float) value;
    }
}
