package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.image.Color;
import dev.scanout.model.Vector3;
import lombok.Value;
import lombok.With;

/** A scene's light: one colour from far away, and another from all round. */
@Value
@With
public class Sun {
    /** White, from above the viewer's left shoulder when the camera looks along -z. */
    public static final Sun DEFAULT = new Sun(new Vector3(-1, 2, 2), Color.rgb(0xC0C0C0), Color.rgb(0x484848));

    /** The direction toward it, of length 1. */
    Vector3 direction;

    /** What it adds to a face that is square to it. */
    Color color;

    /** The light on every face. */
    Color ambient;

    private Sun(Vector3 direction, Color color, Color ambient) {
        checkArgument(direction.length() > 0, "the sun's direction has no length");
        this.direction = direction.normalized();
        this.color = requireNonNull(color, "color");
        this.ambient = requireNonNull(ambient, "ambient");
    }

    /** The default sun, from another direction. */
    public static Sun from(float x, float y, float z) {
        return DEFAULT.withDirection(new Vector3(x, y, z));
    }
}
