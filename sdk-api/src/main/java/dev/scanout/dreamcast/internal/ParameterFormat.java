package dev.scanout.dreamcast.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.dreamcast.internal.Slot.ALPHA;
import static dev.scanout.dreamcast.internal.Slot.BASE;
import static dev.scanout.dreamcast.internal.Slot.BASE1;
import static dev.scanout.dreamcast.internal.Slot.BLUE;
import static dev.scanout.dreamcast.internal.Slot.GREEN;
import static dev.scanout.dreamcast.internal.Slot.IGNORED;
import static dev.scanout.dreamcast.internal.Slot.INTENSITY;
import static dev.scanout.dreamcast.internal.Slot.INTENSITY1;
import static dev.scanout.dreamcast.internal.Slot.ISP;
import static dev.scanout.dreamcast.internal.Slot.MODIFIER_ISP;
import static dev.scanout.dreamcast.internal.Slot.OBJECT_POINTER;
import static dev.scanout.dreamcast.internal.Slot.OFFSET;
import static dev.scanout.dreamcast.internal.Slot.OFFSET1;
import static dev.scanout.dreamcast.internal.Slot.OFFSET_INTENSITY;
import static dev.scanout.dreamcast.internal.Slot.OFFSET_INTENSITY1;
import static dev.scanout.dreamcast.internal.Slot.RED;
import static dev.scanout.dreamcast.internal.Slot.SECOND_ALPHA;
import static dev.scanout.dreamcast.internal.Slot.SECOND_BLUE;
import static dev.scanout.dreamcast.internal.Slot.SECOND_GREEN;
import static dev.scanout.dreamcast.internal.Slot.SECOND_RED;
import static dev.scanout.dreamcast.internal.Slot.TCW;
import static dev.scanout.dreamcast.internal.Slot.TCW1;
import static dev.scanout.dreamcast.internal.Slot.TILE_X;
import static dev.scanout.dreamcast.internal.Slot.TILE_Y;
import static dev.scanout.dreamcast.internal.Slot.TSP;
import static dev.scanout.dreamcast.internal.Slot.TSP1;
import static dev.scanout.dreamcast.internal.Slot.U;
import static dev.scanout.dreamcast.internal.Slot.U1;
import static dev.scanout.dreamcast.internal.Slot.UV;
import static dev.scanout.dreamcast.internal.Slot.UV1;
import static dev.scanout.dreamcast.internal.Slot.V;
import static dev.scanout.dreamcast.internal.Slot.V1;
import static dev.scanout.dreamcast.internal.Slot.X;
import static dev.scanout.dreamcast.internal.Slot.Y;
import static dev.scanout.dreamcast.internal.Slot.Z;

import com.google.common.collect.ImmutableList;
import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.TaWords;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The words of each kind of parameter after its control word. The rest, up to 8 or 16 words, are ignored. */
public enum ParameterFormat {
    END_OF_LIST(),
    USER_CLIP(IGNORED, IGNORED, IGNORED, TILE_X, TILE_Y, TILE_X, TILE_Y),
    OBJECT_LIST_SET(OBJECT_POINTER, IGNORED, IGNORED, TILE_X, TILE_Y, TILE_X, TILE_Y),
    RESERVED_PARAMETER(),
    STRAY_VERTEX(X, Y, Z, X, Y, Z, X, Y, Z),
    POLYGON_0(ISP, TSP, TCW),
    POLYGON_1(ISP, TSP, TCW, ALPHA, RED, GREEN, BLUE),
    POLYGON_2(
            ISP,
            TSP,
            TCW,
            IGNORED,
            IGNORED,
            IGNORED,
            IGNORED,
            ALPHA,
            RED,
            GREEN,
            BLUE,
            SECOND_ALPHA,
            SECOND_RED,
            SECOND_GREEN,
            SECOND_BLUE),
    POLYGON_3(ISP, TSP, TCW, TSP1, TCW1),
    POLYGON_4(
            ISP,
            TSP,
            TCW,
            TSP1,
            TCW1,
            IGNORED,
            IGNORED,
            ALPHA,
            RED,
            GREEN,
            BLUE,
            SECOND_ALPHA,
            SECOND_RED,
            SECOND_GREEN,
            SECOND_BLUE),
    SPRITE_HEADER(ISP, TSP, TCW, BASE, OFFSET),
    MODIFIER_HEADER(MODIFIER_ISP),
    VERTEX_0(X, Y, Z, IGNORED, IGNORED, BASE),
    VERTEX_1(X, Y, Z, ALPHA, RED, GREEN, BLUE),
    VERTEX_2(X, Y, Z, IGNORED, IGNORED, INTENSITY),
    VERTEX_3(X, Y, Z, U, V, BASE, OFFSET),
    VERTEX_4(X, Y, Z, UV, IGNORED, BASE, OFFSET),
    VERTEX_5(
            X,
            Y,
            Z,
            U,
            V,
            IGNORED,
            IGNORED,
            ALPHA,
            RED,
            GREEN,
            BLUE,
            SECOND_ALPHA,
            SECOND_RED,
            SECOND_GREEN,
            SECOND_BLUE),
    VERTEX_6(
            X,
            Y,
            Z,
            UV,
            IGNORED,
            IGNORED,
            IGNORED,
            ALPHA,
            RED,
            GREEN,
            BLUE,
            SECOND_ALPHA,
            SECOND_RED,
            SECOND_GREEN,
            SECOND_BLUE),
    VERTEX_7(X, Y, Z, U, V, INTENSITY, OFFSET_INTENSITY),
    VERTEX_8(X, Y, Z, UV, IGNORED, INTENSITY, OFFSET_INTENSITY),
    VERTEX_9(X, Y, Z, BASE, BASE1),
    VERTEX_10(X, Y, Z, INTENSITY, INTENSITY1),
    VERTEX_11(X, Y, Z, U, V, BASE, OFFSET, U1, V1, BASE1, OFFSET1),
    VERTEX_12(X, Y, Z, UV, IGNORED, BASE, OFFSET, UV1, IGNORED, BASE1, OFFSET1),
    VERTEX_13(X, Y, Z, U, V, INTENSITY, OFFSET_INTENSITY, U1, V1, INTENSITY1, OFFSET_INTENSITY1),
    VERTEX_14(X, Y, Z, UV, IGNORED, INTENSITY, OFFSET_INTENSITY, UV1, IGNORED, INTENSITY1, OFFSET_INTENSITY1),
    SPRITE(X, Y, Z, X, Y, Z, X, Y, Z, X, Y),
    TEXTURED_SPRITE(X, Y, Z, X, Y, Z, X, Y, Z, X, Y, IGNORED, UV, UV, UV),
    MODIFIER_TRIANGLE(X, Y, Z, X, Y, Z, X, Y, Z);

    private final ImmutableList<Slot> slots;
    private final boolean stripVertex;

    ParameterFormat(Slot... used) {
        Slot[] all = new Slot[used.length < 8 ? 8 : 16];
        Arrays.fill(all, IGNORED);
        all[0] = Slot.CONTROL;
        System.arraycopy(used, 0, all, 1, used.length);
        slots = ImmutableList.copyOf(all);
        stripVertex = all[1] == X && all[4] != X;
    }

    /** Every word, from the control word on. */
    public List<Slot> slots() {
        return slots;
    }

    public int words() {
        return slots.size();
    }

    public boolean isHeader() {
        return slots.get(1) == ISP || slots.get(1) == MODIFIER_ISP;
    }

    public boolean isStripVertex() {
        return stripVertex;
    }

    public void checkLength(int[] words) {
        checkArgument(words.length == words(), "%s is %s bytes, not %s", title(), words() * 4, words.length * 4);
    }

    /** Its name in a listing, such as {@code vertex type 3}. */
    public String title() {
        return name().toLowerCase(Locale.ROOT)
                .replaceFirst("_(\\d)", " type $1")
                .replace('_', ' ');
    }

    public static boolean hasTwoSets(int control) {
        return TaWords.VOLUME.isSet(control);
    }

    /** The format of the polygon header that has this control word. */
    public static ParameterFormat ofPolygon(int control) {
        boolean faceColors = TaWords.COLOR_TYPE.decode(control) == ColorType.INTENSITY;
        if (hasTwoSets(control)) {
            return faceColors ? POLYGON_4 : POLYGON_3;
        }
        boolean offsetColor = TaWords.TEXTURED.isSet(control) && TaWords.OFFSET_COLOR.isSet(control);
        return !faceColors ? POLYGON_0 : offsetColor ? POLYGON_2 : POLYGON_1;
    }

    /** The format of the vertices after a polygon header. With two sets, float colours act as intensities. */
    public static ParameterFormat ofVertex(int headerControl) {
        ColorType color = TaWords.COLOR_TYPE.decode(headerControl);
        if (hasTwoSets(headerControl)) {
            return color == ColorType.PACKED
                    ? byTexture(headerControl, VERTEX_9, VERTEX_11, VERTEX_12)
                    : byTexture(headerControl, VERTEX_10, VERTEX_13, VERTEX_14);
        }
        return switch (color) {
            case PACKED -> byTexture(headerControl, VERTEX_0, VERTEX_3, VERTEX_4);
            case FLOAT -> byTexture(headerControl, VERTEX_1, VERTEX_5, VERTEX_6);
            case INTENSITY, PREVIOUS_INTENSITY -> byTexture(headerControl, VERTEX_2, VERTEX_7, VERTEX_8);
        };
    }

    private static ParameterFormat byTexture(
            int control, ParameterFormat untextured, ParameterFormat floatUv, ParameterFormat packedUv) {
        return !TaWords.TEXTURED.isSet(control) ? untextured : TaWords.PACKED_UV.isSet(control) ? packedUv : floatUv;
    }
}
