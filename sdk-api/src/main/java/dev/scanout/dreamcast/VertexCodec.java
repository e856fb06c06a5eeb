package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.Slot;
import dev.scanout.image.Color;
import dev.scanout.internal.WordBuffer;

/** The words of the vertices that follow one polygon header. */
final class VertexCodec {
    static final int CONTROL = TaWords.TYPE.of(ParameterType.VERTEX);
    static final int LAST_CONTROL = CONTROL | TaWords.END_OF_STRIP.of(true);

    private final ParameterFormat format;
    private final Slot[] slots;
    private final ColorType colorType;

    VertexCodec(Polygon polygon) {
        format = ParameterFormat.ofVertex(Headers.polygonControl(polygon, ListType.OPAQUE));
        slots = format.slots().toArray(new Slot[0]);
        colorType = polygon.colorType() == ColorType.PREVIOUS_INTENSITY ? ColorType.INTENSITY : polygon.colorType();
    }

    /** Each coordinate keeps the top half of its float, cut and not rounded. */
    static int packUv(float u, float v) {
        return floatToRawIntBits(u) & 0xFFFF0000 | floatToRawIntBits(v) >>> 16;
    }

    static Vertex withPackedUv(Vertex vertex, int word) {
        return vertex.withUv(intBitsToFloat(word & 0xFFFF0000), intBitsToFloat(word << 16));
    }

    static Vertex position(int[] words, int at) {
        return Vertex.at(intBitsToFloat(words[at]), intBitsToFloat(words[at + 1]), intBitsToFloat(words[at + 2]));
    }

    static void addPosition(Vertex vertex, WordBuffer words) {
        words.addFloat(vertex.x());
        words.addFloat(vertex.y());
        words.addFloat(vertex.z());
    }

    void check(Vertex vertex) {
        ColorType given = vertex.shade().type();
        checkArgument(
                given == null || given == colorType,
                "vertex %s has a %s colour, but its polygon takes %s ones; see Polygon.withColorType",
                vertex,
                given,
                colorType);
        if (vertex.inside() != null) {
            check(vertex.inside());
        }
    }

    void encode(Vertex vertex, boolean endOfStrip, WordBuffer words) {
        check(vertex);
        Vertex inside = vertex.inside() != null ? vertex.inside() : vertex;
        words.add(endOfStrip ? LAST_CONTROL : CONTROL);
        addPosition(vertex, words);
        for (int i = 4; i < slots.length; i++) {
            words.add(word(slots[i], vertex, inside));
        }
    }

    private static int word(Slot slot, Vertex vertex, Vertex inside) {
        return switch (slot) {
            case U -> floatToRawIntBits(vertex.u());
            case V -> floatToRawIntBits(vertex.v());
            case UV -> packUv(vertex.u(), vertex.v());
            case BASE -> vertex.shade().color();
            case OFFSET -> vertex.shade().offsetColor();
            case INTENSITY -> floatToRawIntBits(vertex.intensity());
            case OFFSET_INTENSITY -> floatToRawIntBits(vertex.offsetIntensity());
            case U1 -> floatToRawIntBits(inside.u());
            case V1 -> floatToRawIntBits(inside.v());
            case UV1 -> packUv(inside.u(), inside.v());
            case BASE1 -> inside.shade().color();
            case OFFSET1 -> inside.shade().offsetColor();
            case INTENSITY1 -> floatToRawIntBits(inside.intensity());
            case OFFSET_INTENSITY1 -> floatToRawIntBits(inside.offsetIntensity());
            case ALPHA -> floatToRawIntBits(vertex.floatColor().alpha());
            case RED -> floatToRawIntBits(vertex.floatColor().red());
            case GREEN -> floatToRawIntBits(vertex.floatColor().green());
            case BLUE -> floatToRawIntBits(vertex.floatColor().blue());
            case SECOND_ALPHA -> floatToRawIntBits(vertex.floatOffsetColor().alpha());
            case SECOND_RED -> floatToRawIntBits(vertex.floatOffsetColor().red());
            case SECOND_GREEN -> floatToRawIntBits(vertex.floatOffsetColor().green());
            case SECOND_BLUE -> floatToRawIntBits(vertex.floatOffsetColor().blue());
            default -> 0;
        };
    }

    Vertex decode(int[] words) {
        format.checkLength(words);
        ParameterType type = TaWords.TYPE.decode(words[0]);
        checkArgument(type == ParameterType.VERTEX, "this is %s, not a vertex", type);
        Vertex vertex = position(words, 1);
        Vertex inside = vertex;
        for (int i = 4; i < slots.length; i++) {
            int word = words[i];
            switch (slots[i]) {
                case U -> vertex = vertex.withUv(intBitsToFloat(word), intBitsToFloat(words[i + 1]));
                case UV -> vertex = withPackedUv(vertex, word);
                case BASE -> vertex = vertex.withColor(new Color(word));
                case OFFSET -> vertex = vertex.withOffsetColor(new Color(word));
                case INTENSITY -> vertex = vertex.withIntensity(intBitsToFloat(word));
                case OFFSET_INTENSITY -> vertex = vertex.withOffsetIntensity(intBitsToFloat(word));
                case ALPHA -> vertex = vertex.withColor(FloatColor.read(words, i));
                case SECOND_ALPHA -> vertex = vertex.withOffsetColor(FloatColor.read(words, i));
                case U1 -> inside = inside.withUv(intBitsToFloat(word), intBitsToFloat(words[i + 1]));
                case UV1 -> inside = withPackedUv(inside, word);
                case BASE1 -> inside = inside.withColor(new Color(word));
                case OFFSET1 -> inside = inside.withOffsetColor(new Color(word));
                case INTENSITY1 -> inside = inside.withIntensity(intBitsToFloat(word));
                case OFFSET_INTENSITY1 -> inside = inside.withOffsetIntensity(intBitsToFloat(word));
                default -> {}
            }
        }
        return inside.shade().type() == null ? vertex : vertex.withInside(inside);
    }
}
