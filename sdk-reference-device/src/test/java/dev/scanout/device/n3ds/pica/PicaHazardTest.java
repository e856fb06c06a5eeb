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

import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.Opcode;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.IndexType;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.VertexFormat;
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
    private static final int BREAK = Opcode.BREAK.word();

    /** Writes the six outputs of the rig's shader. */
    private static final int[] OUTPUTS =
            IntStream.range(0, 6).map(output -> mov(output, 0)).toArray();

    private static final Set<PicaHazard> HANGS = EnumSet.of(
            PicaHazard.LIST_NOT_ENDED,
            PicaHazard.ENDLESS_LIST,
            PicaHazard.NOT_INITIALIZED,
            PicaHazard.TOO_MUCH_WORK,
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
                }));
    }

    private static void check(Scenario scenario, boolean wrong, List<PicaHazard> expected, boolean finishes) {
        Rig rig = new Rig(8, 8);
        boolean finished = rig.finishes(scenario.prepare(rig, wrong));
        assertEquals(expected, rig.broken(), rig.device.hazards().toString());
        assertEquals(finishes, finished);
    }

    private static List<Scenario> scenarios(PicaHazard rule) {
        return switch (rule) {
            case LIST_NOT_ENDED ->
                List.of(
                        (rig, wrong) -> words(0, 0, MAGIC, wrong ? 0xF0011 : FINALIZE),
                        (rig, wrong) -> words(wrong ? 0 : MAGIC, 0xF0020, MAGIC, FINALIZE));
            case LIST_MISALIGNED -> List.of((rig, wrong) -> Arrays.copyOf(words(MAGIC, FINALIZE), wrong ? 24 : 32));
            case ENDLESS_LIST -> List.of((rig, wrong) -> words(1, wrong ? 0xF023C : 0x0023C, MAGIC, FINALIZE));
            case NOT_INITIALIZED ->
                List.of((rig, wrong) -> {
                    rig.device.write32(0x10401914, wrong ? 0 : 1);
                    return words(1, 0xF0245, MAGIC, FINALIZE);
                });
            case OUTSIDE_MEMORY ->
                List.of(
                        (rig, wrong) -> drawn(set(textured(rig), 0x085, (wrong ? 0x185FFF80 : 0x185FFF00) >> 3)),
                        (rig, wrong) -> arrays(rig, 0x203, wrong ? 0x5FFF20 : 0x5FFF10));
            case TOO_MUCH_WORK -> List.of((rig, wrong) -> triggered(rig, wrong ? -1 : 3, 0));
            case SETUP_WHILE_DRAWING ->
                List.of((rig, wrong) -> words(wrong ? 0 : 1, 0xF0245, 0, 0xF02B0, 0, 0, MAGIC, FINALIZE));
            case DRAW_WHILE_CONFIGURING -> List.of((rig, wrong) -> triggered(rig, 3, wrong ? 1 : 0));
            case WRITE_DURING_DRAW ->
                List.of((rig, wrong) -> words(1, 0xF0253, 0, wrong ? 0xF0107 : 0xF025F, 0, 0, MAGIC, FINALIZE));
            case STRIDE_TOO_LARGE -> List.of((rig, wrong) -> arrays(rig, 0x205, wrong ? 0x50540000 : 0x50500000));
            case ATTRIBUTE_WITHOUT_SOURCE ->
                List.of((rig, wrong) -> arrays(rig, 0x205, wrong ? 0x40400000 : 0x50400000));
            case ENDLESS_SHADER -> List.of((rig, wrong) -> shader(rig, NOP, flow(Opcode.JMPU, 0, wrong ? 1 : 0)));
            case SHADER_WITHOUT_END -> List.of((rig, wrong) -> shader(rig, flow(Opcode.JMPU, wrong ? 100 : 1, 1)));
            case SHADER_RUNS_INTO_OLD_CODE -> List.of((rig, wrong) -> code(rig, wrong ? OUTPUTS : join(OUTPUTS, END)));
            case OUTPUT_NOT_WRITTEN ->
                List.of(
                        (rig, wrong) -> code(rig, join(Arrays.copyOf(OUTPUTS, wrong ? 5 : 6), END)),
                        // Descriptor 1 writes x and y, which is all of a texture coordinate.
                        (rig, wrong) -> {
                            int[] code = join(OUTPUTS, END);
                            code[wrong ? 1 : 2] |= 1;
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
            case STRAY_BREAK ->
                List.of(
                        (rig, wrong) -> shader(rig, wrong ? NOP : flow(Opcode.LOOP, 2, 0), BREAK, NOP),
                        (rig, wrong) -> shader(
                                rig, flow(Opcode.LOOP, 4, 0), wrong ? flow(Opcode.IFC, 4, 0) : NOP, BREAK, NOP, NOP));
            case TWO_INPUT_REGISTERS -> List.of((rig, wrong) -> shader(rig, op(Opcode.ADD, R0, 0, wrong ? 1 : 0)));
            case FLOW_AT_BLOCK_END ->
                List.of(
                        (rig, wrong) -> shader(rig, flow(Opcode.IFC, wrong ? 2 : 3, 0), flow(Opcode.JMPU, 0, 0), NOP),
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
                        setting(0x064, 0, 1),
                        setting(0x06F, 0x01010003, 0x01010703),
                        setting(0x042, 0x3C000000 << 1, 0x1E800000 << 1),
                        setting(0x044, 0, 0x1E800000 << 1),
                        setting(0x06E, 0x1007010, 0x1007008),
                        setting(0x117, 0, 2),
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
            case TARGET_OUTSIDE_VRAM ->
                List.of(setting(0x11D, Rig.DATA >> 3, 0x3010000), setting(0x11C, 0x185FFF80 >> 3, 0x185FFF00 >> 3));
            case BAD_SIZE ->
                List.of(
                        (rig, wrong) -> drawn(set(textured(rig), 0x082, wrong ? 0x180008 : 0x200008)),
                        (rig, wrong) -> drawn(sized(rig.begin(), wrong ? 12 : 16, 8)));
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
                List.of(
                        setting(0x100, 0x101, 0x100),
                        setting(0x100, 0x103, 0x100),
                        setting(0x0E0, 7, 5),
                        setting(0x062, 1, 0),
                        setting(0x11B, 1, 0),
                        (rig, wrong) -> drawn(set(textured(rig), 0x083, wrong ? 2 << 28 : 3 << 28)),
                        (rig, wrong) ->
                                drawn(set(set(set(rig.begin(), 0x080, 0x400), 0x0C0, 6), 0x0AC, wrong ? 2 : 1)));
        };
    }

    private static Scenario setting(int register, int bad, int good) {
        return (rig, wrong) -> drawn(set(rig.begin(), register, wrong ? bad : good));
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
        CommandList.Builder list = set(rig.begin(), 0x2D5, 0, Code.PLAIN, Code.PLAIN & ~3);
        return drawn(set(set(list, 0x2CB, 0).write(0x2CC, 0xF, false, code), 0x2BF, 1));
    }

    private static int[] join(int[] first, int... second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
