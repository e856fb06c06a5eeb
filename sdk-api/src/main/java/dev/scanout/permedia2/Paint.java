package dev.scanout.permedia2;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import lombok.Value;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** What a flat shape is drawn with. A plain one lets rectangles and masks use the block fill, which is much the fastest. */
@Value
public class Paint {
    /** The colour; null if the paint is a raw pixel. */
    @Nullable
    Color color;

    /** The raw pixel, such as a palette index, if there is no colour. */
    int pixel;

    /** How it combines with what is there; COPY by default. */
    @With
    LogicOp logicOp;

    /** An 8x8 pattern, fixed to the surface, whose clear bits leave pixels alone; null by default. */
    @With
    @Nullable
    Bitmask stipple;

    /** The bits of each pixel that may change; all by default. Bits beyond the pixel do not matter. */
    @With
    int writeMask;

    private Paint(@Nullable Color color, int pixel, LogicOp logicOp, @Nullable Bitmask stipple, int writeMask) {
        checkArgument(
                stipple == null || (stipple.width() == 8 && stipple.height() == 8),
                "the stipple is %s, but must be 8x8",
                stipple);
        this.color = color;
        this.pixel = pixel;
        this.logicOp = requireNonNull(logicOp, "logicOp");
        this.stipple = stipple;
        this.writeMask = writeMask;
    }

    /** A colour, for any format but INDEX8. It is not blended or dithered. */
    public static Paint of(Color color) {
        return new Paint(requireNonNull(color, "color"), 0, LogicOp.COPY, null, -1);
    }

    /** A raw pixel, which must fit the surface's format; for INDEX8, a palette index. */
    public static Paint ofPixel(int pixel) {
        return new Paint(null, pixel, LogicOp.COPY, null, -1);
    }

    int pixelIn(FramebufferFormat format) {
        if (color != null) {
            return format.pack(color);
        }
        int mask = format.size().mask();
        return mask == -1 ? pixel : Checks.range("a pixel in " + format, pixel, 0, mask);
    }
}
