package dev.scanout.cli.texture;

import dev.scanout.image.Image;
import java.util.Optional;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** A width and a height. */
record Size(int width, int height) {
    /** What {@code --resize} alone stands for. */
    static final Size NEAREST = new Size(-1, -1);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

    static Size of(Image image) {
        return new Size(image.width(), image.height());
    }

    static Optional<Size> parse(String text) {
        Matcher size = TEXT.matcher(text);
        return size.matches()
                ? Optional.of(new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))))
                : Optional.empty();
    }

    int area() {
        return width * height;
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }

    /** Takes the next argument only if it is a size, so that a file's name may follow the option. */
    static final class IfGiven implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // The Stack is picocli's.
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            Optional<Size> size = parse(args.isEmpty() ? "" : args.peek());
            if (size.isPresent()) {
                args.pop();
            }
            option.setValue(size.orElse(NEAREST));
        }
    }
}
