package dev.scanout.runner.dreamcast;

import com.google.common.primitives.Ints;
import dev.scanout.runner.core.Host;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The BIOS's disc calls. But for DMA, a command is done by the time that it is first asked after. */
final class Drive {
    private static final int FIRST_SECTOR = 150;
    private static final int DATA_TRACK = 0x41000000;
    private static final int PROCESSING = 1;
    private static final int COMPLETED = 2;
    private static final int STREAMING = 3;
    private static final int DMA_DONE = 14;
    private static final int DMA_NANOS = 100_000;
    private static final int NO_DISC = 2;
    private static final int BAD_REQUEST = 5;

    /** Far faster than a drive, so that tests do not wait; but a program cannot read without time passing. */
    private static final int NANOS_PER_SECTOR = 10_000;

    private final Host host;
    private final Units units;
    private final @Nullable Disc disc;
    private int request;
    private boolean pending;
    private int error;
    private int transferred;

    /** The bytes of the disc that a stream has still to give. */
    private long streamAt;

    private long streamEnd;
    private boolean dmaRunning;

    Drive(Host host, Units units) throws IOException {
        this.host = host;
        this.units = units;
        Path image = host.discImage();
        disc = image != null ? Disc.ofImage(image) : host.files().hasFolder() ? Disc.ofFolder(host.files()) : null;
    }

    int serve(int function, int first, int second) {
        switch (function) {
            case 0 -> {
                transferred = 0;
                streamEnd = streamAt;
                error = disc == null ? NO_DISC : execute(disc, first, second);
                pending = true;
                request = request % 0xFFFF + 1;
                return request;
            }
            case 1 -> {
                units.ram.setWords(second, error, 0, transferred, 0);
                if (streamAt < streamEnd) {
                    return STREAMING;
                }
                if (dmaRunning) {
                    return PROCESSING;
                }
                int state = !pending || first != request ? 0 : error != 0 ? -1 : COMPLETED;
                pending &= first != request;
                return state;
            }
            case 4 -> units.ram.setWords(first, disc == null ? 7 : 1, disc == null ? 0 : 0x20);
            case 10 -> {
                if (units.ram.word(first) == 0 && units.ram.word(first + 12) != Disc.SECTOR_BYTES) {
                    host.notModelled("disc sectors of another size than 2,048 bytes");
                }
            }
            case 6, 12 -> {
                return disc == null
                        ? -1
                        : stream(disc, units.ram.word(second), units.ram.word(second + 4), function == 6);
            }
            case 7, 13 -> {
                units.ram.setWords(second, Ints.saturatedCast(streamEnd - streamAt));
                return dmaRunning ? 1 : 0;
            }
            case 8, 9 -> streamEnd = streamAt;
            case 2, 3, 5, 11 -> {}
            default -> {
                host.notModelled("the BIOS's disc call " + function);
                return -1;
            }
        }
        return 0;
    }

    /** Returns the error, or 0. */
    private int execute(Disc present, int command, int parameters) {
        Ram ram = units.ram;
        switch (command) {
            case 16, 17 -> {
                int sector = ram.word(parameters) - FIRST_SECTOR;
                int count = ram.word(parameters + 4);
                if (sector < 0 || count < 0 || count > Ram.BYTES / Disc.SECTOR_BYTES || sector > present.sectors()) {
                    return BAD_REQUEST;
                }
                transferred = count * Disc.SECTOR_BYTES;
                units.write(ram.word(parameters + 8), present.read(sector, count));
                units.timeline.stall((long) count * NANOS_PER_SECTOR);
                if (command == 17) {
                    startDma();
                }
            }
            case 28, 37, 38, 39 -> {
                streamAt = (long) Disc.SECTOR_BYTES
                        * Ints.constrainToRange(ram.word(parameters) - FIRST_SECTOR, 0, present.sectors());
                streamEnd = streamAt + (long) Disc.SECTOR_BYTES * (ram.word(parameters + 4) & 0xFFFFFF);
            }
            case 18, 19 -> ram.setWords(ram.word(parameters + 4), tableOfContents(present));
            // Starting, seeking and stopping; and audio tracks, which play in silence.
            case 20, 21, 22, 23, 24, 27, 29, 33 -> {}
            default -> {
                host.notModelled("disc command " + command);
                return BAD_REQUEST;
            }
        }
        return 0;
    }

    private int stream(Disc present, int buffer, int length, boolean byDma) {
        if (length < 0 || length > Math.min(Ram.BYTES, streamEnd - streamAt)) {
            return -1;
        }
        int skip = (int) (streamAt % Disc.SECTOR_BYTES);
        byte[] sectors = present.read((int) (streamAt / Disc.SECTOR_BYTES), (skip + length) / Disc.SECTOR_BYTES + 1);
        units.write(buffer, Arrays.copyOfRange(sectors, skip, skip + length));
        streamAt += length;
        transferred += length;
        if (byDma) {
            startDma();
        }
        return 0;
    }

    /** The data is there at once, but KallistiOS counts on a transfer's running until its interrupt. */
    private void startDma() {
        dmaRunning = true;
        units.timeline.after(DMA_NANOS, () -> {
            dmaRunning = false;
            units.systemBus.raise(DMA_DONE);
        });
    }

    private static int[] tableOfContents(Disc present) {
        int[] table = new int[102];
        Arrays.fill(table, -1);
        table[0] = DATA_TRACK | FIRST_SECTOR;
        table[99] = DATA_TRACK | 1 << 16;
        table[100] = DATA_TRACK | 1 << 16;
        table[101] = DATA_TRACK | FIRST_SECTOR + present.sectors() & 0xFFFFFF;
        return table;
    }
}
