package dev.scanout.device.n3ds.pica.state;

import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.pica.PicaRegisters;
import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.Optional;

/** The core's register file. Units decode it when a draw starts. */
public final class Registers {
    private final int[] words = new int[PicaRegisters.COUNT];
    private final Job job;

    public Registers(Job job) {
        this.job = job;
    }

    public int get(int number) {
        return words[number];
    }

    public void set(int number, int value) {
        words[number] = value;
    }

    public int get(Register register) {
        return words[register.address()];
    }

    public int get(Register array, int index) {
        return words[array.address(index)];
    }

    public int get(Register register, Field field) {
        return field.get(get(register));
    }

    public boolean isSet(Register register, Field flag) {
        return flag.isSet(get(register));
    }

    /** The constant in a field; for a reserved code, a hazard and the fallback. */
    public <E extends Enum<E>> E choice(Register register, EnumField<E> field, E fallback) {
        int word = get(register);
        Optional<E> constant = field.find(word);
        if (constant.isEmpty()) {
            job.report(
                    PicaHazard.RESERVED_VALUE,
                    () -> register + "." + field.name() + " is " + field.get(word) + ", taken as " + fallback);
        }
        return constant.orElse(fallback);
    }

    /** The constant in a field that has no reserved codes. */
    public <E extends Enum<E>> E choice(Register register, EnumField<E> field) {
        return field.decode(get(register));
    }

    /** A register's float24; for NaN, a hazard as well. */
    public float float24(Register register, int index) {
        float value = PicaFloats.fromFloat24(get(register, index));
        if (Float.isNaN(value)) {
            job.report(PicaHazard.NAN_PARAMETER, () -> register + " is NaN");
        }
        return value;
    }

    /** A register's colour, 0xAABBGGRR, as 0xAARRGGBB. */
    public int argb(Register register) {
        return Integer.rotateRight(Integer.reverseBytes(get(register)), 8);
    }

    /** The word at an index register, whose index field then goes up by one and wraps. For table ports. */
    public int advance(Register register, Field index) {
        int word = get(register);
        words[register.address()] = word & ~index.mask() | word + (1 << index.lowBit()) & index.mask();
        return word;
    }
}
