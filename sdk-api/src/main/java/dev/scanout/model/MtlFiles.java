package dev.scanout.model;

import com.google.common.base.Splitter;
import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import de.javagl.obj.TextureOptions;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.asset.NamedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The materials of an OBJ file. Models are often passed on without them, so a missing library is only noted. */
final class MtlFiles {
    private static final Pattern READ = Pattern.compile("(?is)(newmtl|Kd|d|Tr|map_Kd|map_d) (?!spectral|xyz).+");
    private static final Pattern OTHER_MAP = Pattern.compile("(?is)(map_\\w+|bump|disp|decal|norm|refl) .+");

    /** Everything after the options, since a file's name may hold spaces and the parser keeps only one word. */
    private static final Pattern MAP_FILE = Pattern.compile(
            "(?i)map_(Kd|d)(?: +-(?:[ost]|mm|bm|boost|texres)(?: +[-+]?[\\d.]+(?:e[-+]?\\d+)?(?= )){1,3}"
                    + "| +-(?:blend[uv]|cc|clamp|imfchan|type) +\\S+){0,16} +\"?(.*?)\"?");

    private final ModelFile file;
    private final Map<String, Entry> materials = new HashMap<>();
    private final Map<Path, Image> images = new HashMap<>();
    private boolean complete = true;

    /** The maps are file names, by the lower-case end of their keyword. */
    private record Entry(Path library, Mtl mtl, Map<String, String> maps) {}

    MtlFiles(ModelFile file, Collection<String> libraries) throws IOException {
        this.file = file;
        for (String names : libraries) {
            // One statement may name several libraries, or one whose name has spaces.
            for (String name : Splitter.onPattern("(?i)(?<=\\.mtl)\"? +").split(names)) {
                Optional<Path> library = find(name.replace("\"", ""));
                if (library.isPresent()) {
                    read(library.get());
                }
            }
        }
    }

    private Optional<Path> find(String name) {
        try {
            return Optional.of(NamedFiles.find(file.path(), "the materials of", name));
        } catch (IOException absent) {
            file.leaveOut(SafeFiles.reason(absent));
            complete = false;
            return Optional.empty();
        }
    }

    private void read(Path library) throws IOException {
        List<Map<String, String>> maps = new ArrayList<>();
        Statements statements =
                new Statements(SafeFiles.read(library, 16 << 20), text -> isRead(text, maps) ? text : "");
        try {
            List<Mtl> all = MtlReader.read(statements);
            for (int i = 0; i < all.size(); i++) {
                materials.put(all.get(i).getName(), new Entry(library, all.get(i), maps.get(i)));
            }
        } catch (IOException | RuntimeException e) {
            throw SafeFiles.failure(library, statements.describe(e));
        }
    }

    private boolean isRead(String statement, List<Map<String, String>> maps) {
        Matcher map = MAP_FILE.matcher(statement);
        if (statement.regionMatches(true, 0, "newmtl", 0, 6)) {
            maps.add(new HashMap<>());
            return true;
        }
        if (map.matches() && !maps.isEmpty()) {
            maps.get(maps.size() - 1).put(map.group(1).toLowerCase(Locale.ROOT), map.group(2));
        } else if (OTHER_MAP.matcher(statement).matches()) {
            file.leaveOut("textures other than the color's");
        }
        return READ.matcher(statement).matches();
    }

    ModelPart dress(Geometry geometry, String name) throws IOException {
        ModelPart part = ModelPart.of(geometry).withName(name);
        Entry entry = materials.get(name);
        if (entry == null) {
            if (complete && !name.matches("|\\(null\\)|None")) {
                file.leaveOut("material " + Names.quote(name) + ", which no MTL file defines");
            }
            return part;
        }
        float opacity = Objects.requireNonNullElse(entry.mtl().getD(), 1f);
        FloatTuple kd = entry.mtl().getKd();
        String colorMap = entry.maps().get("kd");
        // Exporters disagree on whether Kd scales a texture, and some write black beside one.
        part = part.withColor(
                kd == null || colorMap != null
                        ? Corners.color(1, 1, 1, opacity)
                        : Corners.color(kd.getX(), kd.getY(), kd.getZ(), opacity));
        Image texture = colorMap == null ? null : image(entry, colorMap);
        String alphaMap = entry.maps().get("d");
        if (alphaMap != null && !alphaMap.equals(colorMap)) {
            texture = masked(texture, image(entry, alphaMap));
        }
        TextureOptions options = entry.mtl().getMapKdOptions();
        AlphaMode mode = opacity < 1 ? AlphaMode.BLEND : texture == null ? AlphaMode.OPAQUE : AlphaMode.of(texture);
        return (options == null ? part : mapped(part, options))
                .withTexture(texture)
                .withAlphaMode(mode);
    }

    private Image image(Entry entry, String name) throws IOException {
        Path path = NamedFiles.find(entry.library(), "texture", name);
        Image image = images.get(path);
        if (image == null) {
            image = file.counted(NamedFiles.image(entry.library(), "texture", name));
            images.put(path, image);
        }
        return image;
    }

    private Image masked(@Nullable Image texture, Image mask) {
        Image base = texture != null ? texture : Image.filled(mask.width(), mask.height(), Color.WHITE);
        Image alpha = mask.resize(base.width(), base.height());
        boolean grey = mask.isOpaque();
        return file.counted(Image.generate(
                base.width(),
                base.height(),
                (x, y) -> base.color(x, y)
                        .withAlpha(
                                grey
                                        ? alpha.color(x, y).green()
                                        : alpha.color(x, y).alpha())));
    }

    private static ModelPart mapped(ModelPart part, TextureOptions options) {
        FloatTuple scale = options.getS();
        FloatTuple offset = options.getO();
        float[] uvs = part.geometry().uvs();
        for (int i = 0; i < uvs.length && (scale != null || offset != null); i++) {
            float upward = i % 2 == 0 ? uvs[i] : 1 - uvs[i];
            upward = upward * (scale == null ? 1 : scale.get(i % 2)) + (offset == null ? 0 : offset.get(i % 2));
            uvs[i] = i % 2 == 0 ? upward : 1 - upward;
        }
        return part.withGeometry(part.geometry().withUvs(uvs)).withClamped(Objects.equals(options.isClamp(), true));
    }
}
