package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkState;

import dev.scanout.internal.WordBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One list as it is being written, and which header its next vertex would belong to. */
final class ListWriter {
    /** Corners nearer to each other than this, in pixels, make a point rather than a triangle. */
    private static final float POINT = 1f / 64;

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

    /** Notes a strip or a sprite. If it would draw a streak, its header now culls small triangles. */
    void sent(SentHeader header, List<Vertex> strip) {
        clipGuard.afterPiece(header.polygon.userClip());
        if (header.polygon.cull() == CullMode.NONE && hasPoint(strip, 1)) {
            words.set(header.ispWord, words.get(header.ispWord) | RenderWords.CULL.of(CullMode.SMALL));
        }
    }

    void send(ModifierVolume volume) {
        checkNotEnded();
        boolean streaks = volume.cull() == CullMode.NONE && hasPoint(volume.corners(), 3);
        (streaks ? volume.withCull(CullMode.SMALL) : volume).encode(type, words);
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

    /** Whether a triangle, of which one starts every so many vertices, has shrunk to a point. */
    private static boolean hasPoint(List<Vertex> vertices, int step) {
        List<Vertex> corners = vertices instanceof RandomAccess ? vertices : List.copyOf(vertices);
        for (int first = 0; first + 2 < corners.size(); first += step) {
            if (touch(corners.get(first), corners.get(first + 1))
                    && touch(corners.get(first), corners.get(first + 2))) {
                return true;
            }
        }
        return false;
    }

    private static boolean touch(Vertex a, Vertex b) {
        return Math.abs(a.x() - b.x()) < POINT && Math.abs(a.y() - b.y()) < POINT;
    }
}
