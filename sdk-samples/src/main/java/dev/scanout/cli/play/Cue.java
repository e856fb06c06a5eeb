package dev.scanout.cli.play;

import dev.scanout.device.Button;
import dev.scanout.device.Input;
import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Something that the player does for some frames, as {@code WHAT@FRAME+HOLD} on the command line. */
record Cue(UnaryOperator<Input> action, int first, int end) {
    private static final Pattern SYNTAX = Pattern.compile("(.+)@([0-9]{1,6})(?:\\+([0-9]{1,6}))?");
    private static final Pattern PAIR = Pattern.compile("(-?[0-9]*\\.?[0-9]+),(-?[0-9]*\\.?[0-9]+)");

    /** Long enough for a program that reads its pad at 15 Hz. */
    private static final int DEFAULT_HOLD = 4;

    static Cue press(String text) {
        return parse(text, "BUTTON", what -> {
            List<Button> buttons = Arrays.stream(Button.values())
                    .filter(button -> button != Button.TOUCH)
                    .toList();
            Button found = buttons.stream()
                    .filter(button -> button.name().equalsIgnoreCase(what))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("there is no button " + Names.quote(what)
                            + "; there are " + Names.list(buttons, Names::id)));
            return input -> input.with(found);
        });
    }

    static Cue touch(String text) {
        return parse(text, "X,Y", what -> {
            float[] at = pair(what, 0, 319, 239, "a place on the touch screen, 0,0 to 319,239");
            return input -> input.with(Button.TOUCH).withPointer((int) at[0], (int) at[1]);
        });
    }

    static Cue stick(String text) {
        return parse(text, "X,Y", what -> {
            float[] at = pair(what, -1, 1, 1, "a position of the stick, -1,-1 to 1,1");
            return input -> input.withStick(at[0], at[1]);
        });
    }

    Input applyTo(Input input, int frame) {
        return frame >= first && frame < end ? action.apply(input) : input;
    }

    private static Cue parse(String text, String label, Function<String, UnaryOperator<Input>> action) {
        Matcher parts = SYNTAX.matcher(text);
        if (!parts.matches()) {
            throw new TypeConversionException(Names.quote(text) + " is not " + label + "@FRAME+HOLD");
        }
        int first = Integer.parseInt(parts.group(2));
        int hold = parts.group(3) == null ? DEFAULT_HOLD : Integer.parseInt(parts.group(3));
        if (hold == 0) {
            throw new TypeConversionException(Names.quote(text) + " is held for no frame");
        }
        return new Cue(action.apply(parts.group(1)), first, first + hold);
    }

    private static float[] pair(String text, float min, float maxX, float maxY, String meaning) {
        Matcher parts = PAIR.matcher(text);
        if (parts.matches()) {
            float x = Float.parseFloat(parts.group(1));
            float y = Float.parseFloat(parts.group(2));
            if (x >= min && y >= min && x <= maxX && y <= maxY) {
                return new float[] {x, y};
            }
        }
        throw new TypeConversionException(Names.quote(text) + " is not " + meaning);
    }
}
