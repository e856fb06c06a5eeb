package dev.scanout.device.n3ds.board;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.HazardRule;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Chip;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;

/** The 3DS's address map, and the units behind it. */
public final class N3dsChip implements Chip {
    private final Board board;
    private final Memory memory = new Memory();
    private final Engine p3d;
    private final Core3d core;

    public N3dsChip(Board board) {
        this.board = board;
        this.p3d = new Engine(Event.P3D, board.clock());
        this.core = Cores.create(board, memory, p3d);
    }

    @Override
    public int read32(int address) {
        int physical = AddressMap.resolve(address);
        return isCore(physical) ? core.read32(physical) : memory.read32(physical);
    }

    @Override
    public void read(int address, byte[] bytes) {
        memory.read(AddressMap.resolve(address), bytes, 0, bytes.length);
    }

    @Override
    public void write(int address, int size, int value) {
        int physical = AddressMap.resolve(address);
        if (isCore(physical)) {
            core.write32(physical, value, board.origin());
        } else {
            memory.write(physical, size, value);
        }
    }

    @Override
    public void load(int address, byte[] data) {
        memory.write(AddressMap.resolve(address), data, 0, data.length);
    }

    @Override
    public void stream(int address, byte[] words) {
        for (int word : LittleEndian.toWords(words)) {
            write(address, 4, word);
        }
    }

    @Override
    public void gx(byte[] command) {
        int[] words = LittleEndian.toWords(command);
        if (command[0] == 1) {
            write(0x10401000, 4, 0);
            write(0x104018E0, 4, words[2] >>> 3);
            write(0x104018E8, 4, AddressMap.toPhysical(words[1]) >>> 3);
            write(0x104018F0, 4, 1);
        }
    }

    @Override
    public void await(Event event) {
        if (event != Event.P3D || !p3d.isBusy()) {
            throw new HangException(
                    event.id() + " can never come: " + hangCause().orElse("nothing is running"));
        }
        advance();
    }

    @Override
    public Image frame(Screen screen) {
        throw new HangException("the device has no display controllers yet");
    }

    @Override
    public double refreshRate(Screen screen) {
        return 0;
    }

    @Override
    public void advance() {
        if (p3d.isBusy()) {
            board.clock().advanceTo(p3d.end());
            p3d.finish();
        }
    }

    @Override
    public boolean isBusy() {
        return p3d.isBusy();
    }

    @Override
    public Optional<String> hangCause() {
        return p3d.hangCause();
    }

    @Override
    public Optional<Register> registerAt(int address) {
        return core.registerAt(AddressMap.resolve(address));
    }

    @Override
    public List<? extends HazardRule> hazardRules() {
        return core.hazardRules();
    }

    private static boolean isCore(int physical) {
        return AddressMap.isRegister(physical) && physical >= Core3d.BASE;
    }
}
