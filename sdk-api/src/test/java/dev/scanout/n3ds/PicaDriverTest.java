package dev.scanout.n3ds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.Refusals;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.DepthFormat;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.VertexFormat;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the 3D driver asks of the bus. */
class PicaDriverTest {
    private static final CommandList EMPTY = CommandList.builder().build();

    private final LoggingBus bus = new LoggingBus();
    private final Pica pica = Pica.open(bus, VideoMode.TOP_STEREO);

    @Test
    void theScreensTargetsLieOnTheirSideAndAreMadeOnce() {
        assertEquals(
                RenderTarget.of(240, 400, ColorFormat.RGBA8, PhysicalAddress.vram(0))
                        .withDepth(DepthFormat.DEPTH24_STENCIL8, PhysicalAddress.vram(384000)),
                pica.top());
        assertEquals(pica.top(), pica.top(Eye.LEFT));
        assertNotEquals(pica.top(), pica.top(Eye.RIGHT));
        assertEquals(320, pica.bottom().height());
        assertEquals(bus, pica.bus());
        Pica smooth = Pica.on(Gx.open(bus), Downscale.BOX_2X2);
        assertEquals(
                List.of(480, 800), List.of(smooth.top().width(), smooth.top().height()));
        assertThrows(IllegalStateException.class, () -> Pica.open(bus).top(Eye.RIGHT));
    }

    @Test
    void aFreedUploadLeavesItsRoomToTheNext() {
        PicaTexture texture = PicaTexture.encode(Image.filled(8, 8, Color.RED)).build();
        TextureBinding bound = pica.upload(texture);
        pica.free(bound);
        MeshBinding mesh = pica.upload(Mesh.builder(VertexFormat.floats(1))
                .vertex(0)
                .vertex(1)
                .vertex(2)
                .build());
        assertEquals(bound.address(), mesh.address());
        pica.free(mesh);
        assertEquals(bound, pica.upload(texture));
    }

    @Test
    void clearsColourAndDepthInOneFill() {
        RenderTarget target = pica.createTarget(8, 8, ColorFormat.RGBA8, DepthFormat.DEPTH24_STENCIL8);
        assertEquals(
                List.of("gx2 1F000000 102030FF 1F000100 1F000100 FF7FFFFF"),
                commands(() -> pica.clear(target, Color.rgb(0x102030), 0.5, 255)));
        RenderTarget shallow = target.withDepthFormat(DepthFormat.DEPTH16);
        assertEquals(
                List.of("gx2 1F000000 FF 1F000100 1F000100 FFFF"),
                commands(() -> pica.clear(shallow, Color.BLACK, 1, 0)));
        assertEquals(
                List.of("gx2 1F000000 FF 1F000100 0 0"),
                commands(() -> pica.clear(target.withDepthAddress(null), Color.BLACK)));
        Refusals.assertRefused("depth is 1.5, but must be 0 to 1", () -> pica.clear(target, Color.BLACK, 1.5, 0));
        Refusals.assertRefused("stencil is 1, but must be 0 to 0", () -> pica.clear(shallow, Color.BLACK, 0, 1));
    }

    @Test
    void aListIsLoadedFlushedAndStartedAsFarAsItsFirstCall() {
        CommandList subroutine = CommandList.builder().buildSubroutine();
        CommandList list =
                CommandList.builder().call(pica.upload(subroutine), subroutine).build();
        bus.take();
        pica.submit(list);
        pica.finish();
        assertEquals(
                List.of("load 80", "gx5 50 0 0 0", "gx1 30 0 0 0", "wait p3d"),
                bus.take().stream()
                        .map(call -> call.replaceFirst(" [23]\\w{7}", ""))
                        .toList());
        Refusals.assertRefused(
                "the list would never signal its end: it must come from build() or buildJumpingTo()",
                () -> pica.submit(subroutine));
        assertThrows(
                IllegalArgumentException.class,
                () -> pica.submit(CommandList.fromBytes(Arrays.copyOf(EMPTY.toBytes(), 8))));
    }

    @Test
    void aLongListGetsALargerBufferThatOverlapsNothing() {
        List<String> first = commands(() -> pica.submit(EMPTY));
        PhysicalAddress mesh = pica.upload(Mesh.builder(VertexFormat.floats(1))
                        .primitive(Primitive.GEOMETRY)
                        .vertex(1)
                        .build())
                .address();
        PhysicalAddress texture = pica.upload(
                        PicaTexture.encode(Image.filled(8, 8, Color.RED)).build())
                .address();
        assertEquals(mesh.plus(128), texture);
        pica.submit(
                CommandList.builder().write(0x2CC, 15, false, new int[20_000]).build());
        List<String> later = commands(() -> pica.submit(EMPTY));
        assertNotEquals(first, later);
        assertEquals("gx1 %X 10 0 0 0".formatted(texture.plus(256).toVirtual().value()), later.get(1));
    }

    @Test
    void presentsEachTargetThatWasMade() {
        assertEquals(List.of(), transferSources());
        pica.top();
        assertEquals(List.of("1F000000", "1F000000"), transferSources());
        pica.top(Eye.RIGHT);
        pica.bottom();
        assertEquals(List.of("1F000000", "1F0BB800", "1F177000"), transferSources());
    }

    @Test
    void targetsGiveTheirMemoryBack() {
        int free = pica.gx().freeVramBytes();
        pica.free(pica.createTarget(64, 64, ColorFormat.RGB8, DepthFormat.DEPTH16));
        assertEquals(free, pica.gx().freeVramBytes());
        assertThrows(
                IllegalArgumentException.class,
                () -> pica.createTarget(1024, 1024, ColorFormat.RGB565, DepthFormat.DEPTH24_STENCIL8));
        assertEquals(free, pica.gx().freeVramBytes());
        Refusals.assertRefused("a screen's target cannot be freed", () -> pica.free(pica.bottom()));
    }

    @Test
    void aTargetWithoutDepthIsNotTested() {
        RenderTarget flat = pica.createTarget(8, 16, ColorFormat.RGB565);
        assertEquals(
                DepthTest.OFF, DepthTest.fromRegisters(pica.begin(flat).build().toRegisters()));
        assertEquals(
                CommandList.builder().defaults().target(pica.top()).build(),
                pica.begin(pica.top()).build());
        assertEquals(Image.filled(8, 16, Color.BLACK), pica.read(flat));
    }

    private List<String> transferSources() {
        return commands(() -> pica.present(EMPTY)).stream()
                .filter(call -> call.startsWith("gx3"))
                .map(call -> call.substring(4, 12))
                .toList();
    }

    private List<String> commands(Runnable action) {
        bus.take();
        action.run();
        return bus.take().stream().filter(call -> call.startsWith("gx")).toList();
    }
}
