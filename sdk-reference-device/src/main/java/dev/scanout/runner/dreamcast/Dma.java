package dev.scanout.runner.dreamcast;

import dev.scanout.device.Origin;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.Stop;
import java.util.function.Supplier;

/**
 * The system chip's transfers: channel 2, PVR and sort DMA to the graphics chip, and G2 DMA to the sound memory. Each
 * moves its data at its end, so a buffer reused too early shows.
 */
final class Dma {
    private static final int CHANNEL_2 = 0x005F6800;
    private static final int SORT = 0x005F6810;
    private static final int SORT_START = 0x005F6820;
    private static final int SORT_ENTRIES_READ = 0x005F6860;
    private static final int G2 = 0x005F7800;
    private static final int PVR = 0x005F7C00;

    /** Offsets in the block of the PVR channel and of each G2 channel. */
    private static final int FAR_ADDRESS = 0;

    private static final int RAM_ADDRESS = 4;
    private static final int LENGTH = 8;
    private static final int TO_RAM = 12;
    private static final int ENABLE = 0x14;
    private static final int START = 0x18;

    private static final int LENGTH_MASK = 0x00FFFFE0;
    private static final int TILE_ACCELERATOR = 0x10000000;
    private static final int SET_UP_NANOS = 1000;
    private static final long NANOS_PER_BYTE = 2;
    private static final int G2_NANOS_PER_BYTE = 80;

    private final Host host;
    private final Ram ram;
    private final Timeline timeline;
    private final SystemBus bus;
    private final OnChip onChip;
    private final Graphics graphics;
    private final Sound sound;
    private final Supplier<Origin> processor;

    Dma(Host host, Units units, Supplier<Origin> processor) {
        this.host = host;
        this.ram = units.ram;
        this.timeline = units.timeline;
        this.bus = units.systemBus;
        this.onChip = units.onChip;
        this.graphics = units.graphics;
        this.sound = units.sound;
        this.processor = processor;
    }

    void connect() {
        bus.onStart(CHANNEL_2 + 8, this::startChannel2);
        bus.onStart(SORT_START, this::startSort);
        bus.onStart(PVR + START, () -> startChannel(PVR, 11, NANOS_PER_BYTE));
        for (int i = 0; i < 4; i++) {
            int channel = i;
            bus.onStart(
                    G2 + 0x20 * i + START, () -> startChannel(G2 + 0x20 * channel, 15 + channel, G2_NANOS_PER_BYTE));
        }
    }

    private void startChannel2() {
        if (!onChip.servesChannel(2)) {
            host.note("channel 2 DMA is started while CHCR2 or DMAOR holds it back; it runs here all the same");
        }
        int target = TILE_ACCELERATOR | bus.get(CHANNEL_2) & 0x03FFFFE0;
        int length = bus.get(CHANNEL_2 + 4) & LENGTH_MASK;
        int source = onChip.get(OnChip.SAR2) & 0x1FFFFFE0;
        later(length * NANOS_PER_BYTE, processor.get(), () -> {
            graphics.write(target, ram.read(source, length));
            bus.set(CHANNEL_2, (target & 0x01000000) != 0 ? target + length : target);
            bus.set(CHANNEL_2 + 4, 0);
            onChip.endTransfer(2, source + length);
            bus.finish(CHANNEL_2 + 8, 19);
        });
    }

    private void startChannel(int block, int event, long nanosPerByte) {
        if ((bus.get(block + ENABLE) & 1) == 0) {
            bus.set(block + START, 0);
            return;
        }
        int far = bus.get(block + FAR_ADDRESS) & 0x1FFFFFE0;
        int near = bus.get(block + RAM_ADDRESS) & 0x1FFFFFE0;
        int length = bus.get(block + LENGTH) & LENGTH_MASK;
        boolean toRam = (bus.get(block + TO_RAM) & 1) != 0;
        later(length * nanosPerByte, processor.get(), () -> {
            if (block == PVR ? far >>> 26 == 1 : Sound.holdsMemory(far)) {
                copy(block == PVR, far, near, length, toRam);
            } else {
                host.notModelled("DMA between main memory and " + Names.hex(far & 0xFFF00000));
            }
            if (block == PVR) {
                onChip.endTransfer(0, near + length);
            } else if (bus.get(block + LENGTH) < 0) {
                bus.set(block + ENABLE, 0);
            }
            bus.set(block + LENGTH, 0);
            bus.finish(block + START, event);
        });
    }

    private void copy(boolean video, int far, int near, int length, boolean toRam) {
        if (toRam) {
            ram.write(near, video ? graphics.readMemory(far, length) : sound.readMemory(far, length));
        } else if (video) {
            graphics.write(far, ram.read(near, length));
        } else {
            sound.writeMemory(far, ram.read(near, length));
        }
    }

    private void startSort() {
        bus.set(SORT_ENTRIES_READ, 0);
        Origin origin = processor.get();
        later(0, origin, () -> follow(1, origin));
    }

    /** Link 1 takes the next entry of the start table, and link 2 is the end. A list that loops never ends. */
    private void follow(int link, Origin origin) {
        if (link == 2) {
            bus.finish(SORT_START, 20);
            return;
        }
        int entry = bus.get(SORT_ENTRIES_READ);
        int entryBytes = (bus.get(SORT + 8) & 1) == 0 ? 2 : 4;
        int address = link == 1
                ? inRam(bus.get(SORT)) + entry * entryBytes
                : inRam(bus.get(SORT + 4)) + ((bus.get(SORT + 12) & 1) == 0 ? link & ~31 : link * 32);
        if (!Ram.holds(address, 32)) {
            bus.raiseError(28);
            bus.set(SORT_START, 0);
        } else if (link == 1) {
            bus.set(SORT_ENTRIES_READ, entry + 1);
            int first = LittleEndian.get(ram.read(address, entryBytes), 0, entryBytes);
            later(0, origin, () -> follow(first, origin));
        } else {
            int length = 32 * ((ram.word(address + 0x18) - 1 & 255) + 1);
            int next = ram.word(address + 0x1C);
            graphics.write(TILE_ACCELERATOR, ram.read(address, length));
            later(length * NANOS_PER_BYTE, origin, () -> follow(next, origin));
        }
    }

    private static int inRam(int register) {
        return 0x08000000 | register & 0x07FFFFE0;
    }

    private void later(long nanos, Origin origin, Runnable work) {
        timeline.after(SET_UP_NANOS + nanos, () -> {
            try {
                graphics.onBehalfOf(origin, work);
            } catch (Stop stop) {
                throw stop.at(origin);
            }
        });
    }
}
