package dev.scanout.device.view;

import dev.scanout.image.Image;
import dev.scanout.internal.SafeFiles;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The window itself: the picture, its buttons and keys, and a status line. Only Swing's thread may use it. */
final class PlayerFrame {
    private final JFrame window;
    private final Playback playback;
    private final ScreenPanel screen = new ScreenPanel();
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 4));
    private final JLabel status = new JLabel(" ");
    private final JButton pause;
    private @Nullable Shot shot;
    private String saved = "";

    /** A picture, and what the status line says of it. */
    record Shot(Image picture, String caption) {}

    PlayerFrame(String title, Playback playback, Controls controls) {
        this.playback = playback;
        window = new JFrame(title);
        pause = button("Pause", "Space", playback::togglePause, "SPACE");
        pause.setPreferredSize(pause.getPreferredSize());
        button("Step", "N", playback::step, "N", "PERIOD");
        bind(
                () -> {
                    if (!controls.isInUse()) {
                        playback.step();
                    }
                },
                "RIGHT");
        button("\u2212", "Zoom out: minus", () -> zoom(screen.zoom() - 1), "typed -");
        button("+", "Zoom in: plus, or 1 to 8", () -> zoom(screen.zoom() + 1), "typed +", "typed =");
        button("Save", "S: a PNG file in the current folder", this::save, "S");
        for (int times = 1; times <= ScreenPanel.MAX_ZOOM; times++) {
            int factor = times;
            bind(() -> zoom(factor), "typed " + times);
        }
        bind(this::close, "ESCAPE", "Q");
        screen.feed(controls);
        layOut();
    }

    void show(Shot next) {
        boolean first = shot == null;
        shot = next;
        boolean resized = screen.setPicture(next.picture());
        if (first) {
            Rectangle desktop = desktop();
            boolean roomy = 2 * next.picture().height() + 120 <= desktop.height;
            screen.setZoom(next.picture().width() < 512 && roomy ? 2 : 1);
        }
        refresh();
        if (first || resized) {
            fit();
        }
        if (first && !playback.isClosed()) {
            window.setLocationRelativeTo(null);
            window.setVisible(true);
            screen.requestFocusInWindow();
        }
    }

    void close() {
        playback.close();
        window.dispose();
    }

    private void layOut() {
        JScrollPane scroller = new JScrollPane(screen);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        status.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        status.setPreferredSize(status.getPreferredSize());
        status.putClientProperty("html.disable", true);
        window.add(buttons, BorderLayout.NORTH);
        window.add(scroller, BorderLayout.CENTER);
        window.add(status, BorderLayout.SOUTH);
        window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                close();
            }
        });
    }

    private JButton button(String label, String hint, Runnable order, String... keys) {
        JButton button = new JButton(bind(order, keys));
        button.setText(label);
        button.setToolTipText(hint);
        button.setFocusable(false);
        buttons.add(button);
        return button;
    }

    private AbstractAction bind(Runnable order, String... keys) {
        AbstractAction action = new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                saved = "";
                order.run();
                refresh();
            }
        };
        for (String key : keys) {
            window.getRootPane().getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW).put(KeyStroke.getKeyStroke(key), key);
            window.getRootPane().getActionMap().put(key, action);
        }
        return action;
    }

    private void refresh() {
        pause.setText(playback.isPaused() ? "Play" : "Pause");
        status.setText(saved + (shot == null ? "" : shot.caption()) + "   zoom " + screen.zoom());
    }

    private void zoom(int times) {
        screen.setZoom(times);
        fit();
    }

    /** As large as the picture, but no larger than the desktop; the rest scrolls. */
    private void fit() {
        window.addNotify();
        Dimension wanted = window.getPreferredSize();
        window.setSize(Math.min(wanted.width, desktop().width), Math.min(wanted.height, desktop().height));
        window.validate();
    }

    private static Rectangle desktop() {
        return GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    }

    private void save() {
        if (shot == null) {
            return;
        }
        Path file;
        int number = 0;
        do {
            file = Path.of(String.format(Locale.ROOT, "scanout-%03d.png", number++));
        } while (Files.exists(file));
        try {
            shot.picture().writePng(file);
            saved = "saved " + file + "   ";
        } catch (IOException e) {
            saved = SafeFiles.describe(e) + "   ";
        }
    }
}
