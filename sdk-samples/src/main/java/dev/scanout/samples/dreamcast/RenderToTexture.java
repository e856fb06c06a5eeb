package dev.scanout.samples.dreamcast;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Screen;
import dev.scanout.dreamcast.Background;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.TextureFilter;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.dreamcast.TextureWrap;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.dreamcast.VramTexture;
import dev.scanout.image.Color;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Trefoil;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sun;

/** Two renders a frame: a knot into a texture, then a cube that wears it. */
final class RenderToTexture implements Animation {
    private final Model knot = Model.of(Trefoil.of(120, 10)).withColor(Color.rgb(0x20B8E0));
    private final Model cube = Model.of(Shapes.cube());
    private final PowerVr pvr;
    private final VramTexture picture;

    RenderToTexture(Bus bus) {
        pvr = PowerVr.open(bus, VideoMode.VGA_640X480);
        pvr.setDither(true);
        picture = pvr.createTexture(256, 256, TextureFormat.RGB565);
    }

    @Override
    public void frame(int number, dev.scanout.samples.Camera camera) {
        float time = number / 60f;
        Scene inner = Scene.builder()
                .camera(Camera.at(0, 0, 3.8f))
                .model(knot, Transform.IDENTITY.rotatedX(0.4f * time).rotatedY(time))
                .build();
        pvr.setBackground(Background.gradient(Color.rgb(0xFFE9B8), Color.rgb(0xFF7A59), 256));
        pvr.render(PvrRenderer.on(pvr, 256, 256).draw(inner), picture);

        Scene outer = Scene.builder()
                .camera(Camera.at(2.8f, 2.3f, 3.6f).lookingAt(0, -0.15f, 0))
                .sun(Sun.from(0.5f, 2, 1.5f).withAmbient(Color.rgb(0x706890)))
                .model(cube, Transform.IDENTITY.rotatedY(-0.5f * time))
                .build();
        Polygon faces =
                Polygon.textured(picture).withFilter(TextureFilter.BILINEAR).withWrap(TextureWrap.CLAMP);
        pvr.setBackground(Background.gradient(Color.rgb(0x0B1026), Color.rgb(0x27406B), 480));
        pvr.present(DisplayList.builder()
                .opaque(list -> PvrRenderer.on(pvr).draw(outer, list, faces))
                .build());
        camera.capture(Screen.MAIN);
    }
}
