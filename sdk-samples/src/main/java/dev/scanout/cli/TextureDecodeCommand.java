package dev.scanout.cli;

import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.T3xFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        sortOptions = false,
        description = "Saves a texture file as a picture. Dreamcast mipmaps lie side by side, as in pvrtex's preview.")
final class TextureDecodeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .dt, .tex, .pvr or .t3x file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "PNG",
            description = "The picture to write.")
    private Path png = Path.of("");

    @Option(names = "--level", paramLabel = "N", description = "One mipmap level; 0 is the largest.")
    private @Nullable Integer level;

    @Option(names = "--face", paramLabel = "N", description = "3DS: a cube's face, 0 to 5 for +X, -X, +Y, -Y, +Z, -Z.")
    private int face;

    @Option(
            names = "--sub",
            paramLabel = "N",
            description = "3DS: one picture of an atlas or a padded texture, from 0.")
    private @Nullable Integer subTexture;

    @Option(names = "--palette", paramLabel = "FILE", description = "Dreamcast: the palette (default: FILE.pal).")
    private @Nullable Path palette;

    @Override
    public Integer call() throws IOException {
        if (!AssetFiles.extension(png).equals(".png")) {
            throw usage("-o is " + Names.quote(png.toString()) + ", but must end in .png");
        }
        switch (AssetFiles.extension(file)) {
            case ".t3x" -> decode3ds();
            case ".bin" ->
                throw usage(
                        "a .bin file does not say what it holds; 'texture encode --preview' shows one as it is made");
            default -> decodeDreamcast();
        }
        return ExitCode.OK;
    }

    private void decodeDreamcast() throws IOException {
        if (face != 0 || subTexture != null) {
            throw usage("--face and --sub are for .t3x files");
        }
        PvrTexture texture = palette == null
                ? TextureFile.read(file)
                : AssetFiles.read(file, TextureFile::parse).withPalette(Palette.read(palette));
        if (texture.format().isPaletted() && texture.palette().isEmpty()) {
            throw SafeFiles.failure(
                    file, "its palette, " + TextureFile.paletteBeside(file) + ", is missing; name one with --palette");
        }
        save(
                level == null
                        ? sideBySide(texture)
                        : texture.toImage(
                                choice("--level", level, texture.layout().levels())),
                texture);
    }

    private void decode3ds() throws IOException {
        if (palette != null) {
            throw usage("--palette is for Dreamcast files");
        }
        T3xFile t3x = T3xFile.read(file);
        PicaTexture texture = t3x.texture();
        Image image = texture.toImage(
                choice("--face", face, texture.layout().faces()),
                level == null ? 0 : choice("--level", level, texture.levels()));
        int pictures = t3x.subTextures().size();
        if (subTexture != null) {
            image = t3x.subTextures().get(choice("--sub", subTexture, pictures)).cut(image);
        }
        save(image, texture + (pictures > 1 ? ", " + pictures + " pictures" : ""));
    }

    private int choice(String option, int value, int count) {
        if (value < 0 || value >= count) {
            throw usage(option + " is " + value + ", but " + file + " has "
                    + (count == 0 ? "none" : count == 1 ? "only 0" : "0 to " + (count - 1)));
        }
        return value;
    }

    private void save(Image image, Object description) throws IOException {
        image.writePng(png);
        out().println(png + ": " + description);
    }

    private static Image sideBySide(PvrTexture texture) {
        int width = texture.mipmaps() ? 2 * texture.width() - 1 : texture.width();
        int[] argb = new int[width * texture.height()];
        int left = 0;
        for (int level = 0; level < texture.layout().levels(); level++) {
            Image image = texture.toImage(level);
            int[] pixels = image.toArgb();
            for (int y = 0; y < image.height(); y++) {
                System.arraycopy(pixels, y * image.width(), argb, y * width + left, image.width());
            }
            left += image.width();
        }
        return Image.ofArgb(width, texture.height(), argb);
    }
}
