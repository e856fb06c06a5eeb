package dev.scanout.runner.dreamcast;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.sh4.Memory;
import dev.scanout.runner.sh4.Sh4;

/** The console's parts, wired to each other. */
final class Units {
    private static final int COPY_NANOS_PER_BYTE = 2;

    final Ram ram;
    final Rom rom = new Rom();
    final StoreQueues storeQueues = new StoreQueues();
    final Sh4 processor;
    final Timeline timeline;
    final Graphics graphics;
    final SystemBus systemBus;
    final OnChip onChip;
    final Sound sound;
    final Maple maple;

    private final Host host;

    Units(Host host, Ram ram, Memory memory) {
        this.host = host;
        this.ram = ram;
        processor = new Sh4(memory);
        timeline = new Timeline(processor);
        graphics = new Graphics(timeline, this::origin, host.recorded());
        systemBus = new SystemBus(graphics);
        onChip = new OnChip(host, timeline, storeQueues, memory);
        sound = new Sound(host, timeline);
        maple = new Maple(ram, timeline, systemBus);
    }

    /** The instruction being executed. */
    Origin origin() {
        return host.origin(processor.pc() - 2, processor.calls().top());
    }

    /** A system call's buffer, which may be in main or video memory. */
    byte[] read(int address, int length) {
        boolean video = isVideo(address, length);
        byte[] data = video ? graphics.readMemory(address & 0x1FFFFFFF, length) : ram.read(address, length);
        timeline.stall((long) COPY_NANOS_PER_BYTE * length);
        return data;
    }

    void write(int address, byte[] data) {
        if (isVideo(address, data.length)) {
            graphics.write(address & 0x1FFFFFFF, data);
        } else if (Sound.holdsMemory(address & 0x1FFFFFFF)) {
            sound.writeMemory(address & 0x1FFFFFFF, data);
        } else {
            ram.write(address, data);
        }
        timeline.stall((long) COPY_NANOS_PER_BYTE * data.length);
    }

    static boolean isVideo(int address, int length) {
        return (address >>> 26 & 7) == 1 && length >= 0 && length <= Vram.BYTES - (address & Vram.BYTES - 1);
    }
}
