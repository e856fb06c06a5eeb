package dev.scanout.n3ds.pica;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.RegisterWrites;
import java.util.List;

/**
 * Settings that live in the PICA200's registers. As bytes they are the commands that set them, ready to be copied into
 * a list. Each kind has a static {@code fromRegisters} and {@code fromBytes}.
 */
public abstract class PicaState implements Encoded {
    PicaState() {}

    abstract void writeTo(Commands out);

    /** The writes that set it, by register number. */
    public final RegisterWrites toRegisters() {
        Commands commands = commands();
        return Writes.of(commands.words(), commands.sites());
    }

    @Override
    public final byte[] toBytes() {
        return LittleEndian.toBytes(commands().words());
    }

    @Override
    public final int alignment() {
        return 8;
    }

    @Override
    public final List<AddressSite> addressSites() {
        return commands().sites();
    }

    static RegisterWrites unpack(byte[] bytes) {
        return CommandList.fromBytes(bytes).toRegisters();
    }

    private Commands commands() {
        Commands commands = new Commands();
        writeTo(commands);
        return commands;
    }
}
