package dev.scanout.nv1;

import static dev.scanout.nv1.ObjectClass.BITMAP;
import static dev.scanout.nv1.ObjectClass.BLIT;
import static dev.scanout.nv1.ObjectClass.CLIP;
import static dev.scanout.nv1.ObjectClass.IMAGE;
import static dev.scanout.nv1.ObjectClass.IMAGE_FROM_MEMORY;
import static dev.scanout.nv1.ObjectClass.LINE;
import static dev.scanout.nv1.ObjectClass.PATTERN;
import static dev.scanout.nv1.ObjectClass.POINT;
import static dev.scanout.nv1.ObjectClass.RECTANGLE;
import static dev.scanout.nv1.ObjectClass.TEXLIN;
import static dev.scanout.nv1.ObjectClass.TEXQUAD;
import static dev.scanout.nv1.ObjectClass.TRIANGLE;

import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import dev.scanout.register.Register.Access;
import dev.scanout.register.RegisterTable;

/**
 * The methods of the NV1's objects, numbered {@code class << 16 | method}. Those of class 0 belong to every class. LIN
 * has the methods of LINE, a lit patch those of the plain one, and IMAGE_TO_MEMORY those of IMAGE_FROM_MEMORY. The
 * slots of an array that draws are all alike: they exist so that a processor can write in bursts.
 */
public final class MethodRegisters {
    private static final RegisterTable.Builder T = RegisterTable.builder("NV1 methods", 0);

    public static final Layout XY = T.word("XY", "A point, counted from the canvas origin.");
    public static final Field X = T.signed(15, 0, "x", "Its column.");
    public static final Field Y = T.signed(31, 16, "y", "Its line.");

    public static final Layout WH = T.word("WH", "A size in pixels.");
    public static final Field WIDTH = T.unsigned(15, 0, "width", "Its columns.");
    public static final Field HEIGHT = T.unsigned(31, 16, "height", "Its lines.");

    private static final Layout COORDINATE = Layout.whole("COORDINATE", Field.Kind.SIGNED);
    private static final Layout BITS = Layout.whole("BITS", Field.Kind.HEX);

    public static final Register SELECT = T.register(
            0x000,
            "SELECT",
            Access.WRITE_ONLY,
            "Selects an object: by handle in the FIFO, by its options in a class window.");
    public static final Register NOTIFY = T.register(
            0x104, "NOTIFY", Access.WRITE_ONLY, "Asks for a notification in host memory after the next method.");

    public static final Register SET_BETA = method(
            ObjectClass.BETA, 0x300, "SET_BETA", BITS, "Signed 1.31: negative gives 0, else bits 30-23 are kept.");
    public static final Register SET_ROP =
            method(ObjectClass.ROP, 0x300, "SET_ROP", GraphRegisters.ROP, "The ROP code; above 255 is an error.");
    public static final Register SET_CHROMA =
            method(ObjectClass.CHROMA, 0x304, "SET_CHROMA", BITS, "The chroma key, in this object's format.");
    public static final Register SET_PLANE =
            method(ObjectClass.PLANE, 0x304, "SET_PLANE", BITS, "The plane mask, in this object's format.");
    public static final Register CLIP_POINT = method(CLIP, 0x300, "CLIP_POINT", XY, "The clip object's top left.");
    public static final Register CLIP_SIZE = method(CLIP, 0x304, "CLIP_SIZE", WH, "Its size, which must follow.");
    public static final Register SET_PATTERN_SHAPE =
            method(PATTERN, 0x308, "SET_PATTERN_SHAPE", GraphRegisters.PATTERN_SHAPE, "How the pattern tiles.");
    public static final Register SET_PATTERN_COLOR =
            slots(PATTERN, 0x310, 2, 4, "SET_PATTERN_COLOR", BITS, "The colours of its 0 and 1 bits.");
    public static final Register SET_PATTERN_BITS =
            slots(PATTERN, 0x318, 2, 4, "SET_PATTERN_BITS", BITS, "Its bits 0-31 and 32-63.");

    public static final Register POINT_COLOR = method(POINT, 0x304, "POINT_COLOR", BITS, "The colour.");
    public static final Register POINT_XY = slots(POINT, 0x400, 32, 4, "POINT_XY", XY, "Draws a point.");
    public static final Register POINT_X = slots(POINT, 0x480, 16, 8, "POINT_X", COORDINATE, "A point's X.");
    public static final Register POINT_Y = slots(POINT, 0x484, 16, 8, "POINT_Y", COORDINATE, "Its Y, which draws.");
    public static final Register CPOINT_COLOR = slots(POINT, 0x500, 16, 8, "CPOINT_COLOR", BITS, "A point's colour.");
    public static final Register CPOINT_XY = slots(POINT, 0x504, 16, 8, "CPOINT_XY", XY, "Draws that point.");

    public static final Register LINE_COLOR = method(LINE, 0x304, "LINE_COLOR", BITS, "The colour.");
    public static final Register LINE_XY =
            slots(LINE, 0x400, 32, 4, "LINE_XY", XY, "Starts and ends in turn; an end draws.");
    public static final Register LINE_X =
            slots(LINE, 0x480, 16, 8, "LINE_X", COORDINATE, "The X of starts and ends in turn.");
    public static final Register LINE_Y = slots(LINE, 0x484, 16, 8, "LINE_Y", COORDINATE, "Their Y; an end's draws.");
    public static final Register POLYLINE_XY =
            slots(LINE, 0x500, 32, 4, "POLYLINE_XY", XY, "Draws on from the last line's end.");
    public static final Register POLYLINE_X =
            slots(LINE, 0x580, 16, 8, "POLYLINE_X", COORDINATE, "The next point's X.");
    public static final Register POLYLINE_Y =
            slots(LINE, 0x584, 16, 8, "POLYLINE_Y", COORDINATE, "Its Y, which draws.");
    public static final Register CPOLYLINE_COLOR =
            slots(LINE, 0x600, 16, 8, "CPOLYLINE_COLOR", BITS, "The next segment's colour.");
    public static final Register CPOLYLINE_XY = slots(LINE, 0x604, 16, 8, "CPOLYLINE_XY", XY, "Draws that segment.");

    public static final Register TRIANGLE_COLOR = method(TRIANGLE, 0x304, "TRIANGLE_COLOR", BITS, "The colour.");
    public static final Register TRIANGLE_XY =
            slots(TRIANGLE, 0x310, 3, 4, "TRIANGLE_XY", XY, "The corners; the third draws.");
    public static final Register TRIANGLE_X = slots(TRIANGLE, 0x320, 3, 8, "TRIANGLE_X", COORDINATE, "The corners' X.");
    public static final Register TRIANGLE_Y =
            slots(TRIANGLE, 0x324, 3, 8, "TRIANGLE_Y", COORDINATE, "Their Y; the third draws.");
    public static final Register STRIP_XY =
            slots(TRIANGLE, 0x400, 32, 4, "STRIP_XY", XY, "Draws a triangle with the last two points.");
    public static final Register STRIP_X = slots(TRIANGLE, 0x480, 16, 8, "STRIP_X", COORDINATE, "The next point's X.");
    public static final Register STRIP_Y = slots(TRIANGLE, 0x484, 16, 8, "STRIP_Y", COORDINATE, "Its Y, which draws.");
    public static final Register CTRIANGLE_COLOR =
            slots(TRIANGLE, 0x500, 8, 16, "CTRIANGLE_COLOR", BITS, "A triangle's colour.");
    public static final Register CTRIANGLE_XY0 =
            slots(TRIANGLE, 0x504, 8, 16, "CTRIANGLE_XY0", XY, "Its first corner.");
    public static final Register CTRIANGLE_XY1 = slots(TRIANGLE, 0x508, 8, 16, "CTRIANGLE_XY1", XY, "Its second.");
    public static final Register CTRIANGLE_XY2 =
            slots(TRIANGLE, 0x50C, 8, 16, "CTRIANGLE_XY2", XY, "Its third, which draws.");
    public static final Register CSTRIP_COLOR =
            slots(TRIANGLE, 0x580, 16, 8, "CSTRIP_COLOR", BITS, "The next triangle's colour.");
    public static final Register CSTRIP_XY =
            slots(TRIANGLE, 0x584, 16, 8, "CSTRIP_XY", XY, "Draws it with the last two points.");

    public static final Register RECTANGLE_COLOR = method(RECTANGLE, 0x304, "RECTANGLE_COLOR", BITS, "The colour.");
    public static final Register RECTANGLE_POINT =
            slots(RECTANGLE, 0x400, 16, 8, "RECTANGLE_POINT", XY, "A rectangle's top left.");
    public static final Register RECTANGLE_SIZE =
            slots(RECTANGLE, 0x404, 16, 8, "RECTANGLE_SIZE", WH, "Its size, which draws.");

    public static final Register BLIT_FROM = method(BLIT, 0x300, "BLIT_FROM", XY, "The source's top left.");
    public static final Register BLIT_TO = method(BLIT, 0x304, "BLIT_TO", XY, "The destination's.");
    public static final Register BLIT_SIZE =
            method(BLIT, 0x308, "BLIT_SIZE", WH, "The size, which draws. Overlap is safe.");

    public static final Register IMAGE_POINT = method(IMAGE, 0x304, "IMAGE_POINT", XY, "The top left.");
    public static final Register IMAGE_SIZE_OUT =
            method(IMAGE, 0x308, "IMAGE_SIZE_OUT", WH, "The size drawn, which crops and never scales.");
    public static final Register IMAGE_SIZE_IN = method(IMAGE, 0x30C, "IMAGE_SIZE_IN", WH, "The size of the data.");
    public static final Register IMAGE_DATA =
            slots(IMAGE, 0x400, 32, 4, "IMAGE_DATA", BITS, "Draws pixels, lowest first. Rows are not padded.");

    public static final Register BITMAP_COLORS =
            slots(BITMAP, 0x308, 2, 4, "BITMAP_COLORS", BITS, "The colours of 0 and 1 bits; alpha 0 is clear.");
    public static final Register BITMAP_POINT = method(BITMAP, 0x310, "BITMAP_POINT", XY, "The top left.");
    public static final Register BITMAP_SIZE_OUT = method(BITMAP, 0x314, "BITMAP_SIZE_OUT", WH, "The size drawn.");
    public static final Register BITMAP_SIZE_IN =
            method(BITMAP, 0x318, "BITMAP_SIZE_IN", WH, "The size of the data; keep it 32 wide or more.");
    public static final Register BITMAP_DATA = slots(BITMAP, 0x400, 32, 4, "BITMAP_DATA", BITS, "Draws 32 pixels.");

    public static final Register MEMORY_POINT =
            method(IMAGE_FROM_MEMORY, 0x308, "MEMORY_POINT", XY, "The top left on the canvas.");
    public static final Register MEMORY_SIZE = method(IMAGE_FROM_MEMORY, 0x30C, "MEMORY_SIZE", WH, "The size.");
    public static final Register MEMORY_PITCH =
            method(IMAGE_FROM_MEMORY, 0x310, "MEMORY_PITCH", COORDINATE, "The bytes from row to row in host memory.");
    public static final Register MEMORY_OFFSET = method(
            IMAGE_FROM_MEMORY, 0x314, "MEMORY_OFFSET", BITS, "The offset in the DMA object, which starts the copy.");

    public static final Layout SUBDIVISION =
            T.word("SUBDIVISION", "A patch's texture size, and how its neighbours are cut, as powers of two.");
    public static final Field LOG_HEIGHT = T.unsigned(3, 0, "logHeight", "The texture's rows, 2 to 8.");
    public static final Field LOG_WIDTH = T.unsigned(7, 4, "logWidth", "Its columns, 2 to 8.");
    public static final Field EDGE_LEFT = T.unsigned(19, 16, "left", "The neighbour along the first column, 0 to 8.");
    public static final Field EDGE_RIGHT = T.unsigned(23, 20, "right", "Along the last column.");
    public static final Field EDGE_TOP = T.unsigned(27, 24, "top", "Along the first row.");
    public static final Field EDGE_BOTTOM =
            T.unsigned(31, 28, "bottom", "Along the last row. 8 in all four turns crack filling off.");

    public static final Layout BETA_PAIR = T.word("BETA_PAIR", "The betas of two control points, as signed 1.15.");
    public static final Field EVEN_BETA = T.signed(15, 7, "even", "The even point's; 255 is full.");
    public static final Field ODD_BETA = T.signed(31, 23, "odd", "The odd point's.");

    public static final Register TEXLIN_SUBDIVIDE =
            method(TEXLIN, 0x304, "TEXLIN_SUBDIVIDE", SUBDIVISION, "The texture's size.");
    public static final Register TEXLIN_POINT =
            slots(TEXLIN, 0x310, 4, 4, "TEXLIN_POINT", XY, "The corners in whole pixels, column by column.");
    public static final Register TEXLIN_FINE_POINT =
            slots(TEXLIN, 0x350, 4, 4, "TEXLIN_FINE_POINT", XY, "The same in sixteenths; do not mix the two.");
    public static final Register TEXLIN_DATA =
            slots(TEXLIN, 0x400, 32, 4, "TEXLIN_DATA", BITS, "Draws texels, packed as an image's pixels are.");
    public static final Register TEXLIN_BETAS =
            slots(ObjectClass.TEXLIN_BETA, 0x380, 2, 4, "TEXLIN_BETAS", BETA_PAIR, "The light at each corner.");

    public static final Register TEXQUAD_SUBDIVIDE =
            method(TEXQUAD, 0x304, "TEXQUAD_SUBDIVIDE", SUBDIVISION, "The texture's size.");
    public static final Register TEXQUAD_POINT =
            slots(TEXQUAD, 0x310, 9, 4, "TEXQUAD_POINT", XY, "The control points in whole pixels, column by column.");
    public static final Register TEXQUAD_FINE_POINT =
            slots(TEXQUAD, 0x350, 9, 4, "TEXQUAD_FINE_POINT", XY, "The same in sixteenths; do not mix the two.");
    public static final Register TEXQUAD_DATA =
            slots(TEXQUAD, 0x400, 32, 4, "TEXQUAD_DATA", BITS, "Draws texels, packed as an image's pixels are.");
    public static final Register TEXQUAD_BETAS = slots(
            ObjectClass.TEXQUAD_BETA, 0x380, 5, 4, "TEXQUAD_BETAS", BETA_PAIR, "The light at each control point.");

    /** All of the above. */
    public static final RegisterTable TABLE = T.build();

    private MethodRegisters() {}

    private static Register method(ObjectClass type, int offset, String name, Layout format, String description) {
        return slots(type, offset, 1, 4, name, format, description);
    }

    private static Register slots(
            ObjectClass type, int offset, int count, int stride, String name, Layout format, String description) {
        Register method = T.array(type.code() << 16 | offset, name, Access.WRITE_ONLY, count, stride, description);
        T.fieldsOf(format);
        return method;
    }
}
