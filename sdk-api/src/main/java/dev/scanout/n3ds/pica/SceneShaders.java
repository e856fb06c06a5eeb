package dev.scanout.n3ds.pica;

import dev.scanout.n3ds.shader.ShaderProgram;

/** The vertex shaders of {@link PicaRenderer}. */
final class SceneShaders {
    static final ShaderProgram LIT = ShaderProgram.assemble("""
            .fvec projection[4], view[3], model[3], fog
            .constf k(1, 0.001, 0, 0.0039216)
            .in position
            .in normal
            .in texcoord
            .in color
            .out outPosition position
            .out outQuaternion normalquat
            .out outView view
            .out outColor color
            .out outTexcoord texcoord0
            .out outFog texcoord1
            .proc main
                mov r1.xyz, position
                mov r1.w, k.x
                dp4 r2.x, model[0], r1
                dp4 r2.y, model[1], r1
                dp4 r2.z, model[2], r1
                mov r2.w, k.x
                dp4 r0.x, view[0], r2
                dp4 r0.y, view[1], r2
                dp4 r0.z, view[2], r2
                mov r0.w, k.x
                dp4 outPosition.x, projection[0], r0
                dp4 outPosition.y, projection[1], r0
                dp4 outPosition.z, projection[2], r0
                dp4 outPosition.w, projection[3], r0
                mov outView, -r0
                dp4 outFog, fog, r0
                mov outTexcoord, texcoord
                mul outColor, k.w, color

                mov r4, model[0]            ; normals go by the cofactors, which are the rows' cross products
                mov r5, model[1]
                mov r6, model[2]
                mul r3, r5.yzxw, r6.zxyw
                mad r3, -r5.zxyw, r6.yzxw, r3
                dp3 r2.x, r3, normal
                dp3 r7, r3, r4              ; the determinant, which is negative for a mirror image
                mul r3, r6.yzxw, r4.zxyw
                mad r3, -r6.zxyw, r4.yzxw, r3
                dp3 r2.y, r3, normal
                mul r3, r4.yzxw, r5.zxyw
                mad r3, -r4.zxyw, r5.yzxw, r3
                dp3 r2.z, r3, normal
                rcp r7, r7
                mul r2, r2, r7
                dp3 r1.x, view[0], r2
                dp3 r1.y, view[1], r2
                dp3 r1.z, view[2], r2
                dp3 r2, r1, r1
                rsq r2, r2
                mul r1, r1, r2

                mov r2.x, -r1.y             ; lighting takes the quaternion that turns (0, 0, 1) into the normal
                mov r2.y, r1.x
                mov r2.z, k.z
                add r2.w, k.x, r1.z
                max r2.w, k.y, r2.w
                dp4 r3, r2, r2
                rsq r3, r3
                mul outQuaternion, r2, r3
                end
            .end
            """);

    /** One attribute holds a pixel's x and y, then s and t. */
    static final ShaderProgram FLAT = ShaderProgram.assemble("""
            .fvec projection[4]
            .constf k(0, 0, 0, 1)
            .out outPosition position
            .out outTexcoord texcoord0
            .proc main
                mov r0, k
                mov r0.xy, v0
                dp4 outPosition.x, projection[0], r0
                dp4 outPosition.y, projection[1], r0
                dp4 outPosition.z, projection[2], r0
                dp4 outPosition.w, projection[3], r0
                mov outTexcoord, v0.zwzw
                end
            .end
            """);

    private SceneShaders() {}
}
