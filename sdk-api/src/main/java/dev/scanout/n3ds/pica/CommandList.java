package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_ADDRESS_DIV8;
import static dev.scanout.n3ds.pica.CommandRegisters.CMDBUF_JUMP;
import static dev.scanout.n3ds.pica.CommandRegisters.FINALIZE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.COLOR_OPERATION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.EARLYDEPTH_TEST2;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_FLUSH;
import static dev.scanout.n3ds.pica.FramebufferRegisters.FRAMEBUFFER_INVALIDATE;
import static dev.scanout.n3ds.pica.FramebufferRegisters.LOGIC_FUNCTION;
import static dev.scanout.n3ds.pica.FramebufferRegisters.LOGIC_OP;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CLIP_PLANE_ENABLE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.CULL_MODE;
import static dev.scanout.n3ds.pica.RasterizerRegisters.EARLYDEPTH_CLEAR;
import static dev.scanout.n3ds.pica.RasterizerRegisters.EARLYDEPTH_TEST1;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FACECULLING_CONFIG;
import static dev.scanout.n3ds.pica.RasterizerRegisters.FRAGOP_CLIP;
import static dev.scanout.n3ds.pica.TextureRegisters.CLEAR_TEXTURE_CACHE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_ENABLE;
import static dev.scanout.n3ds.pica.TextureRegisters.PROCEDURAL_TEXCOORD;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXTURE2_USES_TEXCOORD1;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG;
import static dev.scanout.n3ds.pica.TextureRegisters.TEXUNIT_CONFIG_BIT12;
import static dev.scanout.n3ds.pica.VertexRegisters.CONFIGURING;
import static dev.scanout.n3ds.pica.VertexRegisters.START_DRAW_FUNC0;

import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.image.Color;
import dev.scanout.internal.Checks;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.internal.CommandListDecoder;
import dev.scanout.n3ds.internal.CommandWords;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lombok.EqualsAndHashCode;
import org.jspecify.annotations.Nullable;

/**
 * Commands for the PICA200: register writes that set state and draw. All state outlives a list, so one that should not
 * depend on what ran before starts with {@link Builder#defaults()}.
 */
@EqualsAndHashCode(onlyExplicitlyIncluded = true)
public final class CommandList implements Encoded {
    /**
     * A call from this list.
     *
     * @param aim the byte offset of the two commands that set the size and address of the way back
     * @param resume the byte offset at which the list goes on
     */
    private record Call(int aim, int resume) {}

    @EqualsAndHashCode.Include
    private final int[] words;

    private final List<AddressSite> sites;
    private final List<Call> calls;
    private final @Nullable ShaderProgram program;

    private CommandList(int[] words, List<AddressSite> sites, List<Call> calls, @Nullable ShaderProgram program) {
        this.words = words;
        this.sites = List.copyOf(sites);
        this.calls = List.copyOf(calls);
        this.program = program;
    }

    /** Starts an empty list. */
    public static Builder builder() {
        return new Builder();
    }

    /** The list with these bytes, which must be whole commands. It does not know which words are addresses. */
    public static CommandList fromBytes(byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        for (int at = 0; at < words.length; at += CommandWords.lengthInWords(words[at + 1])) {
            checkArgument(
                    at + 1 < words.length && at + CommandWords.lengthInWords(words[at + 1]) <= words.length,
                    "the command at byte %s is cut off",
                    4 * at);
        }
        return new CommandList(words, List.of(), List.of(), null);
    }

    /** This list for running at an address. Only one with calls changes, as it holds its own return addresses. */
    public CommandList at(PhysicalAddress address) {
        return placed(PicaChecks.memory("the list's address", address, Jumps.ALIGNMENT, byteSize()));
    }

    /** The size of the whole list. */
    public int byteSize() {
        return 4 * words.length;
    }

    /** The size to start it with: all of it, or as far as its first call. */
    public int startSize() {
        return endOfRun(0);
    }

    /** Its writes in order, each as the whole value left in its register; bytes never written count as 0. */
    public RegisterWrites toRegisters() {
        return Writes.of(words, sites);
    }

    @Override
    public byte[] toBytes() {
        return LittleEndian.toBytes(words);
    }

    @Override
    public int alignment() {
        return Jumps.ALIGNMENT;
    }

    @Override
    public List<AddressSite> addressSites() {
        return sites;
    }

    /** A line for each command: its byte offset, and its values by register and field. */
    @Override
    public String toString() {
        return CommandListDecoder.describe(words);
    }

    private int endOfRun(int run) {
        return run < calls.size() ? calls.get(run).resume() : byteSize();
    }

    private CommandList placed(PhysicalAddress address) {
        int[] moved = words.clone();
        List<AddressSite> movedSites = new ArrayList<>(sites);
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            AddressSite site = Commands.site(address.plus(call.resume()), 3, CMDBUF_ADDRESS_DIV8.mask())
                    .withOffset(call.aim() + 8);
            moved[call.aim() / 4] = Jumps.sizeWord(endOfRun(i + 1) - call.resume());
            moved[site.offset() / 4] = site.patch(0, site.address());
            movedSites.replaceAll(old -> old.offset() == site.offset() ? site : old);
        }
        return new CommandList(moved, movedSites, calls, program);
    }

    /** Whether it can run on its own: it ends with FINALIZE or a jump away, on a 16-byte boundary. */
    boolean ends() {
        return byteSize() % Jumps.ALIGNMENT == 0
                && Set.of(FINALIZE.address(), CMDBUF_JUMP.address(Jumps.AWAY)).contains(lastRegister());
    }

    private boolean returns() {
        return lastRegister() == CMDBUF_JUMP.address(Jumps.BACK);
    }

    private int lastRegister() {
        int[] last = {-1};
        Writes.forEach(words, (offset, register, byteMask, value) -> last[0] = register);
        return last[0];
    }

    /**
     * Appends commands in the order of its calls. Registers that several settings share (the texture units that are on,
     * the boolean uniforms) start from zero in each list.
     */
    public static final class Builder {
        private final Commands out = new Commands();
        private final Draws draws = new Draws(out);
        private final Uniforms uniforms = new Uniforms(out);
        private final List<Call> calls = new ArrayList<>();
        private @Nullable ShaderProgram program;
        private boolean unflushed;

        private Builder() {}

        /**
         * Sets all fixed-function state: vertex colours drawn opaque and unculled, with {@link DepthMap#NEAR_IS_ONE} and
         * a test for depths that are greater or equal. Textures, lighting, fog and all other tests are off.
         */
        public Builder defaults() {
            out.write(START_DRAW_FUNC0, CONFIGURING.of(true));
            out.write(EARLYDEPTH_TEST1, 0);
            out.write(EARLYDEPTH_TEST2, 0);
            textureUnits(TEXUNIT_CONFIG.mask(), 0);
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
            return leaveTarget()
                    .set(target)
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
            return textureUnits(1, 1).clearTextureCache();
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
            out.write(FACECULLING_CONFIG, CULL_MODE.of(mode));
            return this;
        }

        /** Keeps only what has a clip-space position whose dot product with this vector is not negative. */
        public Builder clipPlane(double x, double y, double z, double w) {
            IntStream plane = Arrays.stream(new double[] {x, y, z, w})
                    .mapToInt(
                            value -> PicaFloats.toFloat24(PicaChecks.float24("a component of the clip plane", value)));
            out.run(
                    FRAGOP_CLIP,
                    IntStream.concat(IntStream.of(CLIP_PLANE_ENABLE.of(true)), plane)
                            .toArray());
            return this;
        }

        /** Turns the clip plane off. */
        public Builder noClipPlane() {
            out.write(FRAGOP_CLIP, 0);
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
            return textureUnits(1 << unit, 1 << unit).clearTextureCache();
        }

        /** Turns off a texture unit, 0 to 2. */
        public Builder noTexture(int unit) {
            return textureUnits(1 << TextureBinding.checkUnit(unit), 0);
        }

        /** Chooses the pair of coordinates, 1 or 2, that texture unit 2 reads. */
        public Builder texture2Coordinates(int pair) {
            return textureUnits(
                    TEXTURE2_USES_TEXCOORD1.mask(),
                    TEXTURE2_USES_TEXCOORD1.of(Checks.range("unit 2's pair of coordinates", pair, 1, 2) == 1));
        }

        /** Turns on the procedural texture, reading a pair of coordinates, 0 to 2. */
        public Builder proceduralTexture(int pair, ProceduralTexture texture) {
            int bits = PROCEDURAL_ENABLE.of(true)
                    | PROCEDURAL_TEXCOORD.of(Checks.range("the procedural texture's pair of coordinates", pair, 0, 2));
            return textureUnits(PROCEDURAL_TEXCOORD.mask(), bits).set(texture);
        }

        /** Turns off the procedural texture. */
        public Builder noProceduralTexture() {
            return textureUnits(PROCEDURAL_ENABLE.mask(), 0);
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
            out.write(LOGIC_OP, LOGIC_FUNCTION.of(op));
            out.write(COLOR_OPERATION, Blend.operation(false));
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
            Mesh mesh = binding.mesh();
            draws.checkGeometry(mesh.primitive(), mesh.indexCount() > 0);
            vertexFormat(mesh.format()).vertexBuffers(mesh.buffer(binding.address()));
            return mesh.indexCount() == 0
                    ? drawArrays(mesh.primitive(), 0, mesh.vertexCount())
                    : drawIndexed(
                            mesh.primitive(),
                            binding.address().plus(mesh.indexOffset()),
                            mesh.indexType(),
                            mesh.indexCount());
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
            checkArgument(subroutine.returns(), "the list does not return; make it with buildSubroutine()");
            PicaChecks.memory("the subroutine's address", address, Jumps.ALIGNMENT, subroutine.byteSize());
            if (subroutine.toRegisters().find(FRAMEBUFFER_INVALIDATE.address()).isPresent()) {
                leaveTarget();
            }
            int aim = out.byteSize();
            Jumps.aim(out, Jumps.BACK, address, 0); // Filled in when the list is placed.
            Jumps.aim(out, Jumps.AWAY, address, subroutine.byteSize());
            Jumps.jump(out, Jumps.AWAY);
            calls.add(new Call(aim, out.byteSize()));
            Writes.forEach(
                    subroutine.words, (offset, register, byteMask, value) -> out.remember(register, byteMask, value));
            out.forgetTables();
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
            checkArgument(next.ends(), "the next list must come from build() or buildJumpingTo()");
            PicaChecks.memory("the next list's address", address, Jumps.ALIGNMENT, next.byteSize());
            return end(true, commands -> {
                Jumps.aim(commands, Jumps.AWAY, address, next.startSize());
                Jumps.jump(commands, Jumps.AWAY);
            });
        }

        /** The list so far, ended by a return, for {@link #call}. */
        public CommandList buildSubroutine() {
            checkState(calls.isEmpty(), "a subroutine cannot call another: the hardware holds only one way back");
            return end(false, commands -> Jumps.jump(commands, Jumps.BACK));
        }

        private CommandList end(boolean flushes, Consumer<Commands> ending) {
            Commands all = out.copy();
            if (flushes && unflushed) {
                flush(all);
            }
            ending.accept(all);
            return new CommandList(all.words(), all.sites(), calls, program).placed(new PhysicalAddress(0));
        }

        private static void flush(Commands commands) {
            commands.write(FRAMEBUFFER_FLUSH, 1);
            commands.write(FRAMEBUFFER_INVALIDATE, 1);
            commands.write(EARLYDEPTH_CLEAR, 1);
        }

        /** Stores what was drawn, and lets textures see it. */
        private Builder leaveTarget() {
            if (unflushed) {
                flush(out);
                clearTextureCache();
                unflushed = false;
            }
            return this;
        }

        private Builder clearTextureCache() {
            out.writeBytes(TEXUNIT_CONFIG, CLEAR_TEXTURE_CACHE.mask(), CLEAR_TEXTURE_CACHE.of(true));
            return this;
        }

        private Builder textureUnits(int mask, int bits) {
            int word = (out.last(TEXUNIT_CONFIG) & ~mask & ~CLEAR_TEXTURE_CACHE.mask())
                    | bits
                    | TEXUNIT_CONFIG_BIT12.mask();
            out.writeBytes(TEXUNIT_CONFIG, ~0xFF0000, word);
            return this;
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
