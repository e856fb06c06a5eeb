package dev.scanout.n3ds.pica;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.image.Color;
import dev.scanout.n3ds.PhysicalAddress;
import java.util.List;
import java.util.stream.Stream;

/** The inputs of a vector, with libctru's enumerators translated by name. */
final class VectorInputs {
    private static final String PREFIX = "^(C3D|GPU)_(CULL_|STENCIL_|BLEND_|LOGICOP_|RB_|TEVOP_RGB_|TEVOP_A_)?";
    private static final List<String> RENAMES = List.of(
            "FRONT_CCW=COUNTERCLOCKWISE",
            "BACK_CCW=CLOCKWISE",
            "INCR=INCREMENT",
            "DECR=DECREMENT",
            "SRC_R$=RED",
            "SRC_G$=GREEN",
            "SRC_B$=BLUE",
            "DST_=DESTINATION_",
            "NOOP=NO_OP",
            "EQUIV=EQUIVALENT",
            "LINEAR=BILINEAR",
            "CLAMP_TO_EDGE=CLAMP",
            "CLAMP_TO_BORDER=BORDER",
            "MIRRORED_REPEAT=MIRROR",
            "FRAGMENT_(.*)_COLOR=LIGHT_$1",
            "PRIMARY_COLOR=VERTEX_COLOR",
            "TEXTURE3=PROCEDURAL",
            "PREVIOUS_BUFFER=BUFFER",
            "TEVSCALE_=X",
            "_PRIM$=",
            "_SHADER=");

    private final JsonObject inputs;

    VectorInputs(JsonObject row) {
        inputs = row.has("inputs") ? row.getAsJsonObject("inputs") : row;
    }

    boolean has(String name) {
        return inputs.has(name);
    }

    String text(String name) {
        return inputs.get(name).getAsString();
    }

    boolean flag(String name) {
        return inputs.get(name).getAsBoolean();
    }

    int integer(String name) {
        return Long.decode(text(name)).intValue();
    }

    double number(String name) {
        return inputs.get(name).getAsDouble();
    }

    int[] integers(String name) {
        return elements(name)
                .mapToInt(element -> Long.decode(element.getAsString()).intValue())
                .toArray();
    }

    double[] numbers(String name) {
        return elements(name).mapToDouble(JsonElement::getAsDouble).toArray();
    }

    PhysicalAddress address(String name) {
        return new PhysicalAddress(integer(name));
    }

    Color abgr(String name) {
        int word = integer(name);
        return Color.rgba(word & 0xFF, word >> 8 & 0xFF, word >> 16 & 0xFF, word >>> 24);
    }

    Color rgb(String name) {
        double[] channels = numbers(name);
        return Color.rgb((int) (255 * channels[0]), (int) (255 * channels[1]), (int) (255 * channels[2]));
    }

    Stream<VectorInputs> objects(String name) {
        return elements(name).map(element -> new VectorInputs(element.getAsJsonObject()));
    }

    <E extends Enum<E>> E choice(String name, Class<E> type) {
        return translate(text(name), type);
    }

    <E extends Enum<E>> List<E> choices(String name, Class<E> type) {
        return elements(name)
                .map(element -> translate(element.getAsString(), type))
                .toList();
    }

    private Stream<JsonElement> elements(String name) {
        return inputs.getAsJsonArray(name).asList().stream();
    }

    private static <E extends Enum<E>> E translate(String enumerator, Class<E> type) {
        String name = enumerator.replaceFirst(PREFIX, "");
        for (String rename : RENAMES) {
            name = name.replaceFirst(
                    rename.substring(0, rename.indexOf('=')), rename.substring(rename.indexOf('=') + 1));
        }
        return Enum.valueOf(type, name.replace("SRC_", type == BlendFactor.class ? "SOURCE_" : ""));
    }
}
