package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.ImmutableList;
import dev.scanout.bus.FormatException;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.internal.Checks;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import java.util.Arrays;

/** Sega's .pvr: perhaps a GBIX chunk with an index, then a PVRT chunk with a format, a kind of layout and the data. */
final class PvrFile {
    static final String MARK = "PVRT";

    private static final ImmutableList<TextureFormat> FORMATS = ImmutableList.copyOf(TextureFormat.values());
    private static final int CHUNK_HEADER = 8;
    private static final int FIELDS = 8;

    // Each of the first five is one more with mipmaps.
    private static final int SQUARE = 1;
    private static final int VQ = 3;
    private static final int PALETTE_4 = 5;
    private static final int PALETTE_8 = 7;
    private static final int SMALL_VQ = 16;
    private static final int UNTWIDDLED = 9;
    private static final int STRIDED = 11;
    private static final int RECTANGLE = 13;
    private static final int PADDED_MIPMAPS = 18;

    /** The bytes of padding that a square with mipmaps leaves out. */
    private static final int OMITTED = 4;

    private PvrFile() {}

    static PvrTexture read(ByteReader in) throws FormatException {
        boolean found = in.accept(MARK);
        if (!found && in.accept("GBIX")) {
            in.skip(in.u32("the GBIX chunk"), "the GBIX chunk");
            found = in.accept(MARK);
            // Its length may have been left at 0.
            for (int words = 0; !found && words < 2 && in.remaining() > 4; words++) {
                in.skip(4, "the GBIX chunk");
                found = in.accept(MARK);
            }
        }
        if (!found) {
            throw new FormatException(
                    in.position(), "not a Dreamcast texture: there is no mark DcTx, DTEX, KMG or PVRT");
        }
        // Writers count the header or not, or leave 0, so the size and the format alone say how much is read.
        long declared = in.u32("the header");
        int fields = in.position();
        int format = in.u8("the header");
        int kind = in.u8("the header");
        in.skip(2, "the header");
        int width = in.u16("the header");
        int height = in.u16("the header");
        TextureLayout layout = ByteReader.checked(fields, () -> layout(format, kind, width, height));
        // pvrtex, which counts the chunk's header too, also leaves them out of paletted mipmaps.
        boolean shortPaletted = layout.format().isPaletted()
                && layout.mipmaps()
                && !layout.vq()
                && declared - CHUNK_HEADER - FIELDS == layout.byteSize() - OMITTED;
        return kind == SQUARE + 1 || shortPaletted ? readAfterPadding(in, layout) : StoredTexels.read(in, layout, true);
    }

    private static PvrTexture readAfterPadding(ByteReader in, TextureLayout layout) throws FormatException {
        byte[] stored = in.bytes(layout.byteSize() - OMITTED, "the texels");
        return PvrTexture.fromBytes(
                layout,
                AssetFiles.buffer(layout.byteSize())
                        .put(stored, 0, 2)
                        .put(stored, 0, 2)
                        .put(stored)
                        .array());
    }

    private static TextureLayout layout(int code, int kind, int width, int height) {
        TextureFormat format = FORMATS.get(Checks.range("the format", code, 0, FORMATS.size() - 1));
        if (kind >= PALETTE_4 && kind <= PALETTE_8 + 1 && !format.isPaletted()) {
            // Then the format is that of the palette's entries.
            format = kind < PALETTE_8 ? TextureFormat.PAL4 : TextureFormat.PAL8;
        }
        if (kind == UNTWIDDLED || kind == STRIDED) {
            return TextureLayout.untwiddled(format, width, height);
        }
        TextureLayout plain = TextureLayout.twiddled(format, width, height);
        return switch (kind) {
            case SQUARE, RECTANGLE, PALETTE_4, PALETTE_8 -> plain;
            case SQUARE + 1, PADDED_MIPMAPS, PALETTE_4 + 1, PALETTE_8 + 1 -> plain.withMipmaps(true);
            case VQ, VQ + 1 -> plain.withMipmaps(kind != VQ).withCodebookSize(Codebook.FULL);
            case SMALL_VQ, SMALL_VQ + 1 ->
                plain.withMipmaps(kind != SMALL_VQ).withCodebookSize(Codebook.smallInPvr(width, kind != SMALL_VQ));
            default -> throw new IllegalArgumentException("layout " + kind + " is not one that pvrtex reads or writes");
        };
    }

    static byte[] write(PvrTexture texture) {
        TextureLayout layout = texture.layout();
        int kind = kind(layout);
        byte[] data = layout.vq()
                ? Codebook.withFirstEntries(
                        Arrays.copyOf(texture.toBytes(), layout.byteSize()),
                        layout.codebookSize(),
                        kind < SMALL_VQ ? Codebook.FULL : Codebook.smallInPvr(layout.width(), layout.mipmaps()))
                : Arrays.copyOfRange(texture.toBytes(), kind == SQUARE + 1 ? OMITTED : 0, layout.byteSize());
        return AssetFiles.buffer(CHUNK_HEADER + FIELDS + data.length)
                .put(MARK.getBytes(US_ASCII))
                .putInt(FIELDS + data.length)
                .putInt(kind << 8 | FORMATS.indexOf(layout.format()))
                .putShort((short) layout.width())
                .putShort((short) layout.height())
                .put(data)
                .array();
    }

    /** The chunk that goes first if a texture has a global index, by which Sega's library knows it. */
    static byte[] indexChunk(int globalIndex) {
        return AssetFiles.buffer(16)
                .put("GBIX".getBytes(US_ASCII))
                .putInt(8)
                .putInt(globalIndex)
                .array();
    }

    private static int kind(TextureLayout layout) {
        int mipmaps = layout.mipmaps() ? 1 : 0;
        boolean square = layout.width() == layout.height();
        if (layout.vq()) {
            checkArgument(
                    square && !layout.untwiddled() && !layout.format().isPaletted(),
                    "a .pvr file has VQ only for twiddled squares of 16 bits; a .dt file holds every layout");
            int small = Codebook.smallInPvr(layout.width(), layout.mipmaps());
            return (layout.codebookSize() <= small && small < Codebook.FULL ? SMALL_VQ : VQ) + mipmaps;
        }
        if (layout.untwiddled()) {
            return layout.strided() ? STRIDED : UNTWIDDLED;
        }
        return !square
                ? RECTANGLE
                : mipmaps
                        + switch (layout.format()) {
                            case PAL4 -> PALETTE_4;
                            case PAL8 -> PALETTE_8;
                            default -> SQUARE;
                        };
    }
}
