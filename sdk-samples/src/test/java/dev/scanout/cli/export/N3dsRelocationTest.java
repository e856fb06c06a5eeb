package dev.scanout.cli.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.export.CHeader;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.Fill;
import dev.scanout.n3ds.FillWidth;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.VirtualAddress;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 3DS values, moved by the C of their headers. */
class N3dsRelocationTest {
    private static final Image RAMP = Image.generate(32, 32, (x, y) -> Color.rgb(x << 19 | y << 11));
    private static final PicaTexture TEXTURE =
            PicaTexture.encode(RAMP).format(TextureFormat.RGB565).build();
    private static final Mesh MESH = Mesh.builder(VertexFormat.floats(2, 3, 2))
            .vertex(200, 210, 1, 1, 1, 0, 0)
            .vertex(90, 30, 1, 1, 1, 1, 0)
            .vertex(310, 30, 1, 1, 1, 0, 1)
            .indices(0, 1, 2)
            .build();

    @TempDir
    Path folder;

    private final Device console = new N3dsDevice();
    private final Pica pica = Pica.open(console);
    private final TextureBinding texture = pica.upload(TEXTURE);
    private final MeshBinding mesh = pica.upload(MESH);
    private final CommandList list = pica.begin(pica.top())
            .program(ShaderProgram.textured())
            .uniform("projection", Matrix4.orthographic(0, 400, 0, 240, -1, 1).tilted())
            .texture(0, texture)
            .combiners(Combiner.of(CombinerOp.MODULATE, CombinerSource.TEXTURE0, CombinerSource.VERTEX_COLOR))
            .draw(mesh)
            .build();

    @Test
    void aListDrawsTheSameWithItsMeshInVramAndItsTextureInTheOldHeap() throws IOException {
        CHeader header = withMesh()
                .buffer("ramp", texture.address().value(), TEXTURE.toBytes().length)
                .build();
        Image expected = show(list);
        move(MESH.toBytes(), mesh.address(), 0x18500010);
        move(TEXTURE.toBytes(), texture.address(), 0x23000080);
        assertNotEquals(
                expected, show(CommandList.fromBytes(new Patcher(folder, header).patched(0x1F500010, 0x17100080))));
        assertEquals(
                expected, show(CommandList.fromBytes(new Patcher(folder, header).patched(0x1F500010, 0x17000080))));
    }

    @Test
    void verticesMustStayWithinReachOfTheirBase() throws IOException {
        assertEquals(
                "0011",
                new Patcher(folder, withMesh().build()).verdicts(0x37FFF000, 0x27FFF000, 0x38000000, 0x08000000));
    }

    @Test
    void aCubeMapMustNotCrossAMultipleOf32MiB() throws IOException {
        PicaTexture cube = PicaTexture.encodeCube(Collections.nCopies(6, RAMP))
                .format(TextureFormat.RGB565)
                .build();
        TextureBinding bound = pica.upload(cube);
        int length = cube.toBytes().length;
        CHeader header = CHeader.builder(
                        "value", pica.begin(pica.top()).texture(0, bound).build())
                .buffer("sky", bound.address().value(), length)
                .keepOtherAddresses()
                .build();
        assertEquals("010", new Patcher(folder, header).verdicts(0x32000000 - length, 0x32000080 - length, 0x32000000));
    }

    @Test
    void aFillsEndMovesWithItsOwnBufferAndNotWithTheNextOne() throws IOException {
        CHeader header = CHeader.builder("value", fills(0x1F000000, 0x1F001000))
                .buffer("color", 0x18000000, 0x1000)
                .buffer("depth", 0x1F001000, 0x1000)
                .build();
        assertArrayEquals(
                fills(0x1F300000, 0x1F000100).toBytes(), new Patcher(folder, header).patched(0x1F300000, 0x1F000100));
    }

    @Test
    void aGxCommandTakesNoPhysicalAddress() throws IOException {
        CHeader header = CHeader.builder("value", fills(0x1F000000, 0x1F001000))
                .buffer("both", 0x1F000000, 0x2000)
                .build();
        assertEquals("011", new Patcher(folder, header).verdicts(0x1F100000, 0x18100000, 0x20000000));
    }

    private CHeader.Builder withMesh() {
        return CHeader.builder("value", list)
                .buffer("mesh", mesh.address().value(), MESH.toBytes().length)
                .keepOtherAddresses();
    }

    private void move(byte[] bytes, PhysicalAddress from, int to) {
        pica.gx().write(from, new byte[bytes.length]);
        pica.gx().write(new PhysicalAddress(to), bytes);
    }

    private Image show(CommandList commands) {
        pica.clear(pica.top(), Color.BLUE);
        pica.present(commands);
        return console.frame(Screen.TOP);
    }

    private static MemoryFill fills(int first, int second) {
        return MemoryFill.of(
                Fill.of(new VirtualAddress(first), 0x1000, FillWidth.BITS_32, 1),
                Fill.of(new VirtualAddress(second), 0x1000, FillWidth.BITS_32, 2));
    }
}
