package dev.scanout.runner.n3ds.kernel;

import dev.scanout.runner.n3ds.memory.Ram;
import dev.scanout.runner.n3ds.memory.Region;

/** Memory that is shared by handle. Its region's base is where it goes if the program names no address. */
public record MemoryBlock(Region region) {
    public static MemoryBlock of(Ram ram) {
        return new MemoryBlock(new Region(0, ram.size(), Region.READ_WRITE, Region.State.SHARED, ram, 0));
    }
}
