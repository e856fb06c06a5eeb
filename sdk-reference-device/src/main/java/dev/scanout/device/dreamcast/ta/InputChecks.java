package dev.scanout.device.dreamcast.ta;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.hazard.SharedSettings;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.ColorType;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TaWords;
import dev.scanout.internal.Names;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks for the mistakes in a frame's input that the Tile Accelerator itself takes without complaint. */
final class InputChecks {
    private static final int MAX_TILES = 600;

    private final Board board;
    private final BinnedFrame frame;
    private final BitSet settingsUsed = new BitSet();
    private final BitSet headerSettings = new BitSet();
    private final Map<Integer, Change> changes = new HashMap<>();
    private @Nullable Origin openVolume;
    private boolean overlapReported;

    private record Change(String register, Origin origin) {}

    InputChecks(Board board, BinnedFrame frame) {
        this.board = board;
        this.frame = frame;
    }

    void buffers() {
        if (frame.primitives.length > MAX_TILES) {
            board.report(
                    PvrHazard.TOO_MANY_TILES,
                    () -> "TA_GLOB_TILE_CLIP gives " + frame.across + "x" + frame.down + " tiles, more than "
                            + MAX_TILES);
        }
        if (frame.downwards ? frame.blockLimit >= frame.blockBase : frame.blockLimit <= frame.blockBase) {
            board.report(
                    PvrHazard.BLOCK_LIMIT_MISPLACED,
                    () -> "spare blocks go " + (frame.downwards ? "downwards" : "upwards") + ", but TA_OL_BASE is "
                            + Names.hex(4 * frame.blockBase) + " and TA_OL_LIMIT " + Names.hex(4 * frame.blockLimit));
        }
    }

    void listOpened(ListType list, Origin origin) {
        if (frame.wasOpened(list)) {
            board.report(
                    PvrHazard.LIST_OPENED_TWICE,
                    origin,
                    () -> "the " + Names.id(list) + " list has already been sent since TA_LIST_INIT");
        }
    }

    void header(Header header, ListType list) {
        if (TaWords.LIST.find(header.control).orElse(null) != list) {
            board.report(
                    PvrHazard.LIST_NOT_ENDED,
                    header.origin,
                    () -> "a header for the "
                            + TaWords.LIST.find(header.control).map(Names::id).orElse("unknown")
                            + " list comes while the " + Names.id(list) + " list is open");
        }
        if (header.kind == Header.Kind.MODIFIER) {
            modifierHeader(header);
            return;
        }
        if (header.sets == 2 && TaWords.COLOR_TYPE.decode(header.control) == ColorType.FLOAT) {
            board.report(
                    PvrHazard.ILLEGAL_PARAMETER,
                    header.origin,
                    () -> "a polygon with two parameter sets cannot have float colours; they are read as intensities");
        }
        if (header.sets == 2 && frame.twoSetShadow == null) {
            frame.twoSetShadow = header.origin;
        } else if (header.sets == 1 && header.shadow && frame.oneSetShadow == null) {
            frame.oneSetShadow = header.origin;
        }
        sharedSettings(header, list);
    }

    /** Whether a vertex is fine, as nearly all are: x and y finite, z finite and positive. */
    static boolean isSound(float x, float y, float z) {
        return z > 0 && Double.isFinite((double) x + y + z);
    }

    void unsoundVertex(float x, float y, float z, Origin origin) {
        boolean finite = Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z);
        board.report(
                finite ? PvrHazard.VERTEX_BEHIND_EYE : PvrHazard.NON_FINITE_VERTEX,
                origin,
                () -> "a vertex is at x " + x + ", y " + y + ", z " + z);
    }

    void modifierTriangle(Header header) {
        if (RenderWords.VOLUME_END.isSet(header.words[0])) {
            openVolume = null;
        } else if (openVolume == null) {
            openVolume = header.origin;
        }
    }

    void listEnded() {
        if (openVolume != null) {
            board.report(
                    PvrHazard.VOLUME_NOT_CLOSED,
                    openVolume,
                    () -> "the list ends before a triangle closes this volume");
            openVolume = null;
        }
        overlap("the parameters", frame.parameters(), "the first pointer blocks", frame.blocks());
        overlap("the parameters", frame.parameters(), "the spare pointer blocks", frame.spares());
        overlap("the spare pointer blocks", frame.spares(), "the first ones", frame.blocks());
    }

    void settingChanged(int setting, String register) {
        if (settingsUsed.get(setting)) {
            changes.putIfAbsent(setting, new Change(register, board.origin()));
        }
    }

    /** Changes just before a render were meant for that render, not for the frame being binned. */
    void renderStarted() {
        changes.clear();
    }

    private void modifierHeader(Header header) {
        if (RenderWords.VOLUME_END.isSet(header.words[0]) && !header.endsVolume()) {
            board.report(
                    PvrHazard.VOLUME_NOT_CLOSED,
                    header.origin,
                    () -> "the ISP word ends a volume, but the control word " + Names.hex(header.control)
                            + " lacks bit 6");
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
                board.report(
                        PvrHazard.STATE_CHANGED_BETWEEN_POLYGONS,
                        change.origin(),
                        () -> change.register() + " changes after one polygon of the frame has used it, and before"
                                + " another does (" + header.origin + ")");
            }
        }
    }

    private void overlap(String name, Extent extent, String otherName, Extent other) {
        if (!overlapReported && extent.overlaps(other)) {
            overlapReported = true;
            board.report(
                    PvrHazard.MEMORY_OVERLAP, () -> name + " at " + extent + " run into " + otherName + " at " + other);
        }
    }
}
