package dev.scanout.cli.inspect;

import dev.scanout.bus.Screen;
import dev.scanout.cli.replay.Targets;
import dev.scanout.device.internal.Surface;
import dev.scanout.image.Image;
import dev.scanout.internal.Names;
import dev.scanout.internal.WordBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The frames and the render targets, each with the row that wrote each pixel. */
final class Pictures {
    private static final int MAX_PICTURES = 64;
    private static final long MAX_PIXELS = 24_000_000;

    private final Rows rows;
    private final Authors authors;
    private final Targets targets = new Targets();
    private final Set<Integer> pictured = new HashSet<>();
    private final List<Picture> pictures = new ArrayList<>();
    private final List<TileLoad> tileLoads = new ArrayList<>();
    private WordBuffer shown = new WordBuffer();
    private int frames;
    private long pixels;
    private int leftOut;

    /**
     * @param row where in the list it was taken
     * @param tiles the index of the last tile load before it, or -1
     */
    record Picture(
            String title,
            String detail,
            boolean frame,
            int row,
            int width,
            int height,
            String png,
            String authors,
            int tiles) {}

    record TileLoad(int row, int across, int down, List<Integer> primitives) {}

    Pictures(Rows rows, Authors authors) {
        this.rows = rows;
        this.authors = authors;
    }

    List<Picture> all() {
        return pictures;
    }

    List<TileLoad> tileLoads() {
        return tileLoads;
    }

    int leftOut() {
        return leftOut;
    }

    void drawingTo(Surface surface) {
        if (rows.isListing()) {
            targets.drawingTo(surface);
        }
    }

    void tileLoad(int across, int down, int[] primitives) {
        if (rows.isListing() && leftOut == 0 && tileLoads.size() < 4 * MAX_PICTURES) {
            tileLoads.add(new TileLoad(
                    rows.statementRow(),
                    across,
                    down,
                    Arrays.stream(primitives).boxed().toList()));
        }
    }

    void pixelShown(int x, int y, int address) {
        shown.add(y << 16 | x);
        shown.add(authors.get(address));
        if (targets.startsAt(address)) {
            pictured.add(address);
        }
    }

    /** A target that is not on the screen, such as a texture being drawn, is worth one look, not one a frame. */
    void frame(Screen screen, Image image) {
        for (Surface surface : targets.takeChanged()) {
            if (!pictured.contains(Targets.start(surface))) {
                add(surface);
            }
        }
        if (hasRoomFor(image.width(), image.height())) {
            int[] rowOfPixel = new int[image.width() * image.height()];
            Arrays.fill(rowOfPixel, Rows.NONE);
            for (int i = 0; i < shown.size(); i += 2) {
                int x = shown.get(i) & 0xFFFF;
                int y = shown.get(i) >>> 16;
                if (x < image.width() && y < image.height()) {
                    rowOfPixel[y * image.width() + x] = shown.get(i + 1);
                }
            }
            add("Frame " + frames, screen.id() + " screen", true, image, rowOfPixel);
        }
        frames++;
        shown = new WordBuffer();
    }

    /** Takes every target that was drawn to since it was last looked at. */
    void takeTargets() {
        targets.takeChanged().forEach(this::add);
    }

    private void add(Surface surface) {
        if (hasRoomFor(surface.width(), surface.height())) {
            int width = surface.width();
            int[] rowOfPixel = new int[width * surface.height()];
            Arrays.setAll(rowOfPixel, i -> authors.get(surface.addressAt().applyAsInt(i % width, i / width)));
            pictured.add(Targets.start(surface));
            add(
                    "Target " + Names.hex(Targets.start(surface)),
                    surface.format(),
                    false,
                    Targets.picture(surface),
                    rowOfPixel);
        }
    }

    private void add(String title, String detail, boolean frame, Image image, int[] rowOfPixel) {
        pixels += rowOfPixel.length;
        pictures.add(new Picture(
                title,
                detail,
                frame,
                rows.statementRow(),
                image.width(),
                image.height(),
                Page.dataUrl(image),
                Packed.runs(rowOfPixel),
                tileLoads.size() - 1));
    }

    private boolean hasRoomFor(int width, int height) {
        boolean room = pictures.size() < MAX_PICTURES && pixels + (long) width * height <= MAX_PIXELS;
        leftOut += rows.isListing() && !room ? 1 : 0;
        return rows.isListing() && room;
    }
}
