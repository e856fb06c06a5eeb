package dev.scanout.internal.file;

import dev.scanout.bus.FormatException;
import dev.scanout.internal.image.Argb;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;

/** Pictures through ImageIO. It takes the samples that the file holds, as AWT's own conversion would lighten greys. */
final class ImageIoReader {
    /** Bytes of heap for each pixel decoded at a time. ImageIO may take eight, beside the result and the file. */
    private static final int HEAP_PER_PIXEL = 96;

    private final String format;
    private final KeptBytes in;
    private final ImageReader reader;
    private final List<String> warnings = new ArrayList<>();

    ImageIoReader(String format, KeptBytes in) {
        this.format = format;
        this.in = in;
        this.reader = ImageIO.getImageReadersByFormatName(format).next();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        reader.setInput(in, false, true);
    }

    /**
     * Reads the first picture in the file.
     *
     * @param colorKey the samples of a colour that is clear, or none
     * @param mostColors how much of a palette can be the file's own; ImageIO pads them, and makes one up for greys
     */
    Picture read(int[] colorKey, int mostColors) throws IOException {
        return read(colorKey, mostColors, Runtime.getRuntime().maxMemory() / HEAP_PER_PIXEL);
    }

    /** Decodes a larger picture in bands. Each takes a pass over the file. */
    Picture read(int[] colorKey, int mostColors, long pixelsAtATime) throws IOException {
        try {
            int width = decode(() -> reader.getWidth(0));
            int height = decode(() -> reader.getHeight(0));
            Picture.checkSize(width, height);
            return decode(() -> {
                if (mostColors > 0 && reader.getImageTypes(0).next().getColorModel() instanceof IndexColorModel) {
                    return indexed(width, height, mostColors);
                }
                int rows = (int) Math.max(1, Math.min(height, pixelsAtATime / width));
                int[] argb = {};
                for (int top = 0; top < height; top += rows) {
                    BufferedImage band = band(new Rectangle(0, top, width, Math.min(rows, height - top)));
                    argb = top == 0 ? new int[width * height] : argb;
                    direct(band, colorKey, argb, top * width);
                }
                return new Picture(width, argb);
            });
        } finally {
            reader.dispose();
        }
    }

    private BufferedImage band(Rectangle region) throws IOException {
        ImageReadParam choice = reader.getDefaultReadParam();
        choice.setSourceRegion(region);
        BufferedImage band = reader.read(0, choice);
        // The JPEG decoder only warns, and makes up the pixels that it lacks.
        for (String warning : warnings) {
            if (warning.matches(".*(truncated|premature|bad huffman|out-of-sequence).*")) {
                throw new IOException(warning);
            }
        }
        return band;
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** ImageIO answers damage with any exception at all. */
    private <T> T decode(Step<T> step) throws IOException {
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
                    in.fileOffset(), "the " + format + " picture cannot be decoded past here: " + cause);
            fault.initCause(failure);
            throw fault;
        }
    }

    private Picture indexed(int width, int height, int mostColors) throws IOException {
        BufferedImage picture = reader.read(0);
        IndexColorModel map = (IndexColorModel) picture.getColorModel();
        byte[] indices = new byte[width * height];
        int size = Math.min(mostColors, map.getMapSize());
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (byte) picture.getRaster().getSample(i % width, i / width, 0);
            size = Math.max(size, (indices[i] & 0xFF) + 1);
        }
        return new Picture(
                width, indices, IntStream.range(0, size).map(map::getRGB).toArray());
    }

    /** Cyan, magenta, yellow and black. */
    private static int inks(int[] inks) {
        float light = (255 - inks[3]) / 255f;
        return Argb.round(255, (255 - inks[0]) * light, (255 - inks[1]) * light, (255 - inks[2]) * light);
    }

    private static void direct(BufferedImage picture, int[] colorKey, int[] argb, int start) {
        ColorModel model = picture.getColorModel();
        int width = picture.getWidth();
        int bands = picture.getRaster().getNumBands();
        int colors = bands - (model.hasAlpha() ? 1 : 0);
        int[] bits = picture.getSampleModel().getSampleSize();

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
                argb[start + y * width + x] = colors == 4
                        ? inks(channels)
                        : Argb.of(alpha, channels[0], channels[colors / 2], channels[colors - 1]);
            }
        }
    }
}
