package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.internal.Checks;
import lombok.AccessLevel;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.ToString;
import lombok.Value;
import lombok.experimental.NonFinal;
import lombok.experimental.PackagePrivate;
import org.jspecify.annotations.Nullable;

/** A texture in video memory, as a polygon names it. {@link PowerVr#upload} makes one, which only that driver takes, and only until it is freed. */
@Value
public class VramTexture {
    /** Where its data, or its codebook, starts; a multiple of 8. */
    Address64 address;

    /** The texel format. */
    TextureFormat format;

    /** The texels that u from 0 to 1 spans: a power of two from 8 to 1024, even if the rows are strided. */
    int width;

    /** The texels that v from 0 to 1 spans: a power of two from 8 to 1024. */
    int height;

    /** Whether texels lie row by row. Palette formats and mipmaps are always twiddled. */
    boolean untwiddled;

    /** Whether TEXT_CONTROL gives the length of its rows, which must be untwiddled. */
    boolean strided;

    /** Whether it is a codebook and indices. */
    boolean vq;

    /** Whether it has every smaller level; it must then be square. */
    boolean mipmaps;

    /** Which 16 or 256 palette entries it uses: 0 to 63 at 4 bits, 0 to 3 at 8. */
    int paletteBank;

    /** The upload that it names, if a driver made it. */
    @Getter(AccessLevel.NONE)
    @EqualsAndHashCode.Exclude
    @ToString.Exclude
    @PackagePrivate
    @NonFinal
    @Nullable
    Lease lease;

    @lombok.Builder(toBuilder = true)
    private VramTexture(
            Address64 address,
            TextureFormat format,
            int width,
            int height,
            boolean untwiddled,
            boolean strided,
            boolean vq,
            boolean mipmaps,
            int paletteBank) {
        checkArgument(address != null && format != null, "a texture needs an address and a format");
        Checks.aligned("texture address", address.offset(), 8);
        checkArgument(!mipmaps || width == height, "a texture with mipmaps must be square, not %sx%s", width, height);
        checkArgument(!untwiddled || !mipmaps, "a texture with mipmaps must be twiddled");
        checkArgument(!untwiddled || !format.isPaletted(), "a %s texture must be twiddled", format);
        checkArgument(untwiddled || !strided, "a strided texture must be untwiddled");
        this.address = address;
        this.format = format;
        this.width = Checks.powerOfTwo("texture width", width, 8, 1024);
        this.height = Checks.powerOfTwo("texture height", height, 8, 1024);
        this.untwiddled = untwiddled;
        this.strided = strided;
        this.vq = vq;
        this.mipmaps = mipmaps;
        int lastBank = format.isPaletted() ? (1024 >> format.bitsPerTexel()) - 1 : 0;
        this.paletteBank = Checks.range("palette bank of a " + format + " texture", paletteBank, 0, lastBank);
    }

    /** This texture at another address. */
    public VramTexture withAddress(Address64 newAddress) {
        return toBuilder().address(newAddress).build().leased(newAddress.equals(address) ? lease : null);
    }

    /** This texture with the colours of another bank. */
    public VramTexture withPaletteBank(int bank) {
        return toBuilder().paletteBank(bank).build().leased(lease);
    }

    /** This texture with the colours of a reserved bank: a palette swap. */
    public VramTexture withPaletteBank(PaletteBank bank) {
        checkArgument(bank.format() == format, "a %s texture cannot use %s", format, bank);
        return withPaletteBank(bank.index());
    }

    /** Only for a value that has just been built. */
    VramTexture leased(@Nullable Lease upload) {
        lease = upload;
        return this;
    }

    PaletteBank bank() {
        checkArgument(format.isPaletted(), "a %s texture has no palette", format);
        return new PaletteBank(format, paletteBank);
    }

    static VramTexture decode(int tsp, int tcw) {
        TextureFormat format = RenderWords.FORMAT.decode(tcw);
        boolean mipmaps = RenderWords.MIPMAPS.isSet(tcw);
        boolean untwiddled = !format.isPaletted() && RenderWords.UNTWIDDLED.isSet(tcw);
        int width = 8 << RenderWords.WIDTH_SHIFT.get(tsp);
        return new VramTexture(
                new Address64(RenderWords.TEXTURE_ADDRESS.get(tcw) * 8),
                format,
                width,
                mipmaps ? width : 8 << RenderWords.HEIGHT_SHIFT.get(tsp),
                untwiddled,
                untwiddled && RenderWords.STRIDED.isSet(tcw),
                RenderWords.VQ.isSet(tcw),
                mipmaps,
                format.isPaletted() ? RenderWords.PALETTE_BANK.get(tcw) / bankStep(format) : 0);
    }

    static AddressSite addressSite(int offset, int tcw) {
        return AddressSite.of(offset, RenderWords.TEXTURE_ADDRESS.get(tcw) * 8, 3, RenderWords.TEXTURE_ADDRESS.mask())
                .withSpace(AddressSpace.DREAMCAST_64);
    }

    int sizeBits() {
        return RenderWords.WIDTH_SHIFT.of(Integer.numberOfTrailingZeros(width / 8))
                | RenderWords.HEIGHT_SHIFT.of(Integer.numberOfTrailingZeros(height / 8));
    }

    int controlWord() {
        return RenderWords.MIPMAPS.of(mipmaps)
                | RenderWords.VQ.of(vq)
                | RenderWords.FORMAT.of(format)
                | RenderWords.UNTWIDDLED.of(untwiddled)
                | RenderWords.STRIDED.of(strided)
                | RenderWords.PALETTE_BANK.of(paletteBank * bankStep(format))
                | RenderWords.TEXTURE_ADDRESS.of(address.offset() / 8);
    }

    private static int bankStep(TextureFormat format) {
        return format == TextureFormat.PAL8 ? 16 : 1;
    }
}
