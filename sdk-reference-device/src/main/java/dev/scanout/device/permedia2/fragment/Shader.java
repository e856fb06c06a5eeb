package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BITMASK;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_HOST_DATA;

import dev.scanout.device.permedia2.fifo.OutputFifo;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The units after the rasterizer, in the chip's order, with their registers decoded. It does not change, so several
 * threads can draw with it, each through its own {@link Fragments}.
 */
final class Shader {
    final ScissorUnit scissor;
    final FramebufferUnit framebuffer;
    final DepthUnit depth;
    final TextureUnit texture;
    final BlendUnit blend;
    final boolean isBlockFill;

    /** The memory that it uses. */
    final List<Footprint> footprints = new ArrayList<>();

    /** Whether what it draws on a row depends on no other row, nor on the host, and so can be drawn later. */
    final boolean isDeferrable;

    /** Whether a fragment must be in memory before the next at its place is tested or blended. */
    final boolean readsBack;

    private final ChromaUnit chroma;
    private final ColorUnit color;
    private final FormatUnit format;
    private final Interpolators interpolators;
    private final boolean holdsDepth;
    private final boolean hasFates;
    private final boolean onlyClearsDepth;

    /** A block fill passes the other units by, so they are decoded from {@code rest}, which has them off. */
    Shader(
            CoreState state,
            CoreState rest,
            int render,
            MemoryController memory,
            OutputFifo output,
            TexelLut lut,
            CurrentCommand command) {
        isBlockFill = RENDER_BLOCK_FILL.isSet(render);
        scissor = new ScissorUnit(state, render);
        framebuffer = new FramebufferUnit(state, render, memory, output, command);
        depth = new DepthUnit(rest, memory, output, command);
        texture = new TextureUnit(rest, render, memory.memory(), lut, command);
        chroma = new ChromaUnit(rest, render, command);
        color = new ColorUnit(rest, render, command);
        blend = new BlendUnit(rest, framebuffer, command);
        format = new FormatUnit(rest, command);
        interpolators = new Interpolators(color, texture);
        boolean needsDestination = blend.isEnabled() || framebuffer.destinationUser() != null;
        isDeferrable = !isBlockFill
                && !RENDER_BITMASK.isSet(render)
                && !RENDER_HOST_DATA.isSet(render)
                && !isUploading()
                && (framebuffer.readsDestination() || !needsDestination)
                && command.probe() == null
                && keepsToRows();
        holdsDepth = depth.isActive() && (!isDeferrable || chroma.cancelsDepth());
        readsBack = holdsDepth || blend.isEnabled();
        hasFates =
                holdsDepth || RENDER_BITMASK.isSet(render) || scissor.stipples() || chroma.tests() || color.testsFog();
        onlyClearsDepth = isDeferrable && depth.clears() && !framebuffer.writes() && !hasFates;
    }

    boolean isUploading() {
        return !isBlockFill && (framebuffer.isUploading() || depth.isUploading());
    }

    /** Takes the fragments' span, which the scissors have cut, as far as the interpolators. */
    void add(Slopes slopes, Fragments fragments) {
        scissor.stipple(fragments.span);
        if (isBlockFill) {
            framebuffer.fill(fragments);
        } else if (onlyClearsDepth) {
            depth.clear(fragments.span);
        } else {
            int from = fragments.count;
            depth.test(slopes, fragments, holdsDepth, hasFates);
            if (fragments.count > from) {
                interpolators.apply(slopes, fragments, from);
            }
        }
    }

    /** Takes all that were added on to memory, and returns how many got that far. */
    int shade(Fragments fragments, boolean tracksTexels) {
        if (fragments.count == 0) {
            return 0;
        }
        if (tracksTexels && !hasFates) {
            Arrays.fill(fragments.fates, 0, fragments.count, Span.DRAWN);
        }
        texture.read(fragments, tracksTexels);
        chroma.apply(fragments);
        if (holdsDepth) {
            depth.write(fragments);
        }
        color.apply(fragments, hasFates);
        if (hasFates) {
            fragments.removeDropped();
        }
        blend.apply(fragments);
        format.apply(fragments);
        framebuffer.write(fragments);
        int left = fragments.count;
        fragments.count = 0;
        return left;
    }

    /** Finds the footprints, and whether they are apart. */
    private boolean keepsToRows() {
        ScissorUnit.Box box = scissor.box();
        Buffer pixels = framebuffer.written();
        if (framebuffer.writes() || framebuffer.readsDestination()) {
            footprints.add(Footprint.ofRows(pixels, box, framebuffer.writes()));
        }
        if (depth.isActive()) {
            footprints.add(Footprint.ofRows(depth.buffer(), box, depth.writes()));
        }
        boolean byRow = box.top() >= 0
                && footprints.stream().allMatch(Footprint::byRow)
                && framebuffer.lanes() == 1
                && !framebuffer.readsSource()
                && !depth.readsSource()
                && (!framebuffer.readsDestination() || framebuffer.read().equals(pixels));
        Texels texels = texture.texels();
        if (texels != null) {
            footprints.add(Footprint.ofTexture(texels.buffer(), texture.width(), texture.height()));
            byRow &= texels.keepsToItsBuffer();
        }
        for (int i = 0; i < footprints.size(); i++) {
            Footprint one = footprints.get(i);
            byRow &= one.liesInMemory() && footprints.subList(0, i).stream().noneMatch(one::clashesWith);
        }
        return byRow;
    }
}
