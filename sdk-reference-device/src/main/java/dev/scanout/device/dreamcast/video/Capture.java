package dev.scanout.device.dreamcast.video;

import dev.scanout.bus.Screen;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.timing.Beam;
import dev.scanout.device.internal.Probe;
import dev.scanout.image.Image;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One frame, each line of it from the memory and the registers of the moment at which the beam came to it. */
public final class Capture {
    private static final int BLACK = 0xFF000000;

    private final Vram vram;
    private final Beam beam;
    private final VideoOut shape;
    private final int[] argb;

    /** The setting under which each row of the picture was read; null until it has been. */
    private final @Nullable VideoOut[] rows;

    /** The border of each line of the frame, the first field's first; zero until the beam has been there. */
    private final int[] borders;

    private long nextLine;

    /** Starts at the top of the field that the beam is in. */
    Capture(VideoOut shape, Vram vram, Beam beam) {
        this.vram = vram;
        this.beam = beam;
        this.shape = shape;
        argb = new int[shape.width() * shape.height()];
        rows = new VideoOut[shape.height()];
        borders = new int[beam.frameLines()];
        nextLine = beam.line() - beam.lineInField();
    }

    public Image picture() {
        return Image.ofArgb(shape.width(), shape.height(), argb);
    }

    /** The picture within its border and the blanking, with the lines of two fields in turn. */
    public Image raster(int left) {
        int clocks = beam.clocksPerLine();
        int[] raster = new int[clocks * borders.length];
        for (int line = 0; line < borders.length; line++) {
            int field = line % beam.fields();
            int y = shape.rowAt(field, line / beam.fields());
            int border = borders[field * beam.lines() + line / beam.fields()];
            for (int clock = 0; clock < clocks; clock++) {
                int x = clock - left;
                boolean inPicture = x >= 0 && x < shape.width() && y != VideoOut.NO_ROW;
                raster[line * clocks + clock] =
                        beam.isBlanked(clock, line) ? BLACK : inPicture ? argb[y * shape.width() + x] : border;
            }
        }
        return Image.ofArgb(clocks, borders.length, raster);
    }

    public void show(Probe probe) {
        Arrays.stream(rows)
                .distinct()
                .flatMap(video -> video.shown().stream())
                .distinct()
                .forEach(extent -> extent.show(probe, "framebuffer"));
        for (int y = 0; y < rows.length; y++) {
            VideoOut video = rows[y];
            for (int x = 0; video != null && video.isOn() && x < shape.width(); x++) {
                probe.pixelShown(Screen.MAIN, x, y, Vram.busAddress(video.offsetOf(x, y), false));
            }
        }
    }

    /** Whether the picture still has the size, and the beam the timing, that this began with. */
    boolean suits(VideoOut video) {
        return video.hasShapeOf(shape);
    }

    boolean isOld() {
        return beam.line() - nextLine >= borders.length;
    }

    /** Reads the lines that the beam has come to since the last call. */
    void catchUp(VideoOut video) {
        readLines(video, beam.linesBegun());
    }

    /** Reads the rest of the field that it has come to, and whatever the beam has not been to, as they are now. */
    Capture complete(VideoOut video) {
        int line = (int) (nextLine % borders.length);
        if (line != 0 && line != beam.lines()) {
            readLines(video, nextLine - line + (line < beam.lines() ? beam.lines() : borders.length));
        }
        for (int y = 0; y < rows.length; y++) {
            if (rows[y] == null) {
                readRow(video, y);
            }
        }
        Arrays.setAll(borders, i -> borders[i] == 0 ? video.border() : borders[i]);
        return this;
    }

    private void readLines(VideoOut video, long end) {
        for (; nextLine < end; nextLine++) {
            int line = (int) (nextLine % borders.length);
            borders[line] = video.border();
            int y = shape.rowAt(line / beam.lines(), line % beam.lines());
            if (y != VideoOut.NO_ROW) {
                readRow(video, y);
            }
        }
    }

    private void readRow(VideoOut video, int y) {
        rows[y] = video;
        video.readRow(vram, y, argb);
    }
}
