package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Bytes;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Palette;
import dev.scanout.image.PaletteFile;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The files of one Dreamcast texture. None holds a palette: that lies beside it, as {@code NAME.dt.pal}. */
public enum TextureFile {
    /** pvrtex's own, which holds every layout. */
    DT,
    /** texconv's, whose codebook is always whole. */
    TEX,
    /** Sega's, which has VQ only for twiddled squares of 16 bits. */
    PVR,
    /** That of KallistiOS's kmgenc and vqenc, whose codebook is always whole. */
    KMG;

    /** The kind that a file's extension names, if any. */
    public static Optional<TextureFile> of(Path file) {
        return Arrays.stream(values())
                .filter(kind -> AssetFiles.extension(file).equals("." + Names.id(kind)))
                .findFirst();
    }

    /** Where a texture file's palette lies. */
    public static Path paletteBeside(Path file) {
        return file.resolveSibling(file.getFileName() + ".pal");
    }

    /** Reads a file of any of the kinds, and if it needs one the palette beside it, or else Sega's {@code NAME.pvp}. */
    public static PvrTexture read(Path file) throws IOException {
        PvrTexture texture = AssetFiles.read(file, TextureFile::parse);
        Path segas =
                file.resolveSibling(AssetFiles.stem(file) + (file.toString().endsWith(".PVR") ? ".PVP" : ".pvp"));
        Path beside = Files.exists(paletteBeside(file)) ? paletteBeside(file) : segas;
        if (!texture.format().isPaletted() || !Files.exists(beside)) {
            return texture;
        }
        Palette palette = Palette.read(beside);
        if (palette.size() > 1 << texture.format().bitsPerTexel()) {
            throw SafeFiles.failure(beside, "has " + palette.size() + " colours, too many for " + texture.format());
        }
        return texture.withPalette(palette);
    }

    /** Writes a file of the kind that its extension names, and beside it any palette. */
    public static void write(PvrTexture texture, Path file) throws IOException {
        TextureFile kind = of(file).orElseThrow(() -> new IllegalArgumentException(
                "a texture file's name must end in .dt, .tex, .pvr or .kmg, unlike " + Names.quote(file.toString())));
        SafeFiles.write(file, kind.toBytes(texture));
        if (texture.palette().isPresent()) {
            texture.palette().get().write(paletteBeside(file), PaletteFile.DPAL);
        }
    }

    /** The texture in the bytes of a file, whose first four tell its kind. */
    public static PvrTexture parse(byte[] file) throws FormatException {
        ByteReader in = new ByteReader(file);
        if (in.accept(DtFile.MARK)) {
            return DtFile.read(in);
        }
        if (in.accept(KmgFile.MARK)) {
            return KmgFile.read(in);
        }
        return in.accept(TexFile.MARK) ? TexFile.read(in) : PvrFile.read(in);
    }

    /** The bytes of a file of this kind. A short codebook grows if the kind cannot hold it. */
    public byte[] toBytes(PvrTexture texture) {
        return switch (this) {
            case DT -> DtFile.write(texture);
            case TEX -> TexFile.write(texture);
            case PVR -> PvrFile.write(texture);
            case KMG -> KmgFile.write(texture);
        };
    }

    /** As {@link #toBytes(PvrTexture)}, after a {@code GBIX} chunk with a global index. Only {@link #PVR} has one. */
    public byte[] toBytes(PvrTexture texture, int globalIndex) {
        checkArgument(this == PVR, "only a .pvr file has a global index");
        return Bytes.concat(PvrFile.indexChunk(globalIndex), toBytes(texture));
    }
}
