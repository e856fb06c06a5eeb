package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.ShadowMap;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.TextureWrap;
import dev.scanout.n3ds.pica.VertexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HandlesTest {
    private static final PicaTexture TEXTURE =
            PicaTexture.encode(Image.generate(8, 8, (x, y) -> Color.WHITE)).build();
    private static final Mesh MESH =
            Mesh.builder(VertexFormat.floats(1)).vertex(0).vertex(1).vertex(2).build();

    private final Pica pica = Pica.open(new LoggingBus());

    @Test
    void aStaleFreeLeavesTheNextTenantAlone() {
        TextureBinding first = pica.upload(TEXTURE);
        pica.free(first);
        TextureBinding second = pica.upload(TEXTURE);
        assertEquals(first, second);
        assertRefused("has been freed", () -> pica.free(first));
        pica.submit(CommandList.builder().texture(0, second).build());
        pica.free(second.withFilter(TextureFilter.NEAREST));

        PixelBuffer buffer = pica.gx().allocateTiled(8, 8, FramebufferFormat.RGBA8);
        pica.gx().free(buffer.physicalAddress());
        PhysicalAddress next = pica.gx().allocateVram(256);
        assertRefused("has been freed", () -> pica.gx().free(buffer.physicalAddress()));
        assertRefused("has been freed", () -> pica.gx().read(buffer));
        pica.gx().free(new PhysicalAddress(next.value()));
        assertRefused("has been freed", () -> pica.gx().write(next, new byte[4]));
    }

    @Test
    void aListIsRefusedOnceAnythingThatItUsesIsFreed() {
        TextureBinding texture = pica.upload(TEXTURE);
        MeshBinding mesh = pica.upload(MESH);
        RenderTarget target = pica.createTarget(8, 8, ColorFormat.RGBA8);
        ShadowMap map = pica.createShadowCube(8, 1);
        CommandList subroutine = CommandList.builder().draw(mesh).buildSubroutine();
        Map<String, CommandList> lists = Map.of(
                "the texture",
                        CommandList.builder()
                                .texture(1, texture.withWrap(TextureWrap.CLAMP))
                                .build(),
                "the mesh",
                        CommandList.builder()
                                .call(pica.upload(subroutine), subroutine)
                                .build(),
                "the render target",
                        CommandList.builder().texture(0, target.asTexture()).build(),
                "the shadow map", CommandList.builder().castShadows(map, 3).build());
        lists.values().forEach(pica::submit);
        pica.free(texture);
        pica.free(mesh);
        pica.free(target);
        pica.free(map);
        lists.forEach((noun, list) -> assertRefused(noun, () -> pica.submit(list)));
        assertRefused("has been freed", () -> pica.clear(target, Color.BLACK));
        assertRefused("has been freed", () -> pica.clear(map));
    }

    @Test
    void anotherDriversHandlesAreRefused() {
        Pica other = Pica.open(new LoggingBus());
        MeshBinding own = pica.upload(MESH);
        MeshBinding foreign = other.upload(MESH);
        assertEquals(own, foreign);
        assertRefused(
                "another driver",
                () -> pica.submit(CommandList.builder().draw(foreign).build()));
        assertRefused("another driver", () -> pica.free(foreign));
        assertRefused("another driver", () -> pica.begin(other.top()));
        Pica.on(pica.gx(), Downscale.NONE).free(own);
    }
}
