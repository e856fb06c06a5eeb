package dev.scanout.device.dreamcast.board;

import dev.scanout.device.HazardRule;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.internal.Names;

/** Video memory as the program sees it, through either path, and the accesses that collide with the chip's own. */
final class MemoryPort {
    private final Units units;

    MemoryPort(Units units) {
        this.units = units;
    }

    void read(int offset, boolean wide, byte[] data, int from, int length) {
        if (units.renderer.isRunning()) {
            Extent.of(offset, length, wide).stream()
                    .filter(units.renderer::isWriting)
                    .findFirst()
                    .ifPresent(extent -> units.board.report(
                            PvrHazard.READ_WHILE_RENDERING, () -> extent + " is read while a render draws there"));
        }
        units.vram.read(offset, wide, data, from, length);
    }

    void write(int offset, boolean wide, byte[] data, int from, int length) {
        if ((offset | length) % 2 != 0) {
            int odd = offset % 2 != 0 ? offset : offset + length - 1;
            units.board.report(
                    PvrHazard.BYTE_WRITE,
                    () -> "the byte at " + Names.hex((wide ? 0xA4000000 : 0xA5000000) + odd) + " is written alone");
        }
        boolean changes = units.vram.differs(offset, wide, data, from, length);
        boolean reported = !changes;
        for (Extent extent : Extent.of(offset, length, wide)) {
            reported = reported || collides(extent, offset, wide);
            units.accelerator.overwritten(extent);
        }
        if (changes) {
            units.vram.write(offset, wide, data, from, length);
        }
    }

    /** An aligned halfword or word, which is how programs draw by themselves. */
    void store(int offset, boolean wide, int size, int value) {
        int index = Vram.narrowOffset(offset, wide) >> 2;
        int mask = size == 4 ? -1 : 0xFFFF << 8 * (offset & 2);
        int word = units.vram.word(index) & ~mask | value << 8 * (offset & 2) & mask;
        Extent extent = new Extent(index, index + 1);
        if (word != units.vram.word(index)) {
            collides(extent, offset, wide);
            units.vram.setWord(index, word);
        }
        units.accelerator.overwritten(extent);
    }

    private boolean collides(Extent extent, int offset, boolean wide) {
        return units.checkWrite("the program", extent) || (wide && overwritesBuffer(extent, offset));
    }

    /** Whether texture data lands on lists that wait to be rendered, or on the picture being shown. */
    private boolean overwritesBuffer(Extent texture, int offset) {
        for (BinnedFrame frame : units.accelerator.frames()) {
            if (frame.awaitsRender()
                    && (texture.overlaps(frame.parameters())
                            || texture.overlaps(frame.blocks())
                            || texture.overlaps(frame.spares()))) {
                frame.markSpoilt();
                return reportOverlap(PvrHazard.MEMORY_OVERLAP, offset, texture, "the lists that wait to be rendered");
            }
        }
        for (Extent shown : units.scanOut.video().shown()) {
            if (texture.overlaps(shown)) {
                // The program may mean to draw there, or be about to show another buffer.
                return reportOverlap(new Suspicion(PvrHazard.MEMORY_OVERLAP), offset, texture, "the framebuffer shown");
            }
        }
        return false;
    }

    private boolean reportOverlap(HazardRule rule, int offset, Extent texture, String victim) {
        units.board.report(
                rule,
                () -> "data written at " + Names.hex(0xA4000000 + offset % Vram.BYTES) + " lands at " + texture
                        + ", on " + victim);
        return true;
    }
}
