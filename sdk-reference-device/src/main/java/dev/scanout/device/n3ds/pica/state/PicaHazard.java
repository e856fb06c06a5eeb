package dev.scanout.device.n3ds.pica.state;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The rules of the 3DS's 3D core. A method named without a class is the command list builder's. */
@Getter
@RequiredArgsConstructor
public enum PicaHazard implements HazardRule {
    LIST_NOT_ENDED(
            ERROR,
            "A command list runs out before a FINALIZE write that matches IRQ_CMP, so P3D never comes.",
            "end the list with 0x12345678 in FINALIZE on a 16-byte boundary, as build() does, and write 0x12345678 to IRQ_CMP at start-up, as Gx.open does"),
    LIST_MISALIGNED(
            WARNING,
            "A command list's address is not a multiple of 16 bytes, or its size is not and a command is lost. Both are rounded down.",
            "align the list to 16 bytes and pad it by repeating its last write, as Pica.submit and build() do"),
    ENDLESS_LIST(
            ERROR,
            "Command lists jump to one another in a circle, so P3D never comes.",
            "load the way back into the other channel before a call, as call(..) does, and end the last list with FINALIZE, by build()"),
    NOT_INITIALIZED(
            ERROR,
            "The first command list starts before START_DRAW_FUNC0 was set, and hangs.",
            "write 1 to 0x10401914 at start-up, as Gx.open does"),
    OUTSIDE_MEMORY(
            ERROR,
            "A command list, vertex buffer, index buffer, texture or render target is not wholly in VRAM or FCRAM.",
            "give the GPU physical addresses of VRAM or the linear heap, as from Pica.upload and createTarget, and check counts, indices and sizes"),
    TOO_MUCH_WORK(
            ERROR,
            "A draw has over 67 million vertices, or a list's commands alone take seconds, and the device hangs. A warning when a list only draws for seconds: the device then skips its other draws.",
            "check the count given to drawArrays(..) or drawIndexed(..) and the loop counts, or split the list"),
    SETUP_WHILE_DRAWING(
            WARNING,
            "A shader register is written while START_DRAW_FUNC0 is 0. A console may lose the write.",
            "write 1 to START_DRAW_FUNC0 after each draw, as draw(..) does"),
    DRAW_WHILE_CONFIGURING(
            ERROR,
            "Vertices are sent while START_DRAW_FUNC0 is 1. A console draws them wrongly.",
            "write 0 to START_DRAW_FUNC0 just before the draw, as draw(..) does"),
    WRITE_DURING_DRAW(
            WARNING,
            "A register past the vertex stage is written during an array or immediate draw: while bit 0 of GEOSTAGE_CONFIG2 is set and START_DRAW_FUNC0 is 0. It may be mishandled.",
            "write 1 to START_DRAW_FUNC0 and clear bit 0 of GEOSTAGE_CONFIG2 after each draw, as draw(..) does"),
    STRIDE_TOO_LARGE(
            ERROR,
            "A vertex buffer's stride is larger than the parts that it lists. A console hangs or draws nothing. A warning if the draw takes nothing from that buffer.",
            "list the unused bytes as padding: parts 12 to 15, or VertexBuffer.skip(..)"),
    STRIDE_TOO_SMALL(
            WARNING,
            "A vertex buffer's stride is not 0, but smaller than the parts that it lists, so its vertices overlap. A console may hang.",
            "make the VertexBuffer's stride the size of one vertex"),
    ATTRIBUTE_WITHOUT_SOURCE(
            WARNING,
            "A shader uses an input register that no attribute feeds, or takes an attribute that is neither in a buffer nor fixed.",
            "give the VertexFormat an attribute for each v register that the shader reads, in a buffer or by fixedAttribute(..)"),
    NO_PROGRAM(
            ERROR,
            "A draw starts before any shader code was loaded, and never ends.",
            "call program(..) before the first draw; in C, upload and bind a shader"),
    UNIFORM_NOT_SET(
            WARNING,
            "A float uniform that nothing has set since power-on reaches a shader's output or condition. The device reads zeros; a console reads what was left there.",
            "set it with uniform(..) before the draw"),
    OUTPUT_MISSING(
            WARNING,
            "The rasterizer, a texture unit or the lighting reads a value that the shader does not output, and gets ones.",
            "declare it with .out and write it; for a texture, ShaderProgram.textured() does"),
    PROJECTION_NOT_TILTED(
            WARNING,
            "A list draws in a screen's target, which lies on its side, only through projections that are as wide as the upright screen.",
            "end the projection with Matrix4.tilted(); in citro3d, use Mtx_OrthoTilt or Mtx_PerspTilt"),
    DEPTH_NOT_CLEARED(
            WARNING,
            "Pixels fail the depth test in a buffer that still holds the depths of a frame already shown, so moving things are eaten away.",
            "clear the depth with the colour each frame, as Pica.clear does; in citro3d, with C3D_CLEAR_ALL"),
    FOURTH_UNIT_STALE(
            ERROR,
            "Without a geometry shader the fourth unit shades vertices, but it still holds other code than the first three. A console hangs. A warning if only a uniform differs.",
            "clear bit 0 of VSH_COM_MODE and then send the vertex shader again, as program(..) does, and set its uniforms after that"),
    ENDLESS_SHADER(
            ERROR,
            "A shader comes back to a state that it was in, so it never ends and the GPU hangs.",
            "make the loop's condition come true; a float24 counter stops growing at 131,072 steps"),
    SHADER_WITHOUT_END(
            ERROR,
            "A shader reaches code memory that was never loaded.",
            "finish every path with END (see ShaderBinary.warnings()), and check the entry point"),
    SHADER_RUNS_INTO_OLD_CODE(
            WARNING,
            "A shader runs off the end of its upload, into what an earlier program left there.",
            "finish every path with END (see ShaderBinary.warnings())"),
    OUTPUT_NOT_WRITTEN(
            ERROR,
            "A vertex shader ends without writing a component of a live output register, mapped or not. A console hangs.",
            "write all four components of every output register, on every path (see ShaderBinary.warnings())"),
    OUTPUT_WRITTEN_TWICE(
            ERROR,
            "A vertex shader writes a component of an output register twice. A console hangs.",
            "work in a temporary register, and move it to the output once (see ShaderBinary.warnings())"),
    STALE_GEOMETRY_OUTPUT(
            WARNING,
            "A geometry shader emits a component that it has not written since the last EMIT, and gets an older value.",
            "write every output before every EMIT"),
    EMIT_IN_VERTEX_SHADER(
            WARNING,
            "A vertex shader runs EMIT or SETEMIT. What a console does is unknown.",
            "check the entry point, or run it by ShaderProgram.withGeometryShader(..)"),
    CONSECUTIVE_MOVA(
            ERROR,
            "A shader runs two MOVA in a row. A console hangs.",
            "load a0.x and a0.y with one MOVA, or put a NOP between the two"),
    STRAY_BREAK(
            ERROR,
            "A shader runs BREAK outside a loop, and a console hangs. A warning inside an if or a call within a loop, which it leaves open.",
            "use BREAKC in the body of the loop itself"),
    TWO_INPUT_REGISTERS(
            ERROR,
            "An instruction reads two different v registers. A console reads wrong values.",
            "move one of them to a temporary register first"),
    FLOW_AT_BLOCK_END(
            WARNING,
            "A block of a shader ends with a jump, call or break that is taken, or together with another block. A console may take the wrong path.",
            "end the block with a NOP, as ShaderProgram.assemble does"),
    NAN_PARAMETER(
            WARNING,
            "A uniform, a fixed attribute or a rasterizer register is NaN. A console may hang.",
            "look for 0 / 0 or the normalising of a zero vector"),
    MIRROR_OUT_OF_STEP(
            WARNING,
            "A register disagrees with another that it repeats. Emulators read only one; a console's result is undefined.",
            "write both whenever either changes, as program(..), vertexFormat(..), target(..) and viewport(..) do"),
    FRAMEBUFFER_NOT_FLUSHED(
            WARNING,
            "Drawn pixels may still be in the framebuffer cache when the target changes, is sampled, or the list ends.",
            "write 1 to FRAMEBUFFER_FLUSH after the last draw into a target, as target(..) and build() do"),
    FRAMEBUFFER_NOT_INVALIDATED(
            WARNING,
            "A render target was cleared or written behind the framebuffer cache, which may still hold its old pixels.",
            "write 1 to FRAMEBUFFER_INVALIDATE before drawing into it again, as target(..) does"),
    STALE_TEXTURE(
            WARNING,
            "A texture's memory changed while the texture cache may still hold its old texels.",
            "set bit 16 of TEXUNIT_CONFIG in a write of its own, as texture(..) does, before drawing with it again"),
    NIBBLE_TEXTURE_ON_UNIT1(
            ERROR,
            "Texture unit 1 has an L4 texture in VRAM. A console becomes unstable, and usually hangs after a while. A warning for A4, of which the same is expected.",
            "bind it to unit 0 or 2, or keep it in the linear heap, as Pica.upload does"),
    TARGET_OUTSIDE_VRAM(
            WARNING,
            "A colour or depth buffer is in FCRAM. Consoles draw there, but fills cannot clear it, the CPU's cache can spoil it, and citro3d refuses it.",
            "allocate render targets in VRAM, as Pica.createTarget does"),
    BAD_SIZE(
            ERROR,
            "A draw has no render target, or a texture's side is not a multiple of 8 from 8 to 1024. A warning for a texture's side that is no power of two, or a target's that is no multiple of 8 up to 1024.",
            "start the list with Pica.begin(target) or target(..), and pad pictures to a legal size"),
    INDEXED_DRAW_AFTER_GEOMETRY(
            WARNING,
            "An indexed draw without a geometry shader follows a draw with one in a list. Consoles have hung so; why is unknown.",
            "draw the indexed meshes first"),
    EDGE_OF_LARGEST_TARGET(
            WARNING,
            "A triangle touches the first 8 rows of a 1024x1024 target. Consoles have hung so; why is unknown.",
            "use a smaller target, or keep out of those rows with scissor(..)"),
    GEOMETRY_WITHOUT_INDICES(
            WARNING,
            "A geometry shader in the fixed or the variable mode is fed without indices. Both are known only with them.",
            "use drawIndexed(..), or the point mode"),
    BUFFER_MAY_NOT_BE_READ(
            WARNING,
            "Blending, a write mask or the depth test needs a buffer that may be written but not read. The result is unknown.",
            "allow reading in COLORBUFFER_READ and DEPTHBUFFER_READ, as target(..) does"),
    SOURCE_IS_OFF(
            WARNING,
            "The combiners or the lighting read a texture unit, or the combiners a light, that is off. The device reads zeros.",
            "call texture(..), proceduralTexture(..) or lighting(..) in this list; in registers, TEXUNIT_CONFIG and both of lighting's switches"),
    RESERVED_VALUE(
            WARNING,
            "A field or an opcode has a code with no known meaning. The device takes a harmless one.",
            "use a documented code, as the builder's values do in place of write(..)"),
    NOT_MODELLED(
            WARNING,
            "A draw uses gas, early depth or 32x32 blocks, which the device lacks.",
            "check that picture on a console");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "pica-" + Names.id(this);
    }
}
