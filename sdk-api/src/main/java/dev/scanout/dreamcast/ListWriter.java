package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkState;

import dev.scanout.internal.WordBuffer;
import org.jspecify.annotations.Nullable;

/** One list as it is being written, and which header its next vertex would belong to. */
final class ListWriter {
    final ListType type;
    final WordBuffer words = new WordBuffer();
    private @Nullable Object currentHeader;
    private boolean opened;
    private boolean ended;

    ListWriter(ListType type) {
        this.type = type;
    }

    void checkNotEnded() {
        checkState(!ended, "the %s list has ended; add to it only inside its lambda", type);
    }

    /** Notes that a header was written, after which only its owner may send vertices. */
    void headerOf(Object owner) {
        currentHeader = owner;
        opened = true;
    }

    void forgetHeader() {
        currentHeader = null;
    }

    @SuppressWarnings("ReferenceEquality") // A handle is its identity.
    void checkCurrent(Object owner) {
        checkNotEnded();
        checkState(
                currentHeader == owner,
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
}
