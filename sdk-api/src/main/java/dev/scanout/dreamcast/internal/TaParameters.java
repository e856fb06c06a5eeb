package dev.scanout.dreamcast.internal;

import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.ParameterType;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import java.util.ArrayList;
import java.util.List;

/** Follows a Tile Accelerator stream, in which a parameter's format depends on the headers before it. */
public final class TaParameters {
    private boolean listOpen;
    private boolean modifierList;
    private ParameterFormat vertexFormat = ParameterFormat.STRAY_VERTEX;

    /** The format of the next parameter, given its control word. Call it once for each parameter, in order. */
    public ParameterFormat next(int control) {
        if (TaWords.TYPE.get(control) == ParameterType.VERTEX.code()) {
            return vertexFormat;
        }
        ParameterType type = TaWords.TYPE.find(control).orElse(null);
        if (type == null) {
            return ParameterFormat.RESERVED_PARAMETER;
        }
        return switch (type) {
            case VERTEX -> vertexFormat;
            case USER_CLIP -> ParameterFormat.USER_CLIP;
            case OBJECT_LIST_SET -> ParameterFormat.OBJECT_LIST_SET;
            case POLYGON, SPRITE -> header(type, control);
            case END_OF_LIST -> {
                listOpen = false;
                vertexFormat = ParameterFormat.STRAY_VERTEX;
                yield ParameterFormat.END_OF_LIST;
            }
        };
    }

    private ParameterFormat header(ParameterType type, int control) {
        if (!listOpen) {
            listOpen = true;
            modifierList = TaWords.LIST.find(control).map(ListType::isModifier).orElse(false);
        }
        if (type == ParameterType.SPRITE) {
            vertexFormat = TaWords.TEXTURED.isSet(control) ? ParameterFormat.TEXTURED_SPRITE : ParameterFormat.SPRITE;
            return ParameterFormat.SPRITE_HEADER;
        }
        vertexFormat = modifierList ? ParameterFormat.MODIFIER_TRIANGLE : ParameterFormat.ofVertex(control);
        return modifierList ? ParameterFormat.MODIFIER_HEADER : ParameterFormat.ofPolygon(control);
    }

    /** Names the words of a parameter that starts at {@code words[first]}, and at that byte offset of its stream. */
    public static DecodedCommand describe(ParameterFormat format, int[] words, int first, int offset) {
        List<DecodedWord> decoded = new ArrayList<>();
        for (Slot slot : format.slots()) {
            boolean shortControl = slot == Slot.CONTROL && !format.isHeader();
            decoded.add(new DecodedWord(
                    shortControl ? TaWords.SHORT_CONTROL : slot.layout(), words[first + decoded.size()]));
        }
        return new DecodedCommand(offset, format.title(), decoded);
    }
}
