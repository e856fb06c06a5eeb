package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** A colour that a combiner stage can read. */
@Getter
@RequiredArgsConstructor
public enum CombinerSource {
    /** The interpolated vertex colour. */
    VERTEX_COLOR(0),
    /** Fragment lighting's ambient and diffuse light. */
    LIGHT_PRIMARY(1),
    /** Fragment lighting's specular light. */
    LIGHT_SECONDARY(2),
    /** Texture unit 0. */
    TEXTURE0(3),
    /** Texture unit 1. */
    TEXTURE1(4),
    /** Texture unit 2. */
    TEXTURE2(5),
    /** The procedural texture, unit 3. */
    PROCEDURAL(6),
    /**
     * The combiner buffer. It lags: stage 0 reads zero, stage 1 the starting colour, and what stage n writes reaches
     * stage n + 2.
     */
    BUFFER(13),
    /** The stage's constant. */
    CONSTANT(14),
    /** The result of the stage before. Stage 0 reads its own third source instead. */
    PREVIOUS(15);

    /** Its code in the register. */
    private final int code;
}
