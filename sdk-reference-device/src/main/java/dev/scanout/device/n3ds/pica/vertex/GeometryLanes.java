package dev.scanout.device.n3ds.pica.vertex;

import static dev.scanout.n3ds.internal.ShaderWords.EMIT_REVERSED;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_SLOT;
import static dev.scanout.n3ds.internal.ShaderWords.EMIT_TRIANGLE;

import dev.scanout.device.n3ds.pica.raster.Vertices;
import dev.scanout.device.n3ds.pica.shader.ShaderMemory;
import dev.scanout.device.n3ds.pica.shader.ShaderUnit;
import dev.scanout.device.n3ds.pica.state.Job;
import java.util.ArrayList;
import java.util.List;

/** Runs a point-mode geometry shader on many primitives at once, after a trial has shown that its runs are alike. */
final class GeometryLanes {
    /** An emitted triangle, by the first lane's vertices. Each other lane's follow them. */
    private record Triangle(int a, int b, int c, boolean reversed) {}

    final ShaderUnit unit;
    private final GeometryStage.Sink sink;
    private final List<Triangle> triangles = new ArrayList<>();
    private final int[] slots = new int[4];
    private int count;

    GeometryLanes(ShaderMemory memory, Job job, GeometryStage.Sink sink) {
        this.unit = ShaderUnit.forGeometry(memory, job, ShaderUnit.VERTEX_LANES, this::emit);
        this.sink = sink;
    }

    /** Runs the primitives in the unit's first lanes, and passes on their triangles primitive by primitive. */
    void run(int primitives) {
        count = primitives;
        triangles.clear();
        unit.run(count);
        for (int lane = 0; lane < count; lane++) {
            for (Triangle triangle : triangles) {
                sink.join(triangle.a + lane, triangle.b + lane, triangle.c + lane, triangle.reversed);
            }
        }
        sink.drawIfFull();
    }

    private void emit(int setEmit) {
        Vertices vertices = sink.vertices();
        int first = vertices.add(count);
        for (int slot : vertices.liveSlots()) {
            sink.map().copy(unit, slot, vertices.slot(slot), first, count);
        }
        slots[EMIT_SLOT.get(setEmit)] = first;
        if (EMIT_TRIANGLE.isSet(setEmit)) {
            triangles.add(new Triangle(slots[0], slots[1], slots[2], EMIT_REVERSED.isSet(setEmit)));
        }
    }
}
