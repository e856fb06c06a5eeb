package dev.scanout.internal.cursor;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import java.util.Arrays;
import java.util.List;
import lombok.Getter;

/**
 * A RAMDAC's cursor: a square of two planes with one bit a pixel. A mode gives each pair of bits its meaning.
 */
public final class CursorPlanes {
    private static final int THREE_COLORS = 1;
    private static final int WITH_INVERSION = 2;
    private static final int SOURCE_AND_MASK = 3;

    /** In place of a pixel's colour: what is under it shows. */
    private static final int CLEAR = 0;

    /** In place of a pixel's colour: what is under it shows inverted. */
    private static final int INVERT = 1;

    private static final int OPAQUE = 0xFF000000;

    private final Layout layout;
    private final int side;
    private final int firstByte;

    @Getter
    private final int mode;

    /** The red, green and blue of each of three colours. */
    @Getter
    private final int[] levels;

    @Getter
    private final byte[] planes;

    /**
     * How one chip reads the planes.
     *
     * @param modes for each mode, what the codes {@code 2 * plane 1 + plane 0} show: a colour from {@code a} to
     *     {@code c}, {@code .} for clear or {@code ~} for inverted
     */
    public record Layout(int side, boolean highBitFirst, List<String> modes) {
        public int byteSize() {
            return side * side / 4;
        }
    }

    /** The cursor that fills the planes. It keeps the arrays. */
    public CursorPlanes(Layout layout, int mode, int[] levels, byte[] planes) {
        this(layout, layout.side(), 0, mode, levels, planes);
    }

    /** A smaller cursor, from some byte of each plane. */
    public CursorPlanes(Layout layout, int side, int firstByte, int mode, int[] levels, byte[] planes) {
        this.layout = layout;
        this.side = side;
        this.firstByte = firstByte;
        this.mode = mode;
        this.levels = levels;
        this.planes = planes;
    }

    /** Encodes a picture, in the mode that drivers use if that can show it. */
    public static CursorPlanes encode(Layout layout, Image picture, Bitmask inverted) {
        int side = layout.side();
        Checks.range("the cursor's width", Math.max(picture.width(), inverted.width()), 1, side);
        Checks.range("the cursor's height", Math.max(picture.height(), inverted.height()), 1, side);
        int[] pixels = picture.pad(side, side).toArgb();
        for (int i = 0; i < pixels.length; i++) {
            int x = i % side;
            int y = i / side;
            int alpha = pixels[i] >>> 24;
            checkArgument(
                    alpha == 0 || alpha == 255,
                    "the cursor's alpha at %s, %s is %s, but must be 0 or 255",
                    x,
                    y,
                    alpha);
            boolean inverts = x < inverted.width() && y < inverted.height() && inverted.covers(x, y);
            pixels[i] = inverts ? INVERT : alpha == 0 ? CLEAR : pixels[i];
        }
        return encode(layout, pixels);
    }

    private static CursorPlanes encode(Layout layout, int[] pixels) {
        int[] used = Arrays.stream(pixels).filter(pixel -> pixel < 0).distinct().toArray();
        boolean inverts = Ints.contains(pixels, INVERT);
        checkArgument(
                used.length <= (inverts ? 2 : 3),
                "the cursor has %s colours, but may have 3, or 2 if it inverts",
                used.length);
        int mode = inverts ? WITH_INVERSION : used.length == 3 ? THREE_COLORS : SOURCE_AND_MASK;
        String meanings = layout.modes().get(mode);
        int[] slots = meanings.chars().filter(Character::isLetter).toArray();
        CursorPlanes cursor = new CursorPlanes(layout, mode, new int[9], new byte[layout.byteSize()]);
        for (int i = 0; i < used.length; i++) {
            for (int channel = 0; channel < 3; channel++) {
                cursor.levels[3 * (slots[i] - 'a') + channel] = used[i] >> (16 - 8 * channel) & 0xFF;
            }
        }
        for (int i = 0; i < pixels.length; i++) {
            int meaning = pixels[i] == CLEAR ? '.' : pixels[i] == INVERT ? '~' : slots[Ints.indexOf(used, pixels[i])];
            int code = meanings.indexOf(meaning);
            cursor.planes[i / 8] |= (byte) ((code & 1) << cursor.bitOf(i));
            cursor.planes[(pixels.length + i) / 8] |= (byte) (code >> 1 << cursor.bitOf(i));
        }
        return cursor;
    }

    /** An opaque colour, {@link #CLEAR} or {@link #INVERT}. */
    private int pixel(int x, int y) {
        int index = y * side + x;
        int at = firstByte + index / 8;
        int code = (planes[at] >> bitOf(index) & 1) | (planes[planes.length / 2 + at] >> bitOf(index) & 1) << 1;
        char meaning = layout.modes().get(mode).charAt(code);
        if (!Character.isLetter(meaning)) {
            return meaning == '~' ? INVERT : CLEAR;
        }
        int red = 3 * (meaning - 'a');
        return OPAQUE | levels[red] << 16 | levels[red + 1] << 8 | levels[red + 2];
    }

    /** Lays it over a picture, with its top left corner anywhere. */
    public void drawOver(int[] argb, int width, int left, int top) {
        for (int y = Math.max(0, top); mode != 0 && y < Math.min(argb.length / width, top + side); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + side); x++) {
                int pixel = pixel(x - left, y - top);
                if (pixel != CLEAR) {
                    argb[y * width + x] = pixel == INVERT ? argb[y * width + x] ^ ~OPAQUE : pixel;
                }
            }
        }
    }

    private int bitOf(int index) {
        return layout.highBitFirst() ? 7 - index % 8 : index % 8;
    }
}
