package dev.scanout.n3ds;

import static dev.scanout.n3ds.Fixtures.HEAP;
import static dev.scanout.n3ds.Fixtures.VRAM;
import static dev.scanout.n3ds.Fixtures.assertRefused;
import static dev.scanout.n3ds.Fixtures.assertWords;
import static dev.scanout.n3ds.Fixtures.decode;
import static dev.scanout.n3ds.Fixtures.listing;
import static dev.scanout.n3ds.Fixtures.siteOffsets;
import static dev.scanout.n3ds.FramebufferFormat.RGB565;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.Event;
import dev.scanout.bus.FormatException;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.decode.DecodedCommand;
import dev.scanout.n3ds.internal.GxDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GxCommandTest {
    private final Fill color = Fill.of(VRAM, 0x5DC00, FillWidth.BITS_32, 0x68B0D8FF);
    private final Fill depth = Fill.of(VRAM.plus(0x300000), 0x46500, FillWidth.BITS_24, 0xFFFFFF);

    @Test
    void requestDma() {
        RequestDma dma = RequestDma.of(HEAP.plus(1), VRAM, 1);
        assertWords(dma, 0x01000100, 0x14000001, 0x1F000000, 1);
        assertWords(dma.withFlushSource(true), 0x01000100, 0x14000001, 0x1F000000, 1, 0, 0, 0, 1);
        assertEquals(Optional.of(Event.DMA), dma.event());
        assertEquals(List.of(4, 8), siteOffsets(dma));
        assertEquals("", listing(dma.toRegisters()));
        assertEquals(0x600000, dma.withBytes(0x600000).bytes());
        assertRefused("destination needs 6291457 bytes", () -> dma.withBytes(0x600001));
        assertRefused("bytes is 0", () -> dma.withBytes(0));
    }

    @Test
    void processCommandList() {
        ProcessCommandList list = ProcessCommandList.of(HEAP.plus(0x100), 0x20);
        assertWords(list.withUpdateGas(true), 0x01000101, 0x14000100, 0x20, 1);
        assertWords(list.withFlush(true), 0x01000101, 0x14000100, 0x20, 0, 0, 0, 0, 1);
        assertEquals("1000=0 18E0=4 18E8=4000020 18F0=1", listing(list.toRegisters()));
        assertEquals(Optional.of(Event.P3D), list.event());
        assertEquals(List.of(4), siteOffsets(list));
        assertEquals(List.of(20), siteOffsets(list.toRegisters()));
        assertRefused("multiple of 16", () -> list.withBytes(24));
        assertRefused("bytes is 0", () -> list.withBytes(0));
        assertRefused("aligned to 16", () -> list.withAddress(HEAP.plus(8)));
    }

    @Test
    void aFillOfTwoBuffersSignalsPsc0() {
        MemoryFill both = MemoryFill.of(color, depth);
        assertWords(both, 0x01000102, 0x1F000000, 0x68B0D8FF, 0x1F05DC00, 0x1F300000, 0xFFFFFF, 0x1F346500, 0x01010201);
        assertEquals(
                "10=3000000 14=300BB80 18=68B0D8FF 1C=201 20=3060000 24=3068CA0 28=FFFFFF 2C=101",
                listing(both.toRegisters()));
        assertEquals(Optional.of(Event.PSC0), both.event());
        assertEquals(List.of(4, 12, 16, 24), siteOffsets(both));
    }

    @Test
    void aFillOnUnit1SignalsPsc1AndMayEndWithVram() {
        MemoryFill last = MemoryFill.onUnit1(Fill.of(VRAM.plus(0x5FFFF0), 16, FillWidth.BITS_16, 0xFFFF));
        assertWords(last, 0x01000102, 0, 0, 0, 0x1F5FFFF0, 0xFFFF, 0x1F600000, 0x00010000);
        assertEquals("20=30BFFFE 24=30C0000 28=FFFF 2C=1", listing(last.toRegisters()));
        assertEquals(Optional.of(Event.PSC1), last.event());
    }

    @Test
    void aPictureIsClearedInItsOwnFormat() {
        MemoryFill clear = MemoryFill.of(PixelBuffer.tiled(VRAM, 8, 16, RGB565), Color.RED);
        assertWords(clear, 0x01000102, 0x1F000000, 0xF800, 0x1F000100, 0, 0, 0, 1);
    }

    @Test
    void fillsThatCannotWorkAreRefused() {
        assertRefused("only VRAM", () -> color.withStart(HEAP));
        assertRefused("aligned to 16", () -> color.withStart(VRAM.plus(8)));
        assertRefused("multiple of 16", () -> color.withBytes(24));
        assertRefused("0 to 0xFFFFFF for BITS_24", () -> depth.withValue(0x1000000));
        assertRefused(
                "overlap",
                () -> MemoryFill.of(color, depth.withStart(color.end().plus(-16))));
        Fill next = depth.withStart(color.end());
        assertEquals(
                MemoryFill.of(color, next).unit1(), MemoryFill.of(next, color).unit0());
        assertRefused("never signals", () -> decode(2));
        assertRefused("start bit", () -> decode(2, 0x1F000000, 0, 0x1F000010, 0, 0, 0, 0x200));
    }

    @Test
    void widthCode3Is24BitsAndUnusedBitsAreDropped() {
        assertEquals(MemoryFill.of(depth), decode(2, 0x1F300000, -1, 0x1F346500, 0, 0, 0, 0x301));
    }

    @Test
    void flushCacheRegions() {
        FlushCacheRegions one = FlushCacheRegions.of(HEAP, 1);
        FlushCacheRegions three = one.and(HEAP.plus(32), 2).and(VRAM, 3);
        assertWords(one, 0x105, 0x14000000, 1);
        assertWords(three, 0x105, 0x14000000, 1, 0x14000020, 2, 0x1F000000, 3);
        assertEquals(three, decode(5, 0x14000000, 1, 0x14000020, 2, 0x1F000000, 3, 9));
        assertEquals(List.of(4, 12, 20), siteOffsets(three));
        assertEquals(Optional.empty(), one.event());
        assertRefused("number of regions is 4", () -> three.and(HEAP, 4));
        assertRefused("bytes is 0", () -> one.and(HEAP, 0));
    }

    @Test
    void otherBytesAreRefused() {
        assertRefused("32 bytes, not 31", () -> GxCommand.fromBytes(new byte[31]));
        assertRefused("command is 6", () -> decode(6));
        assertRefused("is REQUEST_DMA, not MEMORY_FILL", () -> MemoryFill.fromBytes(new byte[32]));
    }

    @Test
    void theQueueWrapsAndHoldsFifteen() {
        byte[] shared = new byte[GxQueue.SHARED_MEMORY_BYTES];
        shared[0xE00] = 14;
        GxQueue queue = GxQueue.in(shared, 3);
        List<GxCommand> commands = IntStream.rangeClosed(1, 15)
                .<GxCommand>mapToObj(n -> RequestDma.of(HEAP, VRAM, n))
                .toList();
        assertEquals(GxQueue.Outcome.QUEUED_NEEDS_TRIGGER, queue.submit(commands.get(0)));
        commands.subList(1, 15).forEach(command -> assertEquals(GxQueue.Outcome.QUEUED, queue.submit(command)));
        assertEquals(GxQueue.Outcome.FULL, queue.submit(commands.get(0)));
        assertEquals(0x0F0E, LittleEndian.get32(shared, 0xE00));
        assertEquals(1, shared[0xFE0 + 12]);
        assertEquals(2, shared[0xE20 + 12]);
        assertEquals(commands, queue.pending());
        shared[0xE01] = 16;
        assertRefused("pending commands is 16", queue::pending);
        assertRefused("client is 4", () -> GxQueue.in(shared, 4));
        assertRefused("4096 bytes", () -> GxQueue.in(new byte[16], 0));
    }

    @Test
    void theDecoderListsUpToTheCut() {
        byte[] dump = Arrays.copyOf(
                LittleEndian.toBytes(0x01000103, 0x1F000000, 0x14000000, 0x019000F0, 0x019000F0, 0x1001, 0, 7, 9), 70);
        List<DecodedCommand> commands = new ArrayList<>();
        FormatException cut = assertThrows(FormatException.class, () -> new GxDecoder().decode(dump, commands::add));
        assertEquals("offset 0x40: a GX command is cut off after 6 of its 32 bytes", cut.getMessage());
        assertEquals(
                List.of("DisplayTransfer", "unknown GX command"),
                commands.stream().map(DecodedCommand::name).toList());
        assertEquals(32, commands.get(1).offset());
        assertEquals(
                "[GX_HEADER command=DISPLAY_TRANSFER unused=1 exclusive=1, source=0x1F000000, destination=0x14000000,"
                        + " PPF_INPUT_SIZE width=240 height=400, PPF_OUTPUT_SIZE width=240 height=400,"
                        + " PPF_FLAGS flip inputFormat=RGBA8 outputFormat=RGB8 downscale=NONE, unused=0x0, unused=0x7]",
                commands.get(0).words().toString());
    }

    @Test
    void theDecoderNamesTheWordsOfEachCommand() throws FormatException {
        byte[] dump = new byte[6 * 32];
        IntStream.range(0, 6).forEach(id -> dump[32 * id] = (byte) id);
        List<String> third = new ArrayList<>();
        new GxDecoder()
                .decode(
                        dump,
                        command -> third.add(command.words().get(3).layout().name()));
        assertEquals(List.of("bytes", "updateGas", "end0", "PPF_INPUT_SIZE", "bytes", "address1"), third);
    }
}
