package dev.scanout.device.n3ds.pica.texture;

/**
 * A decoded texture: each face with each of its levels, as 0xAARRGGBB with the row at t = 0 first. Nothing changes it, so
 * any thread may read it.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the array is shared to spare copies.
record Texels(int[] argb, int width, int height, int levels) {
    /** The texels that a face's first {@code levels} levels take. */
    static int sizeOfLevels(int width, int height, int levels) {
        int size = 0;
        for (int level = 0; level < levels; level++) {
            size += (width >> level) * (height >> level);
        }
        return size;
    }

    int start(int face, int level) {
        return face * sizeOfLevels(width, height, levels) + sizeOfLevels(width, height, level);
    }
}
