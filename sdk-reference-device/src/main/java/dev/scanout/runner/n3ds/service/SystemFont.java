package dev.scanout.runner.n3ds.service;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.internal.font.StandInFont;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.Tiling;
import dev.scanout.runner.n3ds.kernel.MemoryBlock;
import dev.scanout.runner.n3ds.memory.Backing;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Region;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The stand-in font as the system's shared CFNT: proportional, with absolute pointers, and sheets that the GPU samples. */
final class SystemFont {
    /** In the old linear window, past the application's memory. */
    static final int ADDRESS = 0x18000000;

    private static final int FONT = 0x80;
    private static final int SHEETS = 0x2000;
    private static final int LOADED = 2;
    private static final int A4 = 11;
    private static final int SCAN_MAP = 2;
    private static final int BUTTONS = 0xE000;

    private static final int CELL_WIDTH = 24;
    private static final int CELL_HEIGHT = 30;
    private static final int BASELINE = 25;
    private static final int TOP_MARGIN = 4;
    private static final int SPACE_WIDTH = 7;
    private static final int LETTER_GAP = 2;

    /** The system's own shape of sheet, which citro2d knows and joins into larger textures. */
    private static final int SHEET_WIDTH = 128;

    private static final int SHEET_HEIGHT = 32;
    private static final int SHEET_BYTES = SHEET_WIDTH * SHEET_HEIGHT / 2;
    private static final int CELLS = 5;

    private final int[] codes = IntStream.concat(
                    IntStream.concat(IntStream.range(' ', 0x7F), IntStream.range(0xA0, 0x100)),
                    IntStream.concat(IntStream.range(BUTTONS, BUTTONS + 0x80), IntStream.of(StandInFont.MISSING)))
            .filter(StandInFont::has)
            .toArray();
    private final int sheets = (codes.length + CELLS - 1) / CELLS;
    private final ByteBuffer out = ByteBuffer.allocate((int) Page.roundUp(SHEETS + (long) sheets * SHEET_BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);

    private SystemFont() {}

    static MemoryBlock install(Backing physical) {
        byte[] font = new SystemFont().build();
        int at = AddressMap.toPhysical(ADDRESS);
        physical.put(at, font);
        return new MemoryBlock(new Region(ADDRESS, font.length, Region.READ, Region.State.SHARED, physical, at));
    }

    private byte[] build() {
        out.putInt(LOADED).position(FONT);
        out.put("CFNU".getBytes(US_ASCII));
        halves(0xFEFF, 20);
        out.putInt(0x03000000).putInt(out.capacity() - FONT).putInt(4);

        int info = begin("FINF");
        bytes(1, CELL_HEIGHT);
        halves(codes.length - 1);
        bytes(0, CELL_WIDTH, CELL_WIDTH, 1);
        int pointers = out.position();
        out.position(pointers + 12);
        bytes(CELL_HEIGHT, CELL_WIDTH, BASELINE, 0);
        end(info);

        int glyphs = begin("TGLP");
        bytes(CELL_WIDTH, CELL_HEIGHT, BASELINE, CELL_WIDTH);
        out.putInt(SHEET_BYTES);
        halves(sheets, A4, CELLS, 1, SHEET_WIDTH, SHEET_HEIGHT);
        out.putInt(ADDRESS + SHEETS);
        end(glyphs);

        int widths = begin("CWDH");
        halves(0, codes.length - 1, 0, 0);
        for (int glyph = 0; glyph < codes.length; glyph++) {
            int width = draw(glyph);
            bytes(LETTER_GAP / 2, width, width == 0 ? SPACE_WIDTH : width + LETTER_GAP);
        }
        end(widths);

        int map = begin("CMAP");
        halves(0, 0xFFFF, SCAN_MAP, 0, 0, 0, codes.length);
        for (int glyph = 0; glyph < codes.length; glyph++) {
            halves(codes[glyph], glyph);
        }
        end(map);

        out.position(pointers);
        out.putInt(ADDRESS + glyphs).putInt(ADDRESS + widths).putInt(ADDRESS + map);
        return out.array();
    }

    /** Draws a glyph at the left of its cell, and returns its width. */
    private int draw(int glyph) {
        int[] rows = StandInFont.rows(codes[glyph]);
        int columns = Arrays.stream(rows).reduce(0, (a, b) -> a | b);
        int first = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(columns);
        int width = columns == 0 ? 0 : first - Integer.numberOfTrailingZeros(columns) + 1;
        int left = glyph % CELLS * (CELL_WIDTH + 1) + 1;
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < width; x++) {
                int texel = Tiling.index(left + x, 1 + TOP_MARGIN + y, SHEET_WIDTH);
                int at = SHEETS + glyph / CELLS * SHEET_BYTES + texel / 2;
                out.put(at, (byte) (out.get(at) | (rows[y] >> (first - x) & 1) * 15 << 4 * (texel % 2)));
            }
        }
        return width;
    }

    /** Opens a section, and returns where its body starts. */
    private int begin(String name) {
        return out.put(name.getBytes(US_ASCII)).putInt(0).position();
    }

    private void end(int body) {
        out.position((out.position() + 3) & ~3);
        out.putInt(body - 4, out.position() - body + 8);
    }

    private void bytes(int... values) {
        Arrays.stream(values).forEach(value -> out.put((byte) value));
    }

    private void halves(int... values) {
        Arrays.stream(values).forEach(value -> out.putShort((short) value));
    }
}
