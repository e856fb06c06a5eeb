package dev.scanout.device.dreamcast.tsp;

/** Lights a bump texel. The offset colour holds K1, K2, K3 and the light's direction Q in place of A, R, G and B. */
final class BumpLight {
    private static final float[] SIN_ELEVATION = new float[256];
    private static final float[] COS_ELEVATION = new float[256];
    private static final float[] COS_DIRECTION = new float[256];

    static {
        for (int i = 0; i < 256; i++) {
            SIN_ELEVATION[i] = (float) StrictMath.sin(i * Math.PI / 512);
            COS_ELEVATION[i] = (float) StrictMath.cos(i * Math.PI / 512);
            COS_DIRECTION[i] = (float) StrictMath.cos(i * Math.PI / 128);
        }
    }

    private BumpLight() {}

    /** White, with the light as its alpha. */
    static int texel(int texel, int light) {
        int elevation = texel >> 8 & 0xFF;
        float brightness = (light >>> 24)
                + (light >> 16 & 0xFF) * SIN_ELEVATION[elevation]
                + (light >> 8 & 0xFF) * COS_ELEVATION[elevation] * COS_DIRECTION[texel - light & 0xFF];
        return Channels.RGB | Math.max(0, Math.min(255, (int) brightness)) << 24;
    }
}
