package dev.scanout.benchmarks;

import dev.scanout.image.Image;

/** Something with a workload loaded. */
interface Renderer {
    /** Clears the target, draws all of the workload, and waits for the pixels. */
    void draw();

    Image picture();
}
