package dev.scanout.model;

import dev.scanout.internal.Names;
import dev.scanout.internal.asset.NamedFiles;
import java.io.Reader;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * An OBJ or MTL file, handed to its parser a statement at a time. The parser counts no lines, but it asks for no more
 * until it has dealt with the last, so this knows which line it is on.
 */
final class Statements extends Reader {
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");

    private final Iterator<String> lines;
    private final UnaryOperator<String> filter;
    private int line;
    private String statement = "";
    private int sent;

    /** The filter sees each statement, and returns what the parser gets: nothing, if it is empty. */
    Statements(byte[] file, UnaryOperator<String> filter) {
        this.lines = NamedFiles.text(file).lines().iterator();
        this.filter = filter;
    }

    String current() {
        return statement.strip();
    }

    /** The cause of a parser's failure, with its place. */
    String describe(Exception failure) {
        boolean ours = failure instanceof IllegalArgumentException && !(failure instanceof NumberFormatException);
        String shown = current().length() > 60 ? current().substring(0, 60) + "..." : current();
        return "line " + line + ": " + (ours ? failure.getMessage() : "cannot read " + Names.quote(shown));
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        while (sent == statement.length()) {
            if (!lines.hasNext()) {
                return -1;
            }
            String filtered = filter.apply(joinedLines());
            statement = filtered.isEmpty() ? "" : filtered + "\n";
            sent = 0;
        }
        int count = Math.min(length, statement.length() - sent);
        statement.getChars(sent, sent + count, buffer, offset);
        sent += count;
        return count;
    }

    private String joinedLines() {
        StringBuilder joined = new StringBuilder();
        boolean goesOn = true;
        while (goesOn && lines.hasNext()) {
            line++;
            String text = lines.next();
            text = (text.indexOf('#') < 0 ? text : COMMENT.matcher(text).replaceFirst("")).strip();
            goesOn = text.endsWith("\\");
            joined.append(text, 0, text.length() - (goesOn ? 1 : 0)).append(' ');
        }
        return joined.toString().replace('\t', ' ').strip();
    }

    @Override
    public void close() {}
}
