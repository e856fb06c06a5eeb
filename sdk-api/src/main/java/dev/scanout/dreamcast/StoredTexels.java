package dev.scanout.dreamcast;

import dev.scanout.bus.FormatException;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.internal.file.ByteReader;

/** A texture's data as files hold it. Few of them have the short codebooks that video memory allows. */
final class StoredTexels {
    private StoredTexels() {}

    /** Reads a texture's data, compressed or not, from a file whose short books hold the first entries or the last. */
    static PvrTexture read(ByteReader in, TextureLayout layout, boolean firstEntries) throws FormatException {
        int start = in.position();
        int entries = layout.codebookSize();
        byte[] data = in.bytes(layout.byteSize(), "the texels");
        if (firstEntries) {
            Codebook.addToIndices(data, entries, Codebook.FULL - entries);
        }
        int stray = Codebook.strayIndex(data, entries);
        if (stray >= 0) {
            throw new FormatException(
                    start + stray, "an index names an entry that the codebook of " + entries + " lacks");
        }
        return PvrTexture.fromBytes(layout, data);
    }
}
