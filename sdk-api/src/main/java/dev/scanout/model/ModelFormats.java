package dev.scanout.model;

import dev.scanout.internal.file.AssetFiles;
import java.io.IOException;
import java.util.List;

/** Chooses a file's reader. Only the readers name the optional libraries, so nothing else needs them to load. */
final class ModelFormats {
    static final List<String> EXTENSIONS = List.of(".obj", ".gltf", ".glb");

    private ModelFormats() {}

    static List<ModelPart> read(ModelFile file) throws IOException {
        String extension = AssetFiles.extension(file.path());
        if (!EXTENSIONS.contains(extension)) {
            throw file.fault("is not a model file: its name must end in .obj, .gltf or .glb");
        }
        boolean obj = extension.equals(".obj");
        try {
            List<ModelPart> parts = obj ? ObjFile.read(file) : GltfFile.read(file);
            if (parts.isEmpty()) {
                throw file.fault("has no triangles");
            }
            return parts;
        } catch (NoClassDefFoundError absent) {
            if (!String.valueOf(absent.getMessage()).matches(".*(javagl|jackson).*")) {
                throw absent;
            }
            throw file.fault(
                    "reading it needs the library %s; add that to your dependencies, and on the module path to --add-modules"
                            .formatted(obj ? "de.javagl:obj:0.4.0" : "de.javagl:jgltf-model:2.0.4"));
        } catch (IllegalArgumentException refused) {
            throw file.fault(String.valueOf(refused.getMessage()));
        }
    }
}
