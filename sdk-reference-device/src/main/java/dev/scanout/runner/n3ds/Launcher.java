package dev.scanout.runner.n3ds;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Bytes;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.runner.n3ds.Executable.Segment;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.kernel.MemoryManager;
import dev.scanout.runner.n3ds.kernel.Ticks;
import dev.scanout.runner.n3ds.memory.AddressSpace;
import dev.scanout.runner.n3ds.memory.Backing;
import dev.scanout.runner.n3ds.memory.Page;
import dev.scanout.runner.n3ds.memory.Ram;
import dev.scanout.runner.n3ds.memory.Region;
import dev.scanout.runner.n3ds.memory.Region.State;
import java.util.ArrayList;
import java.util.List;

/** Lays out a new process as a homebrew launcher and the kernel do, and starts it. */
final class Launcher {
    private static final int STACK_BYTES = 0x10000;
    private static final int KERNEL_PAGE = 0x1FF80000;
    private static final int KERNEL_VERSION = 0x02390000;
    static final int PARAMETER_MAGIC = 0x6D72705F;
    private static final int EXIT_PROCESS = 0xEF000003;

    /** Noon on 1 January 2024, in milliseconds since 1900. */
    private static final long START_TIME = 3_913_099_200_000L;

    private Launcher() {}

    /** {@code path} is where the program believes that it lies on the SD card. */
    static void launch(Executable program, String path, Kernel kernel, MemoryManager heaps, Backing physical) {
        AddressSpace space = kernel.memory();
        int exit = (int) Page.roundUp(program.end());
        int parameters = exit + Page.SIZE;
        // An empty list of services, then argc and argv.
        byte[] arguments = Bytes.concat(LittleEndian.toBytes(0, 1), ("sdmc:" + path + "\0").getBytes(UTF_8));
        List<Segment> segments = new ArrayList<>(program.segments());
        segments.add(new Segment(exit, LittleEndian.toBytes(EXIT_PROCESS), 4, Region.READ | Region.EXECUTE));
        segments.add(new Segment(parameters, arguments, arguments.length, Region.READ_WRITE));
        Ram image = new Ram(parameters + arguments.length - Executable.BASE);
        for (Segment segment : segments) {
            image.put(segment.address() - Executable.BASE, segment.content());
            map(segment, image, space);
        }
        if (image.get(4, 4) == PARAMETER_MAGIC) {
            image.put(8, 4, parameters);
            image.put(24, 4, parameters + 4);
        }
        heaps.commit(image.size() + STACK_BYTES);

        int stack = MemoryManager.HEAP_END - STACK_BYTES;
        space.map(new Region(stack, STACK_BYTES, Region.READ_WRITE, State.STATIC, new Ram(STACK_BYTES), 0));
        space.map(new Region(
                AddressMap.VIRTUAL_VRAM, AddressMap.VRAM_SIZE, Region.READ_WRITE, State.IO, physical, AddressMap.VRAM));
        Ram pages = systemPages(kernel.host().slider());
        space.map(new Region(KERNEL_PAGE, pages.size(), Region.READ, State.SHARED, pages, 0));
        kernel.start(program.entry(), MemoryManager.HEAP_END, exit);
    }

    /** A page that two segments share has the rights of both. */
    private static void map(Segment segment, Ram image, AddressSpace space) {
        int base = segment.address() & -Page.SIZE;
        int size = (int) Page.roundUp(segment.end()) - base;
        if (segment.size() > 0) {
            List<Region> shared = space.regionsIn(base, size);
            space.map(new Region(base, size, segment.rights(), State.CODE, image, base - Executable.BASE));
            shared.forEach(part -> space.map(part.movedTo(part.base(), part.rights() | segment.rights(), State.CODE)));
        }
    }

    /** The kernel's page of versions and sizes, and the shared one with the time and the slider. */
    private static Ram systemPages(float slider) {
        Ram pages = new Ram(2 * Page.SIZE);
        pages.put(0, 4, KERNEL_VERSION);
        pages.put(0x10, LittleEndian.toBytes(2, 1));
        pages.put(0x40, LittleEndian.toBytes(MemoryManager.APPLICATION_BYTES, 44 << 20, 20 << 20));
        pages.put(0x60, LittleEndian.toBytes(KERNEL_VERSION, 2));
        pages.put(Page.SIZE + 4, 1, 1);
        pages.put64(Page.SIZE + 0x20, START_TIME);
        pages.put64(Page.SIZE + 0x30, Ticks.A_SECOND);
        pages.put(Page.SIZE + 0x80, 4, Float.floatToIntBits(slider));
        return pages;
    }
}
