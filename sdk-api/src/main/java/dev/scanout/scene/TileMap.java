package dev.scanout.scene;

import static com.google.common.base.Preconditions.checkArgument;

import dev.scanout.internal.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;

/** A grid of a sheet's sprites, each in a cell of the size of its first. Only the tiles on the screen are sent. */
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public final class TileMap {
    /** The number of a tile that shows nothing. */
    public static final int EMPTY = -1;

    private static final int MAX_SIDE = 4096;

    private final SpriteSheet sheet;
    private final int columns;
    private final int[] tiles;
    private final int scale;

    /** A map of up to 4096 tiles each way, from a function of column and row that gives a sprite's number or EMPTY. */
    public static TileMap generate(SpriteSheet sheet, int columns, int rows, IntBinaryOperator tileAt) {
        int[] tiles = new int[Checks.range("columns", columns, 1, MAX_SIDE) * Checks.range("rows", rows, 1, MAX_SIDE)];
        int count = sheet.sprites().size();
        for (int i = 0; i < tiles.length; i++) {
            tiles[i] = tileAt.applyAsInt(i % columns, i / columns);
            if (tiles[i] < EMPTY || tiles[i] >= count) {
                throw new IllegalArgumentException("the tile at column %s, row %s is %s, but the sheet has 0 to %s"
                        .formatted(i % columns, i / columns, tiles[i], count - 1));
            }
        }
        return new TileMap(sheet, columns, tiles, 1);
    }

    /** A map from rows of text. A character stands for the sprite at its place in the key, and a space for none. */
    public static TileMap of(SpriteSheet sheet, String key, String... rows) {
        int columns = Stream.of(rows).mapToInt(String::length).max().orElse(0);
        return generate(sheet, columns, rows.length, (column, row) -> {
            char tile = column < rows[row].length() ? rows[row].charAt(column) : ' ';
            checkArgument(
                    tile == ' ' || key.indexOf(tile) >= 0,
                    "column %s, row %s is '%s', which is not in the key",
                    column,
                    row,
                    tile);
            return key.indexOf(tile);
        });
    }

    /** This map with each texel a square of 1 to 64 pixels. */
    public TileMap scaled(int factor) {
        return new TileMap(sheet, columns, tiles, Checks.range("the scale", (long) scale * factor, 1, 64));
    }

    /** The width in pixels. */
    public int width() {
        return columns * tileWidth();
    }

    /** The height in pixels. */
    public int height() {
        return tiles.length / columns * tileHeight();
    }

    /** The number of the tile under a pixel of the map; EMPTY outside it. */
    public int tileAt(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < width() && y < height();
        return inside ? tiles[y / tileHeight() * columns + x / tileWidth()] : EMPTY;
    }

    /** The tiles on a screen, when the map's top left corner is at a pixel of it. */
    List<Sprite2D> visible(int left, int top, int screenWidth, int screenHeight) {
        List<Sprite2D> sprites = new ArrayList<>();
        for (int y = first(top, tileHeight()); y < screenHeight; y += tileHeight()) {
            for (int x = first(left, tileWidth()); x < screenWidth; x += tileWidth()) {
                int tile = tileAt(x - left, y - top);
                if (tile != EMPTY) {
                    sprites.add(sheet.get(tile).scaled(scale).at(x, y));
                }
            }
        }
        return sprites;
    }

    private static int first(int edge, int size) {
        return Math.floorMod(edge, -size);
    }

    private int tileWidth() {
        return scale * sheet.get(0).area().width();
    }

    private int tileHeight() {
        return scale * sheet.get(0).area().height();
    }
}
