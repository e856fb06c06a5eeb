package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A model's file while it is read: its limits, its faults, and what is left out. */
final class ModelFile {
    static final int MAX_TRIANGLES = 1_000_000;
    static final int MAX_VERTICES = 3 * MAX_TRIANGLES;
    private static final long MAX_TEXELS = 64L << 20;

    private final Path path;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private long triangles;
    private long texels;

    ModelFile(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    byte[] bytes() throws IOException {
        return AssetFiles.read(path, bytes -> bytes);
    }

    IOException fault(String cause) {
        return SafeFiles.failure(path, cause);
    }

    void countTriangles(int more) {
        triangles += more;
        checkArgument(triangles <= MAX_TRIANGLES, "has over %s triangles, which is the limit", MAX_TRIANGLES);
    }

    Image counted(Image texture) {
        texels += (long) texture.width() * texture.height();
        checkArgument(texels <= MAX_TEXELS, "its textures have over %s texels, which is the limit", MAX_TEXELS);
        return texture;
    }

    void leaveOut(String what) {
        notes.add(what);
    }

    void leaveOut(int count, String noun) {
        if (count > 0) {
            counts.merge(noun, count, Integer::sum);
        }
    }

    List<String> leftOut() {
        List<String> all = new ArrayList<>();
        counts.forEach((noun, count) -> all.add(count + " " + noun + (count == 1 ? "" : "s")));
        all.addAll(notes);
        return List.copyOf(all);
    }
}
