package dev.scanout.runner.dreamcast;

import dev.scanout.device.internal.Probes;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.runner.core.CallStack;
import dev.scanout.runner.core.Host;
import dev.scanout.runner.core.ProgramHazard;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.sh4.Memory;
import java.io.IOException;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** What the processor finds at each address. Main memory is tested for first, and all else is out of line. */
final class MemoryMap implements Memory {
    private static final int PHYSICAL = 0x1FFFFFFF;
    private static final int GRAPHICS_REGISTERS_END = 0x005FA000;
    private static final int SPG_STATUS = 0x005F810C;

    private final Host host;
    private final byte[] ram;
    private final byte[] cacheRam = new byte[8 << 10];
    private final Bios bios;

    @Getter
    private final Units units;

    /** The last register or sound memory read, physical unless it is on the chip; 0 if none since it was forgotten. */
    @Getter
    private int lastPolled;

    /** When something that was read since then will next change without an event. */
    @Getter
    private long polledChanges = Timeline.NEVER;

    /** When the program last wrote to anything but main memory. */
    @Getter
    private long lastOutputTime;

    MemoryMap(Host host) throws IOException {
        Ram main = new Ram();
        this.host = host;
        this.ram = main.bytes;
        this.units = new Units(host, main, this);
        this.bios = new Bios(host, units);
    }

    void installBios() {
        bios.install();
    }

    void forgetPolls() {
        lastPolled = 0;
        polledChanges = Timeline.NEVER;
    }

    /** Most things change only with an event, but the beam and the counters move by themselves. */
    private void polled(int address) {
        lastPolled = address;
        if (address == SPG_STATUS) {
            polledChanges = Math.min(polledChanges, units.graphics.nextStatusChange());
        } else if (Sound.holds(address) || OnChip.isCounter(address)) {
            polledChanges = Math.min(polledChanges, units.timeline.now() + (address < 0 ? 1000 : 50_000));
        }
    }

    @Override
    public boolean isCode(int address) {
        return Ram.holds(address) && (address & 1) == 0;
    }

    @Override
    public int fetch(int address) {
        if (isCode(address)) {
            // Two bytes cost less than a view of the array until the JIT has finished.
            return ram[address & Ram.MASK] & 0xFF | (ram[(address & Ram.MASK) + 1] & 0xFF) << 8;
        }
        return fetchElsewhere(address);
    }

    @Override
    public int read(int address, int size) {
        if (Ram.holds(address)) {
            int offset = address & Ram.MASK;
            return size == 4
                    ? LittleEndian.get32(ram, offset)
                    : size == 2 ? LittleEndian.get16(ram, offset) : ram[offset];
        }
        return readElsewhere(address, size);
    }

    @Override
    public void write(int address, int size, int value) {
        if (!Ram.holds(address)) {
            writeElsewhere(address, size, value);
        } else if (size == 4) {
            LittleEndian.put32(ram, address & Ram.MASK, value);
        } else if (size == 2) {
            LittleEndian.put16(ram, address & Ram.MASK, value);
        } else {
            ram[address & Ram.MASK] = (byte) value;
        }
    }

    @Override
    public void prefetch(int address) {
        if (!StoreQueues.holds(address)) {
            return;
        }
        byte[] queue = units.storeQueues.queue(address);
        int target = units.storeQueues.destination(address);
        lastOutputTime = units.timeline.now();
        if (Graphics.takesData(target)) {
            units.graphics.write(target, queue);
        } else {
            for (int at = 0; at < StoreQueues.BYTES; at += 4) {
                write(target + at, 4, LittleEndian.get32(queue, at));
            }
        }
    }

    @Override
    public void loadTlb() {
        units.onChip.loadTlb();
    }

    @Override
    public void exceptionTaken(int code, int trap) {
        units.onChip.exceptionTaken(code, trap);
    }

    private int fetchElsewhere(int address) {
        return bios.fetch(address).orElseThrow(() -> {
            int from = units.processor.lastJump();
            String cause = (address & 1) != 0 ? "which is odd" : "where there is no code";
            return Stop.crash("wild jump to " + Names.hex(address) + ", " + cause + ", from " + Names.hex(from))
                    .at(host.origin(from, callerOf(from)));
        });
    }

    /** A call that goes wild has been counted already. */
    private CallStack.@Nullable Call callerOf(int jump) {
        units.processor.calls().returnTo(jump + 4);
        return units.processor.calls().top();
    }

    private int readElsewhere(int address, int size) {
        if (address >>> 26 == 0x7C >> 2) {
            return LittleEndian.get(cacheRam, cacheOffset(address), size);
        }
        if (StoreQueues.holds(address)) {
            return LittleEndian.get(units.storeQueues.queue(address), address & 31, size);
        }
        int physical = address & PHYSICAL;
        if (physical >>> 24 == 0x1F) {
            polled(address | ~PHYSICAL);
            return units.onChip.read(lastPolled);
        }
        if (address >>> 29 == 7) {
            return 0;
        }
        if (physical >>> 26 == 1) {
            return units.graphics.read(physical, size);
        }
        if (physical < Rom.END) {
            return LittleEndian.get(units.rom.bytes, physical, size);
        }
        polled(physical);
        if (Sound.holds(physical)) {
            return units.sound.read(physical, size);
        }
        if (physical >= SystemBus.START && physical < GRAPHICS_REGISTERS_END) {
            int word = physical & ~3;
            return (word < SystemBus.END ? units.systemBus.read(word) : units.graphics.readRegister(word))
                    >>> 8 * (physical & 3);
        }
        noteUnmapped(physical);
        return 0;
    }

    private void writeElsewhere(int address, int size, int value) {
        if (StoreQueues.holds(address)) {
            LittleEndian.put(units.storeQueues.queue(address), address & 31, size, value);
        } else if (address >>> 26 == 0x7C >> 2) {
            LittleEndian.put(cacheRam, cacheOffset(address), size, value);
        } else if ((address >>> 24 & 0x1F) == 0x1F) {
            units.onChip.write(address | ~PHYSICAL, size == 4 ? value : value & (1 << 8 * size) - 1);
            if (OnChip.bearsOnInterrupts(address | ~PHYSICAL)) {
                units.processor.pause();
            }
        } else if (address >>> 29 == 7) {
            units.storeQueues.writeArray(address, value);
        } else {
            lastOutputTime = units.timeline.now();
            writeOffChip(address & PHYSICAL, size, value);
        }
    }

    private void writeOffChip(int physical, int size, int value) {
        if (Graphics.takesData(physical)) {
            units.graphics.write(physical, size, value);
        } else if (Sound.holds(physical)) {
            units.sound.write(physical, size, value);
        } else if (physical >= SystemBus.START && physical < GRAPHICS_REGISTERS_END) {
            if (physical < SystemBus.END) {
                units.systemBus.write(physical & ~3, value);
            } else {
                units.graphics.writeRegister(physical, size, value);
            }
            units.processor.pause();
        } else if (physical < Rom.FLASH) {
            Probes.insides(units.graphics.device())
                    .board()
                    .report(ProgramHazard.WRITES_ROM, () -> "a store to " + Names.hex(physical) + " is lost");
        } else {
            noteUnmapped(physical);
        }
    }

    /** Two halves of 4 KiB, which address bit 13 or, in index mode, bit 25 chooses between. */
    private static int cacheOffset(int address) {
        return address & 0xFFF | (address >> 1 ^ address >> 13) & 0x1000;
    }

    /** Programs probe the modem's and the network adapter's places, and find them empty. */
    private void noteUnmapped(int physical) {
        boolean expansionPort = physical >>> 20 == 6 || physical >>> 24 == 1 || physical >>> 26 == 5;
        if (!expansionPort) {
            host.notModelled("the memory or hardware around " + Names.hex(physical & 0xFFF00000));
        }
    }
}
