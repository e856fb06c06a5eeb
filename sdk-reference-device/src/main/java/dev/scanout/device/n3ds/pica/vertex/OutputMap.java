package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.pica.RasterizerRegisters.MAPPED_OUTPUTS;
import static dev.scanout.n3ds.pica.RasterizerRegisters.OUTPUT_X;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTMAP;
import static dev.scanout.n3ds.pica.RasterizerRegisters.SH_OUTMAP_TOTAL;

import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Registers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which component of the last shader's packed outputs each slot of a vertex takes. */
final class OutputMap {
    private static final int UNMAPPED = -1;

    /** For each slot, four times the output plus the component. */
    private final int[] sources = new int[Vertices.SLOTS];

    OutputMap(Registers registers, int liveOutputs) {
        Arrays.fill(sources, UNMAPPED);
        int outputs = Math.min(registers.get(SH_OUTMAP_TOTAL, MAPPED_OUTPUTS), liveOutputs);
        for (int source = 0; source < 4 * outputs; source++) {
            int slot = OUTPUT_X.get(registers.get(SH_OUTMAP, source / 4) >> 8 * (source % 4));
            if (slot < Vertices.SLOTS) {
                sources[slot] = source;
            }
        }
    }

    /** The components that feed some slots, given a bit for each: four bits for each packed output. */
    long components(int slots) {
        long components = 0;
        for (int slot = 0; slot < Vertices.SLOTS; slot++) {
            components |= (slots >> slot & 1) != 0 && maps(slot) ? 1L << sources[slot] : 0;
        }
        return components;
    }

    /** The row of a matrix that gives a slot in a shader, if one plainly does. */
    float @Nullable [] rowGiving(int slot, ShaderMemory shader) {
        return maps(slot) ? shader.rowGiving(sources[slot] / 4, sources[slot] % 4) : null;
    }

    /** A bit for each slot that is mapped. */
    int slots() {
        int slots = 0;
        for (int slot = 0; slot < Vertices.SLOTS; slot++) {
            slots |= maps(slot) ? 1 << slot : 0;
        }
        return slots;
    }

    boolean maps(int slot) {
        return sources[slot] != UNMAPPED;
    }

    /** A slot of the vertex that a unit with one lane holds. */
    float value(ShaderUnit unit, int slot) {
        float value = maps(slot) ? unit.output(sources[slot] / 4, sources[slot] % 4) : 1;
        return isColor(slot) ? asColor(value) : value;
    }

    /** Stores a slot of the vertices that a unit has just shaded. What nothing maps is 1. */
    void copy(ShaderUnit unit, int slot, float[] target, int first, int count) {
        if (!maps(slot)) {
            Arrays.fill(target, first, first + count, 1);
            return;
        }
        unit.copyOutput(sources[slot] / 4, sources[slot] % 4, target, first);
        if (isColor(slot)) {
            for (int i = first; i < first + count; i++) {
                target[i] = asColor(target[i]);
            }
        }
    }

    private static boolean isColor(int slot) {
        return slot >= Vertices.COLOR && slot < Vertices.COLOR + 4;
    }

    private static float asColor(float value) {
        return Math.min(Math.abs(value), 1);
    }
}
