package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.internal.Checks;
import lombok.AccessLevel;
import lombok.Value;
import lombok.With;

/** A rectangle of a picture, placed in pixels from the screen's top left. It is not filtered. */
@Value
@With
public class Sprite2D {
    /** The picture that it is cut from: at most 1024x1024, except on the NV1. */
    @With(AccessLevel.NONE)
    Image sheet;

    /** The texels that it shows. */
    Rect area;

    /** Its left edge, before it is turned; 0 by default. */
    @With(AccessLevel.NONE)
    float x;

    /** Its top edge, before it is turned; 0 by default. */
    @With(AccessLevel.NONE)
    float y;

    /** Its width on the screen; its area's by default. */
    float width;

    /** Its height on the screen; its area's by default. */
    float height;

    /** How far it is turned clockwise about its middle, in radians; 0 by default. */
    float rotation;

    /** Whether left and right are swapped; off by default. */
    boolean flipX;

    /** Whether it is upside down; off by default. */
    boolean flipY;

    /** What its texels are multiplied by, alpha too; white by default. */
    Color tint;

    private Sprite2D(
            Image sheet,
            Rect area,
            float x,
            float y,
            float width,
            float height,
            float rotation,
            boolean flipX,
            boolean flipY,
            Color tint) {
        checkArgument(
                !area.isEmpty()
                        && area.x() >= 0
                        && area.y() >= 0
                        && area.right() <= sheet.width()
                        && area.bottom() <= sheet.height(),
                "the sprite's area is %s, but must be some of %s",
                area,
                sheet);
        checkArgument(width >= 0 && height >= 0, "a sprite's size cannot be negative; flip it instead");
        this.sheet = sheet;
        this.area = area;
        this.x = Checks.finite("x", x);
        this.y = Checks.finite("y", y);
        this.width = Checks.finite("width", width);
        this.height = Checks.finite("height", height);
        this.rotation = Checks.finite("rotation", rotation);
        this.flipX = flipX;
        this.flipY = flipY;
        this.tint = requireNonNull(tint, "tint");
    }

    /** A whole picture. */
    public static Sprite2D of(Image picture) {
        return of(picture, new Rect(0, 0, picture.width(), picture.height()));
    }

    /** A rectangle of a picture. */
    public static Sprite2D of(Image sheet, Rect area) {
        return new Sprite2D(sheet, area, 0, 0, area.width(), area.height(), 0, false, false, Color.WHITE);
    }

    /** This sprite with its top left corner at a pixel. */
    public Sprite2D at(float left, float top) {
        return new Sprite2D(sheet, area, left, top, width, height, rotation, flipX, flipY, tint);
    }

    /** This sprite with its middle at a pixel. */
    public Sprite2D centeredAt(float middleX, float middleY) {
        return at(middleX - width / 2, middleY - height / 2);
    }

    /** This sprite larger or smaller, from its top left corner. */
    public Sprite2D scaled(float factor) {
        return new Sprite2D(sheet, area, x, y, width * factor, height * factor, rotation, flipX, flipY, tint);
    }

    /** Whether any of it may lie on a screen. */
    boolean touches(int screenWidth, int screenHeight) {
        float margin = rotation == 0 ? 0 : Math.max(width, height) / 2;
        return width > 0
                && height > 0
                && x + width + margin > 0
                && x - margin < screenWidth
                && y + height + margin > 0
                && y - margin < screenHeight;
    }
}
