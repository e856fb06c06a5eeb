package dev.scanout.dreamcast;

import dev.scanout.register.EnumField;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.RegisterTable;

/** The words of the parameters that a program sends to the Tile Accelerator. The ISP, TSP and texture words are in {@link RenderWords}. */
public final class TaWords {
    private static final RegisterTable.Builder T = RegisterTable.builder("Tile Accelerator input", 0);

    public static final Layout CONTROL = T.word("control", "The first word of every parameter.");
    public static final EnumField<ParameterType> TYPE =
            T.choice(31, 29, "type", ParameterType.class, ParameterType::code, "What the parameter is.");
    public static final Field END_OF_STRIP =
            T.flag(28, "endOfStrip", "The last vertex of a strip; every sprite and modifier triangle.");
    public static final EnumField<ListType> LIST =
            T.choice(26, 24, "list", ListType.class, "Read only from the header that opens a list.");
    public static final Field SET_STRIP_LENGTH =
            T.flag(23, "setStripLength", "Take the strip length; else the last one holds.");
    public static final EnumField<StripLength> STRIP_LENGTH =
            T.choice(19, 18, "stripLength", StripLength.class, "How strips are cut.");
    public static final EnumField<UserClip> USER_CLIP =
            T.choice(17, 16, "userClip", UserClip.class, UserClip::code, "How the user clip rectangle applies.");
    public static final Field SHADOW = T.flag(7, "shadow", "Modifier volumes affect the polygon.");
    public static final Field VOLUME = T.flag(
            6,
            "volume",
            "Two parameter sets, which need shadow too. In a modifier header, the next triangle is the volume's last.");
    public static final EnumField<ColorType> COLOR_TYPE =
            T.choice(5, 4, "colorType", ColorType.class, "How vertices give colours.");
    public static final Field TEXTURED = T.flag(3, "textured", "Vertices have texture coordinates.");
    public static final Field OFFSET_COLOR =
            T.flag(2, "offsetColor", "They have an offset colour; counts only if textured.");
    public static final Field GOURAUD =
            T.flag(1, "gouraud", "Colours are interpolated; else the third vertex's holds.");
    public static final Field PACKED_UV = T.flag(0, "packedUv", "Texture coordinates take one word.");

    public static final Layout SHORT_CONTROL =
            T.word("control", "The part of that word which counts outside a header.");
    public static final EnumField<ParameterType> SHORT_TYPE =
            T.choice(31, 29, "type", ParameterType.class, ParameterType::code, "What the parameter is.");
    public static final Field SHORT_END_OF_STRIP = T.flag(28, "endOfStrip", "The last vertex of a strip.");

    public static final Layout UV = T.word("uv", "Two texture coordinates, each the top half of its float.");
    public static final Field U = T.hex(31, 16, "u", "The top half of u.");
    public static final Field V = T.hex(15, 0, "v", "The top half of v.");

    public static final Layout TILE_X = T.word("tileX", "A column of the user clip rectangle.");
    public static final Field COLUMN = T.unsigned(5, 0, "column", "In tiles.");

    public static final Layout TILE_Y = T.word("tileY", "A row of the user clip rectangle.");
    public static final Field ROW = T.unsigned(3, 0, "row", "In tiles.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private TaWords() {}
}
