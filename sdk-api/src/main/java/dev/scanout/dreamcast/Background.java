package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Float.intBitsToFloat;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.List;
import lombok.Value;
import lombok.With;

/**
 * What each tile is cleared to: the plane through three vertices, shaded over the whole screen. The program, not the Tile
 * Accelerator, puts it in video memory.
 */
@Value
public class Background implements Encoded {
    private static final float FAR = 0.0001f;

    /** How it is shaded. */
    Material material;

    /** The three vertices, with packed colours. */
    List<Vertex> corners;

    /** The depth that polygons must be nearer than, as 1/w; 0.0001 by default. The chip drops its low four bits. */
    @With
    float depth;

    private Background(Material material, List<Vertex> corners, float depth) {
        corners.forEach(new VertexCodec(Polygon.colored())::check);
        this.material = material;
        this.corners = corners;
        this.depth = Checks.finite("depth", depth);
    }

    /** One colour. */
    public static Background solid(Color color) {
        return gradient(color, color, 480);
    }

    /** A colour at row 0 that becomes another at a later row. */
    public static Background gradient(Color top, Color bottom, int height) {
        return of(
                Material.colored(),
                Vertex.at(0, 0, FAR).withColor(top),
                Vertex.at(640, 0, FAR).withColor(top),
                Vertex.at(0, (float) Checks.range("height", height, 1, 2048), FAR)
                        .withColor(bottom));
    }

    /** Any plane. */
    public static Background of(Material material, Vertex a, Vertex b, Vertex c) {
        return new Background(material, List.of(a, b, c), FAR);
    }

    /** The background of {@link #toBytes()}, at the default depth. */
    public static Background fromBytes(byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        boolean textured = words.length > 0 && RenderWords.ISP_TEXTURED.isSet(words[0]);
        int vertexWords = textured ? 6 : 4;
        int expected = 4 * (3 + 3 * vertexWords);
        checkArgument(bytes.length == expected, "this background is %s bytes, not %s", expected, bytes.length);
        List<Vertex> corners = new ArrayList<>();
        for (int at = 3; at < words.length; at += vertexWords) {
            Vertex corner = VertexCodec.position(words, at).withColor(new Color(words[at + vertexWords - 1]));
            corners.add(
                    textured ? corner.withUv(intBitsToFloat(words[at + 3]), intBitsToFloat(words[at + 4])) : corner);
        }
        return new Background(Material.decode(textured, words[1], words[2]), List.copyOf(corners), FAR);
    }

    /** The writes that point the renderer at a copy of its bytes, with parameters counted from a whole megabyte. */
    public RegisterWrites toRegisters(Address32 parameterBase, Address32 address) {
        int distance = Checks.range(
                "the background's distance from the parameter base",
                address.offset() - parameterBase.offset(),
                0,
                VramAddress.MEMORY_BYTES);
        return RegisterWrites.builder()
                // The base moves with the background, as ISP_BACKGND_T holds the distance between them.
                .writePointer(
                        PvrRegisters.PARAM_BASE.address(),
                        PvrRegisters.PARAM_ADDRESS.of(parameterBase.offset()),
                        Sites.of(address, PvrRegisters.PARAM_ADDRESS).withBase(distance))
                .write(
                        PvrRegisters.ISP_BACKGND_T,
                        PvrRegisters.BACKGROUND_SKIP.of(isTextured() ? 3 : 1)
                                | PvrRegisters.BACKGROUND_OFFSET.of(
                                        Checks.aligned("background address", distance, 4) / 4))
                .write(PvrRegisters.ISP_BACKGND_D, PvrRegisters.BACKGROUND_DEPTH.get(Float.floatToRawIntBits(depth)))
                .build();
    }

    @Override
    public byte[] toBytes() {
        WordBuffer words = new WordBuffer();
        words.add(RenderWords.DEPTH_TEST.of(Comparison.GREATER)
                | RenderWords.ISP_GOURAUD.of(true)
                | RenderWords.ISP_TEXTURED.of(isTextured()));
        words.add(material.shadingWord(ListType.OPAQUE));
        words.add(material.textureWord());
        for (Vertex corner : corners) {
            VertexCodec.addPosition(corner, words);
            if (isTextured()) {
                words.addFloat(corner.u());
                words.addFloat(corner.v());
            }
            words.add(corner.color().argb());
        }
        return words.toBytes();
    }

    @Override
    public List<AddressSite> addressSites() {
        return isTextured() ? List.of(VramTexture.addressSite(8, material.textureWord())) : List.of();
    }

    private boolean isTextured() {
        return material.texture() != null;
    }
}
