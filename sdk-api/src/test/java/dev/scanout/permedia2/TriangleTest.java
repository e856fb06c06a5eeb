package dev.scanout.permedia2;

import static dev.scanout.permedia2.Listing.assertHas;
import static dev.scanout.permedia2.Listing.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.AddressSite;
import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.internal.LittleEndian;
import org.junit.jupiter.api.Test;

class TriangleTest {
    private static final Vertex A = Vertex.at(8, 2, 0.25f).withColor(Color.rgb(0x102030));
    private static final Vertex B =
            Vertex.at(24, 6, 0.5f).withColor(Color.rgb(0x902030)).withFog(0.5f).withUv(1, 0.5f);
    private static final Vertex C = Vertex.at(8, 10, 0.25f).withColor(Color.rgb(0x106030));
    private static final VramTexture TEXTURE = VramTexture.builder()
            .address(new VramAddress(0x200000))
            .format(TextureFormat.RGB565)
            .width(64)
            .height(16)
            .build();

    private static String draw(Material material) {
        return Listing.of(DisplayList.builder().material(material).triangle(A, B, C));
    }

    private static String drawOnHost(Material material, Vertex... strip) {
        return Listing.of(DisplayList.builder()
                .setup(TriangleSetup.HOST)
                .material(material)
                .strip(strip));
    }

    @Test
    void deltaGetsFixedColorsAndFloatPositions() {
        assertEquals(
                "DitherMode=10403 Config=8 ColorDDAMode=3 DeltaMode=446"
                        + " V0FixedR=4000000 V0FixedG=8000000 V0FixedB=C000000 V0FixedA=3FC00000 V0FloatX=41000000 V0FloatY=40000000"
                        + " V1FixedR=24000000 V1FixedG=8000000 V1FixedB=C000000 V1FixedA=3FC00000 V1FloatX=41C00000 V1FloatY=40C00000"
                        + " V2FixedR=4000000 V2FixedG=18000000 V2FixedB=C000000 V2FixedA=3FC00000 V2FloatX=41000000 V2FloatY=41200000"
                        + " DrawTriangle=10040 DitherMode=10400 ColorDDAMode=0",
                draw(Material.GOURAUD));
    }

    /** The dominant edge is upright at x = 8. Green climbs 8 a row down it; the knee is 16 pixels to the right. */
    @Test
    void theHostWritesSlopesAndAKnee() {
        String expected = "DitherMode=10403 Config=8 ColorDDAMode=3"
                + " RStart=84000 dRdx=40000 dRdyDom=0 GStart=124000 dGdx=FF0000 dGdyDom=40000"
                + " BStart=184000 dBdx=0 dBdyDom=0 AStart=7F8000"
                + " StartXDom=87FFE dXDom=0 StartXSub=A7FFE dXSub=40000 StartY=20000 dY=10000 Count=4 Render=10040"
                + " StartXSub=167FFE dXSub=FFFC0000 ContinueNewSub=4 DitherMode=10400 ColorDDAMode=0";
        assertEquals(expected, drawOnHost(Material.GOURAUD, A, B, C));
        assertEquals(expected, drawOnHost(Material.GOURAUD, C, A, B));
        assertEquals(expected, drawOnHost(Material.GOURAUD, B, C, A));
    }

    @Test
    void theHostFollowsASlantedEdgeAndNeedsNoKneeForALevelBottom() {
        String writes = drawOnHost(
                Material.GOURAUD,
                A,
                Vertex.at(16, 10).withColor(A.color()),
                Vertex.at(0, 10).withColor(B.color()));
        assertHas("StartXDom=7FFFE dXDom=FFFF0000 StartXSub=8FFFE dXSub=10000", writes);
        assertHas("RStart=C4000 dRdx=FC0000 dRdyDom=80000", writes);
        assertHas("Count=8 Render=10040 DitherMode=10400", writes);
    }

    @Test
    void theHostScalesDepthFogAndTexels() {
        Material material =
                Material.textured(TEXTURE).withDepthTest(Comparison.LESS).withFog(Color.RED);
        String writes = drawOnHost(material, A, B, C);
        assertHas(
                "SStart=0 dSdx=400000 dSdyDom=0 TStart=0 dTdx=80000 dTdyDom=0 QStart=40000000 dQdx=0 dQdyDom=0",
                writes);
        assertHas("FStart=400000 dFdx=FE0000 dFdyDom=0 RStart=84000", writes);
        assertHas("ZStartU=4000 ZStartL=40000000 dZdxU=3FF dZdxL=FC000000 dZdyDomU=0 dZdyDomL=0", writes);
        String perspective = drawOnHost(material, A.withW(2), B.withW(4), C.withW(2));
        assertHas("SStart=0 dSdx=200000 dSdyDom=0", perspective);
        assertHas("QStart=40000000 dQdx=FE000000 dQdyDom=0", perspective);
    }

    @Test
    void theHostLeavesOutATriangleBetweenScanlines() {
        assertFalse(drawOnHost(Material.GOURAUD, Vertex.at(0, 0.6f), Vertex.at(9, 1), Vertex.at(0, 1.5f))
                .contains("Render"));
    }

    @Test
    void aTextureLoadsItsUnitsOnce() {
        Material material =
                Material.textured(TEXTURE).withFilter(TextureFilter.BILINEAR).withWrapV(TextureWrap.MIRROR);
        DisplayList.Builder list = DisplayList.builder()
                .material(material)
                .triangle(A, B, C)
                .material(material)
                .triangle(A, B, C);
        String writes = Listing.of(list);
        assertHas(
                "TextureAddressMode=1 TextureBaseAddress=100000 TextureMapFormat=80009 TextureDataFormat=70"
                        + " TextureReadMode=28C13 TexelLUTMode=0 TextureColorMode=1 YUVMode=0 DeltaMode=466",
                writes);
        assertHas("V1FloatS=3D000000 V1FloatT=3B800000 V1FloatQ=3F800000", writes);
        assertHas("DrawTriangle=12040 DrawTriangle=12040", writes);
        for (DmaPacking packing : DmaPacking.values()) {
            DisplayList packed = list.build().packed(packing);
            AddressSite site = packed.addressSites().get(0);
            assertEquals(AddressSite.of(site.offset(), 0x200000, 1, 0xFFFFFF), site);
            assertEquals(0x100000, LittleEndian.get32(packed.toBytes(), site.offset()));
        }
    }

    @Test
    void perspectiveDividesByW() {
        String writes = Listing.of(
                DisplayList.builder().material(Material.textured(TEXTURE)).triangle(A, B.withW(2), C));
        assertHas("TextureAddressMode=3", writes);
        assertHas("DeltaMode=8466", writes);
        assertHas("V1FloatS=3C800000 V1FloatT=3B000000 V1FloatQ=3F000000", writes);
        assertHas("DeltaMode=446", Listing.of(DisplayList.builder().triangle(A, B.withW(2), C)));
    }

    @Test
    void palettesCutoutsAndYuvHaveTheirOwnWords() {
        VramTexture indexed = TEXTURE.toBuilder()
                .format(TextureFormat.PAL4)
                .palette(Palette.of(Color.RED, Color.TRANSPARENT))
                .build();
        assertHas(
                "TexelLUTIndex=0 TexelLUTData=FF0000FF TexelLUTData=0 TextureBaseAddress=400000 TextureMapFormat=180009"
                        + " TextureDataFormat=2F TextureReadMode=8C01 TexelLUTMode=1 TextureColorMode=3 YUVMode=24"
                        + " ChromaUpperBound=7FFFFFFF ChromaLowerBound=0",
                draw(Material.textured(indexed)
                        .withWrap(TextureWrap.CLAMP)
                        .withShading(TextureShading.DECAL)
                        .withCutout(true)));
        String yuv =
                draw(Material.textured(TEXTURE.withFormat(TextureFormat.YUV422)).withShading(TextureShading.COPY));
        assertHas("TextureDataFormat=53", yuv);
        assertHas("TextureColorMode=7 YUVMode=1", yuv);
        assertHas("TextureDataFormat=22", draw(Material.textured(TEXTURE.withFormat(TextureFormat.ARGB4444))));
    }

    @Test
    void blendsReadTheDestination() {
        String alpha =
                draw(Material.GOURAUD.withBlend(Blend.ALPHA).withOpacity(128).withDither(false));
        assertHas("AlphaBlendMode=730A9 DitherMode=10401 Config=A", alpha);
        assertHas("V2FixedA=20000000", alpha);
        assertHas("AlphaBlendMode=0", alpha);
        assertHas("AlphaBlendMode=770A3", draw(Material.GOURAUD.withBlend(Blend.PREMULTIPLIED)));
        assertHas("V0FixedA=0", draw(Material.GOURAUD.withBlend(Blend.ADD)));
        DisplayList.Builder deep = DisplayList.builder(VideoMode.VGA_640X480.withFormat(FramebufferFormat.ARGB4444));
        assertHas(
                "AlphaBlendMode=622A9",
                Listing.of(
                        deep.material(Material.GOURAUD.withBlend(Blend.ALPHA)).triangle(A, B, C)));
    }

    @Test
    void fogAndDepthAddTheirValuesToEachVertex() {
        String writes = draw(Material.GOURAUD.withFog(Color.rgb(0x4080C0)).withDepthTest(Comparison.LESS_OR_EQUAL));
        assertHas("LBReadMode=4E4 LBWriteMode=1 DepthMode=33", writes);
        assertHas("LBReadFormat=0 LBWriteFormat=0 FogMode=1 FogColor=FFC08040 DeltaMode=4D6", writes);
        assertHas("V1FixedF=200000 V1FloatX=41C00000 V1FloatY=40C00000 V1FloatZ=3F000000", writes);
        assertHas("DrawTriangle=14040 DitherMode=10400 LBReadMode=E4 LBWriteMode=0 DepthMode=0", writes);
        assertHas(
                "LBReadMode=4E4 DepthMode=11",
                draw(Material.GOURAUD.withDepthTest(Comparison.LESS).withDepthWrite(false)));
    }

    @Test
    void stencilNeedsItsFormatAndWaitsForTheClear() {
        Material marking = Material.GOURAUD.withStencil(Stencil.MARK).withDepthWrite(false);
        DisplayList.Builder list =
                DisplayList.builder().depthFormat(DepthFormat.DEPTH15_STENCIL1).clearDepth();
        String writes = Listing.of(list.material(marking)
                .triangle(A, B, C)
                .material(marking.withStencil(Stencil.where(false)))
                .triangle(A, B, C));
        assertHas(
                "LBWriteMode=1 Window=18 Config=0 LBWriteFormat=F Stencil=0 Depth=7FFF RectangleOrigin=0 RectangleSize=1E00280"
                        + " Render=6000C0 DitherMode=10403 LBReadMode=4E4 Window=0 StencilMode=1C05 Config=8 WaitForCompletion=0"
                        + " ColorDDAMode=3 LBReadFormat=F StencilData=10101 DeltaMode=442",
                writes);
        assertHas("StencilMode=801 StencilData=10100", writes);
        Stencil mixed = new Stencil(Comparison.LESS, true, StencilOp.ZERO, StencilOp.INVERT, StencilOp.INCREMENT);
        assertHas(
                "StencilMode=5D3",
                Listing.of(list.material(marking.withStencil(mixed)).triangle(A, B, C)));
        assertHas(
                "LBWriteFormat=0 Stencil=0 Depth=FFFF",
                Listing.of(DisplayList.builder().clearDepth()));
        assertThrows(IllegalStateException.class, () -> DisplayList.builder().material(marking));
    }

    @Test
    void stripsAndFansLoadOneVertexForEachTriangle() {
        Vertex d = Vertex.at(24, 16);
        String white = "FixedR=3FC00000";
        Material culling = Material.GOURAUD.withCull(CullMode.COUNTERCLOCKWISE);
        String strip = Listing.of(DisplayList.builder().material(culling).strip(A, B, C, d));
        assertHas("DrawTriangle=10040 V0" + white, strip);
        assertHas("V0FloatY=41800000 DrawTriangle=10040", strip);
        String fan = Listing.of(DisplayList.builder().fan(A, B, C, d));
        assertHas("DrawTriangle=10040 V1" + white, fan);
        assertHas("V1FloatY=41800000 DrawTriangle=10040", fan);
        assertEquals(draw(Material.GOURAUD), Listing.of(DisplayList.builder().fan(A, B, C)));
        assertRefused("strip has 2 vertices", () -> DisplayList.builder().strip(A, B));
        assertRefused("fan has 2 vertices", () -> DisplayList.builder().fan(A, B));
    }

    @Test
    void culledAndFlatTrianglesLeaveNothing() {
        assertEquals("", draw(Material.GOURAUD.withCull(CullMode.CLOCKWISE)));
        assertEquals(
                "",
                Listing.of(DisplayList.builder()
                        .material(Material.GOURAUD.withCull(CullMode.COUNTERCLOCKWISE))
                        .triangle(A, C, B)));
        assertEquals(
                "", Listing.of(DisplayList.builder().triangle(Vertex.at(1, 2), Vertex.at(4, 7), Vertex.at(7, 12))));
    }

    @Test
    void whatTheChipCannotDoIsRefused() {
        assertEquals(Material.GOURAUD, Material.builder().build());
        assertEquals(-2047, Vertex.at(2047, -2047, 1).y());
        assertRefused("x is 2047.5", () -> Vertex.at(2047.5f, 0));
        assertRefused("y is NaN", () -> Vertex.at(0, Float.NaN));
        assertRefused("z is 1.5", () -> Vertex.at(0, 0, 1.5f));
        assertRefused("w is 0.0", () -> A.withW(0));
        assertRefused("fog is -1.0", () -> A.withFog(-1));
        assertRefused("u is NaN", () -> A.withUv(Float.NaN, 0));
        assertRefused("v is Infinity", () -> A.withUv(0, Float.POSITIVE_INFINITY));
        assertRefused("give the material an opacity", () -> A.withColor(Color.RED.withAlpha(254)));
        assertRefused("opacity is 256", () -> Material.GOURAUD.withOpacity(256));
        assertRefused("COPY shading", () -> Material.GOURAUD.withOpacity(9).withShading(TextureShading.COPY));
        assertRefused("ADD", () -> Material.GOURAUD.withBlend(Blend.ADD).withShading(TextureShading.COPY));
        assertRefused("ADD", () -> Material.GOURAUD.withBlend(Blend.ADD).withOpacity(9));
        DisplayList.Builder textured = DisplayList.builder().material(Material.textured(TEXTURE));
        assertHas("V0FloatS=3F800000 V0FloatT=BF800000", Listing.of(textured.triangle(A.withUv(32, -128), B, C)));
        assertRefused("u in texels is 2112.0", () -> textured.triangle(A, B, C.withUv(33, 0)));
        assertRefused("v in texels is -2064.0", () -> textured.triangle(A.withUv(0, -129), B, C));
        DisplayList.Builder indexed = DisplayList.builder(VideoMode.VGA_640X480.withFormat(FramebufferFormat.INDEX8));
        assertRefused("cannot be blended", () -> indexed.material(Material.GOURAUD.withBlend(Blend.ADD)));
    }
}
