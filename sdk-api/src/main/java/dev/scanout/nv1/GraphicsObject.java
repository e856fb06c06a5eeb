package dev.scanout.nv1;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import lombok.Value;
import lombok.With;

/** A class and its options. Format and operation are not methods on this chip, so each combination is an object. */
@Value
@With
public class GraphicsObject {
    private static final List<ColorFormat> FORMATS = List.of(ColorFormat.values());
    private static final List<Target> TARGETS = List.of(Target.values());

    /** What it does. */
    ObjectClass type;

    /** How it combines pixels; a copy by default. */
    Operation operation;

    /** How it reads colours; A1R5G5B5 by default. */
    ColorFormat format;

    /** Where it draws; buffer 0 by default. */
    Target target;

    /** Whether results that equal the chroma key are dropped; off by default. */
    boolean chromaKeyed;

    /** Whether the plane mask applies; off by default. */
    boolean planeMasked;

    /** Whether the clip object applies; off by default. */
    boolean clipped;

    /** Whether the colour's alpha counts or, for a blit, the source is buffer 1; off by default. */
    boolean alpha;

    /** Whether one-bit data has its first pixel in bit 7 of each byte; off by default. */
    boolean highBitFirst;

    private GraphicsObject(
            ObjectClass type,
            Operation operation,
            ColorFormat format,
            Target target,
            boolean chromaKeyed,
            boolean planeMasked,
            boolean clipped,
            boolean alpha,
            boolean highBitFirst) {
        checkArgument(
                target != Target.NONE || format == ColorFormat.A1R5G5B5,
                "an object with no target must be A1R5G5B5, not %s",
                format);
        this.type = type;
        this.operation = operation;
        this.format = format;
        this.target = target;
        this.chromaKeyed = chromaKeyed;
        this.planeMasked = planeMasked;
        this.clipped = clipped;
        this.alpha = alpha;
        this.highBitFirst = highBitFirst;
    }

    /** An object with the default options. */
    public static GraphicsObject of(ObjectClass type) {
        return new GraphicsObject(
                type, Operation.COPY, ColorFormat.A1R5G5B5, Target.BUFFER_0, false, false, false, false, false);
    }

    /** The object of a context word, whatever its channel. */
    public static GraphicsObject fromContext(int context) {
        int formatAndTarget = GraphRegisters.FORMAT_AND_TARGET.get(context);
        return new GraphicsObject(
                FifoRegisters.CONTEXT_CLASS.decode(context),
                GraphRegisters.OPERATION.decode(context),
                FORMATS.get(formatAndTarget % FORMATS.size()),
                TARGETS.get(formatAndTarget / FORMATS.size()),
                GraphRegisters.USE_CHROMA.isSet(context),
                GraphRegisters.USE_PLANE.isSet(context),
                GraphRegisters.USE_CLIP.isSet(context),
                GraphRegisters.ALPHA.isSet(context),
                GraphRegisters.HIGH_BIT_FIRST.isSet(context));
    }

    /** Its context word in a channel, 0 to 127. */
    public int toContext(int channel) {
        return FifoRegisters.CONTEXT_CHANNEL.of(channel)
                | FifoRegisters.CONTEXT_CLASS.of(type)
                | GraphRegisters.OPERATION.of(operation)
                | GraphRegisters.FORMAT_AND_TARGET.of(
                        FORMATS.indexOf(format) + FORMATS.size() * TARGETS.indexOf(target))
                | GraphRegisters.USE_CHROMA.of(chromaKeyed)
                | GraphRegisters.USE_PLANE.of(planeMasked)
                | GraphRegisters.USE_CLIP.of(clipped)
                | GraphRegisters.ALPHA.of(alpha)
                | GraphRegisters.HIGH_BIT_FIRST.of(highBitFirst);
    }

    /** The writes that put it under a handle, in the first entry of that handle's row of RAMHT in layout 0. */
    public RegisterWrites toRegisters(int handle, int channel) {
        checkArgument(handle != 0, "the handle is 0, which marks a free entry");
        int context = toContext(channel);
        int entry = RaminArea.RAMHT.window() + RaminArea.hashRow(handle, channel, 0);
        return RegisterWrites.builder()
                .write(entry, handle)
                .write(entry + 4, context)
                .build();
    }

    /** This object with the two buffers exchanged. */
    GraphicsObject flipped() {
        Target other =
                target == Target.BUFFER_0 ? Target.BUFFER_1 : target == Target.BUFFER_1 ? Target.BUFFER_0 : target;
        return withTarget(other).withAlpha(alpha != (type == ObjectClass.BLIT));
    }
}
