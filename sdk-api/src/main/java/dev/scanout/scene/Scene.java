package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.scanout.image.Color;
import dev.scanout.model.AlphaMode;
import dev.scanout.model.Model;
import dev.scanout.model.ModelPart;
import dev.scanout.model.Transform;
import dev.scanout.model.Vector3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/**
 * One frame, for any chip's {@link Renderer}: models seen through a camera, and over them sprites, tiles and text in the
 * order given.
 *
 * <pre>{@code
 * renderer.present(Scene.builder().model(ship, Transform.IDENTITY.rotatedY(angle)).text("Score 12", 16, 16).build());
 * }</pre>
 */
@Getter
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class Scene {
    /** The point of view; by default from 0, 1, 3, where a {@link Model#fitted()} model fills the screen. */
    private final Camera camera;

    /** The light. */
    private final Sun sun;

    /** What {@link Renderer#present} clears to; black by default. */
    private final Color background;

    /** The fog on its models; null for none. */
    private final @Nullable Fog fog;

    /** Its models' parts in the order of drawing: the solid ones as given, then those that blend, farthest origin first. */
    private final List<Placed> parts;

    @Getter(AccessLevel.NONE)
    private final List<Layer> layers;

    /**
     * A part where it stands.
     *
     * @param part the part
     * @param place what takes it to the world
     */
    public record Placed(ModelPart part, Transform place) {}

    /**
     * Fog that thickens evenly with depth.
     *
     * @param color what it hides things with
     * @param start the depth at which it begins
     * @param end the depth from which it hides everything
     */
    public record Fog(Color color, float start, float end) {
        /** Refuses an end that is not beyond the start. */
        public Fog {
            checkArgument(
                    start >= 0 && start < end, "the fog is from %s to %s, but 0 <= start < end must hold", start, end);
        }

        /** How much it hides at a depth, from 0 to 1. */
        public float amountAt(float depth) {
            return Math.max(0, Math.min(1, (depth - start) / (end - start)));
        }
    }

    private interface Layer {
        List<Sprite2D> sprites(int width, int height);
    }

    /** Starts an empty scene. */
    public static Builder builder() {
        return new Builder();
    }

    /** Its sprites, tiles and glyphs that may touch a screen of that size, from the bottom up. */
    public List<Sprite2D> sprites(int width, int height) {
        return layers.stream()
                .flatMap(layer -> layer.sprites(width, height).stream())
                .filter(sprite -> sprite.touches(width, height))
                .toList();
    }

    /** Collects what a frame shows. */
    public static final class Builder {
        private final List<Placed> parts = new ArrayList<>();
        private final List<Layer> layers = new ArrayList<>();
        private Camera camera = Camera.at(0, 1, 3);
        private Sun sun = Sun.DEFAULT;
        private Color background = Color.BLACK;
        private @Nullable Fog fog;

        private Builder() {}

        /** Sets the point of view of all the models. */
        public Builder camera(Camera newCamera) {
            camera = requireNonNull(newCamera, "camera");
            return this;
        }

        /** Sets the light on all the models. */
        public Builder sun(Sun newSun) {
            sun = requireNonNull(newSun, "sun");
            return this;
        }

        /** Sets the colour behind everything. */
        public Builder background(Color color) {
            background = requireNonNull(color, "color");
            return this;
        }

        /** Fogs all the models, from none at one depth to all at another. */
        public Builder fog(Color color, float start, float end) {
            fog = new Fog(color, start, end);
            return this;
        }

        /** Adds a model where it is. */
        public Builder model(Model model) {
            return model(model, Transform.IDENTITY);
        }

        /** Adds a model, moved, turned or scaled. */
        public Builder model(Model model, Transform place) {
            requireNonNull(place, "place");
            model.parts().forEach(part -> parts.add(new Placed(part, place)));
            return this;
        }

        /** Adds a sprite over those so far. */
        public Builder sprite(Sprite2D sprite) {
            return sprites(List.of(sprite));
        }

        /** Adds sprites over those so far. */
        public Builder sprites(List<Sprite2D> sprites) {
            List<Sprite2D> copy = List.copyOf(sprites);
            layers.add((width, height) -> copy);
            return this;
        }

        /** Adds a map with its top left corner at a pixel. To scroll right or down, make that negative. */
        public Builder tiles(TileMap map, int x, int y) {
            layers.add((width, height) -> map.visible(x, y, width, height));
            return this;
        }

        /** Adds white text in the built-in font, with its top left corner at a pixel. */
        public Builder text(String text, int x, int y) {
            return text(Font.builtIn(), text, x, y, Color.WHITE);
        }

        /** Adds text with its top left corner at a pixel. */
        public Builder text(Font font, String text, int x, int y, Color color) {
            return sprites(font.layout(text, x, y, color));
        }

        /** The scene so far. */
        public Scene build() {
            Transform view = camera.view();
            List<Placed> ordered = parts.stream()
                    .sorted(Comparator.comparingDouble(each -> each.part().alphaMode() == AlphaMode.BLEND
                            ? view.apply(each.place().apply(Vector3.ZERO)).z()
                            : Double.NEGATIVE_INFINITY))
                    .toList();
            return new Scene(camera, sun, background, fog, ordered, List.copyOf(layers));
        }
    }
}
