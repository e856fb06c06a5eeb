package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAGMENT_MODE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAGOP_SHADOW;
import static dev.scanout.n3ds.pica.FramebufferRegisters.PENUMBRA_CONSTANT;
import static dev.scanout.n3ds.pica.FramebufferRegisters.PENUMBRA_LINEAR;
import static dev.scanout.n3ds.pica.TextureRegisters.SHADOW_BIAS;
import static dev.scanout.n3ds.pica.TextureRegisters.SHADOW_ORTHOGRAPHIC;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT0_SHADOW;

import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.PicaFloats;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Value;
import lombok.With;

/**
 * Depths as a light sees them, in VRAM. Each frame, {@link Pica#clear(ShadowMap) clear} it, draw the casters after
 * {@link CommandList.Builder#castShadows(ShadowMap) castShadows}, and then bind it with {@link
 * CommandList.Builder#shadowMap shadowMap}. Texture unit 0 then gives 0 in shadow, and 1 in the light.
 */
@Value
@With
public class ShadowMap {
    private static final int BIAS_ONE = 1 << 23;

    /** For each face of a cube, the rows that give x, y and z as a light facing it sees them: 1 is +X, and -3 is -Z. */
    private static final int[][] FACE_AXES = {{-3, -2, -1}, {3, -2, 1}, {1, 3, -2}, {1, -3, 2}, {1, -2, -3}, {-1, -2, 3}
    };

    /** The side of a face: a power of two from 8 to 1024. */
    @With(AccessLevel.NONE)
    int size;

    /** Whether it has six faces round a lamp, in the order +X, -X, +Y, -Y, +Z, -Z. */
    @With(AccessLevel.NONE)
    boolean cubeMap;

    /** Where it is: in VRAM, aligned to 16 bytes. A face takes four bytes a pixel. */
    PhysicalAddress address;

    /** The distance of the far plane, for a light with a perspective projection; 0 for an orthographic one. */
    float range;

    /** How far a surface may lie behind the map and still be lit, as a part of the light's reach: 0 to below 1. */
    float bias;

    /** Whether one comparison is made, or the four nearest are blended. */
    TextureFilter filter;

    /**
     * How soft casters fade, a float16. A fragment whose green is not 0 casts no hard shadow, but dims what lies behind it
     * to that green over {@code 1 + penumbra * (1 - its depth / the hard caster's depth)}.
     */
    float penumbra;

    private ShadowMap(
            int size,
            boolean cubeMap,
            PhysicalAddress address,
            float range,
            float bias,
            TextureFilter filter,
            float penumbra) {
        this.size = size;
        this.cubeMap = cubeMap;
        checkArgument(address.isVram(), "the shadow map is at %s, but must be in VRAM", address);
        this.address = PicaChecks.memory("the shadow map's address", address, 16, layout().byteSize());
        checkArgument(
                Checks.finite("range", range) > 0 || (range == 0 && !cubeMap),
                "range is %s, but must be above 0, or 0 for a flat map without perspective",
                range);
        this.range = range;
        checkArgument(bias >= 0 && bias < 1, "bias is %s, but must be from 0 to below 1", bias);
        this.bias = bias;
        this.filter = Objects.requireNonNull(filter, "filter");
        this.penumbra = PicaChecks.float16("penumbra", penumbra);
    }

    /** A flat map for a distant light, filtered, with a bias of two pixels' width if its box is a cube. */
    public static ShadowMap of(int size, PhysicalAddress address) {
        return new ShadowMap(size, false, address, 0, usualBias(size), TextureFilter.BILINEAR, 0);
    }

    /** Six faces round a lamp that reaches so far. */
    public static ShadowMap cube(int size, float range, PhysicalAddress address) {
        return new ShadowMap(size, true, address, range, usualBias(size), TextureFilter.BILINEAR, 0);
    }

    /** The memory that it takes. */
    public int byteSize() {
        return layout().byteSize();
    }

    /** The pixels of a face, of which a flat map has only 0. Their bytes are depths, not colours. */
    public RenderTarget target(int face) {
        return RenderTarget.of(size, size, ColorFormat.RGBA8, address.plus(layout().offset(face, 0)));
    }

    /** The projection to draw a cube's face with, of a world that has the lamp at its origin. */
    public Matrix4 faceProjection(int face, float near) {
        checkState(cubeMap, "a flat shadow map has no faces; draw it with any projection");
        double[] turn = new double[16];
        for (int row = 0; row < 3; row++) {
            int axis = FACE_AXES[Checks.range("face", face, 0, 5)][row];
            turn[4 * row + Math.abs(axis) - 1] = Integer.signum(axis);
        }
        turn[15] = 1;
        return Matrix4.perspective(Math.PI / 2, 1, near, range).times(Matrix4.ofRows(turn));
    }

    /**
     * The matrix whose first three rows give a shader's {@code texcoord0} and {@code texcoord0w}.
     *
     * @param light for a flat map, the whole matrix that it was drawn with; for a cube, what moves the lamp to the origin
     */
    public Matrix4 lookup(Matrix4 light) {
        if (range == 0) {
            return Matrix4.ofRows(0.5, 0, 0, 0.5, 0, 0.5, 0, 0.5, 0, 0, 1, 1, 0, 0, 0, 1)
                    .times(light);
        }
        Matrix4 scale = Matrix4.IDENTITY.scaled(1 / range, 1 / range, 1 / range);
        return cubeMap
                ? scale.times(light)
                : scale.times(Matrix4.ofRows(0.5, 0, 0, 0.5, 0, 0.5, 0, 0.5, 0, 0, 0, 1, 0, 0, 0, 1))
                        .times(light);
    }

    /** What is stored must be what {@link #lookup} compares: 0 at the light, and 1 at the end of its reach. */
    DepthMap depthMap() {
        return range == 0 ? DepthMap.zBuffer(1, 1) : DepthMap.wBuffer(0, 1 / range);
    }

    void writeCasting(Commands out) {
        out.use(address);
        out.write(COLOR_OPERATION, Blend.operation(true) | FRAGMENT_MODE.of(FragmentMode.SHADOW));
        out.write(
                FRAGOP_SHADOW,
                PENUMBRA_CONSTANT.of(PicaFloats.toFloat16(1 + penumbra))
                        | PENUMBRA_LINEAR.of(PicaFloats.toFloat16(-penumbra)));
    }

    /** The border is as far and as clear as can be, so that what the light does not see is lit. */
    void writeReading(Commands out) {
        TextureBinding.of(layout(), address)
                .withFilter(filter)
                .withWrap(cubeMap ? TextureWrap.CLAMP : TextureWrap.BORDER)
                .withBorder(Color.WHITE)
                .writeTo(out, 0, cubeMap ? TextureKind.SHADOW_CUBE : TextureKind.SHADOW);
        out.write(TEXUNIT0_SHADOW, SHADOW_ORTHOGRAPHIC.of(range == 0) | SHADOW_BIAS.of((int) (bias * BIAS_ONE)));
    }

    private TextureLayout layout() {
        return TextureLayout.of(TextureFormat.RGBA8, size, size).withCubeMap(cubeMap);
    }

    private static float usualBias(int size) {
        return 2f / Checks.powerOfTwo("the shadow map's size", size, 8, 1024);
    }
}
