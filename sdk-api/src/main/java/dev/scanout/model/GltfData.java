package dev.scanout.model;

import static com.google.common.base.Preconditions.checkArgument;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.Accessors;
import de.javagl.jgltf.model.GltfConstants;
import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.asset.NamedFiles;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The binary data of a glTF file. The library's own model would fetch any URL and trust every count, so buffers and
 * accessors are followed here.
 */
final class GltfData {
    private static final long MAX_BYTES = 256 << 20;

    private final ModelFile file;
    private final GlTF gltf;
    private final @Nullable ByteBuffer embedded;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private long loadedBytes;

    GltfData(ModelFile file, GlTF gltf, @Nullable ByteBuffer embedded) {
        this.file = file;
        this.gltf = gltf;
        this.embedded = embedded;
    }

    static <T> List<T> all(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    static <T> T get(@Nullable List<T> list, String what, @Nullable Integer index) {
        int at = need(index, "the number of a " + what);
        checkArgument(
                at >= 0 && at < all(list).size(),
                "names %s %s, but has %s",
                what,
                at,
                all(list).size());
        return need(all(list).get(at), what + " " + at);
    }

    static <T> T need(@Nullable T value, String what) {
        if (value == null) {
            throw new IllegalArgumentException(what + " is missing");
        }
        return value;
    }

    /** How many numbers each element of an accessor has. */
    int width(int index) {
        return Accessors.getNumComponentsForAccessorType(
                need(get(gltf.getAccessors(), "accessor", index).getType(), "the type of accessor " + index));
    }

    /** An accessor's numbers, which must come so many to an element. Indices fit a float, as they are limited. */
    float[] numbers(int index, int width) throws IOException {
        String name = "accessor " + index;
        checkArgument(width(index) == width, "%s has %s numbers an element, but needs %s", name, width(index), width);
        Accessor accessor = get(gltf.getAccessors(), "accessor", index);
        int count = Checks.range(
                "the count of " + name, need(accessor.getCount(), "the count of " + name), 0, ModelFile.MAX_VERTICES);
        Layout layout = new Layout(
                name,
                need(accessor.getComponentType(), "the component type of " + name),
                width,
                Objects.equals(accessor.isNormalized(), true));
        float[] values = accessor.getBufferView() == null
                ? new float[count * width]
                : read(layout, accessor.getBufferView(), accessor.getByteOffset(), count);
        AccessorSparse sparse = accessor.getSparse();
        if (sparse != null) {
            String what = "a sparse field of " + name;
            int changes = Checks.range("the sparse count of " + name, need(sparse.getCount(), what), 0, count);
            float[] places = read(
                    new Layout(name, need(need(sparse.getIndices(), what).getComponentType(), what), 1, false),
                    sparse.getIndices().getBufferView(),
                    sparse.getIndices().getByteOffset(),
                    changes);
            float[] changed = read(
                    layout,
                    need(sparse.getValues(), what).getBufferView(),
                    sparse.getValues().getByteOffset(),
                    changes);
            for (int i = 0; i < changes; i++) {
                int place = Checks.range("a sparse index of " + name, (long) places[i], 0, count - 1);
                System.arraycopy(changed, i * width, values, place * width, width);
            }
        }
        return values;
    }

    private record Layout(String name, int type, int width, boolean normalized) {
        float at(ByteBuffer bytes, int offset) {
            return switch (type) {
                case GltfConstants.GL_BYTE -> scaled(bytes.get(offset), Byte.MAX_VALUE);
                case GltfConstants.GL_UNSIGNED_BYTE -> scaled(bytes.get(offset) & 0xFF, 0xFF);
                case GltfConstants.GL_SHORT -> scaled(bytes.getShort(offset), Short.MAX_VALUE);
                case GltfConstants.GL_UNSIGNED_SHORT -> scaled(bytes.getChar(offset), 0xFFFF);
                case GltfConstants.GL_FLOAT -> Checks.finite("a number of " + name, bytes.getFloat(offset));
                default -> (float) Integer.toUnsignedLong(bytes.getInt(offset));
            };
        }

        private float scaled(int value, float full) {
            return normalized ? Math.max(-1, value / full) : value;
        }
    }

    private float[] read(Layout layout, @Nullable Integer viewIndex, @Nullable Integer byteOffset, int count)
            throws IOException {
        ByteBuffer bytes = view(viewIndex);
        int size = Accessors.getNumBytesForAccessorComponentType(layout.type());
        int width = layout.width();
        int stride = Objects.requireNonNullElse(
                get(gltf.getBufferViews(), "buffer view", viewIndex).getByteStride(), size * width);
        int start = Objects.requireNonNullElse(byteOffset, 0);
        long end = start + (count - 1L) * stride + (long) size * width;
        checkArgument(
                count == 0 || end <= bytes.limit(),
                "%s needs %s bytes, but buffer view %s has %s",
                layout.name(),
                end,
                viewIndex,
                bytes.limit());
        float[] values = new float[count * width];
        for (int i = 0; i < values.length; i++) {
            values[i] = layout.at(bytes, start + i / width * stride + i % width * size);
        }
        return values;
    }

    private ByteBuffer view(@Nullable Integer index) throws IOException {
        BufferView view = get(gltf.getBufferViews(), "buffer view", index);
        ByteBuffer buffer = buffer(need(view.getBuffer(), "the buffer of view " + index));
        int start = Objects.requireNonNullElse(view.getByteOffset(), 0);
        int length = need(view.getByteLength(), "the length of buffer view " + index);
        checkArgument(
                (long) start + length <= buffer.limit(),
                "buffer view %s ends at byte %s, but its buffer has %s",
                index,
                (long) start + length,
                buffer.limit());
        return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer buffer(int index) throws IOException {
        ByteBuffer buffer = buffers.get(index);
        if (buffer == null) {
            String uri = get(gltf.getBuffers(), "buffer", index).getUri();
            buffer = uri == null ? need(embedded, "the data of buffer " + index) : ByteBuffer.wrap(load("buffer", uri));
            buffers.put(index, buffer);
        }
        return buffer;
    }

    /** The bytes of an image, from its URI or else its buffer view. */
    byte[] image(@Nullable String uri, @Nullable Integer viewIndex) throws IOException {
        if (uri != null) {
            return load("texture", uri);
        }
        ByteBuffer view = view(viewIndex);
        byte[] bytes = new byte[view.limit()];
        view.get(bytes);
        return bytes;
    }

    private byte[] load(String what, String uri) throws IOException {
        if (uri.startsWith("data:")) {
            try {
                return Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1));
            } catch (IllegalArgumentException e) {
                throw file.fault("the data URI of a " + what + " is not base64");
            }
        }
        // Some exporters leave a percent sign as it is.
        String name = URLDecoder.decode(
                uri.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
        byte[] bytes = SafeFiles.read(NamedFiles.find(file.path(), what, name), 128 << 20);
        loadedBytes += bytes.length;
        checkArgument(
                loadedBytes <= MAX_BYTES, "its files are over %s MiB together, which is the limit", MAX_BYTES >> 20);
        return bytes;
    }
}
