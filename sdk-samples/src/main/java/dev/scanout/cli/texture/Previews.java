package dev.scanout.cli.texture;

import com.google.common.primitives.Bytes;
import dev.scanout.image.Image;
import dev.scanout.image.PixelFormat;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.texture.Canvas;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The previews of tex3ds and pvrtex. */
final class Previews {
    private Previews() {}

    /** The largest level, and to its right the others, one under another. */
    static Image of(List<Image> levels) {
        Image largest = levels.get(0);
        if (levels.size() == 1) {
            return largest;
        }
        Canvas canvas = new Canvas(largest.width() * 3 / 2, largest.height()).draw(largest, 0, 0);
        int top = 0;
        for (Image level : levels.subList(1, levels.size())) {
            canvas.draw(level, largest.width(), top);
            top += level.height();
        }
        return canvas.toImage();
    }

    /** The bytes of the kind of file that a name asks for: TGA, or without alpha BMP or JPEG, or else PNG. */
    static byte[] encode(Image image, Path file) throws IOException {
        String extension = AssetFiles.extension(file);
        return switch (extension) {
            case ".tga" -> tga(image);
            case ".bmp", ".jpg", ".jpeg" -> opaque(image, extension.substring(1));
            default -> image.toPng();
        };
    }

    /** True colour of 32 bits, eight of them alpha, from the top left. */
    private static byte[] tga(Image image) {
        byte[] header = AssetFiles.buffer(18)
                .put(2, (byte) 2)
                .putShort(12, (short) image.width())
                .putShort(14, (short) image.height())
                .putShort(16, (short) 0x2820)
                .array();
        return Bytes.concat(header, PixelFormat.ARGB8888.encode(image));
    }

    private static byte[] opaque(Image image, String format) throws IOException {
        BufferedImage picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, image.width(), image.height(), image.toArgb(), 0, image.width());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, format, out);
        }
        return bytes.toByteArray();
    }
}
