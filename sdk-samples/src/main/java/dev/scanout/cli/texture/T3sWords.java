package dev.scanout.cli.texture;

import com.google.common.base.CharMatcher;
import dev.scanout.internal.UserText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The words of a .t3s file. Space parts them, except in double quotes, where a backslash keeps the next character. */
final class T3sWords {
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B"));

    record Word(String text, int line) {}

    private T3sWords() {}

    static List<Word> split(byte[] file) throws IOException {
        String text = UserText.decode(file).replaceAll("\r+\n|\r", "\n") + "\n";
        List<Word> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        int line = 1;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '\n' && quoted) {
                throw new IOException("line " + line + ": a quote is not closed");
            } else if (Character.isISOControl(next) && !SPACE.matches(next)) {
                throw new IOException("line " + line + ": not a list of options, as it holds a control character");
            } else if (next == '"') {
                quoted = !quoted;
            } else if (quoted || !SPACE.matches(next)) {
                boolean escape = quoted && next == '\\' && !Character.isISOControl(text.charAt(at + 1));
                word.append(escape ? text.charAt(++at) : next);
            } else if (!word.isEmpty()) {
                words.add(new Word(word.toString(), line));
                word.setLength(0);
            }
            line += next == '\n' ? 1 : 0;
        }
        return words;
    }
}
