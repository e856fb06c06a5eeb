package dev.scanout.device.n3ds.pica.fragment;

import static dev.scanout.device.n3ds.pica.raster.Fragments.CAPACITY;

import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.combiner.Planes;
import dev.scanout.device.n3ds.pica.lighting.Lighting;
import dev.scanout.device.n3ds.pica.merger.ColorWriter;
import dev.scanout.device.n3ds.pica.merger.PixelCounts;
import dev.scanout.device.n3ds.pica.merger.ShadowWriter;
import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.raster.Fragments;
import dev.scanout.device.n3ds.pica.raster.Rounder;
import dev.scanout.device.n3ds.pica.raster.Scanner;
import dev.scanout.device.n3ds.pica.raster.Triangles;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.texture.ProceduralUnit;
import dev.scanout.device.n3ds.pica.texture.Sampler;
import dev.scanout.device.n3ds.pica.texture.TextureUnit;
import dev.scanout.n3ds.pica.CombinerSource;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Takes batches of fragments through the stages, from the rasterizer to the buffers. One for each thread. */
final class FragmentPipeline {
    /** The buffers that a draw uses, and who is to hear of each pixel that it colours. */
    record Target(
            @Nullable Window color,
            @Nullable Window depth,
            @Nullable IntConsumer watcher) {}

    final PixelCounts counts = new PixelCounts();

    private final Fragments fragments = new Fragments();
    private final Rounder rounder = new Rounder();
    private final Planes planes = new Planes();
    private final ColorWriter.Room writerRoom = new ColorWriter.Room();
    private final int[][][] texels = new int[DrawState.TEXTURE_SOURCES.size()][][];
    private final int[][] result = new int[4][];
    private final int[][] fogRoom = Channels.allocate();
    private final int[] argb = new int[CAPACITY];
    private final int[] survivors = new int[CAPACITY];
    private final float[] values = new float[CAPACITY];

    private @Nullable Sampler sampler;
    private ProceduralUnit.@Nullable Room proceduralRoom;
    private @Nullable Lighting lighting;

    void draw(DrawState state, Target target, List<Triangles> batches, int firstRow, int lastRow) {
        for (Triangles triangles : batches) {
            if (triangles.lowestRow() <= lastRow && triangles.highestRow() >= firstRow) {
                draw(state, target, new Scanner(triangles, state.raster, firstRow, lastRow, fragments));
            }
        }
    }

    private void draw(DrawState state, Target target, Scanner scanner) {
        while (scanner.nextBatch()) {
            if (state.shadowWriter != null) {
                castBatch(state, state.shadowWriter, Objects.requireNonNull(target.color));
            } else {
                drawBatch(state, target);
            }
            counts.addPassed(fragments.count());
            for (int i = 0; target.watcher != null && i < fragments.count(); i++) {
                target.watcher.accept(fragments.pixels()[i]);
            }
        }
    }

    private void castBatch(DrawState state, ShadowWriter writer, Window map) {
        shade(state);
        fragments.depth(state.wBuffer, values);
        fragments.keep(
                survivors, writer.write(map, fragments.pixels(), values, argb, survivors, fragments.count(), counts));
    }

    /** Without an alpha test, depth and stencil do not depend on the colour, so hidden fragments are never shaded. */
    private void drawBatch(DrawState state, Target target) {
        Window depth = target.depth;
        if (state.alphaTest.canFail()) {
            shade(state);
            keepShaded(state.alphaTest.apply(argb, survivors, fragments.count(), counts));
            if (depth != null) {
                keepShaded(testDepth(state, depth));
            }
        } else {
            if (depth != null) {
                fragments.keep(survivors, testDepth(state, depth));
            }
            if (target.color != null && fragments.count() > 0) {
                shade(state);
            }
        }
        if (target.color != null) {
            state.colorWriter.write(target.color, fragments.pixels(), argb, writerRoom, fragments.count());
        }
    }

    private int testDepth(DrawState state, Window buffer) {
        fragments.depth(state.wBuffer, values);
        return state.depthStencil.apply(buffer, fragments.pixels(), values, survivors, fragments.count(), counts);
    }

    private void keepShaded(int count) {
        for (int i = 0; i < count; i++) {
            argb[i] = argb[survivors[i]];
        }
        fragments.keep(survivors, count);
    }

    private void shade(DrawState state) {
        int n = fragments.count();
        interpolateColor(state.combiners.channelsRead(CombinerSource.VERTEX_COLOR));
        for (int unit = 0; unit < texels.length; unit++) {
            if ((state.unitsRead >> unit & 1) != 0) {
                texels[unit] = planes.of(DrawState.TEXTURE_SOURCES.get(unit));
                sample(state, unit, texels[unit]);
            }
        }
        if (state.wantsLight) {
            light(state, planes.of(CombinerSource.LIGHT_PRIMARY), planes.of(CombinerSource.LIGHT_SECONDARY));
        }
        state.combiners.run(planes, result, n);
        if (state.fog != null) {
            fragments.depth(state.wBuffer, values);
            state.fog.apply(values, result, fogRoom, rounder, n);
        }
        Channels.pack(result, argb, n);
    }

    private void interpolateColor(int channels) {
        for (int channel = 0; channel < 4; channel++) {
            if ((channels >> channel & 1) != 0) {
                fragments.interpolate(Vertices.COLOR + channel, fragments.centres(), values);
                rounder.toChannel(values, planes.of(CombinerSource.VERTEX_COLOR)[channel], fragments.count());
            }
        }
    }

    private void sample(DrawState state, int unit, int[][] channels) {
        TextureUnit texture = unit == DrawState.PROCEDURAL_UNIT ? null : state.textures[unit];
        if (texture != null) {
            if (sampler == null) {
                sampler = new Sampler();
            }
            sampler.sample(texture, fragments, argb);
            Channels.unpack(argb, channels, fragments.count());
        } else if (unit == DrawState.PROCEDURAL_UNIT && state.procedural != null) {
            if (proceduralRoom == null) {
                proceduralRoom = new ProceduralUnit.Room();
            }
            state.procedural.sample(fragments, proceduralRoom, channels);
        } else {
            clear(channels);
        }
    }

    private void light(DrawState state, int[][] primary, int[][] secondary) {
        if (state.lighting == null) {
            clear(primary);
            clear(secondary);
            return;
        }
        if (lighting == null) {
            lighting = new Lighting();
        }
        lighting.light(state.lighting, fragments, texels, primary, secondary);
    }

    private void clear(int[][] channels) {
        for (int[] channel : channels) {
            Arrays.fill(channel, 0, fragments.count(), 0);
        }
    }
}
