package dev.scanout.device.dreamcast.ta;

/** What the Tile Accelerator keeps from list to list and across TA_LIST_INIT. Only SOFTRESET clears it. */
final class KeptState {
    /** The vertices after which a strip is cut. */
    int pieceVertices = 3;

    TileBox clip = new TileBox(0, 0, 0, 0);

    /** The box round the modifier triangles since one was last sent to all its volume's tiles. */
    TileBox volumeBox = TileBox.EMPTY;

    /** The ISP word of the last header, under which a vertex with no header is stored. */
    int lastIsp;

    /** A parameter of type 3 or 6 has come, after which nothing is taken. */
    boolean locked;

    /** What has come since then. */
    int bytesWaiting;
}
