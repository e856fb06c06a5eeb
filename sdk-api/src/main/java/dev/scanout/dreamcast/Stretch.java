package dev.scanout.dreamcast;

/** The pixels drawn for each pixel of a target, across and down. */
record Stretch(float x, float y) {
    static Stretch of(Scaler scaler) {
        return new Stretch(scaler.antiAliasing() ? 2 : 1, scaler.drawnHeight(1024) / 1024f);
    }

    Vertex at(float targetX, float targetY, float z) {
        return Vertex.at(x * targetX, y * targetY, z);
    }
}
