package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/**
 * Commands for the PICA200: register writes that set state and draw. All state outlives a list, so one that should not
 * depend on what ran before starts with {@link Builder#defaults()}.
 */
@EqualsAndHashCode(onlyExplicitlyIncluded = true)
public final class CommandList implements Encoded {
    private final Chain chain;
    private final @Nullable ShaderProgram program;

    private CommandList(Chain chain, @Nullable ShaderProgram program) {
        this.chain = chain;
        this.program = program;
    }

    /** Starts an empty list. */
    public static Builder builder() {
        return new Builder();
    }

    /** The list with these bytes, which must be whole commands. It does not know which words are addresses. */
    public static CommandList fromBytes(byte[] bytes) {
        return new CommandList(Chain.fromBytes(bytes), null);
    }

    /** This list for running at an address. Only one with calls changes, as it holds its own return addresses. */
    public CommandList at(PhysicalAddress address) {
        PicaChecks.memory("the list's address", address, Jumps.ALIGNMENT, byteSize());
        return new CommandList(chain.placed(address), program);
    }

    /** The size of the whole list. */
    public int byteSize() {
        return chain.byteSize();
    }

    /** The size to start it with: all of it, or as far as its first call. */
    public int startSize() {
        return chain.endOfRun(0);
    }

    /** Its writes in order, each as the whole value left in its register; bytes never written count as 0. */
    public RegisterWrites toRegisters() {
        return Writes.of(words(), chain.sites());
    }

    @Override
    public byte[] toBytes() {
        return LittleEndian.toBytes(words());
    }

    @Override
    public int alignment() {
        return Jumps.ALIGNMENT;
    }

    @Override
    public List<AddressSite> addressSites() {
        return chain.sites();
    }

    /** A line for each command: its byte offset, and its values by register and field. */
    @Override
    public String toString() {
        return CommandListDecoder.describe(words());
    }

    Chain chain() {
        return chain;
    }

    @EqualsAndHashCode.Include
    private int[] words() {
        return chain.words();
    }

    /**
     * Appends commands in the order of its calls. Registers that several settings share (the texture units that are on,
     * the boolean uniforms) start from zero in each list.
     */
    public static final class Builder {
        private final Commands out = new Commands();
        private final Draws draws = new Draws(out);
        private final Uniforms uniforms = new Uniforms(out);
        private final TextureUnits textureUnits = new TextureUnits(out);
        private final List<Chain.Call> calls = new ArrayList<>();
        private @Nullable ShaderProgram program;
        private boolean unflushed;

        private Builder() {}

        /**
         * Sets all fixed-function state: vertex colours drawn opaque and unculled, with {@link DepthMap#NEAR_IS_ONE} and
         * a test for depths that are greater or equal. Textures, lighting, fog and all other tests are off.
         */
        public Builder defaults() {
            Settings.start(out);
            textureUnits.allOff();
            return cull(CullMode.NONE)
                    .noClipPlane()
                    .scissor(Scissor.OFF)
                    .depthMap(DepthMap.NEAR_IS_ONE)
                    .combiners(Combiner.of(CombinerOp.REPLACE, CombinerSource.VERTEX_COLOR))
                    .combinerBuffer(CombinerBuffer.of(Color.WHITE))
                    .noLighting()
                    .noFog()
                    .alphaTest(AlphaTest.OFF)
                    .stencilTest(StencilTest.OFF)
                    .depthTest(DepthTest.of(Comparison.GREATER_OR_EQUAL))
                    .blend(Blend.REPLACE);
        }

        /** Draws in a target from now on, all of it: this also resets the viewport and the scissor. */
        public Builder target(RenderTarget target) {
            leaveTarget();
            return set(target)
                    .viewport(Viewport.of(0, 0, target.width(), target.height()))
                    .scissor(Scissor.OFF);
        }

        /** Draws in a flat shadow map from now on, as {@link #castShadows(ShadowMap, int)} does in a face. */
        public Builder castShadows(ShadowMap map) {
            checkArgument(!map.cubeMap(), "a cube is drawn a face at a time, with castShadows(map, face)");
            return castShadows(map, 0);
        }

        /**
         * Draws hard shadows in a face of a map from now on: sets the target, the depth map, and combiners that give black.
         * To draw colours again, call {@link #target} and {@link #defaults()}.
         */
        public Builder castShadows(ShadowMap map, int face) {
            target(map.target(face)).depthMap(map.depthMap());
            map.writeCasting(out);
            return combiners(
                    Combiner.of(CombinerOp.REPLACE, CombinerSource.CONSTANT).withConstant(Color.BLACK));
        }

        /** Has texture unit 0 compare with a shadow map, for the combiners or a {@link Shadow} to dim with. */
        public Builder shadowMap(ShadowMap map) {
            map.writeReading(out);
            textureUnits.turnOn(0);
            return this;
        }

        /** Sets the rectangle that clip space fills. */
        public Builder viewport(Viewport viewport) {
            return set(viewport);
        }

        /** Sets the scissor test. */
        public Builder scissor(Scissor scissor) {
            return set(scissor);
        }

        /** Drops the triangles that wind one way, seen with y up. */
        public Builder cull(CullMode mode) {
            Settings.cull(out, mode);
            return this;
        }

        /** Keeps only what has a clip-space position whose dot product with this vector is not negative. */
        public Builder clipPlane(double x, double y, double z, double w) {
            Settings.clipPlane(out, x, y, z, w);
            return this;
        }

        /** Turns the clip plane off. */
        public Builder noClipPlane() {
            Settings.noClipPlane(out);
            return this;
        }

        /** Sets how z becomes depth. */
        public Builder depthMap(DepthMap map) {
            return set(map);
        }

        /** Loads shaders with their constants and output map. Integer and boolean uniforms start again from zero. */
        public Builder program(ShaderProgram program) {
            ProgramLoader.load(out, program);
            this.program = program;
            return this;
        }

        /** Sets a float uniform, such as {@code tint} or {@code bones[3]}, in each shader that has it: x, y, z, w, x... */
        public Builder uniform(String name, double... vectors) {
            uniforms.floats(loaded(), name, vectors);
            return this;
        }

        /** Sets a float uniform to a matrix's rows: as many as it has room for, so {@code view[3]} takes three. */
        public Builder uniform(String name, Matrix4 matrix) {
            uniforms.matrix(loaded(), name, matrix);
            return this;
        }

        /** Sets a float uniform to a colour's red, green, blue and alpha, from 0 to 1. */
        public Builder uniform(String name, Color color) {
            return uniform(
                    name, color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, color.alpha() / 255.0);
        }

        /** Sets a boolean uniform. */
        public Builder uniform(String name, boolean value) {
            uniforms.bool(loaded(), name, value);
            return this;
        }

        /** Sets {@code c} registers from one on, as IEEE singles, which the GPU narrows. */
        public Builder uniform(ShaderStage stage, int firstRegister, double... vectors) {
            uniforms.floats(stage, firstRegister, vectors);
            return this;
        }

        /** Sets a {@code b} register. */
        public Builder uniform(ShaderStage stage, int register, boolean value) {
            uniforms.bool(stage, register, value);
            return this;
        }

        /** Sets an integer uniform, so that its loop runs 1 to 256 times with aL going from {@code first} in steps. */
        public Builder loopUniform(String name, int repeats, int first, int step) {
            uniforms.loop(loaded(), name, repeats, first, step);
            return this;
        }

        /** Sets an {@code i} register likewise. */
        public Builder loopUniform(ShaderStage stage, int register, int repeats, int first, int step) {
            uniforms.loop(stage, register, repeats, first, step);
            return this;
        }

        /** Turns on a texture unit, 0 to 2, and empties the texture cache. */
        public Builder texture(int unit, TextureBinding texture) {
            texture.writeTo(out, unit);
            textureUnits.turnOn(unit);
            return this;
        }

        /** Turns off a texture unit, 0 to 2. */
        public Builder noTexture(int unit) {
            textureUnits.turnOff(unit);
            return this;
        }

        /** Chooses the pair of coordinates, 1 or 2, that texture unit 2 reads. */
        public Builder texture2Coordinates(int pair) {
            textureUnits.unit2Reads(pair);
            return this;
        }

        /** Turns on the procedural texture, reading a pair of coordinates, 0 to 2. */
        public Builder proceduralTexture(int pair, ProceduralTexture texture) {
            textureUnits.proceduralOn(pair);
            return set(texture);
        }

        /** Turns off the procedural texture. */
        public Builder noProceduralTexture() {
            textureUnits.proceduralOff();
            return this;
        }

        /** Turns on fragment lighting. A table that this list has already sent to the same place is not sent again. */
        public Builder lighting(Lighting lighting) {
            return set(lighting);
        }

        /** Turns off fragment lighting. */
        public Builder noLighting() {
            Lighting.writeSwitches(out, false);
            return this;
        }

        /** Sets the first stages, one to six, and makes the rest pass their colour on. */
        public Builder combiners(Combiner... stages) {
            Checks.range("the number of combiner stages", stages.length, 1, Combiner.STAGES);
            for (int stage = 0; stage < Combiner.STAGES; stage++) {
                combiner(stage, stage < stages.length ? stages[stage] : Combiner.PASS);
            }
            return this;
        }

        /** Sets one stage, 0 to 5. */
        public Builder combiner(int stage, Combiner combiner) {
            combiner.writeTo(out, stage);
            return this;
        }

        /** Sets what the stages save for later ones. */
        public Builder combinerBuffer(CombinerBuffer buffer) {
            return set(buffer);
        }

        /** Turns on fog. */
        public Builder fog(Fog fog) {
            return set(fog);
        }

        /** Turns off fog. */
        public Builder noFog() {
            Fog.writeMode(out, FogMode.OFF, false);
            return this;
        }

        /** Sets the alpha test. */
        public Builder alphaTest(AlphaTest test) {
            return set(test);
        }

        /** Sets the stencil test. */
        public Builder stencilTest(StencilTest test) {
            return set(test);
        }

        /** Sets the depth test and the write masks. */
        public Builder depthTest(DepthTest test) {
            return set(test);
        }

        /** Blends fragments with pixels, in place of any logic op. */
        public Builder blend(Blend blend) {
            return set(blend);
        }

        /** Joins fragments and pixels bit by bit, in place of blending. */
        public Builder logicOp(LogicOp op) {
            Settings.logicOp(out, op);
            return this;
        }

        /** Sets the attributes of a vertex. */
        public Builder vertexFormat(VertexFormat format) {
            return set(format);
        }

        /** Sets up to twelve buffers that attributes come from, and turns off the others. */
        public Builder vertexBuffers(VertexBuffer... buffers) {
            draws.buffers(List.of(buffers));
            return this;
        }

        /** Sets the value of a fixed attribute, by its place in the vertex format. */
        public Builder fixedAttribute(int attribute, double x, double y, double z, double w) {
            draws.fixedAttribute(attribute, x, y, z, w);
            return this;
        }

        /** Draws a whole mesh, setting its vertex format and buffer. */
        public Builder draw(MeshBinding binding) {
            draws.mesh(binding);
            return drew();
        }

        /** Draws consecutive vertices of the buffers. */
        public Builder drawArrays(Primitive primitive, int first, int count) {
            draws.arrays(primitive, first, count);
            return drew();
        }

        /** Draws the vertices of the buffers that indices in memory name. */
        public Builder drawIndexed(Primitive primitive, PhysicalAddress indices, IndexType type, int count) {
            draws.indexed(primitive, indices, type, count);
            return drew();
        }

        /** Draws vertices that travel in the list, each with x, y, z and w for every attribute of the vertex format. */
        public Builder drawImmediate(Primitive primitive, double[]... vertices) {
            draws.immediate(primitive, vertices);
            return drew();
        }

        /** Runs a list from {@link #buildSubroutine()} that lies at an address, and goes on with the state it leaves. */
        public Builder call(PhysicalAddress address, CommandList subroutine) {
            calls.add(subroutine.chain.writeCall(out, address, this::leaveTarget));
            program = subroutine.program == null ? program : subroutine.program;
            return drew();
        }

        /** Writes any value to a register. */
        public Builder write(Register register, int value) {
            checkArgument(
                    PicaRegisters.find(register.address()).equals(Optional.of(register)),
                    "%s is not a register of the PICA200",
                    register);
            return write(register.address(), Commands.ALL_BYTES, false, value);
        }

        /**
         * Writes any values, splitting them into commands of at most 256.
         *
         * @param byteMask bit n lets byte n of every value through
         * @param consecutive whether each value goes to the next register, rather than all to one
         */
        public Builder write(int register, int byteMask, boolean consecutive, int... values) {
            Checks.range("the number of values", values.length, 1, Integer.MAX_VALUE);
            Checks.range("the register number", register, 0, consecutive ? 0x10000 - values.length : 0xFFFF);
            out.add(register, Checks.range("the byte mask", byteMask, 0, Commands.ALL_BYTES), consecutive, values);
            out.forgetTables();
            return this;
        }

        /** The list so far, ended: pixels are flushed if it drew, and FINALIZE raises P3D on a 16-byte boundary. */
        public CommandList build() {
            return end(true, Jumps::finish);
        }

        /** The list so far, ended by a jump to another that lies at an address. */
        public CommandList buildJumpingTo(PhysicalAddress address, CommandList next) {
            checkArgument(next.chain.ends(), "the next list must come from build() or buildJumpingTo()");
            PicaChecks.memory("the next list's address", address, Jumps.ALIGNMENT, next.byteSize());
            return end(true, commands -> next.chain.writeJump(commands, address));
        }

        /** The list so far, ended by a return, for {@link #call}. */
        public CommandList buildSubroutine() {
            checkState(calls.isEmpty(), "a subroutine cannot call another: the hardware holds only one way back");
            return end(false, commands -> Jumps.jump(commands, Jumps.BACK));
        }

        private CommandList end(boolean flushes, Consumer<Commands> ending) {
            Commands all = out.copy();
            if (flushes && unflushed) {
                Settings.flush(all);
            }
            ending.accept(all);
            return new CommandList(Chain.of(all, calls), program);
        }

        /** Stores what was drawn, and lets textures see it. */
        private void leaveTarget() {
            if (unflushed) {
                Settings.flush(out);
                textureUnits.clearCache();
                unflushed = false;
            }
        }

        private ShaderProgram loaded() {
            if (program == null) {
                throw new IllegalStateException("load a program first, which gives the uniforms their names");
            }
            return program;
        }

        private Builder set(PicaState state) {
            state.writeTo(out);
            return this;
        }

        private Builder drew() {
            unflushed = true;
            return this;
        }
    }
}
