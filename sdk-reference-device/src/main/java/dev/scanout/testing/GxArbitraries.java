package dev.scanout.testing;

import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.bus.VideoBus;
import dev.scanout.image.Color;
import dev.scanout.n3ds.ColorTable;
import dev.scanout.n3ds.DisplayTransfer;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Fill;
import dev.scanout.n3ds.FillWidth;
import dev.scanout.n3ds.FlushCacheRegions;
import dev.scanout.n3ds.FramebufferConfig;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.GxCommand;
import dev.scanout.n3ds.Interlace;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.n3ds.ProcessCommandList;
import dev.scanout.n3ds.RequestDma;
import dev.scanout.n3ds.TextureCopy;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.n3ds.VirtualAddress;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.n3ds.internal.CopyLines;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * jqwik arbitraries for the 3DS outside its 3D core. Every value is legal and raises no hazard; sizes lean toward the
 * hardware's limits, and shrink to the smallest. Commands read the first half of VRAM or the start of the linear heap,
 * and write elsewhere.
 */
public final class GxArbitraries {
    private static final int HALF = AddressMap.VRAM_SIZE / 2;

    /** More than any generated command touches, on either side. */
    private static final int ROOM = 1 << 20;

    private GxArbitraries() {}

    /** The five commands that need no command list, which are all but {@link ProcessCommandList}. */
    public static Arbitrary<GxCommand> commands() {
        return Arbitraries.oneOf(fills(), displayTransfers(), textureCopies(), dmaRequests(), cacheFlushes());
    }

    /** Commands that start a list. What lies at their addresses is not a list, so they are for encoders, not devices. */
    public static Arbitrary<ProcessCommandList> commandListStarts() {
        return Combinators.combine(sources(), blocks(1, 4096), flags(), flags())
                .as((address, bytes, gas, flush) ->
                        ProcessCommandList.of(address, bytes).withUpdateGas(gas).withFlush(flush));
    }

    /** Fills on either unit or both, of every width. */
    public static Arbitrary<MemoryFill> fills() {
        return Arbitraries.oneOf(
                fillsFrom(HALF).map(MemoryFill::of),
                fillsFrom(HALF).map(MemoryFill::onUnit1),
                Combinators.combine(fillsFrom(HALF), fillsFrom(HALF + ROOM)).as(MemoryFill::of));
    }

    /** Transfers in all three orders, with every pair of formats that ends, and with flip, crop and downscale. */
    public static Arbitrary<DisplayTransfer> displayTransfers() {
        return Arbitraries.oneOf(
                transfers(true, false, Arbitraries.of(Downscale.class)),
                transfers(false, true, Arbitraries.just(Downscale.NONE)),
                transfers(true, true, Arbitraries.just(Downscale.BOX_2X2)));
    }

    /** Copies with and without gaps on either side, whose lines need not match. */
    public static Arbitrary<TextureCopy> textureCopies() {
        return Combinators.combine(
                        sources(),
                        destinations(),
                        blocks(1, 512),
                        blocks(1, 32),
                        blocks(0, 8),
                        blocks(1, 32),
                        blocks(0, 8))
                .as((source, destination, bytes, inputLine, inputGap, outputLine, outputGap) -> TextureCopy.builder()
                        .source(source)
                        .destination(destination)
                        .bytes(inputGap + outputGap == 0 ? bytes : Math.max(192, bytes))
                        .inputLine(inputLine)
                        .inputGap(inputGap)
                        .outputLine(outputLine)
                        .outputGap(outputGap)
                        .build());
    }

    /** DMA copies of any size and alignment. */
    public static Arbitrary<RequestDma> dmaRequests() {
        return Combinators.combine(sources(), destinations(), between(0, 15), between(1, 8192), flags())
                .as((source, destination, skew, bytes, flush) ->
                        RequestDma.of(source.plus(skew), destination, bytes).withFlushSource(flush));
    }

    /** Flushes of one to three regions. */
    public static Arbitrary<FlushCacheRegions> cacheFlushes() {
        return Combinators.combine(sources(), between(1, ROOM), between(1, 3)).as((address, bytes, count) -> {
            FlushCacheRegions flush = FlushCacheRegions.of(address, bytes);
            for (int i = 1; i < count; i++) {
                flush = flush.and(address.plus(i * bytes), 32 * i);
            }
            return flush;
        });
    }

    /** The four presets, in every format, some of them slowed or with their eyes changed over. */
    public static Arbitrary<VideoMode> videoModes() {
        Arbitrary<VideoMode> presets = Arbitraries.of(
                VideoMode.TOP_2D,
                VideoMode.BOTTOM,
                VideoMode.TOP_STEREO,
                VideoMode.TOP_WIDE,
                VideoMode.TOP_STEREO.withInterlace(Interlace.BA),
                VideoMode.TOP_STEREO.withInterlace(Interlace.AA));
        return Combinators.combine(presets, formats(), between(0, 200))
                .as((mode, format, slower) -> mode.withFormat(format)
                        .withVerticalTotal(mode.vertical().total() + slower));
    }

    /** Colour tables: the identity, fades of it, and noise. */
    public static Arbitrary<ColorTable> palettes() {
        return Arbitraries.oneOf(
                Combinators.combine(colors(), between(0, 16))
                        .as((color, sixteenths) -> ColorTable.IDENTITY.fadeTo(color, sixteenths / 16.0)),
                Arbitraries.integers().map(seed -> ColorTable.fromBytes(Noise.bytes(seed, 4 * ColorTable.SIZE))));
    }

    /** Whole controller settings, in VRAM or FCRAM, with packed, padded, zero and negative strides. */
    public static Arbitrary<FramebufferConfig> framebufferConfigs() {
        return Combinators.combine(
                        videoModes(), sources(), Arbitraries.of(1, 0, -1), blocks(0, 4), palettes(), colors())
                .as((mode, address, direction, padding, table, overscan) -> {
                    int stride = direction * (mode.height() * mode.format().bytesPerPixel() + padding);
                    PhysicalAddress first = address.toPhysical().plus(Math.max(0, -stride * (mode.width() - 1)));
                    return FramebufferConfig.builder()
                            .mode(mode)
                            .bufferA0(first)
                            .bufferB0(first.plus(4096))
                            .strideBytes(stride)
                            .colorTable(table)
                            .overscanColor(overscan)
                            .build();
                });
    }

    /** Programs that run a few commands over noise, read back what each wrote, and show the last result on a screen. */
    public static Arbitrary<Program> programs() {
        return Combinators.combine(
                        commands().list().ofMinSize(1).ofMaxSize(4), videoModes(), palettes(), Arbitraries.integers())
                .as((commands, mode, table, seed) -> Program.of(
                        Machine.N3DS,
                        commands + " over noise " + seed + ", shown in " + mode.width() + "x" + mode.height() + " "
                                + mode.format() + " on " + mode.lcd() + " through " + table,
                        bus -> run(bus, commands, mode, table, seed)));
    }

    /** All six commands, with also the settings that the device does not model, and flushes of any size. */
    static Arbitrary<GxCommand> everyField() {
        Arbitrary<VirtualAddress> anywhere =
                Noise.between(0, (64 << 20) - 1).map(offset -> new VirtualAddress(AddressMap.LINEAR_HEAP + offset));
        Arbitrary<Integer> sizes = Noise.between(1, 64 << 20);
        return Arbitraries.oneOf(
                fills(),
                new Varied<>(displayTransfers())
                        .withFlag(DisplayTransfer::withBlocks32)
                        .values(),
                textureCopies(),
                dmaRequests(),
                new Varied<>(Combinators.combine(anywhere, sizes).as(FlushCacheRegions::of))
                        .with(
                                Combinators.combine(anywhere, sizes).as(FlushCacheRegions.Region::new),
                                GxArbitraries::and)
                        .with(
                                Combinators.combine(sources(), sizes).as(FlushCacheRegions.Region::new),
                                GxArbitraries::and)
                        .values(),
                commandListStarts());
    }

    private static FlushCacheRegions and(FlushCacheRegions flush, FlushCacheRegions.Region region) {
        return flush.and(region.address(), region.bytes());
    }

    private static void run(VideoBus bus, List<GxCommand> commands, VideoMode mode, ColorTable table, int seed) {
        Gx gx = Gx.open(bus, mode);
        PhysicalAddress shown = PhysicalAddress.vram(HALF);
        for (GxCommand command : commands) {
            GxEffects.reads(command).ifPresent(range -> gx.write(range.start(), Noise.bytes(seed, range.bytes())));
            gx.run(command);
            for (GxEffects.Range range : GxEffects.writes(command)) {
                bus.read(range.start().value(), range.bytes());
                shown = new PhysicalAddress(range.start().value() & -16);
            }
        }
        FramebufferConfig.of(mode, shown).withColorTable(table).toRegisters().writeTo(bus);
        bus.frame(mode.lcd() == Lcd.TOP ? Screen.TOP : Screen.BOTTOM);
    }

    private static Arbitrary<DisplayTransfer> transfers(
            boolean fromTiles, boolean toTiles, Arbitrary<Downscale> downscales) {
        Arbitrary<List<FramebufferFormat>> pairs = formats()
                .list()
                .ofSize(2)
                .filter(pair -> pair.get(0).convertsTo(pair.get(1))
                        && (fromTiles || pair.get(1).convertsTo(pair.get(0))));
        return Combinators.combine(
                        sources(),
                        destinations(),
                        pairs,
                        downscales,
                        between(0, 2),
                        between(0, 5),
                        between(0, 2),
                        flags())
                .as((from, to, pair, downscale, wider, taller, margin, flip) -> {
                    int width = fromTiles && toTiles ? 128 << (wider & 1) : 64 + 32 * wider;
                    int height = (!fromTiles ? 64 : toTiles ? 32 : 16) + 8 * downscale.down() * taller;
                    PixelBuffer source =
                            PixelBuffer.linear(from, width + (flip ? 0 : 8 * margin), height + 8 * margin, pair.get(0));
                    PixelBuffer output =
                            PixelBuffer.linear(to, width / downscale.across(), height / downscale.down(), pair.get(1));
                    return DisplayTransfer.from(source.withTiled(fromTiles))
                            .to(output.withTiled(toTiles))
                            .downscale(downscale)
                            .crop()
                            .build()
                            .withCrop(margin != 0)
                            .withFlip(flip);
                });
    }

    private static Arbitrary<Fill> fillsFrom(int offset) {
        return Combinators.combine(
                        blocks(0, 1024), blocks(1, 2048), Arbitraries.of(FillWidth.class), Arbitraries.integers())
                .as((start, bytes, width, bits) -> Fill.of(
                        PhysicalAddress.vram(offset + start).toVirtual(),
                        bytes,
                        width,
                        bits & (-1 >>> (Integer.SIZE - Byte.SIZE * width.bytes()))));
    }

    private static Arbitrary<VirtualAddress> sources() {
        return addresses(0);
    }

    private static Arbitrary<VirtualAddress> destinations() {
        return addresses(HALF);
    }

    private static Arbitrary<VirtualAddress> addresses(int offset) {
        Arbitrary<Integer> bases =
                Arbitraries.of(AddressMap.VIRTUAL_VRAM, AddressMap.LINEAR_HEAP, AddressMap.OLD_LINEAR_HEAP);
        return Combinators.combine(bases, blocks(0, ROOM / 64))
                .as((base, start) -> new VirtualAddress(base + offset + start));
    }

    private static Arbitrary<FramebufferFormat> formats() {
        return Arbitraries.of(FramebufferFormat.class);
    }

    private static Arbitrary<Color> colors() {
        return between(0, 0xFFFFFF).map(Color::rgb);
    }

    private static Arbitrary<Boolean> flags() {
        return Arbitraries.of(false, true);
    }

    private static Arbitrary<Integer> blocks(int min, int max) {
        return between(min, max).map(count -> count * CopyLines.BLOCK);
    }

    private static Arbitrary<Integer> between(int min, int max) {
        return Arbitraries.integers().between(min, max);
    }
}
