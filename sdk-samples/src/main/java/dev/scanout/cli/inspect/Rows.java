package dev.scanout.cli.inspect;

import dev.scanout.cli.replay.Listing;
import dev.scanout.device.Origin;
import dev.scanout.internal.WordBuffer;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.n3ds.GxWords;
import dev.scanout.n3ds.pica.CommandRegisters;
import dev.scanout.permedia2.FifoRegisters;
import dev.scanout.register.Field;
import dev.scanout.register.Layout;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page's list: a row for each statement and each command, held in columns. Names and layouts are stored once. */
final class Rows implements Listing {
    static final int NONE = -1;

    /** A browser cannot scroll an element much taller than this many rows. */
    private static final int MAX_ROWS = 600_000;

    private static final int MAX_WORDS = 5_000_000;
    private static final int STATEMENT = 0;
    private static final int COMMAND_WITHOUT_OFFSET = 1;
    private static final int COMMAND_AT_OFFSET_0 = 2;

    /** These say only which registers a command writes, as its name does. */
    private static final List<Layout> FRAMING =
            List.of(CommandRegisters.HEADER, GxWords.HEADER, FifoRegisters.TAG_WORD);

    private final WordBuffer lines = new WordBuffer();
    private final WordBuffer places = new WordBuffer();
    private final WordBuffer names = new WordBuffer();
    private final WordBuffer wordCounts = new WordBuffer();
    private final Packed words = new Packed();
    private final Map<String, Integer> nameIds = new LinkedHashMap<>();
    private final Map<Object, Integer> layoutIds = new HashMap<>();
    private final List<LayoutData> layouts = new ArrayList<>();
    private final RowIndex latestRows = new RowIndex(MAX_ROWS, row -> key(lines.get(row), places.get(row)));
    private final int firstLine;
    private int line;
    private int statementRow = NONE;
    private int totalWords;
    private int cutAtLine;
    private @Nullable Origin cachedOrigin;
    private int cachedRow;

    record Data(
            int count, int wordCount, String rows, List<String> words, List<String> names, List<LayoutData> layouts) {}

    /**
     * @param state whether its last value still matters to later commands
     * @param minor whether a one-line summary of its command can do without it
     */
    record LayoutData(String name, String description, boolean state, boolean minor, List<FieldData> fields) {}

    record FieldData(
            String name, String description, Field.Kind kind, int high, int low, Map<Integer, String> choices) {}

    /** Decoders make plain words afresh each time, so those are told apart by what they say. */
    private record PlainWord(String name, Field.Kind kind) {}

    Rows(int firstLine) {
        this.firstLine = firstLine;
    }

    @Override
    public void statement(int line, String text) {
        this.line = line;
        statementRow = add(Origin.ofLine(line), STATEMENT, text);
    }

    @Override
    public void register(DecodedWord word) {
        if (statementRow != NONE && statementRow == last() && totalWords < MAX_WORDS) {
            append(word);
        } else if (add(
                        Origin.ofLine(line),
                        COMMAND_WITHOUT_OFFSET,
                        word.layout().name())
                != NONE) {
            append(word);
        }
    }

    @Override
    public void command(Origin origin, DecodedCommand command) {
        if (add(origin, placeOf(origin), command.name()) != NONE) {
            command.words().forEach(this::append);
        }
    }

    /** Whether the running statement is in the part of the trace that the page shows. */
    boolean isListing() {
        return line >= firstLine && cutAtLine == 0;
    }

    /** The line at which the page was full, or 0. */
    int cutAtLine() {
        return cutAtLine;
    }

    int statementRow() {
        return statementRow;
    }

    /** The row of a command, or failing that of its statement. It is asked for each pixel. */
    int rowOf(Origin origin) {
        if (!origin.equals(cachedOrigin)) {
            int row = latestRows.get(key(origin.line(), placeOf(origin)));
            cachedOrigin = origin;
            cachedRow = row != NONE || origin.line() == cutAtLine ? row : latestRows.get(key(origin.line(), STATEMENT));
        }
        return cachedRow;
    }

    Data data() {
        Packed rows = new Packed();
        for (int row = 0; row <= last(); row++) {
            rows.signed(lines.get(row) - (row == 0 ? 0 : lines.get(row - 1)));
            rows.number(places.get(row)).number(names.get(row)).number(wordCounts.get(row));
        }
        return new Data(
                lines.size(), totalWords, rows.toString(), words.pieces(), List.copyOf(nameIds.keySet()), layouts);
    }

    private int add(Origin origin, int place, String name) {
        if (cutAtLine == 0 && (lines.size() >= MAX_ROWS || totalWords >= MAX_WORDS)) {
            cutAtLine = line;
        }
        if (!isListing()) {
            return NONE;
        }
        lines.add(origin.line());
        places.add(place);
        names.add(nameIds.computeIfAbsent(name, key -> nameIds.size()));
        wordCounts.add(0);
        latestRows.put(last());
        cachedOrigin = null;
        return last();
    }

    private void append(DecodedWord word) {
        words.number(layoutId(word.layout())).number(word.value());
        wordCounts.set(last(), wordCounts.get(last()) + 1);
        totalWords++;
    }

    private int layoutId(Layout layout) {
        boolean plain = !(layout instanceof Register)
                && layout.description().isEmpty()
                && layout.fields().size() == 1;
        Object key = plain ? new PlainWord(layout.name(), layout.fields().get(0).kind()) : layout;
        return layoutIds.computeIfAbsent(key, unseen -> {
            boolean minor = FRAMING.contains(layout) || Listing.isFiller(layout);
            boolean state = layout instanceof Register register
                    ? register.count() == 1
                    : layout.fields().size() > 1;
            layouts.add(new LayoutData(
                    layout.name(),
                    layout.description(),
                    state && !minor,
                    minor,
                    layout.fields().stream().map(Rows::describe).toList()));
            return layouts.size() - 1;
        });
    }

    private static FieldData describe(Field field) {
        return new FieldData(
                field.name(), field.description(), field.kind(), field.highBit(), field.lowBit(), field.choices());
    }

    private static int placeOf(Origin origin) {
        return origin.offset().isPresent()
                ? COMMAND_AT_OFFSET_0 + origin.offset().getAsInt()
                : COMMAND_WITHOUT_OFFSET;
    }

    /** A statement and its commands without an offset have one origin. */
    private static long key(int line, int place) {
        return (long) line << 32 | Math.max(place, COMMAND_WITHOUT_OFFSET);
    }

    private int last() {
        return lines.size() - 1;
    }
}
