package dev.scanout.benchmarks;

import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.pica.Blend;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.TextureFilter;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.TextureWrap;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;

/** A clear, vertex shading and drawing at 240x400. */
final class PicaRenderer implements Renderer {
    private final Pica pica;
    private final CommandList list;

    PicaRenderer(Workload workload, int threads) {
        N3dsDevice device = new N3dsDevice();
        device.setThreads(threads);
        pica = Pica.open(device);
        Mesh.Builder mesh = Mesh.builder(VertexFormat.floats(4, 4, 2));
        for (Workload.Point point : workload.points()) {
            double w = 1 / point.depth();
            Color color = point.color();
            mesh.vertex(
                    (2 * point.x() - 1) * w,
                    (1 - 2 * point.y()) * w,
                    -1,
                    w,
                    color.red() / 255.0,
                    color.green() / 255.0,
                    color.blue() / 255.0,
                    color.alpha() / 255.0,
                    point.u(),
                    1 - point.v());
        }
        list = pica.begin(pica.top())
                .program(ShaderProgram.textured())
                .uniform("projection", Matrix4.IDENTITY)
                .cull(CullMode.NONE)
                .blend(workload.blended ? Blend.ALPHA : Blend.REPLACE)
                .texture(
                        0,
                        pica.upload(PicaTexture.encode(Workload.TEXTURE)
                                        .format(TextureFormat.RGB565)
                                        .build())
                                .withFilter(TextureFilter.BILINEAR)
                                .withWrap(TextureWrap.REPEAT))
                .combiners(Combiner.of(CombinerOp.MODULATE, CombinerSource.TEXTURE0, CombinerSource.VERTEX_COLOR))
                .draw(pica.upload(mesh.indices(workload.triangleIndices()).build()))
                .build();
        showOpeningFrames(pica, this::draw);
    }

    /** A device counts what becomes of each draw in its first few frames, which is no part of its steady state. */
    static void showOpeningFrames(Pica pica, Runnable draw) {
        for (int frame = 0; frame < 8; frame++) {
            draw.run();
            pica.present();
        }
    }

    @Override
    public void draw() {
        pica.clear(pica.top(), Color.BLACK);
        pica.submit(list);
        pica.finish();
    }

    @Override
    public Image picture() {
        return pica.read(pica.top());
    }
}
