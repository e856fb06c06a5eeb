package dev.scanout.device.n3ds;

import static dev.scanout.n3ds.FramebufferFormat.RGB8;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.DisplayTransfer;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Fill;
import dev.scanout.n3ds.FillWidth;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.GxCommand;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.n3ds.TextureCopy;
import dev.scanout.n3ds.VirtualAddress;
import dev.scanout.testing.GxArbitraries;
import dev.scanout.testing.Program;
import dev.scanout.trace.TraceException;
import dev.scanout.trace.TraceRecorder;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Each engine against a model that handles one pixel or byte at a time. */
class GxEnginesTest {
    /** Enough to hold any generated fill or copy, and something on each side of it. */
    private static final int AROUND = 96 << 10;

    private final N3dsDevice device = new N3dsDevice();
    private final Gx gx = Gx.open(device);

    @Provide
    Arbitrary<GxCommand> commands() {
        return Arbitraries.oneOf(GxArbitraries.commands(), GxArbitraries.commandListStarts());
    }

    @Provide
    Arbitrary<DisplayTransfer> transfers() {
        return GxArbitraries.displayTransfers();
    }

    @Provide
    Arbitrary<TextureCopy> copies() {
        return GxArbitraries.textureCopies();
    }

    @Provide
    Arbitrary<MemoryFill> fills() {
        return GxArbitraries.fills();
    }

    @Provide
    Arbitrary<GxCommand> engineCommands() {
        return Arbitraries.oneOf(fills(), transfers(), copies());
    }

    @Provide
    Arbitrary<Program> programs() {
        return GxArbitraries.programs();
    }

    @Property(seed = "1", tries = 300)
    void commandsDecodeBack(@ForAll("commands") GxCommand command) {
        assertEquals(command, GxCommand.fromBytes(command.toBytes()));
    }

    @Property(seed = "2", tries = 150)
    void aTransferMatchesTheModel(@ForAll("transfers") DisplayTransfer transfer) {
        PixelBuffer output = transfer.destination();
        Image input = transfer.source()
                .decode(scribble(transfer.source().address(), transfer.source().byteSize()));
        byte[] expected = scribble(output.address(), output.byteSize() + 64);
        Image model = Image.generate(
                output.width(),
                output.height(),
                (x, y) -> box(input, transfer.downscale(), x, transfer.flip() ? output.height() - 1 - y : y));
        System.arraycopy(output.encode(model), 0, expected, 0, output.byteSize());
        gx.run(transfer);
        assertMemory(expected, output.address());
    }

    @Property(seed = "3", tries = 30)
    void tileThenUntileIsTheIdentity(@ForAll FramebufferFormat format, @ForAll boolean blocks32, @ForAll boolean flip) {
        PixelBuffer rows = PixelBuffer.linear(PhysicalAddress.fcram(0x43FF00).toVirtual(), 96, 64, format);
        PixelBuffer tiles =
                rows.withAddress(PhysicalAddress.vram(0).toVirtual()).withTiled(true);
        PixelBuffer back = rows.withAddress(rows.address().plus(0x100000));
        byte[] original = scribble(rows.address(), rows.byteSize());
        gx.submit(DisplayTransfer.from(rows)
                .to(tiles)
                .build()
                .withBlocks32(blocks32)
                .withFlip(flip));
        gx.run(DisplayTransfer.from(tiles)
                .to(back)
                .build()
                .withBlocks32(blocks32)
                .withFlip(flip));
        assertArrayEquals(original, device.read(back.address().value(), original.length));
    }

    @Property(seed = "4", tries = 100)
    void aCopyMatchesTheModel(@ForAll("copies") TextureCopy copy) {
        byte[] input = scribble(copy.source(), AROUND);
        byte[] expected = scribble(copy.destination(), AROUND);
        for (int done = 1, from = 0, to = 0; done <= copy.bytes(); done++) {
            expected[to++] = input[from++];
            from += done % copy.inputLine() == 0 ? copy.inputGap() : 0;
            to += done % copy.outputLine() == 0 ? copy.outputGap() : 0;
        }
        gx.run(copy);
        assertMemory(expected, copy.destination());
    }

    @Property(seed = "5", tries = 60)
    void aRectangleCopyTouchesNothingElse(
            @ForAll FramebufferFormat format, @ForAll boolean tiled, @ForAll Random random) {
        int rowStep = tiled ? 8 : 1;
        PixelBuffer source = PixelBuffer.linear(PhysicalAddress.vram(0).toVirtual(), 64, 48, format)
                .withTiled(tiled);
        PixelBuffer target =
                source.withAddress(PhysicalAddress.fcram(0x43F000).toVirtual()).withWidth(96);
        int width = 16 + 16 * random.nextInt(2);
        int height = 8 + rowStep * random.nextInt(3);
        int fromX = 16 * random.nextInt(3);
        int fromY = rowStep * random.nextInt(4);
        int toX = 16 * random.nextInt(5);
        int toY = rowStep * random.nextInt(4);
        Image from = source.decode(scribble(source.address(), source.byteSize()));
        Image before = target.decode(scribble(target.address(), target.byteSize()));
        gx.run(TextureCopy.rectangle(source, fromX, fromY, width, height).to(target, toX, toY));
        Image expected = Image.generate(
                96,
                48,
                (x, y) -> x >= toX && x < toX + width && y >= toY && y < toY + height
                        ? from.color(x - toX + fromX, y - toY + fromY)
                        : before.color(x, y));
        assertEquals(expected, gx.read(target));
    }

    @Property(seed = "6", tries = 60)
    void aFillMatchesTheModel(@ForAll("fills") MemoryFill command) {
        Fill fill = command.unit1().or(command::unit0).orElseThrow();
        byte[] expected = scribble(fill.start().plus(-16), fill.bytes() + 32);
        for (int i = 0; i < fill.bytes(); i++) {
            expected[16 + i] = (byte) (fill.value() >> 8 * (i % fill.width().bytes()));
        }
        gx.run(command);
        assertMemory(expected, fill.start().plus(-16));
    }

    @Property(seed = "7", tries = 40)
    void theGxRouteAndTheRegisterRouteAgree(@ForAll("engineCommands") GxCommand command) {
        List<VirtualAddress> places = command.addressSites().stream()
                .map(site -> new VirtualAddress(site.address()))
                .toList();
        places.forEach(place -> scribble(place, AROUND));
        gx.run(command);
        List<byte[]> viaGx =
                places.stream().map(place -> device.read(place.value(), AROUND)).toList();
        places.forEach(place -> scribble(place, AROUND));
        command.toRegisters().writeTo(device);
        device.await(command.event().orElseThrow());
        if (places.size() == 4) {
            device.await(Event.PSC1);
        }
        for (int i = 0; i < places.size(); i++) {
            assertMemory(viaGx.get(i), places.get(i));
        }
    }

    @Property(seed = "8", tries = 25)
    void aLegalProgramRaisesNoHazardAndReplaysTheSame(@ForAll("programs") Program program) throws TraceException {
        N3dsDevice first = new N3dsDevice();
        TraceRecorder recorder = new TraceRecorder(first);
        program.runOn(recorder);
        assertEquals(List.of(), first.hazards());
        N3dsDevice second = new N3dsDevice();
        recorder.trace().replay(second);
        assertEquals(first.frame(Screen.TOP), second.frame(Screen.TOP));
        assertEquals(first.frame(Screen.BOTTOM), second.frame(Screen.BOTTOM));
    }

    @Test
    void queuedCommandsRunInOrderAndTakeTime() {
        PixelBuffer target = gx.allocateTiled(64, 64, RGBA8);
        PixelBuffer copy = gx.allocateLinear(64, 64, RGB8);
        Duration before = device.elapsed();
        gx.submit(MemoryFill.of(target, Color.RED));
        gx.submit(DisplayTransfer.from(target).to(copy).build());
        assertEquals(before, device.elapsed());
        assertEquals(Image.filled(64, 64, Color.RED), gx.read(copy));
        assertTrue(device.elapsed().compareTo(before) > 0);
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void commandsThatAreNotExclusiveRunSideBySide() {
        device.gx(LittleEndian.toBytes(0, 0x30400000, 0x30500000, 0x10000, 0, 0, 0, 0));
        device.gx(LittleEndian.toBytes(4, 0x1F000000, 0x1F100000, 0x100, 0, 0, 8, 0));
        Duration before = device.elapsed();
        device.await(Event.PPF);
        assertTrue(device.elapsed().minus(before).toNanos() < 1000, "the copy waited for the DMA");
    }

    @Test
    void anAbandonedFillStopsWhereItWas() {
        MemoryFill big = MemoryFill.of(Fill.of(PhysicalAddress.vram(0).toVirtual(), 0x200000, FillWidth.BITS_32, -1));
        big.toRegisters().writeTo(device);
        gx.top().waitForColumn(0);
        assertEquals(0x201, device.read32(0x1040001C));
        device.write32(0x1040001C, 0);
        assertEquals(List.of(-1, 0), List.of(device.read32(0x18000000), device.read32(0x181FFFFC)));
        assertThrows(HangException.class, () -> device.await(Event.PSC0));
    }

    private static Color box(Image input, Downscale downscale, int x, int y) {
        int argb = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = 0;
            for (int i = 0; i < downscale.across() * downscale.down(); i++) {
                sum += input.argb(x * downscale.across() + i % 2, y * downscale.down() + i / 2) >>> shift & 0xFF;
            }
            argb |= sum / (downscale.across() * downscale.down()) << shift;
        }
        return new Color(argb);
    }

    private byte[] scribble(VirtualAddress address, int length) {
        byte[] bytes = new byte[length];
        new SplittableRandom(address.value()).nextBytes(bytes);
        device.load(address.value(), bytes);
        return bytes;
    }

    private void assertMemory(byte[] expected, VirtualAddress address) {
        assertArrayEquals(expected, device.read(address.value(), expected.length));
        assertEquals(List.of(), device.hazards());
    }
}
