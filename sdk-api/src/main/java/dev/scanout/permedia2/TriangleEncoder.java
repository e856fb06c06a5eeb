package dev.scanout.permedia2;

import static dev.scanout.permedia2.DeltaRegisters.DELTA_DEPTH;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_DEPTH_FORMAT;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_FOG;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_SMOOTH;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_SUBPIXEL;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TARGET;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TEXTURE;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_TEXTURE_RANGE;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_TRIANGLE;

import dev.scanout.image.Color;
import dev.scanout.permedia2.internal.SlopeSetup;
import dev.scanout.permedia2.internal.TagSink;
import dev.scanout.permedia2.internal.VertexStore;
import org.jspecify.annotations.Nullable;

/** Writes the triangles of one material: as vertices for the Delta unit, or as the slopes that it would work out. */
final class TriangleEncoder {
    private static final int PERMEDIA_TARGET = 2;

    /** Where 1.0 lies in a fixed-point colour, less the 8 bits of a channel, and in a fixed-point fog factor. */
    private static final int FIXED_SHIFT = 22;

    private final ListWriter out;
    private final Material material;
    private final MaterialEncoder state;
    private final TriangleSetup setup;
    private final int deltaMode;

    /** The host's stand-in for Delta's vertices. */
    private final VertexStore store = new VertexStore();

    /** What the three stores hold. Delta sorts them itself, so a vertex may lie in any. */
    private final @Nullable Vertex[] loaded = new Vertex[3];

    // How the last triangle left things. If nothing has come between, the next needs no modes set.
    private long changesSeen = -1;
    private boolean hadPerspective;
    private int render;

    TriangleEncoder(ListWriter out, Material material, DepthFormat depthFormat, TriangleSetup setup) {
        this.out = out;
        this.material = material;
        this.state = new MaterialEncoder(out, material, depthFormat);
        this.setup = setup;
        this.deltaMode = DELTA_TARGET.of(PERMEDIA_TARGET)
                | DELTA_DEPTH_FORMAT.of(depthFormat == DepthFormat.DEPTH16)
                | DELTA_FOG.of(material.fog() != null)
                | DELTA_TEXTURE.of(material.texture() != null)
                | DELTA_SMOOTH.mask()
                | DELTA_DEPTH.of(material.depthTest() != null)
                | DELTA_SUBPIXEL.mask();
    }

    /** Returns the winding for which it was left out, if it was. */
    CullMode triangle(Vertex a, Vertex b, Vertex c) {
        checkTexels(a);
        checkTexels(b);
        checkTexels(c);
        double clockwise = ((double) b.x() - a.x()) * ((double) c.y() - a.y())
                - ((double) c.x() - a.x()) * ((double) b.y() - a.y());
        if (clockwise == 0 || material.cull() == (clockwise > 0 ? CullMode.CLOCKWISE : CullMode.COUNTERCLOCKWISE)) {
            return clockwise == 0 ? CullMode.NONE : material.cull();
        }
        boolean perspective = material.texture() != null && (a.w() != 1 || b.w() != 1 || c.w() != 1);
        if (out.changes() != changesSeen || perspective != hadPerspective) {
            render = state.begin(perspective);
            hadPerspective = perspective;
        }
        Vertex[] corners = {a, b, c};
        int mode = deltaMode | DELTA_TEXTURE_RANGE.of(perspective ? SlopeSetup.NORMALIZE_TEXTURE : 0);
        if (setup == TriangleSetup.DELTA) {
            out.set(DELTA_MODE, mode);
            load(corners, out);
            out.write(DRAW_TRIANGLE, render);
        } else {
            load(corners, (tag, word) -> store.load(tag, word, false));
            new SlopeSetup(store, mode, render, out).triangle();
        }
        changesSeen = out.changes();
        return CullMode.NONE;
    }

    private void checkTexels(Vertex vertex) {
        VramTexture texture = material.texture();
        if (texture != null) {
            Vertex.within("u in texels", vertex.u() * texture.width(), -VertexStore.TEXELS, VertexStore.TEXELS);
            Vertex.within("v in texels", vertex.v() * texture.height(), -VertexStore.TEXELS, VertexStore.TEXELS);
        }
    }

    /** Loads the corners that are not there yet over those that are no longer wanted. */
    private void load(Vertex[] corners, TagSink sink) {
        int missing = 0b111;
        int free = 0b111;
        for (int slot = 0; slot < loaded.length; slot++) {
            for (int corner = 0; corner < corners.length && (free >> slot & 1) != 0; corner++) {
                if ((missing >> corner & 1) != 0 && corners[corner].equals(loaded[slot])) {
                    missing ^= 1 << corner;
                    free ^= 1 << slot;
                }
            }
        }
        for (; free != 0; free &= free - 1, missing &= missing - 1) {
            load(Integer.numberOfTrailingZeros(free), corners[Integer.numberOfTrailingZeros(missing)], sink);
        }
    }

    /** In the mix of fixed point and floats that the 3Dlabs driver sends. */
    private void load(int slot, Vertex vertex, TagSink sink) {
        loaded[slot] = vertex;
        Color color = vertex.color();
        int alpha = material.blend() == Blend.ADD ? 0 : material.opacity();
        int[] channels = {color.red(), color.green(), color.blue(), alpha};
        for (int i = 0; i < channels.length; i++) {
            sink.write(VertexStore.fixedTag(slot, VertexStore.RED + i), channels[i] << FIXED_SHIFT);
        }
        if (material.fog() != null) {
            sink.write(
                    VertexStore.fixedTag(slot, VertexStore.FOG), Math.round((1 - vertex.fog()) * (1 << FIXED_SHIFT)));
        }
        VramTexture texture = material.texture();
        if (texture != null) {
            float q = 1 / vertex.w();
            writeFloat(sink, slot, VertexStore.S, vertex.u() * texture.width() / VertexStore.TEXELS * q);
            writeFloat(sink, slot, VertexStore.T, vertex.v() * texture.height() / VertexStore.TEXELS * q);
            writeFloat(sink, slot, VertexStore.Q, q);
        }
        writeFloat(sink, slot, VertexStore.X, vertex.x());
        writeFloat(sink, slot, VertexStore.Y, vertex.y());
        if (material.depthTest() != null) {
            writeFloat(sink, slot, VertexStore.Z, vertex.z());
        }
    }

    private static void writeFloat(TagSink sink, int slot, int which, float value) {
        sink.write(VertexStore.floatTag(slot, which), Float.floatToIntBits(value));
    }
}
