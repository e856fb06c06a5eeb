package dev.scanout.device.dreamcast.video;

import static dev.scanout.dreamcast.PvrRegisters.SPG_VBLANK;
import static dev.scanout.dreamcast.PvrRegisters.SPG_VBLANK_INT;

import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Beam;
import dev.scanout.device.dreamcast.timing.Interrupts;
import dev.scanout.device.internal.Clock;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.register.Register;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows the beam down the picture. A frame is normally the next whole one. But a program that has just looked where
 * the beam is, and then changes what is shown, is making a raster effect: its frame is the one under way.
 */
public final class ScanOut {
    private static final Set<Register> RASTER_EFFECTS = Set.of(
            PvrRegisters.VO_BORDER_COL,
            PvrRegisters.FB_R_SOF1,
            PvrRegisters.FB_R_SOF2,
            PvrRegisters.FB_R_CTRL,
            PvrRegisters.VO_CONTROL);
    private static final Set<Register> GEOMETRY =
            Set.of(PvrRegisters.FB_R_SIZE, PvrRegisters.SPG_CONTROL, PvrRegisters.SPG_LOAD, PvrRegisters.VO_STARTY);

    private final Clock clock;
    private final Vram vram;
    private final RegisterFile registers;
    private final Interrupts interrupts;
    private final Beam beam;
    private @Nullable VideoOut video;
    private @Nullable Capture effect;
    private long effectEnd;
    private long nextTop;

    public ScanOut(Clock clock, Vram vram, RegisterFile registers, Interrupts interrupts, Beam beam) {
        this.clock = clock;
        this.vram = vram;
        this.registers = registers;
        this.interrupts = interrupts;
        this.beam = beam;
    }

    /** The output as it is set now. */
    public VideoOut video() {
        if (video == null) {
            video = new VideoOut(registers);
        }
        return video;
    }

    /** A register is about to get another value. */
    public void beforeChange(Register register) {
        if (GEOMETRY.contains(register)) {
            effect = null;
            video = null;
        } else if (RASTER_EFFECTS.contains(register)) {
            if (effectUntil(effectEnd) != null || startsEffect(register)) {
                catchUpEffect();
            }
            video = null;
        }
    }

    /** Lets the beam finish the effect under way, or else go from the top of the next frame to the blank after it. */
    public Capture scanFrame(LongConsumer runUntil) {
        Capture capture = effectUntil(effectEnd);
        if (capture != null) {
            scanToBlank(capture, runUntil);
            return capture.complete(video());
        }
        runUntil.accept(beam.nextStartOf(topLine()));
        capture = new Capture(video(), vram, beam);
        for (int field = 0; field < beam.fields(); field++) {
            scanToBlank(capture, runUntil);
        }
        return capture.complete(video());
    }

    /** The frame that has just been shown if it had an effect, or else what is shown now. No time passes. */
    public Capture look() {
        Capture capture = clock.now() >= effectEnd ? effectUntil(nextTop) : null;
        return (capture != null ? capture : new Capture(video(), vram, beam)).complete(video());
    }

    private @Nullable Capture effectUntil(long end) {
        return effect != null && clock.now() < end && effect.suits(video()) ? effect : null;
    }

    private boolean startsEffect(Register register) {
        int line = beam.lineInField();
        return beam.isWatched()
                && line >= topLine()
                && line < blankLine()
                && (register.equals(PvrRegisters.VO_BORDER_COL)
                        || video().rowAt(beam.field(), line) != VideoOut.NO_ROW);
    }

    /** An interlaced effect goes on from one field into the next. */
    private void catchUpEffect() {
        if (effect == null || !effect.suits(video()) || effect.isOld()) {
            effect = new Capture(video(), vram, beam);
        }
        effect.catchUp(video());
        effectEnd = beam.nextStartOf(blankLine());
        nextTop = beam.nextStartOf(topLine());
    }

    /** Meanwhile memory changes only when a unit finishes. */
    private void scanToBlank(Capture capture, LongConsumer runUntil) {
        long end = beam.nextStartOf(blankLine());
        while (clock.now() < end) {
            long next = Math.min(end, interrupts.nextDueTime());
            runUntil.accept(next - 1);
            capture.catchUp(video());
            runUntil.accept(next);
        }
    }

    private int topLine() {
        int top = PvrRegisters.VBLANK_END.get(registers.get(SPG_VBLANK)) / beam.fields();
        return top < blankLine() ? top : 0;
    }

    private int blankLine() {
        return Math.min(beam.lines() - 1, PvrRegisters.VBLANK_IN_LINE.get(registers.get(SPG_VBLANK_INT)));
    }
}
