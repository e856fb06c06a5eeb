package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Bytes;
import dev.scanout.bus.AddressSite;
import dev.scanout.bus.Encoded;
import dev.scanout.dreamcast.internal.TaDecoder;
import dev.scanout.internal.decode.Listings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lombok.EqualsAndHashCode;

/** One frame's input to the Tile Accelerator: up to five lists, each with its end. */
@EqualsAndHashCode(onlyExplicitlyIncluded = true)
public final class DisplayList implements Encoded {
    /** The store queues and DMA move 32 bytes at a time. */
    static final int BURST_BYTES = 32;

    @EqualsAndHashCode.Include
    private final byte[] bytes;

    private final StreamSurvey survey;

    /** The uploads of the textures that its builder was given. */
    final Set<Lease> leases;

    private DisplayList(byte[] bytes, Set<Lease> leases) {
        this.leases = leases;
        this.bytes = bytes;
        this.survey = new StreamSurvey(bytes);
    }

    /** Starts a frame with no lists. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The display list of a stream that any encoder wrote.
     *
     * @throws IllegalArgumentException with the offset and the reason, if its order is illegal
     */
    public static DisplayList fromBytes(byte[] bytes) {
        return new DisplayList(bytes.clone(), Set.of());
    }

    /** The lists that it holds, in the order sent. */
    public List<ListType> lists() {
        return List.copyOf(survey.lists.keySet());
    }

    @Override
    public byte[] toBytes() {
        return bytes.clone();
    }

    /** One list alone, from its first parameter to its end; no bytes if it is not held. */
    public byte[] toBytes(ListType list) {
        StreamSurvey.Span span = survey.lists.get(list);
        return span == null ? new byte[0] : Arrays.copyOfRange(bytes, span.start(), span.end());
    }

    @Override
    public int alignment() {
        return BURST_BYTES;
    }

    /** The texture words, whose addresses are offsets in the 64-bit path. */
    @Override
    public List<AddressSite> addressSites() {
        return List.copyOf(survey.textures);
    }

    /**
     * The order in which to send some lists. At equal depth the later in memory shows, so translucent polygons go after
     * punch-through ones; and lists that share a clip rectangle keep the order that they were given in.
     */
    List<ListType> sendOrder(List<ListType> enabled) {
        List<ListType> given = lists();
        List<ListType> order = new ArrayList<>(enabled);
        Collections.sort(order);
        if (survey.sharesClip) {
            order.sort(Comparator.comparing(given::indexOf));
        } else if (given.contains(ListType.PUNCH_THROUGH) && given.contains(ListType.TRANSLUCENT)) {
            order.remove(ListType.PUNCH_THROUGH);
            order.add(order.indexOf(ListType.TRANSLUCENT), ListType.PUNCH_THROUGH);
        }
        return order;
    }

    boolean hasInsideMaterials() {
        return survey.insideMaterials;
    }

    @Override
    public String toString() {
        return Listings.summary(new TaDecoder(), bytes);
    }

    /** Collects the lists of a frame. Each can be given once, since opening it again wipes what it had. */
    public static final class Builder {
        private final Map<ListType, byte[]> lists = new LinkedHashMap<>();

        private final Set<Lease> leases = new LinkedHashSet<>();

        private Builder() {}

        /** Adds the opaque list. */
        public Builder opaque(Consumer<PolygonList> content) {
            return add(ListType.OPAQUE, list -> content.accept(new PolygonList(list)));
        }

        /** Adds the punch-through list. */
        public Builder punchThrough(Consumer<PolygonList> content) {
            return add(ListType.PUNCH_THROUGH, list -> content.accept(new PolygonList(list)));
        }

        /** Adds the translucent list. */
        public Builder translucent(Consumer<PolygonList> content) {
            return add(ListType.TRANSLUCENT, list -> content.accept(new PolygonList(list)));
        }

        /** Adds the volumes that modify opaque and punch-through polygons. */
        public Builder opaqueModifiers(Consumer<ModifierList> content) {
            return add(ListType.OPAQUE_MODIFIER, list -> content.accept(new ModifierList(list)));
        }

        /** Adds the volumes that modify translucent polygons. */
        public Builder translucentModifiers(Consumer<ModifierList> content) {
            return add(ListType.TRANSLUCENT_MODIFIER, list -> content.accept(new ModifierList(list)));
        }

        /** The frame. */
        public DisplayList build() {
            byte[][] parts = lists.values().toArray(new byte[0][]);
            return new DisplayList(parts.length == 1 ? parts[0] : Bytes.concat(parts), ImmutableSet.copyOf(leases));
        }

        private Builder add(ListType type, Consumer<ListWriter> content) {
            ListWriter list = new ListWriter(type);
            content.accept(list);
            checkState(
                    lists.putIfAbsent(type, list.end()) == null,
                    "the %s list is given twice, and opening it again would wipe the first part; send it all at once",
                    type);
            leases.addAll(list.leases);
            return this;
        }
    }
}
