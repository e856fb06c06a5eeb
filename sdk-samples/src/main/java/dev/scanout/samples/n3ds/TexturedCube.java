package dev.scanout.samples.n3ds;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.pica.Combiner;
import dev.scanout.n3ds.pica.CombinerOp;
import dev.scanout.n3ds.pica.CombinerSource;
import dev.scanout.n3ds.pica.CommandList;
import dev.scanout.n3ds.pica.CullMode;
import dev.scanout.n3ds.pica.Matrix4;
import dev.scanout.n3ds.pica.Mesh;
import dev.scanout.n3ds.pica.MeshBinding;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaTexture;
import dev.scanout.n3ds.pica.Primitive;
import dev.scanout.n3ds.pica.TextureBinding;
import dev.scanout.n3ds.pica.TextureFormat;
import dev.scanout.n3ds.pica.TextureWrap;
import dev.scanout.n3ds.pica.VertexFormat;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;

/** A tiled cube, lit for each vertex by its shader. One face is drawn six times, turned by a uniform. */
final class TexturedCube implements Animation {
    private static final ShaderProgram PROGRAM = ShaderProgram.assemble("""
            .fvec projection[4], modelView[4]
            .constf sun(-0.35, 0.65, 0.67, 0)
            .constf sunlight(0.85, 0.78, 0.62, 0)
            .constf skylight(0.26, 0.3, 0.44, 1)
            .constf zero(0, 0, 0, 0)
            .in position
            .in texcoord
            .out outPosition position
            .out outColor color
            .out outTexcoord texcoord0

            .proc main
                dp4 r0.x, modelView[0], position
                dp4 r0.y, modelView[1], position
                dp4 r0.z, modelView[2], position
                dp4 r0.w, modelView[3], position
                dp4 outPosition.x, projection[0], r0
                dp4 outPosition.y, projection[1], r0
                dp4 outPosition.z, projection[2], r0
                dp4 outPosition.w, projection[3], r0
                mov r1.x, modelView[0].z    ; the face's normal is the matrix's third column
                mov r1.y, modelView[1].z
                mov r1.z, modelView[2].z
                dp3 r1, sun, r1
                max r1, zero, r1
                mul r1, sunlight, r1
                add outColor, skylight, r1
                mov outTexcoord, texcoord
                end
            .end
            """);

    private final Pica pica;
    private final Backdrop backdrop;
    private final MeshBinding face;
    private final TextureBinding tile;

    TexturedCube(Bus bus) {
        pica = Pica.on(Gx.open(bus), Downscale.BOX_2X2);
        backdrop = new Backdrop(pica, Color.rgb(0x6B3F4E), Color.rgb(0x262447), Color.rgb(0x0E1028));
        face = pica.upload(Mesh.builder(VertexFormat.floats(3, 2))
                .primitive(Primitive.TRIANGLE_STRIP)
                .vertex(-1, -1, 1, 0, 0)
                .vertex(1, -1, 1, 1, 0)
                .vertex(-1, 1, 1, 0, 1)
                .vertex(1, 1, 1, 1, 1)
                .build());
        tile = pica.upload(PicaTexture.encode(Image.generate(256, 256, TexturedCube::glaze))
                        .format(TextureFormat.ETC1)
                        .mipmaps()
                        .build())
                .withWrap(TextureWrap.CLAMP);
    }

    @Override
    public void frame(int number, Camera camera) {
        pica.clear(pica.top(), Color.BLACK);
        CommandList.Builder list = backdrop.under(pica.begin(pica.top()))
                .program(PROGRAM)
                .uniform(
                        "projection",
                        Matrix4.perspective(0.7, 400.0 / 240, 1, 20).tilted())
                .cull(CullMode.CLOCKWISE)
                .texture(0, tile)
                .combiners(Combiner.of(CombinerOp.MODULATE, CombinerSource.TEXTURE0, CombinerSource.VERTEX_COLOR));
        Matrix4 cube = Matrix4.IDENTITY
                .translated(0, 0.08, -5.6)
                .rotatedX(0.5 + number / 110.0)
                .rotatedY(-0.6 + number / 70.0);
        for (int side = 0; side < 6; side++) {
            list.uniform(
                            "modelView",
                            side < 4 ? cube.rotatedY(side * Math.PI / 2) : cube.rotatedX((side - 4.5) * Math.PI))
                    .draw(face);
        }
        pica.present(list.build());
        camera.capture(Screen.TOP);
    }

    /** Nested eight-pointed stars, in a frame. */
    private static Color glaze(int column, int row) {
        double x = Math.abs(column - 127.5) / 128;
        double y = Math.abs(row - 127.5) / 128;
        double square = Math.max(x, y);
        if (square > 0.9) {
            return square > 0.93 ? Color.rgb(0xF0C060) : Color.rgb(0x1A2550);
        }
        double star = Math.min(square, (x + y) / Math.sqrt(2)) * 8.4;
        int[] rings = {0xF0C060, 0xD8553F, 0xF6EEDC, 0x1F9BA0, 0x24408E, 0xF6EEDC, 0x1F9BA0, 0xD8553F};
        double grout = Math.abs(star - Math.rint(star));
        return Color.rgb(0x1A2550).mix(Color.rgb(rings[(int) star]), grout * 14 - 0.3);
    }
}
