package dev.scanout.n3ds.pica;

import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_DATA;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.GxRegisters;
import dev.scanout.n3ds.Hex;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class CommandListTest {
    private static final String END = "12345678 000F0010";
    private static final String FLUSH = "00000001 000F0111 00000001 000F0110 00000001 000F0063";
    private static final PhysicalAddress HEAP = PhysicalAddress.fcram(0x123400);
    private static final RenderTarget TARGET = RenderTarget.of(64, 32, ColorFormat.RGB565, PhysicalAddress.vram(0));
    private static final String VERTEX =
            ".fvec tint, view[3], bones[8]\n.ivec n[2]\n.bool on[3]\n.out - position\n.out - texcoord0\n.proc main\nend\n.end";

    @Property(seed = "5", tries = 200)
    void anyWritesArePackedToEndOn16BytesAndUnpackAgain(@ForAll @Size(max = 5) List<Long> seeds)
            throws FormatException {
        CommandList.Builder builder = CommandList.builder();
        List<List<Integer>> expected = new ArrayList<>();
        for (long seed : seeds) {
            Random random = new Random(seed);
            int[] values = random.ints(List.of(1, 2, 3, 255, 256, 257, 513).get(random.nextInt(7)))
                    .toArray();
            int register = random.nextInt(0x400);
            int mask = 1 + random.nextInt(15);
            boolean consecutive = random.nextBoolean();
            builder.write(register, mask, consecutive, values);
            for (int i = 0; i < values.length; i++) {
                expected.add(List.of(consecutive ? register + i : register, mask, values[i]));
            }
        }
        CommandList list = builder.build();
        List<List<Integer>> found = new ArrayList<>();
        Writes.forEach(
                LittleEndian.toWords(list.toBytes()),
                (offset, register, mask, value) -> found.add(List.of(register, mask, value)));
        assertEquals(expected, found.subList(0, expected.size()));
        assertEquals(Set.of(List.of(0x10, 15, 0x12345678)), Set.copyOf(found.subList(expected.size(), found.size())));
        assertTrue(found.size() - expected.size() <= 2);
        assertEquals(0, list.byteSize() % list.alignment());
        assertEquals(list, CommandList.fromBytes(list.toBytes()));
        new CommandListDecoder().decode(list.toBytes(), command -> assertEquals(0, command.offset() % 8));
    }

    @Test
    void packsAndEndsAsLibctruDoes() {
        assertEquals(END + " " + END, Hex.of(list().build()));
        assertEquals(
                "00000001 801500C2 00000002 00000000 " + END + " " + END,
                Hex.of(list().write(0xC2, 5, true, 1, 2).build()));
        assertEquals(
                "00000002 000F0040 " + END,
                Hex.of(list().cull(CullMode.CLOCKWISE).build()));
        assertRefusedWith(
                "the command at byte 8 is cut off",
                () -> CommandList.fromBytes(LittleEndian.toBytes(0, 0, 1, 0x001F0040, 2)));
        assertRefusedWith("the command at byte 0 is cut off", () -> CommandList.fromBytes(new byte[4]));
        assertRefusedWith(
                "the register number is 65535, but must be 0 to 65534", () -> list().write(0xFFFF, 15, true, 1, 2));
        assertRefusedWith("the byte mask is 16", () -> list().write(0, 16, false, 1));
        assertRefusedWith("CLOCKS is not a register of the PICA200", () -> list().write(GxRegisters.CLOCKS, 0));
    }

    @Test
    void drawsInTheOrderOfCitro3d() {
        assertEquals(
                "00000100 0002025E 00000001 000F025F 80000000 000F0227 0000000A 000F0228 00000004 000F022A 00000001 00010253 00000000 00010245 00000001 000F022E 00000001 00010245 00000000 00010253 00000001 000F0231 "
                        + FLUSH,
                body(list().drawArrays(Primitive.TRIANGLE_STRIP, 4, 10)));
        assertEquals(
                "00000300 0002025E 00000001 000F025F 88123400 000F0227 00000024 000F0228 00000000 000F022A 00000100 00020229 00000100 00020253 00000000 00010245 00000001 000F022F 00000001 00010245 00000000 00020229 00000000 00020253 00000001 000F0231 00000000 0008025E 00000000 0008025E "
                        + FLUSH,
                body(list().drawIndexed(Primitive.TRIANGLES, HEAP, IndexType.UNSIGNED_SHORT, 36)));
        assertTrue(
                body(list().drawIndexed(Primitive.TRIANGLE_FAN, HEAP, IndexType.UNSIGNED_BYTE, 4))
                        .startsWith(
                                "00000200 0002025E 00000001 000F025F 08123400 000F0227 00000004 000F0228 00000000 000F022A 00000000 00010245"));
        assertTrue(body(list().vertexFormat(VertexFormat.floats(4, 4))
                        .drawImmediate(Primitive.GEOMETRY, new double[] {1, -2.5, 0.1, 400, 0, 0, 0, 1}))
                .endsWith(
                        "00000300 0002025E 00000001 000F025F 80000000 000F0227 00000001 00010253 00000000 00010245 0000000F 000F0232 4790003B 802F0233 9999C040 003F0000 3F000000 802F0233 00000000 00000000 00000001 00010245 00000000 00010253 00000001 000F0231 "
                                + FLUSH));
        assertEquals(
                "00000001 000F0232 3E80003D 802F0233 00003E00 003F0000",
                body(list().fixedAttribute(1, 1, 0.5, 0.25, 0.75)));

        assertRefusedWith(
                "the number of vertices for TRIANGLES is 4, but must be a multiple of 3",
                () -> list().drawArrays(Primitive.TRIANGLES, 0, 4));
        assertRefusedWith(
                "the number of vertices for TRIANGLE_FAN is 2",
                () -> list().drawIndexed(Primitive.TRIANGLE_FAN, HEAP, IndexType.UNSIGNED_BYTE, 2));
        assertRefusedWith(
                "the indices' address is 0x20123401, but must be aligned to 2",
                () -> list().drawIndexed(Primitive.TRIANGLES, HEAP.plus(1), IndexType.UNSIGNED_SHORT, 3));
        assertRefusedWith(
                "the fixed attribute's number is 12, but must be 0 to 11", () -> list().fixedAttribute(12, 0, 0, 0, 0));
        assertRefusedWith("a component of the attribute is NaN", () -> list().fixedAttribute(0, 0, 0, 0, Double.NaN));
        assertRefusedWith(
                IllegalStateException.class,
                "set a vertex format first",
                () -> list().drawImmediate(Primitive.GEOMETRY, new double[4]));
        assertRefusedWith(
                "an immediate vertex has 3 components",
                () -> list().vertexFormat(VertexFormat.floats(3)).drawImmediate(Primitive.GEOMETRY, new double[3]));
    }

    @Test
    void buffersAreOffsetsThatCanBeRelocated() {
        VertexBuffer buffer = new VertexBuffer(
                HEAP, 60, List.of(11, 10, 9, 8, 7, 6, 5, 4, 3, VertexBuffer.skip(4), VertexBuffer.skip(16)));
        CommandList near = list().vertexBuffers(new VertexBuffer(PhysicalAddress.vram(0x40), 4, List.of(0)), buffer)
                .build();
        assertRegisters("200=3000000 203=40 205=10040000 206=8123400 207=456789AB 208=B03C0FC3 209=0 226=0", near);
        assertEquals(0x08000010, near.addressSites().get(1).patch(0x08123400, 0x20000010));
        assertEquals(0x00000010, near.addressSites().get(1).patch(0x08123400, 0x18000010));
        assertTrue(near.toRegisters().find(0x227).isEmpty());

        VertexBuffer far = new VertexBuffer(PhysicalAddress.fcram(0x8000000), 4, List.of(0));
        CommandList moved = list().vertexBuffers(far)
                .drawIndexed(Primitive.GEOMETRY, HEAP, IndexType.UNSIGNED_BYTE, 1)
                .build();
        assertRegisters("200=4000000 203=8000000 227=123400", moved);
        assertEquals(0xFFFFFFF, moved.addressSites().get(1).mask());
        assertRefusedWith(
                "the vertex buffer is at 0x18000000, but must lie in the 256 MiB from 0x20000000",
                () -> list().vertexBuffers(far, new VertexBuffer(PhysicalAddress.vram(0), 4, List.of(0))));
        assertRefusedWith(
                "the index buffer is at 0x28000000",
                () -> list().drawIndexed(Primitive.GEOMETRY, far.address(), IndexType.UNSIGNED_BYTE, 1));
        assertRefusedWith("the stride is 256", () -> new VertexBuffer(HEAP, 256, List.of(0)));
        assertRefusedWith("a part of a vertex is 16", () -> new VertexBuffer(HEAP, 4, List.of(16)));
        assertRefusedWith("a skip is 6", () -> VertexBuffer.skip(6));
    }

    @Test
    void flushesPixelsBeforeLeavingATarget() {
        String target = body(list().target(TARGET));
        assertTrue(target.startsWith("00000001 000F0110"));
        assertRegisters("41=440000 43=430000 65=0", list().target(TARGET).build());
        assertTrue(body(list().drawArrays(Primitive.TRIANGLES, 0, 3).target(TARGET))
                .endsWith("000F0231 " + FLUSH + " 00010000 00040080 " + target));
        CommandList moving = list().target(TARGET).buildSubroutine();
        assertTrue(body(list().drawArrays(Primitive.TRIANGLES, 0, 3).call(HEAP, moving))
                .contains("000F0231 " + FLUSH));
    }

    @Test
    void defaultsSetAllFixedFunctionState() {
        assertRegisters(
                "245=1 40=0 47=0 4D=BF0000 62=0 65=0 6D=1 80=1000 8F=0 1C6=1 C0=0 C8=F000F F8=F000F E0=0 FD=FFFFFFFF 100=E40100 101=1010000 104=10 105=FF000010 107=1F71 118=0",
                list().write(TEXUNIT_CONFIG, 0x2707).defaults().build());
        assertEquals("00000001 804F0047 003F0000 00400000 00BF0000 003E0000", body(list().clipPlane(1, 2, -1, 0.5)));
        assertRegisters("100=E40000 102=B", list().logicOp(LogicOp.XOR).build());
    }

    @Test
    void textureUnitsShareOneRegister() {
        TextureBinding texture = TextureBinding.of(TextureLayout.of(TextureFormat.L8, 8, 8), HEAP);
        ProceduralTexture procedural = ProceduralTexture.of(ProceduralShape.U, Color.RED);
        assertTrue(body(list().texture(0, texture).texture(2, texture))
                .endsWith("04024680 000F009D 00000007 000F009E 00001005 000B0080 00010000 00040080"));
        CommandList.Builder builder = list().texture(1, texture)
                .texture(0, texture)
                .noTexture(1)
                .texture2Coordinates(1)
                .proceduralTexture(1, procedural)
                .proceduralTexture(2, procedural);
        assertRegisters("80=13601 A8=12", builder.build());
        assertRegisters(
                "80=11201", builder.noProceduralTexture().texture2Coordinates(2).build());
        assertRefusedWith("texture unit is 3, but must be 0 to 2", () -> list().noTexture(3));
        assertRefusedWith("combiner stage is 6, but must be 0 to 5", () -> list().combiner(6, Combiner.PASS));
        assertRefusedWith("the number of combiner stages is 0", () -> list().combiners());
    }

    @Test
    void sendsALightingTableOnceUnlessItMayHaveChanged() {
        Lighting lighting = Lighting.of(Light.from(0, 0, 1, Color.WHITE)).withDistribution0(LightingTable.phong(8));
        List<CommandList.Builder> lists = List.of(
                list().lighting(lighting),
                list().lighting(lighting).write(LIGHTING_LUT_DATA, 0),
                list().lighting(lighting.withDistribution0(LightingTable.phong(9))),
                list().lighting(lighting).call(HEAP, list().buildSubroutine()));
        assertEquals(
                List.of(1L, 2L, 2L, 2L),
                lists.stream()
                        .map(builder -> builder.lighting(lighting)
                                .build()
                                .toString()
                                .lines()
                                .filter(line -> line.endsWith("LIGHTING_LUT_DATA x256"))
                                .count())
                        .toList());
    }

    @Test
    void loadsAProgramAsLibctruDoes() {
        assertEquals(
                "00000000 00030229 00000000 00030253 00000000 00010244 00000000 000F02CB 08020000 006F02CC 08021001 08022002 08023003 4C201004 4C402004 88000000 00000001 000F02BF 00000000 000F02D5 0006C368 004F02D6 0006C364 0006C362 0006C361 0000036F 7FFF0000 000F02BA 00000007 000F02BD 00000002 000F024A 00000002 000F0251 00000002 0001025E 00000003 807F004F 03020100 0B0A0908 1F1F0D0C 1F1F1F1F 1F1F1F1F 1F1F1F1F 1F1F1F1F 00000000 00000001 000F0064 00000103 000F006F 00000000 000A0229 00000000 000F0252 00000000 000F0254 A0000000 000F0289 7FFF0000 000F02B0 00000000 803F02B1 00000000 00000000 00000000 00000000",
                body(list().program(ShaderProgram.textured())));
        assertRegisters(
                "2BD=3 64=0 6F=3", list().program(ShaderProgram.colored()).build());
    }

    @Test
    void packsOutputsWithGapsAndUploadsConstants() {
        CommandList list = list().program(ShaderProgram.assemble("""
                .out - position o1.xy
                .out - texcoord1 o1.zw
                .out - normalquat o3
                .out - view o4.xzw
                .out - texcoord0w o4.y
                .out - texcoord2 o6
                .setb b3 true
                .setb b9 true
                .setb b3 false
                .seti i2(1, 2, 3, 4)
                .setf c5(1, -2.5, 0.1, 400)
                .proc main
                end
                .end""")).build();
        assertRegisters(
                "2BD=5A 4F=4 50=F0E0100 51=7060504 52=14131012 53=1F1F1716 54=1F1F1F1F 6F=1010600 2B0=7FFF0200 2B3=4030201 2C0=5 2C1=4790003B 2C3=3F0000",
                list);
    }

    @Test
    void wiresEachGeometryMode() {
        assertRegisters(
                "229=2 244=1 252=0 289=8000005 28A=7FFF0001 28B=76543210 28C=FEDCBA98 28D=1 24A=1 4F=1 25E=0 280=7FFF0000",
                list().program(geometry("point c0", "").withVerticesPerPrimitive(3))
                        .build());
        assertRegisters(
                "229=2 252=1041202 254=0 289=8000101",
                list().program(geometry("fixed c48 c4 3", "")).build());
        assertRegisters(
                "229=80000002 252=1 254=2 289=8000101",
                list().program(geometry("variable c48 3", "")).build());
        assertRegisters(
                "4F=3 50=3020100 51=B0A0908 52=1F1F0D0C 6F=103 28D=7",
                list().program(geometry("point c0", ".out - color\n.out - dummy"))
                        .build());
        assertRefusedWith(
                IllegalStateException.class,
                "the program has a geometry shader, so the primitive must be GEOMETRY",
                () -> list().program(geometry("point c0", ""))
                        .drawIndexed(Primitive.TRIANGLES, HEAP, IndexType.UNSIGNED_BYTE, 3));
        assertRefusedWith(
                IllegalStateException.class,
                "a geometry shader in the fixed or variable mode needs an indexed draw",
                () -> list().program(geometry("fixed c48 c4 3", "")).drawArrays(Primitive.GEOMETRY, 0, 3));
        assertRegisters(
                "22F=1",
                list().program(geometry("fixed c48 c4 3", ""))
                        .drawIndexed(Primitive.GEOMETRY, HEAP, IndexType.UNSIGNED_BYTE, 3)
                        .build());
    }

    @Test
    void setsUniformsByName() {
        ShaderProgram program = geometry("point c20", ".fvec tint\n.bool only");
        Function<UnaryOperator<CommandList.Builder>, String> words = call -> body(call.apply(list().program(program)))
                .substring(body(list().program(program)).length() + 1);
        assertEquals(
                "80000000 000F02C0 3F800000 003F02C1 00000000 3E4CCCCD 3F800000 00000000 80000014 000F0290 3F800000 003F0291 00000000 3E4CCCCD 3F800000 00000000",
                words.apply(list -> list.uniform("tint", Color.rgb(255, 51, 0))));
        assertTrue(words.apply(list -> list.uniform("view", Matrix4.IDENTITY))
                .startsWith("80000001 000F02C0 00000000 00BF02C1 00000000 00000000 3F800000"));
        assertTrue(words.apply(list -> list.uniform("bones[2]", Matrix4.IDENTITY))
                .startsWith("80000006 000F02C0 00000000 00FF02C1"));
        assertEquals("00FF0A03 000F02B2", words.apply(list -> list.loopUniform("n[1]", 4, 10, -1)));
        assertEquals(
                "7FFF0004 000F02B0 7FFF0005 000F02B0 7FFF0001 000F0280 7FFF0001 000F02B0",
                words.apply(list -> list.uniform("on[2]", true)
                        .uniform("on", true)
                        .uniform("only", true)
                        .uniform(ShaderStage.VERTEX, 2, false)));
        assertEquals("000100FF 000F0284", body(list().loopUniform(ShaderStage.GEOMETRY, 3, 256, 0, 1)));

        assertRefusedWith(
                "the program has no float uniform 'on'; it has 'tint', 'view', 'bones', 'tint'",
                () -> list().program(program).uniform("on", 1, 2, 3, 4));
        assertRefusedWith(
                "the program has no boolean uniform 'x'; it has none",
                () -> list().program(ShaderProgram.colored()).uniform("x", true));
        assertRefusedWith(
                "the number of components for 'bones[7]' is 8, but must be 4 to 4",
                () -> list().program(program).uniform("bones[7]", new double[8]));
        assertRefusedWith(
                "the subscript of 'bones' is 8, but must be 0 to 7",
                () -> list().program(program).uniform("bones[8]", new double[4]));
        assertRefusedWith(
                "the number of components is 8, but must be 4 to 4",
                () -> list().uniform(ShaderStage.VERTEX, 95, new double[8]));
        assertRefusedWith(
                "the number of components is 5, but must be a multiple of 4",
                () -> list().uniform(ShaderStage.VERTEX, 0, new double[5]));
        assertRefusedWith(IllegalStateException.class, "load a program first", () -> list().uniform("tint", true));
    }

    @Test
    void callsHoldTheWayBackAndEveryRunEndsOn16Bytes() {
        CommandList subroutine = list().buildSubroutine();
        assertEquals("00000000 00000040 00000001 000F023D", Hex.of(subroutine));
        CommandList list = list().call(HEAP, subroutine)
                .cull(CullMode.NONE)
                .call(HEAP, subroutine)
                .build()
                .at(PhysicalAddress.fcram(0x1000));
        String away = "00000002 000F0238 04024680 000F023A";
        assertEquals(
                "00000006 000F0239 04000206 000F023B " + away
                        + " 00000000 00000040 00000001 000F023C 00000000 000F0040 00000004 000F0239 0400020C 000F023B "
                        + away + " 00000001 000F023C " + FLUSH + " " + END,
                Hex.of(list));
        assertEquals(48, list.startSize());
        assertEquals(
                List.of(0x20001030, HEAP.value(), 0x20001060, HEAP.value()),
                list.addressSites().stream().map(AddressSite::address).toList());
        assertEquals(
                "00000006 000F0238 04024680 000F023A 00000000 00000040 00000001 000F023C",
                Hex.of(list().buildJumpingTo(HEAP, list)));

        assertRefusedWith("the list does not return", () -> list().call(HEAP, list));
        assertRefusedWith("the next list must come from build()", () -> list().buildJumpingTo(HEAP, subroutine));
        assertRefusedWith(
                "the subroutine's address is 0x20123408, but must be aligned to 16",
                () -> list().call(HEAP.plus(8), subroutine));
        assertRefusedWith(
                IllegalStateException.class,
                "a subroutine cannot call another",
                () -> list().call(HEAP, subroutine).buildSubroutine());
    }

    @Test
    void aCallerKnowsWhatItsSubroutineSet() {
        CommandList subroutine = list().program(ShaderProgram.assemble(VERTEX))
                .uniform("on[1]", true)
                .buildSubroutine();
        assertRegisters(
                "2B0=7FFF0003",
                list().call(HEAP, subroutine)
                        .call(HEAP, list().buildSubroutine())
                        .uniform("on", true)
                        .build());
    }

    @Test
    void readsAsText() {
        assertEquals(
                """
                0000 FACECULLING_CONFIG mode=CLOCKWISE
                0008 TEXENV_UPDATE_BUFFER fogMode=OFF gasDepthDensity=0 fogFlip=0 (bytes 0x5)
                0010 VSH_FLOATUNIFORM_CONFIG index=7 float32
                0018 VSH_FLOATUNIFORM_DATA x4: c7=(1.0, 2.0, 3.0, 4.0)
                0030 FINALIZE=0x12345678
                0038 FINALIZE=0x12345678
                """,
                list().cull(CullMode.CLOCKWISE)
                        .noFog()
                        .uniform(ShaderStage.VERTEX, 7, 1, 2, 3, 4)
                        .build()
                        .toString());
    }

    private static ShaderProgram geometry(String mode, String declarations) {
        return ShaderProgram.assemble(
                VERTEX, ".gsh " + mode + "\n.out - position\n" + declarations + "\n.entry g\n.proc g\nend\n.end");
    }

    private static CommandList.Builder list() {
        return CommandList.builder();
    }

    private static String body(CommandList.Builder builder) {
        return Hex.of(builder.build()).replace(" " + END, "");
    }

    private static void assertRegisters(String expected, CommandList list) {
        RegisterWrites writes = list.toRegisters();
        assertEquals(
                expected,
                Arrays.stream(Hex.parse(expected.replaceAll("=\\w+", "")))
                        .mapToObj(
                                id -> String.format("%X=%X", id, writes.find(id).orElseThrow()))
                        .collect(Collectors.joining(" ")));
    }
}
