package dev.scanout.dreamcast;

import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.Slot;
import dev.scanout.dreamcast.internal.TaParameters;
import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.List;

/**
 * An upper bound on the room that the Tile Accelerator takes for a frame. It cuts strips as the chip does, but counts no
 * saving from the user clip or from triangles that share a pointer, and takes every block to be as short as can be.
 */
final class BinDemand {
    private static final int LARGEST_BLOCK_BYTES = 128;

    /** A block ends at the next multiple of its size, and may start 8 words before one. Its last word is a link. */
    private static final int FEWEST_POINTERS = 7;

    private final TileGrid grid;
    private final List<Point> volume = new ArrayList<>();
    private final List<Point> piece = new ArrayList<>();
    private int[] pointers = new int[0];
    private int stripLength = 1;
    private int headerWords;
    private int vertexWords;
    private int parameterWords;
    private int spareWords;

    private record Point(int tileX, int tileY) {}

    BinDemand(DisplayList frame, TileGrid grid, Bins bins) {
        this.grid = grid;
        for (ListType list : frame.sendOrder(frame.lists())) {
            pointers = new int[grid.tiles()];
            countList(LittleEndian.toWords(frame.toBytes(list)));
            int blockWords = bins.blockSize(list).words();
            for (int count : pointers) {
                spareWords += Math.max(0, count - 1) / FEWEST_POINTERS * blockWords;
            }
        }
    }

    /** The chip reports an error when the position reaches the limit, so the room is never exactly full. */
    int parameterBytes() {
        return parameterWords * 4 / 32 * 32 + 32;
    }

    /** The chip keeps a block clear of the limit, and reports an error a block before that. */
    int spareBlockBytes() {
        return spareWords * 4 + 2 * LARGEST_BLOCK_BYTES;
    }

    private void countList(int[] words) {
        TaParameters stream = new TaParameters();
        boolean closesVolume = false;
        for (int at = 0; at < words.length; ) {
            int control = words[at];
            ParameterFormat format = stream.next(control);
            if (format.isHeader()) {
                header(format, control);
                closesVolume = TaWords.VOLUME.isSet(control);
            } else if (format.isStripVertex()) {
                stripVertex(points(format, words, at), TaWords.END_OF_STRIP.isSet(control));
            } else if (format == ParameterFormat.MODIFIER_TRIANGLE) {
                List<Point> corners = points(format, words, at);
                if (closesVolume) {
                    storeWithVolume(corners, 3);
                } else {
                    volume.addAll(corners);
                    store(corners, 3);
                }
            } else if (format.slots().contains(Slot.X)) {
                storeWithVolume(points(format, words, at), 4);
            }
            at += format.words();
        }
    }

    private void header(ParameterFormat format, int control) {
        int sets = format.slots().contains(Slot.TSP1) ? 2 : 1;
        int setWords = 1;
        if (TaWords.TEXTURED.isSet(control)) {
            setWords += (TaWords.PACKED_UV.isSet(control) ? 1 : 2) + TaWords.OFFSET_COLOR.get(control);
        }
        headerWords = 1 + 2 * sets;
        vertexWords = format == ParameterFormat.MODIFIER_HEADER ? 3 : 3 + sets * setWords;
        if (TaWords.SET_STRIP_LENGTH.isSet(control)) {
            stripLength = TaWords.STRIP_LENGTH.decode(control).triangles();
        }
    }

    private void stripVertex(List<Point> vertex, boolean last) {
        piece.addAll(vertex);
        if (last || piece.size() == stripLength + 2) {
            storeWithVolume(piece, piece.size());
            piece.subList(0, last ? piece.size() : stripLength).clear();
        }
    }

    private static List<Point> points(ParameterFormat format, int[] words, int at) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < format.words(); i++) {
            if (format.slots().get(i) == Slot.X) {
                points.add(new Point(tileOf(words[at + i]), tileOf(words[at + i + 1])));
            }
        }
        return points;
    }

    private static int tileOf(int bits) {
        return TileGrid.tileOf(Float.intBitsToFloat(bits));
    }

    /** The piece after a volume's other triangles goes to their tiles too, whether it closes the volume or not. */
    private void storeWithVolume(List<Point> corners, int vertices) {
        volume.addAll(corners);
        store(volume, vertices);
        volume.clear();
    }

    private void store(List<Point> box, int vertices) {
        int left = grid.across();
        int top = grid.down();
        int right = -1;
        int bottom = -1;
        for (Point point : box) {
            left = Math.min(left, Math.max(0, point.tileX));
            top = Math.min(top, Math.max(0, point.tileY));
            right = Math.max(right, Math.min(grid.across() - 1, point.tileX));
            bottom = Math.max(bottom, Math.min(grid.down() - 1, point.tileY));
        }
        if (left <= right && top <= bottom) {
            parameterWords += headerWords + vertices * vertexWords;
        }
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                pointers[y * grid.across() + x]++;
            }
        }
    }
}
