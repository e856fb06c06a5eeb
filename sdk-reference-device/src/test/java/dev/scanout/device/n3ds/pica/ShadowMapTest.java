package dev.scanout.device.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.AlphaTest;
import dev.scanout.n3ds.pica.ColorFormat;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.ShadowMap;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShadowMapTest {
    /** Shows, all over the target, what the shadow map says of the point in v1. */
    private static final ShaderProgram PROBE = ShaderProgram.assemble("""
            .fvec lookup[3]
            .out position position
            .out uv texcoord0.xy
            .out - texcoord0w uv.z
            .proc main
                mov position, v0
                dp4 uv.x, lookup[0], v1
                dp4 uv.y, lookup[1], v1
                dp4 uv.zw, lookup[2], v1
                end
            .end
            """);

    private final N3dsDevice device = new N3dsDevice();
    private final Pica pica = Pica.open(device);
    private final RenderTarget view = pica.createTarget(8, 8, ColorFormat.RGBA8);

    @Test
    void hardCastersStoreTheirDepthHighByteFirstAndSoftOnesADensity() {
        Rig rig = new Rig(8, 8);
        rig.loadWords(Rig.COLOR, IntStream.generate(() -> -1).limit(64).toArray());
        // Mode 3, a divisor of 2 - z / stored, and tests that would pass nothing.
        CommandList.Builder list = Rig.set(Rig.set(rig.begin(), 0x100, 0xE40103), 0x130, 0xBC004000)
                .alphaTest(AlphaTest.of(Comparison.NEVER, 0))
                .depthTest(DepthTest.of(Comparison.NEVER));
        double[][] layers = {{0.5, 0}, {0.75, 0}, {0.625, 0.1}, {0.25, 0.6}, {0.25, 1}};
        for (double[] layer : layers) {
            list.drawImmediate(Primitive.TRIANGLE_STRIP, Rig.quad(layer[0], new double[] {1, layer[1], 1, 1}));
        }
        rig.run(list);
        assertArrayEquals(new byte[] {0x7F, -1, -1, 102}, rig.device.read(Rig.COLOR + 40, 4));
        assertEquals(List.of(), rig.broken());
    }

    @Test
    void aTexelGivesItsDensityUpToItsDepthPlusTwiceTheBias() {
        for (int bias : new int[] {0x3FFFFF, 0x3FFFFE}) {
            Rig rig = new Rig(8, 8);
            rig.loadWords(
                    Rig.TEXTURE, IntStream.generate(() -> 0x60010080).limit(64).toArray());
            CommandList.Builder list = Rig.showTexture(rig.begin(), 8, 8, 2 << 28 | 1 << 20, 0);
            double[][] quad = Rig.quad(0.5, Rig.WHITE);
            Arrays.stream(quad).forEach(corner -> corner[10] = -3);
            rig.run(Rig.set(list, 0x08B, bias << 1 | 1).drawImmediate(Primitive.TRIANGLE_STRIP, quad));
            assertEquals(bias == 0x3FFFFF ? 0x60606060 : 0, rig.colors()[3][4]);
        }
    }

    @Test
    void aFlatMapShadesWhatLiesBehindACasterWithOrWithoutPerspective() {
        for (boolean perspective : new boolean[] {false, true}) {
            ShadowMap map = pica.createShadowMap(64).withRange(perspective ? 10 : 0);
            Matrix4 light =
                    perspective ? Matrix4.perspective(1.5, 1, 1, 10) : Matrix4.orthographic(-4, 4, -4, 4, 1, 10);
            pica.clear(map);
            pica.submit(caster(CommandList.builder().defaults().castShadows(map), light));
            Matrix4 lookup = map.lookup(light);
            assertEquals(0, lightAt(map, lookup, 1.8, 0.9, -6));
            assertEquals(255, lightAt(map, lookup, 1.5, 0.75, -4), "the caster itself");
            assertEquals(255, lightAt(map, lookup, 1.2, 0.6, -3), "in front of it");
            assertEquals(255, lightAt(map, lookup, 1.8, -0.9, -6));
            assertEquals(255, lightAt(map, lookup, -1.8, 0.9, -6));
            assertEquals(255, lightAt(map, lookup, 30, 0.9, -6), "beyond the map's edge");
        }
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void aCubeShadesInEveryDirection() {
        ShadowMap cube = pica.createShadowCube(64, 10);
        double quarter = Math.PI / 2;
        List<Matrix4> turns =
                new ArrayList<>(List.of(Matrix4.IDENTITY.rotatedX(quarter), Matrix4.IDENTITY.rotatedX(-quarter)));
        IntStream.range(0, 4).forEach(i -> turns.add(Matrix4.IDENTITY.rotatedY(i * quarter)));
        for (Matrix4 turn : turns) {
            pica.clear(cube);
            for (int face = 0; face < 6; face++) {
                pica.submit(caster(
                        CommandList.builder().defaults().castShadows(cube, face),
                        cube.faceProjection(face, 1).times(turn)));
            }
            Matrix4 lookup = cube.lookup(turn);
            assertEquals(0, lightAt(cube, lookup, 1.8, 0.9, -6), turn.toString());
            assertEquals(255, lightAt(cube, lookup, 1.2, 0.6, -3));
            assertEquals(255, lightAt(cube, lookup, -1.8, 0.9, -6));
            assertEquals(255, lightAt(cube, lookup, 1.8, -0.9, -6));
        }
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void aFilterBlendsComparisonsAndNotDepths() {
        ShadowMap map = pica.createShadowMap(8);
        Matrix4 light = Matrix4.orthographic(-4, 4, -4, 4, 1, 10);
        pica.clear(map);
        pica.submit(caster(CommandList.builder().defaults().castShadows(map), light));
        assertEquals(64, lightAt(map, map.lookup(light), 1.25, 0.5, -9), 1);
        assertEquals(0, lightAt(map.withFilter(TextureFilter.NEAREST), map.lookup(light), 1.25, 0.5, -9));
    }

    @Test
    void whatTheRegistersCannotHoldIsRefused() {
        ShadowMap cube = pica.createShadowCube(8, 1);
        assertThrows(IllegalArgumentException.class, () -> pica.createShadowMap(100));
        assertThrows(IllegalArgumentException.class, () -> cube.withRange(0));
        assertThrows(IllegalArgumentException.class, () -> cube.withBias(1));
        assertThrows(IllegalArgumentException.class, () -> cube.withAddress(PhysicalAddress.fcram(0)));
        assertThrows(IllegalArgumentException.class, () -> CommandList.builder().castShadows(cube));
    }

    /** A square from (1, 0.2) to (2, 1.2), four units along -z. */
    private static CommandList caster(CommandList.Builder list, Matrix4 light) {
        return list.program(ShaderProgram.colored())
                .uniform("projection", light)
                .vertexFormat(VertexFormat.floats(4))
                .drawImmediate(
                        Primitive.TRIANGLE_STRIP,
                        new double[] {1, 0.2, -4, 1},
                        new double[] {2, 0.2, -4, 1},
                        new double[] {1, 1.2, -4, 1},
                        new double[] {2, 1.2, -4, 1})
                .build();
    }

    private int lightAt(ShadowMap map, Matrix4 lookup, double x, double y, double z) {
        pica.submit(pica.begin(view)
                .program(PROBE)
                .uniform("lookup", lookup)
                .shadowMap(map)
                .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.TEXTURE0))
                .vertexFormat(VertexFormat.floats(4, 4))
                .drawImmediate(
                        Primitive.TRIANGLES,
                        new double[] {-1, -1, -0.5, 1, x, y, z, 1},
                        new double[] {3, -1, -0.5, 1, x, y, z, 1},
                        new double[] {-1, 3, -0.5, 1, x, y, z, 1})
                .build());
        return pica.read(view).color(4, 4).green();
    }
}
