package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** One shaded triangle, in the screen's own pixels. */
final class Triangle implements Animation {
    private final Pica pica;
    private final CommandList list;

    Triangle(Bus bus) {
        pica = Pica.open(bus);
        Mesh triangle = Mesh.builder(VertexFormat.floats(2, 3))
                .vertex(200, 210, 1, 0, 0)
                .vertex(90, 30, 0, 1, 0)
                .vertex(310, 30, 0, 0, 1)
                .build();
        list = pica.begin(pica.top())
                .program(ShaderProgram.colored())
                .uniform(
                        "projection",
                        Matrix4.orthographic(0, 400, 0, 240, -1, 1).tilted())
                .draw(pica.upload(triangle))
                .build();
    }

    @Override
    public void frame(int number, Camera camera) {
        pica.clear(pica.top(), Color.rgb(0x14182C));
        pica.present(list);
        camera.capture(Screen.TOP);
    }
}
