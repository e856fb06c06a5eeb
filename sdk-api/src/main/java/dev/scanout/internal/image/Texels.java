package dev.scanout.internal.image;

import dev.scanout.internal.LittleEndian;

/** Runs of little-endian texels of 4, 8, 16, 24 or 32 bits. At 4 bits the first texel is the low nibble. */
public final class Texels {
    private Texels() {}

    public static byte[] pack(int[] texels, int bits) {
        byte[] bytes = new byte[(texels.length * (bits / 4) + 1) / 2];
        for (int i = 0; i < texels.length; i++) {
            if (bits == 4) {
                bytes[i >> 1] |= (byte) (texels[i] << (i & 1) * 4);
            } else {
                LittleEndian.put(bytes, i * (bits / 8), bits / 8, texels[i]);
            }
        }
        return bytes;
    }

    public static int[] unpack(byte[] bytes, int count, int bits) {
        int[] texels = new int[count];
        for (int i = 0; i < count; i++) {
            texels[i] =
                    bits == 4 ? bytes[i >> 1] >> (i & 1) * 4 & 0xF : LittleEndian.get(bytes, i * (bits / 8), bits / 8);
        }
        return texels;
    }
}
