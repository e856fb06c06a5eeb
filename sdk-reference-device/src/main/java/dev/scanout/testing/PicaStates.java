package dev.scanout.testing;

import static dev.scanout.testing.PicaArbitraries.flags;
import static dev.scanout.testing.PicaArbitraries.numbers;

import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.pica.BumpMode;
import dev.scanout.n3ds.pica.Light;
import dev.scanout.n3ds.pica.Lighting;
import dev.scanout.n3ds.pica.LightingInput;
import dev.scanout.n3ds.pica.LightingScale;
import dev.scanout.n3ds.pica.LightingTable;
import dev.scanout.n3ds.pica.ProceduralMap;
import dev.scanout.n3ds.pica.ProceduralNoise;
import dev.scanout.n3ds.pica.ProceduralTexture;
import dev.scanout.n3ds.pica.RenderTarget;
import dev.scanout.n3ds.pica.Shadow;
import dev.scanout.n3ds.pica.Spot;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFilter;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** States with also those settings varied that a scene cannot take alone, such as the ones that read a texture. */
final class PicaStates {
    private PicaStates() {}

    static Arbitrary<RenderTarget> renderTargets() {
        int lastPlace = AddressMap.VRAM_SIZE / 16 - 1;
        return new Varied<>(PicaArbitraries.renderTargets())
                .with(1, 128, (target, tiles) -> target.withHeight(8 * tiles))
                .with(0, lastPlace, (target, place) -> target.withColorAddress(PhysicalAddress.vram(16 * place)))
                .with(0, lastPlace, (target, place) -> target.withDepthAddress(PhysicalAddress.vram(16 * place)))
                .values();
    }

    static Arbitrary<TextureBinding> textureBindings() {
        return new Varied<>(PicaArbitraries.textureBindings())
                .with(PicaArbitraries.textureLayouts(), TextureBinding::withLayout)
                .with(0, (16 << 20) - 1, (texture, place) -> texture.withAddress(PhysicalAddress.fcram(16 * place)))
                .with(0, (1 << 18) - 1, (texture, place) -> texture.withAddress(PhysicalAddress.vram(16 * place)))
                .withFlag(TextureBinding::withProjected)
                .values();
    }

    static Arbitrary<ProceduralTexture> proceduralTextures() {
        Arbitrary<ProceduralNoise> noises = Combinators.combine(numbers(-8, 7.99), numbers(-64, 64), numbers(-64, 64))
                .as(ProceduralNoise::new);
        Arbitrary<ProceduralMap> maps = PicaArbitraries.curves().map(ProceduralMap::of);
        return new Varied<>(PicaArbitraries.proceduralTextures())
                .with(
                        1,
                        255,
                        (texture, count) -> texture.withColors(IntStream.range(0, count)
                                .mapToObj(i -> texture.colors()
                                        .get(i % texture.colors().size()))
                                .toList()))
                .with(
                        Combinators.combine(Arbitraries.of(TextureFilter.class), numbers(-64, 64))
                                .<UnaryOperator<ProceduralTexture>>as((filter, scale) -> texture ->
                                        texture.withMipmapFilter(filter).withLodScale(scale.floatValue())),
                        (texture, mipmaps) -> mipmaps.apply(texture))
                .with(noises, ProceduralTexture::withNoiseU)
                .with(noises, ProceduralTexture::withNoiseV)
                .with(maps, (texture, map) -> texture.alphaShape() == null ? texture : texture.withAlphaMap(map))
                .with(
                        maps,
                        (texture, map) ->
                                texture.noiseU().equals(ProceduralNoise.NONE) ? texture : texture.withNoiseMap(map))
                .values();
    }

    static Arbitrary<Lighting> lightings() {
        Arbitrary<Shadow> shadows = Combinators.combine(Noise.between(0, 3), flags(), flags(), flags(), flags())
                .as(Shadow::new);
        Arbitrary<UnaryOperator<LightingTable>> spotSettings = Combinators.combine(
                        Arbitraries.of(LightingInput.class), flags(), Arbitraries.of(LightingScale.class))
                .as((input, signed, scale) ->
                        table -> table.withInput(input).withSigned(signed).withScale(scale));
        return new Varied<>(PicaArbitraries.lightings())
                .with(Arbitraries.of(BumpMode.class), Lighting::withBumpMode)
                .with(Arbitraries.longs(), (lighting, seed) -> lighting.withDistribution0(jagged(seed)))
                .with(0, 3, Lighting::withBumpUnit)
                .withFlag(Lighting::withBumpKeepsZ)
                .with(shadows, Lighting::withShadow)
                .with(0, 255, eachLight(Light::withShadowed))
                .with(0, 255, eachLight((light, behind) -> behind ? mirrored(light) : light))
                .with(
                        spotSettings,
                        (lighting, settings) -> lighting.withLights(lighting.lights().stream()
                                .map(light -> withSpotTable(light, settings))
                                .toList()))
                .values();
    }

    /** The steps between a smooth curve's entries are all small. */
    private static LightingTable jagged(long seed) {
        Random random = new Random(seed);
        return LightingTable.of(LightingInput.NORMAL_HALF, x -> random.nextDouble());
    }

    /** Gives each light its own bit of a number. */
    private static BiFunction<Lighting, Integer, Lighting> eachLight(BiFunction<Light, Boolean, Light> change) {
        return (lighting, bits) -> {
            List<Light> lights = lighting.lights();
            return lighting.withLights(IntStream.range(0, lights.size())
                    .mapToObj(i -> change.apply(lights.get(i), (bits >> i & 1) != 0))
                    .toList());
        };
    }

    private static Light mirrored(Light light) {
        Spot spot = light.spot();
        return light.withZ(-light.z())
                .withSpot(spot == null ? null : new Spot(spot.x(), spot.y(), -spot.z(), spot.table()));
    }

    private static Light withSpotTable(Light light, UnaryOperator<LightingTable> change) {
        Spot spot = light.spot();
        return spot == null
                ? light
                : light.withSpot(new Spot(spot.x(), spot.y(), spot.z(), change.apply(spot.table())));
    }
}
