package dev.scanout.device.dreamcast.hazard;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The PowerVR2's rules, in the order of a frame: memory, binning, rendering, video. */
@Getter
@RequiredArgsConstructor
public enum PvrHazard implements HazardRule {
    BYTE_WRITE(
            ERROR,
            "A single byte is written to video memory, which takes only 16 bits or more. The device stores it.",
            "write halfwords or words, and pad blocks to an even address and length"),
    NARROW_ACCESS(
            ERROR,
            "A register, the Tile Accelerator or the YUV converter is written with less than a word. It is dropped.",
            "write 32 bits at a time"),
    MEMORY_OVERLAP(
            ERROR,
            "Two of a frame's buffers share memory. Mostly a texture is at fault: n bytes at offset a of the 64-bit"
                    + " path take n/2 bytes at a/2 in both banks of the 32-bit path.",
            "keep textures above twice the end of the buffers in either bank, and the buffers apart"),
    TA_NOT_STARTED(
            ERROR,
            "The Tile Accelerator is sent data, or started, while it cannot work. It ignores all of it.",
            "clear SOFTRESET, then write bit 31 of TA_LIST_INIT, then send the lists"),
    TOO_MANY_TILES(
            ERROR,
            "The grid has more than 600 tiles or 16 rows, for which the Tile Accelerator has no state.",
            "render at most 600 tiles and 512 lines at a time"),
    BLOCK_LIMIT_MISPLACED(
            ERROR,
            "TA_OL_LIMIT equals TA_OL_BASE or lies on its wrong side, so no object pointer is written.",
            "put the limit above the base when spare blocks go upwards, and below it when they go downwards"),
    ILLEGAL_PARAMETER(
            ERROR,
            "A parameter is of no known type or list, or is a vertex with no header. Mostly the stream is out of step.",
            "send a header first, and vertices of the length that it calls for: 32 or 64 bytes"),
    PARAMETER_INSIDE_STRIP(
            ERROR,
            "A header or a user clip comes before a strip has ended. Vertices are repeated or misread.",
            "set bit 28 in the last vertex of each strip, and send vertices of the length that the header calls for"),
    STRIP_TOO_SHORT(
            ERROR,
            "A strip ends with fewer than three vertices. It is dropped, with an illegal-parameter error.",
            "send at least three vertices, and set bit 28 only in the last"),
    STRIP_NOT_ENDED(
            ERROR,
            "A list ends after a vertex without bit 28. The Tile Accelerator ignores the rest of the frame.",
            "set bit 28 in the last vertex of each strip, and in every modifier triangle"),
    LIST_NOT_ENDED(
            ERROR,
            "A header names another list than the open one. Its polygons join the open list.",
            "send an end of list before the first header of the next list"),
    LIST_OPENED_TWICE(
            ERROR,
            "A list is opened again in the same frame, which wipes the pointers of its first part.",
            "send all of a list's polygons together"),
    LIST_NOT_ENABLED(
            ERROR,
            "Polygons are sent to a list that has no pointer blocks. They are never drawn.",
            "give the list a block size in TA_ALLOC_CTRL, and its pointers in the region array"),
    LIST_NOT_SENT(
            ERROR,
            "An enabled list was not sent this frame. Its event never comes, and its blocks keep old pointers, which"
                    + " the renderer follows.",
            "send a header and an end of list for each enabled list, or disable it and leave it out of the regions"),
    PARAMETERS_FULL(
            ERROR,
            "Parameters reach TA_ISP_LIMIT or the end of memory. The rest of the frame's geometry is lost.",
            "enlarge the parameter buffer; the frame's budget says how much it needs"),
    BLOCKS_FULL(
            ERROR,
            "The spare pointer blocks are used up. Geometry flickers or vanishes in single tiles, perhaps with no"
                    + " error bit.",
            "leave more room between TA_NEXT_OPB_INIT and TA_OL_LIMIT; the frame's budget says how much it needs"),
    USER_CLIP_CHANGED(
            WARNING,
            "The user clip mode changes within a list. The console clips the last piece before the change by the new"
                    + " mode; the device does not.",
            "keep one mode for a list, or put a polygon that may be lost just before the change"),
    VOLUME_NOT_CLOSED(
            ERROR,
            "A modifier volume is not closed in all its tiles, so its shadow is missing or leaks.",
            "give the last triangle its own header, with bit 6 of the control word and a volume end in the ISP word"),
    NON_FINITE_VERTEX(
            ERROR,
            "A coordinate is NaN or infinite. The piece fills the bins of every tile up to that edge; the device"
                    + " does not draw it.",
            "clip against the near plane before dividing by w"),
    VERTEX_BEHIND_EYE(
            WARNING,
            "A vertex has a z (1/w) of zero or less. The chip does no near clipping, and what it draws is unknown.",
            "clip against the near plane, and give flat drawing a positive z"),
    STATE_CHANGED_BETWEEN_POLYGONS(
            WARNING,
            "The palette, the fog, the texture stride or PT_ALPHA_REF changes between polygons that use it. It is"
                    + " read while rendering, so the last value holds for the whole frame.",
            "use one value a frame, or another palette bank"),
    RENDERER_NOT_READY(
            ERROR,
            "STARTRENDER is written while the renderer is in reset, busy or hung.",
            "clear SOFTRESET, and wait for render-done before the next render"),
    RENDER_BEFORE_BINNED(
            ERROR,
            "A render starts while the Tile Accelerator is still writing its lists.",
            "end every list, and wait for each one's event before STARTRENDER"),
    PARAM_BASE_MISMATCH(
            ERROR,
            "PARAM_BASE is not the megabyte that the lists were binned for, so other data is drawn as polygons.",
            "write TA_ISP_BASE & 0xF00000 of that frame to PARAM_BASE"),
    REGION_ARRAY_ENDLESS(
            ERROR,
            "The region array runs on into other data. The renderer may never finish.",
            "set bit 31 in the last entry, and match the entries' size to bit 21 of FPU_PARAM_CFG"),
    OBJECT_LIST_ENDLESS(
            ERROR,
            "An object list is circular or has no end mark. The renderer never finishes.",
            "point the region array only at lists that were written this frame"),
    RENDER_TOO_LONG(
            ERROR,
            "A render needs far more work than a console does in a second. The device gives it up, as if hung.",
            "look for lists that point at other data, or split the scene"),
    NO_DUMMY_REGION(
            WARNING,
            "The region array does not begin with an empty entry. Drivers blame misshapen or missing tiles on that.",
            "begin it with 0x10000000, and 0x80000000 for each list"),
    POINTER_BURST_TOO_LONG(
            WARNING,
            "The pointer burst in FPU_PARAM_CFG is not smaller than the pointer blocks, which drivers rule out.",
            "write 0x0027DF77, whose burst of 7 suits every block size"),
    SHADOW_SETS_MISMATCH(
            ERROR,
            "A shadowed polygon has one parameter set and FPU_SHAD_SCALE calls for two, or the reverse. Its header"
                    + " and vertices are read at the wrong size.",
            "set bit 8 of FPU_SHAD_SCALE for one set and clear it for two; a frame has only one kind"),
    TSP_ZERO(
            WARNING,
            "A polygon's TSP word has table fog and both blend factors zero, as when it is left at zero: black.",
            "start from 0x20800000: source factor one, no fog"),
    BAD_STRIDE(
            ERROR,
            "A texture stride is zero or more than the 992 texels that TEXT_CONTROL's five bits hold.",
            "write the row length divided by 32, from 1 to 31; a row of 1024 needs no stride"),
    EMPTY_PALETTE(
            WARNING,
            "A texture's palette bank is all zero. In a palette texture the stride and untwiddled bits are part of"
                    + " the bank's number.",
            "load the bank, and leave those two bits clear: palette textures are always twiddled"),
    SMALL_TRIANGLE_CULLED(
            WARNING,
            "A triangle that covers a pixel is culled for being smaller than FPU_CULL_VAL, and leaves a pinhole.",
            "lower FPU_CULL_VAL, for example to 0.001"),
    DECAL_LOST(
            WARNING,
            "A polygon in the plane of the one under it loses the depth test by rounding alone, so it shows in patches.",
            "raise the decal's z by the factor given"),
    BEHIND_BACKGROUND(
            WARNING,
            "A vertex has a z (1/w) below ISP_BACKGND_D, so the background hides the polygon there.",
            "lower ISP_BACKGND_D, or scale z up"),
    TILES_PAST_BUFFER(
            ERROR,
            "The pixel clip lets whole tiles be written past the end of the render target's lines or rows.",
            "set FB_X_CLIP and FB_Y_CLIP to the last column and row of the target"),
    WRITE_WHILE_RENDERING(
            ERROR,
            "Lists, parameters, a texture or the target are written while a render still uses them.",
            "wait for render-done, not just the list events, or keep two sets of buffers"),
    READ_WHILE_RENDERING(
            WARNING,
            "The render target is read before the render has finished. The device gives the old pixels.",
            "wait for render-done first"),
    STATE_CHANGED_WHILE_RENDERING(
            ERROR,
            "A register or palette entry changes while a render reads it. Later tiles get the new value; in the"
                    + " device none does.",
            "wait for render-done first"),
    SHOWN_WHILE_RENDERING(
            WARNING,
            "The render target is the framebuffer being shown, so half-drawn frames are seen.",
            "render to a second framebuffer, and swap after render-done"),
    RASTER_EVENT_UNREACHABLE(
            ERROR,
            "A program waits for the vertical blank, whose event is set to a line that the beam never reaches.",
            "keep the lines in SPG_VBLANK_INT below SPG_LOAD's count, or half of it if interlaced; in Java,"
                    + " PowerVr.setRasterEvents checks them"),
    SCALER_NOT_MODELLED(
            WARNING,
            "SCALER_CTL asks for scaling, filtering or field rendering. The device writes tiles out unscaled.",
            "write 0x400 to get the same picture from the device as from a console"),
    NOT_MODELLED(
            WARNING,
            "The program uses a feature that the device leaves out, such as supersampling or the strip buffer.",
            "do without it, or check the result on a console"),
    UNVERIFIED(
            WARNING,
            "The program uses a feature on which sources are silent or differ. The device follows one reading.",
            "check the result on a console");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "pvr-" + Names.id(this);
    }
}
