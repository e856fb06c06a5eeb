package dev.scanout.dreamcast;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.math.IntMath;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Palette;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import java.math.RoundingMode;

/** pvrtex's .dt: a header of 32 bytes or a multiple, then the data just as video memory takes it. */
final class DtFile {
    static final String MARK = "DcTx";

    private static final int HEADER = 32;

    /** The data ends above the last row that the polygon's header claims. */
    private static final int PARTIAL = 1 << 11;

    private DtFile() {}

    /** Reads on from just after the mark. */
    static PvrTexture read(ByteReader in) throws FormatException {
        long fileSize = in.u32("the header");
        int version = in.u8("the header");
        if (version != 0) {
            throw in.fault("the version is " + version + ", but only 0 is known");
        }
        int headerSize = (in.u8("the header") + 1) * HEADER;
        int codebookSize = in.u8("the header") + 1;
        in.skip(1, "the header");
        int fields = in.position();
        int width = in.u16("the header");
        int height = in.u16("the header");
        int type = (int) in.u32("the header");
        TextureLayout layout = ByteReader.checked(fields, () -> TypeWord.layout(type, width, height, codebookSize));
        in.skip(headerSize - in.position(), "the header");
        if (fileSize < headerSize + layout.byteSize()) {
            throw new FormatException(
                    MARK.length(),
                    "the file's size is given as " + fileSize + ", but its texture needs "
                            + (headerSize + layout.byteSize()));
        }
        PvrTexture texture = StoredTexels.read(in, layout, false);
        in.skip(fileSize - in.position(), "the padding");
        return texture;
    }

    static byte[] write(PvrTexture texture) {
        TextureLayout layout = texture.layout();
        byte[] data = texture.toBytes();
        int colors = texture.palette()
                .map(Palette::size)
                .orElse(1 << texture.format().bitsPerTexel());
        int type = TypeWord.of(layout)
                | (layout.height() == 8 << sizeCode(layout.height()) ? 0 : PARTIAL)
                | TypeWord.stride(layout) << 6
                | sizeCode(layout.width()) << 3
                | sizeCode(layout.height());
        return AssetFiles.buffer(HEADER + data.length)
                .put(MARK.getBytes(US_ASCII))
                .putInt(HEADER + data.length)
                .putShort((short) 0)
                .put((byte) Math.max(0, layout.codebookSize() - 1))
                .put((byte) (texture.format().isPaletted() ? colors - 1 : 0))
                .putShort((short) layout.width())
                .putShort((short) layout.height())
                .putInt(type)
                .put(HEADER, data)
                .array();
    }

    private static int sizeCode(int side) {
        return Math.max(0, IntMath.log2(side, RoundingMode.CEILING) - 3);
    }
}
