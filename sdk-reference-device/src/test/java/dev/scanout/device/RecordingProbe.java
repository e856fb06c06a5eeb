package dev.scanout.device;

import dev.scanout.bus.Screen;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.internal.Surface;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.Names;
import dev.scanout.internal.decode.DecodedCommand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps what a device tells the tools. */
public final class RecordingProbe implements Probe {
    public final Map<Integer, Origin> authors = new HashMap<>();
    public final List<Surface> targets = new ArrayList<>();
    public final List<Image> textures = new ArrayList<>();
    public final Set<String> purposes = new HashSet<>();

    /** Each region with its address and length, and each palette with its first colour. */
    public final Set<String> seen = new HashSet<>();

    private final Map<Origin, String> commands = new HashMap<>();
    private final Map<List<Integer>, Integer> shown = new HashMap<>();

    public static RecordingProbe on(Device device) {
        RecordingProbe probe = new RecordingProbe();
        Probes.attach(device, probe);
        return probe;
    }

    /** The name of the command that wrote a pixel in memory. */
    public String authorAt(int address) {
        return commands.get(authors.get(address));
    }

    /** The same for a pixel of the last frame. */
    public String authorOf(int x, int y) {
        return authorAt(shown.get(List.of(x, y)));
    }

    @Override
    public void command(Origin origin, DecodedCommand command) {
        commands.put(origin, command.name());
    }

    @Override
    public void target(Surface surface) {
        targets.add(surface);
    }

    @Override
    public void pixelDrawn(int address, Origin origin) {
        authors.put(address, origin);
    }

    @Override
    public void pixelCopied(int from, int to, Origin origin) {
        authors.put(to, authors.getOrDefault(from, origin));
    }

    @Override
    public void pixelShown(Screen screen, int x, int y, int address) {
        shown.put(List.of(x, y), address);
    }

    @Override
    public void region(String purpose, int address, int length) {
        purposes.add(purpose);
        seen.add(purpose + " " + Names.hex(address) + " " + length);
    }

    @Override
    public void texture(String format, int address, Image picture) {
        textures.add(picture);
    }

    @Override
    public void palette(String name, Palette palette) {
        seen.add(name + " " + palette.get(0));
    }
}
