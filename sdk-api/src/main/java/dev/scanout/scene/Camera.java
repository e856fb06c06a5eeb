package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.internal.Checks;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import java.util.Optional;
import lombok.Value;
import lombok.With;

/** A point of view with perspective. It suits a screen of any shape: a wider one sees more to the sides. */
@Value
@With
public class Camera {
    /** Where it stands. */
    Vector3 eye;

    /** What it looks at. In stereo, this lies in the plane of the screen. */
    Vector3 target;

    /** The direction that is up in the picture; y by default. */
    Vector3 up;

    /** The angle from the picture's bottom to its top, in radians; 0.8 by default. */
    float fovY;

    /** The depth before which nothing is drawn; 0.1 by default. */
    float near;

    /** The depth beyond which nothing is drawn; 1000 by default. */
    float far;

    /** The gap between the eyes in stereo, as a part of the distance to the target; 1/30 by default. */
    float eyeGap;

    /** Which eye it is: -1 for the left, 1 for the right, and by default 0, between them. */
    float side;

    private Camera(
            Vector3 eye, Vector3 target, Vector3 up, float fovY, float near, float far, float eyeGap, float side) {
        checkArgument(fovY > 0 && fovY < Math.PI, "fovY is %s, but must be between 0 and pi radians", fovY);
        checkArgument(near > 0 && near < far, "the planes are at %s and %s, but 0 < near < far must hold", near, far);
        this.eye = requireNonNull(eye, "eye");
        this.target = requireNonNull(target, "target");
        this.up = requireNonNull(up, "up");
        this.fovY = fovY;
        this.near = near;
        this.far = Checks.finite("far", far);
        this.eyeGap = Checks.finite("eyeGap", eyeGap);
        this.side = Checks.finite("side", side);
    }

    /** A camera that looks at the origin. */
    public static Camera at(float x, float y, float z) {
        return new Camera(new Vector3(x, y, z), Vector3.ZERO, Vector3.UP, 0.8f, 0.1f, 1000, 1 / 30f, 0);
    }

    /** This camera looking at a point. */
    public Camera lookingAt(float x, float y, float z) {
        return withTarget(new Vector3(x, y, z));
    }

    /** Takes the world to the eye's space. One eye's is sheared, so that both see the target in the same place. */
    public Transform view() {
        Transform between = Transform.lookAt(eye, target, up);
        float shear = -side * eyeGap / 2;
        float shift = shear * eye.minus(target).length();
        return Transform.ofRows(1, 0, shear, shift, 0, 1, 0, 0, 0, 0, 1, 0).times(between);
    }

    /** Takes the world to a screen, before the division: z is the depth, and x and y are pixels times the depth. */
    public Transform toScreen(int width, int height) {
        float focal = (float) (height / 2.0 / StrictMath.tan(fovY / 2.0));
        return Transform.ofRows(focal, 0, -width / 2f, 0, 0, -focal, -height / 2f, 0, 0, 0, -1, 0)
                .times(view());
    }

    /** A point's pixel from the top left of a screen, with its depth as z; empty if it is before the near plane. */
    public Optional<Vector3> project(Vector3 point, int width, int height) {
        Vector3 at = toScreen(width, height).apply(point);
        return at.z() < near ? Optional.empty() : Optional.of(new Vector3(at.x() / at.z(), at.y() / at.z(), at.z()));
    }

    /** The point that {@link #project} takes to a pixel and a depth. */
    public Vector3 unproject(Vector3 pixel, int width, int height) {
        return toScreen(width, height)
                .inverse()
                .apply(new Vector3(pixel.x() * pixel.z(), pixel.y() * pixel.z(), pixel.z()));
    }
}
