package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.TextureRegisters.ALPHA_SHAPE;
import static dev.scanout.n3ds.pica.TextureRegisters.CLAMP_U;
import static dev.scanout.n3ds.pica.TextureRegisters.CLAMP_V;
import static dev.scanout.n3ds.pica.TextureRegisters.COLOR_SHAPE;
import static dev.scanout.n3ds.pica.TextureRegisters.LEVEL0_OFFSET;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_ENABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_FREQUENCY_U;
import static dev.scanout.n3ds.pica.TextureRegisters.NOISE_FREQUENCY_V;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_BIAS_HIGH;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_BIAS_LOW;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_FILTER;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_MAX_LEVEL;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_TABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_WIDTH;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCTEX_LUT;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCTEX_LUT_DATA;
import static dev.scanout.n3ds.pica.TextureRegisters.SEPARATE_ALPHA;
import static dev.scanout.n3ds.pica.TextureRegisters.SHIFT_U;
import static dev.scanout.n3ds.pica.TextureRegisters.SHIFT_V;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX0;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX1;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX2;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX3;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX4;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT3_PROCTEX5;

import dev.scanout.image.Color;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/**
 * Texture unit 3, which computes its texels: a pair of coordinates is moved by noise, wrapped, reduced to one number by
 * a shape, bent by a map, and looked up in a run of colours. Combiners read it as {@link CombinerSource#PROCEDURAL}.
 */
@Value
@With
@EqualsAndHashCode(callSuper = false)
public class ProceduralTexture extends PicaState {
    /** What citro3d leaves as the last level when it uses no mipmaps. */
    private static final int CUSTOMARY_LAST_LEVEL = 6;

    /** The colours, 1 to 255, spread evenly from 0 to 1. */
    List<Color> colors;

    /** Whether the nearest colour is taken, or two are blended. */
    TextureFilter filter;

    /** What makes one number of u and v. */
    ProceduralShape shape;

    /** What bends that number. */
    ProceduralMap colorMap;

    /** A shape of its own for alpha; null to take alpha from the colours. */
    @Nullable
    ProceduralShape alphaShape;

    /** What turns the alpha shape into alpha. */
    ProceduralMap alphaMap;

    /** What happens to u beyond 1. */
    ProceduralClamp clampU;

    /** What happens to v beyond 1. */
    ProceduralClamp clampV;

    /** Which rows move along u, as in a brick wall. */
    ProceduralShift shiftU;

    /** Which columns move along v. */
    ProceduralShift shiftV;

    /** The noise in u. */
    ProceduralNoise noiseU;

    /** The noise in v. */
    ProceduralNoise noiseV;

    /** How noise passes from one cell's corner to the next. */
    ProceduralMap noiseMap;

    /**
     * Whether the nearest level of the colours is taken, or two are blended; null for no mipmaps. Each level averages
     * pairs of the one before, which calms stripes in the distance. With mipmaps there are at most 128 colours.
     */
    @Nullable
    TextureFilter mipmapFilter;

    /** Scales the colours that a pixel spans, which choose the level: 2 is one level coarser. A float16; 0 means 1. */
    float lodScale;

    @lombok.Builder(toBuilder = true)
    private ProceduralTexture(
            List<Color> colors,
            TextureFilter filter,
            ProceduralShape shape,
            ProceduralMap colorMap,
            @Nullable ProceduralShape alphaShape,
            ProceduralMap alphaMap,
            ProceduralClamp clampU,
            ProceduralClamp clampV,
            ProceduralShift shiftU,
            ProceduralShift shiftV,
            ProceduralNoise noiseU,
            ProceduralNoise noiseV,
            ProceduralMap noiseMap,
            @Nullable TextureFilter mipmapFilter,
            float lodScale) {
        this.colors = PicaChecks.size(
                "procedural colours", colors, 1, mipmapFilter == null ? 255 : ProceduralLevels.MOST_COLORS);
        this.filter = filter;
        this.shape = shape;
        this.colorMap = colorMap;
        this.alphaShape = alphaShape;
        this.alphaMap = alphaMap;
        this.clampU = clampU;
        this.clampV = clampV;
        this.shiftU = shiftU;
        this.shiftV = shiftV;
        this.noiseU = noiseU;
        this.noiseV = noiseV;
        this.noiseMap = noiseMap;
        this.mipmapFilter = mipmapFilter;
        checkArgument(lodScale >= 0, "lodScale is %s, but must not be negative", lodScale);
        float scale = PicaChecks.float16("lodScale", lodScale);
        this.lodScale = scale == 0 ? 1 : scale;
    }

    /** A smooth, repeating gradient through the colours, without noise. */
    public static ProceduralTexture of(ProceduralShape shape, Color... colors) {
        return new ProceduralTexture(
                List.of(colors),
                TextureFilter.BILINEAR,
                shape,
                ProceduralMap.LINEAR,
                null,
                ProceduralMap.LINEAR,
                ProceduralClamp.REPEAT,
                ProceduralClamp.REPEAT,
                ProceduralShift.NONE,
                ProceduralShift.NONE,
                ProceduralNoise.NONE,
                ProceduralNoise.NONE,
                ProceduralMap.SMOOTH,
                null,
                1);
    }

    /** The texture that these writes set. Maps and a scale that it does not use come back as their defaults. */
    public static ProceduralTexture fromRegisters(RegisterWrites writes) {
        int pattern = writes.get(TEXUNIT3_PROCTEX0);
        int lookup = writes.get(TEXUNIT3_PROCTEX4);
        int first = LEVEL0_OFFSET.get(writes.get(TEXUNIT3_PROCTEX5));
        List<Color> colors = table(writes, ProceduralTable.COLORS).stream()
                .skip(first)
                .limit(PROCEDURAL_WIDTH.get(lookup))
                .map(Commands::color)
                .toList();
        int filter = PROCEDURAL_FILTER.get(PROCEDURAL_FILTER.of(PROCEDURAL_FILTER.decode(lookup)));
        Builder texture = of(COLOR_SHAPE.decode(pattern), colors.toArray(Color[]::new)).toBuilder()
                .filter(filter % 2 == 1 ? TextureFilter.BILINEAR : TextureFilter.NEAREST)
                .colorMap(new ProceduralMap(table(writes, ProceduralTable.COLOR_MAP)))
                .clampU(CLAMP_U.decode(pattern))
                .clampV(CLAMP_V.decode(pattern))
                .shiftU(SHIFT_U.decode(pattern))
                .shiftV(SHIFT_V.decode(pattern));
        if (filter >= 2) {
            texture.mipmapFilter(filter >= 4 ? TextureFilter.BILINEAR : TextureFilter.NEAREST)
                    .lodScale(Math.abs(PicaFloats.fromFloat16(
                            PROCEDURAL_BIAS_HIGH.get(lookup) << 8 | PROCEDURAL_BIAS_LOW.get(pattern))));
        }
        if (SEPARATE_ALPHA.isSet(pattern)) {
            texture.alphaShape(ALPHA_SHAPE.decode(pattern))
                    .alphaMap(new ProceduralMap(table(writes, ProceduralTable.ALPHA_MAP)));
        }
        if (NOISE_ENABLE.isSet(pattern)) {
            int frequencies = writes.get(TEXUNIT3_PROCTEX3);
            texture.noiseU(ProceduralNoise.decode(writes.get(TEXUNIT3_PROCTEX1), NOISE_FREQUENCY_U.get(frequencies)))
                    .noiseV(ProceduralNoise.decode(writes.get(TEXUNIT3_PROCTEX2), NOISE_FREQUENCY_V.get(frequencies)))
                    .noiseMap(new ProceduralMap(table(writes, ProceduralTable.NOISE)));
        }
        return texture.build();
    }

    /** The texture that these commands set. */
    public static ProceduralTexture fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    /** With one rule beyond 1 for both coordinates. */
    public ProceduralTexture withClamp(ProceduralClamp clamp) {
        return toBuilder().clampU(clamp).clampV(clamp).build();
    }

    /** With the same noise in both coordinates. */
    public ProceduralTexture withNoise(ProceduralNoise noise) {
        return toBuilder().noiseU(noise).noiseV(noise).build();
    }

    /** With every level of the colours, blended. */
    public ProceduralTexture withMipmaps() {
        return withMipmapFilter(TextureFilter.BILINEAR);
    }

    @Override
    void writeTo(Commands out) {
        boolean mipmaps = mipmapFilter != null;
        int scale = mipmaps ? PicaFloats.toFloat16(lodScale) : 0;
        boolean noisy = !noiseU.equals(ProceduralNoise.NONE) || !noiseV.equals(ProceduralNoise.NONE);
        int alpha = alphaShape == null ? 0 : SEPARATE_ALPHA.of(true) | ALPHA_SHAPE.of(alphaShape);
        out.run(
                TEXUNIT3_PROCTEX0,
                CLAMP_U.of(clampU)
                        | CLAMP_V.of(clampV)
                        | COLOR_SHAPE.of(shape)
                        | alpha
                        | NOISE_ENABLE.of(noisy)
                        | SHIFT_U.of(shiftU)
                        | SHIFT_V.of(shiftV)
                        | PROCEDURAL_BIAS_LOW.of(scale & 0xFF),
                noiseU.word(),
                noiseV.word(),
                NOISE_FREQUENCY_U.of(noiseU.frequencyBits()) | NOISE_FREQUENCY_V.of(noiseV.frequencyBits()),
                PROCEDURAL_FILTER.of(lookup())
                        | PROCEDURAL_WIDTH.of(colors.size())
                        | PROCEDURAL_MAX_LEVEL.of(mipmaps ? ProceduralLevels.lastLevel(colors) : CUSTOMARY_LAST_LEVEL)
                        | PROCEDURAL_BIAS_HIGH.of(scale >> 8),
                ProceduralLevels.OFFSETS);
        if (noisy) {
            upload(out, ProceduralTable.NOISE, noiseMap.entries()::get);
        }
        upload(out, ProceduralTable.COLOR_MAP, colorMap.entries()::get);
        if (alphaShape != null) {
            upload(out, ProceduralTable.ALPHA_MAP, alphaMap.entries()::get);
        }
        ProceduralLevels levels = new ProceduralLevels(colors, mipmaps);
        upload(out, ProceduralTable.COLORS, levels::word);
        upload(out, ProceduralTable.COLOR_STEPS, levels::step);
    }

    private ProceduralFilter lookup() {
        boolean linear = filter == TextureFilter.BILINEAR;
        if (mipmapFilter == null) {
            return linear ? ProceduralFilter.LINEAR : ProceduralFilter.NEAREST;
        }
        if (mipmapFilter == TextureFilter.NEAREST) {
            return linear ? ProceduralFilter.LINEAR_MIPMAP_NEAREST : ProceduralFilter.NEAREST_MIPMAP_NEAREST;
        }
        return linear ? ProceduralFilter.LINEAR_MIPMAP_LINEAR : ProceduralFilter.NEAREST_MIPMAP_LINEAR;
    }

    private static void upload(Commands out, ProceduralTable table, IntUnaryOperator entry) {
        out.write(PROCTEX_LUT, PROCEDURAL_TABLE.of(table));
        out.feed(
                PROCTEX_LUT_DATA,
                IntStream.range(0, table.entries()).map(entry).boxed().toList());
    }

    private static List<Integer> table(RegisterWrites writes, ProceduralTable table) {
        return Writes.table(writes, PROCTEX_LUT, PROCEDURAL_TABLE.of(table), PROCTEX_LUT_DATA, table.entries());
    }
}
