package dev.scanout.samples.testing;

import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.Comparison;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.Vertex;
import dev.scanout.testing.Contract;
import dev.scanout.testing.Contracts;
import dev.scanout.testing.DreamcastStrip;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A contract finds the mistake in a small encoder of untextured strips, and shrinks the case that shows it. */
public final class PlantedBug {
    private static final List<Comparison> DEPTH_TESTS = List.of(Comparison.values());

    /** The bug: the chip has counter-clockwise before clockwise. */
    static final List<CullMode> SWAPPED =
            List.of(CullMode.NONE, CullMode.SMALL, CullMode.CLOCKWISE, CullMode.COUNTERCLOCKWISE);

    private PlantedBug() {}

    public static void main(String[] args) {
        try {
            contract().withReportFolder(Path.of("out")).checkBytes(strip -> encode(strip, SWAPPED));
            System.out.println("No difference was found.");
        } catch (AssertionError report) {
            System.out.println(report.getMessage());
        }
    }

    static Contract<DreamcastStrip> contract() {
        Contract<DreamcastStrip> all = Contracts.dreamcastStrips();
        return all.withValues(all.values()
                .filter(strip -> strip.polygon().material().texture() == null
                        && strip.polygon().colorType() == ColorType.PACKED));
    }

    static byte[] encode(DreamcastStrip strip, List<CullMode> cullCodes) {
        Polygon polygon = strip.polygon();
        ByteBuffer out = ByteBuffer.allocate(32 * (1 + strip.vertices().size())).order(ByteOrder.LITTLE_ENDIAN);
        // Only the depth word and the vertices are this encoder's own.
        out.put(Arrays.copyOf(polygon.toBytes(ListType.OPAQUE), 32));
        out.putInt(
                4,
                DEPTH_TESTS.indexOf(polygon.depthTest()) << 29
                        | cullCodes.indexOf(polygon.cull()) << 27
                        | (polygon.depthWrite() ? 0 : 1 << 26));
        for (Vertex vertex : strip.vertices()) {
            out.putInt(out.remaining() == 32 ? 0xF0000000 : 0xE0000000);
            out.putFloat(vertex.x()).putFloat(vertex.y()).putFloat(vertex.z());
            out.putLong(0).putInt(vertex.color().argb()).putInt(0);
        }
        return out.array();
    }
}
