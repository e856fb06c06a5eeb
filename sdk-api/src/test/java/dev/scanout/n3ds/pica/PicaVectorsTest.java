package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_LUT_DATA;
import static dev.scanout.n3ds.pica.LightingRegisters.LIGHTING_LUT_DATA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.image.Color;
import dev.scanout.n3ds.Hex;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.shader.ShaderBinary;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.register.Field;
import dev.scanout.register.RegisterWrites;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares with what citro3d and libctru wrote for the same requests. */
class PicaVectorsTest {
    private static final List<String> COMPARISONS =
            List.of("NEVER", "LESS", "EQUAL", "LEQUAL", "GREATER", "NOTEQUAL", "GEQUAL", "ALWAYS");
    private static final Fog ANY_FOG = Fog.of(Color.BLACK, depth -> depth);

    @Test
    void stateEndsUpInTheSameRegisters() {
        for (JsonObject row : SharedVectors.read("3ds/pica/state.jsonl")) {
            CommandList.Builder list = CommandList.builder();
            setState(list, row.get("call").getAsString(), new VectorInputs(row));
            RegisterWrites writes = list.build().toRegisters();
            row.getAsJsonObject("registers")
                    .asMap()
                    .forEach((id, value) -> assertEquals(
                            Hex.of(SharedVectors.hex(value)),
                            Hex.of(writes.find(Integer.decode(id)).orElseThrow()),
                            id + " of " + row.get("inputs")));
        }
    }

    @Test
    void programsLoadWithTheSameWords() throws IOException {
        for (JsonObject row : SharedVectors.read("3ds/pica/programs.jsonl")) {
            ShaderProgram program = ShaderProgram.of(
                    ShaderBinary.read(SharedVectors.path("3ds/pica/" + new VectorInputs(row).text("file"))));
            String words = Hex.of(CommandList.builder().program(program).build());
            assertEquals(row.get("words").getAsString(), words.replace(" 12345678 000F0010", ""));
        }
    }

    @Test
    void drawsAndUniformsMakeTheSameWritesInOrder() {
        StringBuilder immediate = new StringBuilder();
        for (JsonObject row : SharedVectors.read("3ds/pica/sequences.jsonl")) {
            String call = row.get("call").getAsString();
            String expected = row.get("words").getAsString();
            if (call.startsWith("C3D_Imm")) {
                immediate.append((expected + " ").repeat(call.equals("C3D_ImmSendAttrib") ? 3 : 1));
            } else {
                CommandList.Builder list = CommandList.builder();
                sequence(list, call, new VectorInputs(row));
                String words = Hex.of(list.build());
                assertEquals(
                        expected, call.equals("GPUCMD_Split") ? words : words.substring(0, expected.length()), call);
                assertTrue(
                        words.substring(expected.length())
                                .matches(
                                        "( 00000001 000F0111 00000001 000F0110 00000001 000F0063)?( 12345678 000F0010)*"),
                        words);
            }
        }
        double[] vertex = {1, -2.5, 0.1, 400};
        CommandList list = CommandList.builder()
                .vertexFormat(VertexFormat.floats(4))
                .drawImmediate(Primitive.TRIANGLES, vertex, vertex, vertex)
                .build();
        assertTrue(Hex.of(list).contains(immediate), Hex.of(list));
    }

    @Test
    void rawWritesArePackedAlike() {
        for (JsonObject row : SharedVectors.read("3ds/gx/command-list-words.jsonl")) {
            CommandList.Builder list = CommandList.builder();
            for (JsonElement element : row.getAsJsonArray("writes")) {
                VectorInputs write = new VectorInputs(element.getAsJsonObject());
                list.write(
                        write.integer("register"),
                        write.integer("byteMask"),
                        write.flag("consecutive"),
                        write.integers("values"));
            }
            String words = Hex.of(list.build());
            assertEquals(
                    Hex.of(new VectorInputs(row).integers("words")),
                    row.get("finalize").getAsBoolean() ? words : words.replace(" 12345678 000F0010", ""));
        }
    }

    @Test
    void tablesAreWithinOneStepInEachField() {
        for (JsonObject row : SharedVectors.read("3ds/pica/tables.jsonl")) {
            VectorInputs in = new VectorInputs(row);
            String call = row.get("call").getAsString();
            List<Integer> entries =
                    switch (call) {
                        case "LightLut_Phong" ->
                            LightingTable.phong(in.number("shininess")).entries();
                        case "LightLutDA_Quadratic" ->
                            Attenuation.quadratic(
                                            in.number("start"),
                                            in.number("end"),
                                            in.number("linear"),
                                            in.number("quadratic"))
                                    .entries();
                        case "FogLut_Exp" ->
                            Fog.exponential(
                                            Color.BLACK,
                                            in.number("density"),
                                            in.number("gradient"),
                                            in.number("near"),
                                            in.number("far"))
                                    .entries();
                        default -> throw new AssertionError(call);
                    };
            int[] expected = Hex.parse(row.get("words").getAsString());
            assertEquals(expected.length, entries.size());
            for (int i = 0; i < expected.length; i++) {
                for (Field field : (call.startsWith("Fog") ? FOG_LUT_DATA : LIGHTING_LUT_DATA).fields()) {
                    int allowed = field.kind() == Field.Kind.FLAG ? 0 : 1;
                    assertTrue(
                            Math.abs(field.get(expected[i]) - field.get(entries.get(i))) <= allowed,
                            call + " " + field + " of entry " + i);
                }
            }
        }
    }

    @Test
    void projectionsAgreeToFloatRounding() {
        for (JsonObject row : SharedVectors.read("3ds/pica/matrices.jsonl")) {
            VectorInputs in = new VectorInputs(row);
            String call = row.get("call").getAsString();
            double near = in.number("near");
            double far = in.number("far");
            Matrix4 matrix = call.contains("Ortho")
                    ? Matrix4.orthographic(
                            in.number("left"), in.number("right"), in.number("bottom"), in.number("top"), near, far)
                    : call.contains("Stereo")
                            ? Matrix4.stereo(
                                    in.number("fovyRadians"),
                                    in.number("aspect"),
                                    near,
                                    far,
                                    in.number("eyeOffset"),
                                    in.number("screen"))
                            : Matrix4.perspective(in.number("fovyRadians"), in.number("aspect"), near, far);
            matrix = call.endsWith("Tilt") ? matrix.tilted() : matrix;
            matrix = in.flag("leftHanded") ? matrix.leftHanded() : matrix;
            for (int i = 0; i < 16; i++) {
                float expected = row.getAsJsonArray("rows")
                        .get(i / 4)
                        .getAsJsonArray()
                        .get(i % 4)
                        .getAsFloat();
                assertEquals(expected, matrix.get(i / 4, i % 4), 3 * Math.ulp(expected), row.toString());
            }
        }
    }

    private static void setState(CommandList.Builder list, String call, VectorInputs in) {
        switch (call) {
            case "C3D_SetViewport" ->
                list.viewport(Viewport.of(in.integer("x"), in.integer("y"), in.integer("width"), in.integer("height")));
            case "C3D_SetScissor" -> {
                int x = in.integer("x0");
                int y = in.integer("y0");
                int width = in.integer("x1Exclusive") - x;
                int height = in.integer("y1Exclusive") - y;
                list.scissor(
                        in.text("mode").endsWith("INVERT")
                                ? Scissor.outside(x, y, width, height)
                                : Scissor.inside(x, y, width, height));
            }
            case "C3D_CullFace" -> list.cull(in.choice("mode", CullMode.class));
            case "C3D_DepthMap" ->
                list.depthMap(
                        in.flag("zBuffer")
                                ? DepthMap.zBuffer(in.number("scale"), in.number("offset"))
                                : DepthMap.wBuffer(in.number("scale"), in.number("offset")));
            case "C3D_DepthTest" -> {
                String mask =
                        in.text("writeMask").replace("ALL", "COLOR DEPTH").replace("COLOR", "RED GREEN BLUE ALPHA");
                list.depthTest(DepthTest.of(comparison(in))
                        .withEnabled(in.flag("enable"))
                        .withWritesDepth(mask.contains("DEPTH"))
                        .withWritesRed(mask.contains("RED"))
                        .withWritesGreen(mask.contains("GREEN"))
                        .withWritesBlue(mask.contains("BLUE"))
                        .withWritesAlpha(mask.contains("ALPHA")));
            }
            case "C3D_AlphaTest" ->
                list.alphaTest(
                        AlphaTest.of(comparison(in), in.integer("reference")).withEnabled(in.flag("enable")));
            case "C3D_StencilTest" ->
                list.stencilTest(StencilTest.of(comparison(in), in.integer("reference"))
                        .withEnabled(in.flag("enable"))
                        .withCompareMask(in.integer("compareMask"))
                        .withWriteMask(in.integer("writeMask")));
            case "C3D_StencilOp" ->
                list.stencilTest(StencilTest.OFF
                        .withOnStencilFail(in.choice("stencilFail", StencilOp.class))
                        .withOnDepthFail(in.choice("depthFail", StencilOp.class))
                        .withOnPass(in.choice("depthPass", StencilOp.class)));
            case "C3D_AlphaBlend" ->
                list.blend(Blend.of(
                                in.choice("sourceColour", BlendFactor.class),
                                in.choice("destinationColour", BlendFactor.class))
                        .withSourceAlpha(in.choice("sourceAlpha", BlendFactor.class))
                        .withDestinationAlpha(in.choice("destinationAlpha", BlendFactor.class))
                        .withColorEquation(in.choice("colourEquation", BlendEquation.class))
                        .withAlphaEquation(in.choice("alphaEquation", BlendEquation.class)));
            case "C3D_BlendingColor" -> list.blend(Blend.ALPHA.withConstant(in.abgr("abgr")));
            case "C3D_ColorLogicOp" -> list.logicOp(in.choice("operation", LogicOp.class));
            case "C3D_SetFrameBuf" -> {
                RenderTarget target = RenderTarget.of(
                        in.integer("width"),
                        in.integer("height"),
                        in.choice("colourFormat", ColorFormat.class),
                        in.address("colourAddress"));
                list.target(
                        in.has("depthFormat")
                                ? target.withDepth(
                                        in.choice("depthFormat", DepthFormat.class), in.address("depthAddress"))
                                : target);
            }
            case "C3D_TexBind" -> list.texture(in.integer("unit"), texture(in));
            case "C3D_SetTexEnv" ->
                list.combiner(
                        in.integer("stage"),
                        Combiner.builder()
                                .colorOp(in.choice("rgbFunction", CombinerOp.class))
                                .colorSources(in.choices("rgbSources", CombinerSource.class))
                                .colorOperands(in.choices("rgbOperands", ColorOperand.class))
                                .colorScale(in.choice("rgbScale", CombinerScale.class))
                                .alphaOp(in.choice("alphaFunction", CombinerOp.class))
                                .alphaSources(in.choices("alphaSources", CombinerSource.class))
                                .alphaOperands(in.choices("alphaOperands", AlphaOperand.class))
                                .alphaScale(in.choice("alphaScale", CombinerScale.class))
                                .constant(in.abgr("constantAbgr"))
                                .build());
            case "C3D_TexEnvBufUpdate" ->
                list.combinerBuffer(CombinerBuffer.of(in.abgr("bufferAbgr"))
                        .withColorStages(in.integer("rgbStageMask"))
                        .withAlphaStages(in.integer("alphaStageMask")));
            case "C3D_FogGasMode" -> list.fog(ANY_FOG.withColor(in.abgr("bgr")).withFlipped(in.flag("flip")));
            case "C3D_SetAttrInfo" ->
                list.vertexFormat(VertexFormat.of(in.objects("attributes")
                        .map(each -> each.has("fixed")
                                ? Attribute.fixed(each.integer("register"))
                                : new Attribute(
                                        each.integer("register"),
                                        each.choice("type", AttributeType.class),
                                        each.integer("components")))
                        .toArray(Attribute[]::new)));
            case "C3D_SetBufInfo" ->
                list.vertexBuffers(in.objects("buffers")
                        .map(each -> new VertexBuffer(
                                each.address("address"),
                                each.integer("stride"),
                                Arrays.stream(each.integers("components"))
                                        .boxed()
                                        .toList()))
                        .toArray(VertexBuffer[]::new));
            case "C3D_LightInit" ->
                list.lighting(Lighting.of(light(in))
                        .withAmbient(in.rgb("sceneAmbient"))
                        .on(Material.of(Color.WHITE)));
            default -> throw new AssertionError(call);
        }
    }

    private static void sequence(CommandList.Builder list, String call, VectorInputs in) {
        switch (call) {
            case "C3D_DrawArrays" ->
                list.drawArrays(in.choice("primitive", Primitive.class), in.integer("first"), in.integer("count"));
            case "C3D_DrawElements" ->
                list.drawIndexed(
                        in.choice("primitive", Primitive.class),
                        in.address("indexAddress"),
                        in.choice("indexType", IndexType.class),
                        in.integer("count"));
            case "C3D_FixedAttribSet" -> {
                double[] value = in.numbers("xyzw");
                list.fixedAttribute(in.integer("attribute"), value[0], value[1], value[2], value[3]);
            }
            case "C3D_FVUnifSet" ->
                list.uniform(in.choice("shader", ShaderStage.class), in.integer("register"), in.numbers("xyzw"));
            case "C3D_IVUnifSet" -> {
                int[] value = in.integers("xyzw");
                list.loopUniform(
                        in.choice("shader", ShaderStage.class),
                        in.integer("register"),
                        value[0] + 1,
                        value[1],
                        value[2]);
            }
            case "C3D_BoolUnifSet" ->
                list.uniform(in.choice("shader", ShaderStage.class), in.integer("register"), in.flag("value"));
            case "C3D_FVUnifMtx4x4" ->
                list.uniform(
                        ShaderStage.VERTEX,
                        in.integer("register"),
                        Matrix4.ofRows(in.numbers("rowMajor")).rows(4));
            case "GPUCMD_Add" ->
                list.write(
                        in.integer("register"),
                        in.integer("byteMask"),
                        in.flag("consecutive"),
                        IntStream.range(0, in.integer("count"))
                                .map(i -> in.integer("firstValue") + i)
                                .toArray());
            case "GPUCMD_Split" ->
                IntStream.range(0, in.integer("cullWritesBefore")).forEach(i -> list.cull(CullMode.NONE));
            default -> throw new AssertionError(call);
        }
    }

    private static Comparison comparison(VectorInputs in) {
        return List.of(Comparison.values())
                .get(COMPARISONS.indexOf(in.text("function").substring("GPU_".length())));
    }

    private static TextureBinding texture(VectorInputs in) {
        TextureLayout layout =
                TextureLayout.of(in.choice("format", TextureFormat.class), in.integer("width"), in.integer("height"));
        if (in.has("faceAddresses")) {
            return TextureBinding.of(
                            layout.toBuilder().cubeMap(true).build(),
                            new PhysicalAddress(in.integers("faceAddresses")[0]))
                    .withFilter(TextureFilter.NEAREST);
        }
        return TextureBinding.of(layout.withLevels(in.integer("maxLevel") + 1), in.address("address"))
                .withMagnify(in.choice("magFilter", TextureFilter.class))
                .withMinify(in.choice("minFilter", TextureFilter.class))
                .withMipmapFilter(in.choice("mipFilter", TextureFilter.class))
                .withWrapU(in.choice("wrapS", TextureWrap.class))
                .withWrapV(in.choice("wrapT", TextureWrap.class))
                .withLodBias((float) in.number("lodBias"))
                .withBorder(in.abgr("borderAbgr"));
    }

    private static Light light(VectorInputs in) {
        double[] at = in.numbers("position");
        Light light = Light.at(at[0], at[1], at[2], in.rgb("diffuse"))
                .withDirectional(at[3] == 0)
                .withAmbient(in.rgb("ambient"))
                .withSpecular0(in.rgb("specular0"))
                .withSpecular1(in.rgb("specular1"))
                .withTwoSided(in.flag("twoSided"));
        if (!in.has("spotDirection")) {
            return light;
        }
        double[] beam = in.numbers("spotDirection");
        return light.withSpot(Spot.along(beam[0], beam[1], beam[2], LightingTable.cone(0, 1)));
    }
}
