package dev.scanout.testing;

import dev.scanout.dreamcast.Fog;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RasterEvents;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VideoTiming;
import dev.scanout.nv1.CanvasWidth;
import dev.scanout.nv1.PowerLevel;
import dev.scanout.nv1.SyncPolarity;
import dev.scanout.nv1.Timing;
import dev.scanout.nv1.VramAddress;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Modes and fogs in which every bit varies. They fit the registers, though no monitor would show most of them. */
final class RegisterValues {
    private static final int LAST_COUNT = 1023;

    private RegisterValues() {}

    static Arbitrary<Fog> dreamcastFogs() {
        Arbitrary<Fog> anyTable = Combinators.combine(
                        ImageArbitraries.opaqueColors(),
                        Noise.between(128, 255),
                        Noise.between(-24, 24),
                        Arbitraries.longs())
                .as((color, mantissa, exponent, seed) -> Fog.of(
                        color,
                        Math.scalb(mantissa / 128.0, exponent),
                        new Random(seed).doubles(ValueLines.FOG_LEVELS).toArray()));
        return Arbitraries.oneOf(DreamcastArbitraries.fogs(), anyTable);
    }

    static Arbitrary<VideoMode> dreamcastModes() {
        Varied<VideoMode> modes = new Varied<>(DreamcastArbitraries.videoModes())
                .with(700, 1024, timing(VideoTiming.Builder::clocksPerLine))
                .with(600, 1024, timing(VideoTiming.Builder::lines))
                .with(
                        1,
                        400,
                        (mode, pairs) -> VideoMode.of(2 * pairs, mode.height(), mode.timing())
                                .withFormat(mode.format()))
                .with(
                        1,
                        1024,
                        (mode, height) -> VideoMode.of(mode.width(), height, mode.timing())
                                .withFormat(mode.format()))
                .with(0, 7, VideoMode::withConcat)
                .with(ImageArbitraries.opaqueColors(), VideoMode::withBorder)
                .with(Arbitraries.of(false, true), VideoMode::withPixelDouble)
                .with(Arbitraries.of(false, true), VideoMode::withLineDouble)
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::hBlankStart))
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::hBlankEnd))
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::vBlankStart))
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::vBlankEnd))
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::startX))
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::startY))
                .with(0, LAST_COUNT, timing(VideoTiming.Builder::secondFieldStartY))
                .with(400, 1024, timing(VideoTiming.Builder::clocksPerLine))
                .with(
                        Integer.MIN_VALUE,
                        Integer.MAX_VALUE,
                        timing((timing, bits) -> timing.syncWidths(bits & PvrRegisters.SPG_WIDTH.mask())))
                .withFlag(timing(VideoTiming.Builder::positiveHSync))
                .withFlag(timing(VideoTiming.Builder::positiveVSync));
        return modes.with(0, LAST_COUNT, events(RasterEvents::withBlankInLine))
                .with(0, LAST_COUNT, events(RasterEvents::withBlankOutLine))
                .with(0, LAST_COUNT, events(RasterEvents::withHorizontalLine))
                .with(0, LAST_COUNT, events(RasterEvents::withHorizontalClock))
                .with(Arbitraries.of(RasterEvents.HorizontalMode.class), events(RasterEvents::withHorizontalMode))
                .values();
    }

    static Arbitrary<dev.scanout.nv1.VideoMode> nv1Modes() {
        Arbitrary<Integer> counts = Noise.between(1, 2047);
        Arbitrary<Timing> timings = Combinators.combine(
                        counts, counts, counts, counts, Arbitraries.of(SyncPolarity.class))
                .as(Timing::new);
        return new Varied<>(Nv1Arbitraries.videoModes())
                .with(timings, dev.scanout.nv1.VideoMode::withHorizontal)
                .with(timings, dev.scanout.nv1.VideoMode::withVertical)
                .with(Arbitraries.of(CanvasWidth.class), dev.scanout.nv1.VideoMode::withCanvasWidth)
                .with(Arbitraries.of(PowerLevel.class), dev.scanout.nv1.VideoMode::withPower)
                .with(0, (2 << 20) - 1, (mode, halfwords) -> mode.withStart(new VramAddress(2 * halfwords)))
                .withFlag(dev.scanout.nv1.VideoMode::withCompositeSync)
                .values();
    }

    static Arbitrary<dev.scanout.permedia2.VideoMode> permedia2Modes() {
        return new Varied<>(Permedia2Arbitraries.videoModes())
                .with(permedia2Timings(8, 255), dev.scanout.permedia2.VideoMode::withHorizontal)
                .with(permedia2Timings(1, 800), dev.scanout.permedia2.VideoMode::withVertical)
                .values();
    }

    private static Arbitrary<dev.scanout.permedia2.Timing> permedia2Timings(int unit, int mostUnits) {
        Arbitrary<Integer> counts = Noise.between(1, mostUnits).map(units -> unit * units);
        return Combinators.combine(counts, counts, counts, counts, Arbitraries.of(false, true))
                .as(dev.scanout.permedia2.Timing::new);
    }

    private static <S> BiFunction<VideoMode, S, VideoMode> timing(
            BiFunction<VideoTiming.Builder, S, VideoTiming.Builder> change) {
        return (mode, setting) ->
                mode.withTiming(change.apply(mode.timing().toBuilder(), setting).build());
    }

    private static <S> BiFunction<VideoMode, S, VideoMode> events(BiFunction<RasterEvents, S, RasterEvents> change) {
        return (mode, setting) -> mode.withTiming(mode.timing().toBuilder()
                .rasterEvents(change.apply(mode.timing().rasterEvents(), setting))
                .build());
    }
}
