package dev.scanout.image;

import com.google.common.collect.ImmutableList;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.image.Precision;
import dev.scanout.internal.image.Quantizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;

/** An ordered list of colours. Each chip has its own value that places one in its palette memory. */
@EqualsAndHashCode
public final class Palette {
    private static final int MAX_SIZE = 65_536;
    private static final int ENOUGH_PIXELS = 1 << 22;

    private final ImmutableList<Color> colors;

    private Palette(List<Color> colors) {
        Checks.range("palette size", colors.size(), 1, MAX_SIZE);
        this.colors = ImmutableList.copyOf(colors);
    }

    /** A palette of those colours. */
    public static Palette of(Color... colors) {
        return new Palette(List.of(colors));
    }

    /** A palette of those colours. */
    public static Palette of(List<Color> colors) {
        return new Palette(colors);
    }

    /** A palette of {@code 0xAARRGGBB} colours. */
    public static Palette ofArgb(int[] argb) {
        return generate(argb.length, index -> new Color(argb[index]));
    }

    /** A palette with a colour for each index. */
    public static Palette generate(int size, IntFunction<Color> colorAt) {
        Checks.range("palette size", size, 1, MAX_SIZE);
        return new Palette(IntStream.range(0, size).mapToObj(colorAt).toList());
    }

    /** A palette that runs evenly through two or more colours, from the first to the last. */
    public static Palette gradient(int size, Color... stops) {
        Checks.range("number of stops", stops.length, 2, MAX_SIZE);
        return generate(size, index -> {
            double position = (double) index * (stops.length - 1) / Math.max(1, size - 1);
            int stop = Math.min((int) position, stops.length - 2);
            return stops[stop].mix(stops[stop + 1], position - stop);
        });
    }

    /**
     * The palette of at most that size, up to 256, that shows some pictures with the least error. Pictures of few
     * enough colours keep them exactly. If any pixel is clear, so is entry 0.
     */
    public static Palette quantize(int size, Image... images) {
        Checks.range("number of pictures", images.length, 1, MAX_SIZE);
        long pixels = Arrays.stream(images)
                .mapToLong(image -> (long) image.width() * image.height())
                .sum();
        int step = (int) Math.max(1, pixels / ENOUGH_PIXELS);
        int[] argb =
                Arrays.stream(images).flatMapToInt(image -> image.sample(step)).toArray();
        return ofArgb(Quantizer.choose(argb, size, Precision.FULL));
    }

    /**
     * Reads a GIMP, JASC, pvrtex, RIFF, Sega ({@code .pvp}), Photoshop ({@code .act}) or {@code .hex} palette, that of
     * an indexed picture, or the colours of a strip of swatches. The file's content tells which.
     */
    public static Palette read(Path file) throws IOException {
        return AssetFiles.read(file, PaletteFile::parse);
    }

    /** The palette that {@link #toBytes} gave. */
    public static Palette fromBytes(PixelFormat format, byte[] bytes) {
        int step = format.bytesPerPixel();
        Checks.multiple("length of a palette in " + format, bytes.length, step);
        return generate(bytes.length / step, i -> new Color(format.unpack(LittleEndian.get(bytes, i * step, step))));
    }

    /** The number of colours. */
    public int size() {
        return colors.size();
    }

    /** One colour. */
    public Color get(int index) {
        return colors.get(Checks.range("palette index", index, 0, size() - 1));
    }

    /** The colours in order. */
    public List<Color> colors() {
        return colors;
    }

    /** The colours in order, as {@code 0xAARRGGBB}. */
    public int[] toArgb() {
        return colors.stream().mapToInt(Color::argb).toArray();
    }

    /** This palette with one colour changed. */
    public Palette with(int index, Color color) {
        List<Color> changed = new ArrayList<>(colors);
        changed.set(Checks.range("palette index", index, 0, size() - 1), color);
        return new Palette(changed);
    }

    /** This palette with each colour moved that many entries up, wrapping round: a step of colour cycling. */
    public Palette rotate(int distance) {
        List<Color> rotated = new ArrayList<>(colors);
        Collections.rotate(rotated, distance);
        return new Palette(rotated);
    }

    /** The colours as packed pixels without gaps. */
    public byte[] toBytes(PixelFormat format) {
        int step = format.bytesPerPixel();
        byte[] bytes = new byte[size() * step];
        for (int i = 0; i < size(); i++) {
            LittleEndian.put(bytes, i * step, step, format.pack(colors.get(i).argb()));
        }
        return bytes;
    }

    /** Writes a file of that kind, whole or not at all. */
    public void write(Path file, PaletteFile kind) throws IOException {
        SafeFiles.write(file, kind.toBytes(this));
    }

    @Override
    public String toString() {
        return "Palette" + colors;
    }
}
