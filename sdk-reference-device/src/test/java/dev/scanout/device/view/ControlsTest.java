package dev.scanout.device.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.image.Rect;
import java.awt.event.KeyEvent;
import org.junit.jupiter.api.Test;

class ControlsTest {
    private final Controls controls = new Controls();

    @Test
    void aTapBetweenFramesIsSeenOnce() {
        controls.key(KeyEvent.VK_Z, true);
        controls.key(KeyEvent.VK_Z, false);
        controls.key(KeyEvent.VK_I, true);
        assertEquals(Input.of(Button.A).withStick(0, 1), controls.read());
        assertEquals(Input.NONE.withStick(0, 1), controls.read());
    }

    @Test
    void theMouseTouchesOnlyTheLowestPicture() {
        controls.setLowestPicture(new Rect(40, 240, 320, 240));
        controls.mouseButton(true);
        controls.moveTo(50, 260);
        assertEquals(Input.of(Button.TOUCH).withPointer(10, 20), controls.read());
        controls.moveTo(50, 100);
        assertFalse(controls.read().holds(Button.TOUCH));
    }
}
