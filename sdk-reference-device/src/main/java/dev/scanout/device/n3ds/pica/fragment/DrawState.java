package dev.scanout.device.n3ds.pica.fragment;

import static dev.scanout.n3ds.pica.CombinerRegisters.FOG_MODE;
import static dev.scanout.n3ds.pica.CombinerRegisters.TEXENV_UPDATE_BUFFER;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BLOCK32;
import static dev.scanout.n3ds.pica.FramebufferRegisters.BUFFER_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_LOC;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLORBUFFER_READ;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_LOC;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_READ;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTHBUFFER_WRITE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_ACCESS;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_COLOR_MASK;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.DEPTH_TEST_ENABLE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAGMENT_MODE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_BLOCK32;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_DIM;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_LAST_ROW;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_TOP_FIRST;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_WIDTH;
import static dev.scanout.n3ds.pica.RasterizerRegisters.DEPTHMAP_ENABLE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.EARLYDEPTH_TEST1;
import static dev.scanout.n3ds.pica.RasterizerRegisters.EARLY_DEPTH_ENABLE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.Z_BUFFER;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_ENABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;

import dev.scanout.device.internal.Loss;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.n3ds.pica.combiner.CombinerCompiler;
import dev.scanout.device.n3ds.pica.combiner.CombinerProgram;
import dev.scanout.device.n3ds.pica.combiner.Fog;
import dev.scanout.device.n3ds.pica.lighting.LightingState;
import dev.scanout.device.n3ds.pica.merger.AlphaTest;
import dev.scanout.device.n3ds.pica.merger.ColorWriter;
import dev.scanout.device.n3ds.pica.merger.DepthStencil;
import dev.scanout.device.n3ds.pica.merger.ShadowWriter;
import dev.scanout.device.n3ds.pica.raster.PixelGrid;
import dev.scanout.device.n3ds.pica.raster.RasterState;
import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.device.n3ds.pica.texture.ProceduralUnit;
import dev.scanout.device.n3ds.pica.texture.TextureUnit;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.Comparison;
import dev.scanout.n3ds.pica.FogMode;
import dev.scanout.n3ds.pica.FragmentMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything after the shaders, decoded once for a draw and then only read. A unit is null if it is off, or if nothing
 * reads its result.
 */
public final class DrawState {
    static final List<CombinerSource> TEXTURE_SOURCES = List.of(
            CombinerSource.TEXTURE0, CombinerSource.TEXTURE1, CombinerSource.TEXTURE2, CombinerSource.PROCEDURAL);
    static final int PROCEDURAL_UNIT = 3;
    static final int LARGEST_SIDE = 1024;

    final PixelGrid grid;
    final RasterState raster;
    final CombinerProgram combiners;
    final boolean wantsLight;
    final @Nullable LightingState lighting;

    /** A bit for each texture unit that is read, on or not. */
    final int unitsRead;

    final @Nullable TextureUnit[] textures = new TextureUnit[PROCEDURAL_UNIT];
    final @Nullable ProceduralUnit procedural;
    final @Nullable Fog fog;
    final boolean wBuffer;
    final AlphaTest alphaTest;
    final DepthStencil depthStencil;
    final ColorWriter colorWriter;
    /** In the shadow mode, which has no use for fog or the three above. */
    final @Nullable ShadowWriter shadowWriter;

    final int colorAddress;
    final int depthAddress;
    private boolean texturesChecked;

    public DrawState(Registers registers, FragmentMemories memories, Job job) {
        grid = grid(registers, job);
        raster = new RasterState(registers, grid);
        combiners = CombinerCompiler.compile(registers);
        wantsLight = combiners.channelsRead(CombinerSource.LIGHT_PRIMARY) != 0
                || combiners.channelsRead(CombinerSource.LIGHT_SECONDARY) != 0;
        lighting =
                wantsLight && LightingState.isOn(registers) ? new LightingState(registers, memories.lighting()) : null;
        if (wantsLight && lighting == null) {
            job.report(PicaHazard.SOURCE_IS_OFF, () -> "the combiners read fragment lighting, which is off");
        }
        unitsRead = unitsRead();
        for (int unit = 0; unit < textures.length; unit++) {
            if (isUsed(unit, TextureUnit.isOn(unit, registers), job)) {
                TextureUnit texture = new TextureUnit(unit, registers, memories.textures(), job);
                memories.color().checkSampled(texture::overlaps);
                memories.depth().checkSampled(texture::overlaps);
                textures[unit] = texture;
            }
        }
        procedural = isUsed(PROCEDURAL_UNIT, registers.isSet(TEXUNIT_CONFIG, PROCEDURAL_ENABLE), job)
                ? new ProceduralUnit(registers, memories.procedural())
                : null;
        FogMode fogMode = registers.choice(TEXENV_UPDATE_BUFFER, FOG_MODE, FogMode.OFF);
        FragmentMode mode = registers.choice(COLOR_OPERATION, FRAGMENT_MODE, FragmentMode.NORMAL);
        shadowWriter = mode == FragmentMode.SHADOW ? new ShadowWriter(registers) : null;
        fog = fogMode == FogMode.FOG && shadowWriter == null ? new Fog(registers, memories.fog()) : null;
        wBuffer = !registers.isSet(DEPTHMAP_ENABLE, Z_BUFFER);
        alphaTest = new AlphaTest(registers);
        depthStencil = new DepthStencil(registers);
        colorWriter = new ColorWriter(registers);
        colorAddress = registers.get(COLORBUFFER_LOC, BUFFER_ADDRESS_DIV8) << 3;
        depthAddress = registers.get(DEPTHBUFFER_LOC, BUFFER_ADDRESS_DIV8) << 3;
        TextureUnit.checkUnit1(registers, job);
        if (shadowWriter == null) {
            checkAccess(registers, job);
        }
        reportUnmodelled(registers, mode, fogMode, job);
    }

    public RasterState raster() {
        return raster;
    }

    /** A bit for each slot of a vertex that fragments read. */
    public int varyings() {
        int slots = combiners.channelsRead(CombinerSource.VERTEX_COLOR) << Vertices.COLOR;
        for (TextureUnit texture : textures) {
            slots |= texture == null ? 0 : texture.varyings();
        }
        return slots
                | (procedural == null ? 0 : procedural.varyings())
                | (lighting == null ? 0 : LightingState.VARYINGS);
    }

    public boolean hasTarget() {
        return grid.width() > 0;
    }

    public boolean hasNearLight() {
        return lighting != null && lighting.hasNearLight();
    }

    /** Says which state stands behind each way to lose a triangle or a pixel. */
    public void explain(Tally tally) {
        raster.explain(tally);
        alphaTest.explain(tally);
        depthStencil.explain(tally);
        tally.explain(Loss.MASKED, "by the write mask", "give depthTest(..) a DepthTest that writes colour");
        if (shadowWriter != null) {
            tally.explain(Loss.DEPTH, "of the shadow map", "call Pica.clear(shadowMap) each frame");
        }
    }

    /** The bytes of each pixel in the colour buffer; 0 if the draw cannot change it. */
    int colorBytes() {
        if (shadowWriter != null) {
            return ShadowWriter.BYTES_PER_PIXEL;
        }
        return colorWriter.isActive() ? colorWriter.bytesPerPixel() : 0;
    }

    /** The same of the depth buffer; 0 if the draw does not touch it. */
    int depthBytes() {
        return shadowWriter == null && depthStencil.isActive() ? depthStencil.bytesPerPixel() : 0;
    }

    /** For when a triangle has reached the screen: until then a bad texture has harmed nothing. */
    void checkTextures(Job job) {
        for (TextureUnit texture : textures) {
            if (texture != null && !texturesChecked) {
                texture.check(job);
            }
        }
        texturesChecked = true;
    }

    /** About what a fragment costs, in the job's units. */
    int workPerFragment() {
        return 12
                + combiners.stepCount() / 3
                + 30 * Integer.bitCount(unitsRead)
                + (procedural == null ? 0 : 60)
                + (lighting == null ? 0 : 20 + 25 * lighting.lightCount());
    }

    private int unitsRead() {
        int units = lighting == null ? 0 : lighting.textureUnits();
        for (int unit = 0; unit < TEXTURE_SOURCES.size(); unit++) {
            units |= combiners.channelsRead(TEXTURE_SOURCES.get(unit)) == 0 ? 0 : 1 << unit;
        }
        return units;
    }

    private boolean isUsed(int unit, boolean on, Job job) {
        boolean read = (unitsRead >> unit & 1) != 0;
        if (read && !on) {
            job.report(PicaHazard.SOURCE_IS_OFF, () -> "the draw reads texture unit " + unit + ", which is off");
        }
        return read && on;
    }

    /** A depth test with neither access allowed is no mistake: citro3d draws so into a target without depth. */
    private void checkAccess(Registers registers, Job job) {
        if (colorWriter.readsBuffer() && !registers.isSet(COLORBUFFER_READ, COLOR_ACCESS)) {
            job.report(
                    PicaHazard.BUFFER_MAY_NOT_BE_READ, () -> "the draw needs old colours, but COLORBUFFER_READ is 0");
        }
        if (registers.isSet(DEPTH_COLOR_MASK, DEPTH_TEST_ENABLE)
                && registers.choice(DEPTH_COLOR_MASK, DEPTH_FUNCTION) != Comparison.ALWAYS
                && registers.isSet(DEPTHBUFFER_WRITE, DEPTH_ACCESS)
                && !registers.isSet(DEPTHBUFFER_READ, DEPTH_ACCESS)) {
            job.report(
                    PicaHazard.BUFFER_MAY_NOT_BE_READ, () -> "the depth test is on, but DEPTHBUFFER_READ forbids it");
        }
    }

    private static PixelGrid grid(Registers registers, Job job) {
        int width = registers.get(FRAMEBUFFER_DIM, FRAMEBUFFER_WIDTH);
        int height = registers.get(FRAMEBUFFER_DIM, FRAMEBUFFER_LAST_ROW) + 1;
        if (width == 0) {
            job.report(PicaHazard.BAD_SIZE, () -> "no render target is set: its width is 0");
        } else if (width > LARGEST_SIDE || (width | height) % 8 != 0) {
            job.report(new Suspicion(PicaHazard.BAD_SIZE), () -> "the render target is " + width + "x" + height);
        }
        return new PixelGrid(width, height, registers.isSet(FRAMEBUFFER_DIM, FRAMEBUFFER_TOP_FIRST));
    }

    private static void reportUnmodelled(Registers registers, FragmentMode mode, FogMode fogMode, Job job) {
        if (mode == FragmentMode.GAS) {
            job.report(PicaHazard.NOT_MODELLED, () -> "the fragment mode is GAS, taken as NORMAL");
        }
        if (fogMode == FogMode.GAS) {
            job.report(PicaHazard.NOT_MODELLED, () -> "gas shading is on, and is left out");
        }
        if (registers.isSet(EARLYDEPTH_TEST1, EARLY_DEPTH_ENABLE)) {
            job.report(PicaHazard.NOT_MODELLED, () -> "the early depth test is on, and is taken to pass");
        }
        if (registers.isSet(FRAMEBUFFER_BLOCK32, BLOCK32)) {
            job.report(PicaHazard.NOT_MODELLED, () -> "the render target has 32x32 blocks, taken as 8x8");
        }
    }
}
