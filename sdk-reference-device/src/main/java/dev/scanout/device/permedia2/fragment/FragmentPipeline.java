package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.MemoryController;
import dev.scanout.device.permedia2.timing.Costs;
import lombok.Getter;

/** The units after the rasterizer, in the chip's order. Each decodes its registers once for a primitive. */
public final class FragmentPipeline {
    private final CurrentCommand command;
    private final ScissorUnit scissor;
    private final DepthUnit depth;
    private final TextureUnit texture;
    private final ChromaUnit chroma;
    private final ColorUnit color;
    private final BlendUnit blend;
    private final FormatUnit format;
    private final FramebufferUnit framebuffer;

    @Getter
    private final TexelLut lut;

    private boolean blockFill;

    public FragmentPipeline(CoreState state, MemoryController memory, OutputFifo output, CurrentCommand command) {
        this.command = command;
        lut = new TexelLut(state, memory);
        scissor = new ScissorUnit(state);
        depth = new DepthUnit(state, memory, output, command);
        texture = new TextureUnit(state, memory, lut, command);
        chroma = new ChromaUnit(state, command);
        color = new ColorUnit(state, command);
        framebuffer = new FramebufferUnit(state, memory, output, command);
        blend = new BlendUnit(state, framebuffer, command);
        format = new FormatUnit(state, command);
    }

    public void prepare(int render) {
        blockFill = RENDER_BLOCK_FILL.isSet(render);
        scissor.prepare(render);
        framebuffer.prepare(render);
        if (blockFill) {
            command.notModelled(RENDER_TEXTURE.isSet(render), "a texture as the mask of a block fill");
            return;
        }
        depth.prepare();
        texture.prepare(render);
        chroma.prepare(render);
        color.prepare(render);
        blend.prepare();
        format.prepare();
    }

    public void draw(Span span) {
        scissor.apply(span);
        if (span.start == span.end) {
            checkUpload(span, true);
        } else if (blockFill) {
            framebuffer.fill(span);
        } else {
            depth.test(span);
            texture.read(span);
            chroma.apply(span, depth);
            depth.write(span);
            color.apply(span, chroma);
            blend.apply(span);
            format.apply(span);
            framebuffer.write(span);
            checkUpload(span, span.fates[span.start] == Span.DROPPED);
        }
    }

    public boolean isUploading() {
        return !blockFill && (framebuffer.isUploading() || depth.isUploading());
    }

    /** Every write so far has reached memory. */
    public void settle() {
        framebuffer.settle();
    }

    /** What a run of fragments costs the chip. */
    public int cycles(int fragments) {
        return blockFill
                ? 1 + fragments * framebuffer.size().bits() / Costs.BLOCK_FILL_BITS_PER_CYCLE
                : fragments * Costs.fragmentCycles(framebuffer.isReading(), depth.isActive(), texture.isReading());
    }

    /** What it costs the model, in plain fragments. */
    public int effort(int fragments) {
        return blockFill ? fragments : cycles(fragments) * (texture.isReading() ? 3 : 1);
    }

    private void checkUpload(Span span, boolean dropped) {
        if (dropped && isUploading()) {
            command.report(
                    Permedia2Hazard.UPLOAD_DROPS_FRAGMENTS,
                    () -> "the fragment at x " + span.x + ", y " + span.y + " never reaches the host");
        }
    }
}
