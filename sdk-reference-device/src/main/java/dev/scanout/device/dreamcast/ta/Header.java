package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.dreamcast.internal.ParameterFormat;

/** A polygon, sprite or modifier header: how to read the vertices after it, and the words stored before each piece. */
final class Header {
    enum Kind {
        POLYGON,
        SPRITE,
        MODIFIER
    }

    private static final int FLAGS_FROM_CONTROL = RenderWords.ISP_TEXTURED.mask()
            | RenderWords.ISP_OFFSET_COLOR.mask()
            | RenderWords.ISP_GOURAUD.mask()
            | RenderWords.ISP_PACKED_UV.mask()
            | RenderWords.CACHE_BYPASS.mask();

    /** In a modifier list a sprite is counted as four bare corners, though more is written. */
    static final int MODIFIER_SPRITE_WORDS = 15;

    final Kind kind;
    final Origin origin;
    final int control;
    final ParameterFormat vertexFormat;
    final boolean textured;
    final boolean offsetColor;
    final boolean packedUv;
    final boolean shadow;
    final int sets;
    final ColorType colorType;
    final UserClip userClip;

    /** ISP, then TSP and TCW for each set. */
    final int[] words;

    /** The size of a stored vertex. */
    final int vertexWords;

    /** The shadow bit and the skip of its object pointers. */
    final int pointerBits;

    final int spriteBase;
    final int spriteOffset;

    /** Whether its pixels must be at least as near as the background to be drawn. */
    final boolean hiddenByBackground;

    Header(Kind kind, int[] parameter, ListType list, Origin origin) {
        this.kind = kind;
        this.origin = origin;
        control = parameter[0];
        boolean polygon = kind == Kind.POLYGON;
        textured = TaWords.TEXTURED.isSet(control);
        offsetColor = textured && TaWords.OFFSET_COLOR.isSet(control);
        packedUv = kind == Kind.SPRITE || TaWords.PACKED_UV.isSet(control);
        shadow = kind != Kind.MODIFIER && TaWords.SHADOW.isSet(control);
        sets = polygon && ParameterFormat.hasTwoSets(control) ? 2 : 1;
        ColorType asked = TaWords.COLOR_TYPE.decode(control);
        colorType = sets == 2 && asked == ColorType.FLOAT ? ColorType.PREVIOUS_INTENSITY : asked;
        userClip = TaWords.USER_CLIP.find(control).orElse(UserClip.INSIDE);
        vertexFormat = switch (kind) {
            case POLYGON -> ParameterFormat.ofVertex(control);
            case SPRITE -> textured ? ParameterFormat.TEXTURED_SPRITE : ParameterFormat.SPRITE;
            case MODIFIER -> ParameterFormat.MODIFIER_TRIANGLE;
        };

        words = new int[1 + 2 * sets];
        words[0] = parameter[1] & ~FLAGS_FROM_CONTROL
                | RenderWords.ISP_TEXTURED.of(textured)
                | RenderWords.ISP_OFFSET_COLOR.of(offsetColor)
                | RenderWords.ISP_GOURAUD.of(kind != Kind.SPRITE && TaWords.GOURAUD.isSet(control))
                | RenderWords.ISP_PACKED_UV.of(packedUv);
        for (int set = 0; kind != Kind.MODIFIER && set < sets; set++) {
            words[1 + 2 * set] = parameter[2 + 2 * set];
            words[2 + 2 * set] = textured || !polygon ? parameter[3 + 2 * set] : 0;
        }
        spriteBase = parameter[4];
        spriteOffset = parameter[5];

        int uvWords = !textured ? 0 : packedUv ? 1 : 2;
        int skip = kind == Kind.MODIFIER ? 0 : uvWords + (offsetColor ? 2 : 1);
        vertexWords = 3 + sets * skip;
        pointerBits = RenderWords.OBJECT_SHADOW.of(shadow) | RenderWords.OBJECT_SKIP.of(list.isModifier() ? 0 : skip);
        Comparison test = RenderWords.DEPTH_TEST.decode(words[0]);
        hiddenByBackground = list == ListType.PUNCH_THROUGH
                || (!list.isModifier() && (test == Comparison.GREATER || test == Comparison.GREATER_OR_EQUAL));
    }

    /** What a vertex with no header is stored under. Like any triangle of a polygon, it takes over a volume's box. */
    static Header ofStrayVertex(int isp, ListType list, Origin origin) {
        Header header = new Header(Kind.MODIFIER, new int[] {TaWords.VOLUME.mask(), isp, 0, 0, 0, 0}, list, origin);
        header.words[0] = isp & ~RenderWords.CACHE_BYPASS.mask();
        return header;
    }

    /** With the reserved user clip mode, a piece is stored as if clipped to the inside, and no tile points at it. */
    boolean getsPointers() {
        return TaWords.USER_CLIP.get(control) != 1;
    }

    /** Whether the triangle after this modifier header is binned to all its volume's tiles. */
    boolean endsVolume() {
        return kind == Kind.MODIFIER && TaWords.VOLUME.isSet(control);
    }
}
