package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.export.CModel;
import dev.scanout.image.Image;
import dev.scanout.model.Model;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureRegisters;
import dev.scanout.permedia2.Permedia2Renderer;
import dev.scanout.permedia2.Permedia2Texture;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.samples.model.ModelCosts;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes a model as a C99 header of vertices, indices and encoded textures.")
final class ModelConvertCommand extends Subcommand {
    enum Layout {
        STRIPS,
        INDEXED
    }

    @Parameters(paramLabel = "FILE", description = "An .obj, .gltf or .glb file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "FILE",
            description = "The header to write.")
    private Path output = Path.of("");

    @Option(
            names = "--machine",
            paramLabel = "NAME",
            converter = MachineName.class,
            description = "What the textures are encoded for: dreamcast (the default), 3ds, nv1 or permedia2.")
    private Machine machine = Machine.DREAMCAST;

    @Option(
            names = "--layout",
            paramLabel = "strips|indexed",
            description = "How triangles are given. By default, indexed for the 3DS and strips for the others.")
    private @Nullable Layout layout;

    @Option(
            names = "--texture-size",
            paramLabel = "N",
            description = "The longest side of a texture, a power of two from 8 to 1024. By default, the longest that"
                    + " keeps them all within a million texels.")
    private @Nullable Integer textureSize;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The start of every C name. By default, the file's name with _ for what C does not take.")
    private @Nullable String name;

    @Override
    public Integer call() throws IOException {
        if (textureSize != null && (textureSize < 8 || textureSize > 1024 || Integer.bitCount(textureSize) != 1)) {
            throw usage("--texture-size is " + textureSize + ", but must be a power of two from 8 to 1024");
        }
        Model model = ModelCommand.read(file, err());
        String prefix = name != null ? name : ExportCommand.cName(ModelCommand.stem(file), "model_");
        CModel header = CModel.of(
                prefix, textureSize == null ? ModelCosts.withinBudget(model) : model.withTextureLimit(textureSize));
        if (machine != Machine.NV1) {
            header = header.withTextures(this::encode);
        }
        boolean indexed = layout == null ? machine == Machine.N3DS : layout == Layout.INDEXED;
        (indexed ? header.indexed() : header).toHeader().write(output);
        out().println(output + ": " + prefix + "_parts, " + model.triangleCount() + " triangles");
        return ExitCode.OK;
    }

    private CModel.Texels encode(Image picture) {
        int width = picture.width();
        int height = picture.height();
        if (machine == Machine.DREAMCAST) {
            PvrTexture texture = PvrRenderer.texture(picture);
            int word = RenderWords.FORMAT.of(texture.format()) | RenderWords.MIPMAPS.of(texture.mipmaps());
            return new CModel.Texels(texture, width, height, texture.layout().levels(), word);
        }
        if (machine == Machine.N3DS) {
            // The chip has a picture's first row at t = 1, and the vertices have it at 0.
            PicaTexture texture = PicaRenderer.texture(picture.flipVertically());
            return new CModel.Texels(
                    texture, width, height, texture.levels(), TextureRegisters.TEXTURE_FORMAT.of(texture.format()));
        }
        Permedia2Texture texture = Permedia2Renderer.texture(picture);
        ColorFormat format = ColorFormat.valueOf(texture.format().name());
        return new CModel.Texels(texture, width, height, 1, format.lowBits() | (format.fifthBit() ? 16 : 0));
    }
}
