package dev.scanout.dreamcast;

import dev.scanout.bus.AddressSite;
import dev.scanout.dreamcast.internal.ParameterFormat;
import dev.scanout.dreamcast.internal.Slot;
import dev.scanout.dreamcast.internal.TaParameters;
import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One pass over a Tile Accelerator stream, which refuses an illegal order and notes where its lists and textures are. */
final class StreamSurvey {
    final Map<ListType, Span> lists = new LinkedHashMap<>();
    final List<AddressSite> textures = new ArrayList<>();
    boolean insideMaterials;

    /** Whether a list uses the user clip rectangle that an earlier one sent. */
    boolean sharesClip;

    private final byte[] bytes;
    private int offset;
    private int listStart;
    private @Nullable ListType open;
    private int stripVertices;
    private boolean shadowed;
    private int lastClip = -1;

    record Span(int start, int end) {}

    StreamSurvey(byte[] bytes) {
        this.bytes = bytes;
        TaParameters stream = new TaParameters();
        while (offset < bytes.length) {
            require(bytes.length - offset >= DisplayList.BURST_BYTES, "the stream is cut off inside a parameter");
            int control = LittleEndian.get32(bytes, offset);
            ParameterFormat format = stream.next(control);
            require(format != ParameterFormat.STRAY_VERTEX, "a vertex comes before any header of its list");
            require(bytes.length - offset >= format.words() * 4, "the stream is cut off inside a parameter");
            parameter(format, control);
            offset += format.words() * 4;
        }
        require(listStart == offset, "the last list has no end, so its event would never come");
    }

    private void parameter(ParameterFormat format, int control) {
        if (format.isStripVertex()) {
            stripVertices++;
            if (TaWords.END_OF_STRIP.isSet(control)) {
                require(stripVertices >= 3, "a strip ends with fewer than 3 vertices");
                stripVertices = 0;
            }
            return;
        }
        require(stripVertices == 0, "the strip before this parameter has no vertex marked as its last");
        require(format != ParameterFormat.RESERVED_PARAMETER, "the parameter type is reserved");
        lastClip = format == ParameterFormat.USER_CLIP ? offset : lastClip;
        if (format == ParameterFormat.END_OF_LIST) {
            endList();
        } else if (format.isHeader()) {
            header(format, control);
        }
    }

    private void header(ParameterFormat format, int control) {
        ListType list = TaWords.LIST.find(control).orElseThrow(() -> refusal("the list type is reserved"));
        if (open != null && open != list) {
            throw refusal("a header for the " + list + " list would join the open " + open + " list; end that first");
        }
        if (lists.containsKey(list)) {
            throw refusal("the " + list + " list is opened twice, which wipes its first part");
        }
        open = list;
        require(
                !list.isModifier() || format == ParameterFormat.MODIFIER_HEADER,
                "a sprite in a modifier list puts all later parameters out of step");
        require(
                lastClip >= 0 || !TaWords.USER_CLIP.isSet(control),
                "a polygon uses the user clip before any rectangle is sent; see PolygonList.clip");
        sharesClip |= TaWords.USER_CLIP.isSet(control) && lastClip < listStart;
        if (format == ParameterFormat.MODIFIER_HEADER) {
            return;
        }
        boolean twoSets = format.slots().contains(Slot.TCW1);
        insideMaterials |= twoSets;
        shadowed |= !twoSets && TaWords.SHADOW.isSet(control);
        require(
                !(insideMaterials && shadowed),
                "the frame has both shadowed polygons and ones with an inside material, but the chip reads one kind");
        if (TaWords.TEXTURED.isSet(control)) {
            texture(format.slots().indexOf(Slot.TCW));
            if (twoSets) {
                texture(format.slots().indexOf(Slot.TCW1));
            }
        }
    }

    private void texture(int wordIndex) {
        int at = offset + 4 * wordIndex;
        textures.add(VramTexture.addressSite(at, LittleEndian.get32(bytes, at)));
    }

    private void endList() {
        if (open == null) {
            throw refusal("an end of list comes while no list is open");
        }
        int end = offset + DisplayList.BURST_BYTES;
        lists.put(open, new Span(listStart, end));
        listStart = end;
        open = null;
    }

    private void require(boolean holds, String reason) {
        if (!holds) {
            throw refusal(reason);
        }
    }

    private IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException("display list offset " + Names.shortHex(offset) + ": " + reason);
    }
}
