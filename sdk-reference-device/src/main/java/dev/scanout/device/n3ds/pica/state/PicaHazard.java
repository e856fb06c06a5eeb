package dev.scanout.device.n3ds.pica.state;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The rules of the 3DS's 3D core. */
@Getter
@RequiredArgsConstructor
public enum PicaHazard implements HazardRule {
    LIST_NOT_ENDED(
            ERROR,
            "A command list runs out before a FINALIZE write that matches IRQ_CMP, so P3D never comes.",
            "end the list with 0x12345678 in FINALIZE, pad it to 16 bytes, and write 0x12345678 to IRQ_CMP at start-up"),
    LIST_MISALIGNED(
            WARNING,
            "A command list's address or size is not a multiple of 16 bytes. Both are rounded down.",
            "align the list to 16 bytes, and pad it by repeating its last write"),
    ENDLESS_LIST(
            ERROR,
            "Command lists jump to one another in a circle, so P3D never comes.",
            "load the way back into the other channel before a call, and end the last list with FINALIZE"),
    NOT_INITIALIZED(
            ERROR,
            "The first command list starts before START_DRAW_FUNC0 was set, and hangs.",
            "write 1 to 0x10401914 at start-up"),
    OUTSIDE_MEMORY(
            ERROR,
            "A command list, vertex buffer, index buffer or texture is not wholly in VRAM or FCRAM.",
            "give the GPU physical addresses of VRAM or the linear heap, and check counts, indices and sizes"),
    TOO_MUCH_WORK(
            ERROR,
            "A command list asks for seconds of work, far beyond any frame. The device gives up as if it had hung.",
            "check the vertex count and the loop counts, or split the list"),
    SETUP_WHILE_DRAWING(
            ERROR,
            "A shader register is written while START_DRAW_FUNC0 is 0. A console may lose the write.",
            "write 1 to START_DRAW_FUNC0 after each draw"),
    DRAW_WHILE_CONFIGURING(
            ERROR,
            "Vertices are sent while START_DRAW_FUNC0 is 1. A console draws them wrongly.",
            "write 0 to START_DRAW_FUNC0 just before the draw"),
    WRITE_DURING_DRAW(
            WARNING,
            "A register past the vertex stage is written while bit 0 of GEOSTAGE_CONFIG2 is set. It may be mishandled.",
            "clear bit 0 of GEOSTAGE_CONFIG2 after each array or immediate draw"),
    STRIDE_TOO_LARGE(
            ERROR,
            "A vertex buffer's stride is larger than the parts that it lists. A console hangs or draws nothing.",
            "list the unused bytes as padding, with parts 12 to 15"),
    ATTRIBUTE_WITHOUT_SOURCE(
            WARNING,
            "The vertex shader takes an attribute that is neither in a buffer nor fixed.",
            "list it in a buffer, mark it as fixed, or lower the number of attributes"),
    ENDLESS_SHADER(ERROR, "A shader jumps back for ever, and the GPU hangs.", "make the loop's condition come true"),
    SHADER_WITHOUT_END(
            ERROR,
            "A shader reaches code memory that was never loaded.",
            "finish every path with END, and check the entry point"),
    SHADER_RUNS_INTO_OLD_CODE(
            WARNING,
            "A shader runs off the end of its upload, into what an earlier program left there.",
            "finish every path with END"),
    OUTPUT_NOT_WRITTEN(
            ERROR,
            "A vertex shader ends without writing a component that is passed on. A console hangs.",
            "write every component that the output map names, on every path"),
    OUTPUT_WRITTEN_TWICE(
            ERROR,
            "A vertex shader writes a component of an output register twice. A console hangs.",
            "work in a temporary register, and move it to the output once"),
    STALE_GEOMETRY_OUTPUT(
            WARNING,
            "A geometry shader emits a component that it has not written since the last EMIT, and gets an older value.",
            "write every output before every EMIT"),
    EMIT_IN_VERTEX_SHADER(
            ERROR, "A vertex shader runs EMIT or SETEMIT.", "check the entry point, or run it as a geometry shader"),
    CONSECUTIVE_MOVA(
            ERROR,
            "A shader runs two MOVA in a row. A console hangs.",
            "load a0.x and a0.y with one MOVA, or put a NOP between the two"),
    STRAY_BREAK(
            ERROR,
            "A shader runs BREAK outside a loop, or inside an if or a call within one. A console loses its way.",
            "use BREAKC in the body of the loop itself"),
    TWO_INPUT_REGISTERS(
            ERROR,
            "An instruction reads two different v registers. A console reads wrong values.",
            "move one of them to a temporary register first"),
    FLOW_AT_BLOCK_END(
            ERROR,
            "A block of a shader ends with flow control, or together with another block. A console takes the wrong path.",
            "end the block with a NOP"),
    NAN_PARAMETER(
            WARNING,
            "A uniform, a fixed attribute or a rasterizer register is NaN. A console may hang.",
            "look for 0 / 0 or the normalising of a zero vector"),
    MIRROR_OUT_OF_STEP(
            WARNING,
            "A register disagrees with another that it repeats. Emulators read only one; a console's result is undefined.",
            "write both whenever either changes"),
    FRAMEBUFFER_NOT_FLUSHED(
            WARNING,
            "Drawn pixels may still be in the framebuffer cache when the target changes, is sampled, or the list ends.",
            "write 1 to FRAMEBUFFER_FLUSH after the last draw into a target"),
    FRAMEBUFFER_NOT_INVALIDATED(
            WARNING,
            "A render target was cleared or written behind the framebuffer cache, which may still hold its old pixels.",
            "write 1 to FRAMEBUFFER_INVALIDATE before drawing into it again"),
    STALE_TEXTURE(
            WARNING,
            "A texture's memory changed while the texture cache may still hold its old texels.",
            "set bit 16 of TEXUNIT_CONFIG, in a write of its own, before drawing with it again"),
    TARGET_OUTSIDE_VRAM(
            ERROR,
            "A colour or depth buffer that a draw uses is not wholly in VRAM.",
            "allocate render targets in VRAM"),
    BAD_SIZE(
            ERROR,
            "A texture's side is not a power of two from 8 to 1024, or a render target's not a multiple of 8 up to 1024.",
            "pad the picture to a legal size"),
    INDEXED_DRAW_AFTER_GEOMETRY(
            WARNING,
            "An indexed draw without a geometry shader follows a draw with one in a list. Consoles have hung so; why is unknown.",
            "draw the indexed meshes first"),
    EDGE_OF_LARGEST_TARGET(
            WARNING,
            "A triangle touches the first 8 rows of a 1024x1024 target. Consoles have hung so; why is unknown.",
            "use a smaller target, or keep out of those rows with the scissor"),
    GEOMETRY_WITHOUT_INDICES(
            WARNING,
            "A geometry shader in the fixed or the variable mode is fed without indices. Both are known only with them.",
            "draw with indices, or use the point mode"),
    BUFFER_MAY_NOT_BE_READ(
            WARNING,
            "Blending, a write mask or the depth test needs a buffer that may be written but not read. The result is unknown.",
            "allow reading in COLORBUFFER_READ and DEPTHBUFFER_READ"),
    SOURCE_IS_OFF(
            WARNING,
            "The combiners or the lighting read a texture unit, or the combiners a light, that is off. The device reads zeros.",
            "turn the unit on in TEXUNIT_CONFIG, or lighting in both of its switches"),
    RESERVED_VALUE(
            WARNING,
            "A field or an opcode has a code with no known meaning. The device takes a harmless one.",
            "use a documented code"),
    NOT_MODELLED(
            WARNING,
            "A draw uses gas, shadow maps, early depth, 32x32 blocks or procedural mipmaps, which the device lacks.",
            "check that picture on a console");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "pica-" + Names.id(this);
    }
}
