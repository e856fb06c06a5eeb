package dev.scanout.device.permedia2.video;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_KEY_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_FORMAT;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_GRAPHICS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.DAC_RGB;
import static dev.scanout.permedia2.RamdacIndexedRegisters.KEY_TESTS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MISC_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PALETTE_BYPASS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.POWER_DOWN;
import static dev.scanout.permedia2.VideoRegisters.STEREO;
import static dev.scanout.permedia2.VideoRegisters.SWAP_MODE;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;
import static dev.scanout.permedia2.VideoRegisters.V_SYNC;

import dev.scanout.bus.Screen;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.device.permedia2.memory.PixelCodec;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Palette;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.internal.ColorFormat;
import java.util.Arrays;

/** The capture of one frame. Each line is read from memory at the moment that the beam reaches it. */
public final class ScanOut {
    private static final double MOST_BYTES_PER_SECOND = 500e6;

    /** Twice what the core can draw. The counters allow 16384, which would take a quarter of a gigabyte to capture. */
    private static final int WIDEST = 4096;

    private static final int SYNC_ACTIVE_HIGH = 1;

    private final Board board;
    private final VideoMemory memory;
    private final TimingGenerator beam;
    private final Ramdac ramdac;
    private final Drawing drawing;
    private final PixelCodec codec;
    private final boolean usesPalette;
    private final int[][] columns = new int[3][256];
    private final int width;
    private final int[] row;
    private final int[] argb;
    private int linesDone;

    /** Puts in memory all that has been drawn to some bytes. */
    @FunctionalInterface
    public interface Drawing {
        void finishWritesTo(int start, int end);
    }

    public ScanOut(Board board, VideoMemory memory, TimingGenerator beam, Ramdac ramdac, Drawing drawing) {
        this.drawing = drawing;
        this.board = board;
        this.memory = memory;
        this.beam = beam;
        this.ramdac = ramdac;
        ColorFormat format = ramdac.format().orElse(ColorFormat.INDEX8);

        this.usesPalette = format.isIndex() || !PALETTE_BYPASS.isSet(ramdac.get(COLOR_KEY_CONTROL));
        this.codec = new PixelCodec(format, DAC_RGB.isSet(ramdac.get(COLOR_MODE)), !usesPalette, false);
        this.width = Math.min(WIDEST, beam.width());
        this.row = new int[width];
        this.argb = new int[width * beam.height()];
        for (int column = 0; column < 3 && !POWER_DOWN.isSet(ramdac.get(MISC_CONTROL)); column++) {
            for (int value = 0; value < 256; value++) {
                columns[column][value] = usesPalette ? ramdac.level(value & ramdac.pixelMask(), column) : value;
            }
        }
    }

    /** Steps the running chip to the start of the blank after the next whole picture. */
    public Image capture(Runnable step) {
        check();
        beam.watch(this::line);
        while (linesDone < beam.height() || !beam.isInBlank()) {
            step.run();
        }
        beam.watch(null);
        ramdac.drawCursor(argb, width);
        Probe probe = board.probe();
        if (probe != null && usesPalette) {
            probe.palette(
                    "RAMDAC palette",
                    Palette.generate(256, i -> Color.rgb(ramdac.level(i, 0), ramdac.level(i, 1), ramdac.level(i, 2))));
        }
        return Image.ofArgb(width, beam.height(), argb);
    }

    private void line(int y) {
        if (y != linesDone) {
            return;
        }
        linesDone++;
        int bytes = ramdac.bytesPerPixel();
        int start = (int) ((beam.shownBase() + (long) beam.rowOf(y) * beam.strideBytes()) % VIDEO_MEMORY_SIZE);
        int end = start + width * bytes;
        drawing.finishWritesTo(end > VIDEO_MEMORY_SIZE ? 0 : start, end);
        memory.readRow(start, bytes, row);
        codec.unpack(row, width, 0xFF000000);
        if (usesPalette || POWER_DOWN.isSet(ramdac.get(MISC_CONTROL))) {
            lookUp();
        } else {
            passStraight();
        }
        System.arraycopy(row, 0, argb, y * width, width);
        if (y == 0) {
            checkExtent(bytes);
        }
        Probe probe = board.probe();
        for (int x = 0; probe != null && x < width; x++) {
            probe.pixelShown(Screen.MAIN, x, y, VIDEO_MEMORY + (start + x * bytes) % VIDEO_MEMORY_SIZE);
        }
    }

    private void lookUp() {
        for (int x = 0; x < width; x++) {
            int color = row[x];
            row[x] = 0xFF000000
                    | columns[0][color & 0xFF] << 16
                    | columns[1][color >> 8 & 0xFF] << 8
                    | columns[2][color >> 16 & 0xFF];
        }
    }

    private void passStraight() {
        for (int x = 0; x < width; x++) {
            row[x] = ColorFormat.swapRedAndBlue(row[x]);
        }
    }

    private void checkExtent(int bytes) {
        int base = beam.shownBase();
        long end = base + (long) beam.rowOf(beam.height() - 1) * beam.strideBytes() + (long) width * bytes;
        if (end > VIDEO_MEMORY_SIZE) {
            board.report(
                    Permedia2Hazard.OUTSIDE_MEMORY,
                    () -> "the picture runs from byte " + base + " to byte " + end + " of 8 MiB");
        }
        Probe probe = board.probe();
        if (probe != null) {
            probe.region("screen", VIDEO_MEMORY + base, (int) Math.min(end, VIDEO_MEMORY_SIZE) - base);
        }
    }

    private void check() {
        ramdac.clockFault()
                .ifPresent(fault -> board.report(
                        Suspicion.unless(ramdac.isClockStopped(), Permedia2Hazard.PIXEL_CLOCK), () -> fault));
        double bandwidth = ramdac.pixelHertz() * ramdac.bytesPerPixel();
        if (bandwidth > MOST_BYTES_PER_SECOND) {
            board.report(Permedia2Hazard.VIDEO_BANDWIDTH, () -> "it needs " + Math.round(bandwidth / 1e6) + " MB/s");
        }
        if (ramdac.format().isEmpty()) {
            board.report(
                    Permedia2Hazard.RESERVED_MODE,
                    () -> DAC_FORMAT + " is " + DAC_FORMAT.get(ramdac.get(COLOR_MODE)) + ", which is reserved");
        }
        if (Arrays.stream(columns).flatMapToInt(Arrays::stream).allMatch(level -> level == 0)) {
            board.report(
                    Permedia2Hazard.BLACK_SCREEN,
                    () -> POWER_DOWN.isSet(ramdac.get(MISC_CONTROL))
                            ? "MiscControl powers the RAMDAC down"
                            : "every palette entry under the pixel mask " + Names.shortHex(ramdac.pixelMask())
                                    + " is black");
        }
        int vSync = V_SYNC.get(beam.get(VIDEO_CONTROL));
        if (CURSOR_MODE.isSet(ramdac.get(CURSOR_CONTROL)) && vSync != SYNC_ACTIVE_HIGH) {
            board.report(Permedia2Hazard.CURSOR_SYNC, () -> "the cursor is on, and " + V_SYNC + " is " + vSync);
        }
        notModelled(!DAC_GRAPHICS.isSet(ramdac.get(COLOR_MODE)), "the VGA picture that ColorMode selects");

        notModelled(KEY_TESTS.isSet(ramdac.get(COLOR_KEY_CONTROL)), "colour-keyed overlays");
        notModelled(beam.width() > WIDEST, "pictures wider than 4096 pixels; it crops them");
        notModelled(STEREO.isSet(beam.get(VIDEO_CONTROL)), "stereo");
        notModelled(SWAP_MODE.get(beam.get(VIDEO_CONTROL)) > 1, "swap modes 2 and 3");
    }

    private void notModelled(boolean used, String feature) {
        if (used) {
            board.report(Permedia2Hazard.NOT_MODELLED, () -> "the device does not model " + feature);
        }
    }
}
