package dev.scanout.dreamcast;

import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.Slot;
import dev.scanout.dreamcast.internal.TaParameters;
import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a picture that one render draws. The Tile Accelerator cannot end the lists of a grid with 16 rows, so the
 * 16th is drawn by itself, with the scene moved up to the top.
 */
record Band(DisplayList frame, Background background, RenderTarget target, TileGrid grid) {
    private static final int SPLIT = TileGrid.MAX_LINES;
    private static final int SPLIT_ROW = SPLIT / TileGrid.TILE;

    /** This picture in one band, or in two. */
    List<Band> split() {
        if (grid.lines() <= SPLIT) {
            return List.of(this);
        }
        List<Band> bands = new ArrayList<>();
        if (target.top() < SPLIT) {
            bands.add(new Band(frame, background, target.withHeight(SPLIT), new TileGrid(grid.across(), SPLIT_ROW)));
        }
        int offset = target.address().offset() + SPLIT * target.strideBytes();
        RenderTarget rest = target.withTop(Math.max(0, target.top() - SPLIT))
                .withHeight(target.height() - SPLIT)
                .withAddress(target.address() instanceof Address64 ? new Address64(offset) : new Address32(offset));
        bands.add(new Band(movedFrame(), movedBackground(), rest, new TileGrid(grid.across(), 1)));
        return bands;
    }

    private DisplayList movedFrame() {
        int[] words = LittleEndian.toWords(frame.toBytes());
        TaParameters stream = new TaParameters();
        for (int at = 0; at < words.length; ) {
            ParameterFormat format = stream.next(words[at]);
            if (format == ParameterFormat.USER_CLIP) {
                // The band has one row, so a rectangle holds that or lies below it.
                int first = at + format.slots().indexOf(Slot.TILE_Y);
                int last = at + format.slots().lastIndexOf(Slot.TILE_Y);
                int row = TaWords.ROW.get(words[last]) == SPLIT_ROW ? 0 : 1;
                words[first] = row;
                words[last] = row;
            }
            for (Slot slot : format.slots()) {
                words[at] = slot == Slot.Y ? moved(words[at]) : words[at];
                at++;
            }
        }
        return DisplayList.fromBytes(LittleEndian.toBytes(words));
    }

    private Background movedBackground() {
        int[] words = LittleEndian.toWords(background.toBytes());
        for (int y = 4; y < words.length; y += (words.length - 3) / 3) {
            words[y] = moved(words[y]);
        }
        return Background.fromBytes(LittleEndian.toBytes(words)).withDepth(background.depth());
    }

    private static int moved(int y) {
        return Float.floatToRawIntBits(Float.intBitsToFloat(y) - SPLIT);
    }
}
