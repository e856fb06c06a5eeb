package dev.scanout.n3ds.pica;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.scanout.n3ds.pica.ShaderRegisters.BOOLEANS;
import static dev.scanout.n3ds.pica.ShaderRegisters.BOOLEANS_UPPER;
import static dev.scanout.n3ds.pica.ShaderRegisters.INTEGER_X;
import static dev.scanout.n3ds.pica.ShaderRegisters.INTEGER_Y;
import static dev.scanout.n3ds.pica.ShaderRegisters.INTEGER_Z;
import static dev.scanout.n3ds.pica.ShaderRegisters.UNIFORM_FLOAT32;
import static dev.scanout.n3ds.pica.ShaderRegisters.UNIFORM_INDEX;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_BOOLUNIFORM;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_FLOATUNIFORM_CONFIG;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_FLOATUNIFORM_DATA;
import static dev.scanout.n3ds.pica.ShaderRegisters.VSH_INTUNIFORM;

import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.n3ds.shader.ShaderUniform;
import dev.scanout.register.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes uniforms, by register or by the names that the loaded program gives them. */
final class Uniforms {
    private static final int FLOAT_REGISTERS = 96;

    /** Where a name leads in one stage. */
    private record Target(ShaderStage stage, ShaderUniform uniform) {}

    private final Commands out;

    Uniforms(Commands out) {
        this.out = out;
    }

    static int withBit(int bits, int bit, boolean value) {
        return value ? bits | 1 << bit : bits & ~(1 << bit);
    }

    void floats(ShaderStage stage, int first, double... values) {
        Checks.range("the first float uniform", first, 0, FLOAT_REGISTERS - 1);
        Checks.multiple(
                "the number of components",
                Checks.range("the number of components", values.length, 4, 4 * (FLOAT_REGISTERS - first)),
                4);
        // Each vector goes w first.
        List<Integer> words = IntStream.range(0, values.length)
                .mapToObj(i -> Float.floatToIntBits(PicaChecks.number("a component of the uniform", values[i ^ 3])))
                .toList();
        out.write(stage.register(VSH_FLOATUNIFORM_CONFIG), UNIFORM_FLOAT32.of(true) | UNIFORM_INDEX.of(first));
        out.feed(stage.register(VSH_FLOATUNIFORM_DATA), words);
    }

    void loop(ShaderStage stage, int register, int repeats, int first, int step) {
        int word = INTEGER_X.of(Checks.range("the number of repeats", repeats, 1, 256) - 1)
                | INTEGER_Y.of(Checks.range("the first value of aL", first, 0, 255))
                | INTEGER_Z.of(Checks.range("the step of aL", step, -128, 255) & 0xFF);
        out.run(stage.register(VSH_INTUNIFORM).address(register), word);
    }

    void bool(ShaderStage stage, int register, boolean value) {
        Register booleans = stage.register(VSH_BOOLUNIFORM);
        int bits =
                withBit(BOOLEANS.get(out.last(booleans)), Checks.range("the boolean uniform", register, 0, 15), value);
        out.write(booleans, BOOLEANS_UPPER.of(ProgramLoader.CUSTOMARY_UPPER) | BOOLEANS.of(bits));
    }

    void floats(ShaderProgram program, String name, double... values) {
        List<Target> targets = find(program, name, ShaderUniform.Kind.FLOAT);
        targets.forEach(target -> Checks.range(
                "the number of components for " + Names.quote(name),
                values.length,
                4,
                4 * target.uniform().count()));
        targets.forEach(target -> floats(target.stage(), target.uniform().first(), values));
    }

    void matrix(ShaderProgram program, String name, Matrix4 matrix) {
        for (Target target : find(program, name, ShaderUniform.Kind.FLOAT)) {
            floats(
                    target.stage(),
                    target.uniform().first(),
                    matrix.rows(Math.min(4, target.uniform().count())));
        }
    }

    void loop(ShaderProgram program, String name, int repeats, int first, int step) {
        find(program, name, ShaderUniform.Kind.INTEGER)
                .forEach(target -> loop(target.stage(), target.uniform().first(), repeats, first, step));
    }

    void bool(ShaderProgram program, String name, boolean value) {
        find(program, name, ShaderUniform.Kind.BOOLEAN)
                .forEach(target -> bool(target.stage(), target.uniform().first(), value));
    }

    /** The registers that a name, or a name with a subscript, has in each stage that declares it. */
    private static List<Target> find(ShaderProgram program, String text, ShaderUniform.Kind kind) {
        List<Target> all = new ArrayList<>();
        program.vertexShader().uniforms().forEach(uniform -> all.add(new Target(ShaderStage.VERTEX, uniform)));
        program.geometryShader()
                .ifPresent(shader ->
                        shader.uniforms().forEach(uniform -> all.add(new Target(ShaderStage.GEOMETRY, uniform))));
        all.removeIf(target -> target.uniform().kind() != kind);

        boolean subscripted = text.matches(".*\\[\\d{1,3}]");
        String name = subscripted ? text.substring(0, text.lastIndexOf('[')) : text;
        int skip = subscripted ? Integer.parseInt(text.substring(name.length() + 1, text.length() - 1)) : 0;
        List<Target> found = new ArrayList<>();
        for (Target target : all) {
            ShaderUniform uniform = target.uniform();
            if (uniform.name().equals(name)) {
                Checks.range("the subscript of " + Names.quote(name), skip, 0, uniform.count() - 1);
                found.add(new Target(
                        target.stage(), new ShaderUniform(name, kind, uniform.first() + skip, uniform.count() - skip)));
            }
        }
        checkArgument(
                !found.isEmpty(),
                "the program has no %s uniform %s; it has %s",
                Names.id(kind),
                Names.quote(name),
                all.isEmpty()
                        ? "none"
                        : Names.list(all, target -> Names.quote(target.uniform().name())));
        return found;
    }
}
