package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.cli.texture.BareLayout;
import dev.scanout.dreamcast.PvmFile;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFile;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.texture.Canvas;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.T3xFile;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.permedia2.Permedia2Texture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        sortOptions = false,
        description = "Saves a texture file as a picture. Dreamcast mipmaps lie side by side.")
final class TextureDecodeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .dt, .tex, .pvr, .kmg, .pvm, .t3x or .bin file.")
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
            names = "--upright",
            description = "3DS: turn a cube's face, which is stored upside down, the right way up.")
    private boolean upright;

    @Option(
            names = "--sub",
            paramLabel = "N",
            description = "One picture of an atlas, a padded .t3x or a .pvm, from 0.")
    private @Nullable Integer subTexture;

    @Option(names = "--palette", paramLabel = "FILE", description = "The palette (default: FILE.pal, or NAME.pvp).")
    private @Nullable Path palette;

    @Mixin
    private BareLayout bare = new BareLayout();

    @Override
    public Integer call() throws IOException {
        if (!AssetFiles.extension(png).equals(".png")) {
            throw usage("-o is " + Names.quote(png.toString()) + ", but must end in .png");
        }
        String extension = AssetFiles.extension(file);
        Machine machine = extension.equals(".bin") || bare.isGiven()
                ? bare.machine()
                : extension.equals(".t3x") ? Machine.N3DS : Machine.DREAMCAST;
        require(
                !bare.isGiven()
                        || !Set.of(".t3x", ".pvm").contains(extension)
                                && TextureFile.of(file).isEmpty(),
                "a " + extension + " file gives its own layout");
        require(machine == Machine.N3DS || (face == 0 && !upright), "--face and --upright are for the 3DS");
        require(
                subTexture == null || extension.equals(".t3x") || extension.equals(".pvm"),
                "--sub is for .t3x and .pvm files");
        require(
                palette == null || machine == Machine.DREAMCAST || machine == Machine.PERMEDIA2,
                "--palette is for Dreamcast and Permedia 2 files");
        switch (machine) {
            case DREAMCAST -> decodeDreamcast(extension);
            case N3DS -> decode3ds(bare.isGiven() ? T3xFile.of(bare.n3ds(file)) : T3xFile.read(file));
            case NV1 -> {
                Nv1Texture texture = bare.nv1(file);
                saveOnlyLevel(texture.toImage(), texture);
            }
            case PERMEDIA2 -> {
                Permedia2Texture texture = bare.permedia2(file);
                saveOnlyLevel(
                        (texture.format().isPaletted() ? texture.withPalette(palette()) : texture).toImage(), texture);
            }
        }
        return ExitCode.OK;
    }

    private void require(boolean condition, String wrongUsage) {
        if (!condition) {
            throw usage(wrongUsage);
        }
    }

    private Palette palette() throws IOException {
        Path beside = TextureFile.paletteBeside(file);
        if (palette == null && !Files.exists(beside)) {
            throw SafeFiles.failure(file, "its palette, " + beside + ", is missing; name one with --palette");
        }
        return Palette.read(palette != null ? palette : beside);
    }

    private void decodeDreamcast(String extension) throws IOException {
        PvrTexture texture;
        String name = "";
        if (bare.isGiven()) {
            texture = bare.dreamcast(file);
        } else if (extension.equals(".pvm")) {
            List<PvmFile.Entry> entries = PvmFile.read(file).entries();
            PvmFile.Entry entry =
                    entries.get(choice("--sub", Objects.requireNonNullElse(subTexture, 0), entries.size()));
            texture = entry.texture();
            name = ", " + Names.quote(entry.name()) + " of " + entries.size() + " textures";
        } else {
            texture = palette == null ? TextureFile.read(file) : AssetFiles.read(file, TextureFile::parse);
        }
        if (palette != null
                || (texture.format().isPaletted() && texture.palette().isEmpty())) {
            texture = texture.withPalette(palette());
        }
        save(
                level == null
                        ? sideBySide(texture)
                        : texture.toImage(
                                choice("--level", level, texture.layout().levels())),
                texture + name);
    }

    private void decode3ds(T3xFile t3x) throws IOException {
        PicaTexture texture = t3x.texture();
        Image image = texture.toImage(
                choice("--face", face, texture.layout().faces()),
                level == null ? 0 : choice("--level", level, texture.levels()));
        int pictures = t3x.subTextures().size();
        if (subTexture != null) {
            image = t3x.subTextures().get(choice("--sub", subTexture, pictures)).cut(image);
        }
        save(
                upright && texture.cubeMap() ? image.flipVertically() : image,
                texture + (pictures > 1 ? ", " + pictures + " pictures" : ""));
    }

    private int choice(String option, int value, int count) {
        if (value < 0 || value >= count) {
            throw usage(option + " is " + value + ", but " + file + " has "
                    + (count == 0 ? "none" : count == 1 ? "only 0" : "0 to " + (count - 1)));
        }
        return value;
    }

    private void saveOnlyLevel(Image image, Object description) throws IOException {
        choice("--level", Objects.requireNonNullElse(level, 0), 1);
        save(image, description);
    }

    private void save(Image image, Object description) throws IOException {
        image.writePng(png);
        out().println(png + ": " + description);
    }

    private static Image sideBySide(PvrTexture texture) {
        int width = texture.mipmaps() ? 2 * texture.width() - 1 : texture.width();
        Canvas canvas = new Canvas(width, texture.height());
        int left = 0;
        for (int level = 0; level < texture.layout().levels(); level++) {
            Image image = texture.toImage(level);
            canvas.draw(image, left, 0);
            left += image.width();
        }
        return canvas.toImage();
    }
}
