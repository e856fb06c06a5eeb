package dev.scanout.runner.dreamcast;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.scanout.internal.font.StandInFont;
import java.util.Arrays;

/** The boot ROM, blank but for a stand-in font, and the flash memory after it. */
final class Rom {
    static final int FLASH = 0x00200000;
    static final int END = FLASH + 0x20000;
    static final int FONT = 0x00100020;

    private static final int GLYPH_BYTES = 36;

    /** Each partition's offset and size. */
    private static final int[][] PARTITIONS = {
        {0x1A000, 0x2000}, {0x18000, 0x2000}, {0x1C000, 0x4000}, {0x10000, 0x8000}, {0, 0x10000}
    };

    final byte[] bytes = new byte[END];

    Rom() {
        for (int glyph = 1; glyph < 192; glyph++) {
            drawGlyph(glyph, glyph < 95 ? ' ' + glyph : glyph == 95 ? '\u00A5' : 160 + glyph - 96);
        }
        Arrays.fill(bytes, FLASH, END, (byte) 0xFF);
        put(PARTITIONS[0][0], "00110Dreamcast  ");
        for (int partition = 2; partition < PARTITIONS.length; partition++) {
            put(PARTITIONS[partition][0], "KATANA_FLASH____" + (char) partition + "\0");
        }
    }

    /** The BIOS's flash calls: where a partition is, read, write, erase. */
    int serveFlash(Ram ram, int function, int offset, int buffer, int length) {
        if (function == 0 && offset >= 0 && offset < PARTITIONS.length) {
            ram.setWords(buffer, PARTITIONS[offset]);
            return 0;
        }
        for (int[] partition : PARTITIONS) {
            if (function == 3 && partition[0] == offset) {
                Arrays.fill(bytes, FLASH + offset, FLASH + offset + partition[1], (byte) 0xFF);
                return 0;
            }
        }
        if ((function != 1 && function != 2) || (offset | length) < 0 || length > END - FLASH - offset) {
            return -1;
        }
        if (function == 1) {
            ram.write(buffer, Arrays.copyOfRange(bytes, FLASH + offset, FLASH + offset + length));
            return 0;
        }
        byte[] data = ram.read(buffer, length);
        for (int i = 0; i < length; i++) {
            bytes[FLASH + offset + i] &= data[i];
        }
        return length;
    }

    /** Two rows of twelve pixels take three bytes, top bit first. */
    private void drawGlyph(int glyph, int codePoint) {
        int[] rows = StandInFont.rows(codePoint);
        for (int i = 0; i < GLYPH_BYTES; i++) {
            int pair = rows[i / 3 * 2] << 12 | rows[i / 3 * 2 + 1];
            bytes[FONT + glyph * GLYPH_BYTES + i] = (byte) (pair >> 16 - 8 * (i % 3));
        }
    }

    private void put(int offset, String text) {
        System.arraycopy(text.getBytes(US_ASCII), 0, bytes, FLASH + offset, text.length());
    }
}
