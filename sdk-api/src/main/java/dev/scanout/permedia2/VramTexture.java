package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.image.Palette;
import lombok.AccessLevel;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** A texture where it lies in video memory, as a {@link Material} names it. */
@Value
@With
public class VramTexture {
    /** Its first texel: a multiple of 8 bytes, and of 24 for RGB888. */
    VramAddress address;

    /** The texel format. */
    TextureFormat format;

    /** The width, a power of two up to 2048. */
    int width;

    /** The height, a power of two up to 2048. */
    int height;

    /** The colours of a paletted texture, which a list loads before drawing with it; otherwise null. */
    @Nullable
    Palette palette;

    @Getter(AccessLevel.PACKAGE)
    @With(AccessLevel.PACKAGE)
    @EqualsAndHashCode.Exclude
    @Nullable
    Lease lease;

    @lombok.Builder(toBuilder = true)
    private VramTexture(VramAddress address, TextureFormat format, int width, int height, @Nullable Palette palette) {
        this(address, format, width, height, palette, null);
    }

    private VramTexture(
            VramAddress address,
            TextureFormat format,
            int width,
            int height,
            @Nullable Palette palette,
            @Nullable Lease lease) {
        checkArgument(address != null && format != null, "a texture needs an address and a format");
        address.inPixels(format.size(), Permedia2Texture.paddedTexels(format, width, height));
        checkArgument(palette != null || !format.isPaletted(), "a %s texture needs a palette", format);
        if (palette != null) {
            Permedia2Texture.checkPalette(format, palette);
        }
        this.address = address;
        this.format = format;
        this.width = width;
        this.height = height;
        this.palette = palette;
        this.lease = Lease.at(address, lease);
    }

    /** A texture whose bytes are, or will be, at an address. */
    public static VramTexture of(Permedia2Texture texture, VramAddress address) {
        return new VramTexture(
                address,
                texture.format(),
                texture.width(),
                texture.height(),
                texture.palette().orElse(null));
    }

    @Override
    public String toString() {
        return width + "x" + height + " " + format + " at " + address;
    }
}
