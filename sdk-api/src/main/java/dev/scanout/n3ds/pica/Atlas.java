package dev.scanout.n3ds.pica;

import dev.scanout.image.Image;
import dev.scanout.internal.Checks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;

/** Several pictures on one texture: the sprite sheet that citro2d loads from a {@link T3xFile}. */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class Atlas {
    /** A clear texel between pictures keeps bilinear filtering from mixing them. */
    private static final int GAP = 1;

    /** The sheet, of a size that the chip takes. */
    Image image;

    /** Where each picture lies, in the order given. */
    List<SubTexture> subTextures;

    /** Sets pictures on shelves, tallest first, in the smallest texture that then holds them. */
    public static Atlas pack(List<Image> pictures) {
        Checks.range("number of pictures", pictures.size(), 1, 0xFFFF);
        List<Integer> order = IntStream.range(0, pictures.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -pictures.get(i).height()))
                .toList();
        return IntStream.range(0, 64)
                .mapToObj(sides -> TextureLayout.of(TextureFormat.RGBA8, 8 << sides % 8, 8 << sides / 8))
                .sorted(Comparator.comparingInt(TextureLayout::byteSize)
                        .thenComparingInt(sheet -> sheet.width() + sheet.height()))
                .flatMap(sheet -> shelve(pictures, order, sheet).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the pictures do not fit in a texture of 1024x1024"));
    }

    /** Each picture goes on the first shelf with room, or starts one as tall as itself. */
    private static Optional<Atlas> shelve(List<Image> pictures, List<Integer> order, TextureLayout sheet) {
        int[] argb = new int[sheet.width() * sheet.height()];
        SubTexture[] places = new SubTexture[pictures.size()];
        int[] tops = new int[pictures.size() + 1];
        int[] used = new int[pictures.size()];
        for (int index : order) {
            Image picture = pictures.get(index);
            int shelf = 0;
            while (used[shelf] > 0 && used[shelf] + picture.width() > sheet.width()) {
                shelf++;
            }
            int x = used[shelf];
            int y = tops[shelf];
            if (picture.width() > sheet.width() || y + picture.height() > sheet.height()) {
                return Optional.empty();
            }
            int[] pixels = picture.toArgb();
            for (int row = 0; row < picture.height(); row++) {
                System.arraycopy(pixels, row * picture.width(), argb, (y + row) * sheet.width() + x, picture.width());
            }
            places[index] = SubTexture.of(sheet, x, y, picture.width(), picture.height());
            used[shelf] += picture.width() + GAP;
            tops[shelf + 1] = Math.max(tops[shelf + 1], y + picture.height() + GAP);
        }
        return Optional.of(new Atlas(Image.ofArgb(sheet.width(), sheet.height(), argb), List.of(places)));
    }
}
