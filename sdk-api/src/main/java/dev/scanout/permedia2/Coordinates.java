package dev.scanout.permedia2;

import dev.scanout.internal.Checks;

/** The rasterizer's whole coordinates, which have 12 bits with their sign. */
final class Coordinates {
    private Coordinates() {}

    static int check(String name, int value) {
        return Checks.range(name, value, -2048, 2047);
    }

    static int pack(int x, int y) {
        return RasterizerRegisters.X.of(x) | RasterizerRegisters.Y.of(y);
    }
}
