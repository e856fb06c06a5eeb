package dev.scanout.dreamcast;

import static dev.scanout.dreamcast.RenderWords.STRIDED;
import static dev.scanout.dreamcast.RenderWords.UNTWIDDLED;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.IntMath;
import dev.scanout.bus.FormatException;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;

/** texconv's .tex: a header of 16 bytes, then the data. A strided texture's true width is in its type. */
final class TexFile {
    static final String MARK = "DTEX";

    private static final int HEADER = 16;

    private TexFile() {}

    /** Reads on from just after the mark. */
    static PvrTexture read(ByteReader in) throws FormatException {
        int roundedWidth = in.u16("the header");
        int height = in.u16("the header");
        int type = (int) in.u32("the header");
        int width = UNTWIDDLED.isSet(type) && STRIDED.isSet(type) && (type & 31) != 0 ? (type & 31) * 32 : roundedWidth;
        TextureLayout layout =
                ByteReader.checked(MARK.length(), () -> TypeWord.layout(type, width, height, Codebook.FULL));
        long size = in.u32("the header");
        if (size < layout.byteSize()) {
            throw in.fault("the data's size is given as " + size + ", but the texture needs " + layout.byteSize());
        }
        PvrTexture texture = StoredTexels.read(in, layout, false);
        in.skip(size - layout.byteSize(), "the padding");
        return texture;
    }

    static byte[] write(PvrTexture texture) {
        TextureLayout layout = texture.layout();
        byte[] data = texture.withFullCodebook().toBytes();
        return AssetFiles.buffer(HEADER + data.length)
                .put(MARK.getBytes(US_ASCII))
                .putShort((short) IntMath.ceilingPowerOfTwo(layout.width()))
                .putShort((short) layout.height())
                .putInt(TypeWord.of(layout) | TypeWord.stride(layout))
                .putInt(data.length)
                .put(data)
                .array();
    }
}
