package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.Address64;
import dev.scanout.dreamcast.PvrTexture;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureLayout;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.PicaTexture;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The contracts that put ready texels in a chip's order. */
final class TextureContracts {
    private static final int CODE_BYTES = 8;
    private static final int FULL_CODEBOOK = 256;

    /** A Dreamcast's smallest level comes after three texels that nothing reads. */
    private static final int MIPMAP_PADDING = 3;

    private TextureContracts() {}

    static Contract<TextureLevels<TextureLayout>> dreamcast() {
        return new Contract<>(
                Contract.Subject.unseen(
                        "dreamcast textures",
                        Machine.DREAMCAST,
                        texels -> PvrTexture.pack(texels.layout(), levelsOf(texels))
                                .toBytes(),
                        (texels, expected, actual) -> dreamcastDifference(texels.layout(), expected, actual),
                        (bus, bytes) -> bus.load(new Address64(0).busAddress(), bytes)),
                Combinators.combine(dreamcastLayouts(), Arbitraries.longs())
                        .as((layout, seed) -> noise(
                                layout,
                                layout.levels(),
                                level -> ((layout.width() >> level)
                                                        * (layout.height() >> level)
                                                        * layout.format().bitsPerTexel()
                                                + 7)
                                        / 8,
                                seed)));
    }

    static Contract<TextureLevels<dev.scanout.n3ds.pica.TextureLayout>> pica() {
        var layouts = PicaArbitraries.layouts(4)
                .filter(layout -> !layout.format().name().startsWith("ETC1"));
        return new Contract<>(
                Contract.Subject.unseen(
                        "pica textures",
                        Machine.N3DS,
                        texels -> PicaTexture.pack(texels.layout(), levelsOf(texels))
                                .toBytes(),
                        (texels, expected, actual) -> expected.length != actual.length
                                ? Optional.of("it gave " + actual.length + " bytes, expected " + expected.length)
                                : texelDifference(
                                        expected,
                                        actual,
                                        texels.layout().format().bitsPerTexel(),
                                        0,
                                        expected.length * 8),
                        (bus, bytes) -> bus.load(PhysicalAddress.fcram(0).value(), bytes)),
                Combinators.combine(layouts, Arbitraries.longs())
                        .as((layout, seed) -> noise(
                                layout,
                                layout.faces() * layout.levels(),
                                i -> (layout.width() * layout.height() >> 2 * (i % layout.levels()))
                                        * layout.format().bitsPerTexel()
                                        / 8,
                                seed)));
    }

    /** Long textures reach the largest sides while staying small. */
    private static Arbitrary<TextureLayout> dreamcastLayouts() {
        Arbitrary<TextureFormat> formats = Arbitraries.of(TextureFormat.class);
        Arbitrary<Integer> sides = Noise.between(3, 10).map(shift -> 1 << shift);
        Arbitrary<TextureLayout> twiddled = Combinators.combine(formats, sides, sides)
                .as(TextureLayout::twiddled)
                .filter(layout -> layout.width() * layout.height() <= 128 * 128);
        Arbitrary<TextureLayout> mipmapped = Combinators.combine(formats, Noise.between(3, 7))
                .as((format, shift) ->
                        TextureLayout.twiddled(format, 1 << shift, 1 << shift).withMipmaps(true));
        Arbitrary<TextureLayout> inRows = Combinators.combine(
                        formats.filter(format -> !format.isPaletted()),
                        Arbitraries.of(8, 16, 32, 96, 640),
                        Noise.between(1, 24))
                .as(TextureLayout::untwiddled);
        Arbitrary<TextureLayout> plain = Arbitraries.oneOf(twiddled, mipmapped, inRows);
        // With a code for every block, an encoder need not search for equal ones.
        Arbitrary<TextureLayout> compressed = plain.filter(layout -> blocks(layout) <= FULL_CODEBOOK)
                .flatMap(layout -> Arbitraries.oneOf(
                                Arbitraries.just(FULL_CODEBOOK), Noise.between(blocks(layout), FULL_CODEBOOK))
                        .map(layout::withCodebookSize));
        return Arbitraries.oneOf(twiddled, mipmapped, inRows, compressed);
    }

    private static int blocks(TextureLayout layout) {
        return (layout.withCodebookSize(0).byteSize() + CODE_BYTES - 1) / CODE_BYTES;
    }

    private static <L> TextureLevels<L> noise(L layout, int levels, IntUnaryOperator bytesOfLevel, long seed) {
        return new TextureLevels<>(
                layout,
                IntStream.range(0, levels)
                        .mapToObj(level -> Noise.bytes(seed + level, bytesOfLevel.applyAsInt(level)))
                        .toArray(byte[][]::new));
    }

    private static byte[][] levelsOf(TextureLevels<?> texels) {
        return texels.levels().toArray(byte[][]::new);
    }

    /** The chip sees a codebook only through the indices, so its order is the encoder's own choice. */
    private static Optional<String> dreamcastDifference(TextureLayout layout, byte[] expected, byte[] actual) {
        if (actual.length < layout.byteSize() || actual.length > expected.length) {
            return Optional.of("it gave " + actual.length + " bytes, expected " + layout.byteSize()
                    + ", or those padded to " + expected.length);
        }
        int bits = layout.format().bitsPerTexel();
        int endBit = layout.withCodebookSize(0).byteSize() * 8;
        try {
            return texelDifference(
                    expand(layout, expected),
                    expand(layout, actual),
                    bits,
                    layout.mipmaps() ? MIPMAP_PADDING * bits : 0,
                    endBit);
        } catch (IllegalArgumentException strayIndex) {
            return Optional.of(String.valueOf(strayIndex.getMessage()));
        }
    }

    private static byte[] expand(TextureLayout layout, byte[] data) {
        byte[] checked = PvrTexture.fromBytes(layout, data).toBytes();
        if (!layout.vq()) {
            return checked;
        }
        byte[] plain = new byte[blocks(layout) * CODE_BYTES];
        for (int block = 0; block < blocks(layout); block++) {
            int index = checked[layout.codebookSize() * CODE_BYTES + block] & 0xFF;
            int entry = index - (FULL_CODEBOOK - layout.codebookSize());
            System.arraycopy(checked, entry * CODE_BYTES, plain, block * CODE_BYTES, CODE_BYTES);
        }
        return plain;
    }

    private static Optional<String> texelDifference(
            byte[] expected, byte[] actual, int bits, int startBit, int endBit) {
        if (Arrays.equals(expected, actual)) {
            return Optional.empty();
        }
        for (int bit = startBit; bit < endBit; bit += bits) {
            if (texel(actual, bit, bits) != texel(expected, bit, bits)) {
                return Optional.of("texel " + bit / bits + " in the order of memory is "
                        + Names.shortHex(texel(actual, bit, bits)) + ", expected "
                        + Names.shortHex(texel(expected, bit, bits)));
            }
        }
        return Optional.empty();
    }

    private static int texel(byte[] data, int bit, int bits) {
        return bits == 4 ? data[bit / 8] >> bit % 8 & 0xF : LittleEndian.get(data, bit / 8, bits / 8);
    }
}
