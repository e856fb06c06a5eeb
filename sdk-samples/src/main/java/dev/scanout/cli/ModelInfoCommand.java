package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.model.Model;
import dev.scanout.samples.model.ModelCosts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = {
            "Prints a model's counts and its costs in bytes, as lines of a name and a number.",
            "What the file holds that the model does not, such as animations, is named on standard error."
        })
final class ModelInfoCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "An .obj, .gltf or .glb file.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        Model model = ModelCommand.read(file, err());
        print("parts", model.parts().size());
        print("triangles", model.triangleCount());
        print("vertices", model.vertexCount());
        print("strips", ModelCosts.strips(model).size());
        print("strip-vertices", ModelCosts.stripVertices(model));
        print("textures", model.textures().size());
        print("dreamcast-strip-bytes", ModelCosts.dreamcastStripBytes(model));
        print("3ds-mesh-bytes", ModelCosts.n3dsMeshBytes(model));
        Model scaled = ModelCosts.withinBudget(model);
        for (Machine machine : List.of(Machine.DREAMCAST, Machine.N3DS, Machine.PERMEDIA2)) {
            print(machine.id() + "-texture-bytes", ModelCosts.textureBytes(scaled, machine));
        }
        return ExitCode.OK;
    }

    private void print(String name, int number) {
        out().println(name + " " + number);
    }
}
