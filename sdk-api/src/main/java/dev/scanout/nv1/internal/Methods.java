package dev.scanout.nv1.internal;

import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.nv1.ObjectClass;
import dev.scanout.register.Register;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a class's methods, those that it shares with another class included. */
public final class Methods {
    private static final Map<Integer, Slot> SLOTS = new HashMap<>();
    private static final Map<Integer, ObjectClass> CLASSES = new HashMap<>();

    static {
        for (ObjectClass type : ObjectClass.values()) {
            CLASSES.put(type.code(), type);
            for (Register method : MethodRegisters.TABLE.registers()) {
                int owner = method.address() >> 16;
                if (owner == 0 || owner == type.code() || owner == model(type).code()) {
                    for (int i = 0; i < method.count(); i++) {
                        SLOTS.put(key(type.code(), offset(method, i)), new Slot(method, i));
                    }
                }
            }
        }
    }

    private Methods() {}

    /** One element of a method's array. */
    public record Slot(Register method, int index) {}

    public static @Nullable ObjectClass classOf(int code) {
        return CLASSES.get(code);
    }

    public static @Nullable Slot find(int classCode, int offset) {
        return SLOTS.get(key(classCode, offset));
    }

    /** A slot's offset in a subchannel or a class window. */
    public static int offset(Register method, int index) {
        return method.address(index) & 0xFFFF;
    }

    /** Such as {@code lin method 0x404}. */
    public static String name(int classCode, int offset) {
        ObjectClass type = classOf(classCode);
        return (type == null ? "class " + Names.shortHex(classCode) : Names.id(type)) + " method "
                + Names.shortHex(offset);
    }

    public static DecodedWord decode(int classCode, int offset, int value) {
        Slot slot = find(classCode, offset);
        return slot == null ? DecodedWord.ofHex("UNKNOWN", value) : new DecodedWord(slot.method(), value);
    }

    /** The class goes in the low bits, which a method's offset leaves nearly unused, so that keys hash apart. */
    private static int key(int classCode, int offset) {
        return offset << 7 | classCode;
    }

    private static ObjectClass model(ObjectClass type) {
        return switch (type) {
            case LIN -> ObjectClass.LINE;
            case TEXLIN_BETA -> ObjectClass.TEXLIN;
            case TEXQUAD_BETA -> ObjectClass.TEXQUAD;
            case IMAGE_TO_MEMORY -> ObjectClass.IMAGE_FROM_MEMORY;
            default -> type;
        };
    }
}
