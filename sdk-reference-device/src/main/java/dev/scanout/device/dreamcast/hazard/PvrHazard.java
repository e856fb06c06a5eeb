package dev.scanout.device.dreamcast.hazard;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/**
 * The PowerVR2's rules, in the order of a frame: memory, binning, rendering, video. An error rests on a hang or damage
 * seen on a console, and is reported as a warning when it harms nothing in the run.
 */
@Getter
@RequiredArgsConstructor
public enum PvrHazard implements HazardRule {
    BYTE_WRITE(
            WARNING,
            "A single byte is written to video memory, which is made for 16 bits or more. What a console stores is"
                    + " unknown; the device stores the byte.",
            "write halfwords or words, and pad blocks to an even address and length, as PowerVr.upload does"),
    NARROW_ACCESS(
            WARNING,
            "A register, the Tile Accelerator or the YUV converter is written with less than a word. The device drops"
                    + " it.",
            "write 32 bits at a time, with Bus.write32 or Bus.stream"),
    MEMORY_OVERLAP(
            ERROR,
            "Two of a frame's buffers share memory. Mostly a texture is at fault: n bytes at offset a of the 64-bit"
                    + " path take n/2 bytes at a/2 in both banks of the 32-bit path.",
            "keep textures above twice the end of the buffers in either bank, and the buffers apart, as"
                    + " PowerVr.memory does"),
    TA_NOT_STARTED(
            ERROR,
            "The Tile Accelerator is sent data, or started, while it cannot work. It ignores all of it.",
            "clear SOFTRESET, then write bit 31 of TA_LIST_INIT (BinLayout.startBinning), then send the lists"),
    TOO_MANY_TILES(
            ERROR,
            "The grid has more than 15 rows or 63 columns, so that its lists get no end marks, or more than the 608"
                    + " tiles for which the Tile Accelerator has state.",
            "bin at most 608 tiles and 480 lines at a time; PowerVr.render draws a taller target in two parts"),
    BLOCK_LIMIT_MISPLACED(
            ERROR,
            "TA_OL_LIMIT equals TA_OL_BASE or lies on its wrong side, so no object pointer is written.",
            "put the limit above the base when spare blocks go upwards (BinLayout.startBinning), and below it when"
                    + " they go downwards"),
    ILLEGAL_PARAMETER(
            ERROR,
            "A parameter is of no known type or list, or is a vertex with no header. Mostly the stream is out of step."
                    + " Types 3 and 6 stop the Tile Accelerator, and the processor with it 256 bytes later.",
            "send a header first, and vertices of the length that it calls for: 32 or 64 bytes;"
                    + " DisplayList.fromBytes checks a stream"),
    PARAMETER_INSIDE_STRIP(
            ERROR,
            "A header or a user clip comes before a strip has ended. After a header, vertices are repeated or misread.",
            "set bit 28 in the last vertex of each strip, as Strips.strip does, and send vertices of the length that"
                    + " the header calls for"),
    RESTART_INSIDE_STRIP(
            ERROR,
            "TA_LIST_INIT comes before a strip has ended. On a console the strip goes on in the new frame, with wrong"
                    + " sizes; the device drops it.",
            "end the strip and its list first, or pulse SOFTRESET as BinLayout.startBinning does"),
    STRIP_TOO_SHORT(
            WARNING,
            "A strip ends with fewer than three vertices. It is dropped, with an illegal-parameter error bit, and the"
                    + " rest is drawn.",
            "send at least three vertices, and set bit 28 only in the last, as Strips.strip does"),
    STRIP_NOT_ENDED(
            ERROR,
            "A list ends after a vertex without bit 28. The Tile Accelerator ignores the rest of the frame.",
            "set bit 28 in the last vertex of each strip, as Strips.strip does, and in every modifier triangle"),
    LIST_NOT_ENDED(
            ERROR,
            "A header names another list than the open one. Its polygons join the open list.",
            "send an end of list before the first header of the next list, as DisplayList.builder does"),
    LIST_OPENED_TWICE(
            ERROR,
            "A list is opened again in the same frame, which wipes the pointers of its first part.",
            "send all of a list's polygons together, in one call of DisplayList.Builder.opaque or its like"),
    STRAY_END_OF_LIST(
            ERROR,
            "An end of list comes while no list is open. It opens and ends the opaque list, which empties that.",
            "send one end for each list, and a header before it even if the list is empty, as DisplayList.builder"
                    + " does"),
    LIST_NOT_ENABLED(
            ERROR,
            "A list is sent that has no pointer blocks. It gets 8-word ones on top of the lists or data that follow.",
            "give the list a block size in TA_ALLOC_CTRL and its pointers in the region array (Bins.withBlockSize),"
                    + " or do not send it"),
    LIST_NOT_SENT(
            ERROR,
            "An enabled list was not sent this frame. Its event never comes, and its blocks keep old pointers, which"
                    + " the renderer follows.",
            "send a header and an end of list for each of Bins.lists, or disable it and leave it out of the regions"),
    SPRITE_IN_MODIFIER_LIST(
            ERROR,
            "A sprite is sent in a modifier list. It is longer than it is counted, so the pointers to all later"
                    + " parameters miss them.",
            "send only modifier triangles there, with ModifierList.volume"),
    PARAMETERS_FULL(
            ERROR,
            "Parameters reach TA_ISP_LIMIT or the end of memory. The rest of the frame's geometry is lost.",
            "enlarge the parameter buffer (Bins.fitting, Bins.withParameterBytes); the frame's budget says how much it"
                    + " needs"),
    BLOCKS_FULL(
            ERROR,
            "The spare pointer blocks are used up. Geometry flickers or vanishes in single tiles, perhaps with no"
                    + " error bit.",
            "leave more room between TA_NEXT_OPB_INIT and TA_OL_LIMIT (Bins.fitting, Bins.withSpareBlockBytes); the"
                    + " frame's budget says how much it needs"),
    USER_CLIP_CHANGED(
            WARNING,
            "The user clip's mode or rectangle changes within a list. The console clips the last piece before the"
                    + " change by the new one; the device does not.",
            "keep one for a list, or put a polygon whose depth test never passes just before the change, as"
                    + " PolygonList.clip does"),
    RESERVED_CLIP_MODE(
            WARNING,
            "A header has the reserved user clip mode 1. Its polygons are stored, but no tile gets them.",
            "use mode 0, 2 or 3 in bits 17-16 of the control word (Polygon.withUserClip)"),
    VOLUME_NOT_CLOSED(
            ERROR,
            "Some tile gets a modifier volume without the triangle that closes it, so its shadow is missing or leaks.",
            "give the last triangle its own header, with bit 6 of the control word and a volume end in the ISP word,"
                    + " as ModifierList.volume does"),
    NON_FINITE_VERTEX(
            WARNING,
            "A coordinate is NaN or infinite. For x or y the piece fills the bins of every tile up to that edge, and"
                    + " draws nothing. Infinite depths have been seen to hang a render.",
            "clip against the near plane before dividing by w for Vertex.at"),
    VERTEX_BEHIND_EYE(
            WARNING,
            "A vertex has a z (1/w) of zero or less. The chip does no near clipping, and negative depths lie behind"
                    + " zero.",
            "clip against the near plane, and give flat drawing a positive z in Vertex.at"),
    STATE_CHANGED_BETWEEN_POLYGONS(
            WARNING,
            "The palette, the fog, the texture stride or PT_ALPHA_REF changes between polygons that use it. It is"
                    + " read while rendering, so the last value holds for the whole frame.",
            "use one value a frame, or another palette bank (PowerVr.reservePalette)"),
    RENDERER_NOT_READY(
            ERROR,
            "STARTRENDER is written while the renderer is in reset or busy.",
            "clear SOFTRESET, and wait for render-done before the next render (PowerVr.finish)"),
    RENDER_BEFORE_BINNED(
            ERROR,
            "A render starts before the Tile Accelerator has ended its lists, which have no end marks until then.",
            "end every list, and wait for each one's event (Bus.await) before STARTRENDER"),
    PARAM_BASE_MISMATCH(
            ERROR,
            "PARAM_BASE is not the megabyte that the lists were binned for, so other data is drawn as polygons.",
            "write TA_ISP_BASE & 0xF00000 of that frame to PARAM_BASE, as BinLayout.startRender does"),
    REGION_ARRAY_ENDLESS(
            ERROR,
            "The region array runs on into other data. The renderer may never finish.",
            "set bit 31 in the last entry, as RegionArray.of does, and match the entries' size to bit 21 of"
                    + " FPU_PARAM_CFG"),
    OBJECT_LIST_ENDLESS(
            ERROR,
            "An object list is circular or has no end mark. The renderer never finishes.",
            "point the region array only at lists that were written this frame, as BinLayout.regionArray does"),
    RENDER_TOO_LONG(
            ERROR,
            "A render needs far more work than a console does in a second. The device gives it up, as if hung.",
            "look for lists that point at other data, or split the scene over calls of PowerVr.render"),
    NO_DUMMY_REGION(
            WARNING,
            "The region array does not begin with an empty entry. A console then sometimes hangs.",
            "begin it with 0x10000000, and 0x80000000 for each list, as BinLayout.regionArray does"),
    KEEP_AFTER_WRITE_OUT(
            ERROR,
            "A region entry keeps the depth of a tile that was written out. The colours have changed buffers, so it"
                    + " draws on an old tile, or, if it shades nothing, gives its place to another.",
            "set bit 28 in the entry before, and name the same tile (Region.withWriteOut, Region.withKeep)"),
    KEEP_HANG(
            ERROR,
            "After a written tile, two written region entries in a row keep the depth and shade nothing. The render"
                    + " never ends.",
            "write out only a tile's last pass (Region.withWriteOut), and start each tile without bit 30"),
    SECONDARY_READ_EARLY(
            ERROR,
            "The secondary buffer is read before the tile has written it. It holds the tile before, which is being"
                    + " written out and can be damaged.",
            "draw to it first in each tile that reads it (Material.withSecondaryDestination)"),
    POINTER_BURST_TOO_LONG(
            WARNING,
            "In FPU_PARAM_CFG the pointer burst is not smaller than the pointer blocks, which drivers rule out, or the"
                    + " first burst is longer than it. A first burst of 7 before bursts of 5 has hung a console.",
            "write 0x0027DF77 as PowerVr.open does; its bursts of 7 suit every block size"),
    SPAN_SORT_HANG(
            ERROR,
            "SPAN_SORT_CFG is 0x100 or 0x10001. Sooner or later a console sticks until it is switched off; the device"
                    + " goes on.",
            "write 0x101, as PowerVr.open does"),
    SORT_CACHE_TOO_SMALL(
            ERROR,
            "A tile sorts 8 or more translucent layers with a cache of 32 or less in ISP_FEED_CFG. A console draws them"
                    + " wrongly; the device does not.",
            "write 0x00800408, as PowerVr.open does"),
    SCALER_CHANGED(
            ERROR,
            "SCALER_CTL has changed since the last render, and the renderer has not been reset. It stops after one"
                    + " tile.",
            "pulse bit 1 of SOFTRESET before the render, as the driver does after PowerVr.setScaler"),
    BUMP_MAP_HANG(
            ERROR,
            "A bump map that is not twiddled is filtered. The render stops at the 8th such quad, or the 16th if"
                    + " translucent, counted once a tile and across frames.",
            "twiddle it, as PvrTexture.encode does by default, or use Polygon.withFilter(NEAREST)"),
    PRESORTED_VOLUME(
            ERROR,
            "A pre-sorted tile has a translucent modifier volume. The volume is ignored, and without an opaque polygon"
                    + " the tile sometimes loses its background.",
            "let the chip sort (Bins.withPresorted(false)), or use DisplayList.Builder.opaqueModifiers"),
    POINT_TRIANGLE(
            ERROR,
            "A triangle has three equal corners and is not culled. It draws a streak across its tile.",
            "use cull mode 1 (Polygon.withCull(SMALL)), which DisplayList.builder sets for such a triangle"),
    SHADOW_SETS_MISMATCH(
            ERROR,
            "A polygon has one parameter set and the renderer expects two, or the reverse. Its header and vertices are"
                    + " read at the wrong size.",
            "set bit 8 of FPU_SHAD_SCALE for one set (Polygon.withShadowed), and clear it for two"
                    + " (Polygon.withInsideMaterial); a frame has only one kind"),
    TSP_ZERO(
            WARNING,
            "A polygon's TSP word has table fog and both blend factors zero, as when it is left at zero: black.",
            "start from 0x20800000, as Polygon.colored does: source factor one, no fog"),
    TEXTURE_WORD_BITS(
            WARNING,
            "A texture word has bits set that its format does not use, as when an address or a flag is misplaced.",
            "mask the address to 0x7FFFF8 before dividing it by 8, and set the stride bit, 25, only with bit 26, as"
                    + " VramTexture.builder does"),
    BAD_STRIDE(
            ERROR,
            "A strided texture is drawn with a stride of zero, or of more than the 992 texels that TEXT_CONTROL's five"
                    + " bits hold.",
            "write the row length divided by 32, from 1 to 31, as PowerVr.createTexture does; a row of 1024 needs no"
                    + " stride"),
    EMPTY_PALETTE(
            WARNING,
            "A texture's palette bank is all zero. In a palette texture the stride and untwiddled bits are part of"
                    + " the bank's number.",
            "load the bank (PowerVr.setPalette), and leave those two bits clear: palette textures are always twiddled"),
    SMALL_TRIANGLE_CULLED(
            WARNING,
            "A triangle that covers a pixel is culled for being no larger than FPU_CULL_VAL, and leaves a pinhole.",
            "lower FPU_CULL_VAL, for example to the 0.001 of PowerVr.open"),
    DECAL_LOST(
            WARNING,
            "A polygon in the plane of the one under it loses the depth test by rounding alone, so it shows in patches.",
            "raise the decal's z in Vertex.at by the factor given"),
    BEHIND_BACKGROUND(
            WARNING,
            "A vertex has a z (1/w) below ISP_BACKGND_D, so the background hides the polygon there.",
            "lower ISP_BACKGND_D (Background.withDepth), or scale z up"),
    TILES_PAST_BUFFER(
            ERROR,
            "The pixel clip lets whole tiles be written past the end of the render target's lines, or below it onto"
                    + " other data.",
            "set FB_X_CLIP and FB_Y_CLIP to the last column and row of the target, as RenderTarget.of does"),
    FORMAT_MISMATCH(
            WARNING,
            "A frame is rendered in another pixel format than the display reads, so its colours are wrong.",
            "match FB_W_CTRL to FB_R_CTRL: give RenderTarget.of the DisplayFormat.renderFormat"),
    WRITE_WHILE_RENDERING(
            ERROR,
            "Lists or parameters are changed while a render still follows them. For a texture or the target, where a"
                    + " torn frame is the worst, it is a warning.",
            "wait for render-done (PowerVr.finish), not just the list events, or keep two sets of buffers"),
    READ_WHILE_RENDERING(
            WARNING,
            "The render target is read before the render has finished. The device gives the old pixels.",
            "wait for render-done first (PowerVr.finish)"),
    STATE_CHANGED_WHILE_RENDERING(
            WARNING,
            "A register or palette entry changes while a render reads it. Later tiles may get the new value; in the"
                    + " device none does.",
            "wait for render-done first, as PowerVr.setPalette and PowerVr.setFog do"),
    SHOWN_WHILE_RENDERING(
            WARNING,
            "The render target is the framebuffer being shown, so half-drawn frames are seen.",
            "render to a second framebuffer, and swap after render-done, as PowerVr.present does"),
    RASTER_EVENT_UNREACHABLE(
            ERROR,
            "A program waits for the vertical blank, whose event is set to a line that the beam never reaches.",
            "keep the lines in SPG_VBLANK_INT below SPG_LOAD's count, or half of it if interlaced;"
                    + " PowerVr.setRasterEvents checks them"),
    SCALER_NOT_MODELLED(
            WARNING,
            "SCALER_CTL has a vertical factor of zero, which no measurement covers.",
            "write 0x400 for no scaling (Scaler.NONE)"),
    NOT_MODELLED(
            WARNING,
            "The program uses a feature that the device leaves out, such as the strip buffer.",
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
