package dev.scanout.device.nv1.board;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Chip;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.fifo.Fifo;
import dev.scanout.device.nv1.graph.Graph;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.device.nv1.video.Beam;
import dev.scanout.device.nv1.video.Dac;
import dev.scanout.device.nv1.video.Pfb;
import dev.scanout.device.nv1.video.Scanout;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.nv1.CardRegisters;
import dev.scanout.nv1.internal.AddressMap;
import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;

/** The card's 32 MiB window and the units behind it. Drawing takes no emulated time, as its speed is not known. */
public final class Nv1Chip implements Chip {
    private static final List<RaminArea> AREAS = List.of(RaminArea.values());
    private static final int NOT_MEMORY = -1;

    private final Board board;
    private final Vram vram;
    private final Dac dac;
    private final Scanout scanout;
    private final Graph graph;
    private final Fifo fifo;
    private final Beam beam;
    private final Ports ports;

    public Nv1Chip(Board board) {
        this.board = board;
        vram = new Vram(board);
        Pfb pfb = new Pfb(board, vram);
        dac = new Dac(board);
        scanout = new Scanout(board, vram, pfb, dac);
        graph = new Graph(board, vram, pfb, scanout);
        fifo = new Fifo(board, vram, graph);
        beam = new Beam(board, pfb, dac, this::verticalBlank);
        ports = new Ports(board, vram, pfb, dac, beam, fifo, graph);
    }

    @Override
    public int read32(int address) {
        int offset = locate(address);
        if (offset == NOT_MEMORY) {
            return ports.read(address);
        }
        checkMemoryAccess(address, board.origin());
        return LittleEndian.get32(vram.bytes(), offset);
    }

    @Override
    public void read(int address, byte[] bytes) {
        int done = 0;
        while (done < bytes.length) {
            int at = address + done;
            int run = Math.min(bytes.length - done, linearBytesFrom(at));
            if (run > 0) {
                checkMemoryAccess(at, board.origin());
                System.arraycopy(vram.bytes(), at - AddressMap.VRAM, bytes, done, run);
            } else {
                run = Math.min(bytes.length - done, 4 - (at & 3));
                LittleEndian.put(bytes, done, run, read32(at & ~3) >>> 8 * (at & 3));
            }
            done += run;
        }
    }

    @Override
    public void write(int address, int size, int value) {
        graph.beginCall();
        write(address, size, value, board.origin());
    }

    @Override
    public void load(int address, byte[] data) {
        graph.beginCall();
        Origin origin = board.origin();
        int done = 0;
        while (done < data.length) {
            int at = address + done;
            int run = Math.min(data.length - done, linearBytesFrom(at));
            if (run > 0) {
                checkMemoryAccess(at, origin);
                vram.checkSparesTables(at - AddressMap.VRAM, run);
                System.arraycopy(data, done, vram.bytes(), at - AddressMap.VRAM, run);
            } else {
                run = (at & 3) == 0 && data.length - done >= 4 ? 4 : 1;
                write(at, run, LittleEndian.get(data, done, run), origin.at(done));
            }
            done += run;
        }
    }

    @Override
    public void stream(int address, byte[] words) {
        graph.beginCall();
        Origin origin = board.origin();
        for (int at = 0; at < words.length; at += 4) {
            write(address, 4, LittleEndian.get32(words, at), origin.at(at));
        }
    }

    @Override
    public void await(Event event) {
        if (event == Event.VBLANK) {
            requireTiming("no vertical blank can come");
            beam.toNextBlank();
            return;
        }
        fifo.reportStall();
        hang("the card can never be idle", hangCause());
        advance();
    }

    @Override
    public void poll(int address, int mask, int value) {
        try {
            Chip.super.poll(address, mask, value);
        } catch (HangException endless) {
            fifo.reportStall();
            throw endless;
        }
    }

    @Override
    public Image frame(Screen screen) {
        requireTiming("no frame can come");
        ports.requireEnabled(CardRegisters.ENABLE_PFB);
        fifo.reportStall();
        graph.endFrame();
        beam.pastWholeFrame();
        return scanout.picture();
    }

    @Override
    public double refreshRate(Screen screen) {
        return beam.refreshRate();
    }

    /** The beam moves when a register that shows it is read, so all that is left is for drawing to end. */
    @Override
    public void advance() {
        fifo.settle();
        graph.settle();
    }

    @Override
    public boolean isBusy() {
        return graph.isBusy();
    }

    @Override
    public Optional<String> hangCause() {
        return whyDead().or(fifo::whyStalled);
    }

    @Override
    public Optional<Register> registerAt(int address) {
        return AddressMap.isClassWindow(address) ? Optional.empty() : Ports.registerAt(address);
    }

    @Override
    public List<? extends HazardRule> hazardRules() {
        return List.of(Nv1Hazard.values());
    }

    @Override
    public List<String> notes() {
        long patches = graph.patchesDrawn();
        return patches == 0
                ? List.of()
                : List.of("textured patches (" + patches
                        + " here) are drawn as an approximation, since the NV1's own pixels for them are not known");
    }

    private void verticalBlank() {
        graph.verticalBlank();
        advance();
    }

    private void requireTiming(String failure) {
        hang(failure, whyDead());
        Optional<String> stopped = beam.whyStopped();
        if (stopped.isPresent() && ports.requireEnabled(CardRegisters.ENABLE_PFB) && !vram.usedUnpowered()) {
            board.report(Nv1Hazard.NO_SYNC, stopped::get);
        }
        hang(failure, stopped);
    }

    private Optional<String> whyDead() {
        return dac.memoryClockStopped() ? Optional.of("the memory clock was stopped") : Optional.empty();
    }

    private static void hang(String failure, Optional<String> cause) {
        if (cause.isPresent()) {
            throw new HangException(failure + ": " + cause.get());
        }
    }

    private void write(int address, int size, int value, Origin origin) {
        if (AddressMap.isUser(address)) {
            if (ports.requireEnabled(CardRegisters.ENABLE_FIFO)) {
                fifo.push(address, size, value, origin);
            }
        } else if (AddressMap.isClassWindow(address)) {
            if (size != 4) {
                board.report(
                        Nv1Hazard.UNVERIFIED,
                        origin,
                        () -> "a method is written with " + size * 8 + " bits, not 32, and the device ignores it");
            } else if (ports.requireEnabled(CardRegisters.ENABLE_GRAPH)) {
                graph.writeWindow((address - AddressMap.GRAPH) >> 16, address & 0xFFFF, value, origin);
            }
        } else {
            int offset = locate(address);
            if (offset == NOT_MEMORY) {
                ports.write(address, size, value);
                return;
            }
            checkMemoryAccess(address, origin);
            if (address >= AddressMap.VRAM) {
                vram.checkSparesTables(offset, size);
            } else {
                vram.tableLoss().clear();
            }
            LittleEndian.put(vram.bytes(), offset, size, value);
        }
    }

    /** RAMIN's tables are not drawn to, so only the linear window races with the engine. */
    private void checkMemoryAccess(int address, Origin origin) {
        vram.checkPower(origin);
        if (address >= AddressMap.VRAM) {
            graph.expectIdle(origin, () -> "video memory is touched at " + Names.hex(address));
        }
    }

    private int linearBytesFrom(int address) {
        return address < AddressMap.VRAM
                ? 0
                : Math.max(0, AddressMap.VRAM + vram.geometry().size().bytes() - address);
    }

    /** The offset in video memory that an address reaches by any window. */
    private int locate(int address) {
        if (linearBytesFrom(address) > 0) {
            return address - AddressMap.VRAM;
        } else if (address >= AddressMap.RAMIN && address < AddressMap.USER) {
            return vram.locate(address - AddressMap.RAMIN);
        }
        for (RaminArea area : AREAS) {
            if (area.windowHolds(address)) {
                return vram.locate(area, address - area.window());
            }
        }
        return NOT_MEMORY;
    }
}
