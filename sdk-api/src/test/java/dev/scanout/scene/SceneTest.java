package dev.scanout.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.model.Model;
import dev.scanout.model.Shapes;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneTest {
    @Test
    void theEyesAgreeAtTheTargetAndCrossBeforeIt() {
        Camera camera = Camera.at(0, 0, 6).withFovY((float) Math.PI / 2);
        assertEquals(
                new Vector3(220, 100, 6),
                camera.project(new Vector3(1, 1, 0), 400, 240).orElseThrow());
        assertEquals(Optional.empty(), camera.project(new Vector3(0, 0, 7), 400, 240));
        for (int side : new int[] {-1, 1}) {
            Camera eye = camera.withSide(side);
            assertEquals(200, eye.project(Vector3.ZERO, 400, 240).orElseThrow().x(), 1e-3);
            assertEquals(
                    200 - 2 * side,
                    eye.project(new Vector3(0, 0, 3), 400, 240).orElseThrow().x(),
                    1e-3);
        }
    }

    @Test
    void onlyTheTilesOnTheScreenAreSent() {
        SpriteSheet sheet = SpriteSheet.grid(Image.filled(16, 8, Color.RED), 8, 8);
        TileMap map = TileMap.of(sheet, "ab", "aaaa", "a bb", "abab").scaled(2);
        assertEquals(
                List.of(
                        sheet.get(1).scaled(2).at(12, -3),
                        sheet.get(1).scaled(2).at(-4, 13),
                        sheet.get(0).scaled(2).at(12, 13)),
                Scene.builder().tiles(map, -20, -19).build().sprites(20, 20));
    }

    @Test
    void packedPicturesComeBackOut() {
        Random random = new Random(1);
        List<Image> pictures = Stream.generate(() -> Image.generate(
                        random.nextInt(1, 30), random.nextInt(1, 30), (x, y) -> new Color(random.nextInt())))
                .limit(30)
                .toList();
        SpriteSheet sheet = SpriteSheet.pack(pictures);
        assertEquals(
                pictures,
                sheet.sprites().stream()
                        .map(Sprite2D::area)
                        .map(at -> sheet.image().crop(at.x(), at.y(), at.width(), at.height()))
                        .toList());
    }

    @Test
    void partsThatBlendComeLastAndFarthestFirst() {
        Model solid = Model.of(Shapes.cube());
        Model glass = solid.withColor(Color.RED.withAlpha(9));
        Transform far = Transform.IDENTITY.translated(0, 0, -5);
        assertEquals(
                List.of(
                        new Scene.Placed(solid.parts().get(0), Transform.IDENTITY),
                        new Scene.Placed(glass.parts().get(0), far),
                        new Scene.Placed(glass.parts().get(0), Transform.IDENTITY)),
                Scene.builder()
                        .model(glass)
                        .model(glass, far)
                        .model(solid)
                        .build()
                        .parts());
    }
}
