package dev.scanout.samples.model;

import dev.scanout.bus.Bus;
import dev.scanout.bus.Machine;
import dev.scanout.dreamcast.Bins;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Color;
import dev.scanout.model.Model;
import dev.scanout.model.Transform;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.Nv1Renderer;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.Permedia2Renderer;
import dev.scanout.samples.Animation;
import dev.scanout.samples.Sample;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Font;
import dev.scanout.scene.Renderer;
import dev.scanout.scene.Scene;
import java.util.ArrayList;
import java.util.List;

/** A model turning on any machine, under what it costs there. */
public final class ModelSample {
    private static final Color BACKGROUND = Color.rgb(0x283450);
    private static final int FRAMES_PER_TURN = 240;
    private static final int SPARE_BLOCK_BYTES = 384 << 10;

    /** What a bank of the Dreamcast's memory has left beside a framebuffer, the pointer blocks and half the font. */
    private static final int DREAMCAST_ROOM = 2800 << 10;

    private ModelSample() {}

    /** Its summary is the costs. */
    public static Sample of(String title, Model given, Machine machine) {
        Model model = ModelCosts.withinBudget(given).fitted();
        int textureBytes = ModelCosts.textureBytes(model, machine);
        List<String> costs = new ArrayList<>(List.of(model.triangleCount() + " triangles"));
        if (machine == Machine.DREAMCAST) {
            costs.add(kibibytes(ModelCosts.dreamcastStripBytes(model)) + " of strips");
        } else if (machine == Machine.N3DS) {
            costs.add(kibibytes(ModelCosts.n3dsMeshBytes(model)) + " of meshes");
        }
        costs.add(kibibytes(textureBytes) + " of textures");
        String caption = title + "\n" + String.join("\n", costs);
        return new Sample(
                machine,
                title,
                String.join(", ", costs),
                1,
                bus -> turning(model, caption, open(bus, textureBytes), machine));
    }

    private static Animation turning(Model model, String caption, Renderer renderer, Machine machine) {
        Font font = machine == Machine.N3DS ? Font.small() : Font.builtIn();
        return (number, camera) -> {
            Scene scene = Scene.builder()
                    .camera(Camera.at(0, 0.8f, 2.5f).withNear(1))
                    .background(BACKGROUND)
                    .model(model, Transform.IDENTITY.rotatedY((float) (0.6 + 2 * Math.PI * number / FRAMES_PER_TURN)))
                    .text(font, caption, font.lineHeight(), font.lineHeight() / 2, Color.WHITE)
                    .build();
            try {
                renderer.present(scene);
            } catch (IllegalStateException full) {
                throw new IllegalStateException(
                        "the model is too large for the " + machine.id() + "'s memory; give it fewer triangles", full);
            }
            camera.capture(machine.screens().get(0));
        };
    }

    static Renderer open(Bus bus, int textureBytes) {
        Bins bins = Bins.DEFAULT
                .withParameterBytes(Math.max(Bins.DEFAULT.parameterBytes(), (DREAMCAST_ROOM - textureBytes / 2) & -32))
                .withSpareBlockBytes(SPARE_BLOCK_BYTES);
        return switch (bus.machine()) {
            case DREAMCAST -> PvrRenderer.on(PowerVr.open(bus, VideoMode.VGA_640X480, bins));
            case N3DS -> PicaRenderer.on(Pica.open(bus));
            case NV1 -> Nv1Renderer.on(Nv1.open(bus, dev.scanout.nv1.VideoMode.VGA_640X480));
            case PERMEDIA2 -> Permedia2Renderer.on(Permedia2.open(bus, dev.scanout.permedia2.VideoMode.VGA_640X480));
        };
    }

    private static String kibibytes(int bytes) {
        return (bytes + 1023) / 1024 + " KiB";
    }
}
