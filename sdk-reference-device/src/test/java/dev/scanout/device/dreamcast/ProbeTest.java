package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Screen;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.decode.DecodedCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProbeTest {
    private final Map<Origin, String> commands = new HashMap<>();
    private final Map<Integer, Origin> authors = new HashMap<>();
    private final Map<List<Integer>, Integer> shown = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private Rig watched() {
        Rig rig = new Rig();
        Probes.attach(rig.device, new Probe() {
            @Override
            public void command(Origin origin, DecodedCommand command) {
                commands.put(origin, command.name());
            }

            @Override
            public void pixelDrawn(int address, Origin origin) {
                authors.put(address, origin);
            }

            @Override
            public void pixelShown(Screen screen, int x, int y, int address) {
                shown.put(List.of(x, y), address);
            }

            @Override
            public void region(String purpose, int address, int length) {
                notes.add(purpose + " " + Integer.toHexString(address) + " " + length);
            }

            @Override
            public void texture(String format, int address, Image picture) {
                notes.add(format + " " + Integer.toHexString(address) + " " + picture.width() + "x" + picture.height());
            }

            @Override
            public void palette(String name, Palette palette) {
                notes.add("palette of " + palette.size());
            }

            @Override
            public void budget(String buffer, int usedBytes, int limitBytes) {
                notes.add(buffer + " " + usedBytes + " of " + limitBytes);
            }

            @Override
            public void tileLoad(int across, int down, int[] primitives) {
                notes.add(across + "x" + down + " " + Arrays.toString(primitives));
            }
        });
        return rig;
    }

    @Test
    void aPixelOnTheScreenLeadsToTheVertexThatCompletedItsTriangle() {
        Rig rig = watched();
        rig.device.atLine(7);
        rig.header(Rig.OPAQUE).vertex(0, 0, 1, false).vertex(60, 0, 1, false);
        rig.device.atLine(8);
        rig.vertex(0, 60, 1, false);
        rig.device.atLine(6);
        rig.vertex(60, 60, 1, true).end(Rig.OPAQUE);
        rig.device.atLine(9);
        rig.render().show(Rig.TARGET, Rig.HEIGHT).device.frame();

        assertEquals(Origin.ofLine(8).at(0), authors.get(shown.get(List.of(5, 5))));
        assertEquals(Origin.ofLine(6).at(0), authors.get(shown.get(List.of(50, 50))));
        assertEquals(Origin.ofLine(9), authors.get(shown.get(List.of(90, 5))));
    }

    @Test
    void aRenderTellsOfItsBuffersTexturesAndLoad() {
        Rig rig = watched().set(PvrRegisters.PALETTE_RAM, 0xFFFF);
        rig.bin(Rig.TEXTURED, Rig.PLAIN | 8, 5 << 27 | Rig.TEXTURE / 8).render();

        List<String> expected = List.of(
                "region array a5180000 168",
                "parameters a5000000 84",
                "object lists a5100000 960",
                "parameters 84 of 983040",
                "object lists 960 of 524288",
                "framebuffer a5200000 24576",
                "3x2 [1, 0, 0, 0, 0, 0]",
                "pal4, at 0x600000 on the 64-bit path a5300000 16x8",
                "palette of 16");
        assertTrue(notes.containsAll(expected), notes.toString());
        assertEquals(
                List.of("end of list", "polygon type 0", "vertex type 3"),
                commands.values().stream().distinct().sorted().toList());
    }

    @Test
    void beingWatchedChangesNoPixel() {
        assertArrayEquals(new Scene(5).draw(new Rig()), new Scene(5).draw(watched()));
    }
}
