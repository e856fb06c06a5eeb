package dev.scanout.samples.n3ds;

import dev.scanout.image.Color;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.DepthTest;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;

/** A gradient from the bottom of a screen to its top, kept in memory as a subroutine that lists call. */
final class Backdrop {
    private final CommandList subroutine;
    private final PhysicalAddress address;

    Backdrop(Pica pica, Color... bottomToTop) {
        Mesh.Builder strip = Mesh.builder(VertexFormat.floats(2, 3)).primitive(Primitive.TRIANGLE_STRIP);
        for (int i = 0; i < 2 * bottomToTop.length; i++) {
            int row = i / 2;
            Color color = bottomToTop[row];
            strip.vertex(i % 2, row, color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0);
        }
        subroutine = CommandList.builder()
                .program(ShaderProgram.colored())
                .uniform(
                        "projection",
                        Matrix4.orthographic(0, 1, 0, bottomToTop.length - 1, -1, 1)
                                .tilted())
                .depthTest(DepthTest.OFF)
                .draw(pica.upload(strip.build()))
                .defaults()
                .buildSubroutine();
        address = pica.upload(subroutine);
    }

    /** Draws it in a list that is in the default state, and leaves that so. */
    CommandList.Builder under(CommandList.Builder list) {
        return list.call(address, subroutine);
    }
}
