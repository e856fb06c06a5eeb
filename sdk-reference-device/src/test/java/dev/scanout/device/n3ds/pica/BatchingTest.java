package dev.scanout.device.n3ds.pica;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.LogicOp;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Draws that are cut into batches, shared among threads or run in lanes give what they would one at a time. */
class BatchingTest {
    private static final String POINTS = """
            .out position dummy
            .out color dummy
            .proc main
                mov position, v0
                mov color, v1
                end
            .end
            """;

    /** A triangle at each point. The three blanks are for what may tie one run to the next. */
    private static final String SPRITES = """
            .gsh point c0
            .constf k(0, 0.2, 0.01, 0)
            .out position position
            .out color color
            .entry sprite
            .proc sprite
                %s
                add position, k.yxxx, v0
                mov color, r0
                emit
                setemit 1
                add position, k.xyxx, v0
                mov color, r0
                emit
                %s
                mov position, v0
                %s
                emit
                end
            .end
            """;

    @Test
    void aLongDrawIsTheSameAsItsPartsForAnyNumberOfThreads() {
        double[][] vertices = scatter(6600);
        for (Primitive primitive : List.of(Primitive.TRIANGLES, Primitive.TRIANGLE_STRIP)) {
            int overlap = primitive == Primitive.TRIANGLES ? 0 : 2;
            Rig parts = rig(vertices, 1);
            CommandList.Builder list = blended(parts);
            for (int first = 0; first < vertices.length; first += 600) {
                list.drawArrays(primitive, first, Math.min(600 + overlap, vertices.length - first));
            }
            parts.run(list);
            for (int threads : new int[] {1, 3}) {
                Rig whole = rig(vertices, threads);
                whole.run(blended(whole).drawArrays(primitive, 0, vertices.length));
                assertArrayEquals(parts.colors(), whole.colors(), primitive + " on " + threads);
            }
        }
    }

    @Test
    void hazardsAreTheSameForAnyNumberOfThreads() {
        ShaderProgram careless =
                ShaderProgram.assemble(POINTS.replace("dummy\n.out color dummy", "position\n.out color color")
                        .replace("mov color,", "mov color.x,"));
        List<String> reports = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Rig rig = rig(new double[1][20], threads);
            rig.run(blended(rig).program(careless).drawArrays(Primitive.TRIANGLES, 0, 60_000));
            assertEquals(List.of(PicaHazard.OUTPUT_NOT_WRITTEN), rig.broken());
            reports.add(rig.device.hazards().get(0).describe());
        }
        assertEquals(reports.get(0), reports.get(1));
    }

    @Test
    void geometryShadersInLanesDrawWhatTheyWouldPointByPoint() {
        String plain = "setemit 0 / mov r0, v1";
        String last = "setemit 2, prim";
        String color = "mov color, r0";
        List<List<String>> shaders = List.of(
                List.of(plain, last, color),
                List.of("setemit 0 / add r0, k.z, r0", last, color),
                List.of("setemit 0 / mov r0.xyw, v1 / add r0.z, k.z, r0.z", last, color),
                List.of("setemit 0 / mov r0, k[a0.x] / mova a0.x, -v0.w", last, color),
                List.of(plain + " / ifu b15 / mov r0, k.y / .else / mov r0, k.z / .end", last, color),
                List.of(plain + " / cmp k, lt, lt, v0 / ifc cmp.x / mov r0, k.y / .end", last, color),
                List.of("setemit 0, prim / mov r0, v1", "setemit 2", color),
                List.of("mov r0, v1", last, color),
                List.of(plain, last, "nop"));
        double[][] points = scatter(40);
        for (List<String> blanks : shaders) {
            ShaderProgram program = ShaderProgram.assemble(
                    POINTS, SPRITES.formatted(blanks.toArray()).replace('/', '\n'));
            Rig together = rig(points, 1);
            together.run(blended(together).program(program).drawArrays(Primitive.GEOMETRY, 0, points.length));
            Rig apart = rig(points, 1);
            CommandList.Builder list = blended(apart).program(program);
            IntStream.range(0, points.length).forEach(point -> list.drawArrays(Primitive.GEOMETRY, point, 1));
            assertArrayEquals(apart.run(list).colors(), together.colors(), blanks.toString());
        }
    }

    /** A random walk, so that triangles are small, overlap and sometimes leave the screen. */
    private static double[][] scatter(int count) {
        Random random = new Random(5);
        double[][] vertices = new double[count][];
        double x = 0;
        double y = 0;
        for (int i = 0; i < count; i++) {
            x = 0.95 * x + 0.15 * random.nextGaussian();
            y = 0.95 * y + 0.15 * random.nextGaussian();
            vertices[i] = Rig.vertex(x, y, -0.5, 1, random.doubles(4).toArray());
        }
        return vertices;
    }

    private static Rig rig(double[][] vertices, int threads) {
        Rig rig = new Rig(32, 32);
        rig.device.setThreads(threads);
        rig.loadVertices(Rig.DATA, vertices);
        return rig;
    }

    /** With XOR, every fragment shows in the end. */
    private static CommandList.Builder blended(Rig rig) {
        return VertexInputTest.buffered(rig.begin()).depthTest(DepthTest.OFF).logicOp(LogicOp.XOR);
    }
}
