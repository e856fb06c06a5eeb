package dev.scanout.device.nv1.graph;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Surface;
import dev.scanout.device.nv1.common.RegisterFile;
import dev.scanout.device.nv1.memory.Geometry;
import dev.scanout.device.nv1.video.Scanout;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.internal.AddressMap;

/** Shows a tool the buffers that are being drawn to. */
final class TargetView {
    private TargetView() {}

    static void show(Probe probe, Geometry geometry, RegisterFile registers, Scanout scanout, int[] buffers) {
        int lineBytes = geometry.width() * geometry.pixelBytes();
        int bottom = GraphRegisters.CORNER_Y.get(registers.get(GraphRegisters.CANVAS_MAX));
        int height = Math.max(1, Math.min(bottom, geometry.bufferBytes() / lineBytes));
        for (int buffer : buffers) {
            int start = AddressMap.VRAM + geometry.bufferStart(buffer);
            probe.region("buffer " + buffer, start, height * lineBytes);
            probe.region(
                    "RAMIN tables", start + geometry.usableBytes(), geometry.bufferBytes() - geometry.usableBytes());
            probe.target(new Surface(
                    geometry.depth().name(),
                    geometry.width(),
                    height,
                    (x, y) -> start + geometry.offsetOf(x, y),
                    address -> scanout.colorAt(address - AddressMap.VRAM, geometry.depth())));
        }
    }
}
