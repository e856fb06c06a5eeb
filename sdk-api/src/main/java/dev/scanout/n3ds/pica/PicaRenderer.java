package dev.scanout.n3ds.pica;

import static dev.scanout.n3ds.pica.CombinerSource.CONSTANT;
import static dev.scanout.n3ds.pica.CombinerSource.LIGHT_PRIMARY;
import static dev.scanout.n3ds.pica.CombinerSource.LIGHT_SECONDARY;
import static dev.scanout.n3ds.pica.CombinerSource.PREVIOUS;
import static dev.scanout.n3ds.pica.CombinerSource.TEXTURE0;
import static dev.scanout.n3ds.pica.CombinerSource.TEXTURE1;
import static dev.scanout.n3ds.pica.CombinerSource.VERTEX_COLOR;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import dev.scanout.internal.scene.Quad;
import dev.scanout.internal.scene.Shading;
import dev.scanout.internal.scene.Uploads;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.Geometry;
import dev.scanout.model.ModelPart;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.n3ds.Eye;
import dev.scanout.n3ds.shader.ShaderProgram;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Renderer;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sprite2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws scenes on the 3DS. Models are meshes in the linear heap, lit for each pixel, and sprites travel in the command
 * list. A model's textures have 16 bits a texel and mipmaps; a sprite sheet keeps 8 bits a channel.
 */
public final class PicaRenderer implements Renderer {
    private static final int TOP_WIDTH = 400;
    private static final int BOTTOM_WIDTH = 320;
    private static final int HEIGHT = 240;
    private static final int MAX_VERTICES = 1 << 16;
    private static final VertexFormat FORMAT = VertexFormat.of(
            Attribute.floats(0, 3),
            Attribute.floats(1, 3),
            Attribute.floats(2, 2),
            new Attribute(3, AttributeType.UNSIGNED_BYTE, 4));
    private static final LightingTable HIGHLIGHT = LightingTable.phong(Shading.SHININESS);
    private static final int[] TWO_TRIANGLES = {0, 1, 2, 2, 1, 3};

    /** A scene's fog is looked up here. The chip's fog table goes by 1/w, so it has almost no entries for far things. */
    private static final Image RAMP = Image.generate(256, 8, (x, y) -> Color.rgb(x, x, x));

    private final Pica pica;
    private final Uploads<TextureBinding> textures = new Uploads<>(this::upload);
    private final IdentityHashMap<Geometry, List<MeshBinding>> meshes = new IdentityHashMap<>();
    private int textureBytes;
    private int meshBytes;

    private PicaRenderer(Pica pica) {
        this.pica = pica;
    }

    /** A renderer for the driver's screens. */
    public static PicaRenderer on(Pica pica) {
        return new PicaRenderer(pica);
    }

    /**
     * A vertex shader for {@link #mesh} that feeds fragment lighting, texture unit 0 and the vertex colour. Its uniforms
     * are {@code projection[4]}, {@code view[3]} and {@code model[3]}; and {@code fog}, whose dot product with the
     * position in the eye's space goes to texture unit 1.
     */
    public static ShaderProgram litProgram() {
        return SceneShaders.LIT;
    }

    /**
     * Indexed triangles with the position in v0, the normal in v1, s and t in v2, and the colour in v3 as bytes. A
     * geometry of over 65,536 vertices must be {@link Geometry#split} first.
     */
    public static Mesh mesh(Geometry geometry) {
        Checks.range("the number of vertices", geometry.vertexCount(), 1, MAX_VERTICES);
        float[] positions = geometry.positions();
        float[] normals = geometry.normals();
        float[] uvs = geometry.uvs();
        int[] colors = geometry.colors();
        Mesh.Builder mesh = Mesh.builder(FORMAT).indices(geometry.triangles());
        for (int i = 0; i < colors.length; i++) {
            Vector3 at = Vector3.of(positions, i);
            Vector3 out = Vector3.of(normals, i);
            Color color = new Color(colors[i]);
            mesh.vertex(
                    at.x(),
                    at.y(),
                    at.z(),
                    out.x(),
                    out.y(),
                    out.z(),
                    uvs[2 * i],
                    1 - uvs[2 * i + 1],
                    color.red(),
                    color.green(),
                    color.blue(),
                    color.alpha());
        }
        return mesh.build();
    }

    /** A picture as a renderer encodes it for a model. Its sides are powers of two from 8 to 1024. */
    public static PicaTexture texture(Image picture) {
        TextureFormat format =
                switch (AlphaMode.of(picture)) {
                    case OPAQUE -> TextureFormat.RGB565;
                    case CUTOUT -> TextureFormat.RGBA5551;
                    case BLEND -> TextureFormat.RGBA4;
                };
        return PicaTexture.encode(picture).format(format).mipmaps().build();
    }

    /** A transform, such as {@link Camera#view()}, as a uniform takes it. */
    public static Matrix4 matrix(Transform transform) {
        float[] rows = transform.toRows();
        return Matrix4.ofRows(IntStream.range(0, 16)
                .mapToDouble(i -> i < 12 ? rows[i] : i == 15 ? 1 : 0)
                .toArray());
    }

    /** Draws on the top screen, which is 400x240 to a scene in any mode. In a stereo mode it draws for both eyes. */
    @Override
    public void present(Scene scene) {
        boolean stereo = pica.mode().isStereo();
        for (Eye eye : stereo ? List.of(Eye.values()) : List.of(Eye.LEFT)) {
            Camera camera = stereo ? scene.camera().withSide(eye == Eye.LEFT ? -1 : 1) : scene.camera();
            submit(scene, camera, pica.top(eye), TOP_WIDTH);
        }
        pica.present();
    }

    /** Draws a scene on each screen. The bottom one is 320x240. */
    public void present(Scene top, Scene bottom) {
        submit(bottom, bottom.camera(), pica.bottom(), BOTTOM_WIDTH);
        present(top);
    }

    /**
     * Adds a scene to a list of your own, without clearing, for a target that lies on its side as a screen of that size
     * does. The list must be in the default state, and is left so, with another program.
     */
    public CommandList.Builder draw(Scene scene, CommandList.Builder list, int width, int height) {
        return draw(scene, scene.camera(), list, width, height);
    }

    @Override
    public int textureBytes() {
        return textureBytes;
    }

    /** The bytes that its meshes take in the linear heap. */
    public int meshBytes() {
        return meshBytes;
    }

    @Override
    public void free() {
        pica.finish();
        textures.free(pica::free);
        meshes.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(mesh -> mesh.address().value()))
                .forEach(pica::free);
        meshes.clear();
        textureBytes = 0;
        meshBytes = 0;
    }

    private void submit(Scene scene, Camera camera, RenderTarget target, int width) {
        pica.clear(target, scene.background());
        pica.submit(draw(scene, camera, pica.begin(target), width, HEIGHT).build());
    }

    private CommandList.Builder draw(Scene scene, Camera camera, CommandList.Builder list, int width, int height) {
        if (!scene.parts().isEmpty()) {
            list.program(SceneShaders.LIT)
                    .uniform(
                            "projection",
                            Matrix4.perspective(camera.fovY(), (double) width / height, camera.near(), camera.far())
                                    .tilted())
                    .uniform("view", matrix(camera.view()));
            Scene.Fog fog = scene.fog();
            if (fog != null) {
                float slope = 1 / (fog.end() - fog.start());
                list.uniform("fog", 0, 0, -slope, -slope * fog.start())
                        .texture(1, textures.sheet(RAMP).texture().withWrap(TextureWrap.CLAMP));
            }
            Vector3 sun =
                    camera.view().applyToDirection(scene.sun().direction()).normalized();
            Light light = Light.from(sun.x(), sun.y(), sun.z(), scene.sun().color());
            scene.parts().forEach(placed -> draw(placed, light, scene, list));
            list.defaults();
        }
        List<Sprite2D> sprites = scene.sprites(width, height);
        return sprites.isEmpty() ? list : draw(sprites, list, width, height);
    }

    private void draw(Scene.Placed placed, Light light, Scene scene, CommandList.Builder list) {
        ModelPart part = placed.part();
        Image texture = part.texture();
        List<Combiner> stages = new ArrayList<>();
        stages.add(Combiner.of(CombinerOp.MODULATE, VERTEX_COLOR, CONSTANT).withConstant(part.color()));
        if (texture == null) {
            list.noTexture(0);
        } else {
            list.texture(
                    0, textures.surface(texture).withWrap(part.clamped() ? TextureWrap.CLAMP : TextureWrap.REPEAT));
            stages.add(Combiner.of(CombinerOp.MODULATE, PREVIOUS, TEXTURE0));
        }
        if (part.lit()) {
            list.lighting(Lighting.of(light.withSpecular0(Color.BLACK.mix(light.diffuse(), part.shine()))
                            .withSpecular1(Color.BLACK))
                    .withAmbient(scene.sun().ambient())
                    .withDistribution0(HIGHLIGHT));
            stages.add(Combiner.PASS.withColor(CombinerOp.MULTIPLY_ADD, PREVIOUS, LIGHT_PRIMARY, LIGHT_SECONDARY));
        } else {
            list.noLighting();
        }
        Scene.Fog fog = scene.fog();
        if (fog != null) {
            stages.add(Combiner.PASS
                    .withColor(CombinerOp.INTERPOLATE, CONSTANT, PREVIOUS, TEXTURE1)
                    .withConstant(fog.color()));
        }
        boolean blends = part.alphaMode() == AlphaMode.BLEND;
        CullMode backs = placed.place().mirrors() ? CullMode.COUNTERCLOCKWISE : CullMode.CLOCKWISE;
        list.combiners(stages.toArray(Combiner[]::new))
                .cull(part.doubleSided() ? CullMode.NONE : backs)
                .alphaTest(part.alphaMode() == AlphaMode.CUTOUT ? AlphaTest.of(Comparison.GREATER, 127) : AlphaTest.OFF)
                .blend(blends ? Blend.ALPHA : Blend.REPLACE)
                .depthTest(DepthTest.of(Comparison.GREATER_OR_EQUAL).withWritesDepth(!blends))
                .uniform("model", matrix(placed.place()));
        meshes.computeIfAbsent(part.geometry(), this::upload).forEach(list::draw);
    }

    private CommandList.Builder draw(List<Sprite2D> sprites, CommandList.Builder list, int width, int height) {
        list.program(SceneShaders.FLAT)
                .uniform(
                        "projection",
                        Matrix4.orthographic(0, width, height, 0, -1, 1).tilted())
                .vertexFormat(VertexFormat.floats(4))
                .depthTest(DepthTest.OFF)
                .blend(Blend.ALPHA);
        int next = 0;
        while (next < sprites.size()) {
            Sprite2D first = sprites.get(next);
            Uploads.Sheet<TextureBinding> sheet = textures.sheet(first.sheet());
            List<double[]> vertices = new ArrayList<>();
            while (next < sprites.size()
                    && textures.sheet(sprites.get(next).sheet()).equals(sheet)
                    && sprites.get(next).tint().equals(first.tint())) {
                Quad quad = new Quad(sprites.get(next++));
                for (int i : TWO_TRIANGLES) {
                    vertices.add(new double[] {
                        quad.x(i), quad.y(i), quad.u(i) / sheet.width(), 1 - quad.v(i) / sheet.height()
                    });
                }
            }
            list.texture(0, sheet.texture().withFilter(TextureFilter.NEAREST).withWrap(TextureWrap.CLAMP))
                    .combiner(
                            0,
                            Combiner.of(CombinerOp.MODULATE, TEXTURE0, CONSTANT).withConstant(first.tint()))
                    .drawImmediate(Primitive.TRIANGLES, vertices.toArray(double[][]::new));
        }
        return list.defaults();
    }

    private List<MeshBinding> upload(Geometry geometry) {
        List<MeshBinding> pieces = geometry.split(MAX_VERTICES).stream()
                .map(piece -> pica.upload(mesh(piece)))
                .toList();
        meshBytes +=
                pieces.stream().mapToInt(piece -> piece.mesh().toBytes().length).sum();
        return pieces;
    }

    private TextureBinding upload(Image picture, AlphaMode alpha, boolean mipmaps) {
        TextureBinding uploaded = pica.upload(
                mipmaps
                        ? texture(picture)
                        : PicaTexture.encode(picture)
                                .format(alpha == AlphaMode.OPAQUE ? TextureFormat.RGB8 : TextureFormat.RGBA8)
                                .build());
        textureBytes += uploaded.layout().byteSize();
        return uploaded;
    }
}
