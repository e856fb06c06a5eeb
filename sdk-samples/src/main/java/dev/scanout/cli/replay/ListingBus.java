package dev.scanout.cli.replay;

import dev.scanout.device.Device;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probes;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.internal.decode.DecodedWord;
import dev.scanout.register.Register;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Lists a replay: statements and register writes as they cross the bus, and commands as the chip's probe tells them. */
public final class ListingBus extends ForwardingBus {
    private static final int MAX_TEXT = 200;

    private final Device device;
    private final List<String> source;
    private final Listing listing;
    private long commands;

    public ListingBus(Replay replay, Listing listing) throws IOException {
        super(replay.device());
        this.device = replay.device();
        this.source = replay.sourceLines();
        this.listing = listing;
    }

    /** For the device's probe to call. */
    public void command(Origin origin, DecodedCommand command) {
        commands++;
        listing.command(origin, command);
    }

    @Override
    public void atLine(int line) {
        super.atLine(line);
        if (line > 0 && line <= source.size()) {
            String text = source.get(line - 1).strip();
            text = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
            listing.statement(line, Names.printable(text.replace('\t', ' ')));
        }
    }

    @Override
    public void write8(int address, int value) {
        listPart(address, value);
        super.write8(address, value);
    }

    @Override
    public void write16(int address, int value) {
        listPart(address, value);
        super.write16(address, value);
    }

    @Override
    public void write32(int address, int value) {
        list(address, value);
        super.write32(address, value);
    }

    @Override
    public void load(int address, byte[] data) {
        int at = 0;
        while (at + 4 <= data.length && list(address + at, LittleEndian.get32(data, at))) {
            at += 4;
        }
        super.load(address, data);
    }

    /** Words for a FIFO are listed as the commands that they make; only the rest are writes to a register. */
    @Override
    public void stream(int address, byte[] words) {
        long before = commands;
        super.stream(address, words);
        int at = 0;
        while (commands == before && at < words.length && list(address, LittleEndian.get32(words, at))) {
            at += 4;
        }
    }

    private boolean list(int address, int value) {
        Optional<Register> register = Probes.registerAt(device, address);
        register.ifPresent(layout -> listing.register(new DecodedWord(layout, value)));
        return register.isPresent();
    }

    /** A narrow write is the whole value only if the register has no bits above it. */
    private void listPart(int address, int value) {
        Probes.registerAt(device, address & ~3)
                .ifPresent(register -> listing.register(
                        address % 4 == 0 && register.mask() >>> 8 == 0
                                ? new DecodedWord(register, value)
                                : DecodedWord.ofHex(register.name() + "+" + (address & 3), value)));
    }
}
