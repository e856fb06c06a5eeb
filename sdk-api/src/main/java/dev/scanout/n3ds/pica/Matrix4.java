package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;

/**
 * A matrix that a shader applies with one {@code dp4} for each row. The PICA200 shows z from -w at the near plane to 0
 * at the far one, so neither OpenGL's projections nor Direct3D's work unchanged. These look along -z, as citro3d's do.
 */
@EqualsAndHashCode
public final class Matrix4 {
    /** Changes nothing. */
    public static final Matrix4 IDENTITY = ofRows(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

    private static final Matrix4 TILT = ofRows(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

    private final float[] cells = new float[16];

    private Matrix4(IntToDoubleFunction cell) {
        for (int i = 0; i < cells.length; i++) {
            // Adding zero turns -0 into 0, so that equal matrices are equal.
            cells[i] = Checks.finite("a cell of the matrix", (float) cell.applyAsDouble(i)) + 0f;
        }
    }

    /** Sixteen numbers, row by row. */
    public static Matrix4 ofRows(double... cells) {
        Checks.range("the number of cells", cells.length, 16, 16);
        return new Matrix4(i -> cells[i]);
    }

    /** Sixteen numbers, column by column, as OpenGL and JOML store them. */
    public static Matrix4 ofColumns(float... cells) {
        Checks.range("the number of cells", cells.length, 16, 16);
        return new Matrix4(i -> cells[i % 4 * 4 + i / 4]);
    }

    /**
     * A perspective projection.
     *
     * @param fovY the angle from the picture's bottom to its top, in radians
     * @param aspect its width over its height
     */
    public static Matrix4 perspective(double fovY, double aspect, double near, double far) {
        return stereo(fovY, aspect, near, far, 0, 1);
    }

    /**
     * One eye's perspective projection, with citro3d's parameters.
     *
     * @param separation negative for the left eye and positive for the right; each moves by half of it
     * @param screen sets the depth at which the eyes' pictures agree, {@code screen * aspect * tan(fovY / 2)}
     */
    public static Matrix4 stereo(
            double fovY, double aspect, double near, double far, double separation, double screen) {
        checkArgument(fovY > 0 && fovY < Math.PI, "fovY is %s, but must be between 0 and pi radians", fovY);
        checkArgument(aspect > 0, "aspect is %s, but must be above 0", aspect);
        checkArgument(screen > 0, "screen is %s, but must be above 0", screen);
        checkPlanes(near, far);
        double scaleY = 1 / Math.tan(fovY / 2);
        double scaleX = scaleY / aspect;
        double shift = -separation / 2;
        double depth = near / (near - far);
        return ofRows(
                scaleX, 0, shift / screen * scaleX, shift, 0, scaleY, 0, 0, 0, 0, depth, depth * far, 0, 0, -1, 0);
    }

    /** A projection without perspective, of a box whose faces are at those coordinates and distances along -z. */
    public static Matrix4 orthographic(double left, double right, double bottom, double top, double near, double far) {
        checkArgument(left != right && bottom != top && near != far, "the box must have a width, a height and a depth");
        return ofRows(0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, -1, 0, 0, 0, 1)
                .withDiagonal(2 / (right - left), 2 / (top - bottom), 1 / (near - far))
                .translated(-left, -bottom, near);
    }

    /** This projection for the screens, which are mounted on their side: the viewer's up is the target's +x. */
    public Matrix4 tilted() {
        return TILT.times(this);
    }

    /** This projection for a world in which the eye looks along +z. */
    public Matrix4 leftHanded() {
        return scaled(1, 1, -1);
    }

    /** The matrix that applies the other first, and then this. */
    public Matrix4 times(Matrix4 other) {
        return new Matrix4(i -> {
            double sum = 0;
            for (int k = 0; k < 4; k++) {
                sum += (double) get(i / 4, k) * other.get(k, i % 4);
            }
            return sum;
        });
    }

    /** Moves a point first, and then applies this. */
    public Matrix4 translated(double x, double y, double z) {
        return times(ofRows(1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z, 0, 0, 0, 1));
    }

    /** Scales a point first, and then applies this. */
    public Matrix4 scaled(double x, double y, double z) {
        return times(IDENTITY.withDiagonal(x, y, z));
    }

    /** Turns a point about the x axis first, from y toward z, and then applies this. */
    public Matrix4 rotatedX(double radians) {
        return rotated(1, 2, radians);
    }

    /** Turns a point about the y axis first, from z toward x, and then applies this. */
    public Matrix4 rotatedY(double radians) {
        return rotated(2, 0, radians);
    }

    /** Turns a point about the z axis first, from x toward y, and then applies this. */
    public Matrix4 rotatedZ(double radians) {
        return rotated(0, 1, radians);
    }

    /** One cell; rows and columns count from 0. */
    public float get(int row, int column) {
        return cells[4 * Checks.range("row", row, 0, 3) + Checks.range("column", column, 0, 3)];
    }

    @Override
    public String toString() {
        return Names.list(List.of(0, 4, 8, 12), at -> Arrays.toString(Arrays.copyOfRange(cells, at, at + 4)));
    }

    static void checkPlanes(double near, double far) {
        checkArgument(near > 0 && near < far, "the planes are at %s and %s, but 0 < near < far must hold", near, far);
    }

    /** The first rows, one after another. */
    double[] rows(int count) {
        return IntStream.range(0, 4 * count).mapToDouble(i -> cells[i]).toArray();
    }

    private Matrix4 withDiagonal(double x, double y, double z) {
        double[] changed = rows(4);
        changed[0] = x;
        changed[5] = y;
        changed[10] = z;
        return ofRows(changed);
    }

    private Matrix4 rotated(int from, int toward, double radians) {
        double[] turn = IDENTITY.rows(4);
        turn[5 * from] = StrictMath.cos(radians);
        turn[5 * toward] = StrictMath.cos(radians);
        turn[4 * toward + from] = StrictMath.sin(radians);
        turn[4 * from + toward] = -StrictMath.sin(radians);
        return times(ofRows(turn));
    }
}
