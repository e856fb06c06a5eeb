package dev.scanout.permedia2;

/** How a texel and the fragment's colour combine. */
public enum TextureShading {
    /** Colours and alphas are multiplied. */
    MODULATE(0),
    /** The texel is laid over the colour by its alpha, and the fragment keeps its own alpha. */
    DECAL(1),
    /** The texel replaces the colour and the alpha. */
    COPY(3);

    private final int code;

    TextureShading(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
