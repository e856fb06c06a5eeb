package dev.scanout.internal.texture;

import dev.scanout.image.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What is left of a sheet, as the largest empty rectangles, which may overlap: Jylänki's MaxRects. */
final class FreeSpace {
    /** Which place is best. */
    enum Rule {
        /** The one whose lower edge is highest. */
        TOP_LEFT,
        /** The one that leaves the thinnest strip beside it. */
        TIGHTEST,
        /** The one that touches most of the others and of the sheet's edge. */
        CONTACT
    }

    private final Rect sheet;
    private final Rule rule;
    private final List<Rect> free = new ArrayList<>();
    private final List<Rect> taken = new ArrayList<>();

    FreeSpace(int width, int height, Rule rule) {
        this.sheet = new Rect(0, 0, width, height);
        this.rule = rule;
        free.add(sheet);
    }

    /** Takes the best place for a cell, if there is any. */
    Optional<Rect> take(int width, int height, boolean mayTurn) {
        Rect best = null;
        long least = Long.MAX_VALUE;
        for (Rect room : free) {
            for (int turn = 0; turn < (mayTurn && width != height ? 2 : 1); turn++) {
                Rect place = new Rect(room.x(), room.y(), turn == 0 ? width : height, turn == 0 ? height : width);
                long cost = holds(room, place) ? cost(room, place) : Long.MAX_VALUE;
                if (cost < least) {
                    least = cost;
                    best = place;
                }
            }
        }
        if (best != null) {
            remove(best);
        }
        return Optional.ofNullable(best);
    }

    private long cost(Rect room, Rect place) {
        long first =
                switch (rule) {
                    case TOP_LEFT -> place.bottom();
                    case TIGHTEST -> Math.min(room.width() - place.width(), room.height() - place.height());
                    case CONTACT -> -contact(place);
                };
        return (first << 32) + (place.y() << 16) + place.x();
    }

    private int contact(Rect place) {
        int length = ((place.x() == 0 ? 1 : 0) + (place.right() == sheet.width() ? 1 : 0)) * place.height()
                + ((place.y() == 0 ? 1 : 0) + (place.bottom() == sheet.height() ? 1 : 0)) * place.width();
        for (Rect other : taken) {
            int across = Math.min(place.right(), other.right()) - Math.max(place.x(), other.x());
            int down = Math.min(place.bottom(), other.bottom()) - Math.max(place.y(), other.y());
            length += Math.min(across, down) == 0 ? across + down : 0;
        }
        return length;
    }

    private void remove(Rect place) {
        taken.add(place);
        List<Rect> pieces = new ArrayList<>();
        for (Rect room : free) {
            if (overlap(room, place)) {
                pieces.add(new Rect(room.x(), room.y(), Math.max(0, place.x() - room.x()), room.height()));
                pieces.add(new Rect(room.x(), room.y(), room.width(), Math.max(0, place.y() - room.y())));
                pieces.add(new Rect(place.right(), room.y(), Math.max(0, room.right() - place.right()), room.height()));
                pieces.add(
                        new Rect(room.x(), place.bottom(), room.width(), Math.max(0, room.bottom() - place.bottom())));
            }
        }
        free.removeIf(room -> overlap(room, place));
        pieces.removeIf(Rect::isEmpty);
        // The largest go first, so no piece can hold one that is there already.
        pieces.sort(Comparator.comparingInt(piece -> -piece.width() - piece.height()));
        for (Rect piece : pieces) {
            if (free.stream().noneMatch(room -> holds(room, piece))) {
                free.add(piece);
            }
        }
    }

    private static boolean overlap(Rect one, Rect other) {
        return one.x() < other.right()
                && other.x() < one.right()
                && one.y() < other.bottom()
                && other.y() < one.bottom();
    }

    private static boolean holds(Rect outer, Rect inner) {
        return outer.x() <= inner.x()
                && outer.y() <= inner.y()
                && outer.right() >= inner.right()
                && outer.bottom() >= inner.bottom();
    }
}
