package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_FORMAT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_PIXEL_SIZE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_DIM;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_COLOR;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_LIGHTING;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_POSITION_Z;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD0;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD0_W;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD1;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLOCK_TEXCOORD2;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FLOAT31;
import static dev.scanout.n3ds.pica.RasterizerRegisters.MAPPED_OUTPUTS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUTS_TEXCOORDS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.RENDERBUF_DIM;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTATTR_CLOCK;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTATTR_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTMAP_TOTAL;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_HEIGHT;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_INVH;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_INVW;
import static dev.scanout.n3ds.pica.RasterizerRegisters.VIEWPORT_WIDTH;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_INPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_MAPPED_OUTPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.LAST_VERTEX_OUTPUT;
import static dev.scanout.n3ds.pica.VertexRegisters.PRIMITIVE_CONFIG;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_NUM_ATTR;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_OUTMAP_TOTAL1;
import static dev.scanout.n3ds.pica.VertexRegisters.VSH_OUTMAP_TOTAL2;

import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import lombok.RequiredArgsConstructor;

/** Checks, as a draw starts, the registers that only repeat what others say. */
@RequiredArgsConstructor
final class MirrorChecks {
    /** Float24 and float31 are both cut, so a size and its inverse do not multiply to exactly 1. */
    private static final float INVERSE_SLACK = 1e-3f;

    private final Registers registers;
    private final Job job;

    /** {@code last} is the geometry shader if that runs, and otherwise the vertex shader. {@code read} is the slots that the draw reads. */
    void check(ShaderMemory vertex, ShaderMemory last, OutputMap map, int read) {
        expect(VSH_NUM_ATTR, LAST_INPUT, vertex.inputCount() - 1, "VSH_INPUTBUFFER_CONFIG");
        expect(VSH_OUTMAP_TOTAL1, LAST_VERTEX_OUTPUT, vertex.outputCount() - 1, "VSH_OUTMAP_MASK");
        expect(VSH_OUTMAP_TOTAL2, LAST_VERTEX_OUTPUT, vertex.outputCount() - 1, "VSH_OUTMAP_MASK");
        expect(SH_OUTMAP_TOTAL, MAPPED_OUTPUTS, last.outputCount(), "the last shader's output mask");
        expect(PRIMITIVE_CONFIG, LAST_MAPPED_OUTPUT, last.outputCount() - 1, "the last shader's output mask");
        checkInterpolators(map.slots() & read);
        checkInverse(VIEWPORT_WIDTH, VIEWPORT_INVW);
        checkInverse(VIEWPORT_HEIGHT, VIEWPORT_INVH);
        COLOR_FORMAT
                .find(registers.get(COLORBUFFER_FORMAT))
                .ifPresent(format ->
                        expect(COLORBUFFER_FORMAT, COLOR_PIXEL_SIZE, format.bytesPerPixel() - 2, "its format"));
        if (((registers.get(RENDERBUF_DIM) ^ registers.get(FRAMEBUFFER_DIM)) & FRAMEBUFFER_DIM.mask()) != 0) {
            job.report(
                    PicaHazard.MIRROR_OUT_OF_STEP,
                    () -> RENDERBUF_DIM + " is " + Names.hex(registers.get(RENDERBUF_DIM)) + ", but " + FRAMEBUFFER_DIM
                            + " is " + Names.hex(registers.get(FRAMEBUFFER_DIM)));
        }
    }

    /** An interpolator that runs for nothing only wastes power, and one whose values nothing reads may be off. */
    private void checkInterpolators(int slots) {
        expectOn(slots, Vertices.Z, SH_OUTATTR_CLOCK, CLOCK_POSITION_Z);
        expectOn(slots, Vertices.COLOR, SH_OUTATTR_CLOCK, CLOCK_COLOR);
        expectOn(slots, Vertices.texcoord(0), SH_OUTATTR_CLOCK, CLOCK_TEXCOORD0);
        expectOn(slots, Vertices.texcoord(1), SH_OUTATTR_CLOCK, CLOCK_TEXCOORD1);
        expectOn(slots, Vertices.texcoord(2), SH_OUTATTR_CLOCK, CLOCK_TEXCOORD2);
        expectOn(slots, Vertices.TEXCOORD0_W, SH_OUTATTR_CLOCK, CLOCK_TEXCOORD0_W);
        expectOn(slots, Vertices.QUATERNION, SH_OUTATTR_CLOCK, CLOCK_LIGHTING);
        expectOn(slots, Vertices.VIEW, SH_OUTATTR_CLOCK, CLOCK_LIGHTING);
        for (int i = 0; i < 3; i++) {
            expectOn(slots, Vertices.texcoord(i), SH_OUTATTR_MODE, OUTPUTS_TEXCOORDS);
        }
    }

    private void expectOn(int slots, int slot, Register register, Field flag) {
        if ((slots >> slot & 1) != 0) {
            expect(register, flag, 1, "the output map");
        }
    }

    private void expect(Register register, Field field, int wanted, String authority) {
        int value = registers.get(register, field);
        if (value != wanted) {
            job.report(
                    PicaHazard.MIRROR_OUT_OF_STEP,
                    () -> register + "." + field.name() + " is " + value + ", but " + authority + " makes it "
                            + wanted);
        }
    }

    private void checkInverse(Register size, Register inverse) {
        float half = PicaFloats.fromFloat24(registers.get(size));
        float value = PicaFloats.fromFloat31(registers.get(inverse, FLOAT31));
        if (Math.abs(half * value - 1) > INVERSE_SLACK) {
            job.report(
                    PicaHazard.MIRROR_OUT_OF_STEP,
                    () -> inverse + " is " + value + ", but " + size + " makes it " + 1 / half);
        }
    }
}
