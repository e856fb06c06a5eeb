package dev.scanout.runner.dreamcast;

import com.google.common.primitives.Ints;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;

/** A formatted, empty memory card, kept for the length of the run. Its screen and its buzzer take data and show nothing. */
final class Vmu extends Peripheral {
    private static final int STORAGE = 0x02000000;
    private static final int SCREEN = 0x04000000;
    private static final int CLOCK = 0x08000000;
    private static final int BLOCKS = 256;
    private static final int BLOCK_BYTES = 512;
    private static final int ROOT = 255;
    private static final int FAT = 254;
    private static final int DIRECTORY = 253;
    private static final int DIRECTORY_BLOCKS = 13;
    private static final int USER_BLOCKS = 200;
    private static final int FREE = 0xFFFC;
    private static final int LAST = 0xFFFA;

    /** As the root block has it from byte 0x40, in halfwords. */
    private static final int[] LAYOUT = {
        ROOT, ROOT | FAT << 16, 1 | DIRECTORY << 16, DIRECTORY_BLOCKS, USER_BLOCKS | 31 << 16, 0x00800000
    };

    private final byte[] card = new byte[BLOCKS * BLOCK_BYTES];

    Vmu() {
        super("Visual Memory", STORAGE | SCREEN | CLOCK, 0x403F7E7E, 0x00100500, 0x00410F00);
        Arrays.fill(card, ROOT * BLOCK_BYTES, ROOT * BLOCK_BYTES + 16, (byte) 0x55);
        System.arraycopy(LittleEndian.toBytes(LAYOUT), 0, card, ROOT * BLOCK_BYTES + 0x40, 4 * LAYOUT.length);
        int lastOfDirectory = DIRECTORY - DIRECTORY_BLOCKS + 1;
        for (int block = 0; block < BLOCKS; block++) {
            boolean chained = block > lastOfDirectory && block <= DIRECTORY;
            int link = block < lastOfDirectory ? FREE : chained ? block - 1 : LAST;
            LittleEndian.put16(card, FAT * BLOCK_BYTES + 2 * block, link);
        }
    }

    @Override
    Reply serve(int command, int function, int[] data) {
        boolean storage = function == STORAGE && data.length > 1;
        int block = storage ? (data[1] >>> 24) * BLOCK_BYTES : 0;
        return switch (command) {
            case GET_CONDITION -> function == CLOCK ? Reply.data(CLOCK, 0xFF) : UNKNOWN;
            case 10 ->
                storage ? Reply.data(Ints.concat(new int[] {STORAGE}, LAYOUT)) : Reply.data(function, 0x02101F2F);
            case 11 -> storage ? read(data[1], block) : Reply.data(function, 0x010107D0, 0x05000000);
            case 12 -> storage ? write(block + (data[1] >> 8 & 3) * BLOCK_BYTES / 4, data) : DONE;
            case 13, 14 -> DONE;
            default -> UNKNOWN;
        };
    }

    private Reply read(int location, int offset) {
        int[] content = LittleEndian.toWords(Arrays.copyOfRange(card, offset, offset + BLOCK_BYTES));
        return Reply.data(Ints.concat(new int[] {STORAGE, location}, content));
    }

    /** A block is written a quarter at a time. */
    private Reply write(int offset, int[] data) {
        int length = Math.min(BLOCK_BYTES / 4, 4 * (data.length - 2));
        System.arraycopy(LittleEndian.toBytes(data), 8, card, offset, length);
        return DONE;
    }
}
