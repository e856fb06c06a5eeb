package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.hazard.SharedSettings;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.internal.Names;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for the mistakes in a frame's headers that the Tile Accelerator itself takes without complaint. */
final class HeaderChecks {
    /** The lists whose headers came while another was open. */
    final Set<ListType> joined = EnumSet.noneOf(ListType.class);

    private final Faults faults;
    private final BitSet settingsUsed = new BitSet();
    private final BitSet headerSettings = new BitSet();
    private final Map<Integer, Change> changes = new HashMap<>();

    private record Change(String register, Origin origin) {}

    HeaderChecks(Faults faults) {
        this.faults = faults;
    }

    void header(Header header, ListType list) {
        ListType named = TaWords.LIST.find(header.control).orElse(null);
        if (named != list) {
            otherList(header, named, list);
        }
        if (header.kind == Header.Kind.SPRITE && list.isModifier()) {
            faults.derail(
                    PvrHazard.SPRITE_IN_MODIFIER_LIST,
                    header.origin,
                    () -> "a sprite header comes in the " + Names.id(list) + " list");
        }
        if (!header.getsPointers()) {
            faults.report(
                    PvrHazard.RESERVED_CLIP_MODE,
                    header.origin,
                    () -> "the control word " + Names.hex(header.control) + " has user clip mode 1");
        }
        if (header.sets == 2 && TaWords.COLOR_TYPE.decode(header.control) == ColorType.FLOAT) {
            faults.derail(
                    PvrHazard.ILLEGAL_PARAMETER,
                    header.origin,
                    () -> "a polygon with two parameter sets cannot have float colours; they are read as intensities");
        }
        if (header.kind != Header.Kind.MODIFIER) {
            sharedSettings(header, list);
        }
    }

    void settingChanged(int setting, String register, Origin origin) {
        if (settingsUsed.get(setting)) {
            changes.putIfAbsent(setting, new Change(register, origin));
        }
    }

    /** Changes just before a render were meant for that render, not for the frame being binned. */
    void renderStarted() {
        changes.clear();
    }

    /** Polygons are drawn in whichever list they join. Polygons among volumes, or the reverse, are misread. */
    private void otherList(Header header, @Nullable ListType named, ListType open) {
        Supplier<String> message = () -> "a header for the " + (named == null ? "unknown" : Names.id(named))
                + " list comes while the " + Names.id(open) + " list is open";
        if (named != null) {
            joined.add(named);
        }
        if (named != null && named.isModifier() != open.isModifier()) {
            faults.derail(PvrHazard.LIST_NOT_ENDED, header.origin, message);
        } else {
            faults.report(new Suspicion(PvrHazard.LIST_NOT_ENDED), header.origin, message);
        }
    }

    private void sharedSettings(Header header, ListType list) {
        headerSettings.clear();
        for (int set = 0; set < header.sets; set++) {
            SharedSettings.addUses(
                    headerSettings,
                    header.textured,
                    header.words[1 + 2 * set],
                    header.words[2 + 2 * set],
                    list == ListType.PUNCH_THROUGH);
        }
        settingsUsed.or(headerSettings);
        for (int i = headerSettings.nextSetBit(0); i >= 0 && !changes.isEmpty(); i = headerSettings.nextSetBit(i + 1)) {
            Change change = changes.remove(i);
            if (change != null) {
                faults.report(
                        PvrHazard.STATE_CHANGED_BETWEEN_POLYGONS,
                        change.origin(),
                        () -> change.register() + " changes after one polygon of the frame has used it, and before"
                                + " another does (" + header.origin + ")");
            }
        }
    }
}
