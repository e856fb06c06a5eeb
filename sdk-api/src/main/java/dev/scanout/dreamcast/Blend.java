package dev.scanout.dreamcast;

/**
 * How a pixel joins the tile: the sum of two products, saturated.
 *
 * @param source what the new pixel is multiplied by
 * @param destination what the tile's pixel is multiplied by
 */
public record Blend(BlendFactor source, BlendFactor destination) {
    /** The new pixel alone; what the opaque list needs. */
    public static final Blend REPLACE = new Blend(BlendFactor.ONE, BlendFactor.ZERO);

    /** The new pixel over the old by its alpha; what the punch-through list needs. */
    public static final Blend ALPHA = new Blend(BlendFactor.SOURCE_ALPHA, BlendFactor.ONE_MINUS_SOURCE_ALPHA);

    /** The new pixel, scaled by its alpha, added as light. */
    public static final Blend ADD = new Blend(BlendFactor.SOURCE_ALPHA, BlendFactor.ONE);

    /** The product of the two, as for a light map. */
    public static final Blend MULTIPLY = new Blend(BlendFactor.OTHER_COLOR, BlendFactor.ZERO);
}
