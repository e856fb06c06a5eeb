package dev.scanout.device.view;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.image.Rect;
import java.awt.event.KeyEvent;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Turns the keyboard and the mouse into a pad and a stylus. Swing's thread writes, and the program's reads. */
final class Controls {
    private static final Map<Integer, Button> BUTTONS = ImmutableMap.<Integer, Button>builder()
            .put(KeyEvent.VK_UP, Button.UP)
            .put(KeyEvent.VK_DOWN, Button.DOWN)
            .put(KeyEvent.VK_LEFT, Button.LEFT)
            .put(KeyEvent.VK_RIGHT, Button.RIGHT)
            .put(KeyEvent.VK_Z, Button.A)
            .put(KeyEvent.VK_X, Button.B)
            .put(KeyEvent.VK_C, Button.X)
            .put(KeyEvent.VK_V, Button.Y)
            .put(KeyEvent.VK_D, Button.L)
            .put(KeyEvent.VK_F, Button.R)
            .put(KeyEvent.VK_ENTER, Button.START)
            .put(KeyEvent.VK_BACK_SPACE, Button.SELECT)
            .buildOrThrow();

    private static final int MOUSE = -1;

    private final Set<Integer> down = new HashSet<>();

    /** A tap between two frames is still seen, once. */
    private final Set<Integer> tapped = new HashSet<>();

    private Rect lowestPicture = new Rect(0, 0, 1, 1);
    private int x;
    private int y;
    private boolean inUse;

    synchronized void key(int code, boolean pressed) {
        if (pressed) {
            down.add(code);
            tapped.add(code);
        } else {
            down.remove(code);
        }
    }

    synchronized void mouseButton(boolean pressed) {
        key(MOUSE, pressed);
    }

    /** In the pixels of the whole picture. */
    synchronized void moveTo(int column, int row) {
        x = column;
        y = row;
    }

    synchronized void releaseAll() {
        down.clear();
    }

    synchronized void setLowestPicture(Rect area) {
        lowestPicture = area;
    }

    /** Whether the program reads its input, and so needs the arrow keys for itself. */
    synchronized boolean isInUse() {
        return inUse;
    }

    synchronized Input read() {
        inUse = true;
        Set<Integer> keys = new HashSet<>(Sets.union(down, tapped));
        tapped.clear();
        int column = Ints.constrainToRange(x - lowestPicture.x(), 0, lowestPicture.width() - 1);
        int row = Ints.constrainToRange(y - lowestPicture.y(), 0, lowestPicture.height() - 1);
        Input input = Input.of(keys.stream()
                        .filter(BUTTONS::containsKey)
                        .map(BUTTONS::get)
                        .toArray(Button[]::new))
                .withStick(axis(keys, KeyEvent.VK_J, KeyEvent.VK_L), axis(keys, KeyEvent.VK_K, KeyEvent.VK_I))
                .withPointer(column, row);
        boolean inside = column == x - lowestPicture.x() && row == y - lowestPicture.y();
        return inside && keys.contains(MOUSE) ? input.with(Button.TOUCH) : input;
    }

    private static float axis(Set<Integer> keys, int less, int more) {
        return (keys.contains(more) ? 1 : 0) - (keys.contains(less) ? 1 : 0);
    }
}
