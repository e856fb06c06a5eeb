package dev.scanout.device.view;

import dev.scanout.image.Image;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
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

    /** Passes the keys and the mouse on. */
    void feed(Controls controls) {
        setFocusable(true);
        addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                controls.key(event.getKeyCode(), true);
            }

            @Override
            public void keyReleased(KeyEvent event) {
                controls.key(event.getKeyCode(), false);
            }
        });
        addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                controls.releaseAll();
            }
        });
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                controls.moveTo(Math.floorDiv(event.getX() - left(), zoom), Math.floorDiv(event.getY() - top(), zoom));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                mouseMoved(event);
            }

            @Override
            public void mousePressed(MouseEvent event) {
                mouseMoved(event);
                controls.mouseButton(true);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                controls.mouseButton(false);
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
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
        graphics.drawImage(pixels, left(), top(), size.width, size.height, null);
    }

    private int left() {
        return Math.max(0, getWidth() - pixels.getWidth() * zoom) / 2;
    }

    private int top() {
        return Math.max(0, getHeight() - pixels.getHeight() * zoom) / 2;
    }
}
