package dev.scanout.n3ds.pica;

import static dev.scanout.Refusals.assertRefusedWith;
import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_COLOR;
import static dev.scanout.n3ds.pica.LightingRegisters.ENTRY_VALUE;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_CONFIG0;
import static dev.scanout.n3ds.pica.LightingRegisters.TABLE_SET;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.AddressSpace;
import dev.scanout.image.Color;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Hex;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.register.RegisterWrites;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PicaStateTest {
    private static final PhysicalAddress VRAM = PhysicalAddress.vram(0x100);
    private static final Color TEAL = Color.rgba(0x10, 0x20, 0x40, 0x80);
    private static final RenderTarget TARGET = RenderTarget.of(240, 400, ColorFormat.RGBA8, VRAM)
            .withDepth(DepthFormat.DEPTH24_STENCIL8, PhysicalAddress.vram(0x300000));
    private static final TextureLayout CUBE = TextureLayout.of(TextureFormat.RGB565, 64, 64).toBuilder()
            .cubeMap(true)
            .build();
    private static final TextureBinding TEXTURE =
            TextureBinding.of(TextureLayout.of(TextureFormat.ETC1, 256, 64).withMipmaps(), VRAM);

    @Test
    void renderTargets() {
        assertState(
                "110=1 11C=3060000 11D=3000020 11E=118F0F0 6E=118F0F0 116=3 117=2 11B=0 112=F 113=F 114=3 115=3",
                TARGET,
                RenderTarget::fromBytes);
        RenderTarget small = RenderTarget.of(8, 1024, ColorFormat.RGBA5551, VRAM);
        assertState(
                "110=1 11C=0 11D=3000020 11E=13FF008 6E=13FF008 116=2 117=20000 11B=0 112=F 113=F 114=0 115=0",
                small,
                RenderTarget::fromBytes);
        assertEquals(
                OptionalInt.of(2),
                small.withDepth(DepthFormat.DEPTH16, VRAM.plus(16384))
                        .toRegisters()
                        .find(0x114));
        assertEquals(
                List.of(
                        AddressSite.of(8, 0x18300000, 3, 0xFFFFFFF).withSpace(AddressSpace.N3DS_PHYSICAL),
                        AddressSite.of(16, 0x18000100, 3, 0xFFFFFFF).withSpace(AddressSpace.N3DS_PHYSICAL)),
                TARGET.addressSites());
        assertEquals(
                List.of(12, 20),
                TARGET.toRegisters().addressSites().stream()
                        .map(AddressSite::offset)
                        .toList());
        assertEquals(TextureBinding.of(TextureLayout.of(TextureFormat.RGBA5551, 8, 1024), VRAM), small.asTexture());
        assertEquals(PixelBuffer.tiled(VRAM.toVirtual(), 8, 1024, FramebufferFormat.RGB5A1), small.colorBuffer());
        assertEquals(
                384000,
                TARGET.withColorAddress(PhysicalAddress.vram(0x300000 + 384000)).depthBytes());
        assertRefusedWith("target width is 244, but must be a multiple of 8", () -> TARGET.withWidth(244));
        assertRefusedWith("target height is 1032, but must be 8 to 1024", () -> TARGET.withHeight(1032));
        assertRefusedWith(
                "the colour buffer is at 0x20000000, but must be in VRAM",
                () -> TARGET.withColorAddress(PhysicalAddress.fcram(0)));
        assertRefusedWith(
                "the depth buffer's address is 0x18300008, but must be aligned to 16",
                () -> TARGET.withDepthAddress(PhysicalAddress.vram(0x300008)));
        assertRefusedWith(
                "the colour buffer's address is 0x185FFFF0, where 16 bytes of memory are left, but 384000 are needed",
                () -> TARGET.withColorAddress(PhysicalAddress.vram(0x5FFFF0)));
        assertRefusedWith(
                "the colour buffer at 0x18000100 and the depth buffer at 0x1805DCF0 overlap",
                () -> TARGET.withDepthAddress(VRAM.plus(384000 - 16)));
    }

    @Test
    void rasterizer() {
        assertState(
                "41=449000 42=3947AE14 43=432800 44=3ABACF92 68=18FFF8",
                Viewport.of(-8, 24, 100, 37),
                Viewport::fromBytes);
        assertState("65=3 66=14000A 67=12B00C7", Scissor.inside(10, 20, 190, 280), Scissor::fromBytes);
        assertState("65=1 66=3FF0000 67=3FF03FF", Scissor.outside(0, 1023, 1024, 1), Scissor::fromBytes);
        assertState("65=0 66=0 67=0", Scissor.OFF, Scissor::fromBytes);
        assertState("6D=1 4D=BD3333 4E=3E3333", DepthMap.zBuffer(-0.3, 0.6), DepthMap::fromBytes);
        assertState("6D=0 4D=B847AE 4E=0", DepthMap.wBuffer(-0.01, 0), DepthMap::fromBytes);
        assertRefusedWith("viewport x is 512, but must be -512 to 511", () -> Viewport.of(512, 0, 1, 1));
        assertRefusedWith("viewport height is 0, but must be 1 to 1024", () -> Viewport.of(0, 0, 1, 0));
        assertRefusedWith("scissor width is 25, but must be 1 to 24", () -> Scissor.inside(1000, 0, 25, 1));
        assertRefusedWith("scissor height is 0, but must be 1 to 1000", () -> Scissor.inside(0, 24, 1, 0));
        assertRefusedWith("depth scale is NaN", () -> DepthMap.zBuffer(Double.NaN, 0));
        assertRefusedWith("depth offset is 1.8446744073709552E19", () -> DepthMap.zBuffer(1, 0x1p64));
    }

    @Test
    void testsAndBlending() {
        assertState("107=1F71", DepthTest.of(Comparison.GREATER_OR_EQUAL), DepthTest::fromBytes);
        assertState(
                "107=510",
                DepthTest.OFF.withWritesColor(false).withWritesRed(true).withWritesBlue(true),
                DepthTest::fromBytes);
        assertState("104=C741", AlphaTest.of(Comparison.LESS, 199), AlphaTest::fromBytes);
        assertState(
                "105=F062F321 106=752",
                StencilTest.of(Comparison.EQUAL, 98)
                        .withCompareMask(240)
                        .withWriteMask(243)
                        .withOnStencilFail(StencilOp.REPLACE)
                        .withOnDepthFail(StencilOp.INVERT)
                        .withOnPass(StencilOp.DECREMENT_WRAP),
                StencilTest::fromBytes);
        assertState(
                "100=E40100 101=21760403 103=80402010",
                Blend.ALPHA
                        .withColorEquation(BlendEquation.MIN)
                        .withAlphaEquation(BlendEquation.MAX)
                        .withSourceAlpha(BlendFactor.ONE)
                        .withDestinationAlpha(BlendFactor.SOURCE_COLOR)
                        .withConstant(TEAL),
                Blend::fromBytes);
        assertRefusedWith("alpha reference is 256", () -> AlphaTest.OFF.withReference(256));
        assertRefusedWith("stencil write mask is -1", () -> StencilTest.OFF.withWriteMask(-1));
    }

    @Test
    void combinersAndFog() {
        Combiner mix = Combiner.PASS
                .withColor(
                        CombinerOp.INTERPOLATE, CombinerSource.TEXTURE1, CombinerSource.CONSTANT, CombinerSource.BUFFER)
                .withAlpha(CombinerOp.ADD, CombinerSource.TEXTURE2, CombinerSource.TEXTURE0)
                .withColorOperands(
                        List.of(ColorOperand.ONE_MINUS_ALPHA, ColorOperand.ONE_MINUS_COLOR, ColorOperand.BLUE))
                .withAlphaOperands(List.of(AlphaOperand.RED, AlphaOperand.ONE_MINUS_BLUE))
                .withColorScale(CombinerScale.X2)
                .withAlphaScale(CombinerScale.X4)
                .withConstant(TEAL);
        assertState("C0=350DE4 C1=72C13 C2=20004 C3=80402010 C4=20001", mix, Combiner::fromBytes);
        assertEquals(
                mix,
                Combiner.fromRegisters(
                        CommandList.builder().combiner(5, mix).build().toRegisters(), 5));
        assertState("E0=8500 FD=80402010", CombinerBuffer.of(TEAL, 0, 2).withAlphaStages(8), CombinerBuffer::fromBytes);
        assertEquals("00005500 000200E0 80402010 000F00FD", Hex.of(CombinerBuffer.of(TEAL, 0, 2)));
        assertRefusedWith(
                "the number of colour sources of MODULATE is 1, but must be 2 to 3",
                () -> Combiner.of(CombinerOp.MODULATE, CombinerSource.TEXTURE0));
        assertRefusedWith("a stage that saves is 4", () -> CombinerBuffer.of(TEAL, 4));

        Fog fog = Fog.exponential(TEAL, 0.05, 1.5, 0.01, 20).withFlipped(true);
        assertTrue(Hex.of(fog)
                .startsWith("00010005 000500E0 00402010 000F00E1 00000000 000F00E6 005E24F0 07FF00E8 00FC2012"));
        assertEquals(fog, Fog.fromBytes(fog.toBytes()));
        assertEquals(
                "00FFFFF0 00021FF0",
                Hex.of(
                        Fog.of(TEAL, x -> 1 - x).entries().get(0),
                        Fog.of(TEAL, x -> 1 - x).entries().get(127)));
        assertRefusedWith("the function gives NaN at 0.0", () -> Fog.of(TEAL, x -> Double.NaN));
        assertRefusedWith("the planes are at 0.0 and 1.0", () -> Fog.byDistance(TEAL, 0, 1, x -> 1));
        assertRefusedWith(
                "FOG_LUT_DATA is sent 0 entries after",
                () -> Fog.fromRegisters(CommandList.builder()
                        .noFog()
                        .write(FOG_COLOR, 0)
                        .build()
                        .toRegisters()));
    }

    @Test
    void textures() {
        assertState(
                "81=80402010 82=1000040 83=31001324 84=1031F40 85=3000020 8E=C",
                TEXTURE.withMagnify(TextureFilter.NEAREST)
                        .withWrap(TextureWrap.MIRROR)
                        .withWrapU(TextureWrap.BORDER)
                        .withBorder(TEAL)
                        .withLodBias(-0.75f)
                        .withMinLevel(1)
                        .withProjected(true),
                TextureBinding::fromBytes);
        TextureBinding cube =
                TextureBinding.of(CUBE, PhysicalAddress.fcram(0x400000)).withFilter(TextureFilter.NEAREST);
        assertState(
                "81=0 82=400040 83=10000000 84=0 85=4080000 86=80400 87=80800 88=80C00 89=81000 8A=81400 8E=3",
                cube,
                TextureBinding::fromBytes);
        assertEquals(
                AddressSite.of(64, 0x2040A000, 3, 0x3FFFFF).withSpace(AddressSpace.N3DS_PHYSICAL),
                cube.addressSites().get(5));
        assertEquals(-16, TEXTURE.withLodBias(-16).lodBias());
        assertRefusedWith("the level bias is 16.0, but must be from -16 to below 16", () -> TEXTURE.withLodBias(16));
        assertRefusedWith("the first level is 4, but must be 0 to 3", () -> TEXTURE.withMinLevel(4));
        assertRefusedWith(
                "the texture's address is 0x00000000, but must be in VRAM",
                () -> TEXTURE.withAddress(new PhysicalAddress(0)));
        assertRefusedWith("a cube map cannot be projected", () -> cube.withProjected(true));
        assertRefusedWith(
                "the cube map at 0x21FFF000 crosses", () -> cube.withAddress(PhysicalAddress.fcram(0x1FFF000)));
        assertRefusedWith(
                "only unit 0 takes a cube map", () -> CommandList.builder().texture(1, cube));
        assertRefusedWith(
                "face 2 does not follow",
                () -> TextureBinding.fromRegisters(CommandList.builder()
                        .texture(0, cube)
                        .write(0x87, 15, false, 0)
                        .build()
                        .toRegisters()));
        assertRefusedWith(
                "TEXUNIT0_PARAM.kind is SHADOW",
                () -> TextureBinding.fromRegisters(CommandList.builder()
                        .texture(0, TEXTURE)
                        .write(0x83, 8, false, 2 << 28)
                        .build()
                        .toRegisters()));
    }

    @Test
    void proceduralTextures() {
        ProceduralTexture plain =
                ProceduralTexture.of(ProceduralShape.V, Color.rgba(0, 255, 10, 0), Color.rgba(255, 0, 10, 3));
        String words = Hex.of(plain);
        assertTrue(
                words.startsWith(
                        "00000092 805F00A8 00000000 00000000 00000000 00001301 E0C08000 00000000 00000200 000F00AF 0001F000 07FF00B0 0002001F"),
                words);
        assertTrue(words.contains("00000400 000F00AF 000AFF00 0FFF00B0 030A00FF 030A00FF"), words);
        assertTrue(words.contains("00000500 000F00AF 0100807F 0FFF00B0 00000000"), words);
        ProceduralTexture full = plain.withNoise(new ProceduralNoise(0.5, 2, 1))
                .withNoiseU(new ProceduralNoise(-1, 0.5, 0))
                .withClamp(ProceduralClamp.MIRROR)
                .withClampV(ProceduralClamp.PULSE)
                .withAlphaShape(ProceduralShape.RADIUS)
                .withAlphaMap(ProceduralMap.SMOOTH)
                .withShiftU(ProceduralShift.ODD)
                .withShiftV(ProceduralShift.EVEN)
                .withFilter(TextureFilter.NEAREST)
                .withNoiseMap(ProceduralMap.LINEAR);
        assertTrue(Hex.of(full).startsWith("0009D8A3 805F00A8 0000F000 3C000800 40003800 00001300"), Hex.of(full));
        for (ProceduralTexture texture : List.of(plain, full, plain.withNoiseV(new ProceduralNoise(1, 1, 1)))) {
            assertEquals(texture, ProceduralTexture.fromBytes(texture.toBytes()));
        }
        assertEquals(
                "007FF000 00800FFF",
                Hex.of(ProceduralMap.of(x -> x == 1 / 128.0 ? 2 : -1).entries().subList(0, 2)));
        assertEquals(
                List.of(639, 2047),
                Stream.of(32, 64)
                        .map(i -> ProceduralMap.SMOOTH.entries().get(i) & 0xFFF)
                        .toList());
        assertRefusedWith("noise amplitude is 8.0", () -> new ProceduralNoise(8, 1, 0));
        assertRefusedWith("the number of procedural colours is 0", () -> ProceduralTexture.of(ProceduralShape.U));
    }

    @Test
    void lights() {
        Light lamp = Light.at(10, 100, 0.01, Color.rgb(0x9FFFBF))
                .withAmbient(Color.rgb(0x1FBFFF))
                .withSpecular0(Color.rgb(0x5FBF3F))
                .withSpecular1(TEAL)
                .withTwoSided(true)
                .withGeometricFactor1(true);
        assertState(
                "8F=1 1C6=0 1D0=2222222 1D1=400 1D2=0 140=5F2FC3F 141=1008040 142=9F3FCBF 143=1F2FCFF 144=56404900 145=211E 146=0 147=0 149=A 1C0=1008040 1C2=0 1C3=88000400 1C4=FFFFFFFF 1D9=0",
                Lighting.of(lamp).withAmbient(TEAL),
                Lighting::fromBytes);

        LightingTable table = LightingTable.phong(1);
        Light beam = Light.from(0, 0, 1, TEAL)
                .withShadowed(true)
                .withGeometricFactor0(true)
                .withSpot(Spot.along(0.3, -1, -0.5, LightingTable.cone(0, 1).withScale(LightingScale.X2)))
                .withAttenuation(Attenuation.quadratic(2, 10, 0.1, 0.05));
        Lighting full = Lighting.of(lamp, beam)
                .withDistribution0(table)
                .withDistribution1(table.withInput(LightingInput.VIEW_HALF))
                .withFresnel(table.withInput(LightingInput.NORMAL_VIEW).withScale(LightingScale.HALF))
                .withReflectRed(table.withSigned(true))
                .withReflectGreen(table.withInput(LightingInput.LIGHT_NORMAL))
                .withReflectBlue(LightingTable.phong(2))
                .withFresnelInSecondary(true)
                .withClampsHighlights(false)
                .withBumpMode(BumpMode.TANGENT)
                .withBumpUnit(1)
                .withBumpKeepsZ(true)
                .withShadow(new Shadow(2, true, false, true, true));
        RegisterWrites writes = full.toRegisters();
        assertEquals(
                "06E91DEE 00000374 00000005 000BD000 0003C000 00000001 E24D0489 FD84FDFD 02000200 00302410 00007100 00000010",
                Hex.of(IntStream.of(0x156, 0x157, 0x159, 0x15A, 0x15B, 0x1C2, 0x1C3, 0x1C4, 0x1D0, 0x1D1, 0x1D2, 0x1D9)
                        .map(id -> writes.find(id).orElseThrow())
                        .toArray()));
        assertEquals(
                List.of(0, 0x100, 0x300, 0x400, 0x500, 0x600, 0x900, 0x1100),
                IntStream.range(0, writes.size())
                        .filter(i -> writes.address(i) == 0x1C5)
                        .mapToObj(writes::value)
                        .toList());
        assertEquals(full, Lighting.fromBytes(full.toBytes()));

        assertRefusedWith("the number of lights is 9", () -> full.withLights(Collections.nCopies(9, lamp)));
        assertRefusedWith(
                "the spotlights' tables must have the same",
                () -> Lighting.of(beam, beam.withSpot(Spot.along(1, 0, 0, table))));
        assertRefusedWith("the light's y is 65536.0", () -> lamp.withY(65536));
        assertRefusedWith("the direction to the light must have a length", () -> beam.withZ(0));
        assertRefusedWith("the spot's direction is (0.0, 0.0, 0.0)", () -> Spot.along(0, 0, 0, table));
        assertRefusedWith("the cone's angles are 1.0 and 1.0", () -> LightingTable.cone(1, 1));
        assertRefusedWith("the distances are 1.0 and 1.0", () -> Attenuation.of(1, 1, x -> x));
        assertRefusedWith("the shadow's texture unit is 4", () -> new Shadow(4, true, true, true, true));
    }

    @Test
    void choosesTheCheapestSetOfTables() {
        LightingTable table = LightingTable.phong(1);
        Lighting none = Lighting.of(Light.from(0, 0, 1, TEAL));
        Lighting both = none.withDistribution0(table).withDistribution1(table);
        assertEquals(
                List.of(0, 1, 2, 3, 4, 5, 6, 8, 8),
                Stream.of(
                                none.withDistribution0(table),
                                none.withFresnel(table),
                                both,
                                both.withFresnel(table),
                                none.withReflectGreen(table),
                                none.withFresnel(table).withReflectBlue(table),
                                both.withFresnel(table).withReflectRed(table),
                                both.withFresnel(table).withReflectGreen(table),
                                none.withDistribution0(table.withInput(LightingInput.COS_PHI)))
                        .map(lighting -> TABLE_SET.get(lighting.toRegisters().get(LIGHTING_CONFIG0)))
                        .toList());
    }

    @Test
    void lightingTablesAndMaterials() {
        assertEquals(
                "00008000 00008010 00008FF0", entries(LightingTable.phong(1).entries(), 0, 1, 255));
        assertEquals(
                "00808800 00808010 00808FFF 00808810",
                entries(
                        LightingTable.ofSigned(LightingInput.COS_PHI, x -> (1 - x) / 2)
                                .entries(),
                        0,
                        127,
                        128,
                        255));
        assertEquals(
                "007FF000 00FFFFFF",
                entries(
                        LightingTable.of(LightingInput.COS_PHI, x -> x == 1 / 256.0 ? 1 : 0)
                                .entries(),
                        0,
                        1));
        assertEquals(
                List.of(0, 1024, 4095),
                Stream.of(0, 48, 100)
                        .map(LightingTable.cone(Math.acos(0.75), Math.acos(0.25))
                                .entries()::get)
                        .map(ENTRY_VALUE::get)
                        .toList());
        assertEquals(
                "00808FFF 0080AF5D",
                entries(Attenuation.quadratic(0, 10, 0.1, 0.05).entries(), 0, 9));

        Color grey = Color.rgb(0x808080);
        Material material = Material.of(Color.rgb(0xFF8000))
                .withDiffuse(Color.BLUE)
                .withSpecular0(Color.GREEN)
                .withSpecular1(Color.RED)
                .withEmission(Color.rgb(0xF00102));
        Lighting lit = Lighting.of(Light.at(0, 0, 0, grey).withAmbient(grey).withSpecular1(grey))
                .withAmbient(grey)
                .on(material);
        Light light = lit.lights().get(0);
        assertEquals(
                List.of(0xFF4102, 0x804000, 0x80, 0x8000, 0x800000),
                Stream.of(lit.ambient(), light.ambient(), light.diffuse(), light.specular0(), light.specular1())
                        .map(Color::rgb)
                        .toList());
    }

    @Test
    void vertexFormats() {
        VertexFormat mixed = VertexFormat.of(
                new Attribute(4, AttributeType.SHORT, 3),
                new Attribute(0, AttributeType.BYTE, 3),
                new Attribute(9, AttributeType.UNSIGNED_BYTE, 4),
                Attribute.fixed(2),
                Attribute.floats(1, 1));
        assertState("201=30D8A 202=4FE80000 2B9=A0000004 242=4 2BB=12904 2BC=0", mixed, VertexFormat::fromBytes);
        assertState(
                "201=FFFFFFFF 202=B000FB73 2B9=A000000B 242=B 2BB=76543210 2BC=BA98",
                VertexFormat.floats(4, 4, 4, 4, 4, 4, 4, 4, 1, 2, 3, 4),
                VertexFormat::fromBytes);
        assertRefusedWith("two attributes go to v1", () -> VertexFormat.of(Attribute.fixed(1), Attribute.floats(1, 2)));
        assertRefusedWith("the number of attributes is 0", VertexFormat::of);
        assertRefusedWith(
                "the attribute's number of components is 0, but must be 1 to 4", () -> Attribute.floats(0, 0));
        assertRefusedWith("the attribute's register is 16", () -> Attribute.fixed(16));
    }

    private static String entries(List<Integer> table, int... indices) {
        return Hex.of(Arrays.stream(indices).map(table::get).toArray());
    }

    private static <T extends PicaState> void assertState(String expected, T state, Function<byte[], T> fromBytes) {
        RegisterWrites writes = state.toRegisters();
        assertEquals(
                expected,
                IntStream.range(0, writes.size())
                        .mapToObj(i -> String.format("%X=%X", writes.address(i), writes.value(i)))
                        .collect(Collectors.joining(" ")));
        assertEquals(state, fromBytes.apply(state.toBytes()));
        assertEquals(0, state.toBytes().length % state.alignment());
    }
}
