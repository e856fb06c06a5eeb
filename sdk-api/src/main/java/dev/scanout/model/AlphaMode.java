package dev.scanout.model;

import dev.scanout.image.Image;
import java.util.Arrays;

/** What the alpha of a part's colours and texture does. */
public enum AlphaMode {
    /** Nothing. */
    OPAQUE,
    /** Below a half, it leaves a hole. */
    CUTOUT,
    /** It blends the part over what is behind. */
    BLEND;

    /** The cheapest mode that shows a picture as it is. */
    public static AlphaMode of(Image picture) {
        if (picture.isOpaque()) {
            return OPAQUE;
        }
        return Arrays.stream(picture.toArgb()).allMatch(argb -> (argb >>> 24) % 255 == 0) ? CUTOUT : BLEND;
    }
}
