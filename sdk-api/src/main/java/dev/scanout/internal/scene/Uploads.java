package dev.scanout.internal.scene;

import dev.scanout.image.Image;
import dev.scanout.internal.mesh.TextureSizes;
import dev.scanout.model.AlphaMode;
import dev.scanout.scene.Sprite2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/** A renderer's textures, each uploaded on first use. Pictures are known by identity, as comparing them is slow. */
public final class Uploads<T> {
    private final IdentityHashMap<Image, Sheet<T>> sheets = new IdentityHashMap<>();
    private final IdentityHashMap<Image, T> surfaces = new IdentityHashMap<>();
    private final List<T> all = new ArrayList<>();
    private final Uploader<T> uploader;

    /** Puts a picture of a legal size on the chip, in a format that keeps that kind of alpha. */
    public interface Uploader<T> {
        T upload(Image picture, AlphaMode alpha, boolean mipmaps);
    }

    /** The size is the texture's, which is the sheet's and a margin. */
    public record Sheet<T>(T texture, int width, int height, AlphaMode alpha) {
        public AlphaMode alphaOf(Sprite2D sprite) {
            return sprite.tint().alpha() < 255 ? AlphaMode.BLEND : alpha;
        }
    }

    public Uploads(Uploader<T> uploader) {
        this.uploader = uploader;
    }

    public Sheet<T> sheet(Image picture) {
        return sheets.computeIfAbsent(picture, unused -> {
            Image padded = TextureSizes.padded(picture);
            AlphaMode alpha = AlphaMode.of(picture);
            return new Sheet<>(upload(padded, alpha, false), padded.width(), padded.height(), alpha);
        });
    }

    public T surface(Image picture) {
        return surfaces.computeIfAbsent(
                picture,
                unused -> upload(TextureSizes.scaled(picture, TextureSizes.LARGEST), AlphaMode.of(picture), true));
    }

    public void free(Consumer<T> each) {
        all.forEach(each);
        all.clear();
        sheets.clear();
        surfaces.clear();
    }

    private T upload(Image picture, AlphaMode alpha, boolean mipmaps) {
        T texture = uploader.upload(picture, alpha, mipmaps);
        all.add(texture);
        return texture;
    }
}
