package dev.scanout.internal.scene;

/**
 * The six planes that triangles are cut at, for points as {@link Camera#toScreen} gives them. The four sides lie a guard
 * band beyond the screen, as the chips scissor by themselves but take only so large a coordinate.
 */
record ViewVolume(float near, float far, int width, int height, int guard) {
    static final int PLANES = 6;
    static final int NEAR = 0;

    /** How far inside a plane a point is; negative outside. */
    double inside(int plane, double x, double y, double depth) {
        return switch (plane) {
            case NEAR -> depth - near;
            case 1 -> far - depth;
            case 2 -> x + guard * depth;
            case 3 -> (width + guard) * depth - x;
            case 4 -> y + guard * depth;
            default -> (height + guard) * depth - y;
        };
    }
}
