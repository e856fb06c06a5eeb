package dev.scanout.testing;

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
import dev.scanout.dreamcast.VramTexture;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Builders;
import net.jqwik.api.Combinators;

/** Polygon headers. Each setting shrinks to its default. */
record DreamcastHeaders(Arbitrary<VramTexture> textures) {
    private static final Arbitrary<Boolean> OFF_OR_ON = Arbitraries.of(false, true);
    private static final Arbitrary<Boolean> ON_OR_OFF = Arbitraries.of(true, false);

    Arbitrary<Polygon> polygons(ListType list, boolean twoSets) {
        return OFF_OR_ON.flatMap(textured -> {
            Arbitrary<Polygon> oneSet = settings(list, textured);
            if (!twoSets) {
                return Combinators.combine(oneSet, OFF_OR_ON).as(Polygon::withShadowed);
            }
            return Combinators.combine(oneSet, materials(list, textured))
                    .as((polygon, inside) ->
                            polygon.colorType() == ColorType.FLOAT ? polygon : polygon.withInsideMaterial(inside));
        });
    }

    Arbitrary<Polygon> spriteStyles(ListType list) {
        return OFF_OR_ON.flatMap(textured -> settings(list, textured));
    }

    private Arbitrary<Polygon> settings(ListType list, boolean textured) {
        Arbitrary<FloatColor> faces = ImageArbitraries.colors().map(FloatColor::of);
        return Builders.withBuilder(Polygon::colored)
                .use(materials(list, textured))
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
                .in((polygon, offset) -> polygon.withOffsetColor(offset && textured))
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

    private Arbitrary<Material> materials(ListType list, boolean textured) {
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
        if (!textured) {
            return plain;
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
