package dev.scanout.samples.n3ds;

import dev.scanout.n3ds.shader.ShaderProgram;

/** A shader for fragment lighting that can also swell a mesh, and reflect the eye's ray for a cube map. */
final class EffectShader {
    /** The hardware wants each normal as the quaternion that turns (0, 0, 1) into it. */
    static final ShaderProgram PROGRAM = ShaderProgram.assemble("""
            .fvec projection[4], modelView[3]
            .fvec shape                 ; x: how far to swell along the normal; y: repeats of the texture
            .bool mirrors               ; whether texture unit 0 gets the reflected ray, for a cube map
            .constf k(1, -2, 0.001, 0)
            .in position
            .in normal
            .in texcoord
            .out outPosition position
            .out outQuaternion normalquat
            .out outView view
            .out outTexcoord texcoord0.xy
            .out - texcoord0w outTexcoord.z

            .proc main
                mul r1, shape.x, normal
                add r1.xyz, position, r1
                mov r1.w, k.x
                dp4 r0.x, modelView[0], r1
                dp4 r0.y, modelView[1], r1
                dp4 r0.z, modelView[2], r1
                mov r0.w, k.x
                dp4 outPosition.x, projection[0], r0
                dp4 outPosition.y, projection[1], r0
                dp4 outPosition.z, projection[2], r0
                dp4 outPosition.w, projection[3], r0
                mov outView, -r0

                dp3 r1.x, modelView[0], normal
                dp3 r1.y, modelView[1], normal
                dp3 r1.z, modelView[2], normal
                call normalize
                ifu mirrors
                    dp3 r2, r0, r1
                    mul r2, k.y, r2
                    mad outTexcoord, r1, r2, r0
                .else
                    mul outTexcoord, shape.y, texcoord
                .end

                mov r2.x, -r1.y         ; halfway from (0, 0, 1) to the normal
                mov r2.y, r1.x
                mov r2.z, k.w
                add r2.w, k.x, r1.z
                max r2.w, k.z, r2.w
                dp4 r3, r2, r2
                rsq r3, r3
                mul outQuaternion, r2, r3
                end
            .end

            .proc normalize
                dp3 r2, r1, r1
                rsq r2, r2
                mul r1, r1, r2
            .end
            """);

    private EffectShader() {}
}
