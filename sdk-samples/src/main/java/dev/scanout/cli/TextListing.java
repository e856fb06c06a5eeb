package dev.scanout.cli;

import dev.scanout.cli.replay.Listing;
import dev.scanout.device.Origin;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.register.Layout;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;

/** Prints a listing as it is made. A word with fields has a line to itself; plain values share one. */
final class TextListing implements Listing {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int WIDTH = 120;
    private static final int BUFFER = 1 << 15;

    private final PrintWriter out;
    private final StringBuilder pending = new StringBuilder();
    private int line;

    TextListing(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void statement(int line, String text) {
        this.line = line;
        print(" ".repeat(Math.max(0, 6 - Integer.toString(line).length())) + line + "  " + text);
    }

    @Override
    public void register(DecodedWord word) {
        print("            " + word);
    }

    @Override
    public void command(Origin origin, DecodedCommand command) {
        String offset = origin.offset().isPresent() ? offset(origin.offset().getAsInt()) + "  " : "";
        String queuedBy = origin.line() == line ? "" : "  (from line " + origin.line() + ")";
        list("        ", offset + command.name() + queuedBy, command.words());
    }

    /** A command of a raw dump. */
    void command(DecodedCommand command) {
        list("", offset(command.offset()) + "  " + command.name(), command.words());
    }

    /** Ends the work if nobody is reading, as when the listing is piped into {@code head}. */
    void flush() {
        out.append(pending);
        pending.setLength(0);
        if (out.checkError()) {
            throw new UncheckedIOException(new IOException("scanout: the listing stops, as its output is closed"));
        }
    }

    private void list(String margin, String heading, List<DecodedWord> words) {
        print(margin + heading);
        String indent = margin + "    ";
        StringBuilder values = new StringBuilder();
        for (DecodedWord word : words) {
            if (Listing.isEmptyFiller(word)) {
                continue;
            }
            boolean plain = isPlain(word.layout());
            String text = word.toString();
            if (values.length() > 0 && (!plain || values.length() + text.length() >= WIDTH)) {
                print(values.toString());
                values.setLength(0);
            }
            if (plain) {
                values.append(values.length() == 0 ? indent : " ").append(text);
            } else {
                print(indent + text + "  [" + Names.hex(word.value()) + "]");
            }
        }
        if (values.length() > 0) {
            print(values.toString());
        }
    }

    private static boolean isPlain(Layout layout) {
        return layout.fields().size() <= 1 && layout.mask() == -1;
    }

    private static String offset(int offset) {
        return "+0x" + HEX.toHexDigits(offset, offset >>> 24 == 0 ? 6 : 8);
    }

    private void print(String text) {
        pending.append(text).append(System.lineSeparator());
        if (pending.length() >= BUFFER) {
            flush();
        }
    }
}
