package dev.scanout.dreamcast;

import static java.lang.Float.intBitsToFloat;

import dev.scanout.bus.Encoded;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/**
 * A flat quad in one parameter, half the size of a strip. Its depth and texture coordinates come from the plane of its
 * first three corners, with 16-bit coordinates; its colour comes from the header.
 */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Sprite implements Encoded {
    /** The first corner. */
    Vertex a;

    /** The second corner. */
    Vertex b;

    /** The third corner, opposite the first. */
    Vertex c;

    /** The fourth corner's x. */
    float lastX;

    /** The fourth corner's y. */
    float lastY;

    /** A quad with corners in order round its edge. */
    public static Sprite of(Vertex a, Vertex b, Vertex c, float lastX, float lastY) {
        for (Vertex corner : List.of(a, b, c)) {
            if (corner.shade().type() != null) {
                throw new IllegalArgumentException(
                        "corner " + corner + " has a colour, but a sprite takes its colours from PolygonList.sprites");
            }
        }
        return new Sprite(a, b, c, Checks.finite("x", lastX), Checks.finite("y", lastY));
    }

    /** An upright rectangle that shows the whole texture. */
    public static Sprite rectangle(float left, float top, float width, float height, float z) {
        float right = left + width;
        float bottom = top + height;
        return of(Vertex.at(left, top, z), Vertex.at(right, top, z), Vertex.at(right, bottom, z), left, bottom)
                .withUv(0, 0, 1, 1);
    }

    /** The sprite of its 64 bytes. */
    public static Sprite fromBytes(byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        ParameterFormat.TEXTURED_SPRITE.checkLength(words);
        return of(
                VertexCodec.withPackedUv(VertexCodec.position(words, 1), words[13]),
                VertexCodec.withPackedUv(VertexCodec.position(words, 4), words[14]),
                VertexCodec.withPackedUv(VertexCodec.position(words, 7), words[15]),
                intBitsToFloat(words[10]),
                intBitsToFloat(words[11]));
    }

    /** This sprite showing a rectangle of the texture, from its first corner to its third. */
    public Sprite withUv(float firstU, float firstV, float thirdU, float thirdV) {
        return new Sprite(a.withUv(firstU, firstV), b.withUv(thirdU, firstV), c.withUv(thirdU, thirdV), lastX, lastY);
    }

    @Override
    public byte[] toBytes() {
        WordBuffer words = new WordBuffer();
        encode(words);
        return words.toBytes();
    }

    @Override
    public int alignment() {
        return DisplayList.BURST_BYTES;
    }

    void encode(WordBuffer words) {
        words.add(VertexCodec.LAST_CONTROL);
        VertexCodec.addPosition(a, words);
        VertexCodec.addPosition(b, words);
        VertexCodec.addPosition(c, words);
        words.addFloat(lastX);
        words.addFloat(lastY);
        words.add(0);
        words.add(VertexCodec.packUv(a.u(), a.v()));
        words.add(VertexCodec.packUv(b.u(), b.v()));
        words.add(VertexCodec.packUv(c.u(), c.v()));
    }
}
