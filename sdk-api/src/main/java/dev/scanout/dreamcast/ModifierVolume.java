package dev.scanout.dreamcast;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.WordBuffer;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Value;
import lombok.With;

/**
 * A closed mesh that draws nothing, and changes the shading of the polygons within it: a shadow or a beam of light. A pixel
 * is within it if an odd number of its triangles lie in front, so their winding does not matter.
 */
@Value
@AllArgsConstructor(access = AccessLevel.PRIVATE)
public class ModifierVolume {
    /** Three corners for each triangle; only their positions count. */
    List<Vertex> corners;

    /** Whether it is closed as an outside volume, which narrows earlier ones and alone shades nothing; off by default. */
    @With
    boolean inverted;

    /** Which triangles are dropped; none by default, as dropping any leaves the mesh open. */
    @With
    CullMode cull;

    /** Starts an empty mesh. */
    public static Builder builder() {
        return new Builder();
    }

    /** The volume of its headers and triangles. */
    public static ModifierVolume fromBytes(byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        Builder mesh = builder();
        int isp = 0;
        int at = 0;
        while (at < words.length) {
            boolean triangle = TaWords.TYPE.decode(words[at]) == ParameterType.VERTEX;
            int size = (triangle ? ParameterFormat.MODIFIER_TRIANGLE : ParameterFormat.MODIFIER_HEADER).words();
            checkArgument(at + size <= words.length, "the volume is cut off at byte %s", at * 4);
            if (triangle) {
                mesh.triangle(
                        VertexCodec.position(words, at + 1),
                        VertexCodec.position(words, at + 4),
                        VertexCodec.position(words, at + 7));
            } else {
                checkArgument(
                        RenderWords.VOLUME_END.decode(isp) == VolumeEnd.NONE,
                        "a second volume starts at byte %s",
                        at * 4);
                isp = words[at + 1];
            }
            at += size;
        }
        VolumeEnd end = RenderWords.VOLUME_END.decode(isp);
        checkArgument(end != VolumeEnd.NONE, "no header closes the volume");
        return mesh.build().withInverted(end == VolumeEnd.OUTSIDE).withCull(RenderWords.MODIFIER_CULL.decode(isp));
    }

    /** Its bytes in a modifier list: a header and all triangles but one, then a closing header and the last. */
    public byte[] toBytes(ListType list) {
        WordBuffer words = new WordBuffer();
        encode(list, words);
        return words.toBytes();
    }

    void encode(ListType list, WordBuffer words) {
        for (int first = 0; first < corners.size(); first += 3) {
            if (first + 3 == corners.size()) {
                words.addAll(Headers.modifier(list, inverted ? VolumeEnd.OUTSIDE : VolumeEnd.INSIDE, cull));
            } else if (first == 0) {
                words.addAll(Headers.modifier(list, VolumeEnd.NONE, cull));
            }
            words.add(VertexCodec.LAST_CONTROL);
            corners.subList(first, first + 3).forEach(corner -> VertexCodec.addPosition(corner, words));
            words.extend(6);
        }
    }

    /** Collects the faces of a mesh. */
    public static final class Builder {
        private final List<Vertex> corners = new ArrayList<>();

        private Builder() {}

        /** Adds a triangle. */
        public Builder triangle(Vertex a, Vertex b, Vertex c) {
            corners.addAll(List.of(a, b, c));
            return this;
        }

        /** Adds the two triangles of a quad whose corners are in order round its edge. */
        public Builder quad(Vertex a, Vertex b, Vertex c, Vertex d) {
            return triangle(a, b, c).triangle(a, c, d);
        }

        /** The volume, which needs at least one triangle. */
        public ModifierVolume build() {
            checkArgument(!corners.isEmpty(), "a modifier volume needs at least one triangle");
            return new ModifierVolume(ImmutableList.copyOf(corners), false, CullMode.NONE);
        }
    }
}
