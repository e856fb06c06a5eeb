package dev.scanout.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.bus.Screen;
import dev.scanout.cli.replay.Budgets;
import dev.scanout.cli.replay.Draw;
import dev.scanout.cli.replay.Finding;
import dev.scanout.cli.replay.ForwardingBus;
import dev.scanout.cli.replay.Headroom;
import dev.scanout.cli.replay.ListingBus;
import dev.scanout.cli.replay.Replay;
import dev.scanout.device.Device;
import dev.scanout.device.Hazard;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.device.internal.Surface;
import dev.scanout.device.internal.Tally;
import dev.scanout.device.internal.TimeEstimate;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.PendingFile;
import dev.scanout.internal.decode.DecodedCommand;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Watches one replay from both sides, the bus and the chip's probe, and makes a page of what it saw. */
public final class Inspection {
    private static final int MAX_DRAWS = 10_000;

    private final Replay replay;
    private final Device device;
    private final int firstLine;
    private final Rows rows;
    private final ListingBus listingBus;
    private final Pictures pictures;
    private final Authors authors = new Authors();
    private final Assets assets = new Assets();
    private final Budgets budgets = new Budgets();
    private final List<String> addedNotices = new ArrayList<>();
    private final List<Integer> hazardRows = new ArrayList<>();
    private final Map<Tally, Integer> drawRows = new LinkedHashMap<>();
    private boolean drawsLeftOut;

    private Inspection(Replay replay, int firstLine) throws IOException {
        this.replay = replay;
        this.device = replay.device();
        this.firstLine = firstLine;
        this.rows = new Rows(firstLine);
        this.listingBus = new ListingBus(replay, rows);
        this.pictures = new Pictures(rows, authors);
    }

    /** Replays the whole trace, or up to a hang, and keeps what happens from a line on. */
    public static Inspection of(Replay replay, int firstLine) throws IOException {
        Headroom.check(replay.file());
        Inspection inspection = new Inspection(replay, firstLine);
        inspection.run();
        return inspection;
    }

    private void run() throws IOException {
        Probes.attach(device, new ChipSide());
        device.setCounting(true);
        replay.runUntilHang(new BusSide());
        linkNewHazards();
        pictures.takeTargets();
    }

    /** Adds a line at the top of the page. */
    public void addNotice(String text) {
        addedNotices.add(text);
    }

    /** Writes the page, whole or not at all. */
    public void write(Path file) throws IOException {
        try (PendingFile pending = PendingFile.create(file)) {
            Writer out = new BufferedWriter(new OutputStreamWriter(pending, UTF_8), 1 << 16);
            page().writeTo(out);
            out.flush();
            pending.commit();
        }
    }

    private Page page() {
        List<Page.LinkedFinding> findings = new ArrayList<>();
        for (Hazard hazard : device.hazards()) {
            findings.add(new Page.LinkedFinding(Finding.of(hazard), hazardRows.get(findings.size())));
        }
        return new Page(
                replay.file().toString(),
                device.machine().id(),
                notices(),
                rows.data(),
                findings,
                drawRows.entrySet().stream()
                        .map(draw -> new Page.LinkedDraw(Draw.of(draw.getKey()), draw.getValue()))
                        .toList(),
                pictures.all(),
                pictures.tileLoads(),
                budgets.buffers(),
                budgets.slowestFrame().orElse(null),
                assets.textures(),
                assets.palettes(),
                assets.regions());
    }

    private List<String> notices() {
        List<String> notices = new ArrayList<>(addedNotices);
        if (firstLine > 1) {
            notices.add("What comes before line " + firstLine + " is left out, but for its hazards.");
        }
        if (rows.cutAtLine() > 0) {
            notices.add("The page is full at line " + rows.cutAtLine() + "; use --from to see what follows.");
        }
        if (pictures.leftOut() > 0) {
            notices.add(pictures.leftOut() + " later pictures are left out; use --from to see them.");
        }
        if (drawsLeftOut) {
            notices.add("The counts of later draws are left out; use --from to see them.");
        }
        if (assets.overflowed()) {
            notices.add("There are more textures, palettes or memory ranges than the page holds.");
        }
        return notices;
    }

    /** The words of one statement can share an origin, so a hazard is linked while its word is the latest. */
    private void linkNewHazards() {
        List<Hazard> hazards = device.hazards();
        for (Hazard hazard : hazards.subList(hazardRows.size(), hazards.size())) {
            hazardRows.add(rows.rowOf(hazard.origin()));
        }
    }

    /** Sees the processor's own writes to memory, and the moments at which a program looks at its work. */
    private final class BusSide extends ForwardingBus {
        BusSide() {
            super(listingBus);
        }

        @Override
        public void atLine(int line) {
            linkNewHazards();
            super.atLine(line);
        }

        @Override
        public void write8(int address, int value) {
            wrote(address, 1);
            super.write8(address, value);
        }

        @Override
        public void write16(int address, int value) {
            wrote(address, 2);
            super.write16(address, value);
        }

        @Override
        public void write32(int address, int value) {
            wrote(address, 4);
            super.write32(address, value);
            linkNewHazards();
        }

        @Override
        public void load(int address, byte[] data) {
            wrote(address, data.length);
            super.load(address, data);
        }

        @Override
        public byte[] read(int address, int length) {
            byte[] bytes = super.read(address, length);
            if (Probes.registerAt(device, address).isEmpty()) {
                pictures.takeTargets();
            }
            return bytes;
        }

        @Override
        public Image frame(Screen screen) {
            Image image = super.frame(screen);
            pictures.frame(screen, image);
            return image;
        }

        /** A word at a time, as the Dreamcast's two paths order their words differently. */
        private void wrote(int address, int length) {
            for (int done = 0; done < length; ) {
                int inWord = Math.min(length - done, 4 - ((address + done) & 3));
                OptionalInt memory = Probes.memoryAt(device, address + done);
                if (memory.isEmpty()) {
                    return;
                }
                for (int i = 0; i < inWord; i++) {
                    authors.set(memory.getAsInt() + i, rows.statementRow());
                }
                done += inWord;
            }
        }
    }

    private final class ChipSide implements Probe {
        @Override
        public void command(Origin origin, DecodedCommand command) {
            listingBus.command(origin, command);
        }

        @Override
        public void draw(Tally tally) {
            int row = rows.rowOf(tally.origin());
            if (row != Rows.NONE && drawRows.size() < MAX_DRAWS) {
                drawRows.put(tally, row);
            } else {
                drawsLeftOut |= row != Rows.NONE;
            }
        }

        @Override
        public void target(Surface surface) {
            pictures.drawingTo(surface);
        }

        @Override
        public void pixelDrawn(int address, Origin origin) {
            authors.set(address, rows.rowOf(origin));
        }

        @Override
        public void pixelCopied(int from, int to, Origin origin) {
            int author = authors.get(from);
            authors.set(to, author != Rows.NONE ? author : rows.rowOf(origin));
        }

        @Override
        public void pixelShown(Screen screen, int x, int y, int address) {
            pictures.pixelShown(x, y, address);
        }

        @Override
        public void region(String purpose, int address, int length) {
            if (rows.isListing()) {
                assets.region(purpose, address, length);
            }
        }

        @Override
        public void texture(String format, int address, Image picture) {
            if (rows.isListing()) {
                assets.texture(format, address, picture, authors.get(address));
            }
        }

        @Override
        public void palette(String name, Palette palette) {
            if (rows.isListing()) {
                assets.palette(name, palette, rows.statementRow());
            }
        }

        @Override
        public void budget(String buffer, int usedBytes, int limitBytes) {
            budgets.budget(buffer, usedBytes, limitBytes);
        }

        @Override
        public void frameTime(TimeEstimate estimate) {
            budgets.frameTime(estimate);
        }

        @Override
        public void tileLoad(int across, int down, int[] primitives) {
            pictures.tileLoad(across, down, primitives);
        }
    }
}
