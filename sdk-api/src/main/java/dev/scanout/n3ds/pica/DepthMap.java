package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.RasterizerRegisters.DEPTHMAP_ENABLE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.DEPTHMAP_OFFSET;
import static dev.scanout.n3ds.pica.RasterizerRegisters.DEPTHMAP_SCALE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.Z_BUFFER;

import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.register.RegisterWrites;
import lombok.EqualsAndHashCode;
import lombok.Value;

/** Turns z / w, which is -1 at the near plane and 0 at the far one, into a depth from 0 to 1. */
@Value
@EqualsAndHashCode(callSuper = false)
public class DepthMap extends PicaState {
    /** The custom on the 3DS: near is 1 and far is 0, so clear to 0 and keep what is greater. */
    public static final DepthMap NEAR_IS_ONE = zBuffer(-1, 0);

    /** If not, the depth is also multiplied by w. */
    boolean zBuffer;

    /** What z / w is multiplied by; a float24. */
    float scale;

    /** What is then added; a float24. */
    float offset;

    private DepthMap(boolean zBuffer, double scale, double offset) {
        this.zBuffer = zBuffer;
        this.scale = PicaChecks.float24("depth scale", scale);
        this.offset = PicaChecks.float24("depth offset", offset);
    }

    /** Depth is {@code z / w * scale + offset}. */
    public static DepthMap zBuffer(double scale, double offset) {
        return new DepthMap(true, scale, offset);
    }

    /** Depth is {@code z * scale + w * offset}, which is even in distance from the eye. */
    public static DepthMap wBuffer(double scale, double offset) {
        return new DepthMap(false, scale, offset);
    }

    /** The map that these writes set. */
    public static DepthMap fromRegisters(RegisterWrites writes) {
        return new DepthMap(
                Z_BUFFER.isSet(writes.get(DEPTHMAP_ENABLE)),
                PicaFloats.fromFloat24(writes.get(DEPTHMAP_SCALE)),
                PicaFloats.fromFloat24(writes.get(DEPTHMAP_OFFSET)));
    }

    /** The map that these commands set. */
    public static DepthMap fromBytes(byte[] commands) {
        return fromRegisters(unpack(commands));
    }

    @Override
    void writeTo(Commands out) {
        out.write(DEPTHMAP_ENABLE, Z_BUFFER.of(zBuffer));
        out.run(DEPTHMAP_SCALE, PicaFloats.toFloat24(scale), PicaFloats.toFloat24(offset));
    }
}
