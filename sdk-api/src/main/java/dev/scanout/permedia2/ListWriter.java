package dev.scanout.permedia2;

import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.COLOR_DDA_MODE;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.SHADE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_DESTINATION;
import static dev.scanout.permedia2.DepthRegisters.LB_READ_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_ENABLE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static dev.scanout.permedia2.DepthRegisters.WINDOW;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_SOURCE;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_WRITE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_HARDWARE_WRITE_MASK;
import static dev.scanout.permedia2.RasterizerRegisters.RASTERIZER_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MAX_XY;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MIN_XY;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SCISSOR;
import static dev.scanout.permedia2.RasterizerRegisters.USER_SCISSOR;
import static dev.scanout.permedia2.RasterizerRegisters.WAIT_FOR_COMPLETION;

import dev.scanout.image.Rect;
import dev.scanout.permedia2.internal.TagSink;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import lombok.Getter;

/**
 * Collects a list's writes, and leaves out those that would change nothing. A list finds the modes that affect every
 * primitive at rest, and leaves them so; of the other registers it assumes nothing.
 */
final class ListWriter implements TagSink {
    private static final int READS = CONFIG_READ_SOURCE.mask() | CONFIG_READ_DESTINATION.mask();

    private final Surface target;
    private final RegisterWrites rest;
    private final RegisterWrites.Builder writes = RegisterWrites.builder();
    private final int[] values = new int[CoreRegisters.TAGS];
    private final boolean[] known = new boolean[CoreRegisters.TAGS];
    private Rect clip;

    /** Counts writes and changes of the scissor. */
    @Getter
    private long changes;

    // Whether something was written with reads off, and may not be in memory yet.
    private boolean pixelsUnsettled;
    private boolean depthsUnsettled;

    ListWriter(Surface target) {
        this.target = target;
        this.clip = target.bounds();
        this.rest = RegisterWrites.builder()
                .write(RASTERIZER_MODE, 0)
                .write(ALPHA_BLEND_MODE, 0)
                .write(DITHER_MODE, target.ditherFormat())
                .write(LB_READ_MODE, target.rowWidth().code())
                .write(LB_WRITE_MODE, 0)
                .write(WINDOW, 0)
                .write(STENCIL_MODE, 0)
                .write(DEPTH_MODE, 0)
                .write(FB_HARDWARE_WRITE_MASK, -1)
                .build();
        RegisterWrites all = atRest();
        for (int i = 0; i < all.size(); i++) {
            remember(CoreRegisters.tagAt(all.address(i)), all.value(i));
        }
    }

    /** The state that lists start from and end in. */
    RegisterWrites atRest() {
        return RegisterWrites.builder()
                .append(rest)
                .write(SCISSOR_MODE, SCREEN_SCISSOR.mask())
                .write(COLOR_DDA_MODE, 0)
                .build();
    }

    Surface target() {
        return target;
    }

    /** The part of the target inside the scissor. */
    Rect clip() {
        return clip;
    }

    void scissor(Rect area) {
        changes++;
        Rect inside = area.intersect(target.bounds());
        clip = inside.isEmpty() ? new Rect(0, 0, 0, 0) : inside;
    }

    @Override
    public void write(int tag, int value) {
        writes.write(CoreRegisters.address(tag), value);
        remember(tag, value);
    }

    /** Writes a register unless it is known to hold the value. */
    void set(Register register, int value) {
        set(CoreRegisters.tag(register), value);
    }

    void set(int tag, int value) {
        if (!known[tag] || values[tag] != value) {
            write(tag, value);
        }
    }

    void setAddress(Register register, VramAddress address, PixelSize size) {
        address.writeInPixels(writes, register, size);
    }

    /** A write whose effects on other registers are not tracked. */
    void raw(int tag, int value) {
        write(tag, value);
        known[CoreRegisters.tag(CONFIG)] = false;
        if (tag == CoreRegisters.tag(CONFIG)) {
            known[CoreRegisters.tag(COLOR_DDA_MODE)] = false;
        }
        pixelsUnsettled = true;
        depthsUnsettled = true;
    }

    /** Readies the core for a primitive: the given modes, the others at rest, the scissor, and Config. */
    void begin(RegisterWrites modes, int config) {
        for (int i = 0; i < rest.size(); i++) {
            set(
                    CoreRegisters.tagAt(rest.address(i)),
                    modes.find(rest.address(i)).orElse(rest.value(i)));
        }
        boolean cuts = !clip.equals(target.bounds());
        set(SCISSOR_MODE, SCREEN_SCISSOR.mask() | USER_SCISSOR.of(cuts));
        if (cuts) {
            set(SCISSOR_MIN_XY, Coordinates.pack(clip.x(), clip.y()));
            set(SCISSOR_MAX_XY, Coordinates.pack(clip.right(), clip.bottom()));
        }
        if (!known[CoreRegisters.tag(CONFIG)] || values[CoreRegisters.tag(CONFIG)] != config) {
            write(CONFIG, config);
            values[CoreRegisters.tag(COLOR_DDA_MODE)] &= ~SHADE_ENABLE.mask();
        }
        boolean readsPixels = (config & READS) != 0;
        boolean readsDepths = LB_READ_DESTINATION.isSet(values[CoreRegisters.tag(LB_READ_MODE)]);
        if ((readsPixels && pixelsUnsettled) || (readsDepths && depthsUnsettled)) {
            write(WAIT_FOR_COMPLETION, 0);
            pixelsUnsettled = false;
            depthsUnsettled = false;
        }
        pixelsUnsettled |= !readsPixels && CONFIG_WRITE.isSet(config);
        depthsUnsettled |= !readsDepths && LB_WRITE_ENABLE.isSet(values[CoreRegisters.tag(LB_WRITE_MODE)]);
    }

    /** The writes so far, and those that bring the modes back to rest. */
    RegisterWrites finished() {
        RegisterWrites.Builder all = RegisterWrites.builder().append(writes.build());
        RegisterWrites wanted = atRest();
        for (int i = 0; i < wanted.size(); i++) {
            int tag = CoreRegisters.tagAt(wanted.address(i));
            if (!known[tag] || values[tag] != wanted.value(i)) {
                all.write(wanted.address(i), wanted.value(i));
            }
        }
        return all.build();
    }

    private void remember(int tag, int value) {
        changes++;
        values[tag] = value;
        known[tag] = true;
    }
}
