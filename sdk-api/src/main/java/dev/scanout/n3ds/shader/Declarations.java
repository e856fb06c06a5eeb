package dev.scanout.n3ds.shader;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.internal.ShaderWords;
import dev.scanout.n3ds.internal.ShbinFile.Table;
import dev.scanout.n3ds.shader.ShaderUniform.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The directives of one source file that describe its shader: uniforms, constants, inputs, outputs and mode. */
final class Declarations {
    static final Pattern ARRAY = Pattern.compile("([^\\[\\s]*+)\\s*+\\[([^\\]]*+)]");

    /** Only so many output registers reach the rasterizer. */
    private static final int MAPPED_OUTPUTS = 7;

    private final Scope scope;
    private final Shader.Builder shader = Shader.builder().geometryMode(GeometryMode.POINT);
    private final List<ShaderConstant> constants = new ArrayList<>();
    private final List<ShaderOutput> outputs = new ArrayList<>();
    private final List<ShaderUniform> uniforms = new ArrayList<>();
    private UniformSpace space;
    private boolean geometry;
    private boolean hasGeometryMode;
    private int inputMask;
    private int outputMask;

    Declarations(Scope scope, UniformSpace vertexSpace) {
        this.scope = scope;
        this.space = vertexSpace;
        space.startFile();
    }

    boolean isGeometry() {
        return geometry;
    }

    /** Old sources mark a geometry shader by a bare .gsh, or only by using setemit. */
    void markGeometry() {
        geometry = true;
    }

    Shader toShader(int entry, int end) {
        uniforms.sort(Comparator.comparing(ShaderUniform::kind).thenComparing(ShaderUniform::first));
        return shader.geometry(geometry)
                .entry(entry)
                .end(end)
                .inputMask(inputMask)
                .constants(constants)
                .outputs(outputs)
                .uniforms(uniforms)
                .build();
    }

    void declare(Statement at) {
        switch (at.keyword()) {
            case ".alias" -> alias(at);
            case ".fvec" -> uniforms(at, Kind.FLOAT);
            case ".ivec" -> uniforms(at, Kind.INTEGER);
            case ".bool" -> uniforms(at, Kind.BOOLEAN);
            case ".uniform" -> placedUniform(at);
            case ".constf" -> floatArray(at, at.beforeVector(), List.of(at), 1);
            case ".consti" -> integers(at, constantRegisters(at, at.beforeVector(), Kind.INTEGER, 1));
            case ".setf" ->
                floats(
                        at,
                        scope.register(at, at.beforeVector(), RegisterFile.FLOAT)
                                .number());
            case ".seti" ->
                integers(
                        at,
                        scope.register(at, at.beforeVector(), RegisterFile.INTEGER)
                                .number());
            case ".setb" -> bool(at);
            case ".in" -> input(at);
            case ".out" -> output(at);
            case ".gsh" -> geometryMode(at);
            default -> throw at.error(Names.quote(at.keyword()) + " is not a directive");
        }
    }

    /** Constants from statements that each hold a vector; zeros make up the size. */
    void floatArray(Statement at, String name, List<Statement> elements, int size) {
        int first = constantRegisters(at, name, Kind.FLOAT, size);
        for (int i = 0; i < size; i++) {
            if (i < elements.size()) {
                floats(elements.get(i), first + i);
            } else {
                add(at, constants, Table.CONSTANTS, new ShaderConstant.Floats(first + i, 0, 0, 0, 0));
            }
        }
    }

    private void alias(Statement at) {
        List<String> words = at.words(2, 2);
        Operand operand = scope.operand(at, words.get(1));
        if (operand.index() != ShaderWords.Index.NONE) {
            throw at.error("an alias cannot hold an index register");
        }
        scope.define(at, words.get(0), operand);
    }

    private void uniforms(Statement at, Kind kind) {
        for (String text : at.operands(1, RegisterFile.FLOAT.size())) {
            Matcher array = ARRAY.matcher(text);
            String name = at.name(array.matches() ? array.group(1) : text);
            int count = array.matches()
                    ? at.integer(
                            "the size",
                            array.group(2).strip(),
                            1,
                            RegisterFile.of(kind).size())
                    : 1;
            name(at, space.uniform(at.place(), name, kind, count));
        }
    }

    private void placedUniform(Statement at) {
        List<String> words = at.words(2, 3);
        Operand first = scope.operand(at, words.get(1));
        Kind kind = Arrays.stream(Kind.values())
                .filter(candidate -> RegisterFile.of(candidate) == first.file())
                .findFirst()
                .orElseThrow(() -> at.error(Names.quote(words.get(1)) + " is not a v, c, i or b register"));
        int count = words.size() == 3
                ? at.integer("the size", words.get(2), 1, first.file().size() - first.number())
                : 1;
        name(at, new ShaderUniform(words.get(0), kind, first.number(), count));
    }

    /** A uniform whose name starts with an underscore is private: it stays out of the file's table. */
    private void name(Statement at, ShaderUniform uniform) {
        scope.define(at, uniform.name(), Operand.plain(RegisterFile.of(uniform.kind()), uniform.first()));
        if (uniform.kind() == Kind.INPUT || !uniform.name().startsWith("_")) {
            String listed = uniform.name().replace('$', '.');
            add(
                    at,
                    uniforms,
                    Table.UNIFORMS,
                    new ShaderUniform(listed, uniform.kind(), uniform.first(), uniform.count()));
        }
    }

    private int constantRegisters(Statement at, String name, Kind kind, int count) {
        int first = space.constants(at.place(), name, kind, count);
        scope.define(at, name, Operand.plain(RegisterFile.of(kind), first));
        return first;
    }

    private void floats(Statement at, int register) {
        List<Float> values = at.vector().stream()
                .map(text -> PicaFloats.fromFloat24(PicaFloats.toFloat24(at.decimal(text))))
                .toList();
        add(
                at,
                constants,
                Table.CONSTANTS,
                new ShaderConstant.Floats(register, values.get(0), values.get(1), values.get(2), values.get(3)));
    }

    private void integers(Statement at, int register) {
        int bytes = 0;
        for (String text : at.vector()) {
            bytes = bytes >>> 8 | at.integer("a component", text, -128, 255) << 24;
        }
        add(at, constants, Table.CONSTANTS, new ShaderConstant.Integers(register, bytes));
    }

    private void bool(Statement at) {
        List<String> words = at.words(2, 2);
        boolean value =
                switch (words.get(1).toLowerCase(Locale.ROOT)) {
                    case "true", "on", "1" -> true;
                    case "false", "off", "0" -> false;
                    default -> throw at.error(Names.quote(words.get(1)) + " is neither true nor false");
                };
        add(
                at,
                constants,
                Table.CONSTANTS,
                new ShaderConstant.Bool(
                        scope.register(at, words.get(0), RegisterFile.BOOLEAN).number(), value));
    }

    private void input(Statement at) {
        List<String> words = at.words(1, 2);
        int number = words.size() == 2
                ? scope.register(at, words.get(1), RegisterFile.INPUT).number()
                : firstFree(at, inputMask, "input");
        inputMask |= 1 << number;
        name(at, new ShaderUniform(words.get(0), Kind.INPUT, number, 1));
    }

    private void output(Statement at) {
        List<String> words = at.words(2, 3);
        String[] meaning = words.get(1).split("\\.", 2);
        ShaderOutput.Kind kind = outputKind(at, meaning[0]);
        Operand register = words.size() == 3
                ? scope.register(at, words.get(2), RegisterFile.OUTPUT)
                : Operand.plain(RegisterFile.OUTPUT, firstFree(at, outputMask, "output"));
        int number = register.number();
        if (meaning.length == 2) {
            register = new Operand(
                    register.file(),
                    number,
                    false,
                    register.index(),
                    Scope.swizzle(at, meaning[1], register.swizzle()));
        }
        int mask = register.mask();
        if (number >= MAPPED_OUTPUTS && (geometry || kind != ShaderOutput.Kind.DUMMY)) {
            throw at.error("o" + number + " can only be a vertex shader's dummy output: the rasterizer takes o0 to o6");
        }
        if (outputs.stream().anyMatch(other -> other.register() == number && (other.mask() & mask) != 0)) {
            throw at.error("an earlier output already uses these components of o" + number);
        }
        add(at, outputs, Table.OUTPUTS, new ShaderOutput(kind, number, mask));
        outputMask |= 1 << number;
        if (kind == ShaderOutput.Kind.DUMMY && hasGeometryMode) {
            shader.mergesOutputs(true);
        }
        if (!words.get(0).equals("-")) {
            scope.define(at, words.get(0), Operand.plain(RegisterFile.OUTPUT, number));
        }
    }

    private static ShaderOutput.Kind outputKind(Statement at, String text) {
        List<ShaderOutput.Kind> kinds = List.of(ShaderOutput.Kind.values());
        return kinds.stream()
                .filter(kind -> kind.spellings().contains(text.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> at.error(Names.quote(text) + " is not a kind of output: use "
                        + Names.list(kinds, kind -> kind.spellings().get(0))));
    }

    private void geometryMode(Statement at) {
        List<String> words = at.words(0, 4);
        if (!words.isEmpty()) {
            if (geometry || !constants.isEmpty() || !uniforms.isEmpty() || !outputs.isEmpty()) {
                throw at.error(".gsh must come once, before any constant, uniform, input or output");
            }
            GeometryMode mode =
                    switch (words.get(0).toLowerCase(Locale.ROOT)) {
                        case "point" -> GeometryMode.POINT;
                        case "variable", "subdivision" -> GeometryMode.VARIABLE;
                        case "fixed", "particle" -> GeometryMode.FIXED;
                        default ->
                            throw at.error(Names.quote(words.get(0)) + " is not a mode: use point, variable or fixed");
                    };
            geometryMode(at, mode);
        }
        geometry = true;
    }

    private void geometryMode(Statement at, GeometryMode mode) {
        int count =
                switch (mode) {
                    case POINT -> 2;
                    case VARIABLE -> 3;
                    case FIXED -> 4;
                };
        List<String> words = at.words(count, count);
        int firstFree = scope.register(at, words.get(1), RegisterFile.FLOAT).number();
        if (mode != GeometryMode.POINT) {
            shader.wholeVertices(at.integer("the number of vertices", words.get(count - 1), 0, 255));
        }
        if (mode == GeometryMode.FIXED) {
            int start = scope.register(at, words.get(2), RegisterFile.FLOAT).number();
            if (start >= firstFree) {
                throw at.error(
                        "the vertices start at c" + start + ", but must lie below the uniforms at c" + firstFree);
            }
            shader.firstVertexRegister(start);
        }
        shader.geometryMode(mode);
        space = UniformSpace.forGeometryShader(firstFree);
        hasGeometryMode = true;
    }

    private static int firstFree(Statement at, int usedMask, String what) {
        if (usedMask == 0xFFFF) {
            throw at.error("all 16 " + what + " registers are in use");
        }
        return Integer.numberOfTrailingZeros(~usedMask);
    }

    private static <T> void add(Statement at, List<T> entries, Table table, T entry) {
        if (entries.size() == table.maxEntries()) {
            throw at.error("a shader can have at most " + table.maxEntries() + " " + Names.id(table));
        }
        entries.add(entry);
    }
}
