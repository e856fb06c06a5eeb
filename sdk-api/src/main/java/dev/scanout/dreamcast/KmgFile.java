package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.ImmutableList;
import dev.scanout.bus.FormatException;
import dev.scanout.dreamcast.internal.Twiddle;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.internal.Checks;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;

/** The .kmg of KallistiOS's kmgenc and vqenc: a header of 64 bytes, then the data. */
final class KmgFile {
    static final String MARK = "KMG\0";

    private static final int HEADER = 64;
    private static final int VERSION = 1;
    private static final int DREAMCAST = 1;
    private static final int VQ = 0x100;
    private static final int TWIDDLED = 0x200;
    private static final int MIPMAPS = 0x400;

    /** In the order of their codes, from 1. */
    private static final ImmutableList<TextureFormat> FORMATS = ImmutableList.of(
            TextureFormat.PAL4,
            TextureFormat.PAL8,
            TextureFormat.RGB565,
            TextureFormat.ARGB4444,
            TextureFormat.ARGB1555,
            TextureFormat.YUV422,
            TextureFormat.BUMP);

    private KmgFile() {}

    /** Reads on from just after the mark. */
    static PvrTexture read(ByteReader in) throws FormatException {
        long version = in.u32("the header");
        if (version != VERSION) {
            throw in.fault("the version is " + version + ", but only 1 is known");
        }
        long platform = in.u32("the header");
        if (platform != DREAMCAST) {
            throw in.fault("the platform is " + platform + ", but the Dreamcast is 1");
        }
        int fields = in.position();
        int type = (int) in.u32("the header");
        int width = (int) in.u32("the header");
        int height = (int) in.u32("the header");
        TextureLayout layout = ByteReader.checked(
                fields,
                () -> TextureLayout.builder()
                        .format(FORMATS.get(Checks.range("the format", type & 0xFF, 1, FORMATS.size()) - 1))
                        .width(width)
                        .height(height)
                        .untwiddled((type & (TWIDDLED | VQ)) == 0)
                        .mipmaps((type & MIPMAPS) != 0)
                        .codebookSize((type & VQ) != 0 ? Codebook.FULL : 0)
                        .build());
        in.skip(HEADER - in.position(), "the header");
        PvrTexture texture = StoredTexels.read(in, layout, false);
        return (type & (TWIDDLED | VQ)) == VQ && !layout.format().isPaletted() ? twiddleIndices(texture) : texture;
    }

    /** Unless told to twiddle, vqenc leaves the indices of its 2x2 codes in rows, which is no layout of the chip's. */
    private static PvrTexture twiddleIndices(PvrTexture texture) {
        TextureLayout layout = texture.layout();
        byte[] rows = texture.toBytes();
        byte[] data = rows.clone();
        for (int level = 0; level < layout.levels(); level++) {
            int width = layout.width() >> (level + 1);
            int height = layout.height() >> (level + 1);
            int start = Codebook.FULL * Codebook.CODE_BYTES + layout.places(level)[0] / 4;
            for (int i = 0; i < width * height; i++) {
                data[start + Twiddle.index(i % width, i / width, width, height)] = rows[start + i];
            }
        }
        return PvrTexture.fromBytes(layout, data);
    }

    static byte[] write(PvrTexture texture) {
        checkArgument(!(texture.vq() && texture.untwiddled()), "a .kmg file has VQ only for twiddled textures");
        PvrTexture whole = texture.withFullCodebook();
        int size = whole.layout().byteSize();
        return AssetFiles.buffer(HEADER + size)
                .put(MARK.getBytes(US_ASCII))
                .putInt(VERSION)
                .putInt(DREAMCAST)
                .putInt((FORMATS.indexOf(texture.format()) + 1)
                        | (texture.vq() ? VQ : 0)
                        | (texture.untwiddled() ? 0 : TWIDDLED)
                        | (texture.mipmaps() ? MIPMAPS : 0))
                .putInt(texture.width())
                .putInt(texture.height())
                .putInt(size)
                .put(HEADER, whole.toBytes(), 0, size)
                .array();
    }
}
