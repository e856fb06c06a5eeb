package dev.scanout.testing;

import static dev.scanout.dreamcast.RenderWords.CLAMP_U;
import static dev.scanout.dreamcast.RenderWords.CLAMP_V;
import static dev.scanout.dreamcast.RenderWords.FLIP_U;
import static dev.scanout.dreamcast.RenderWords.FLIP_V;
import static dev.scanout.dreamcast.RenderWords.MIPMAPS;
import static dev.scanout.dreamcast.RenderWords.UNTWIDDLED;

import dev.scanout.dreamcast.ParameterType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.Slot;
import dev.scanout.dreamcast.internal.TaParameters;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.register.Field;
import java.util.stream.Stream;

/** What the Dreamcast looks at in a Tile Accelerator stream, which depends on the header in force. */
final class TaReadBits implements ReadBits {
    private static final int UNTEXTURED_TSP = bits(
            RenderWords.SOURCE_FACTOR,
            RenderWords.DESTINATION_FACTOR,
            RenderWords.SECONDARY_SOURCE,
            RenderWords.SECONDARY_DESTINATION,
            RenderWords.FOG,
            RenderWords.COLOR_CLAMP,
            RenderWords.USE_ALPHA,
            RenderWords.SUPERSAMPLE);

    private final boolean manyHeaders;
    private final TaParameters stream = new TaParameters();
    private ParameterFormat format = ParameterFormat.END_OF_LIST;
    private boolean textured;
    private boolean offsetColor;

    TaReadBits(boolean manyHeaders) {
        this.manyHeaders = manyHeaders;
    }

    @Override
    public int of(DecodedCommand command, int index) {
        int word = command.words().get(index).value();
        if (index == 0) {
            return control(word);
        }
        Slot slot = format.slots().get(index);
        return switch (slot) {
            case IGNORED -> 0;
            // The Tile Accelerator overwrites the other flags with those of the control word.
            case ISP ->
                bits(RenderWords.DEPTH_TEST, RenderWords.CULL, RenderWords.NO_DEPTH_WRITE)
                        | when(textured, RenderWords.FINE_MIPMAPS);
            case TSP, TSP1 ->
                textured ? texturedTsp(word, command.words().get(index + 1).value()) : UNTEXTURED_TSP;
            case TCW, TCW1 -> textured ? textureWord(word) : 0;
            // A sprite header's colours stay as the face colours of a later header of PREVIOUS_INTENSITY.
            case OFFSET, OFFSET1, OFFSET_INTENSITY, OFFSET_INTENSITY1 ->
                offsetColor || (manyHeaders && format.isHeader()) ? -1 : 0;
            case SECOND_ALPHA, SECOND_RED, SECOND_GREEN, SECOND_BLUE -> offsetColor || format.isHeader() ? -1 : 0;
            default -> slot.layout().mask();
        };
    }

    private int control(int word) {
        format = stream.next(word);
        if (!format.isHeader()) {
            return TaWords.TYPE.mask() | when(TaWords.TYPE.decode(word) == ParameterType.VERTEX, TaWords.END_OF_STRIP);
        }
        textured = TaWords.TEXTURED.isSet(word);
        offsetColor = textured && TaWords.OFFSET_COLOR.isSet(word);
        int ofAnyHeader = bits(TaWords.TYPE, TaWords.LIST, TaWords.SET_STRIP_LENGTH, TaWords.USER_CLIP, TaWords.VOLUME)
                | when(TaWords.SET_STRIP_LENGTH.isSet(word), TaWords.STRIP_LENGTH);
        if (format == ParameterFormat.MODIFIER_HEADER) {
            return ofAnyHeader;
        }
        return ofAnyHeader
                | bits(TaWords.SHADOW, TaWords.COLOR_TYPE, TaWords.TEXTURED, TaWords.GOURAUD)
                | when(textured, TaWords.OFFSET_COLOR, TaWords.PACKED_UV);
    }

    /** Clamping wins over flipping. Mipmaps are square, but the height still moves v. */
    private static int texturedTsp(int tsp, int tcw) {
        return ~(when(!MIPMAPS.isSet(tcw), RenderWords.MIPMAP_SCALE)
                | when(CLAMP_U.isSet(tsp), FLIP_U)
                | when(CLAMP_V.isSet(tsp), FLIP_V));
    }

    private static int textureWord(int tcw) {
        TextureFormat texels = RenderWords.FORMAT.decode(tcw);
        int layout = texels.isPaletted()
                ? RenderWords.PALETTE_BANK.of(texels == TextureFormat.PAL8 ? 0x30 : 0x3F)
                : UNTWIDDLED.mask() | when(UNTWIDDLED.isSet(tcw), RenderWords.STRIDED);
        return layout | bits(MIPMAPS, RenderWords.VQ, RenderWords.FORMAT, RenderWords.TEXTURE_ADDRESS);
    }

    private static int when(boolean holds, Field... fields) {
        return holds ? bits(fields) : 0;
    }

    private static int bits(Field... fields) {
        return Stream.of(fields).mapToInt(Field::mask).reduce(0, (a, b) -> a | b);
    }
}
