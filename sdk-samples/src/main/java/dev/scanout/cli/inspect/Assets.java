package dev.scanout.cli.inspect;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The textures, the palettes and the uses of memory that a replay showed, each once. */
final class Assets {
    private static final int MAX_TEXTURES = 256;
    private static final int MAX_TEXELS = 12_000_000;
    private static final int MAX_PALETTES = 64;
    private static final int MAX_RANGES = 500;

    private final Map<Texture, Integer> firstRowOfTexture = new LinkedHashMap<>();
    private final Map<NamedPalette, Integer> firstRowOfPalette = new LinkedHashMap<>();
    private final Map<String, RangeSet<Long>> rangesByPurpose = new LinkedHashMap<>();
    private long texels;
    private boolean overflowed;

    private record Texture(String format, int address, Image picture) {}

    private record NamedPalette(String name, Palette palette) {}

    record TextureData(String format, long address, int width, int height, String png, int row) {}

    record PaletteData(String name, List<Integer> argb, int row) {}

    record Region(String purpose, long start, long end) {}

    void texture(String format, int address, Image picture, int row) {
        Texture texture = new Texture(format, address, picture);
        if (!firstRowOfTexture.containsKey(texture)
                && fits(firstRowOfTexture.size() < MAX_TEXTURES && texels < MAX_TEXELS)) {
            texels += (long) picture.width() * picture.height();
            firstRowOfTexture.put(texture, row);
        }
    }

    void palette(String name, Palette palette, int row) {
        NamedPalette named = new NamedPalette(name, palette);
        if (!firstRowOfPalette.containsKey(named) && fits(firstRowOfPalette.size() < MAX_PALETTES)) {
            firstRowOfPalette.put(named, row);
        }
    }

    void region(String purpose, int address, int length) {
        if (length > 0) {
            long start = Integer.toUnsignedLong(address);
            Range<Long> range = Range.closedOpen(start, start + length);
            RangeSet<Long> ranges = rangesByPurpose.computeIfAbsent(purpose, key -> TreeRangeSet.create());
            if (!ranges.encloses(range) && fits(ranges.asRanges().size() < MAX_RANGES)) {
                ranges.add(range);
            }
        }
    }

    boolean overflowed() {
        return overflowed;
    }

    List<TextureData> textures() {
        List<TextureData> all = new ArrayList<>();
        firstRowOfTexture.forEach((texture, row) -> all.add(new TextureData(
                texture.format(),
                Integer.toUnsignedLong(texture.address()),
                texture.picture().width(),
                texture.picture().height(),
                Page.dataUrl(texture.picture()),
                row)));
        return all;
    }

    List<PaletteData> palettes() {
        List<PaletteData> all = new ArrayList<>();
        firstRowOfPalette.forEach((named, row) -> all.add(new PaletteData(
                named.name(), named.palette().colors().stream().map(Color::argb).toList(), row)));
        return all;
    }

    List<Region> regions() {
        List<Region> all = new ArrayList<>();
        rangesByPurpose.forEach((purpose, ranges) -> ranges.asRanges()
                .forEach(range -> all.add(new Region(purpose, range.lowerEndpoint(), range.upperEndpoint()))));
        return all;
    }

    private boolean fits(boolean room) {
        overflowed |= !room;
        return room;
    }
}
