package dev.scanout.dreamcast;

/** The kind of display that a timing drives. It must suit the cable, which the chip does not see. */
public enum VideoSignal {
    /** A monitor, with a 27 MHz pixel clock. */
    VGA(27_000_000),
    /** A 60 Hz television, with a 13.5 MHz pixel clock. */
    NTSC(13_500_000),
    /** A 50 Hz television, with a 13.5 MHz pixel clock. */
    PAL(13_500_000);

    private final int pixelClock;

    VideoSignal(int pixelClock) {
        this.pixelClock = pixelClock;
    }

    /** Clocks a second. */
    public int pixelClock() {
        return pixelClock;
    }
}
