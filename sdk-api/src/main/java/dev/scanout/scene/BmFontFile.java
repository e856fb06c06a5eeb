package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.internal.Checks;
import dev.scanout.internal.SafeFiles;
import dev.scanout.internal.asset.NamedFiles;
import dev.scanout.internal.file.AssetFiles;
import dev.scanout.internal.file.ByteReader;
import dev.scanout.internal.font.StandInFont;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads AngelCode's BMFont files. The text and XML forms hold the same tags and pairs, so one reader takes both. */
final class BmFontFile {
    private static final Pattern TAG =
            Pattern.compile("(?m)(?:<|^ *)(common|page|char|kerning)\\s((?:[^\"<>\\n]++|\"[^\"\\n]*+\"){0,64}+)");
    private static final Pattern PAIR = Pattern.compile("(?<!\\w)(\\w++)=(?:\"([^\"]*)\"|([^\\s/]+))");
    private static final int MAX_PAGES = 64;
    private static final int BINARY_VERSION = 3;
    private static final int COMMON_BLOCK = 2;
    private static final int PAGES_BLOCK = 3;
    private static final int CHARS_BLOCK = 4;
    private static final int KERNINGS_BLOCK = 5;

    private final Path file;
    private final Map<Integer, Image> pages = new HashMap<>();
    private final Map<Integer, Glyphs.Glyph> glyphs = new HashMap<>();
    private final Map<Long, Integer> kernings = new HashMap<>();
    private int lineHeight;

    private BmFontFile(Path file) {
        this.file = file;
    }

    static Glyphs read(Path file) throws IOException {
        byte[] bytes = AssetFiles.read(file, all -> all);
        BmFontFile font = new BmFontFile(file);
        ByteReader in = new ByteReader(bytes);
        try {
            if (in.accept("BMF")) {
                font.readBlocks(in);
            } else {
                font.readTags(NamedFiles.text(bytes));
            }
        } catch (FormatException | IllegalArgumentException e) {
            throw SafeFiles.failure(file, String.valueOf(e.getMessage()));
        }
        if (font.lineHeight == 0 || font.glyphs.isEmpty()) {
            throw SafeFiles.failure(file, "is not a BMFont file: it has no line height, or no characters");
        }
        return new Glyphs(font.lineHeight, font.glyphs, font.kernings);
    }

    private void readTags(String text) throws IOException {
        Matcher tag = TAG.matcher(text);
        while (tag.find()) {
            Map<String, String> pairs = new HashMap<>();
            PAIR.matcher(tag.group(2))
                    .results()
                    .forEach(pair -> pairs.put(pair.group(1), pair.group(pair.group(2) != null ? 2 : 3)));
            try {
                readTag(tag.group(1), pairs, tag.group().startsWith("<"));
            } catch (IllegalArgumentException e) {
                long line = text.substring(0, tag.start() + 1).lines().count();
                throw SafeFiles.failure(file, "line " + line + ": " + e.getMessage());
            }
        }
    }

    private void readTag(String name, Map<String, String> pairs, boolean xml) throws IOException {
        pairs.putIfAbsent("packed", "0");
        pairs.putIfAbsent("page", "0");
        ToIntFunction<String> number = key -> {
            Integer value = Ints.tryParse(pairs.getOrDefault(key, ""));
            if (value == null) {
                throw new IllegalArgumentException(name + " needs a whole number for " + key);
            }
            return value;
        };
        switch (name) {
            case "common" -> common(number.applyAsInt("lineHeight"), number.applyAsInt("packed") != 0);
            case "page" -> {
                String picture = pairs.getOrDefault("file", "");
                page(
                        number.applyAsInt("id"),
                        xml ? picture.replace("&apos;", "'").replace("&amp;", "&") : picture);
            }
            case "char" ->
                glyph(
                        number.applyAsInt("id"),
                        Stream.of("x", "y", "width", "height", "xoffset", "yoffset", "xadvance", "page")
                                .mapToInt(number)
                                .toArray());
            default ->
                kernings.put(
                        Glyphs.pair(number.applyAsInt("first"), number.applyAsInt("second")),
                        number.applyAsInt("amount"));
        }
    }

    private void readBlocks(ByteReader in) throws IOException {
        Checks.range("the binary form's version", in.u8("the version"), BINARY_VERSION, BINARY_VERSION);
        while (in.remaining() > 0) {
            int type = in.u8("a block");
            long size = in.u32("a block");
            long end = in.position() + size;
            if (type == COMMON_BLOCK) {
                int height = in.u16("the common block");
                in.skip(8, "the common block");
                // The format numbers this byte's bits from either end, depending on the writer.
                common(height, (in.u8("the common block") & 0x81) != 0);
            }
            if (type == PAGES_BLOCK) {
                String names = new String(in.bytes(size, "the pages"), StandardCharsets.UTF_8);
                for (String name : Splitter.on('\0').omitEmptyStrings().split(names)) {
                    page(pages.size(), name);
                }
            }
            while (type == CHARS_BLOCK && in.position() < end) {
                int id = (int) in.u32("a character");
                int[] fields = new int[8];
                for (int i = 0; i < fields.length; i++) {
                    fields[i] = i < 7 ? (short) in.u16("a character") : in.u16("a character") & 0xFF;
                }
                glyph(id, fields);
            }
            while (type == KERNINGS_BLOCK && in.position() < end) {
                long pair = Glyphs.pair((int) in.u32("a kerning"), (int) in.u32("a kerning"));
                kernings.put(pair, (int) (short) in.u16("a kerning"));
            }
            in.skip(Math.max(0, end - in.position()), "a block");
        }
    }

    private void common(int height, boolean packed) {
        checkArgument(!packed, "its characters are packed in separate channels; export it without that");
        lineHeight = Checks.range("lineHeight", height, 1, 1024);
    }

    private void page(int id, String name) throws IOException {
        checkArgument(!pages.containsKey(Checks.range("a page's id", id, 0, MAX_PAGES - 1)), "page %s comes twice", id);
        Image page = NamedFiles.image(file, "page", name);
        pages.put(
                id,
                page.isOpaque()
                        ? Image.generate(
                                page.width(),
                                page.height(),
                                (x, y) -> Color.WHITE.withAlpha(page.color(x, y).green()))
                        : page);
    }

    /** The fields are x, y, width, height, xoffset, yoffset, xadvance and page. Id -1 is the glyph for what is missing. */
    private void glyph(int id, int[] fields) {
        Rect area = new Rect(fields[0], fields[1], fields[2], fields[3]);
        Sprite2D sprite = null;
        if (!area.isEmpty()) {
            Image page = pages.get(fields[7]);
            if (page == null) {
                throw new IllegalArgumentException("character " + id + " is on page " + fields[7] + ", which it lacks");
            }
            sprite = Sprite2D.of(page, area).at(fields[4], fields[5]);
        }
        glyphs.put(id == -1 ? StandInFont.MISSING : id, new Glyphs.Glyph(sprite, fields[6]));
    }
}
