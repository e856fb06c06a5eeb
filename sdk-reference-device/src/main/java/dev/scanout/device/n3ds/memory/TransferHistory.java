package dev.scanout.device.n3ds.memory;

import dev.scanout.n3ds.FramebufferFormat;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The latest transfers that made pictures for a screen. They are what tells one frame from the next. */
public final class TransferHistory {
    private static final int KEPT = 32;

    /** {@code stamp} is memory's, as the transfer left it. */
    public record Picture(int source, int destination, int length, FramebufferFormat format, long stamp) {}

    /** The newest first. */
    private final Deque<Picture> pictures = new ArrayDeque<>();

    public void add(Picture picture) {
        if (pictures.size() == KEPT) {
            pictures.removeLast();
        }
        pictures.addFirst(picture);
    }

    /** Whether a picture was made of a colour buffer after memory had a stamp. */
    public boolean wasShownSince(int source, long stamp) {
        return pictures.stream().anyMatch(picture -> picture.source == source && picture.stamp > stamp);
    }

    public Optional<Picture> latestAt(int destination) {
        return pictures.stream()
                .filter(picture -> picture.destination == destination)
                .findFirst();
    }
}
