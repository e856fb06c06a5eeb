package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_AMPLITUDE;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_PHASE;

import dev.scanout.n3ds.internal.PicaFloats;

/**
 * Noise that moves one coordinate of the procedural texture.
 *
 * @param amplitude how far: from -8 to below 8, in 4096ths
 * @param frequency ninths of the cells in one unit of the coordinate; a float16
 * @param phase added to the coordinate before the noise is looked up; a float16
 */
public record ProceduralNoise(double amplitude, double frequency, double phase) {
    /** No noise. */
    public static final ProceduralNoise NONE = new ProceduralNoise(0, 0, 0);

    private static final int AMPLITUDE_ONE = 4096;

    /** Cuts each number to what its register holds. */
    public ProceduralNoise {
        amplitude = PicaChecks.fixed("noise amplitude", amplitude, NOISE_AMPLITUDE, AMPLITUDE_ONE);
        frequency = PicaChecks.float16("noise frequency", frequency);
        phase = PicaChecks.float16("noise phase", phase);
    }

    static ProceduralNoise decode(int word, int frequency) {
        return new ProceduralNoise(
                (double) NOISE_AMPLITUDE.get(word) / AMPLITUDE_ONE,
                PicaFloats.fromFloat16(frequency),
                PicaFloats.fromFloat16(NOISE_PHASE.get(word)));
    }

    int word() {
        return NOISE_AMPLITUDE.of((int) (amplitude * AMPLITUDE_ONE))
                | NOISE_PHASE.of(PicaFloats.toFloat16((float) phase));
    }

    int frequencyBits() {
        return PicaFloats.toFloat16((float) frequency);
    }
}
