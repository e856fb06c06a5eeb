package dev.scanout.permedia2;

import static dev.scanout.SharedVectors.hex;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_KEY_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MISC_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_M;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_N;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_P;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scanout.SharedVectors;
import dev.scanout.image.Rect;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The encoders against what Linux, X.org and the 3Dlabs driver give. */
class VectorsTest {
    @Test
    void presetsGiveTheRegistersOfLinuxAndXorg() {
        for (JsonObject row : SharedVectors.read("permedia2/modes.jsonl")) {
            Timing across = timing(row, "width", "h");
            Timing down = timing(row, "height", "v");
            VideoMode mode = VideoMode.builder()
                    .clock(Pll.nearest(number(row, "clock_khz")))
                    .horizontal(across)
                    .vertical(down)
                    .format(format(row))
                    .build();
            assertTrue(VideoMode.presets().contains(mode.withFormat(FramebufferFormat.RGB565)), row.toString());
            Map<String, Integer> ours = byName(mode);
            for (String group : List.of("registers", "ramdac")) {
                row.getAsJsonObject(group)
                        .asMap()
                        .forEach((name, value) -> assertEquals(hex(value), ours.get(name), mode + " " + name));
            }
        }
    }

    @Test
    void rowWidthsAreThoseOfTheDrivers() {
        for (JsonObject row : SharedVectors.read("permedia2/partial-products.jsonl")) {
            int width = number(row, "width");
            assertEquals(
                    number(row, "next_possible_width"), RowWidth.atLeast(width).pixels());
            assertEquals(
                    row.get("possible").getAsBoolean(), RowWidth.atLeast(width).pixels() == width);
            for (String driver : List.of("pm2fb", "glint", "ddk")) {
                if (row.has(driver) && !row.get(driver).isJsonNull()) {
                    assertEquals(width, RowWidth.fromCode(hex(row.get(driver))).pixels());
                }
            }
            if (!row.get("pm2fb").isJsonNull()) {
                assertEquals(hex(row.get("pm2fb")), new RowWidth(width).code());
            }
        }
    }

    @Test
    void clocksAreThoseOfLinux() {
        for (JsonObject row : SharedVectors.read("permedia2/pll.jsonl")) {
            JsonObject theirs = row.getAsJsonObject("pm2fb");
            Pll ours = Pll.nearest(number(row, "clock_khz"));
            assertEquals(new Pll(number(theirs, "m"), number(theirs, "n"), number(theirs, "p")), ours);
            assertEquals(number(theirs, "actual_khz"), ours.kilohertz());
        }
    }

    @Test
    void fillsAndCopiesAreTheWritesOfLinux() {
        for (JsonObject row : SharedVectors.read("permedia2/rectangles.jsonl")) {
            DisplayList.Builder list = DisplayList.builder(VideoMode.VGA_640X480.withFormat(format(row)));
            Rect to = new Rect(number(row, "x"), number(row, "y"), number(row, "width"), number(row, "height"));
            if (row.has("color")) {
                list.fill(to, Paint.ofPixel(hex(row.get("color"))));
            } else {
                list.copy(
                        new Rect(number(row, "from_x"), number(row, "from_y"), to.width(), to.height()),
                        to.x(),
                        to.y());
            }
            RegisterWrites.Builder theirs = RegisterWrites.builder();
            for (JsonElement element : row.getAsJsonArray("writes")) {
                JsonArray write = element.getAsJsonArray();
                theirs.write(0x8000 + 8 * hex(write.get(1)), hex(write.get(2)));
            }
            assertEquals(Listing.of(theirs.build()), Listing.of(list));
        }
    }

    private static Map<String, Integer> byName(VideoMode mode) {
        Map<String, Integer> values = new HashMap<>();
        RegisterWrites writes = RegisterWrites.builder()
                .append(mode.toRegisters())
                .append(mode.surface().toRegisters())
                .build();
        Stream.concat(Stream.of(VideoRegisters.TABLE), CoreRegisters.tables().stream())
                .flatMap(table -> table.registers().stream())
                .forEach(register ->
                        writes.find(register.address()).ifPresent(value -> values.put(register.name(), value)));
        for (Register register :
                List.of(COLOR_MODE, MISC_CONTROL, COLOR_KEY_CONTROL, PIXEL_CLOCK_M, PIXEL_CLOCK_N, PIXEL_CLOCK_P)) {
            values.put(register.name().replace("Clock", "ClockA"), ModeCodec.indexed(writes, register));
        }
        return values;
    }

    private static Timing timing(JsonObject row, String active, String axis) {
        return new Timing(
                number(row, active),
                number(row, axis + "_front"),
                number(row, axis + "_sync"),
                number(row, axis + "_back"),
                row.get(axis + "sync_positive").getAsBoolean());
    }

    private static FramebufferFormat format(JsonObject row) {
        return switch (number(row, "bpp")) {
            case 8 -> FramebufferFormat.INDEX8;
            case 16 -> FramebufferFormat.RGB565;
            case 24 -> FramebufferFormat.RGB888;
            default -> FramebufferFormat.ARGB8888;
        };
    }

    private static int number(JsonObject row, String key) {
        return row.get(key).getAsInt();
    }
}
