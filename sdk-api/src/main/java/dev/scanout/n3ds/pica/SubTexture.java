package dev.scanout.n3ds.pica;

import dev.scanout.bus.FormatException;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.file.ByteReader;
import java.nio.ByteBuffer;

/**
 * A picture within a texture, as a {@link T3xFile} lists it. Edges are texture coordinates in 1024ths, so the top of the
 * texture is 1024. A top below the bottom marks a picture that is stored turned: its top and bottom are then s, and its
 * left and right t.
 *
 * @param width the picture's width in pixels
 * @param height the picture's height in pixels
 * @param left its left edge
 * @param top its top edge
 * @param right its right edge
 * @param bottom its bottom edge
 */
public record SubTexture(int width, int height, int left, int top, int right, int bottom) {
    static final int BYTES = 12;

    private static final int WHOLE = 1024;

    /** Refuses what lies outside any texture. */
    public SubTexture {
        Checks.range("sub-texture width", width, 1, WHOLE);
        Checks.range("sub-texture height", height, 1, WHOLE);
        Checks.range("sub-texture left", left, 0, WHOLE);
        Checks.range("sub-texture top", top, 0, WHOLE);
        Checks.range("sub-texture right", right, 0, WHOLE);
        Checks.range("sub-texture bottom", bottom, 0, WHOLE);
    }

    /** A rectangle of a texture, in pixels from its top left. */
    public static SubTexture of(TextureLayout texture, int x, int y, int width, int height) {
        int across = WHOLE / texture.width();
        int down = WHOLE / texture.height();
        return new SubTexture(
                width, height, x * across, WHOLE - y * down, (x + width) * across, WHOLE - (y + height) * down);
    }

    /** The picture that was turned left to lie in this rectangle. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // Each field takes another's place.
    SubTexture turned() {
        return new SubTexture(height, width, bottom, left, top, right);
    }

    /** Whether the picture is stored turned. */
    public boolean isRotated() {
        return top < bottom;
    }

    /** The picture, the right way up, out of a picture of the whole texture. */
    public Image cut(Image texture) {
        return Image.generate(width, height, (x, y) -> {
            double across = left + (right - left) * (x + 0.5) / width;
            double down = top + (bottom - top) * (y + 0.5) / height;
            double s = (isRotated() ? down : across) / WHOLE;
            double t = (isRotated() ? across : down) / WHOLE;
            return texture.color(texel(s, texture.width()), texel(1 - t, texture.height()));
        });
    }

    private static int texel(double coordinate, int side) {
        return Math.min(side - 1, (int) (coordinate * side));
    }

    static SubTexture read(ByteReader in) throws FormatException {
        int start = in.position();
        int[] fields = new int[BYTES / 2];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = in.u16("the list of sub-textures");
        }
        return ByteReader.checked(
                start, () -> new SubTexture(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]));
    }

    void write(ByteBuffer file) {
        for (int field : new int[] {width, height, left, top, right, bottom}) {
            file.putShort((short) field);
        }
    }
}
