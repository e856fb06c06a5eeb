package dev.scanout.runner.n3ds.kernel;

import static dev.scanout.runner.n3ds.kernel.Refusal.ADDRESS_IN_USE;
import static dev.scanout.runner.n3ds.kernel.Refusal.INVALID_ADDRESS;
import static dev.scanout.runner.n3ds.kernel.Refusal.OUT_OF_MEMORY;

import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import dev.scanout.runner.n3ds.memory.Backing;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Ram;
import dev.scanout.runner.n3ds.memory.Region;
import dev.scanout.runner.n3ds.memory.Region.State;
import java.util.List;

/** The kernel's calls on memory: the heap, the linear heap, aliases and shared blocks. */
public final class MemoryManager {
    /** What an Old 3DS gives an application. */
    public static final int APPLICATION_BYTES = 64 << 20;

    public static final int HEAP = 0x08000000;
    public static final int HEAP_END = 0x10000000;

    private static final int FREE = 1;
    private static final int ALLOCATE = 3;
    private static final int MAP = 4;
    private static final int UNMAP = 5;
    private static final int PROTECT = 6;
    private static final int LINEAR = 0x10000;
    private static final int ALL_RIGHTS = 7;
    private static final int WINDOWS_APART = AddressMap.LINEAR_HEAP - AddressMap.OLD_LINEAR_HEAP;

    private final AddressSpace space;
    private final Backing physical;
    private final Ram heap = new Ram(HEAP_END - HEAP);
    private final int linearStart;
    private int committed;

    /** {@code physical} is FCRAM by physical address; the linear heap leaves out its first {@code linearSkip} bytes. */
    public MemoryManager(AddressSpace space, Backing physical, int linearSkip) {
        this.space = space;
        this.physical = physical;
        this.linearStart = AddressMap.LINEAR_HEAP + linearSkip;
    }

    /** Counts memory against the application's limit. */
    public void commit(int bytes) {
        Refusal.unless(bytes <= APPLICATION_BYTES - committed, OUT_OF_MEMORY);
        committed += bytes;
    }

    int committed() {
        return committed;
    }

    /** ControlMemory. Returns the address. */
    int control(int operation, int address, int source, int size, int rights) {
        if ((operation & (LINEAR | 0xFF)) == (LINEAR | ALLOCATE)) {
            return allocateLinear(size, rights & ALL_RIGHTS);
        }
        Refusal.unless(AddressSpace.isPages(address, size), INVALID_ADDRESS);
        switch (operation & 0xFF) {
            case FREE -> free(address, size);
            case ALLOCATE -> {
                Refusal.unless(address >= HEAP && address + size <= HEAP_END, INVALID_ADDRESS);
                requireFree(address, size);
                allocate(new Region(address, size, rights & ALL_RIGHTS, State.PRIVATE, heap, address - HEAP));
            }
            case MAP -> {
                requireFree(address, size);
                for (Region part : mapped(source, size)) {
                    space.map(part.movedTo(address + part.base() - source, rights & ALL_RIGHTS, State.ALIAS));
                }
            }
            case UNMAP -> unmap(address, size, State.ALIAS);
            case PROTECT ->
                mapped(address, size)
                        .forEach(part -> space.map(part.movedTo(part.base(), rights & ALL_RIGHTS, part.state())));
            default -> throw new Refusal(Refusal.OUT_OF_RANGE);
        }
        return address;
    }

    /** QueryMemory: base, size, rights and state. */
    int[] query(int address) {
        Refusal.unless(address >= 0 && address < AddressSpace.END, INVALID_ADDRESS);
        return space.regionAt(address)
                .map(region -> new int[] {
                    region.base(),
                    region.size(),
                    region.rights(),
                    region.state().number()
                })
                .orElseGet(() ->
                        new int[] {space.gapStart(address), space.gapEnd(address) - space.gapStart(address), 0, 0});
    }

    /** With address 0 the block is new memory; otherwise it is the program's own. */
    MemoryBlock createBlock(int address, int length) {
        int size = (int) Page.roundUp(length);
        if (address != 0) {
            return new MemoryBlock(mapped(address, size).get(0).movedTo(0, Region.READ_WRITE, State.SHARED));
        }
        Refusal.unless(size > 0, INVALID_ADDRESS);
        commit(size);
        return MemoryBlock.of(new Ram(size));
    }

    void mapBlock(MemoryBlock block, int address, int rights) {
        int base = address == 0 ? block.region().base() : address;
        requireFree(base, block.region().size());
        space.map(block.region().movedTo(base, (rights | Region.READ) & Region.READ_WRITE, State.SHARED));
    }

    void unmapBlock(MemoryBlock block, int address) {
        unmap(address == 0 ? block.region().base() : address, block.region().size(), State.SHARED);
    }

    /** The same memory shows in both windows, as programs of different years count on either. */
    private int allocateLinear(int size, int rights) {
        Refusal.unless(AddressSpace.isPages(linearStart, size), INVALID_ADDRESS);
        int address = linearStart;
        for (Region used : space.regionsIn(linearStart, APPLICATION_BYTES)) {
            address = used.base() - address >= size ? address : used.end();
        }
        Refusal.unless(size <= AddressMap.LINEAR_HEAP + APPLICATION_BYTES - address, OUT_OF_MEMORY);
        Region region = new Region(address, size, rights, State.CONTINUOUS, physical, AddressMap.toPhysical(address));
        allocate(region);
        space.map(region.movedTo(address - WINDOWS_APART, rights, State.CONTINUOUS));
        return address;
    }

    private void allocate(Region region) {
        commit(region.size());
        region.backing().clear(region.offset(), region.size());
        space.map(region);
    }

    private void free(int address, int size) {
        if (address < HEAP_END) {
            Refusal.unless(address >= HEAP, INVALID_ADDRESS);
            unmap(address, size, State.PRIVATE);
        } else {
            unmap(address, size, State.CONTINUOUS);
            space.unmap(address + (address < AddressMap.LINEAR_HEAP ? WINDOWS_APART : -WINDOWS_APART), size);
        }
        committed -= size;
    }

    private void unmap(int address, int size, State state) {
        Refusal.unless(mapped(address, size).stream().allMatch(part -> part.state() == state), ADDRESS_IN_USE);
        space.unmap(address, size);
    }

    private List<Region> mapped(int address, int size) {
        Refusal.unless(AddressSpace.isPages(address, size) && space.isMapped(address, size), INVALID_ADDRESS);
        return space.regionsIn(address, size);
    }

    private void requireFree(int address, int size) {
        Refusal.unless(AddressSpace.isPages(address, size), INVALID_ADDRESS);
        Refusal.unless(space.regionsIn(address, size).isEmpty(), ADDRESS_IN_USE);
    }
}
