package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.register.RegisterWrites;
import lombok.Value;

/**
 * The raster that the sync generator draws, in clocks from the horizontal sync and lines from the vertical one. For a
 * custom timing, change a preset through {@code toBuilder()}.
 */
@Value
public class VideoTiming {
    /** 525 lines at 59.94 Hz. */
    public static final VideoTiming VGA = builder()
            .signal(VideoSignal.VGA)
            .clocksPerLine(858)
            .lines(525)
            .hBlankStart(837)
            .hBlankEnd(126)
            .vBlankStart(520)
            .vBlankEnd(40)
            .startX(168)
            .startY(40)
            .secondFieldStartY(40)
            .syncWidths(0x03F1933F)
            .rasterEvents(RasterEvents.at(520, 21))
            .build();

    /** 525 lines in two fields, at 59.94 fields a second. */
    public static final VideoTiming NTSC_INTERLACED = VGA.toBuilder()
            .signal(VideoSignal.NTSC)
            .interlaced(true)
            .vBlankStart(516)
            .vBlankEnd(36)
            .startX(164)
            .startY(18)
            .secondFieldStartY(18)
            .syncWidths(0x07D6C63F)
            .rasterEvents(RasterEvents.at(260, 21))
            .build();

    /** 263 lines at 59.83 Hz. */
    public static final VideoTiming NTSC_PROGRESSIVE = NTSC_INTERLACED.toBuilder()
            .interlaced(false)
            .lines(263)
            .vBlankStart(258)
            .vBlankEnd(18)
            .startY(17)
            .syncWidths(0x03F1933F)
            .build();

    /** 625 lines in two fields, at 50 fields a second. */
    public static final VideoTiming PAL_INTERLACED = builder()
            .signal(VideoSignal.PAL)
            .interlaced(true)
            .clocksPerLine(864)
            .lines(625)
            .hBlankStart(843)
            .hBlankEnd(141)
            .vBlankStart(620)
            .vBlankEnd(44)
            .startX(174)
            .startY(45)
            .secondFieldStartY(46)
            .syncWidths(0x07D6A53F)
            .rasterEvents(RasterEvents.at(310, 21))
            .build();

    /** 313 lines at 49.92 Hz. */
    public static final VideoTiming PAL_PROGRESSIVE = PAL_INTERLACED.toBuilder()
            .interlaced(false)
            .lines(313)
            .vBlankStart(308)
            .vBlankEnd(22)
            .startY(46)
            .syncWidths(0x03F1F33F)
            .build();

    /** The kind of display, which sets the pixel clock. */
    VideoSignal signal;

    /** Whether a frame is two fields. */
    boolean interlaced;

    /** Clocks in a whole line, up to 1,024. */
    int clocksPerLine;

    /** Lines in a whole frame, up to 1,024. */
    int lines;

    /** The clock at which the border ends and black begins. */
    int hBlankStart;

    /** The clock at which the border begins. */
    int hBlankEnd;

    /** The line at which the border ends. */
    int vBlankStart;

    /** The line at which the border begins. */
    int vBlankEnd;

    /** The clock at which the picture begins. */
    int startX;

    /** The line at which the picture, or its first field, begins. */
    int startY;

    /** The line at which its second field begins. */
    int secondFieldStartY;

    /** The widths of the sync pulses, as the fields of {@link PvrRegisters#SPG_WIDTH}. */
    int syncWidths;

    /** Whether the horizontal sync is active high. */
    boolean positiveHSync;

    /** Whether the vertical sync is active high. */
    boolean positiveVSync;

    /** Where the beam raises its events. */
    RasterEvents rasterEvents;

    @lombok.Builder(toBuilder = true)
    private VideoTiming(
            VideoSignal signal,
            boolean interlaced,
            int clocksPerLine,
            int lines,
            int hBlankStart,
            int hBlankEnd,
            int vBlankStart,
            int vBlankEnd,
            int startX,
            int startY,
            int secondFieldStartY,
            int syncWidths,
            boolean positiveHSync,
            boolean positiveVSync,
            RasterEvents rasterEvents) {
        checkArgument(signal != null && rasterEvents != null, "a timing needs a signal and raster events");
        this.signal = signal;
        this.interlaced = interlaced;
        this.clocksPerLine = Checks.range("clocksPerLine", clocksPerLine, 1, 1024);
        this.lines = Checks.range("lines", lines, 1, 1024);
        this.hBlankStart = Checks.range("hBlankStart", hBlankStart, 0, clocksPerLine - 1);
        this.hBlankEnd = Checks.range("hBlankEnd", hBlankEnd, 0, clocksPerLine - 1);
        // KallistiOS puts the vertical blank of its 240-line modes past the last line, and consoles show them.
        this.vBlankStart = Checks.range("vBlankStart", vBlankStart, 0, 1023);
        this.vBlankEnd = Checks.range("vBlankEnd", vBlankEnd, 0, lines - 1);
        this.startX = Checks.range("startX", startX, 0, clocksPerLine - 1);
        this.startY = Checks.range("startY", startY, 0, lines - 1);
        this.secondFieldStartY = Checks.range("secondFieldStartY", secondFieldStartY, 0, lines - 1);
        checkArgument(
                (syncWidths & ~PvrRegisters.SPG_WIDTH.mask()) == 0, "syncWidths has bit 7 set, which is in no field");
        this.syncWidths = syncWidths;
        this.positiveHSync = positiveHSync;
        this.positiveVSync = positiveVSync;
        this.rasterEvents = checkReached(rasterEvents);
    }

    /** An event on a line that the beam never reaches would hang whoever waits for it. */
    RasterEvents checkReached(RasterEvents events) {
        int last = interlaced ? (lines - 1) / 2 : lines - 1;
        Checks.range("blankInLine", events.blankInLine(), 0, last);
        Checks.range("blankOutLine", events.blankOutLine(), 0, last);
        Checks.range("horizontalLine", events.horizontalLine(), 0, last);
        Checks.range("horizontalClock", events.horizontalClock(), 0, clocksPerLine - 1);
        return events;
    }

    /** Frames a second; if interlaced, fields. */
    public double refreshRate() {
        return (double) signal.pixelClock() * (interlaced ? 2 : 1) / (clocksPerLine * lines);
    }

    static VideoTiming decode(RegisterWrites writes) {
        int control = writes.get(PvrRegisters.SPG_CONTROL);
        int load = writes.get(PvrRegisters.SPG_LOAD);
        int hBlank = writes.get(PvrRegisters.SPG_HBLANK);
        int vBlank = writes.get(PvrRegisters.SPG_VBLANK);
        int startY = writes.get(PvrRegisters.VO_STARTY);
        VideoSignal television = PvrRegisters.SYNC_PAL.isSet(control) ? VideoSignal.PAL : VideoSignal.NTSC;
        return new VideoTiming(
                PvrRegisters.READ_FULL_CLOCK.isSet(writes.get(PvrRegisters.FB_R_CTRL)) ? VideoSignal.VGA : television,
                PvrRegisters.SYNC_INTERLACE.isSet(control),
                PvrRegisters.LAST_CLOCK.get(load) + 1,
                PvrRegisters.LAST_LINE.get(load) + 1,
                PvrRegisters.HBLANK_START.get(hBlank),
                PvrRegisters.HBLANK_END.get(hBlank),
                PvrRegisters.VBLANK_START.get(vBlank),
                PvrRegisters.VBLANK_END.get(vBlank),
                PvrRegisters.START_X.get(writes.get(PvrRegisters.VO_STARTX)),
                PvrRegisters.START_Y_1.get(startY),
                PvrRegisters.START_Y_2.get(startY),
                writes.get(PvrRegisters.SPG_WIDTH),
                PvrRegisters.SYNC_H_POSITIVE.isSet(control),
                PvrRegisters.SYNC_V_POSITIVE.isSet(control),
                RasterEvents.fromRegisters(writes));
    }

    RegisterWrites toRegisters() {
        return RegisterWrites.builder()
                .write(
                        PvrRegisters.SPG_CONTROL,
                        PvrRegisters.SYNC_OUTPUT.of(true)
                                | PvrRegisters.SYNC_NTSC.of(signal == VideoSignal.NTSC)
                                | PvrRegisters.SYNC_PAL.of(signal == VideoSignal.PAL)
                                | PvrRegisters.SYNC_INTERLACE.of(interlaced)
                                | PvrRegisters.SYNC_H_POSITIVE.of(positiveHSync)
                                | PvrRegisters.SYNC_V_POSITIVE.of(positiveVSync))
                .write(
                        PvrRegisters.SPG_LOAD,
                        PvrRegisters.LAST_CLOCK.of(clocksPerLine - 1) | PvrRegisters.LAST_LINE.of(lines - 1))
                .write(
                        PvrRegisters.SPG_HBLANK,
                        PvrRegisters.HBLANK_START.of(hBlankStart) | PvrRegisters.HBLANK_END.of(hBlankEnd))
                .write(
                        PvrRegisters.SPG_VBLANK,
                        PvrRegisters.VBLANK_START.of(vBlankStart) | PvrRegisters.VBLANK_END.of(vBlankEnd))
                .write(PvrRegisters.SPG_WIDTH, syncWidths)
                .write(PvrRegisters.VO_STARTX, PvrRegisters.START_X.of(startX))
                .write(
                        PvrRegisters.VO_STARTY,
                        PvrRegisters.START_Y_1.of(startY) | PvrRegisters.START_Y_2.of(secondFieldStartY))
                .append(rasterEvents.toRegisters())
                .build();
    }
}
