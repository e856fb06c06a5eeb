package dev.scanout.device.dreamcast.render;

import static dev.scanout.dreamcast.PvrRegisters.FPU_CULL_VAL;
import static dev.scanout.dreamcast.PvrRegisters.FPU_PARAM_CFG;
import static dev.scanout.dreamcast.PvrRegisters.FPU_SHAD_SCALE;
import static dev.scanout.dreamcast.PvrRegisters.ISP_BACKGND_D;
import static dev.scanout.dreamcast.PvrRegisters.PARAM_BASE;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.Volumes;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.dreamcast.texture.TextureSource;
import dev.scanout.device.dreamcast.tsp.Material;
import dev.scanout.device.internal.Board;
import dev.scanout.device.internal.Suspicion;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.dreamcast.TextureFormat;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Looks for mistakes in the lists that a render is given. Lists that one mistake has made unsound are full of others,
 * so findings are held until the render has been drawn, and dropped if there was such a cause.
 */
final class RenderChecks {
    private static final int END_MARK = RenderWords.LINK_KIND.mask() | RenderWords.END_OF_LIST.mask();
    private static final int BLACK_UNLESS_SET = RenderWords.SOURCE_FACTOR.mask()
            | RenderWords.DESTINATION_FACTOR.mask()
            | RenderWords.SECONDARY_DESTINATION.mask()
            | RenderWords.FOG.mask();

    /** Bits 24-21 of a texture word, which only the bank of a 4-bit palette has. */
    private static final int LOW_BANK_BITS = RenderWords.PALETTE_BANK.of(15);

    /** The frames of the Tile Accelerator that this render reads. */
    final List<BinnedFrame> frames = new ArrayList<>();

    private final Board board;
    private final RegisterFile registers;
    private final List<BinnedFrame> binned;
    private final Map<HazardRule, Runnable> findings = new LinkedHashMap<>();
    private boolean unsound;

    RenderChecks(Board board, RegisterFile registers, List<BinnedFrame> binned) {
        this.board = board;
        this.registers = registers;
        this.binned = binned;
    }

    /** The header that a word of the parameters came under; STARTRENDER if the program stored the word itself. */
    Origin originOf(int index) {
        for (BinnedFrame frame : frames) {
            Optional<Origin> origin = frame.originOf(index);
            if (origin.isPresent()) {
                return origin.get();
            }
        }
        return board.origin();
    }

    void beginRender() {
        frames.clear();
        findings.clear();
        unsound = false;
    }

    /** Reports the first finding of each rule. */
    void endRender() {
        if (!unsound) {
            findings.values().forEach(Runnable::run);
        }
    }

    /** Whether a mistake has been reported that makes what is drawn meaningless. */
    boolean isUnsound() {
        return unsound;
    }

    /** Notes a mistake of the render as a whole. */
    void find(HazardRule rule, Supplier<String> message) {
        findings.putIfAbsent(rule, () -> board.report(rule, message));
    }

    /** Notes a mistake of the polygon that has a word of the parameters. */
    void find(HazardRule rule, int index, Supplier<String> message) {
        findings.putIfAbsent(rule, () -> board.report(rule, originOf(index), message));
    }

    /** Reports a mistake that explains whatever else the render finds, unless an earlier one explains it. */
    void cause(HazardRule rule, Origin origin, Supplier<String> message) {
        if (!unsound) {
            board.report(rule, origin, message);
        }
        unsound = true;
    }

    void regionControl(int control, int entry) {
        if (entry == 0 && !RenderWords.NO_WRITE_OUT.isSet(control)) {
            find(PvrHazard.NO_DUMMY_REGION, () -> "the first region entry, " + Names.hex(control) + ", draws a tile");
        }
        if ((control & ~RenderWords.REGION.mask() & ~3) != 0) {
            cause(
                    PvrHazard.REGION_ARRAY_ENDLESS,
                    board.origin(),
                    () -> "entry " + entry + " of the region array begins with " + Names.hex(control)
                            + ", which is no control word");
        }
    }

    /** A region entry names a list that starts at an index, with that word. */
    void listPointer(int start, int firstWord) {
        for (BinnedFrame frame : binned) {
            ListType list = frame.listAt(start);
            if (list == null) {
                continue;
            }
            if (!frames.contains(frame)) {
                frames.add(frame);
                frame(frame);
            }
            if (!frame.wasOpened(list) && (firstWord & END_MARK) != END_MARK) {
                cause(
                        PvrHazard.LIST_NOT_SENT,
                        board.origin(),
                        () -> "the region array points at the " + Names.id(list)
                                + " list, which was not sent this frame");
            }
        }
    }

    void material(Material material, ListType list, int tsp, int header) {
        if ((tsp & BLACK_UNLESS_SET) == 0) {
            find(PvrHazard.TSP_ZERO, header, () -> "the TSP word at " + address(header + 1) + " is " + Names.hex(tsp));
        } else if (list == ListType.OPAQUE && !material.replaces()) {
            find(PvrHazard.UNVERIFIED, header, () -> "an opaque polygon has blend factors other than one and zero");
        }
    }

    void textureWord(int tcw, int header) {
        TextureFormat format = RenderWords.FORMAT.find(tcw).orElse(TextureFormat.ARGB1555);
        boolean rows = !format.isPaletted() && RenderWords.UNTWIDDLED.isSet(tcw);
        int unused = tcw
                & ((format == TextureFormat.PAL4 ? 0 : LOW_BANK_BITS)
                        | (format.isPaletted() || rows ? 0 : RenderWords.STRIDED.mask())
                        | (rows ? RenderWords.MIPMAPS.mask() : 0));
        if (unused != 0) {
            find(
                    PvrHazard.TEXTURE_WORD_BITS,
                    header,
                    () -> "the texture word " + Names.hex(tcw) + " has the bits " + Names.hex(unused) + ", which "
                            + (rows ? "an untwiddled " : "a twiddled ") + Names.id(format) + " texture does not use");
        }
        int stride = registers.written(PvrRegisters.TEXT_CONTROL) & 0xFF;
        if (rows && RenderWords.STRIDED.isSet(tcw) && (stride == 0 || stride > PvrRegisters.TEXTURE_STRIDE.mask())) {
            find(
                    PvrHazard.BAD_STRIDE,
                    header,
                    () -> "a texture has the stride bit, and TEXT_CONTROL is given a stride of " + 32 * stride);
        }
    }

    void texture(TextureSource texture, int tcw, int header) {
        if (texture.format().isPaletted() && isBlank(texture.palette())) {
            find(
                    PvrHazard.EMPTY_PALETTE,
                    header,
                    () -> "the texture word " + Names.hex(tcw) + " names palette bank "
                            + RenderWords.PALETTE_BANK.get(tcw) + ", which is all black");
        }
    }

    void modifier(int isp, int header) {
        if (Volumes.endsOutside(isp)) {
            find(
                    PvrHazard.UNVERIFIED,
                    header,
                    () -> "an outside volume shades nothing by itself, and is unmeasured after other volumes");
        }
    }

    void pinhole(int vertex) {
        find(
                PvrHazard.SMALL_TRIANGLE_CULLED,
                vertex,
                () -> "the triangle at " + address(vertex)
                        + " covers a pixel, but twice its area is not above FPU_CULL_VAL "
                        + Float.intBitsToFloat(registers.get(FPU_CULL_VAL)));
    }

    private void frame(BinnedFrame frame) {
        unsound |= frame.spoilt();
        ListType open = frame.openList();
        if (open != null) {
            cause(
                    PvrHazard.RENDER_BEFORE_BINNED,
                    board.origin(),
                    () -> "the " + Names.id(open) + " list has had no end of list");
        } else if (frame.doneTime() > board.clock().now()) {
            find(new Suspicion(PvrHazard.RENDER_BEFORE_BINNED), () -> "the last list's event has not come yet");
        }
        if (frame.parameterBytes() > 0 && (registers.get(PARAM_BASE) ^ 4 * frame.pointerBase()) % Vram.BYTES != 0) {
            cause(
                    PvrHazard.PARAM_BASE_MISMATCH,
                    board.origin(),
                    () -> "PARAM_BASE is " + Names.hex(registers.get(PARAM_BASE)) + ", but the lists count from "
                            + Names.hex(4 * frame.pointerBase()));
        }
        int burst = PvrRegisters.POINTER_BURST.get(registers.get(FPU_PARAM_CFG));
        for (ListType list : ListType.values()) {
            if (frame.blockWords(list) > 0 && burst >= frame.blockWords(list)) {
                find(
                        PvrHazard.POINTER_BURST_TOO_LONG,
                        () -> "the pointer burst is " + burst + ", and the " + Names.id(list) + " list's blocks have "
                                + frame.blockWords(list) + " words");
            }
        }
        polygons(frame);
    }

    private void polygons(BinnedFrame frame) {
        boolean intensity = PvrRegisters.SHADOW_INTENSITY.isSet(registers.get(FPU_SHAD_SCALE));
        Origin mismatch = intensity ? frame.twoSetShadow() : frame.oneSetShadow();
        if (mismatch != null) {
            cause(
                    PvrHazard.SHADOW_SETS_MISMATCH,
                    mismatch,
                    () -> intensity
                            ? "a polygon has two parameter sets, but bit 8 of FPU_SHAD_SCALE is set"
                            : "a shadowed polygon has one parameter set, but bit 8 of FPU_SHAD_SCALE is clear");
        }
        float background = Float.intBitsToFloat(registers.get(ISP_BACKGND_D));
        Origin farthest = frame.farthestDraw();
        if (farthest != null && frame.farthestZ() < background && !unsound) {
            board.report(
                    PvrHazard.BEHIND_BACKGROUND,
                    farthest,
                    () -> "a vertex has z " + frame.farthestZ() + ", and ISP_BACKGND_D is " + background);
        }
    }

    /** Entries of zero are black, and opaque or not as the palette's format has it. */
    private static boolean isBlank(int[] palette) {
        return (palette[0] & 0xFFFFFF) == 0 && Arrays.stream(palette).allMatch(color -> color == palette[0]);
    }

    static String address(int index) {
        return Names.hex(Vram.busAddress(4 * index, false));
    }
}
