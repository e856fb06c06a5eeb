package dev.scanout.internal.scene;

import dev.scanout.image.Color;
import dev.scanout.image.Rect;
import dev.scanout.scene.Sprite2D;

/** A sprite's four corners in the order of a strip: top left, top right, bottom left, bottom right before it turns. */
public final class Quad {
    private final Sprite2D sprite;
    private final float sin;
    private final float cos;

    public Quad(Sprite2D sprite) {
        this.sprite = sprite;
        this.sin = (float) StrictMath.sin(sprite.rotation());
        this.cos = (float) StrictMath.cos(sprite.rotation());
    }

    public float x(int corner) {
        return sprite.x() + (sprite.width() / 2 + cos * across(corner) - sin * down(corner));
    }

    public float y(int corner) {
        return sprite.y() + (sprite.height() / 2 + sin * across(corner) + cos * down(corner));
    }

    /** In texels from the sheet's left. */
    public float u(int corner) {
        return (corner % 2 == 1) != sprite.flipX()
                ? sprite.area().right()
                : sprite.area().x();
    }

    /** In texels from the sheet's top. */
    public float v(int corner) {
        return (corner >= 2) != sprite.flipY()
                ? sprite.area().bottom()
                : sprite.area().y();
    }

    /** The tinted texel at a point of the screen, for a chip that cannot sample; clear outside the sprite. */
    public Color colorAt(float x, float y) {
        float dx = x - sprite.x() - sprite.width() / 2;
        float dy = y - sprite.y() - sprite.height() / 2;
        float across = 0.5f + (cos * dx + sin * dy) / sprite.width();
        float down = 0.5f + (cos * dy - sin * dx) / sprite.height();
        if (across < 0 || across >= 1 || down < 0 || down >= 1) {
            return Color.TRANSPARENT;
        }
        Rect area = sprite.area();
        int u = Math.min(area.right() - 1, (int) (u(0) + (u(3) - u(0)) * across));
        int v = Math.min(area.bottom() - 1, (int) (v(0) + (v(3) - v(0)) * down));
        return new Color(Shading.times(sprite.sheet().argb(u, v), sprite.tint().argb()));
    }

    private float across(int corner) {
        return sprite.width() * (corner % 2 - 0.5f);
    }

    private float down(int corner) {
        return sprite.height() * (corner < 2 ? -0.5f : 0.5f);
    }
}
