package dev.scanout.dreamcast;

/** The video cable, which a program detects on port A of the processor. Only VGA carries 31 kHz modes. */
public enum Cable {
    /** A VGA box, to a monitor. */
    VGA(0),
    /** RGB or SCART, to a television. */
    RGB(2),
    /** Composite or S-Video, to a television. */
    COMPOSITE(3);

    private final int code;

    Cable(int code) {
        this.code = code;
    }

    /** What bits 9-8 of PDTRA read. */
    public int code() {
        return code;
    }
}
