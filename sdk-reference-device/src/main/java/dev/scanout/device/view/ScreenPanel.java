package dev.scanout.device.view;

import dev.scanout.image.Image;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;

/** Draws a picture at a whole-number zoom, with every pixel square and sharp. */
final class ScreenPanel extends JComponent {
    static final int MAX_ZOOM = 8;

    private static final long serialVersionUID = 1;

    private transient BufferedImage pixels = new BufferedImage(320, 240, BufferedImage.TYPE_INT_RGB);
    private int zoom = 1;

    /** Returns whether the size changed. */
    boolean setPicture(Image picture) {
        boolean resized = picture.width() != pixels.getWidth() || picture.height() != pixels.getHeight();
        if (resized) {
            pixels = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        }
        pixels.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.toArgb());
        repaint();
        return resized;
    }

    int zoom() {
        return zoom;
    }

    void setZoom(int wanted) {
        zoom = Math.max(1, Math.min(MAX_ZOOM, wanted));
        revalidate();
        repaint();
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(pixels.getWidth() * zoom, pixels.getHeight() * zoom);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Dimension size = getPreferredSize();
        graphics.setColor(Color.BLACK);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        int left = Math.max(0, getWidth() - size.width) / 2;
        int top = Math.max(0, getHeight() - size.height) / 2;
        graphics.drawImage(pixels, left, top, size.width, size.height, null);
    }
}
