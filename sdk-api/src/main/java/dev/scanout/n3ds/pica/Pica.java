package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.n3ds.Display;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Eye;
import dev.scanout.n3ds.Fill;
import dev.scanout.n3ds.FillWidth;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.ProcessCommandList;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.n3ds.internal.Lease;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * The 3D driver: keeps a render target for each screen, puts meshes and textures in memory, runs command lists, and
 * shows what they drew.
 *
 * <pre>{@code
 * Pica pica = Pica.open(console);
 * pica.clear(pica.top(), Color.BLACK);
 * pica.present(pica.begin(pica.top()).program(program).uniform("projection", matrix).draw(mesh).build());
 * }</pre>
 */
public final class Pica {
    private static final int FIRST_LIST_ROOM = 1 << 16;

    private final Gx gx;
    private final Downscale antialiasing;
    private final Map<Eye, RenderTarget> topTargets = new EnumMap<>(Eye.class);
    private final Map<Eye, RenderTarget> bottomTargets = new EnumMap<>(Eye.class);
    private PhysicalAddress listBuffer;
    private int listRoom = FIRST_LIST_ROOM;

    private Pica(Gx gx, Downscale antialiasing) {
        this.gx = gx;
        this.antialiasing = antialiasing;
        this.listBuffer = gx.allocateLinear(listRoom);
    }

    /** Starts a console, with the top screen in 2D. */
    public static Pica open(Bus bus) {
        return open(bus, VideoMode.TOP_2D);
    }

    /** Starts a console with one screen in a mode, such as {@link VideoMode#TOP_STEREO}. */
    public static Pica open(Bus bus, VideoMode mode) {
        return on(Gx.open(bus, mode), Downscale.NONE);
    }

    /** Draws through a running GX driver, with the screens' targets larger by a downscale that smooths edges. */
    public static Pica on(Gx gx, Downscale antialiasing) {
        return new Pica(gx, antialiasing);
    }

    /** The driver beneath, for memory, transfers and the screens. */
    public Gx gx() {
        return gx;
    }

    /** The bus, for raw writes. */
    public Bus bus() {
        return gx.bus();
    }

    /** The top screen's mode. */
    public VideoMode mode() {
        return gx.top().mode();
    }

    /** The top screen's target; in stereo, the left eye's. Like all the screens' targets, it lies on its side. */
    public RenderTarget top() {
        return top(Eye.LEFT);
    }

    /** The top screen's target for an eye. It is made on first use: RGBA8, with depth and stencil. */
    public RenderTarget top(Eye eye) {
        checkState(
                eye == Eye.LEFT || mode().isStereo(), "only a stereo mode has a right eye; use VideoMode.TOP_STEREO");
        return topTargets.computeIfAbsent(eye, unused -> createTarget(gx.top()));
    }

    /** The bottom screen's target. */
    public RenderTarget bottom() {
        return bottomTargets.computeIfAbsent(Eye.LEFT, unused -> createTarget(gx.bottom()));
    }

    /** Takes VRAM for a colour buffer. */
    public RenderTarget createTarget(int width, int height, ColorFormat format) {
        RenderTarget shape = RenderTarget.of(width, height, format, PhysicalAddress.vram(0));
        return shape.withColorAddress(named("render target", gx.allocateVram(shape.colorBytes())));
    }

    /** Takes VRAM for a colour buffer and a depth buffer. */
    public RenderTarget createTarget(int width, int height, ColorFormat format, DepthFormat depth) {
        RenderTarget target = createTarget(width, height, format);
        try {
            return target.withDepth(
                    depth, named("depth buffer", gx.allocateVram(width * height * depth.bytesPerPixel())));
        } catch (IllegalStateException | IllegalArgumentException noRoom) {
            free(target);
            throw noRoom;
        }
    }

    /** Takes VRAM for a flat shadow map. Give it a {@link ShadowMap#range() range} if its light has perspective. */
    public ShadowMap createShadowMap(int size) {
        return placed(ShadowMap.of(size, PhysicalAddress.vram(0)));
    }

    /** Takes VRAM for a shadow cube, of at most 256 pixels a side, round a lamp that reaches so far. */
    public ShadowMap createShadowCube(int size, float range) {
        return placed(ShadowMap.cube(size, range, PhysicalAddress.vram(0)));
    }

    /** Copies a texture to the linear heap. Its picture's top row is at t = 1. */
    public TextureBinding upload(PicaTexture texture) {
        return TextureBinding.of(texture.layout(), named("texture", store(texture)));
    }

    /** Copies a mesh to the linear heap. */
    public MeshBinding upload(Mesh mesh) {
        return new MeshBinding(mesh, named("mesh", store(mesh)));
    }

    /** Copies a list to the linear heap, for other lists to call or jump to. {@link Gx#free} gives the room back. */
    public PhysicalAddress upload(CommandList list) {
        list.chain().used().forEach(gx::checkLive);
        PhysicalAddress address = named("command list", gx.allocateLinear(list.byteSize()));
        gx.write(address, list.at(address).toBytes());
        return address;
    }

    /** Gives back the memory of a target from {@code createTarget}. */
    public void free(RenderTarget target) {
        checkLive(target);
        checkArgument(
                !topTargets.containsValue(target) && !bottomTargets.containsValue(target),
                "a screen's target cannot be freed");
        gx.free(target.colorAddress());
        Optional.ofNullable(target.depthAddress()).ifPresent(gx::free);
    }

    /** Gives back the memory of an uploaded texture. */
    public void free(TextureBinding texture) {
        gx.free(texture.address());
    }

    /** Gives back the memory of an uploaded mesh. */
    public void free(MeshBinding mesh) {
        gx.free(mesh.address());
    }

    /** Gives back the memory of a shadow map. */
    public void free(ShadowMap map) {
        gx.free(map.address());
    }

    /** Starts a list that draws in a target with the {@link CommandList.Builder#defaults() default state}. */
    public CommandList.Builder begin(RenderTarget target) {
        checkLive(target);
        CommandList.Builder list = CommandList.builder().defaults().target(target);
        return target.depthAddress() == null ? list.depthTest(DepthTest.OFF) : list;
    }

    /** Fills a target with a colour, and its depth and stencil with 0, which is far away by default. */
    public void clear(RenderTarget target, Color color) {
        clear(target, color, 0, 0);
    }

    /** Fills a target with a colour, a depth from 0 to 1, and a stencil value from 0 to 255. */
    public void clear(RenderTarget target, Color color, double depth, int stencil) {
        checkLive(target);
        checkArgument(depth >= 0 && depth <= 1, "depth is %s, but must be 0 to 1", depth);
        Checks.range("stencil", stencil, 0, target.depthFormat() == DepthFormat.DEPTH24_STENCIL8 ? 255 : 0);
        Fill colors = Fill.of(target.colorBuffer(), color);
        PhysicalAddress depths = target.depthAddress();
        if (depths == null) {
            gx.submit(MemoryFill.of(colors));
            return;
        }
        int value = stencil << 24 | (int) (depth * (target.depthFormat() == DepthFormat.DEPTH16 ? 0xFFFF : 0xFFFFFF));
        FillWidth width = FillWidth.ofBytes(target.depthFormat().bytesPerPixel());
        gx.submit(MemoryFill.of(colors, Fill.of(depths.toVirtual(), target.depthBytes(), width, value)));
    }

    /** Empties every face of a shadow map, so that all is lit. */
    public void clear(ShadowMap map) {
        gx.checkLive(map.address());
        gx.submit(MemoryFill.of(Fill.of(map.address().toVirtual(), map.byteSize(), FillWidth.ofBytes(4), -1)));
    }

    /** Runs a list, after everything sent before it. One that uses what was freed, or another driver's, is refused. */
    public void submit(CommandList list) {
        checkArgument(
                list.chain().ends(),
                "the list would never signal its end: it must come from build() or buildJumpingTo()");
        list.chain().used().forEach(gx::checkLive);
        if (list.byteSize() > listRoom) {
            PhysicalAddress larger = gx.allocateLinear(2 * list.byteSize());
            gx.free(listBuffer);
            listBuffer = larger;
            listRoom = 2 * list.byteSize();
        }
        gx.write(listBuffer, list.at(listBuffer).toBytes());
        gx.submit(ProcessCommandList.of(listBuffer.toVirtual(), list.startSize()));
    }

    /** Runs a list, and then shows the screens' targets. */
    public void present(CommandList list) {
        submit(list);
        present();
    }

    /** Shows each screen's target that has been made. An eye without a target sees the other's. */
    public void present() {
        show(gx.top(), topTargets);
        show(gx.bottom(), bottomTargets);
    }

    /** Waits for all drawing. */
    public void finish() {
        gx.finish();
    }

    /** A target's colours as they lie in memory, once all drawing has ended. */
    public Image read(RenderTarget target) {
        checkLive(target);
        return gx.read(target.colorBuffer());
    }

    private RenderTarget createTarget(Display screen) {
        VideoMode mode = screen.mode();
        return createTarget(
                mode.height() * antialiasing.across(),
                mode.width() * antialiasing.down(),
                ColorFormat.RGBA8,
                DepthFormat.DEPTH24_STENCIL8);
    }

    private void checkLive(RenderTarget target) {
        gx.checkLive(target.colorAddress());
        Optional.ofNullable(target.depthAddress()).ifPresent(gx::checkLive);
    }

    private static PhysicalAddress named(String noun, PhysicalAddress address) {
        Lease.of(address).ifPresent(lease -> lease.name(noun));
        return address;
    }

    private ShadowMap placed(ShadowMap shape) {
        return shape.withAddress(named("shadow map", gx.allocateVram(shape.byteSize())));
    }

    private PhysicalAddress store(Encoded value) {
        byte[] bytes = value.toBytes();
        PhysicalAddress address = gx.allocateLinear(bytes.length);
        gx.write(address, bytes);
        return address;
    }

    private static void show(Display screen, Map<Eye, RenderTarget> targets) {
        if (targets.size() > 1 && screen.mode().isStereo()) {
            targets.forEach((eye, target) -> screen.draw(eye, target.colorBuffer()));
            screen.swap();
        } else if (!targets.isEmpty()) {
            screen.present(targets.values().iterator().next().colorBuffer());
        }
    }
}
