package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureLayout;
import dev.scanout.dreamcast.internal.texture.Codebook;
import dev.scanout.internal.Names;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.nv1.ColorFormat;
import dev.scanout.nv1.Nv1Texture;
import dev.scanout.permedia2.Permedia2Texture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What a .bin file does not say about itself. */
public final class BareLayout {
    @Option(names = "--machine", paramLabel = "NAME", description = "For .bin: dreamcast, 3ds, nv1 or permedia2.")
    private @Nullable String machine;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "F",
            description = "For .bin: the format, as 'texture encode' names it.")
    private @Nullable String format;

    @Option(names = "--size", paramLabel = "WxH", description = "For .bin: the size of the largest level.")
    private @Nullable String size;

    @Option(names = "--mipmaps", description = "For .bin: it has every smaller level.")
    private boolean mipmaps;

    @Option(names = "--vq", description = "For a Dreamcast .bin: it is compressed.")
    private boolean vq;

    @Option(names = "--codebook", paramLabel = "N", description = "For a Dreamcast .bin: it is, with only N codes.")
    private @Nullable Integer codebook;

    @Option(names = "--untwiddled", description = "For a Dreamcast .bin: it lies in rows.")
    private boolean untwiddled;

    @Option(names = "--cube", description = "For a 3DS .bin: it has six faces.")
    private boolean cube;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    public boolean isGiven() {
        return machine != null || format != null || size != null || mipmaps || isForDreamcast() || cube;
    }

    private boolean isForDreamcast() {
        return vq || codebook != null || untwiddled;
    }

    /** The machine, once the options are seen to suit it. */
    public Machine machine() {
        List<Machine> machines = List.of(Machine.values());
        Machine named = machines.stream()
                .filter(candidate -> candidate.id().equalsIgnoreCase(machine) && format != null && size != null)
                .findFirst()
                .orElseThrow(() -> usage("a .bin file does not say what it holds, so give --format, --size and"
                        + " --machine, which is one of " + Names.list(machines, Machine::id)));
        if ((isForDreamcast() && named != Machine.DREAMCAST)
                || (cube && named != Machine.N3DS)
                || (mipmaps && named != Machine.DREAMCAST && named != Machine.N3DS)) {
            throw usage("the layout given is not one that " + named.id() + " has");
        }
        return named;
    }

    public PvrTexture dreamcast(Path file) throws IOException {
        TextureLayout layout = TextureLayout.builder()
                .format(format(TextureFormat.values()))
                .width(size().width())
                .height(size().height())
                .mipmaps(mipmaps)
                .untwiddled(untwiddled)
                .codebookSize(codebook != null ? codebook : vq ? Codebook.FULL : 0)
                .build();
        return read(file, bytes -> PvrTexture.fromBytes(layout, bytes));
    }

    public PicaTexture n3ds(Path file) throws IOException {
        dev.scanout.n3ds.pica.TextureLayout flat = dev.scanout.n3ds.pica.TextureLayout.of(
                format(dev.scanout.n3ds.pica.TextureFormat.values()), size().width(), size().height());
        return read(
                file, bytes -> PicaTexture.fromBytes((mipmaps ? flat.withMipmaps() : flat).withCubeMap(cube), bytes));
    }

    public Nv1Texture nv1(Path file) throws IOException {
        return read(
                file,
                bytes -> Nv1Texture.fromBytes(format(ColorFormat.values()), size().width(), size().height(), bytes));
    }

    public Permedia2Texture permedia2(Path file) throws IOException {
        return read(
                file,
                bytes -> Permedia2Texture.fromBytes(
                        format(dev.scanout.permedia2.TextureFormat.values()), size().width(), size().height(), bytes));
    }

    private static <T> T read(Path file, Function<byte[], T> texture) throws IOException {
        return AssetFiles.read(file, bytes -> ByteReader.checked(0, () -> texture.apply(bytes)));
    }

    private <F extends Enum<?>> F format(F[] formats) {
        return EncodeOptions.named(List.of(formats), String.valueOf(format).toLowerCase(Locale.ROOT))
                .orElseThrow(() -> usage("--format must be " + Names.list(List.of(formats), Names::id)));
    }

    private Size size() {
        return Size.parse(String.valueOf(size)).orElseThrow(() -> usage("--size must be like 256x128"));
    }

    private ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
