package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.scanout.internal.WordBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One list as it is being written, and which header its next vertex would belong to. */
final class ListWriter {
    /** Corners nearer to each other than this, in pixels, make a point rather than a triangle. */
    private static final float POINT = 1f / 64;

    private static final int CORNER_WORDS = 3;

    final ListType type;
    final WordBuffer words = new WordBuffer();
    final Set<Lease> leases = new LinkedHashSet<>();
    final ClipGuard clipGuard;
    private @Nullable SentHeader currentHeader;
    private boolean opened;
    private boolean ended;

    record SentHeader(Polygon polygon, int ispWord) {}

    ListWriter(ListType type) {
        this.type = type;
        clipGuard = new ClipGuard(type, words);
    }

    void checkNotEnded() {
        checkState(!ended, "the %s list has ended; add to it only inside its lambda", type);
    }

    /** Writes a header, after which only its vertices may be sent. */
    SentHeader send(Polygon polygon, int[] header) {
        checkNotEnded();
        clipGuard.beforeHeader(polygon.userClip());
        polygon.material().lease().ifPresent(leases::add);
        Optional.ofNullable(polygon.insideMaterial()).flatMap(Material::lease).ifPresent(leases::add);
        currentHeader = new SentHeader(polygon, words.size() + 1);
        words.addAll(header);
        opened = true;
        return currentHeader;
    }

    /** Notes a strip that has been written from a word on, with vertices of so many words. */
    void sentStrip(int start, int vertexWords) {
        boolean point = false;
        for (int x = start + 1; x + 2 * vertexWords < words.size() && !point; x += vertexWords) {
            point = isPoint(x, vertexWords);
        }
        sent(point);
    }

    void sentSprite(int start) {
        sent(isPoint(start + 1, CORNER_WORDS));
    }

    void send(ModifierVolume volume) {
        checkNotEnded();
        List<Vertex> corners = volume.corners();
        boolean point = false;
        for (int first = 0; first < corners.size(); first += 3) {
            Vertex a = corners.get(first);
            Vertex b = corners.get(first + 1);
            Vertex c = corners.get(first + 2);
            point |= touch(a.x(), b.x(), c.x()) && touch(a.y(), b.y(), c.y());
        }
        (point && volume.cull() == CullMode.NONE ? volume.withCull(CullMode.SMALL) : volume).encode(type, words);
        opened = true;
    }

    void forgetHeader() {
        currentHeader = null;
    }

    @SuppressWarnings("ReferenceEquality") // A handle is its identity.
    void checkCurrent(SentHeader header) {
        checkNotEnded();
        checkState(
                currentHeader == header,
                "another header or a clip has been sent since this one, and vertices belong to the last; send it again");
    }

    /** Only a header opens a list, so an empty one gets a header too: without it the list's event never comes. */
    byte[] end() {
        if (!opened) {
            words.addAll(
                    type.isModifier()
                            ? Headers.modifier(type, VolumeEnd.NONE, CullMode.NONE)
                            : Headers.polygon(Polygon.colored(), type));
        }
        words.extend(8);
        ended = true;
        return words.toBytes();
    }

    /** A point would draw a streak, so its header now culls small triangles. */
    private void sent(boolean point) {
        SentHeader header = requireNonNull(currentHeader);
        clipGuard.afterPiece(header.polygon.userClip());
        if (point && header.polygon.cull() == CullMode.NONE) {
            words.set(header.ispWord, words.get(header.ispWord) | RenderWords.CULL.of(CullMode.SMALL));
        }
    }

    /** Whether three corners, the first with its x at a word and the others so many words on, are one point. */
    private boolean isPoint(int x, int step) {
        return touch(floatAt(x), floatAt(x + step), floatAt(x + 2 * step))
                && touch(floatAt(x + 1), floatAt(x + 1 + step), floatAt(x + 1 + 2 * step));
    }

    private float floatAt(int index) {
        return Float.intBitsToFloat(words.get(index));
    }

    private static boolean touch(float a, float b, float c) {
        return Math.abs(a - b) < POINT && Math.abs(a - c) < POINT;
    }
}
