package dev.scanout.n3ds.shader;

import dev.scanout.internal.Names;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Hands out uniform registers as picasso does. Named uniforms grow from the bottom, and keep their place from file to
 * file. Constants grow from the top, and each file starts again.
 */
final class UniformSpace {
    private static final class Pool {
        final int top;
        int nextUniform;
        int lowestConstant;
        int lowestConstantEver;

        Pool(int bottom, int top) {
            this.top = top;
            nextUniform = bottom;
            lowestConstant = top;
            lowestConstantEver = top;
        }
    }

    private final Map<ShaderUniform.Kind, Pool> pools = new EnumMap<>(ShaderUniform.Kind.class);
    private final Map<String, ShaderUniform> declared = new LinkedHashMap<>();

    private UniformSpace(int firstFloat, int booleans) {
        pools.put(ShaderUniform.Kind.FLOAT, new Pool(firstFloat, RegisterFile.FLOAT.size()));
        pools.put(ShaderUniform.Kind.INTEGER, new Pool(0, RegisterFile.INTEGER.size()));
        pools.put(ShaderUniform.Kind.BOOLEAN, new Pool(0, booleans));
    }

    static UniformSpace forVertexShaders() {
        return new UniformSpace(0, RegisterFile.BOOLEAN.size());
    }

    /** The hardware sets b15 after each run of a geometry shader, so it is not handed out. */
    static UniformSpace forGeometryShader(int firstFloat) {
        return new UniformSpace(firstFloat, RegisterFile.BOOLEAN.size() - 1);
    }

    /** In the order of their first declarations. */
    List<ShaderUniform> uniforms() {
        return List.copyOf(declared.values());
    }

    void startFile() {
        pools.values().forEach(pool -> pool.lowestConstant = pool.top);
    }

    ShaderUniform uniform(Place place, String name, ShaderUniform.Kind kind, int count) {
        ShaderUniform earlier = declared.get(name);
        if (earlier != null) {
            if (earlier.kind() != kind || earlier.count() != count) {
                throw place.error(Names.quote(name) + " was declared before with another type or size");
            }
            return earlier;
        }
        Pool pool = pool(kind);
        requireRoom(place, name, count, pool.lowestConstantEver - pool.nextUniform);
        ShaderUniform uniform = new ShaderUniform(name, kind, pool.nextUniform, count);
        pool.nextUniform += count;
        declared.put(name, uniform);
        return uniform;
    }

    /** The first of {@code count} registers. */
    int constants(Place place, String name, ShaderUniform.Kind kind, int count) {
        Pool pool = pool(kind);
        requireRoom(place, name, count, pool.lowestConstant - pool.nextUniform);
        pool.lowestConstant -= count;
        pool.lowestConstantEver = Math.min(pool.lowestConstantEver, pool.lowestConstant);
        return pool.lowestConstant;
    }

    private Pool pool(ShaderUniform.Kind kind) {
        return Objects.requireNonNull(pools.get(kind));
    }

    private static void requireRoom(Place place, String name, int count, int free) {
        if (count > free) {
            throw place.error("no room for " + Names.quote(name) + ": it needs " + count
                    + " of the uniform registers, and " + free + " are free");
        }
    }
}
