package dev.scanout.runner.dreamcast;

import dev.scanout.runner.core.Host;
import dev.scanout.runner.sh4.Memory;
import dev.scanout.runner.sh4.Sh4;
import lombok.Getter;

/** The SH-4's own modules, from 0xFF000000. A register that does nothing here holds what is written. */
final class OnChip {
    static final int SAR2 = 0xFFA00020;

    private static final int PTEH = 0xFF000000;
    private static final int PTEL = 0xFF000004;
    private static final int MMUCR = 0xFF000010;
    private static final int CCR = 0xFF00001C;
    private static final int TRA = 0xFF000020;
    private static final int EXPEVT = 0xFF000024;
    private static final int INTEVT = 0xFF000028;
    private static final int VERSION = 0xFF000030;
    private static final int QACR0 = 0xFF000038;
    private static final int QACR1 = 0xFF00003C;
    private static final int PMCR0 = 0xFF000084;
    private static final int PMCR1 = 0xFF000088;
    private static final int COUNTERS = 0xFF100004;
    private static final int PDTRA = 0xFF800030;
    private static final int DMAC = 0xFFA00000;
    private static final int DMAOR = 0xFFA00040;
    private static final int IPRA = 0xFFD00004;
    private static final int IPRC = 0xFFD0000C;
    private static final int TMU = 0xFFD80000;
    private static final int SCI_STATUS = 0xFFE00010;
    private static final int SCIF_DATA = 0xFFE8000C;
    private static final int SCIF_STATUS = 0xFFE80010;
    private static final int SCIF_COUNTS = 0xFFE8001C;
    private static final int SCIF_LINE = 0xFFE80024;

    private static final int DMA_ENABLED = 1;
    private static final int DMA_ENDED = 2;
    private static final int DMA_INTERRUPTS = 4;
    private static final int[] DMA_UNIT_BYTES = {8, 1, 2, 4, 32, 32, 32, 32};

    private final Host host;
    private final Timeline timeline;
    private final StoreQueues queues;
    private final Memory bus;
    private final int[] registers = new int[1 << 11];
    private final long[] counterStarts = new long[2];

    @Getter
    private final Timers timers;

    OnChip(Host host, Timeline timeline, StoreQueues queues, Memory bus) {
        this.host = host;
        this.timeline = timeline;
        this.queues = queues;
        this.bus = bus;
        this.timers = new Timers(timeline);
        set(DMAOR, 0x8201);
        set(VERSION, 0x040205C1);
    }

    int get(int address) {
        return registers[indexOf(address)];
    }

    /** Whether a read gives a count that changes by itself. */
    static boolean isCounter(int address) {
        return (address & ~0xFF) == (COUNTERS & ~0xFF) || (address - TMU >>> 6 == 0 && (address - TMU) % 12 == 0);
    }

    int read(int address) {
        if (address >>> 8 == TMU >>> 8) {
            return timers.read(address & 0xFF);
        }
        if (address - COUNTERS >>> 4 == 0) {
            return readCounter(address - COUNTERS);
        }
        return switch (address) {
            case PDTRA -> host.cable().code() << 8 | get(PDTRA) & 0xFF;
            // Both serial ports are always ready to send, and never receive.
            case SCIF_STATUS -> 0x60;
            case SCI_STATUS -> 0x84;
            case SCIF_COUNTS, SCIF_LINE -> 0;
            default -> get(address);
        };
    }

    void write(int address, int value) {
        if (address >>> 8 == TMU >>> 8) {
            timers.write(address & 0xFF, value);
            return;
        }
        set(address, value);
        switch (address) {
            case QACR0, QACR1 -> queues.setArea(address >> 2 & 1, value);
            case MMUCR -> {
                queues.setControl(value);
                set(MMUCR, value & ~4);
            }
            case CCR -> set(CCR, value & ~0x808);
            case SCIF_DATA -> host.log().write(value & 0xFF);
            case PMCR0, PMCR1 -> {
                if ((value & 0x2000) != 0) {
                    counterStarts[address >> 3 & 1] = timeline.now();
                    set(address, value & ~0x2000);
                }
            }
            case DMAC + 0x0C, DMAC + 0x1C, DMAC + 0x2C, DMAC + 0x3C -> copyIfAutomatic(address - 0x0C);
            default -> {}
        }
    }

    /** Whether a write may change what the processor is asked to do, or when. */
    static boolean bearsOnInterrupts(int address) {
        return address >>> 20 == 0xFFD || address >>> 20 == 0xFFA;
    }

    void loadTlb() {
        queues.setEntry(get(MMUCR) >> 10 & 63, get(PTEH), get(PTEL));
        if (!StoreQueues.holds(get(PTEH))) {
            host.notModelled("address translation, but for the store queues");
        }
    }

    void exceptionTaken(int code, int trap) {
        set(code == Sh4.TRAP_CODE ? EXPEVT : INTEVT, code);
        if (code == Sh4.TRAP_CODE) {
            set(TRA, trap << 2);
        }
    }

    /** Whether the DMA controller will serve a request of the system chip's on a channel. */
    boolean servesChannel(int channel) {
        return (get(DMAOR) & 7) == 1 && (get(DMAC + 16 * channel + 12) & (DMA_ENABLED | DMA_ENDED)) == DMA_ENABLED;
    }

    void endTransfer(int channel, int sourceEnd) {
        int base = DMAC + 16 * channel;
        set(base, sourceEnd);
        set(base + 8, 0);
        set(base + 12, get(base + 12) | DMA_ENDED);
    }

    /** The most urgent request as its level << 12 | its code; 0 for none. */
    int request() {
        int best = 0;
        for (int i = 0; i < 3; i++) {
            best = moreUrgent(best, timers.requestsInterrupt(i), get(IPRA) >> 12 - 4 * i & 15, 0x400 + 0x20 * i);
        }
        for (int i = 0; i < 4; i++) {
            boolean asks = (~get(DMAC + 16 * i + 12) & (DMA_ENDED | DMA_INTERRUPTS)) == 0;
            best = moreUrgent(best, asks, get(IPRC) >> 8 & 15, 0x640 + 0x20 * i);
        }
        return best;
    }

    private static int moreUrgent(int best, boolean asks, int level, int code) {
        return asks && level > best >> 12 ? level << 12 | code : best;
    }

    /** The performance counters count the 200 MHz clock, whatever event is chosen. */
    private int readCounter(int offset) {
        int counter = offset >> 3;
        boolean running = (get(PMCR0 + 4 * counter) & 0xC000) != 0;
        long cycles = running ? (timeline.now() - counterStarts[counter]) / 5 : 0;
        return (int) ((offset & 4) == 0 ? cycles >> 32 : cycles);
    }

    /** A channel that needs no request copies from memory to memory, with the processor held up. */
    private void copyIfAutomatic(int base) {
        int control = get(base + 12);
        int channel = base >> 4 & 3;
        if ((control >> 10 & 3) != 1 || !servesChannel(channel)) {
            return;
        }
        int unit = DMA_UNIT_BYTES[control >> 4 & 7];
        int size = Math.min(unit, 4);
        int source = get(base) & 0x1FFFFFFF & -unit;
        int target = get(base + 4) & 0x1FFFFFFF & -unit;
        int count = Math.min(get(base + 8) & 0xFFFFFF, Ram.BYTES / unit);
        set(base + 12, control | DMA_ENDED);
        for (int i = 0; i < count; i++, source += stride(control >> 12, unit), target += stride(control >> 14, unit)) {
            for (int at = 0; at < unit; at += size) {
                bus.write(target + at, size, bus.read(source + at, size));
            }
        }
        set(base + 4, target);
        endTransfer(channel, source);
        timeline.stall(5L * count * Math.max(unit, 8));
    }

    private static int stride(int mode, int unit) {
        return (mode & 3) == 1 ? unit : (mode & 3) == 2 ? -unit : 0;
    }

    private void set(int address, int value) {
        registers[indexOf(address)] = value;
    }

    /** Modules lie 512 KiB apart, and none has more than 256 bytes. */
    private static int indexOf(int address) {
        return (address >> 19 & 31) << 6 | address >> 2 & 63;
    }
}
