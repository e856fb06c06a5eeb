package dev.scanout.runner.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.device.Button;
import dev.scanout.device.Input;
import java.util.Map;

/** The standard controller. */
final class Controller extends Peripheral {
    private static final int FUNCTION = 0x01000000;
    private static final Map<Button, Integer> BITS = Map.of(
            Button.B,
            1,
            Button.A,
            2,
            Button.START,
            3,
            Button.UP,
            4,
            Button.DOWN,
            5,
            Button.LEFT,
            6,
            Button.RIGHT,
            7,
            Button.Y,
            9,
            Button.X,
            10);

    private Input input = Input.NONE;

    Controller() {
        super("Dreamcast Controller", FUNCTION, 0xFE060F00);
    }

    void setInput(Input held) {
        checkArgument(!held.holds(Button.SELECT), "a Dreamcast has no Select button");
        checkArgument(!held.holds(Button.TOUCH), "a Dreamcast has no touch screen");
        input = held;
    }

    /** A button that is held reads 0. The stick's axes grow to the right and downwards. */
    @Override
    Reply serve(int command, int function, int[] data) {
        if (command != GET_CONDITION || function != FUNCTION) {
            return UNKNOWN;
        }
        int held = 0;
        for (Map.Entry<Button, Integer> button : BITS.entrySet()) {
            held |= input.holds(button.getKey()) ? 1 << button.getValue() : 0;
        }
        int triggers = (input.holds(Button.R) ? 0xFF : 0) | (input.holds(Button.L) ? 0xFF00 : 0);
        int axes = axis(input.stickX()) | axis(-input.stickY()) << 8 | 0x80800000;
        return Reply.data(FUNCTION, ~held & 0xFFFF | triggers << 16, axes);
    }

    private static int axis(float position) {
        return Math.min(255, Math.round(128 + 128 * position));
    }
}
