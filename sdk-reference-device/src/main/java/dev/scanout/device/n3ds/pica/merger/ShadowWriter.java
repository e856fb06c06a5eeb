package dev.scanout.device.n3ds.pica.merger;

import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAGOP_SHADOW;
import static dev.scanout.n3ds.pica.FramebufferRegisters.PENUMBRA_CONSTANT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.PENUMBRA_LINEAR;

import dev.scanout.device.n3ds.memory.Window;
import dev.scanout.device.n3ds.pica.raster.Channels;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.internal.PicaFloats;

/**
 * Draws fragments into a shadow map, in place of every test and of blending. A pixel is 24 bits of depth, high byte
 * first, and then the light that gets past soft casters in front of that depth.
 */
public final class ShadowWriter {
    public static final int BYTES_PER_PIXEL = 4;

    private static final int FARTHEST = 0xFFFFFF;

    private final float constant;
    private final float linear;

    public ShadowWriter(Registers registers) {
        constant = PicaFloats.fromFloat16(registers.get(FRAGOP_SHADOW, PENUMBRA_CONSTANT));
        linear = PicaFloats.fromFloat16(registers.get(FRAGOP_SHADOW, PENUMBRA_LINEAR));
    }

    /** A fragment without green is a hard caster. Lists those that lie nearer than the map, and gives their number. */
    public int write(
            Window buffer, int[] pixels, float[] depths, int[] argb, int[] survivors, int n, PixelCounts counts) {
        int passed = 0;
        for (int i = 0; i < n; i++) {
            int at = buffer.offset() + BYTES_PER_PIXEL * pixels[i];
            int stored = Integer.reverseBytes(LittleEndian.get32(buffer.bytes(), at));
            int storedDepth = stored >>> 8;
            int depth = Math.min(Math.max((int) (depths[i] * FARTHEST), 0), FARTHEST);
            if (depth >= storedDepth) {
                continue;
            }
            int green = Channels.of(argb[i], 1);
            int density = stored & 0xFF;
            if (green != 0) {
                float divisor = constant + linear * ((float) depth / storedDepth);
                density = Math.min(density, Math.max((int) (green / divisor), 0));
            }
            LittleEndian.put32(
                    buffer.bytes(), at, Integer.reverseBytes((green == 0 ? depth : storedDepth) << 8 | density));
            survivors[passed++] = i;
        }
        counts.failedDepth += n - passed;
        return passed;
    }
}
