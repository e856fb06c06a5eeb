package dev.scanout.device.n3ds.board;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;

/**
 * The 3D core as the rest of the chip sees it: the registers from {@link #BASE} to {@code 0x10401FFC}, by physical
 * address. GX command 1 arrives as the four writes that GSP makes of it. The core tells the P3D engine that it was built
 * with when a list ends or hangs, and acknowledges it when {@code 0x10401000} is written.
 */
public interface Core3d {
    int BASE = 0x10401000;

    int read32(int address);

    /** The origin is the statement at fault, which for a queued GX command is not the one being served. */
    void write32(int address, int value, Origin origin);

    Optional<Register> registerAt(int address);

    List<? extends HazardRule> hazardRules();
}
