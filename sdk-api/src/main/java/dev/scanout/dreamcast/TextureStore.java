package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.math.IntMath;
import dev.scanout.internal.Checks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The driver's textures: where each lies, and which of the things that all textures share it holds. */
final class TextureStore {
    private final VideoMemory memory;
    private final PaletteBanks banks;
    private final Map<Address64, Entry> entries = new LinkedHashMap<>();

    /** A texture as it was placed. Its rows are {@code width} texels long, and it has {@code height} of them. */
    record Entry(
            VramTexture texture,
            Address64 data,
            int width,
            int height,
            int bytes,
            @Nullable PaletteBank shared) {}

    TextureStore(VideoMemory memory, PaletteBanks banks) {
        this.memory = memory;
        this.banks = banks;
    }

    /** Finds room for a texture. It gets the shared bank, or else a bank of its own if it brings a palette. */
    Entry place(PvrTexture texture, @Nullable PaletteBank shared) {
        VramTexture.Builder shape = VramTexture.builder()
                .format(texture.format())
                .untwiddled(texture.untwiddled())
                .vq(texture.vq())
                .mipmaps(texture.mipmaps());
        List<PaletteBank> named = banksNamed();
        Entry entry = place(shape, texture.width(), texture.height(), texture.toBytes().length, texture.addressBias());
        if (shared == null && texture.palette().isEmpty()) {
            return entry;
        }
        try {
            PaletteBank bank =
                    shared != null ? shared : banks.take(texture.format(), Optional.of(entry.texture.address()), named);
            VramTexture banked = entry.texture.withPaletteBank(bank);
            return add(new Entry(banked, entry.data, entry.width, entry.height, entry.bytes, shared));
        } catch (IllegalStateException | IllegalArgumentException refused) {
            free(entry.texture);
            throw refused;
        }
    }

    PaletteBank reserveBank(TextureFormat format) {
        return banks.take(format, Optional.empty(), banksNamed());
    }

    void freeBank(PaletteBank bank) {
        banks.check(bank);
        for (Entry entry : entries.values()) {
            checkState(
                    !bank.equals(entry.shared), "%s is still used by the texture at %s", bank, entry.texture.address());
        }
        banks.free(bank);
    }

    /** A texture that came without colours names a bank without holding it. */
    private List<PaletteBank> banksNamed() {
        return entries.values().stream()
                .filter(entry -> entry.texture.format().isPaletted())
                .map(entry -> entry.texture.bank())
                .toList();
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
        Address64 address = data.plus(-addressBias);
        return add(
                new Entry(shape.address(address).build().leased(new Lease(address)), data, width, height, bytes, null));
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

    /** A handle that was built by hand must at least describe the texture at its address. */
    Entry get(VramTexture texture) {
        Optional.ofNullable(texture.lease).ifPresent(this::check);
        Entry entry = entries.get(texture.address());
        checkArgument(
                entry != null && entry.texture.withPaletteBank(0).equals(texture.withPaletteBank(0)),
                "this driver has no texture at %s like this one; it may have been freed",
                texture.address());
        return entry;
    }

    void check(Lease lease) {
        checkArgument(!lease.freed, "this driver has no texture at %s like this one; it has been freed", lease.address);
        Entry entry = entries.get(lease.address);
        checkArgument(
                entry != null && lease.equals(entry.texture.lease),
                "the texture at %s belongs to another driver; upload it to this one",
                lease.address);
    }

    void free(VramTexture texture) {
        Entry entry = get(texture);
        entries.remove(texture.address());
        memory.free(entry.data);
        banks.freeAllOf(texture.address());
        Objects.requireNonNull(entry.texture.lease).freed = true;
    }

    /** The row length of the strided textures, if there are any. */
    OptionalInt stride() {
        return entries.values().stream()
                .filter(entry -> entry.texture.strided())
                .mapToInt(Entry::width)
                .findAny();
    }
}
