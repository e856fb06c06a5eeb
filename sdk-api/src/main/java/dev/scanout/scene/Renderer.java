package dev.scanout.scene;

/**
 * Draws scenes on one chip: {@code PvrRenderer}, {@code PicaRenderer}, {@code Permedia2Renderer} or {@code Nv1Renderer}.
 * A picture or a geometry is uploaded when it is first drawn, and known again by its identity, so make each one once.
 */
public interface Renderer {
    /** Clears the main screen to the scene's background, draws the scene, and shows it. */
    void present(Scene scene);

    /** The bytes that its textures take in the machine's memory. */
    int textureBytes();

    /** Gives back all that it has uploaded. What is drawn again is uploaded again. */
    void free();
}
