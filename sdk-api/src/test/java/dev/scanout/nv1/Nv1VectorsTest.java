package dev.scanout.nv1;

import static dev.scanout.SharedVectors.hex;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.register.RegisterWrites;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Against what XFree86's driver writes. */
class Nv1VectorsTest {
    @Test
    void modes() {
        for (JsonObject row : SharedVectors.read("nv1/modes.jsonl")) {
            int scan = row.get("double_scan").getAsBoolean() ? 2 : 1;
            int lines = row.getAsJsonArray("vertical").get(0).getAsInt() * scan;
            RegisterWrites writes = VideoMode.builder()
                    .clock(Pll.nearest(row.get("clock_khz").getAsInt()))
                    .horizontal(timing(
                            row.getAsJsonArray("horizontal"), 1, polarity(row, "hsync", lines < 400 || lines >= 768)))
                    .vertical(timing(
                            row.getAsJsonArray("vertical"),
                            scan,
                            polarity(row, "vsync", (lines >= 400 && lines < 480) || lines >= 768)))
                    .doubleScan(scan == 2)
                    .depth(row.get("bpp").getAsInt() == 8 ? ColorDepth.INDEXED_8 : ColorDepth.RGB555)
                    .vramSize(row.get("dac_port_bits").getAsInt() == 32 ? VramSize.MIB_1 : VramSize.MIB_4)
                    .build()
                    .toRegisters();
            String name = row.toString();
            DacWrites dac = new DacWrites(writes);
            assertEquals(hex(row.get("power_sync")), writes.get(PfbRegisters.POWER_SYNC), name);
            assertEquals(hex(row.get("dac_config0")), dac.get(DacIndexedRegisters.CONFIG_0, 0), name);
            for (int i = 0; i < 8; i++) {
                assertEquals(
                        row.getAsJsonArray("timing").get(i).getAsInt(),
                        writes.find(0x600500 + 16 * i).orElseThrow(),
                        name);
            }
            if (row.get("source").getAsString().equals("xfree86")) {
                assertEquals(hex(row.get("config")), writes.get(PfbRegisters.CONFIG), name);
                assertEquals(hex(row.get("dac_config1")), dac.get(DacIndexedRegisters.CONFIG_1, 0), name);
                assertEquals(pll(row.getAsJsonObject("video_pll")), dac.pll(DacIndexedRegisters.VIDEO_PLL), name);
                assertEquals(pll(row.getAsJsonObject("memory_pll")), dac.pll(DacIndexedRegisters.MEMORY_PLL), name);
            }
        }
    }

    @Test
    void objects() {
        for (JsonObject row : SharedVectors.read("nv1/objects.jsonl")) {
            List<Target> targets = List.of(Target.NONE, Target.BUFFER_0, Target.BUFFER_1, Target.BOTH);
            int buffers = row.getAsJsonArray("buffers").asList().stream()
                    .mapToInt(buffer -> 1 << buffer.getAsInt())
                    .sum();
            GraphicsObject object = GraphicsObject.of(
                            ObjectClass.valueOf(row.get("class").getAsString().toUpperCase(Locale.ROOT)))
                    .withOperation(GraphRegisters.OPERATION.decode(hex(row.get("operation"))))
                    .withFormat(ColorFormat.valueOf(row.get("format").getAsString()))
                    .withTarget(targets.get(buffers))
                    .withChromaKeyed(row.get("chroma").getAsBoolean())
                    .withPlaneMasked(row.get("plane").getAsBoolean())
                    .withClipped(row.get("clip").getAsBoolean())
                    .withAlpha(row.get("bit13").getAsInt() == 1);
            int entry = hex(row.get("ramht_address"));
            assertEquals(
                    RegisterWrites.builder()
                            .write(entry, hex(row.get("handle")))
                            .write(entry + 4, hex(row.get("context")))
                            .build(),
                    object.toRegisters(
                            hex(row.get("handle")), row.get("channel").getAsInt()),
                    row.toString());
        }
    }

    private static Timing timing(JsonArray modeline, int scale, SyncPolarity polarity) {
        int[] at = modeline.asList().stream()
                .mapToInt(edge -> edge.getAsInt() * scale)
                .toArray();
        return new Timing(at[0], at[1] - at[0], at[2] - at[1], at[3] - at[2], polarity);
    }

    private static SyncPolarity polarity(JsonObject row, String key, boolean positiveByDefault) {
        boolean positive = row.get(key).isJsonNull()
                ? positiveByDefault
                : row.get(key).getAsString().equals("+");
        return positive ? SyncPolarity.POSITIVE : SyncPolarity.NEGATIVE;
    }

    private static Pll pll(JsonObject parts) {
        return new Pll(
                parts.get("m").getAsInt(),
                parts.get("n").getAsInt(),
                parts.get("o").getAsInt(),
                parts.get("p").getAsInt());
    }
}
