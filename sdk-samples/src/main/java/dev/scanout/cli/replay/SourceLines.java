package dev.scanout.cli.replay;

import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.UserText;
import dev.scanout.internal.WordBuffer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Objects;

/** The lines of a text, cut out when asked for: a million strings would take three times the room. */
final class SourceLines extends AbstractList<String> {
    private final String text;
    private final WordBuffer starts = new WordBuffer();

    SourceLines(Path file) throws IOException {
        text = UserText.decode(SafeFiles.read(file, Integer.MAX_VALUE));
        starts.add(0);
        text.lines().forEach(line -> {
            int end = starts.get(size()) + line.length();
            starts.add(Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1)));
        });
    }

    @Override
    public String get(int index) {
        Objects.checkIndex(index, size());
        return text.substring(starts.get(index), starts.get(index + 1))
                .lines()
                .findFirst()
                .orElse("");
    }

    @Override
    public int size() {
        return starts.size() - 1;
    }
}
