package dev.scanout.runner.n3ds.kernel;

/** Ends a kernel call or a service's command with a result code. */
public final class Refusal extends RuntimeException {
    public static final int INVALID_HANDLE = 0xD8E007F7;
    public static final int NOT_FOUND = 0xD88007FA;
    public static final int OUT_OF_RANGE = 0xD8E007FD;
    public static final int OUT_OF_MEMORY = 0xD86007F3;
    public static final int OUT_OF_HANDLES = 0xD8600413;
    public static final int INVALID_ADDRESS = 0xE0E01BF5;
    public static final int ADDRESS_IN_USE = 0xE0A01BF5;
    public static final int NOT_OWNER = 0xD8E0041F;
    public static final int NOT_IMPLEMENTED = 0xF8C007F4;

    private static final long serialVersionUID = 1;

    private final int result;

    public Refusal(int result) {
        super(null, null, false, false);
        this.result = result;
    }

    public static void unless(boolean allowed, int result) {
        if (!allowed) {
            throw new Refusal(result);
        }
    }

    int result() {
        return result;
    }
}
