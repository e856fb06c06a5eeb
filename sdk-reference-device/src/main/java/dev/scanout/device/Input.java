package dev.scanout.device;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Set;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** What a player is doing at one moment: the buttons held, the stick and the pointer. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Input {
    /** Nothing held, and the stick centred. */
    public static final Input NONE = new Input(ImmutableSet.of(), 0, 0, 0, 0);

    /** The buttons held. */
    Set<Button> buttons;

    /** The analogue stick or circle pad, from -1 at the left to 1 at the right. */
    float stickX;

    /** From -1 at the bottom to 1 at the top. */
    float stickY;

    /** The pointer's column: on the touch screen, or in a window's lowest picture. */
    int pointerX;

    /** Its row, from the top. */
    int pointerY;

    /** These buttons held. */
    public static Input of(Button... buttons) {
        return NONE.with(buttons);
    }

    /** Whether a button is held. */
    public boolean holds(Button button) {
        return buttons.contains(button);
    }

    /** The same, with these buttons held too. */
    public Input with(Button... more) {
        Set<Button> held = Sets.immutableEnumSet(Sets.union(buttons, ImmutableSet.copyOf(more)));
        return new Input(held, stickX, stickY, pointerX, pointerY);
    }

    /** The same, with the stick there; each axis is -1 to 1. */
    public Input withStick(float x, float y) {
        if (!(Math.abs(x) <= 1 && Math.abs(y) <= 1)) {
            throw new IllegalArgumentException("the stick is at " + x + ", " + y + ", but each must be -1 to 1");
        }
        return new Input(buttons, x, y, pointerX, pointerY);
    }

    /** The same, with the pointer there. It touches only with {@link Button#TOUCH} held. */
    public Input withPointer(int x, int y) {
        return new Input(buttons, stickX, stickY, x, y);
    }
}
