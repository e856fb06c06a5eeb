package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.DepthRegisters.LB_WRITE_MODE;
import static dev.scanout.permedia2.DepthRegisters.STENCIL_MODE;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.IndexedImage;
import dev.scanout.image.Rect;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.bus.CullAware;
import dev.scanout.permedia2.internal.DmaDecoder;
import dev.scanout.permedia2.internal.Packet;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/**
 * Drawing commands as a DMA buffer. A built list suits any surface of the size and format that it was built for, as it
 * does not name the buffer: the same list can be drawn to each buffer of a swap chain in turn. Lists are equal if their
 * bytes are.
 */
@EqualsAndHashCode(of = "bytes")
public final class DisplayList implements Encoded {
    private static final int WRITES_SHOWN = 200;

    private final RegisterWrites writes;
    private final byte[] bytes;
    private final List<AddressSite> sites;

    private final Extras extras;

    /** What the builder knew, and the bytes do not say. */
    private record Extras(
            @Nullable Surface builtFor, List<VramTexture> textures, int culledClockwise, int culledCounterclockwise) {
        static final Extras NONE = new Extras(null, List.of(), 0, 0);
    }

    private DisplayList(RegisterWrites writes, byte[] bytes, List<AddressSite> sites, Extras extras) {
        this.writes = writes;
        this.bytes = bytes;
        this.sites = sites;
        this.extras = extras;
    }

    /** Starts a list for {@link VideoMode#VGA_640X480} as it comes, in RGB565. */
    public static Builder builder() {
        return builder(VideoMode.VGA_640X480);
    }

    /** Starts a list for the buffers of a mode. */
    public static Builder builder(VideoMode mode) {
        return builder(mode.surface());
    }

    /** Starts a list for surfaces of that one's size and format. */
    public static Builder builder(Surface like) {
        return new Builder(like);
    }

    /** A list of just these writes, which must be to core registers. */
    public static DisplayList fromRegisters(RegisterWrites writes) {
        return pack(writes, DmaPacking.SHORTEST, Extras.NONE);
    }

    /**
     * The list in a DMA buffer, packed as it is.
     *
     * @throws IllegalArgumentException with the offset and the reason, if a packet is malformed or cut off
     */
    public static DisplayList fromBytes(byte[] bytes) {
        RegisterWrites.Builder writes = RegisterWrites.builder();
        Packet packet = new Packet();
        int offset = 0;
        while (offset < bytes.length) {
            try {
                DmaDecoder.packetSize(bytes, offset);
            } catch (FormatException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
            packet.begin(LittleEndian.get32(bytes, offset));
            for (offset += 4; packet.remaining() > 0; offset += 4) {
                writes.write(CoreRegisters.address(packet.nextTag()), LittleEndian.get32(bytes, offset));
            }
        }
        return new DisplayList(writes.build(), bytes.clone(), List.of(), Extras.NONE);
    }

    private static DisplayList pack(RegisterWrites writes, DmaPacking packing, Extras extras) {
        DmaPacker packer = new DmaPacker(writes, packing);
        return new DisplayList(writes, packer.bytes(), packer.sites(), extras);
    }

    /** The same writes in another packing. Lists are built in the shortest. */
    public DisplayList packed(DmaPacking packing) {
        return pack(writes, packing, extras);
    }

    /** Its writes, at the registers' bus addresses, for a program that does not use DMA. */
    public RegisterWrites toRegisters() {
        return writes;
    }

    @Override
    public byte[] toBytes() {
        return bytes.clone();
    }

    /** Where it names textures, as offsets in video memory. A list made from bytes knows none. */
    @Override
    public List<AddressSite> addressSites() {
        return sites;
    }

    /** The textures that its triangles use. */
    List<VramTexture> textures() {
        return extras.textures;
    }

    void reportCulling(CullAware device) {
        if (extras.culledClockwise > 0) {
            device.culledByDriver(extras.culledClockwise, true);
        }
        if (extras.culledCounterclockwise > 0) {
            device.culledByDriver(extras.culledCounterclockwise, false);
        }
    }

    void checkSuits(Surface target) {
        Surface builtFor = extras.builtFor;
        if (builtFor != null && !builtFor.shape().equals(target.shape())) {
            throw new IllegalArgumentException("the list is built for " + builtFor.shape() + ", but the surface is "
                    + target.shape() + "; give DisplayList.builder the mode or the surface");
        }
    }

    /** Whether it turns on a test, or a write, that uses the depth buffer. */
    boolean usesDepthBuffer() {
        return IntStream.range(0, writes.size())
                .filter(i -> (writes.value(i) & 1) != 0)
                .map(writes::address)
                .anyMatch(address -> address == DEPTH_MODE.address()
                        || address == STENCIL_MODE.address()
                        || address == LB_WRITE_MODE.address());
    }

    /** A line for each write, up to 200. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(writes.size() + " writes in " + bytes.length / 4 + " words");
        for (int i = 0; i < Math.min(WRITES_SHOWN, writes.size()); i++) {
            text.append("\n  ")
                    .append(DmaDecoder.layoutOf(CoreRegisters.tagAt(writes.address(i)))
                            .describe(writes.value(i)));
        }
        return writes.size() > WRITES_SHOWN ? text + "\n  ..." : text.toString();
    }

    /** Draws in the order called. Whatever lies outside the surface or the scissor is cut off. */
    public static final class Builder {
        private final ListWriter out;
        private final FlatEncoder flat;
        private final Set<VramTexture> textures = Sets.newIdentityHashSet();
        private Material material = Material.GOURAUD;
        private DepthFormat depthFormat = DepthFormat.DEPTH16;
        private TriangleSetup setup = TriangleSetup.DELTA;
        private TriangleEncoder triangles;
        private int culledClockwise;
        private int culledCounterclockwise;

        private Builder(Surface target) {
            out = new ListWriter(target);
            flat = new FlatEncoder(out);
            triangles = new TriangleEncoder(out, material, depthFormat, setup);
        }

        /** Confines what follows, clears included, to a rectangle. */
        public Builder scissor(Rect area) {
            out.scissor(area);
            return this;
        }

        /** Lifts the scissor. */
        public Builder noScissor() {
            return scissor(out.target().bounds());
        }

        /** Fills the surface. */
        public Builder clear(Color color) {
            return fill(out.target().bounds(), color);
        }

        /** Sets every depth to the farthest, and every stencil bit to 0. */
        public Builder clearDepth() {
            flat.clearDepth(
                    depthFormat == DepthFormat.DEPTH16 ? 0xFFFF : 0x7FFF, MaterialEncoder.formatWord(depthFormat));
            return this;
        }

        /** Fills a rectangle. */
        public Builder fill(Rect area, Color color) {
            return fill(area, Paint.of(color));
        }

        /** Fills a rectangle: by block fill, if the paint is plain and pixels do not have 24 bits. */
        public Builder fill(Rect area, Paint paint) {
            flat.fill(area, paint);
            return this;
        }

        /** Draws one pixel. */
        public Builder point(int x, int y, Paint paint) {
            flat.point(x, y, paint);
            return this;
        }

        /** Draws the pixels nearest to a line, without its end, so that joined lines draw no pixel twice. */
        public Builder line(int x0, int y0, int x1, int y1, Paint paint) {
            flat.line(
                    Coordinates.check("x0", x0),
                    Coordinates.check("y0", y0),
                    Coordinates.check("x1", x1),
                    Coordinates.check("y1", y1),
                    paint);
            return this;
        }

        /** Fills a trapezoid. */
        public Builder trapezoid(Trapezoid shape, Paint paint) {
            flat.trapezoid(shape, paint);
            return this;
        }

        /** Draws the set pixels of a mask, with its top left corner at x, y. */
        public Builder bitmask(int x, int y, Bitmask mask, Paint paint) {
            flat.bitmask(x, y, mask, paint);
            return this;
        }

        /** Copies a part of the surface to x, y. The two may overlap. */
        public Builder copy(Rect from, int x, int y) {
            return copy(from, x, y, LogicOp.COPY);
        }

        /** Copies a part of the surface, combining it with what is there. */
        public Builder copy(Rect from, int x, int y, LogicOp op) {
            flat.copy(from, x, y, op);
            return this;
        }

        /** Draws a picture that the list carries, a word for each pixel. It is not blended or dithered. */
        public Builder image(int x, int y, Image image) {
            FramebufferFormat format = out.target().format();
            checkArgument(format != FramebufferFormat.INDEX8, "an INDEX8 surface takes an IndexedImage, not an Image");
            flat.image(new Rect(x, y, image.width(), image.height()), (i, j) -> format.pack(image.color(i, j)));
            return this;
        }

        /** Draws a picture of palette indices on an INDEX8 surface. */
        public Builder image(int x, int y, IndexedImage image) {
            FramebufferFormat format = out.target().format();
            checkArgument(
                    format == FramebufferFormat.INDEX8, "a %s surface takes an Image, not an IndexedImage", format);
            flat.image(new Rect(x, y, image.width(), image.height()), image::index);
            return this;
        }

        /** Sets how later triangles are drawn. On an INDEX8 surface, a fragment's red is its index. */
        public Builder material(Material newMaterial) {
            if (!newMaterial.equals(material)) {
                return use(newMaterial, depthFormat, setup);
            }
            // Equal textures can differ in that one has been freed.
            material = newMaterial;
            return this;
        }

        /** Sets what the depth buffer holds, for later clears and triangles; DEPTH16 at first. */
        public Builder depthFormat(DepthFormat format) {
            return use(material, requireNonNull(format, "format"), setup);
        }

        /** Sets who works out the slopes of later triangles; the Delta unit at first. */
        public Builder setup(TriangleSetup newSetup) {
            return use(material, depthFormat, requireNonNull(newSetup, "setup"));
        }

        /** Draws a triangle. Vertices that it shares with the one before are not sent again. */
        public Builder triangle(Vertex a, Vertex b, Vertex c) {
            CullMode culledAs = triangles.triangle(a, b, c);
            culledClockwise += culledAs == CullMode.CLOCKWISE ? 1 : 0;
            culledCounterclockwise += culledAs == CullMode.COUNTERCLOCKWISE ? 1 : 0;
            if (material.texture() != null) {
                textures.add(material.texture());
            }
            return this;
        }

        /** Draws a triangle for each vertex after the second. All have the winding of the first, for culling. */
        public Builder strip(Vertex... vertices) {
            checkArgument(vertices.length >= 3, "a strip has %s vertices, but needs at least 3", vertices.length);
            for (int i = 2; i < vertices.length; i++) {
                triangle(vertices[i - 2 + i % 2], vertices[i - 1 - i % 2], vertices[i]);
            }
            return this;
        }

        /** Draws a convex polygon as triangles round its first vertex. */
        public Builder fan(Vertex... vertices) {
            checkArgument(vertices.length >= 3, "a fan has %s vertices, but needs at least 3", vertices.length);
            for (int i = 2; i < vertices.length; i++) {
                triangle(vertices[0], vertices[i - 1], vertices[i]);
            }
            return this;
        }

        /** Writes any core register. Later calls still set the modes that they need. */
        public Builder write(Register register, int value) {
            return write(CoreRegisters.tag(register), value);
        }

        /** Writes any tag. */
        public Builder write(int tag, int value) {
            out.raw(tag, value);
            return use(material, depthFormat, setup);
        }

        /** The list so far. It ends by restoring the modes that it changed, so lists can run in any order. */
        public DisplayList build() {
            return pack(
                    out.finished(),
                    DmaPacking.SHORTEST,
                    new Extras(out.target(), List.copyOf(textures), culledClockwise, culledCounterclockwise));
        }

        private Builder use(Material newMaterial, DepthFormat newFormat, TriangleSetup newSetup) {
            triangles = new TriangleEncoder(out, newMaterial, newFormat, newSetup);
            material = newMaterial;
            depthFormat = newFormat;
            setup = newSetup;
            return this;
        }
    }
}
