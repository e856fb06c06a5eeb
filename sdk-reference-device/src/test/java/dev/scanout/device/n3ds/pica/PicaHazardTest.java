package dev.scanout.device.n3ds.pica;

import static dev.scanout.device.n3ds.pica.Code.END;
import static dev.scanout.device.n3ds.pica.Code.NOP;
import static dev.scanout.device.n3ds.pica.Code.R0;
import static dev.scanout.device.n3ds.pica.Code.flow;
import static dev.scanout.device.n3ds.pica.Code.mov;
import static dev.scanout.device.n3ds.pica.Code.op;
import static dev.scanout.device.n3ds.pica.Rig.cover;
import static dev.scanout.device.n3ds.pica.Rig.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Event;
import dev.scanout.device.HazardRule;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.IndexType;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.ShaderStage;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.pica.Viewport;
import dev.scanout.n3ds.shader.ShaderProgram;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each rule is broken by a program, alone, and kept by one that differs from it as little as can be. */
class PicaHazardTest {
    private static final int FINALIZE = 0xF0010;
    private static final int MAGIC = 0x12345678;
    private static final int MOVA = op(Opcode.MOVA, 0, 0, 0);
    private static final VertexFormat FORMAT = VertexFormat.floats(4, 4, 4, 4, 4);
    private static final int BREAK = Opcode.BREAK.word();

    /** Writes the six outputs of the rig's shader. */
    private static final int[] OUTPUTS =
            IntStream.range(0, 6).map(output -> mov(output, 0)).toArray();

    private static final Set<PicaHazard> HANGS = EnumSet.of(
            PicaHazard.LIST_NOT_ENDED,
            PicaHazard.ENDLESS_LIST,
            PicaHazard.NOT_INITIALIZED,
            PicaHazard.TOO_MUCH_WORK,
            PicaHazard.NO_PROGRAM,
            PicaHazard.ENDLESS_SHADER,
            PicaHazard.SHADER_WITHOUT_END);

    private interface Scenario {
        /** Gives the last list to run. */
        byte[] prepare(Rig rig, boolean wrong);
    }

    @TestFactory
    Stream<DynamicTest> eachRuleFiresAndItsNearMissDoesNot() {
        return Arrays.stream(PicaHazard.values())
                .map(rule -> DynamicTest.dynamicTest(rule.id(), () -> {
                    for (Scenario scenario : scenarios(rule)) {
                        check(scenario, true, List.of(rule), !HANGS.contains(rule));
                        check(scenario, false, List.of(), true);
                    }
                    for (Scenario scenario : suspicions(rule)) {
                        check(scenario, true, List.of(new Suspicion(rule)), true);
                        check(scenario, false, List.of(), true);
                    }
                }));
    }

    private static void check(Scenario scenario, boolean wrong, List<HazardRule> expected, boolean finishes) {
        Rig rig = new Rig(8, 8);
        boolean finished = rig.finishes(scenario.prepare(rig, wrong));
        assertEquals(expected, rig.broken(), rig.device.hazards().toString());
        assertEquals(finishes, finished);
    }

    /** What breaks an error's rule without evidence of harm, and so is a warning. */
    private static List<Scenario> suspicions(PicaHazard rule) {
        return switch (rule) {
            case STRAY_BREAK ->
                List.of((rig, wrong) ->
                        shader(rig, flow(Opcode.LOOP, 4, 0), wrong ? flow(Opcode.IFC, 4, 0) : NOP, BREAK, NOP, NOP));
            case BAD_SIZE ->
                List.of(
                        (rig, wrong) -> drawn(set(textured(rig), 0x082, wrong ? 0x180008 : 0x200008)),
                        (rig, wrong) -> drawn(sized(rig.begin(), wrong ? 12 : 16, 8)));
            case STRIDE_TOO_LARGE ->
                List.of((rig, wrong) -> set(
                                VertexInputTest.buffered(rig.begin()), 0x207, 12, wrong ? 0x10080000 : 0x10040000)
                        .drawArrays(Primitive.TRIANGLES, 0, 3)
                        .build()
                        .toBytes());
            case NIBBLE_TEXTURE_ON_UNIT1 -> List.of((rig, wrong) -> onUnit1(rig, wrong ? 0xB : 0x8, 0x18200000));
            case FOURTH_UNIT_STALE ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = rig.begin().uniform(ShaderStage.VERTEX, 0, 0, 0, 0, 1);
                    return code(list.uniform(ShaderStage.GEOMETRY, wrong ? 0 : 1, 1, 2, 3, 4), reading(0, Code.C0));
                });
            case TOO_MUCH_WORK ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = set(VertexInputTest.buffered(rig.begin()), 0x205, 0x50000000);
                    return list.drawArrays(Primitive.TRIANGLE_STRIP, 0, wrong ? 1 << 26 : 3)
                            .build()
                            .toBytes();
                });
            default -> List.of();
        };
    }

    private static List<Scenario> scenarios(PicaHazard rule) {
        return switch (rule) {
            case LIST_NOT_ENDED ->
                List.of(
                        (rig, wrong) -> words(0, 0, MAGIC, wrong ? 0xF0011 : FINALIZE),
                        (rig, wrong) -> words(0, 0, MAGIC, wrong ? 0 : FINALIZE, MAGIC, FINALIZE),
                        (rig, wrong) -> words(wrong ? 0 : MAGIC, 0xF0020, MAGIC, FINALIZE));
            case LIST_MISALIGNED ->
                List.of((rig, wrong) -> {
                    rig.device.write32(0x104010D0, 0);
                    return words(MAGIC, FINALIZE, 0, 0, MAGIC, wrong ? 0xF0040 : FINALIZE);
                });
            case ENDLESS_LIST -> List.of((rig, wrong) -> words(1, wrong ? 0xF023C : 0x0023C, MAGIC, FINALIZE));
            case NOT_INITIALIZED ->
                List.of((rig, wrong) -> {
                    rig.device.write32(0x10401914, wrong ? 0 : 1);
                    return words(1, 0xF0245, MAGIC, FINALIZE);
                });
            case OUTSIDE_MEMORY ->
                List.of(
                        (rig, wrong) -> drawn(set(textured(rig), 0x085, (wrong ? 0x185FFF80 : 0x185FFF00) >> 3)),
                        setting(0x11C, 0x185FFF80 >> 3, 0x185FFF00 >> 3),
                        setting(0x11D, 0, 0x3010000),
                        (rig, wrong) -> drawn(
                                set(textured(rig), 0x085, 0).cull(wrong ? CullMode.NONE : CullMode.COUNTERCLOCKWISE)),
                        (rig, wrong) -> arrays(rig, 0x203, wrong ? 0x5FFF20 : 0x5FFF10));
            case TOO_MUCH_WORK -> List.of((rig, wrong) -> triggered(rig, wrong ? -1 : 3, 0));
            case SETUP_WHILE_DRAWING ->
                List.of((rig, wrong) -> words(wrong ? 0 : 1, 0xF0245, 0, 0xF02B0, 0, 0, MAGIC, FINALIZE));
            case DRAW_WHILE_CONFIGURING -> List.of((rig, wrong) -> triggered(rig, 3, wrong ? 1 : 0));
            case WRITE_DURING_DRAW ->
                List.of(
                        (rig, wrong) -> words(1, 0xF0253, 0, 0xF0245, 0, wrong ? 0xF0107 : 0xF025F, MAGIC, FINALIZE),
                        (rig, wrong) -> words(1, 0xF0253, wrong ? 0 : 1, 0xF0245, 1, 0xF0111, MAGIC, FINALIZE));
            case STRIDE_TOO_LARGE -> List.of((rig, wrong) -> arrays(rig, 0x205, wrong ? 0x50540000 : 0x50500000));
            case STRIDE_TOO_SMALL -> List.of((rig, wrong) -> arrays(rig, 0x205, wrong ? 0x504C0000 : 0x50000000));
            case NO_PROGRAM ->
                List.of((rig, wrong) -> drawn(wrong ? rig.target().vertexFormat(FORMAT) : rig.begin()));
            case UNIFORM_NOT_SET ->
                List.of(
                        (rig, wrong) -> code(
                                rig.begin().uniform(ShaderStage.VERTEX, wrong ? 1 : 0, 0, 0, 0, 1),
                                reading(0, Code.C0)),
                        (rig, wrong) -> code(rig, join(new int[] {mov(R0, Code.C0)}, reading(wrong ? 1 : 2, R0))),
                        (rig, wrong) -> code(
                                rig, join(new int[] {mov(R0, Code.C0), mov(R0, 0) | (wrong ? 1 : 0)}, reading(1, R0))),
                        (rig, wrong) -> shader(rig, op(wrong ? Opcode.CMP : Opcode.ADD, R0, Code.C0, 0)));
            case OUTPUT_MISSING ->
                List.of(
                        (rig, wrong) -> drawn(set(textured(rig), wrong ? 0x052 : 0x054, 0x1F1F1F1F)),
                        (rig, wrong) -> drawn(
                                set(lit(rig, Light.from(0, 0, 1, Color.WHITE)), wrong ? 0x054 : 0x055, 0x1F1F1F1F)),
                        (rig, wrong) -> drawn(
                                set(lit(rig, Light.at(0, 0, 1, Color.WHITE)), wrong ? 0x055 : 0x051, 0x1F1F1F1F)));
            case PROJECTION_NOT_TILTED ->
                List.of(
                        projecting(400, Matrix4.orthographic(0, 400, 0, 240, -1, 1)),
                        projecting(
                                320,
                                Matrix4.perspective(1, 320.0 / 240, 1, 9)
                                        .translated(0, 0, -3)
                                        .rotatedY(1)));
            case DEPTH_NOT_CLEARED ->
                List.of(
                        (rig, wrong) -> nextFrame(rig, true, !wrong, Comparison.GREATER),
                        (rig, wrong) -> nextFrame(rig, wrong, false, Comparison.GREATER),
                        (rig, wrong) -> nextFrame(rig, true, false, wrong ? Comparison.GREATER : Comparison.EQUAL));
            case FOURTH_UNIT_STALE ->
                List.of(
                        (rig, wrong) -> drawn(set(rig.begin(), 0x29B, wrong ? 5 : 7, NOP)),
                        (rig, wrong) -> drawn(set(rig.begin(), 0x2A5, wrong ? 0 : 100, 0)));
            case NIBBLE_TEXTURE_ON_UNIT1 ->
                List.of(
                        (rig, wrong) -> onUnit1(rig, wrong ? 0xA : 0x7, 0x18200000),
                        (rig, wrong) -> onUnit1(rig, 0xA, wrong ? 0x18200000 : Rig.TEXTURE));
            case ATTRIBUTE_WITHOUT_SOURCE ->
                List.of(
                        (rig, wrong) -> code(rig, reading(wrong ? 1 : 2, 9)),
                        (rig, wrong) -> arrays(rig, 0x205, wrong ? 0x40400000 : 0x50500000));
            case ENDLESS_SHADER ->
                List.of(
                        (rig, wrong) -> shader(rig, NOP, flow(Opcode.JMPU, 0, wrong ? 1 : 0)),
                        (rig, wrong) -> shader(rig, wrong ? flow(Opcode.CALL, 0, 2) : NOP));
            case SHADER_WITHOUT_END -> List.of((rig, wrong) -> shader(rig, flow(Opcode.JMPU, wrong ? 100 : 1, 1)));
            case SHADER_RUNS_INTO_OLD_CODE -> List.of((rig, wrong) -> code(rig, wrong ? OUTPUTS : join(OUTPUTS, END)));
            case OUTPUT_NOT_WRITTEN ->
                List.of(
                        (rig, wrong) -> code(rig, join(Arrays.copyOf(OUTPUTS, wrong ? 5 : 6), END)),
                        // Descriptor 1 writes x and y, which is all that a texture coordinate maps, and is still too
                        // little.
                        (rig, wrong) -> {
                            int[] code = join(OUTPUTS, END);
                            code[2] |= wrong ? 1 : 0;
                            return code(rig, code);
                        });
            case OUTPUT_WRITTEN_TWICE -> List.of((rig, wrong) -> shader(rig, mov(wrong ? 0 : R0, 0)));
            case STALE_GEOMETRY_OUTPUT ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = geometry(rig);
                    int emit = Opcode.EMIT.word();
                    set(list, 0x28A, 100);
                    set(
                            set(list, 0x2A5, 0, Code.PLAIN),
                            0x29B,
                            100,
                            mov(0, 0),
                            mov(1, 0),
                            emit,
                            wrong ? emit : NOP,
                            END);
                    return list.drawImmediate(Primitive.GEOMETRY, new double[8])
                            .build()
                            .toBytes();
                });
            case EMIT_IN_VERTEX_SHADER -> List.of((rig, wrong) -> shader(rig, wrong ? Opcode.EMIT.word() : NOP));
            case CONSECUTIVE_MOVA -> List.of((rig, wrong) -> shader(rig, MOVA, wrong ? MOVA : NOP, MOVA));
            case STRAY_BREAK -> List.of((rig, wrong) -> shader(rig, wrong ? NOP : flow(Opcode.LOOP, 2, 0), BREAK, NOP));
            case TWO_INPUT_REGISTERS -> List.of((rig, wrong) -> shader(rig, op(Opcode.ADD, R0, 0, wrong ? 1 : 0)));
            case FLOW_AT_BLOCK_END ->
                List.of(
                        (rig, wrong) -> shader(rig, flow(Opcode.IFC, 2, 0), flow(Opcode.JMPU, 2, wrong ? 1 : 0), NOP),
                        (rig, wrong) ->
                                shader(rig, flow(Opcode.LOOP, wrong ? 2 : 3, 0), flow(Opcode.IFC, 3, 0), NOP, NOP));
            case NAN_PARAMETER ->
                List.of(
                        (rig, wrong) -> drawn(set(rig.begin(), 0x04E, wrong ? 0x7F0001 : 0x7F0000)),
                        (rig, wrong) -> drawn(set(rig.begin(), 0x2C0, 0, 0, 0, wrong ? 0x7F0001 : 0x7F0000)),
                        (rig, wrong) -> drawn(set(rig.begin(), 0x232, 0, 0, 0, wrong ? 0x7F0001 : 0x7F0000)));
            case MIRROR_OUT_OF_STEP ->
                List.of(
                        setting(0x24A, 4, 5),
                        setting(0x251, 4, 5),
                        (rig, wrong) -> drawn(set(wrong ? textured(rig) : rig.begin(), 0x064, 0)),
                        (rig, wrong) -> drawn(set(wrong ? textured(rig) : rig.begin(), 0x06F, 3)),
                        setting(0x042, 0x3C000000 << 1, 0x1E800000 << 1),
                        setting(0x044, 0, 0x1E800000 << 1),
                        setting(0x06E, 0x1007010, 0x1007008),
                        setting(0x117, 0, 2),
                        (rig, wrong) -> drawn(set(textured(rig), 0x083, 2 << 28 | (wrong ? 0 : 1 << 20))),
                        (rig, wrong) -> drawn(rig.begin().write(0x25E, 1, false, wrong ? 4 : 5)),
                        (rig, wrong) -> drawn(set(textured(rig), 0x08E, wrong ? 12 : 13)));
            case FRAMEBUFFER_NOT_FLUSHED ->
                List.of(
                        (rig, wrong) -> drawn(set(flushedUnless(wrong, cover(rig.begin())), 0x11D, 0x3010000)),
                        (rig, wrong) -> drawn(set(flushedUnless(wrong, cover(textured(rig))), 0x085, Rig.COLOR >> 3)),
                        (rig, wrong) -> set(set(flushedUnless(wrong, cover(rig.begin())), 0x010, MAGIC), 0x010, MAGIC)
                                .build()
                                .toBytes());
            case FRAMEBUFFER_NOT_INVALIDATED ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = cover(sized(rig.begin(), 64, 64));
                    rig.run(set(set(list, 0x111, 1), 0x110, wrong ? 0 : 1).write(0x010, 0xF, false, MAGIC));
                    rig.device.load(Rig.COLOR, new byte[64 * 64 * 4]);
                    return drawn(
                            CommandList.builder().program(Rig.PASS).vertexFormat(VertexFormat.floats(4, 4, 4, 4, 4)));
                });
            case STALE_TEXTURE ->
                List.of((rig, wrong) -> {
                    rig.run(cover(textured(rig)));
                    rig.loadWords(Rig.TEXTURE + (wrong ? 252 : 256), 1);
                    return drawn(
                            CommandList.builder().program(Rig.PASS).vertexFormat(VertexFormat.floats(4, 4, 4, 4, 4)));
                });
            case TARGET_OUTSIDE_VRAM -> List.of(setting(0x11D, Rig.DATA >> 3, 0x3010000));
            case BAD_SIZE ->
                List.of(
                        (rig, wrong) -> drawn(wrong ? set(textured(rig), 0x082, 0, 0, 0, 0) : textured(rig)),
                        (rig, wrong) -> drawn(
                                wrong
                                        ? CommandList.builder()
                                                .defaults()
                                                .program(Rig.PASS)
                                                .vertexFormat(FORMAT)
                                        : rig.begin()));
            case INDEXED_DRAW_AFTER_GEOMETRY ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = geometry(rig).drawImmediate(Primitive.GEOMETRY, new double[8]);
                    VertexInputTest.buffered(list.program(Rig.PASS).vertexFormat(VertexFormat.floats(4, 4, 4, 4, 4)));
                    PhysicalAddress indices = new PhysicalAddress(VertexInputTest.INDICES);
                    return (wrong
                                    ? list.drawIndexed(Primitive.TRIANGLES, indices, IndexType.UNSIGNED_BYTE, 3)
                                    : list.drawArrays(Primitive.TRIANGLES, 0, 3))
                            .build()
                            .toBytes();
                });
            case EDGE_OF_LARGEST_TARGET ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = set(sized(rig.begin(), 1024, 1024), 0x107, 0xF00);
                    // The viewport's corner is signed, so its height takes it to the top.
                    return drawn(
                            set(set(list, 0x043, 0x480000, 0x1B000000 << 1), 0x065, 3, 0, (wrong ? 1016 : 1015) << 16));
                });
            case GEOMETRY_WITHOUT_INDICES ->
                List.of((rig, wrong) -> {
                    CommandList.Builder list = set(geometry(rig), 0x252, wrong ? 0x01000002 : 0);
                    return set(set(list, 0x245, 0), 0x232, 15, 0, 0, 0)
                            .write(0x233, 0xF, false, 0, 0, 0)
                            .write(0x111, 0xF, false, 1)
                            .build()
                            .toBytes();
                });
            case BUFFER_MAY_NOT_BE_READ ->
                List.of(
                        (rig, wrong) -> drawn(set(set(rig.begin(), 0x112, 0), 0x101, wrong ? 0x76760000 : 0x01010000)),
                        (rig, wrong) -> drawn(set(rig.begin(), 0x114, 0, wrong ? 2 : 0)));
            case SOURCE_IS_OFF ->
                List.of(setting(0x0C0, 0x4, 0x40), setting(0x0C0, 0x6, 0x60), setting(0x0C0, 0x1, 0x10));
            case RESERVED_VALUE -> List.of(setting(0x040, 3, 2), (rig, wrong) -> shader(rig, wrong ? 0x10 << 26 : NOP));
            case NOT_MODELLED ->
                List.of(setting(0x100, 0x101, 0x100), setting(0x0E0, 7, 5), setting(0x062, 1, 0), setting(0x11B, 1, 0));
        };
    }

    private static Scenario setting(int register, int bad, int good) {
        return (rig, wrong) -> drawn(set(rig.begin(), register, wrong ? bad : good));
    }

    private static Scenario projecting(int lines, Matrix4 projection) {
        return (rig, wrong) -> rig.begin()
                .program(ShaderProgram.colored())
                .viewport(Viewport.of(0, 0, 240, lines))
                .uniform("projection", wrong ? projection : projection.tilted())
                .drawImmediate(Primitive.TRIANGLE_STRIP, Rig.quad(0.5, Rig.WHITE))
                .build()
                .toBytes();
    }

    private static byte[] nextFrame(Rig rig, boolean shown, boolean cleared, Comparison test) {
        rig.run(cover(sized(rig.begin(), 64, 64)));
        if (shown) {
            rig.device.gx(words(3, 0x1F000000, 0x1F100000, 0x400040, 0x400040, 0, 0, 0));
            rig.device.await(Event.PPF);
        }
        if (cleared) {
            rig.device.load(Rig.DEPTH, new byte[64 * 64 * 4]);
        }
        return drawn(sized(rig.begin(), 64, 64).depthTest(DepthTest.of(test)));
    }

    private static CommandList.Builder lit(Rig rig, Light light) {
        return rig.begin()
                .lighting(Lighting.of(light))
                .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.LIGHT_PRIMARY));
    }

    private static byte[] onUnit1(Rig rig, int format, int address) {
        return drawn(set(set(rig.begin(), 0x080, 0x1002), 0x095, address >> 3, format));
    }

    /** A correct shader, but that one output comes from a source. The draw uses outputs 0 and 1. */
    private static int[] reading(int output, int source) {
        int[] code = join(OUTPUTS, END);
        code[output] = mov(output, source);
        return code;
    }

    private static byte[] words(int... words) {
        return LittleEndian.toBytes(words);
    }

    private static byte[] drawn(CommandList.Builder list) {
        return cover(list).build().toBytes();
    }

    private static CommandList.Builder textured(Rig rig) {
        return Rig.showTexture(rig.begin(), 8, 8, 0, 0);
    }

    private static CommandList.Builder geometry(Rig rig) {
        return rig.begin()
                .program(VertexInputTest.withGeometry("point c0", "v1"))
                .vertexFormat(VertexFormat.floats(4, 4));
    }

    private static CommandList.Builder sized(CommandList.Builder list, int width, int height) {
        int size = 1 << 24 | (height - 1) << 12 | width;
        return set(set(list, 0x11E, size), 0x06E, size);
    }

    private static CommandList.Builder flushedUnless(boolean wrong, CommandList.Builder list) {
        return set(list, 0x111, wrong ? 0 : 1);
    }

    private static byte[] arrays(Rig rig, int register, int value) {
        return set(VertexInputTest.buffered(rig.begin()), register, value)
                .drawArrays(Primitive.TRIANGLES, 0, 3)
                .build()
                .toBytes();
    }

    private static byte[] triggered(Rig rig, int count, int configuring) {
        CommandList.Builder list = set(VertexInputTest.buffered(rig.begin()), 0x228, count);
        return set(set(list, 0x245, configuring), 0x22E, 1).build().toBytes();
    }

    /** Some instructions, and then a correct shader. */
    private static byte[] shader(Rig rig, int... first) {
        return code(rig, join(first, join(OUTPUTS, END)));
    }

    private static byte[] code(Rig rig, int... code) {
        return code(rig.begin(), code);
    }

    private static byte[] code(CommandList.Builder start, int... code) {
        CommandList.Builder list = set(start, 0x2D5, 0, Code.PLAIN, Code.PLAIN & ~3);
        return drawn(set(set(list, 0x2CB, 0).write(0x2CC, 0xF, false, code), 0x2BF, 1));
    }

    private static int[] join(int[] first, int... second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
