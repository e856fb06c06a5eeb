package dev.scanout.internal.texture;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ImmutableList;
import dev.scanout.image.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Places rectangles on a sheet, for any chip's atlas. It leaves no gap: to have one, or to keep places on a grid, give
 * cells that are larger than the pictures, or multiples of the grid.
 */
public final class SheetPacker {
    /** Above this many cells, the search by contact takes too long. */
    private static final int MOST_FOR_CONTACT = 500;

    /** Each puts the cells that are hardest to place first, by another measure. */
    private static final ImmutableList<ToIntFunction<Size>> ORDERS = ImmutableList.of(
            cell -> cell.width * cell.height,
            cell -> Math.max(cell.width, cell.height),
            Size::height,
            Size::width,
            cell -> Math.min(cell.width, cell.height));

    private SheetPacker() {}

    /** The size of a cell or a sheet. */
    public record Size(int width, int height) {
        public long area() {
            return (long) width * height;
        }
    }

    /** A sheet, and each cell's place in the order given. A cell that was turned has its sides swapped. */
    public record Sheet(Size size, List<Rect> places) {}

    /** Every sheet whose sides are powers of two in a range: the smallest first, and of those the squarest. */
    public static List<Size> powersOfTwo(int least, int most) {
        List<Size> sizes = new ArrayList<>();
        for (int height = least; height <= most; height *= 2) {
            for (int width = least; width <= most; width *= 2) {
                sizes.add(new Size(width, height));
            }
        }
        sizes.sort(Comparator.comparingLong(Size::area).thenComparingInt(size -> size.width + size.height));
        return sizes;
    }

    /** The first of some sheets on which the cells are found to fit. They are turned only if that is what it takes. */
    public static Optional<Sheet> pack(List<Size> cells, List<Size> sheets, boolean mayTurn) {
        long area = cells.stream().mapToLong(Size::area).sum();
        Map<Long, List<Size>> byArea = sheets.stream()
                .filter(sheet -> sheet.area() >= area)
                .collect(groupingBy(Size::area, LinkedHashMap::new, toList()));
        for (List<Size> equals : byArea.values()) {
            for (boolean turn : mayTurn ? List.of(false, true) : List.of(false)) {
                for (Size sheet : equals) {
                    Optional<Sheet> found = search(cells, sheet, turn);
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Sheet> search(List<Size> cells, Size sheet, boolean turn) {
        for (FreeSpace.Rule rule : FreeSpace.Rule.values()) {
            if (rule == FreeSpace.Rule.CONTACT && cells.size() > MOST_FOR_CONTACT) {
                continue;
            }
            for (ToIntFunction<Size> measure : ORDERS) {
                Optional<Sheet> found =
                        fill(cells, sheet, measure, new FreeSpace(sheet.width, sheet.height, rule), turn);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Sheet> fill(
            List<Size> cells, Size sheet, ToIntFunction<Size> measure, FreeSpace space, boolean turn) {
        Comparator<Size> hardestFirst =
                Comparator.comparingInt(measure).thenComparingLong(Size::area).reversed();
        List<Integer> order = IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparing(cells::get, hardestFirst))
                .toList();
        Rect[] places = new Rect[cells.size()];
        for (int index : order) {
            Optional<Rect> place = space.take(cells.get(index).width, cells.get(index).height, turn);
            if (place.isEmpty()) {
                return Optional.empty();
            }
            places[index] = place.get();
        }
        return Optional.of(new Sheet(sheet, List.of(places)));
    }
}
