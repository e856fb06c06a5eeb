package dev.scanout.n3ds;

import static dev.scanout.SharedVectors.hex;
import static dev.scanout.n3ds.Fixtures.HEAP;
import static dev.scanout.n3ds.Fixtures.VRAM;
import static dev.scanout.n3ds.Fixtures.assertWords;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The encoders against the output of libctru and the tables of libn3ds. */
class GxVectorsTest {
    private static final Map<String, VideoMode> MODES = Map.of(
            "top-2d",
            VideoMode.TOP_2D,
            "top-stereo",
            VideoMode.TOP_STEREO,
            "top-wide",
            VideoMode.TOP_WIDE,
            "bottom",
            VideoMode.BOTTOM);

    @Test
    void commands() {
        for (JsonObject row : SharedVectors.read("3ds/gx/commands.jsonl")) {
            assertWords(
                    command(row),
                    row.getAsJsonArray("words").asList().stream()
                            .mapToInt(SharedVectors::hex)
                            .toArray());
        }
    }

    @Test
    void queue() {
        GxCommand command = RequestDma.of(HEAP, VRAM, 4);
        for (JsonObject row : SharedVectors.read("3ds/gx/queue.jsonl")) {
            byte[] shared = new byte[GxQueue.SHARED_MEMORY_BYTES];
            int header = hex(row.get("headerOffset"));
            LittleEndian.put32(shared, header, number(row, "nextIndex") | number(row, "pending") << 8);
            byte[] expected = shared.clone();
            LittleEndian.put32(expected, header, hex(row.get("headerAfter")));
            if (flag(row, "accepted")) {
                System.arraycopy(command.toBytes(), 0, expected, hex(row.get("commandOffset")), 32);
            }
            GxQueue.Outcome outcome = GxQueue.in(shared, number(row, "client")).submit(command);
            assertArrayEquals(expected, shared, row.toString());
            assertEquals(flag(row, "accepted"), outcome != GxQueue.Outcome.FULL);
            assertEquals(flag(row, "triggers"), outcome == GxQueue.Outcome.QUEUED_NEEDS_TRIGGER);
        }
    }

    @Test
    void formatWords() {
        for (JsonObject row : SharedVectors.read("3ds/gx/framebuffer-format.jsonl")) {
            PhysicalAddress buffer =
                    text(row, "memory").equals("vram") ? PhysicalAddress.vram(0) : PhysicalAddress.fcram(0);
            FramebufferConfig config = FramebufferConfig.of(mode(row).withFormat(format(row, "format")), buffer);
            assertEquals(hex(row.get("formatWord")), config.formatWord(), row.toString());
            assertEquals(number(row, "stride"), config.strideBytes(), row.toString());
        }
    }

    @Test
    void timings() {
        for (JsonObject row : SharedVectors.read("3ds/gx/pdc-timings.jsonl")) {
            JsonObject registers = row.getAsJsonObject("registers");
            // The border colour is arbitrary, and one preset sets bits that the register lacks.
            registers.addProperty("0x4C", Names.hex(hex(registers.get("0x4C")) & 0xFFFFFF));
            RegisterWrites writes = FramebufferConfig.of(mode(row), PhysicalAddress.vram(0))
                    .withOverscanColor(ColorTable.unpack(hex(registers.get("0x4C"))))
                    .toRegisters();
            int base = LcdRegisters.H_TOTAL.address(mode(row).lcd().index());
            registers
                    .asMap()
                    .forEach((offset, value) -> assertEquals(
                            OptionalInt.of(hex(value)),
                            writes.find(base + Integer.decode(offset)),
                            text(row, "mode") + " " + offset));
        }
    }

    @Test
    void startUpLeavesTheRegistersAsLibctruDoes() {
        LoggingBus bus = new LoggingBus();
        Gx.open(bus);
        RegisterWrites.Builder ours = RegisterWrites.builder().append(bus.writes());
        for (VideoMode mode : List.of(VideoMode.TOP_2D, VideoMode.BOTTOM)) {
            // libctru starts with one RGBA8 buffer in VRAM, and pair 1 selected.
            ours.append(FramebufferConfig.of(mode.withFormat(RGBA8), PhysicalAddress.vram(0x300000))
                            .toRegisters())
                    .write(LcdRegisters.SELECT.address(mode.lcd().index()), 1);
        }
        RegisterWrites writes = ours.build();
        for (JsonObject row : SharedVectors.read("3ds/gx/init-sequence.jsonl")) {
            assertEquals(OptionalInt.of(hex(row.get("value"))), writes.find(hex(row.get("address"))), row.toString());
        }
    }

    private static GxCommand command(JsonObject row) {
        return switch (text(row, "call")) {
            case "GX_RequestDma" ->
                RequestDma.of(address(row, "source"), address(row, "destination"), number(row, "bytes"));
            case "GX_ProcessCommandList" ->
                ProcessCommandList.of(address(row, "address"), number(row, "bytes"))
                        .withUpdateGas(flag(row, "updateGas"))
                        .withFlush(flag(row, "flush"));
            case "GX_MemoryFill" -> memoryFill(row.get("unit0"), row.get("unit1"));
            case "GX_DisplayTransfer" -> transfer(row);
            case "GX_TextureCopy" ->
                TextureCopy.builder()
                        .source(address(row, "source"))
                        .destination(address(row, "destination"))
                        .bytes(number(row, "bytes"))
                        .inputLine(number(row, "inputLineBytes"))
                        .inputGap(number(row, "inputGapBytes"))
                        .outputLine(number(row, "outputLineBytes"))
                        .outputGap(number(row, "outputGapBytes"))
                        .build();
            default ->
                flush(row.getAsJsonArray("regions").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList());
        };
    }

    private static MemoryFill memoryFill(JsonElement unit0, JsonElement unit1) {
        if (unit0.isJsonNull()) {
            return MemoryFill.onUnit1(fill(unit1));
        }
        return unit1.isJsonNull() ? MemoryFill.of(fill(unit0)) : MemoryFill.of(fill(unit0), fill(unit1));
    }

    private static Fill fill(JsonElement element) {
        JsonObject unit = element.getAsJsonObject();
        int bytes = hex(unit.get("end")) - hex(unit.get("start"));
        return Fill.of(
                address(unit, "start"), bytes, FillWidth.ofBytes(number(unit, "bits") / 8), hex(unit.get("value")));
    }

    private static DisplayTransfer transfer(JsonObject row) {
        String filter = text(row, "downscale").toUpperCase(Locale.ROOT);
        Downscale downscale = filter.equals("NONE") ? Downscale.NONE : Downscale.valueOf("BOX_" + filter);
        JsonArray in = row.getAsJsonArray("inputSize");
        JsonArray out = row.getAsJsonArray("outputSize");
        PixelBuffer source = new PixelBuffer(
                address(row, "source"),
                in.get(0).getAsInt(),
                in.get(1).getAsInt(),
                format(row, "inputFormat"),
                text(row, "order").startsWith("tiled"));
        PixelBuffer destination = new PixelBuffer(
                address(row, "destination"),
                out.get(0).getAsInt() / downscale.across(),
                out.get(1).getAsInt() / downscale.down(),
                format(row, "outputFormat"),
                text(row, "order").endsWith("tiled"));
        return DisplayTransfer.from(source)
                .to(destination)
                .downscale(downscale)
                .crop()
                .build()
                .withCrop(flag(row, "crop"))
                .withFlip(flag(row, "flip"));
    }

    private static FlushCacheRegions flush(List<JsonObject> regions) {
        JsonObject last = regions.get(regions.size() - 1);
        return regions.size() == 1
                ? FlushCacheRegions.of(address(last, "address"), number(last, "bytes"))
                : flush(regions.subList(0, regions.size() - 1)).and(address(last, "address"), number(last, "bytes"));
    }

    private static VideoMode mode(JsonObject row) {
        return Objects.requireNonNull(MODES.get(text(row, "mode")), text(row, "mode"));
    }

    private static FramebufferFormat format(JsonObject row, String key) {
        return FramebufferFormat.valueOf(text(row, key).toUpperCase(Locale.ROOT));
    }

    private static VirtualAddress address(JsonObject row, String key) {
        return new VirtualAddress(hex(row.get(key)));
    }

    private static String text(JsonObject row, String key) {
        return row.get(key).getAsString();
    }

    private static int number(JsonObject row, String key) {
        return row.get(key).getAsInt();
    }

    private static boolean flag(JsonObject row, String key) {
        return row.get(key).getAsBoolean();
    }
}
