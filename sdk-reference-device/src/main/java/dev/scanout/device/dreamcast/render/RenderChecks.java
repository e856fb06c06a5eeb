package dev.scanout.device.dreamcast.render;

import static dev.scanout.dreamcast.PvrRegisters.FB_R_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_W_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FPU_CULL_VAL;
import static dev.scanout.dreamcast.PvrRegisters.FPU_PARAM_CFG;
import static dev.scanout.dreamcast.PvrRegisters.FPU_PERP_VAL;
import static dev.scanout.dreamcast.PvrRegisters.FPU_SHAD_SCALE;
import static dev.scanout.dreamcast.PvrRegisters.HALF_OFFSET;
import static dev.scanout.dreamcast.PvrRegisters.ISP_BACKGND_D;
import static dev.scanout.dreamcast.PvrRegisters.PARAM_BASE;
import static dev.scanout.dreamcast.PvrRegisters.SCALER_CTL;
import static dev.scanout.dreamcast.PvrRegisters.TEXT_CONTROL;

import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.isp.Tile;
import dev.scanout.device.dreamcast.isp.Volumes;
import dev.scanout.device.dreamcast.memory.Extent;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.dreamcast.memory.Vram;
import dev.scanout.device.dreamcast.memory.WordSet;
import dev.scanout.device.dreamcast.ta.BinnedFrame;
import dev.scanout.device.dreamcast.texture.TextureSource;
import dev.scanout.device.dreamcast.tsp.Material;
import dev.scanout.device.dreamcast.video.VideoOut;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.ListType;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.dreamcast.RenderWords;
import dev.scanout.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Looks for mistakes in what a render is given. Nothing here changes what is drawn. */
final class RenderChecks {
    private static final int END_MARK = RenderWords.LINK_KIND.mask() | RenderWords.END_OF_LIST.mask();
    private static final int BLACK_UNLESS_SET = RenderWords.SOURCE_FACTOR.mask()
            | RenderWords.DESTINATION_FACTOR.mask()
            | RenderWords.SECONDARY_DESTINATION.mask()
            | RenderWords.FOG.mask();

    /** The frames of the Tile Accelerator that this render reads. */
    final List<BinnedFrame> frames = new ArrayList<>();

    private final Board board;
    private final RegisterFile registers;
    private final List<BinnedFrame> binned;
    private final Set<ListType> staleLists = EnumSet.noneOf(ListType.class);
    private boolean strayRegionSeen;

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
        staleLists.clear();
        strayRegionSeen = false;
        if (registers.get(SCALER_CTL) != 0x400) {
            board.report(PvrHazard.SCALER_NOT_MODELLED, () -> "SCALER_CTL is " + Names.hex(registers.get(SCALER_CTL)));
        }
        reportIf(
                PvrRegisters.READ_STRIP_BUFFER.isSet(registers.get(FB_R_CTRL)),
                PvrHazard.NOT_MODELLED,
                "the strip buffer is on");
        reportIf(registers.get(FPU_PERP_VAL) != 0, PvrHazard.NOT_MODELLED, "FPU_PERP_VAL is not zero");
        reportIf(
                PvrRegisters.TEXTURE_ENDIANNESS.isSet(registers.get(TEXT_CONTROL)),
                PvrHazard.NOT_MODELLED,
                "TEXT_CONTROL asks for big-endian textures");
        reportIf(
                PvrRegisters.WRITE_FORMAT.find(registers.get(FB_W_CTRL)).isEmpty(),
                PvrHazard.UNVERIFIED,
                "FB_W_CTRL has the reserved format 7, taken as ARGB8888");
        reportIf(registers.get(HALF_OFFSET) != 7, PvrHazard.UNVERIFIED, "HALF_OFFSET is not 7");
    }

    void regionControl(int control, int entry) {
        if (entry == 0 && !RenderWords.NO_WRITE_OUT.isSet(control)) {
            board.report(
                    PvrHazard.NO_DUMMY_REGION,
                    () -> "the first region entry, " + Names.hex(control) + ", draws a tile");
        }
        if ((control & ~RenderWords.REGION.mask() & ~3) != 0 && !strayRegionSeen) {
            strayRegionSeen = true;
            board.report(
                    PvrHazard.REGION_ARRAY_ENDLESS,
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
            if (!frame.wasOpened(list) && (firstWord & END_MARK) != END_MARK && staleLists.add(list)) {
                board.report(
                        PvrHazard.LIST_NOT_SENT,
                        () -> "the region array points at the " + Names.id(list)
                                + " list, which was not sent this frame");
            }
        }
    }

    void material(Material material, ListType list, int tsp, boolean textured, int header) {
        if ((tsp & BLACK_UNLESS_SET) == 0) {
            board.report(
                    PvrHazard.TSP_ZERO,
                    originOf(header),
                    () -> "the TSP word at " + address(header + 1) + " is " + Names.hex(tsp));
        } else if (list == ListType.OPAQUE && !material.replaces()) {
            board.report(
                    PvrHazard.UNVERIFIED,
                    originOf(header),
                    () -> "an opaque polygon has blend factors other than one and zero");
        }
        if (material.isTrilinear()) {
            board.report(
                    PvrHazard.UNVERIFIED, originOf(header), () -> "the weights of the trilinear passes are unknown");
        }
        if (textured && RenderWords.SUPERSAMPLE.isSet(tsp)) {
            board.report(PvrHazard.NOT_MODELLED, originOf(header), () -> "a texture is supersampled");
        }
    }

    void texture(TextureSource texture, int tcw, int header) {
        if (texture.rowLength() == 0) {
            board.report(
                    PvrHazard.BAD_STRIDE,
                    originOf(header),
                    () -> "a texture has the stride bit, and TEXT_CONTROL's stride is 0");
        }
        if (texture.format().isPaletted() && isBlank(texture.palette())) {
            board.report(
                    PvrHazard.EMPTY_PALETTE,
                    originOf(header),
                    () -> "the texture word " + Names.hex(tcw) + " names palette bank "
                            + RenderWords.PALETTE_BANK.get(tcw) + ", which is all black");
        }
        if (!texture.format().isPaletted() && RenderWords.MIPMAPS.isSet(tcw) && RenderWords.UNTWIDDLED.isSet(tcw)) {
            board.report(
                    PvrHazard.UNVERIFIED,
                    originOf(header),
                    () -> "an untwiddled texture has the mipmap bit, which is ignored");
        }
    }

    void modifier(int isp, int header) {
        if (Volumes.endsOutside(isp)) {
            board.report(
                    PvrHazard.UNVERIFIED, originOf(header), () -> "emulators differ on how an outside volume acts");
        }
    }

    void pinhole(int vertex) {
        board.report(
                PvrHazard.SMALL_TRIANGLE_CULLED,
                originOf(vertex),
                () -> "the triangle at " + address(vertex)
                        + " covers a pixel, but twice its area is below FPU_CULL_VAL "
                        + Float.intBitsToFloat(registers.get(FPU_CULL_VAL)));
    }

    void target(Target target, Footprint footprint) {
        if (target.isEmpty()) {
            return;
        }
        overlap(footprint.textures, "a texture", footprint.lists, "the lists and parameters");
        overlap(footprint.target, "the render target", footprint.lists, "the lists and parameters");
        overlap(footprint.target, "the render target", footprint.textures, "a texture");
        if ((target.right - target.left) * target.packer.pixelBytes > target.pitch && target.bottom - target.top > 1) {
            board.report(
                    PvrHazard.TILES_PAST_BUFFER,
                    () -> "columns " + target.left + " to " + (target.right - 1)
                            + " are written, but a line has room for " + target.pitch / target.packer.pixelBytes);
        }
        display(new VideoOut(registers), target, footprint);
    }

    private void display(VideoOut video, Target target, Footprint footprint) {
        int lines = video.storedLines();
        // The chip is not told a buffer's height, but one with the lines of the buffer shown will have as many.
        if (video.isOn()
                && !target.wide
                && target.pitch == video.lineBytes()
                && target.bottom > lines
                && target.bottom - lines < Tile.SIDE
                && target.bottom % Tile.SIDE == 0) {
            board.report(
                    PvrHazard.TILES_PAST_BUFFER,
                    () -> target.bottom + " rows are written, but the framebuffer shown has " + lines);
        }
        for (Extent shown : video.shown()) {
            if (footprint.target.firstIn(shown) != WordSet.NONE) {
                board.report(
                        PvrHazard.SHOWN_WHILE_RENDERING,
                        () -> "the render target is within the framebuffer shown, " + shown);
                return;
            }
        }
    }

    private void frame(BinnedFrame frame) {
        ListType open = frame.openList();
        if (open != null || frame.doneTime() > board.clock().now()) {
            board.report(
                    PvrHazard.RENDER_BEFORE_BINNED,
                    () -> open != null
                            ? "the " + Names.id(open) + " list has had no end of list"
                            : "the last list's event has not come yet");
        }
        if (frame.parameterBytes() > 0 && (registers.get(PARAM_BASE) ^ 4 * frame.pointerBase()) % Vram.BYTES != 0) {
            board.report(
                    PvrHazard.PARAM_BASE_MISMATCH,
                    () -> "PARAM_BASE is " + Names.hex(registers.get(PARAM_BASE)) + ", but the lists count from "
                            + Names.hex(4 * frame.pointerBase()));
        }
        int burst = PvrRegisters.POINTER_BURST.get(registers.get(FPU_PARAM_CFG));
        for (ListType list : ListType.values()) {
            if (frame.blockWords(list) > 0 && burst >= frame.blockWords(list)) {
                board.report(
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
            board.report(
                    PvrHazard.SHADOW_SETS_MISMATCH,
                    mismatch,
                    () -> intensity
                            ? "a polygon has two parameter sets, but bit 8 of FPU_SHAD_SCALE is set"
                            : "a shadowed polygon has one parameter set, but bit 8 of FPU_SHAD_SCALE is clear");
        }
        float background = Float.intBitsToFloat(registers.get(ISP_BACKGND_D));
        Origin farthest = frame.farthestDraw();
        if (farthest != null && frame.farthestZ() < background) {
            board.report(
                    PvrHazard.BEHIND_BACKGROUND,
                    farthest,
                    () -> "a vertex has z " + frame.farthestZ() + ", and ISP_BACKGND_D is " + background);
        }
    }

    private void overlap(WordSet one, String name, WordSet other, String otherName) {
        int index = one.firstIn(other);
        if (index != WordSet.NONE) {
            board.report(PvrHazard.MEMORY_OVERLAP, () -> name + " overlaps " + otherName + " at " + address(index));
        }
    }

    /** Entries of zero are black, and opaque or not as the palette's format has it. */
    private static boolean isBlank(int[] palette) {
        return (palette[0] & 0xFFFFFF) == 0 && Arrays.stream(palette).allMatch(color -> color == palette[0]);
    }

    private void reportIf(boolean broken, PvrHazard rule, String message) {
        if (broken) {
            board.report(rule, () -> message);
        }
    }

    private static String address(int index) {
        return Names.hex(Vram.busAddress(4 * index, false));
    }
}
