package dev.scanout.samples.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import dev.scanout.bus.Machine;
import dev.scanout.bus.Screen;
import dev.scanout.device.Device;
import dev.scanout.dreamcast.DisplayList;
import dev.scanout.dreamcast.Polygon;
import dev.scanout.dreamcast.PowerVr;
import dev.scanout.dreamcast.PvrRenderer;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.image.Bitmask;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.image.Rect;
import dev.scanout.model.Geometry;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import dev.scanout.n3ds.pica.Pica;
import dev.scanout.n3ds.pica.PicaRenderer;
import dev.scanout.scene.Camera;
import dev.scanout.scene.Font;
import dev.scanout.scene.Renderer;
import dev.scanout.scene.Scene;
import dev.scanout.scene.Sprite2D;
import dev.scanout.scene.SpriteSheet;
import dev.scanout.scene.Sun;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One scene gives one picture on every chip. */
class RenderersTest {
    /** Five bits a channel, widened with zeros, and a dither. */
    private static final int TOLERANCE = 16;

    private static final Image NOISE = noise();

    @ParameterizedTest
    @EnumSource(Machine.class)
    void everyCellOfASheetWithAnOddPitchKeepsItsTexels(Machine machine) {
        SpriteSheet sheet = SpriteSheet.grid(NOISE, 16, 16, 1);
        Scene.Builder scene = Scene.builder();
        IntStream.range(0, 30).forEach(i -> scene.sprite(sheet.get(i).at(i % 15 * 16, i < 15 ? 0 : 16)));
        assertShows(show(machine, scene), 240, 32, (x, y) -> NOISE.color((y / 16 * 15 + x / 16) * 17 + x % 16, y % 16));
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void spritesTurnFlipScaleTintAndStackInOrder(Machine machine) {
        Sprite2D cell = Sprite2D.of(NOISE, new Rect(3, 0, 16, 16));
        Image shown = show(
                machine,
                Scene.builder()
                        .background(Color.BLUE)
                        .sprite(cell.at(48, 0).withTint(Color.WHITE.withAlpha(128)))
                        .sprite(cell.withRotation((float) Math.PI / 2))
                        .sprite(cell.at(16, 0).withFlipX(true))
                        .sprite(cell.at(32, 0).withFlipY(true).withTint(Color.RED))
                        .sprite(cell.at(48, 0).scaled(2))
                        .text("g", 80, -8)
                        .sprite(Sprite2D.of(Image.filled(4, 16, Color.WHITE))
                                .at(92, 0)
                                .withTint(Color.RED.withAlpha(128))));
        Bitmask letter = Font.builtIn().mask("g");
        assertShows(shown, 96, 16, (x, y) -> switch (x / 16) {
            case 0 -> NOISE.color(3 + y, 15 - x);
            case 1 -> NOISE.color(3 + 31 - x, y);
            case 2 -> Color.rgb(NOISE.color(3 + x - 32, 15 - y).red(), 0, 0);
            case 3, 4 -> NOISE.color(3 + (x - 48) / 2, y / 2);
            default -> x >= 92 ? Color.rgb(0x800080) : letter.covers(x - 80, y + 8) ? Color.WHITE : Color.BLUE;
        });
    }

    @ParameterizedTest
    @EnumSource(Machine.class)
    void aMirroredAndStretchedFaceIsLitAndFogged(Machine machine) {
        // Stretching y by 3^0.5 tilts a 45-degree face's normal to 30 degrees above z, and so 60 from the sun.
        Transform place = Transform.IDENTITY.scaled(-0.1f, 0.1732f, 0.1f).rotatedX((float) Math.PI / 4);
        Image shown = show(
                machine,
                Scene.builder()
                        .camera(Camera.at(0, 0, 4))
                        .sun(Sun.from(0, 1, 0).withColor(Color.rgb(240, 0, 0)).withAmbient(Color.rgb(0, 200, 0)))
                        .fog(Color.BLUE, 2, 10)
                        .model(Model.of(Shapes.plane(1)), place)
                        .model(
                                Model.of(Shapes.plane(1)),
                                Transform.IDENTITY.translated(0, 0, 1).rotatedX(-1)));
        assertShows(shown.crop(shown.width() / 2, shown.height() / 2, 1, 1), 1, 1, (x, y) -> Color.rgb(90, 150, 64));
    }

    /** The floor passes under the eye and repeats its texture for 6,400 texels. */
    @ParameterizedTest
    @EnumSource(names = {"DREAMCAST", "N3DS", "PERMEDIA2"})
    void aFloorThroughTheNearPlaneKeepsItsTextureInPlace(Machine machine) {
        Image quarters = Image.generate(64, 64, (x, y) -> Color.rgb(x < 32 ? 0 : 255, y < 32 ? 0 : 255, 0));
        Model floor = Model.of(Shapes.plane(1).withRepeats(100, 100))
                .withTexture(quarters)
                .withParts(part -> part.withLit(false));
        Camera camera = Camera.at(0, 2, 3);
        Image shown = show(machine, Scene.builder().camera(camera).model(floor, Transform.IDENTITY.scaled(100)));
        for (int i = 0; i < 4; i++) {
            Vector3 at = camera.project(
                            new Vector3(i % 2 == 0 ? 0.5f : -0.5f, 0, i < 2 ? 0.5f : -0.5f),
                            shown.width(),
                            shown.height())
                    .orElseThrow();
            Color expected = quarters.color(i % 2 * 32, i / 2 * 32);
            assertShows(shown.crop((int) at.x(), (int) at.y(), 1, 1), 1, 1, (x, y) -> expected);
        }
    }

    @Test
    void theDreamcastDarkensWhatTwoOverlappingPartsBothShade() {
        Device console = Device.create(Machine.DREAMCAST);
        PowerVr pvr = PowerVr.open(console, VideoMode.VGA_640X480);
        PvrRenderer renderer = PvrRenderer.on(pvr);
        Geometry stack = Shapes.join(Stream.of(4, 7)
                .map(y -> Shapes.cube()
                        .transformed(Transform.IDENTITY.translated(0, y, 0).scaled(0.5f)))
                .toList());
        Scene casters =
                Scene.builder().sun(Sun.from(0, 1, 0)).model(Model.of(stack)).build();
        Scene ground = Scene.builder()
                .model(Model.of(Shapes.plane(1)).withParts(part -> part.withLit(false)))
                .build();
        pvr.present(DisplayList.builder()
                .opaque(list -> renderer.draw(ground, list, Polygon.colored().withShadowed(true)))
                .opaqueModifiers(list -> renderer.castShadows(casters, list, 9))
                .build());
        Image shown = console.frame(Screen.MAIN);
        assertShows(shown.crop(320, 240, 1, 1), 1, 1, (x, y) -> Color.rgb(0x808080));
        assertShows(shown.crop(460, 240, 1, 1), 1, 1, (x, y) -> Color.WHITE);
        assertEquals(List.of(), console.hazards());
    }

    @Test
    void the3dsDrawsBothEyesAndTheBottomScreen() {
        Device console = Device.create(Machine.N3DS);
        PicaRenderer renderer = PicaRenderer.on(Pica.open(console, dev.scanout.n3ds.VideoMode.TOP_STEREO));
        renderer.present(
                Scene.builder()
                        .model(Model.of(Shapes.cube()), Transform.IDENTITY.scaled(0.5f))
                        .build(),
                Scene.builder().background(Color.GREEN).build());
        assertNotEquals(console.frame(Screen.TOP), console.frame(Screen.TOP_RIGHT));
        assertEquals(Image.filled(320, 240, Color.GREEN), console.frame(Screen.BOTTOM));
        assertEquals(24 * 36 + 36, renderer.meshBytes());
    }

    private static Image show(Machine machine, Scene.Builder scene) {
        Device device = Device.create(machine);
        Renderer renderer = ModelSample.open(device, 1 << 20);
        renderer.present(scene.build());
        Image shown = device.frame(machine.screens().get(0));
        renderer.free();
        assertEquals(0, renderer.textureBytes());
        assertEquals(List.of(), device.hazards());
        return shown;
    }

    private static void assertShows(Image shown, int width, int height, Image.Painter expected) {
        for (int i = 0; i < width * height; i++) {
            Color wanted = expected.colorAt(i % width, i / width);
            Color got = shown.color(i % width, i / width);
            int error = Ints.max(
                    Math.abs(wanted.red() - got.red()),
                    Math.abs(wanted.green() - got.green()),
                    Math.abs(wanted.blue() - got.blue()));
            assertTrue(error <= TOLERANCE, "at " + i % width + ", " + i / width + ": " + got + " for " + wanted);
        }
    }

    private static Image noise() {
        Random random = new Random(1);
        return Image.generate(512, 16, (x, y) -> Color.rgb(random.nextInt(1 << 24)));
    }
}
