package dev.scanout.device.n3ds.pica.merger;

import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.AddressMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The way to one of the render target's buffers. The device draws straight into memory, but keeps track of what the
 * console's cache would hold, to report the flushes and invalidations that a program leaves out.
 */
public final class FramebufferCache {
    /** Memory notes its writes in blocks of this size, which a buffer's ends may share with its neighbours. */
    private static final int BLOCK = 4096;

    private final String name;
    private final Job job;

    /** The buffer that the cache holds pixels of. */
    private @Nullable Window held;

    private boolean dirty;
    private long stamp;

    public FramebufferCache(String name, Job job) {
        this.name = name;
        this.job = job;
    }

    /** The buffer, to draw in and then to {@link #close}. */
    public Window open(int address, int length) {
        job.touch(name, address, length);
        if (AddressMap.isFcram(address) && Memory.contains(address, length)) {
            job.report(
                    PicaHazard.TARGET_OUTSIDE_VRAM, () -> "the " + name + " at " + Names.hex(address) + " is in FCRAM");
        }
        if (held != null && held.address() != address) {
            requireFlushed("another becomes the target");
        } else if (held != null && isWrittenBehind(held)) {
            job.report(
                    PicaHazard.FRAMEBUFFER_NOT_INVALIDATED,
                    () -> "the " + name + " at " + Names.hex(address) + " was written since the last draw into it");
        }
        Window window = job.memory().edit(address, length);
        job.spend(window.direct() ? length >> 10 : length);
        return window;
    }

    public void close(Window window) {
        job.memory().commit(window);
        held = window;
        dirty = true;
        stamp = job.memory().stamp();
    }

    public void flush() {
        dirty = false;
    }

    public void invalidate() {
        requireFlushed("the cache is invalidated");
        held = null;
    }

    /** Checks a texture, which answers whether it overlaps an address and a length. */
    public void checkSampled(BiPredicate<Integer, Integer> texture) {
        if (dirty && held != null && texture.test(held.address(), held.length())) {
            requireFlushed("it is sampled as a texture");
        }
    }

    /** Reports drawn pixels that are still in the cache when something happens that needs them in memory. */
    public void requireFlushed(String event) {
        Window window = held;
        if (dirty && window != null) {
            job.report(
                    PicaHazard.FRAMEBUFFER_NOT_FLUSHED,
                    () -> "the " + name + " at " + Names.hex(window.address()) + " is not flushed when " + event);
        }
        dirty = false;
    }

    private boolean isWrittenBehind(Window window) {
        int start = (window.address() + BLOCK - 1) & -BLOCK;
        int end = (window.address() + window.length()) & -BLOCK;
        return job.memory().writtenSince(start, end - start, stamp);
    }
}
