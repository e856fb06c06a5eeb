package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.CullMode;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureWrap;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Camera;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Two renders a frame: a knot into a texture, then a cube that wears it. */
final class RenderToTexture implements Animation {
    private static final Mesh KNOT = Mesh.knot(120, 10);
    private static final Mesh CUBE = Mesh.cube();

    private final PowerVr pvr;
    private final VramTexture picture;

    RenderToTexture(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
        pvr.setDither(true);
        picture = pvr.createTexture(256, 256, TextureFormat.RGB565);
    }

    @Override
    public void frame(int number, Camera camera) {
        float time = number / 60f;
        Viewpoint inner = new Viewpoint(256, 256, new Vector3f(0, 0, 5.6f), new Vector3f());
        Mesh knot = KNOT.transform(new Matrix4f().rotateXYZ(0.4f * time, time, 0));
        pvr.setBackground(Background.gradient(Color.rgb(0xFFE9B8), Color.rgb(0xFF7A59), 256));
        pvr.render(
                DisplayList.builder()
                        .opaque(list -> inner.draw(list.polygon(Polygon.colored()), knot, Color.rgb(0x20B8E0), 0))
                        .build(),
                picture);

        Viewpoint outer = new Viewpoint(640, 480, new Vector3f(2.8f, 2.2f, 3.4f), new Vector3f(0, -0.15f, 0));
        Mesh cube = CUBE.transform(new Matrix4f().rotateY(-0.5f * time));
        Polygon faces = Polygon.textured(picture)
                .withFilter(TextureFilter.BILINEAR)
                .withWrap(TextureWrap.CLAMP)
                .withCull(CullMode.COUNTERCLOCKWISE);
        pvr.setBackground(Background.gradient(Color.rgb(0x0B1026), Color.rgb(0x27406B), 480));
        pvr.present(DisplayList.builder()
                .opaque(list -> outer.draw(list.polygon(faces), cube, Color.WHITE, 0))
                .build());
        camera.capture(Screen.MAIN);
    }
}
