package dev.scanout.device.n3ds.memory;

import dev.scanout.bus.HangException;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.n3ds.rules.GxHazard;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import java.util.ArrayList;
import java.util.List;

/** Who may touch which memory when: the VRAM banks' power, and the ranges that running jobs are using. */
public final class Arbiter {
    /** Far more than any picture; it bounds the time and memory that one job can take. */
    private static final int MAX_JOB_BYTES = 32 << 20;

    private static final int BANKS = 4;
    private static final int BANK_BYTES = AddressMap.VRAM_SIZE / BANKS;

    private final Board board;
    private final Memory memory;
    private final List<Claim> claims = new ArrayList<>();
    private int banksOff;

    /** A range that a job reads or writes; one with gaps is not all the job's own. */
    public record Use(String purpose, int address, long length, boolean writes, boolean hasGaps) {
        public static Use read(String purpose, int address, long length) {
            return new Use(purpose, address, length, false, false);
        }

        public static Use write(String purpose, int address, long length) {
            return new Use(purpose, address, length, true, false);
        }

        public Use withGaps(boolean gaps) {
            return new Use(purpose, address, length, writes, gaps);
        }

        public boolean overlaps(Use other) {
            return !hasGaps && !other.hasGaps && overlaps(other.address, other.length);
        }

        private boolean overlaps(long start, long bytes) {
            return length > 0 && bytes > 0 && address < start + bytes && start < address + length;
        }

        @Override
        public String toString() {
            return purpose + " of " + length + " bytes at " + Names.hex(address);
        }
    }

    private record Claim(Engine engine, Use use, Origin origin) {}

    public Arbiter(Board board, Memory memory) {
        this.board = board;
        this.memory = memory;
    }

    /** A bit for each quarter of VRAM that is off. One that goes off forgets what it held. */
    public void setBanksOff(int banks) {
        for (int bank = 0; bank < BANKS; bank++) {
            if (((banks & ~banksOff) >> bank & 1) != 0) {
                memory.copy(0, AddressMap.VRAM + bank * BANK_BYTES, BANK_BYTES);
            }
        }
        banksOff = banks;
    }

    /** Whether a job that is starting can be done. If so, its ranges are the engine's for as long as that is busy. */
    public boolean admit(Engine engine, Origin origin, Use... uses) {
        claims.removeIf(claim -> claim.engine() == engine);
        for (Use use : uses) {
            if (!isReachable(use, origin)) {
                return false;
            }
            if (use.length() > MAX_JOB_BYTES) {
                board.report(
                        GxHazard.NOT_MODELLED, origin, () -> "the device skips a " + use + "; its limit is 32 MiB");
                return false;
            }
        }
        for (Use use : uses) {
            checkFree(use, origin);
        }
        for (Use use : uses) {
            claims.add(new Claim(engine, use, origin));
            if (!use.hasGaps()) {
                memory.noteUse(use.purpose(), use.address(), (int) use.length(), use.writes());
            }
        }
        return true;
    }

    /** Whether a unit can reach a range; if it can, a probe is told of the range. */
    public boolean isReachable(Use use, Origin origin) {
        if (!Memory.contains(use.address(), use.length())) {
            board.report(GxHazard.BAD_ADDRESS, origin, () -> "the " + use + " is not all in VRAM or all in FCRAM");
            return false;
        }
        Probe probe = board.probe();
        if (probe != null) {
            probe.region(use.purpose(), use.address(), (int) use.length());
        }
        return isPowered(use, origin);
    }

    public void checkCpuRead(int address, int length) {
        Use use = Use.read("CPU read", address, length);
        if (!admitCpu(use)) {
            throw new HangException("the " + use + " never ends: its VRAM bank is off");
        }
    }

    /** Whether the write lands. */
    public boolean admitCpuWrite(int address, int length) {
        return admitCpu(Use.write("CPU write", address, length));
    }

    private boolean admitCpu(Use use) {
        if (!Memory.contains(use.address(), use.length())) {
            board.unmapped(use.address() + AddressMap.room(use.address()));
        }
        checkFree(use, board.origin());
        return isPowered(use, board.origin());
    }

    private boolean isPowered(Use use, Origin origin) {
        for (int bank = 0; bank < BANKS; bank++) {
            if ((banksOff >> bank & 1) != 0 && use.overlaps(AddressMap.VRAM + (long) bank * BANK_BYTES, BANK_BYTES)) {
                int off = bank;
                board.report(
                        GxHazard.VRAM_BANK_OFF, origin, () -> "the " + use + " is in bank " + off + ", which is off");
                return false;
            }
        }
        return true;
    }

    private void checkFree(Use use, Origin origin) {
        for (Claim claim : claims) {
            if (claim.engine().isBusy() && (use.writes() || claim.use().writes()) && use.overlaps(claim.use())) {
                board.report(
                        GxHazard.MEMORY_IN_USE,
                        origin,
                        () -> "the " + use + " overlaps the " + claim.use() + " (" + claim.origin() + "), and "
                                + claim.engine().event().id() + " has not come");
            }
        }
    }
}
