package dev.scanout.dreamcast;

import static dev.scanout.dreamcast.HeaderVectorsTest.named;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Video modes, fog and the set-up of a frame, as KallistiOS writes them. */
class SetupVectorsTest {
    @Test
    void videoModes() {
        for (JsonObject row : SharedVectors.read("dreamcast/video-modes.jsonl")) {
            Map<String, Integer> theirs = new HashMap<>();
            row.getAsJsonObject("registers").asMap().forEach((name, word) -> theirs.put(name, SharedVectors.hex(word)));
            VideoMode mode = VideoMode.of(number(row, "width"), number(row, "height"), timing(row, theirs))
                    .withFormat(named(DisplayFormat.class, row, "format"));
            Address32 base = new Address32(number(row, "base"));
            RegisterWrites ours = RegisterWrites.builder()
                    .append(mode.toRegisters())
                    .append(mode.show(base))
                    .append(RenderTarget.of(
                                    base,
                                    mode.width(),
                                    mode.height(),
                                    mode.format().renderFormat())
                            .withDither(true)
                            .withAlphaThreshold(0)
                            .toRegisters())
                    .build();
            // KallistiOS names no standard in progressive modes, and dithers only the 16-bit formats.
            Map<String, Integer> free = Map.of(
                    "SPG_CONTROL", mode.timing().interlaced() ? 0 : 0xC0,
                    "FB_W_CTRL", mode.format().pixelFormat().bytesPerPixel() == 2 ? 0 : 8);
            theirs.forEach((name, word) -> {
                int mask = ~free.getOrDefault(name, 0);
                assertEquals(word & mask, ours.get(register(name)) & mask, () -> name + " of " + row);
            });
        }
    }

    private static VideoTiming timing(JsonObject row, Map<String, Integer> words) {
        return VideoTiming.builder()
                .signal(named(VideoSignal.class, row, "signal"))
                .interlaced(row.get("interlaced").getAsBoolean())
                .clocksPerLine((words.get("SPG_LOAD") & 0xFFFF) + 1)
                .lines((words.get("SPG_LOAD") >> 16) + 1)
                .hBlankStart(words.get("SPG_HBLANK") & 0xFFFF)
                .hBlankEnd(words.get("SPG_HBLANK") >> 16)
                .vBlankStart(words.get("SPG_VBLANK") & 0xFFFF)
                .vBlankEnd(words.get("SPG_VBLANK") >> 16)
                .startX(words.get("VO_STARTX"))
                .startY(words.get("VO_STARTY") & 0xFFFF)
                .secondFieldStartY(words.get("VO_STARTY") >> 16)
                .rasterEvents(RasterEvents.at(words.get("SPG_VBLANK_INT") & 0xFFFF, words.get("SPG_VBLANK_INT") >> 16))
                .build();
    }

    @Test
    void fogDensities() {
        for (JsonObject row : SharedVectors.read("dreamcast/fog-density.jsonl")) {
            Fog fog = Fog.of(Color.BLACK, row.get("density").getAsDouble(), new double[129]);
            assertEquals(
                    SharedVectors.hex(row.get("FOG_DENSITY")),
                    fog.toRegisters().get(PvrRegisters.FOG_DENSITY),
                    row::toString);
        }
    }

    @Test
    void fogTables() {
        for (JsonObject row : SharedVectors.read("dreamcast/fog-tables.jsonl")) {
            String curve = row.get("curve").getAsString();
            Fog fog =
                    switch (curve) {
                        case "exp" ->
                            Fog.exponential(Color.BLACK, row.get("density").getAsDouble(), 260);
                        case "exp2" ->
                            Fog.exponentialSquared(
                                    Color.BLACK, row.get("density").getAsDouble(), 260);
                        case "linear" -> Fog.linear(Color.BLACK, number(row, "start"), number(row, "end"));
                        default ->
                            Fog.of(
                                    Color.BLACK,
                                    1,
                                    row.getAsJsonArray("values").asList().stream()
                                            .mapToDouble(JsonElement::getAsDouble)
                                            .toArray());
                    };
            if (row.has("FOG_DENSITY")) {
                assertEquals(
                        SharedVectors.hex(row.get("FOG_DENSITY")),
                        fog.toRegisters().get(PvrRegisters.FOG_DENSITY));
            }
            // Its linear table is an approximation of its own.
            int[] table = curve.equals("linear")
                    ? new int[0]
                    : LittleEndian.toWords(Fixtures.bytes(row.get("table").getAsString()));
            double opacity = row.get("opacity").getAsDouble();
            int tolerance = curve.equals("custom") ? 0 : 1;
            for (int i = 0; i < table.length; i++) {
                assertEquals(table[i] >> 8, (int) (fog.level(i) * opacity), tolerance, row::toString);
                assertEquals(table[i] & 255, (int) (fog.level(i + 1) * opacity), tolerance, row::toString);
            }
        }
    }

    @Test
    void frameSetups() {
        for (JsonObject row : SharedVectors.read("dreamcast/frame-setup.jsonl")) {
            JsonArray sets = row.getAsJsonArray("sets");
            for (JsonElement set : sets) {
                assertEquals(
                        set.getAsJsonObject().get("region_words").getAsString(),
                        Fixtures.hex(layout(row, set).regionArray().toBytes()));
            }
            RegisterWrites binning = layout(row, sets.get(0)).startBinning();
            writes(row.getAsJsonArray("init_writes")).forEach((name, word) -> {
                if (name.startsWith("TA_")) {
                    assertEquals(word, binning.get(register(name)), name);
                } else if (name.matches(
                        "SDRAM.*|.*_CFG|FB_BURSTCTRL|FPU_PERP_VAL|FOG_CLAMP.*|HALF_OFFSET|TEXT_CONTROL")) {
                    assertEquals(word, Startup.WRITES.get(register(name)), name);
                }
            });
            checkRender(row, new Address32(number(sets.get(1).getAsJsonObject(), "framebuffer")));
        }
    }

    private static void checkRender(JsonObject row, Address32 framebuffer) {
        JsonObject render = row.getAsJsonObject("render");
        Background background = Background.fromBytes(
                Fixtures.bytes(render.get("background_words").getAsString()));
        assertEquals(
                render.get("background_words").getAsString().substring(18),
                Fixtures.hex(background.toBytes()).substring(18));
        RenderFormat format = named(DisplayFormat.class, row, "format").renderFormat();
        RegisterWrites ours = RegisterWrites.builder()
                .append(background.toRegisters(new Address32(0), new Address32(number(render, "parameters_end"))))
                .append(RenderTarget.of(framebuffer, number(row, "width"), number(row, "height"), format)
                        .toRegisters())
                .build();
        Map<String, Integer> theirs = writes(render.getAsJsonArray("writes"));
        // Where the region array lies is the program's choice, and any value starts a render.
        theirs.keySet().removeAll(List.of("REGION_BASE", "STARTRENDER"));
        theirs.forEach((name, word) -> assertEquals(word & register(name).mask(), ours.get(register(name)), name));
    }

    private static BinLayout layout(JsonObject row, JsonElement set) {
        Bins bins = Bins.DEFAULT
                .withParameterBytes(number(row, "parameter_bytes"))
                .withPresorted(row.get("presorted").getAsBoolean());
        int tileBytes = 0;
        for (ListType list : ListType.values()) {
            int words = number(
                    row.getAsJsonObject("block_words"),
                    list.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            bins = bins.withBlockSize(list, words == 0 ? BlockSize.NONE : BlockSize.valueOf("WORDS_" + words));
            tileBytes += 4 * words;
        }
        int across = number(row, "tiles_x");
        int down = number(row, "tiles_y");
        return BinLayout.of(
                bins.withSpareBlockBytes(number(row, "spare_block_sets") * across * down * tileBytes),
                32 * across,
                32 * down,
                new Address32(number(set.getAsJsonObject(), "parameters")));
    }

    private static Map<String, Integer> writes(JsonArray pairs) {
        Map<String, Integer> last = new HashMap<>();
        pairs.forEach(pair -> last.put(
                pair.getAsJsonArray().get(0).getAsString(),
                SharedVectors.hex(pair.getAsJsonArray().get(1))));
        return last;
    }

    private static Register register(String name) {
        return PvrRegisters.TABLE.registers().stream()
                .filter(register -> register.name().equals(name))
                .findAny()
                .orElseThrow();
    }

    private static int number(JsonObject row, String key) {
        return row.get(key).getAsInt();
    }
}
