package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.A_START;
import static dev.scanout.permedia2.ColorRegisters.COLOR_DDA_MODE;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.SHADE_ENABLE;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DeltaRegisters.REPEAT_LINE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_LOGIC;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_LOGIC_OP;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_PACKED;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_READ_SOURCE;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_SHADE;
import static dev.scanout.permedia2.FramebufferRegisters.CONFIG_WRITE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_L;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_U;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BOTTOM_UP;
import static dev.scanout.permedia2.FramebufferRegisters.FB_HARDWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_PIXEL_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_PIXEL;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOFTWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WINDOW_BASE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGICAL_OP_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGIC_ENABLE;
import static dev.scanout.permedia2.FramebufferRegisters.LOGIC_OP;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.READ_DESTINATION;
import static dev.scanout.permedia2.FramebufferRegisters.READ_SOURCE;
import static dev.scanout.permedia2.FramebufferRegisters.RELATIVE_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.WRITE_ENABLE;
import static dev.scanout.permedia2.RasterizerRegisters.BIT_MASK_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.RASTERIZER_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.START_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.X;
import static dev.scanout.permedia2.RasterizerRegisters.Y;

import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.RowWidth;
import dev.scanout.permedia2.internal.Interpolant;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import lombok.Getter;

/** The core's registers, and the writes that reach into more than their own. */
public final class CoreState implements IntUnaryOperator {
    /** What every primitive depends on. */
    private static final List<Register> MODES = List.of(
            RASTERIZER_MODE,
            SCISSOR_MODE,
            DEPTH_MODE,
            STENCIL_MODE,
            COLOR_DDA_MODE,
            ALPHA_BLEND_MODE,
            DITHER_MODE,
            LOGICAL_OP_MODE,
            FB_READ_MODE,
            FB_READ_PIXEL,
            FB_WRITE_MODE,
            FB_WINDOW_BASE,
            FB_PIXEL_OFFSET,
            FB_SOFTWARE_WRITE_MASK,
            FB_HARDWARE_WRITE_MASK);

    /** The tags that describe one primitive, rather than how primitives are drawn. */
    private static final boolean[] OF_PRIMITIVE = new boolean[CoreRegisters.TAGS];

    static {
        Arrays.fill(OF_PRIMITIVE, CoreRegisters.tag(START_X_DOM), CoreRegisters.tag(BIT_MASK_PATTERN) + 1, true);
        Arrays.fill(OF_PRIMITIVE, CoreRegisters.tag(DELTA_MODE), CoreRegisters.tag(REPEAT_LINE) + 1, true);
        Stream.of(RECTANGLE_ORIGIN, RECTANGLE_SIZE, A_START)
                .forEach(register -> OF_PRIMITIVE[CoreRegisters.tag(register)] = true);
        Stream.of(Interpolant.values()).flatMapToInt(Interpolant::tags).forEach(tag -> OF_PRIMITIVE[tag] = true);
    }

    private final int[] values;
    private final boolean[] written;
    private boolean allDefined;

    /** Goes up whenever a mode changes. */
    @Getter
    private long modes;

    private CoreState(int[] values, boolean[] written) {
        this.values = values;
        this.written = written;
    }

    public CoreState() {
        this(new int[CoreRegisters.TAGS], new boolean[CoreRegisters.TAGS]);
        values[CoreRegisters.tag(FB_SOFTWARE_WRITE_MASK)] = -1;
        values[CoreRegisters.tag(FB_HARDWARE_WRITE_MASK)] = -1;
    }

    /** The values as they are now, only to be read. */
    public CoreState copy() {
        return new CoreState(values.clone(), written);
    }

    public void modesChanged() {
        modes++;
    }

    @Override
    public int applyAsInt(int tag) {
        return values[tag];
    }

    public int get(int tag) {
        return values[tag];
    }

    public int get(Register register) {
        return values[CoreRegisters.tag(register)];
    }

    public void set(int tag, int value) {
        if (!OF_PRIMITIVE[tag] && values[tag] != value) {
            modesChanged();
        }
        values[tag] = value;
        written[tag] = true;
    }

    public void set(Register register, int value) {
        set(CoreRegisters.tag(register), value);
    }

    public void checkDefined(CurrentCommand command) {
        if (allDefined) {
            return;
        }
        allDefined = true;
        for (Register mode : MODES) {
            if (!written[CoreRegisters.tag(mode)]) {
                allDefined = false;
                command.report(Permedia2Hazard.UNDEFINED_REGISTER, () -> mode + " has never been written");
            }
        }
    }

    public void configure(int config) {
        copy(config, CONFIG_READ_SOURCE, FB_READ_MODE, READ_SOURCE);
        copy(config, CONFIG_READ_DESTINATION, FB_READ_MODE, READ_DESTINATION);
        copy(config, CONFIG_PACKED, FB_READ_MODE, PACKED);
        copy(config, CONFIG_WRITE, FB_WRITE_MODE, WRITE_ENABLE);
        copy(config, CONFIG_SHADE, COLOR_DDA_MODE, SHADE_ENABLE);
        copy(config, CONFIG_LOGIC, LOGICAL_OP_MODE, LOGIC_ENABLE);
        copy(config, CONFIG_LOGIC_OP, LOGICAL_OP_MODE, LOGIC_OP);
    }

    public void takeRelativeOffset(int limits) {
        copy(limits, PACKED_OFFSET, FB_READ_MODE, RELATIVE_OFFSET);
    }

    public void takeSourceDelta(int delta) {
        int mode = get(FB_READ_MODE);
        int rows = FB_BOTTOM_UP.isSet(mode) ? -Y.get(delta) : Y.get(delta);
        int bases = get(FB_SOURCE_BASE) - get(FB_WINDOW_BASE);
        set(FB_SOURCE_OFFSET, (bases + rows * RowWidth.pixelsOf(mode) + X.get(delta)) & FB_OFFSET.mask());
    }

    public void takeBlockColor(int color) {
        set(FB_BLOCK_COLOR_L, color);
        set(FB_BLOCK_COLOR_U, color);
    }

    private void copy(int word, Field from, Register register, Field to) {
        set(register, to.set(get(register), from.get(word)));
    }
}
