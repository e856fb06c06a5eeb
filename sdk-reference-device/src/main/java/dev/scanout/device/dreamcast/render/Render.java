package dev.scanout.device.dreamcast.render;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One render's tiles. They are drawn into pictures of their own and reach video memory together, so the result does not
 * depend on the threads even where the target overlaps itself or what is read.
 */
final class Render {
    private static final int MAX_SCALED_ROWS = 1 << 20;

    final List<Region> regions;
    final Target target;

    /** For each region, its picture; null if it is not written out. */
    private final @Nullable Picture[] outputs;

    private final List<Picture> pictures;

    /** The {@code spares} are kept from render to render, and added to if need be. */
    Render(RegisterFile registers, List<Region> regions, List<Picture> spares) throws Runaway {
        this.regions = regions;
        List<Region> written = new ArrayList<>();
        outputs = new Picture[regions.size()];
        for (int i = 0; i < regions.size(); i++) {
            if (regions.get(i).writesOut()) {
                if (spares.size() == written.size()) {
                    spares.add(new Picture());
                }
                outputs[i] = spares.get(written.size());
                written.add(regions.get(i));
            }
        }
        pictures = spares.subList(0, written.size());
        target = new Target(registers, written);
        if (!written.isEmpty() && target.scaler.rows(written.size()) > MAX_SCALED_ROWS) {
            throw new Runaway(
                    PvrHazard.RENDER_TOO_LONG,
                    "SCALER_CTL stretches its tiles to more than " + MAX_SCALED_ROWS + " rows");
        }
    }

    /** Takes the colours of a region that is written out. */
    void keep(int entry, int[] colors, int @Nullable [] authors) {
        Picture picture = outputs[entry];
        if (picture == null) {
            return;
        }
        // An entry that keeps the tile and shades nothing never tells the write-out where it is.
        int named = entry;
        while (named > 0 && isIdle(named) && !regions.get(named - 1).writesOut()) {
            named--;
        }
        picture.column = regions.get(named).column();
        picture.row = regions.get(named).row();
        picture.lost = named == entry && isIdle(entry);
        picture.authors = authors == null ? null : authors.clone();
        if (target.scaler.isOff()) {
            target.packer.pack(colors, picture.pixels);
        } else {
            System.arraycopy(colors, 0, picture.pixels, 0, Tile.PIXELS);
        }
    }

    /** The pictures as the scaler takes them; each alone if it leaves heights as they are. */
    List<List<Picture>> streams() {
        List<List<Picture>> streams = new ArrayList<>();
        for (Picture picture : pictures) {
            if (!picture.lost) {
                if (streams.isEmpty() || target.scaler.beginsStream(picture.row)) {
                    streams.add(new ArrayList<>());
                }
                streams.get(streams.size() - 1).add(picture);
            }
        }
        return streams;
    }

    void writeOut(Vram vram) {
        if (target.scaler.isOff()) {
            for (Picture picture : pictures) {
                int top = picture.row * Tile.SIDE;
                target.write(
                        vram, picture.column * Tile.SIDE, top, picture.lost ? top : top + Tile.SIDE, picture.pixels);
            }
            return;
        }
        ScaledWriter writer = new ScaledWriter(target, vram);
        List<List<Picture>> streams = streams();
        for (int i = 0; i < streams.size(); i++) {
            writer.write(streams.get(i), i == streams.size() - 1);
        }
    }

    private boolean isIdle(int entry) {
        return regions.get(entry).keepsTile() && !regions.get(entry).work().shadedAnything();
    }
}
