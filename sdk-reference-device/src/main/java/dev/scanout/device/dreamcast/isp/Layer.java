package dev.scanout.device.dreamcast.isp;

/** What is visible of one translucent primitive in a tile. Its <i>keys</i> order by depth, then by list order. */
final class Layer {
    /** Its place among the tile's layers, in list order; the low half of each of its keys. */
    final int number;

    final int[] rows = new int[Tile.SIDE];
    final int[] inVolume = new int[Tile.SIDE];
    final double[] rowZ = new double[Tile.SIDE];
    int tag;
    int top;
    int bottom;
    double zPerX;
    long farthest;
    long nearest;
    boolean overlapsInDepth;

    Layer(int number) {
        this.number = number;
    }

    long keyAt(int x, int y) {
        return key(rowZ[y] + zPerX * x);
    }

    long key(double z) {
        int bits = Float.floatToRawIntBits((float) z);
        return (long) (bits ^ bits >> 31 >>> 1) << 32 | number;
    }
}
