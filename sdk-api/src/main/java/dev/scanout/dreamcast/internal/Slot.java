package dev.scanout.dreamcast.internal;

import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.register.Field.Kind;
import dev.scanout.register.Layout;

/** What one word of a Tile Accelerator parameter means. A name that ends in 1 is of the second parameter set. */
@SuppressWarnings("ImmutableEnumChecker") // A layout does not change once its table is built.
public enum Slot {
    CONTROL(TaWords.CONTROL),
    ISP(RenderWords.ISP),
    MODIFIER_ISP(RenderWords.MODIFIER_ISP),
    TSP(RenderWords.TSP),
    TCW(RenderWords.TCW),
    TSP1(RenderWords.TSP),
    TCW1(RenderWords.TCW),
    TILE_X(TaWords.TILE_X),
    TILE_Y(TaWords.TILE_Y),
    OBJECT_POINTER(RenderWords.OBJECT_POINTER),
    X("x", Kind.FLOAT),
    Y("y", Kind.FLOAT),
    Z("z", Kind.FLOAT),
    U("u", Kind.FLOAT),
    V("v", Kind.FLOAT),
    UV(TaWords.UV),
    U1("u1", Kind.FLOAT),
    V1("v1", Kind.FLOAT),
    UV1(TaWords.UV),
    BASE("base", Kind.HEX),
    OFFSET("offset", Kind.HEX),
    BASE1("base1", Kind.HEX),
    OFFSET1("offset1", Kind.HEX),
    INTENSITY("intensity", Kind.FLOAT),
    OFFSET_INTENSITY("offsetIntensity", Kind.FLOAT),
    INTENSITY1("intensity1", Kind.FLOAT),
    OFFSET_INTENSITY1("offsetIntensity1", Kind.FLOAT),
    ALPHA("alpha", Kind.FLOAT),
    RED("red", Kind.FLOAT),
    GREEN("green", Kind.FLOAT),
    BLUE("blue", Kind.FLOAT),
    SECOND_ALPHA("secondAlpha", Kind.FLOAT),
    SECOND_RED("secondRed", Kind.FLOAT),
    SECOND_GREEN("secondGreen", Kind.FLOAT),
    SECOND_BLUE("secondBlue", Kind.FLOAT),
    IGNORED("ignored", Kind.HEX);

    private final Layout layout;

    Slot(Layout layout) {
        this.layout = layout;
    }

    Slot(String name, Kind kind) {
        this(Layout.whole(name, kind));
    }

    public Layout layout() {
        return layout;
    }
}
