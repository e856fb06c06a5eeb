package dev.scanout.dreamcast;

/** The video cable, which a program detects on port A of the processor. Only VGA carries 31 kHz modes. */
public enum Cable {
    VGA(0),
    RGB(2),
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
