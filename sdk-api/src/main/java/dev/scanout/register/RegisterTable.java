package dev.scanout.register;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import dev.scanout.register.Field.Kind;
import dev.scanout.register.Register.Access;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The registers and command words of one hardware unit. */
public final class RegisterTable {
    private final String name;
    private final ImmutableList<Layout> layouts;
    private final Map<Integer, Register> byAddress = new HashMap<>();
    private final List<Register> arrays = new ArrayList<>();

    private RegisterTable(String name, List<Layout> layouts) {
        this.name = name;
        this.layouts = ImmutableList.copyOf(layouts);
        for (Layout layout : layouts) {
            if (layout instanceof Register register) {
                Register other = byAddress.put(register.address(), register);
                checkArgument(other == null, "%s and %s have the same address", other, register);
                if (register.count() > 1) {
                    arrays.add(register);
                }
            }
        }
    }

    /** Starts a table whose registers lie at offsets from a base address. */
    public static Builder builder(String name, int base) {
        return new Builder(name, base);
    }

    /** The unit's name. */
    public String name() {
        return name;
    }

    /** Its registers and command words, as declared. */
    public List<Layout> layouts() {
        return layouts;
    }

    /** Its registers, as declared. */
    public List<Register> registers() {
        return layouts.stream()
                .filter(Register.class::isInstance)
                .map(Register.class::cast)
                .toList();
    }

    /** The register at an address, or the array with an element there. */
    public Optional<Register> find(int address) {
        Register exact = byAddress.get(address);
        return exact != null
                ? Optional.of(exact)
                : arrays.stream().filter(array -> array.indexOf(address) >= 0).findFirst();
    }

    /** Declares a table from top to bottom: each field belongs to the register or word declared last. */
    public static final class Builder {
        private final String tableName;
        private final int base;
        private final List<Layout> layouts = new ArrayList<>();
        private boolean built;

        private Builder(String tableName, int base) {
            this.tableName = tableName;
            this.base = base;
        }

        /** A register that holds what is written. */
        public Register register(int offset, String name, String description) {
            return register(offset, name, Access.READ_WRITE, description);
        }

        /** A register. */
        public Register register(int offset, String name, Access access, String description) {
            return array(offset, name, access, 1, 4, description);
        }

        /** {@code count} like registers, {@code stride} addresses apart. */
        public Register array(int offset, String name, Access access, int count, int stride, String description) {
            return declare(new Register(name, base + offset, access, count, stride, description));
        }

        /** A command word, which has no address. */
        public Layout word(String name, String description) {
            return declare(new Layout(name, description));
        }

        /** One bit. */
        public Field flag(int bit, String name, String description) {
            return field(Kind.FLAG, bit, bit, name, description);
        }

        /** A number from zero. */
        public Field unsigned(int highBit, int lowBit, String name, String description) {
            return field(Kind.UNSIGNED, highBit, lowBit, name, description);
        }

        /** A two's complement number. */
        public Field signed(int highBit, int lowBit, String name, String description) {
            return field(Kind.SIGNED, highBit, lowBit, name, description);
        }

        /** A pattern of bits. */
        public Field hex(int highBit, int lowBit, String name, String description) {
            return field(Kind.HEX, highBit, lowBit, name, description);
        }

        /** An address that stays in place, and so must be aligned to the field's lowest bit. */
        public Field address(int highBit, int lowBit, String name, String description) {
            return field(Kind.ADDRESS, highBit, lowBit, name, description);
        }

        /** Those bits of an IEEE single. */
        public Field floatBits(int highBit, int lowBit, String name, String description) {
            return field(Kind.FLOAT, highBit, lowBit, name, description);
        }

        /** Named codes, which count from zero in the enum's order. */
        public <E extends Enum<E>> EnumField<E> choice(
                int highBit, int lowBit, String name, Class<E> type, String description) {
            return choice(highBit, lowBit, name, type, List.of(type.getEnumConstants())::indexOf, description);
        }

        /** Named codes, which a function gives. */
        public <E extends Enum<E>> EnumField<E> choice(
                int highBit, int lowBit, String name, Class<E> type, ToIntFunction<E> code, String description) {
            return add(new EnumField<>(current().name(), name, highBit, lowBit, type, code, description));
        }

        /** Gives the current word all the fields of another, for registers that share a format. */
        public Layout fieldsOf(Layout other) {
            other.fields().forEach(current()::add);
            return current();
        }

        /** The finished table. Nothing can be declared after it. */
        public RegisterTable build() {
            built = true;
            return new RegisterTable(tableName, layouts);
        }

        private Field field(Kind kind, int highBit, int lowBit, String name, String description) {
            return add(new Field(current().name(), name, kind, highBit, lowBit, description));
        }

        private <F extends Field> F add(F field) {
            current().add(field);
            return field;
        }

        private <L extends Layout> L declare(L layout) {
            checkState(!built, "table %s is already built", tableName);
            layouts.add(layout);
            return layout;
        }

        private Layout current() {
            checkState(!built, "table %s is already built", tableName);
            checkState(!layouts.isEmpty(), "declare a register or a word before its fields");
            return layouts.get(layouts.size() - 1);
        }
    }
}
