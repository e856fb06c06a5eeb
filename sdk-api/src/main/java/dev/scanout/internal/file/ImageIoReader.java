package dev.scanout.internal.file;

import dev.scanout.bus.FormatException;
import dev.scanout.image.Color;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Palette;
import dev.scanout.internal.image.Argb;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Pictures through ImageIO. It takes the samples that the file holds, as AWT's own conversion would lighten greys. */
final class ImageIoReader {
    private ImageIoReader() {}

    /**
     * Reads the first picture in a file.
     *
     * @param colorKey the samples of a colour that is clear, or none
     * @param mostColors how much of a palette can be the file's own; ImageIO pads them, and makes one up for greys
     */
    static Picture read(String format, byte[] bytes, int[] colorKey, int mostColors) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, false, true);
            Picture.checkSize(
                    decode(format, in, () -> reader.getWidth(0)), decode(format, in, () -> reader.getHeight(0)));
            return decode(format, in, () -> {
                BufferedImage picture = reader.read(0);
                // The JPEG decoder only warns, and makes up the pixels that it lacks.
                for (String warning : warnings) {
                    if (warning.matches(".*(truncated|premature|bad huffman|out-of-sequence).*")) {
                        throw new IOException(warning);
                    }
                }
                return mostColors > 0 && picture.getColorModel() instanceof IndexColorModel map
                        ? indexed(picture, map, mostColors)
                        : direct(picture, colorKey);
            });
        } finally {
            reader.dispose();
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** ImageIO answers damage with any exception at all. */
    private static <T> T decode(String format, ImageInputStream in, Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException | RuntimeException failure) {
            Throwable root = failure.getCause() == null ? failure : failure.getCause();
            String cause = root instanceof EOFException
                    ? "it is cut off"
                    : root instanceof IOException && root.getMessage() != null
                            ? root.getMessage()
                            : "its fields disagree";
            FormatException fault = new FormatException(
                    in.getStreamPosition(), "the " + format + " picture cannot be decoded past here: " + cause);
            fault.initCause(failure);
            throw fault;
        }
    }

    private static Picture indexed(BufferedImage picture, IndexColorModel map, int mostColors) {
        IndexedImage indices = IndexedImage.generate(
                picture.getWidth(),
                picture.getHeight(),
                (x, y) -> picture.getRaster().getSample(x, y, 0));
        int size = Math.min(mostColors, map.getMapSize());
        for (byte index : indices.toBytes()) {
            size = Math.max(size, (index & 0xFF) + 1);
        }
        return Picture.of(indices, Palette.generate(size, index -> new Color(map.getRGB(index))));
    }

    /** Cyan, magenta, yellow and black. */
    private static int inks(int[] inks) {
        float light = (255 - inks[3]) / 255f;
        return Argb.round(255, (255 - inks[0]) * light, (255 - inks[1]) * light, (255 - inks[2]) * light);
    }

    private static Picture direct(BufferedImage picture, int[] colorKey) {
        ColorModel model = picture.getColorModel();
        int width = picture.getWidth();
        int bands = picture.getRaster().getNumBands();
        int colors = bands - (model.hasAlpha() ? 1 : 0);
        int[] bits = picture.getSampleModel().getSampleSize();
        int[] argb = new int[width * picture.getHeight()];

        int[] row = new int[width * bands];
        int[] channels = new int[bands];
        for (int y = 0; y < picture.getHeight(); y++) {
            picture.getRaster().getPixels(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                for (int band = 0; band < bands; band++) {
                    long most = (1L << bits[band]) - 1;
                    channels[band] = (int) ((row[x * bands + band] * 255L + most / 2) / most);
                }
                boolean keyed = Arrays.equals(row, x * bands, (x + 1) * bands, colorKey, 0, colorKey.length);
                int alpha = model.hasAlpha() ? channels[colors] : keyed ? 0 : 255;
                argb[y * width + x] = colors == 4
                        ? inks(channels)
                        : Argb.of(alpha, channels[0], channels[colors / 2], channels[colors - 1]);
            }
        }
        return Picture.of(width, picture.getHeight(), argb);
    }
}
