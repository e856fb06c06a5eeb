package dev.scanout.cli.texture;

import dev.scanout.bus.Machine;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code texture encode} needs to know of a machine. */
public interface Target {
    /**
     * What was made.
     *
     * @param wanted what the texture should show, without padding
     * @param shown what it does show
     */
    record Result(String description, Image wanted, Image shown, boolean hasPalette) {}

    static Target of(Machine machine) {
        return switch (machine) {
            case DREAMCAST -> new DreamcastTarget();
            case N3DS -> new N3dsTarget();
            case NV1 -> new Nv1Target();
            case PERMEDIA2 -> new Permedia2Target();
        };
    }

    Machine machine();

    List<? extends Enum<?>> formats();

    /** The options that it takes beyond those that all do. */
    Set<String> options();

    SizeRule sizes(EncodeOptions options);

    /** Encodes the pictures, and adds the file and those that go with it to the outputs. */
    Result encode(List<Source> sources, EncodeOptions options, Path file, Outputs outputs) throws IOException;

    /** Lists each machine's formats at the foot of the help. */
    final class FormatsInHelp implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.usageMessage()
                    .footer(Arrays.stream(Machine.values())
                            .map(machine ->
                                    machine.id() + ": " + Names.list(of(machine).formats(), Names::id))
                            .toArray(String[]::new));
            return command;
        }
    }
}
