package dev.scanout.testing;

import static net.jqwik.api.RandomDistribution.uniform;

import dev.scanout.dreamcast.Blend;
import dev.scanout.dreamcast.BlendFactor;
import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.FloatColor;
import dev.scanout.dreamcast.FogMode;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.Material;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.StripLength;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureShading;
import dev.scanout.dreamcast.TextureWrap;
import dev.scanout.dreamcast.UserClip;
import dev.scanout.dreamcast.VramTexture;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Builders;
import net.jqwik.api.Combinators;

/**
 * Polygon headers. Each setting shrinks to its default.
 *
 * @param everyField whether to vary also the settings that need a clip rectangle, or of which the device warns
 */
record DreamcastHeaders(Arbitrary<VramTexture> textures, boolean everyField) {
    private static final Arbitrary<Boolean> OFF_OR_ON = Arbitraries.of(false, true);
    private static final Arbitrary<Boolean> ON_OR_OFF = Arbitraries.of(true, false);

    Arbitrary<Polygon> polygons(ListType list, boolean twoSets) {
        Arbitrary<Polygon> textured = !twoSets
                ? Combinators.combine(settings(list), OFF_OR_ON).as(Polygon::withShadowed)
                : Combinators.combine(settings(list), materials(list))
                        .as((polygon, inside) ->
                                polygon.colorType() == ColorType.FLOAT ? polygon : polygon.withInsideMaterial(inside));
        return texturedOrNot(textured);
    }

    Arbitrary<Polygon> spriteStyles(ListType list) {
        return texturedOrNot(
                everyField ? Combinators.combine(settings(list), OFF_OR_ON).as(Polygon::withShadowed) : settings(list));
    }

    /** Not by flatMap, which jqwik runs again at every step of shrinking, once for each level that it is nested in. */
    private static Arbitrary<Polygon> texturedOrNot(Arbitrary<Polygon> polygons) {
        return Combinators.combine(OFF_OR_ON, polygons).as((textured, polygon) -> {
            Material inside = polygon.insideMaterial();
            return textured
                    ? polygon
                    : polygon.withMaterial(untextured(polygon.material()))
                            .withInsideMaterial(inside == null ? null : untextured(inside))
                            .withOffsetColor(false);
        });
    }

    private static Material untextured(Material material) {
        return Material.colored()
                .withFog(material.fog())
                .withVertexAlpha(material.vertexAlpha())
                .withColorClamp(material.colorClamp())
                .withBlend(material.blend())
                .withSecondarySource(material.secondarySource())
                .withSecondaryDestination(material.secondaryDestination());
    }

    private Arbitrary<Polygon> settings(ListType list) {
        Arbitrary<Polygon> usual = usualSettings(list);
        return !everyField
                ? usual
                : Combinators.combine(usual, Arbitraries.of(UserClip.class), OFF_OR_ON)
                        .as((polygon, clip, fine) -> polygon.withUserClip(clip).withFineMipmaps(fine));
    }

    private Arbitrary<Polygon> usualSettings(ListType list) {
        Arbitrary<FloatColor> faces = ImageArbitraries.colors().map(FloatColor::of);
        return Builders.withBuilder(Polygon::colored)
                .use(materials(list))
                .in(Polygon::withMaterial)
                .use(Arbitraries.oneOf(Arbitraries.just(Comparison.GREATER_OR_EQUAL), Arbitraries.of(Comparison.class)))
                .in(Polygon::withDepthTest)
                .use(ON_OR_OFF)
                .in(Polygon::withDepthWrite)
                .use(Arbitraries.of(CullMode.class))
                .in(Polygon::withCull)
                .use(ON_OR_OFF)
                .in(Polygon::withGouraud)
                .use(Arbitraries.of(ColorType.class))
                .in(Polygon::withColorType)
                .use(OFF_OR_ON)
                .in(Polygon::withOffsetColor)
                .use(OFF_OR_ON)
                .in(Polygon::withPackedUv)
                .use(Arbitraries.of(StripLength.TWO, StripLength.ONE, StripLength.FOUR, StripLength.SIX))
                .in(Polygon::withStripLength)
                .use(faces)
                .in(Polygon::withFaceColor)
                .use(faces)
                .in(Polygon::withSecondFaceColor)
                .build();
    }

    private Arbitrary<Material> materials(ListType list) {
        if (!everyField) {
            return usualMaterials(list);
        }
        // Half keep the usual blend and buffers, so that most pictures show the other settings.
        Arbitrary<Material> sampled = Combinators.combine(
                        usualMaterials(list),
                        Arbitraries.of(FogMode.NONE, FogMode.TABLE, FogMode.VERTEX, FogMode.TABLE_ONLY),
                        Arbitraries.of(TextureFilter.class),
                        Arbitraries.integers().between(1, 15).shrinkTowards(4).withDistribution(uniform()),
                        OFF_OR_ON)
                .as((material, fog, filter, quarters, supersample) -> material.withFog(fog)
                        .withFilter(filter)
                        .withMipmapScale(quarters / 4f)
                        .withSupersample(supersample));
        Arbitrary<BlendFactor> factors = Arbitraries.of(BlendFactor.class);
        return Arbitraries.oneOf(
                sampled,
                Combinators.combine(sampled, factors, factors, OFF_OR_ON, OFF_OR_ON)
                        .as((material, source, destination, from, to) -> material.withBlend(
                                        new Blend(source, destination))
                                .withSecondarySource(from)
                                .withSecondaryDestination(to)));
    }

    private Arbitrary<Material> usualMaterials(ListType list) {
        Arbitrary<Material> plain = Combinators.combine(
                        Arbitraries.of(FogMode.NONE, FogMode.TABLE, FogMode.TABLE_ONLY), ON_OR_OFF, OFF_OR_ON)
                .as((fog, alpha, clamp) ->
                        Material.colored().withFog(fog).withVertexAlpha(alpha).withColorClamp(clamp));
        if (list == ListType.TRANSLUCENT) {
            Arbitrary<BlendFactor> factors = Arbitraries.of(BlendFactor.class);
            Arbitrary<Blend> blends = Arbitraries.oneOf(
                    Arbitraries.of(Blend.ALPHA, Blend.ADD),
                    Combinators.combine(factors, factors).as(Blend::new));
            plain = Combinators.combine(plain, blends).as(Material::withBlend);
        }
        return Combinators.combine(
                        plain,
                        textures,
                        Arbitraries.of(TextureFilter.NEAREST, TextureFilter.BILINEAR),
                        Arbitraries.of(TextureWrap.class),
                        Arbitraries.of(TextureWrap.class),
                        Arbitraries.of(TextureShading.class),
                        ON_OR_OFF)
                .as((material, texture, filter, wrapU, wrapV, shading, alpha) -> material.withTexture(texture)
                        .withFilter(filter)
                        .withWrapU(wrapU)
                        .withWrapV(wrapV)
                        .withShading(shading)
                        .withTextureAlpha(alpha));
    }
}
