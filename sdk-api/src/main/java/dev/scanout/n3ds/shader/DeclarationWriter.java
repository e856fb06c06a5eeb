package dev.scanout.n3ds.shader;

import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.InstructionText;
import dev.scanout.n3ds.internal.PicaFloats;
import dev.scanout.n3ds.shader.ShaderUniform.Kind;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the directives that declare each shader of a binary, in turn. */
final class DeclarationWriter {
    /**
     * One shader's directives.
     *
     * @param scope the names that they define
     * @param names how the code should spell each register that has a name
     */
    record Text(String lines, Scope scope, Map<String, String> names) {}

    /** Follows what the assembler will have handed out, to know where its next uniform would land. */
    private static final class Allocation {
        final Map<Kind, Integer> next = new EnumMap<>(Kind.class);
        final Map<String, ShaderUniform> placed = new HashMap<>();
    }

    private static final Statement NOWHERE = new Statement(new Place("", 0), "", "");

    private final Allocation vertexAllocation = new Allocation();
    private int gaps;

    Text write(Shader shader) {
        return new ShaderText(shader).write();
    }

    private final class ShaderText {
        private final Shader shader;
        private final Allocation allocation;
        private final StringBuilder lines = new StringBuilder();
        private final Scope scope = new Scope();
        private final Map<String, String> names = new HashMap<>();
        private final Set<String> taken = new HashSet<>();

        ShaderText(Shader shader) {
            this.shader = shader;
            allocation = shader.geometry() ? new Allocation() : vertexAllocation;
        }

        Text write() {
            if (shader.geometry()) {
                geometryMode();
            }
            shader.uniforms().forEach(this::uniform);
            shader.constants().forEach(this::constant);
            for (ShaderOutput output : shader.outputs()) {
                String mask = output.mask() == 0xF ? "" : "." + InstructionText.components(output.mask());
                line(".out - " + output.kind().spellings().get(0) + " o" + output.register() + mask);
            }
            return new Text(lines.toString(), scope, names);
        }

        private void geometryMode() {
            int least = shader.geometryMode() == GeometryMode.FIXED ? shader.firstVertexRegister() + 1 : 0;
            int firstFree = shader.uniforms().stream()
                    .filter(uniform -> uniform.kind() == Kind.FLOAT && uniform.first() >= least)
                    .mapToInt(ShaderUniform::first)
                    .min()
                    .orElse(RegisterFile.FLOAT.size() - 1);
            allocation.next.put(Kind.FLOAT, firstFree);
            line(".gsh " + Names.id(shader.geometryMode()) + " c" + firstFree
                    + switch (shader.geometryMode()) {
                        case POINT -> "";
                        case VARIABLE -> " " + shader.wholeVertices();
                        case FIXED -> " c" + shader.firstVertexRegister() + " " + shader.wholeVertices();
                    });
        }

        private void uniform(ShaderUniform uniform) {
            String name = identifier(uniform);
            RegisterFile file = RegisterFile.of(uniform.kind());
            String first = file.spell(uniform.first());
            if (uniform.kind() == Kind.INPUT && uniform.count() == 1) {
                line(".in " + name + " " + first);
            } else if (uniform.kind() != Kind.INPUT && allocate(name, uniform)) {
                line(directive(uniform.kind(), name, uniform.count()) + " ; " + first);
            } else {
                line(".uniform " + name + " " + first + " " + uniform.count());
            }
            scope.define(NOWHERE, name, Operand.plain(file, uniform.first()));
            for (int i = 0; i < uniform.count(); i++) {
                names.putIfAbsent(file.spell(uniform.first() + i), uniform.count() == 1 ? name : name + "[" + i + "]");
            }
        }

        /** Whether picasso's directives can put the uniform in its place, if need be after a private one. */
        private boolean allocate(String name, ShaderUniform uniform) {
            if (allocation.placed.containsKey(name)) {
                return uniform.equals(allocation.placed.get(name));
            }
            int gap = uniform.first() - allocation.next.getOrDefault(uniform.kind(), 0);
            int end = uniform.first() + uniform.count();
            if (gap < 0
                    || (shader.geometry() && uniform.kind() == Kind.BOOLEAN && end == RegisterFile.BOOLEAN.size())) {
                return false;
            }
            if (gap > 0) {
                line(directive(uniform.kind(), unique("_unnamed" + gaps++), gap));
            }
            allocation.next.put(uniform.kind(), end);
            allocation.placed.put(name, uniform);
            return true;
        }

        private static String directive(Kind kind, String name, int count) {
            String keyword = kind == Kind.FLOAT ? ".fvec " : kind == Kind.INTEGER ? ".ivec " : ".bool ";
            return keyword + name + (count == 1 ? "" : "[" + count + "]");
        }

        /** A file may hold any bytes as a name; the source may not. */
        private String identifier(ShaderUniform uniform) {
            String name = uniform.name().replace('.', '$').replaceAll("[^A-Za-z0-9_$]", "_");
            boolean usable =
                    name.matches(uniform.kind() == Kind.INPUT ? "\\D.*" : "[^\\d_].*") && !Scope.isRegister(name);
            return usable && taken.add(name) ? name : unique("u_" + name.substring(0, Math.min(name.length(), 64)));
        }

        private String unique(String stem) {
            String name = stem;
            for (int i = 2; !taken.add(name); i++) {
                name = stem + "_" + i;
            }
            return name;
        }

        private void constant(ShaderConstant constant) {
            if (constant instanceof ShaderConstant.Bool bool) {
                line(".setb b" + bool.register() + " " + bool.value());
            } else if (constant instanceof ShaderConstant.Integers integers) {
                String bytes =
                        Names.list(List.of(0, 8, 16, 24), shift -> Integer.toString(integers.bytes() >>> shift & 0xFF));
                line(".seti i" + integers.register() + "(" + bytes + ")");
            } else if (constant instanceof ShaderConstant.Floats floats) {
                List<Float> values = List.of(floats.x(), floats.y(), floats.z(), floats.w());
                line(".setf c" + floats.register() + "("
                        + Names.list(values, value -> PicaFloats.spellFloat24(PicaFloats.toFloat24(value))) + ")");
            }
        }

        private void line(String text) {
            lines.append(text).append('\n');
        }
    }
}
