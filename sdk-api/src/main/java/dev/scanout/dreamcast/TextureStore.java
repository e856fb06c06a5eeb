package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.math.IntMath;
import dev.scanout.internal.Checks;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** The driver's textures: where each lies, and which of the things that all textures share it holds. */
final class TextureStore {
    private final VideoMemory memory;
    private final PaletteMemory palettes;
    private final Map<Address64, Entry> entries = new HashMap<>();

    /** A texture as it was placed. Its rows are {@code width} texels long, and it has {@code height} of them. */
    record Entry(VramTexture texture, Address64 data, int width, int height, int bytes, boolean ownsBank) {}

    TextureStore(VideoMemory memory, PaletteMemory palettes) {
        this.memory = memory;
        this.palettes = palettes;
    }

    /** Finds room for a texture, and a bank for its palette if it brings one. */
    Entry place(PvrTexture texture) {
        VramTexture.Builder shape = VramTexture.builder()
                .format(texture.format())
                .untwiddled(texture.untwiddled())
                .vq(texture.vq())
                .mipmaps(texture.mipmaps());
        Entry entry = place(shape, texture.width(), texture.height(), texture.toBytes().length, texture.addressBias());
        if (texture.palette().isEmpty()) {
            return entry;
        }
        try {
            VramTexture banked = entry.texture.withPaletteBank(palettes.allocate(texture.format()));
            return add(new Entry(banked, entry.data, entry.width, entry.height, entry.bytes, true));
        } catch (IllegalStateException full) {
            free(entry.texture);
            throw full;
        }
    }

    /** Finds room for untwiddled rows of 16-bit texels. */
    Entry placeRows(TextureFormat format, int width, int height) {
        checkArgument(!format.isPaletted(), "a %s texture is twiddled, so nothing but an upload can fill it", format);
        Checks.range("texture width", width, 8, 1024);
        Checks.range("texture height", height, 1, 1024);
        return place(VramTexture.builder().format(format).untwiddled(true), width, height, 2 * width * height, 0);
    }

    private Entry place(VramTexture.Builder shape, int width, int height, int bytes, int addressBias) {
        boolean strided = !IntMath.isPowerOfTwo(width);
        if (strided) {
            Checks.multiple("a width that is no power of two", width, 32);
            int shared = stride().orElse(width);
            checkState(
                    shared == width,
                    "a strided texture is %s wide, but the chip has one stride and another texture holds it at %s",
                    width,
                    shared);
        }
        shape.strided(strided)
                .width(IntMath.ceilingPowerOfTwo(width))
                .height(Math.max(8, IntMath.ceilingPowerOfTwo(height)));
        Address64 data = allocate(bytes, addressBias);
        return add(new Entry(shape.address(data.plus(-addressBias)).build(), data, width, height, bytes, false));
    }

    /** A short codebook's address lies before its data, and must not be that of another texture, which it names. */
    private Address64 allocate(int bytes, int addressBias) {
        Address64 data = memory.allocate64(bytes);
        if (!entries.containsKey(data.plus(-addressBias))) {
            return data;
        }
        try {
            return allocate(bytes, addressBias);
        } finally {
            memory.free(data);
        }
    }

    private Entry add(Entry entry) {
        entries.put(entry.texture.address(), entry);
        return entry;
    }

    Entry get(VramTexture texture) {
        Entry entry = entries.get(texture.address());
        checkArgument(entry != null, "this driver has no texture at %s; it may have been freed", texture.address());
        return entry;
    }

    void free(VramTexture texture) {
        Entry entry = get(texture);
        entries.remove(texture.address());
        memory.free(entry.data);
        if (entry.ownsBank) {
            palettes.free(entry.texture.format(), entry.texture.paletteBank());
        }
    }

    /** The row length of the strided textures, if there are any. */
    OptionalInt stride() {
        return entries.values().stream()
                .filter(entry -> entry.texture.strided())
                .mapToInt(Entry::width)
                .findAny();
    }
}
