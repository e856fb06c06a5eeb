package dev.scanout.n3ds.pica;

import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** What one component of a shader output means to the rasterizer. */
@Getter
@RequiredArgsConstructor
public enum OutputSemantic {
    /** Clip-space x. */
    POSITION_X(0x00),
    /** Clip-space y. */
    POSITION_Y(0x01),
    /** Clip-space z, visible from -w (near) to 0. */
    POSITION_Z(0x02),
    /** Clip-space w. */
    POSITION_W(0x03),
    /** The x of the quaternion that turns the normal and the tangent. */
    QUATERNION_X(0x04),
    /** The quaternion's y. */
    QUATERNION_Y(0x05),
    /** The quaternion's z. */
    QUATERNION_Z(0x06),
    /** The quaternion's w. */
    QUATERNION_W(0x07),
    /** Red. A colour's magnitude is taken and held to 1 at each vertex. */
    COLOR_R(0x08),
    /** Green. */
    COLOR_G(0x09),
    /** Blue. */
    COLOR_B(0x0A),
    /** Alpha. */
    COLOR_A(0x0B),
    /** The first texture coordinate, across. */
    TEXCOORD0_U(0x0C),
    /** The first texture coordinate, up. */
    TEXCOORD0_V(0x0D),
    /** The second texture coordinate, across. */
    TEXCOORD1_U(0x0E),
    /** The second texture coordinate, up. */
    TEXCOORD1_V(0x0F),
    /** The first coordinate's divisor, or the z of a cube map's direction. */
    TEXCOORD0_W(0x10),
    /** The x of the vector from the vertex to the eye. */
    VIEW_X(0x12),
    /** That vector's y. */
    VIEW_Y(0x13),
    /** That vector's z. */
    VIEW_Z(0x14),
    /** The third texture coordinate, across. */
    TEXCOORD2_U(0x16),
    /** The third texture coordinate, up. */
    TEXCOORD2_V(0x17),
    /** The component is not used. */
    NONE(0x1F);

    /** Its code in the output map. */
    private final int code;
}
