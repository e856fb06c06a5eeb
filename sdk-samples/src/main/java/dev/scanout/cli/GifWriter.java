package dev.scanout.cli;

import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.PendingFile;
import dev.scanout.internal.image.Quantizer;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a looping GIF a frame at a time, each with its own palette. Only one frame is ever in memory. */
final class GifWriter implements Closeable {
    /** Fifty frames a second is the nearest that GIF comes to sixty: browsers slow a delay of 1 down to 10. */
    private static final String DELAY_IN_HUNDREDTHS = "2";

    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final PendingFile file;
    private final ImageOutputStream out;
    private boolean first = true;

    GifWriter(Path path) throws IOException {
        file = PendingFile.create(path);
        file.removeOnExit();
        out = new MemoryCacheImageOutputStream(file);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    void add(Image frame) throws IOException {
        BufferedImage indexed = quantize(frame);
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), settings);
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode root = new IIOMetadataNode(format);
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", DELAY_IN_HUNDREDTHS);
        if (first) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(LOOP_FOR_EVER);
            first = false;
        }
        metadata.mergeTree(format, root);
        writer.writeToSequence(new IIOImage(indexed, null, metadata), settings);
        out.flush();
    }

    void finish() throws IOException {
        writer.endWriteSequence();
        out.close();
        file.commit();
    }

    @Override
    public void close() throws IOException {
        writer.dispose();
        file.close();
    }

    private static BufferedImage quantize(Image frame) {
        Palette palette = Palette.quantize(256, frame);
        int[] colors = Arrays.copyOf(palette.toArgb(), 256);
        BufferedImage indexed = new BufferedImage(
                frame.width(),
                frame.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colors.length, colors, 0, false, -1, DataBuffer.TYPE_BYTE));
        // Not dithered: the noise would crawl from frame to frame, and compress badly.
        int[] indices = new Quantizer(palette.toArgb()).indices(frame.toArgb(), frame.width(), false);
        indexed.getRaster().setPixels(0, 0, frame.width(), frame.height(), indices);
        return indexed;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        parent.appendChild(node);
        return node;
    }
}
