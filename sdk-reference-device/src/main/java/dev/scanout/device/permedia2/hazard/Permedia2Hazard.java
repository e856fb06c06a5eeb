package dev.scanout.device.permedia2.hazard;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The mistakes that a Permedia 2 punishes. An error with no victim in a run is reported as a {@link Suspicion}. */
@Getter
@RequiredArgsConstructor
public enum Permedia2Hazard implements HazardRule {
    INPUT_OVERFLOW(
            ERROR,
            "The full input FIFO is written while FIFODiscon does not stall the host. The write is lost. Only a"
                    + " warning if the core keeps up with the fastest bus.",
            "set bit 0 of FIFODiscon, or write no more than InFIFOSpace allows; Permedia2.submit sends by DMA"),
    OUTPUT_UNDERFLOW(
            ERROR,
            "The empty output FIFO is read, which gives rubbish.",
            "poll OutFIFOWords first, or set bit 1 of FIFODiscon; Permedia2.finish and readPixels wait for their"
                    + " words"),
    OUTPUT_UNREAD(
            ERROR,
            "The host waits for the core, which waits for room in the output FIFO.",
            "read every word that FilterMode lets out; the FIFO holds 8; Permedia2.readPixels does so for an upload"),
    SYNC_FILTERED(
            ERROR,
            "The host waits for a Sync that FilterMode kept out of the output FIFO. It waits for ever.",
            "write 0x400 to FilterMode before the Sync, or call Permedia2.finish"),
    DMA_RESTARTED(
            ERROR,
            "DMACount is written during a transfer, which the manual forbids. The device ignores the write.",
            "poll DMACount until it is 0, or call Permedia2.finish before a transfer of your own"),
    DMA_RANGE(
            ERROR,
            "A DMA buffer is misaligned, outside host memory, or longer than the 65535 words that DMACount holds.",
            "give a word-aligned bus address and a count of words, not bytes; split long buffers, as Permedia2.submit"
                    + " does"),
    DMA_BUFFER_CHANGED(
            ERROR,
            "The host changes words that a running transfer has yet to fetch.",
            "fill another buffer, or poll DMACount until it is 0; Permedia2.submit uses the first 512 KiB of host"
                    + " memory"),
    FIFO_WRITE_DURING_DMA(
            WARNING,
            "The host writes to the core during a transfer, which drivers avoid, as the two streams may mix. The"
                    + " device ends the transfer first.",
            "poll DMACount until it is 0 (Permedia2.finish), or put the write in the buffer"
                    + " (DisplayList.Builder.write)"),
    BAD_TAG_WORD(
            ERROR,
            "A tag word has the reserved format 3. The stream is most likely out of step.",
            "check the count or the mask of the packet before it; DisplayList.fromRegisters packs writes rightly"),
    PACKET_CUT_OFF(
            WARNING,
            "The queues run dry in the middle of a packet, so the next tag word will be taken for data.",
            "send as many words as the tag word promises, and check DMACount; DisplayList.fromBytes checks a buffer"),
    UNKNOWN_TAG(
            WARNING,
            "A value other than 0 goes to a tag that this chip does not have.",
            "check the tag, and the length of the packet before it; give DisplayList.Builder.write a Register, not a"
                    + " number"),
    BETWEEN_REGISTERS(
            WARNING,
            "A write covers part of a register, or the gap after one. The device drops it.",
            "write whole words, with Bus.write32 at Register.address; registers lie 8 bytes apart"),
    UNDEFINED_REGISTER(
            WARNING,
            "Drawing depends on a mode register that has not been written since reset, and so may hold anything.",
            "write every mode register once, even those of units that are off, as Permedia2.open does"),
    DATA_STARVED(
            ERROR,
            "Another command arrives while the rasterizer still waits for mask or host words. The chip deadlocks.",
            "send a word for each fragment, or a mask bit for each; in a block fill, pad each row to 32 bits;"
                    + " DisplayList.Builder.image and bitmask do"),
    UPLOAD_DROPS_FRAGMENTS(
            ERROR,
            "A scissor, stipple or depth test drops fragments of an upload. The host waits for ever for them.",
            "turn the tests off for the upload, or use Permedia2.readPixels"),
    STALE_READ(
            WARNING,
            "Pixels are read straight after being written with reads off, and may come back as they were before.",
            "send WaitForCompletion after enabling reads; DisplayList.Builder.copy and Permedia2.submit do"),
    HOST_WRITE_RACE(
            ERROR,
            "The host writes video memory that drawing which was already queued goes on to use.",
            "send Sync and read it back (Permedia2.finish) before touching video memory"),
    HOST_READ_RACE(
            WARNING,
            "The host reads video memory that drawing which was already queued has yet to write.",
            "send Sync and read it back (Permedia2.finish) before touching video memory, or use Permedia2.read"),
    SWAP_BEFORE_DRAWN(
            ERROR,
            "The host's ScreenBase overtakes drawing that is queued for that buffer, so an unfinished picture can"
                    + " show. Only a warning if the drawing stays ahead of the beam.",
            "swap with SuspendUntilFrameBlank (Permedia2.swap), or wait for a Sync before writing ScreenBase"
                    + " (swapAndWait)"),
    DRAW_BEFORE_SWAP(
            ERROR,
            "The old front buffer is drawn to while the new ScreenBase still waits for the blank. The picture tears."
                    + " Only a warning if the drawing stays behind the beam.",
            "swap with SuspendUntilFrameBlank (Permedia2.swap), or wait for the blank before drawing (swapAndWait)"),
    PACKED_COPY_BUG(
            ERROR,
            "A packed copy moves right by less than a word within a row, or between two row widths. The chip garbles both.",
            "make this copy unpacked, or use DisplayList.Builder.copy"),
    BLOCK_FILL_24_BITS(
            ERROR,
            "A block fill of 24-bit pixels lays a 32-bit pattern across them. Only a warning if all its bytes are"
                    + " alike.",
            "fill with ConstantColor, without the block fill bit, as DisplayList.Builder.fill does"),
    NOT_REPEATED(
            WARNING,
            "A block colour, packed colour or write mask differs between the pixels of its word, which gives stripes.",
            "repeat the value to fill 32 bits, with PixelSize.repeat"),
    DESTINATION_NOT_READ(
            ERROR,
            "A logic op, blend, software mask, depth test or stencil test needs the destination, but it is not read."
                    + " Only a warning for a blend of opaque fragments.",
            "set the read destination bit of FBReadMode, or of LBReadMode; Material.withBlend, withDepthTest and"
                    + " Paint.withLogicOp do"),
    STALE_SLOPES(
            WARNING,
            "A trapezoid uses a slope that a line or the Delta unit left behind, and comes out skewed.",
            "write dXDom, dXSub and dY again after lines and Delta commands, as DisplayList.Builder.trapezoid does"),
    LONG_LINE(
            WARNING,
            "A sloped line is longer than 97 pixels, so it may drift off the exact pixels.",
            "draw it in pieces, each from its exact start, as DisplayList.Builder.line does"),
    NORMALIZED_WITHOUT_PERSPECTIVE(
            WARNING,
            "Delta scales s, t and q alike, but nothing divides by q, so the texture has the wrong scale.",
            "turn on perspective in TextureAddressMode, or normalizing off in DeltaMode; DisplayList.Builder.triangle"
                    + " sets both"),
    TEXTURE_RANGE(
            WARNING,
            "A texture coordinate is beyond 2048 texels, where it overflows, or q is below 1/127, where it is coarse.",
            "subtract whole repeats from the coordinates (Vertex.withUv), and split deep triangles (Vertex.withW)"),
    VERTEX_RANGE(
            WARNING,
            "A vertex is not finite, or lies beyond the rasterizer's 12 bits. What the chip draws is not known; the"
                    + " device drops the primitive.",
            "clip to within 2047 pixels of the origin, as Vertex.at demands"),
    RESERVED_MODE(
            WARNING,
            "A field that drawing or scan-out uses holds a code that the chip does not define.",
            "use one of the field's documented codes; Register.describe shows what a word holds"),
    OUTSIDE_MEMORY(
            ERROR,
            "The core or scan-out reaches past the end of video memory, and wraps round to its start. Only a warning"
                    + " for a texture read.",
            "check the bases and offsets: the core counts pixels, and ScreenBase counts 8 bytes; Surface.pixelOffset"
                    + " and screenBase give both"),
    MEMORY_CLOCK_CHANGED(
            WARNING,
            "The memory clock changes, but drawing goes on with the timing in MemConfig as it was.",
            "write MemConfig along with the memory clock, or leave both to Permedia2.open"),
    NO_VIDEO(
            ERROR,
            "Something waits for a vertical blank, but the timing generator is off or its counts leave no picture.",
            "load the timing registers and set bit 0 of VideoControl, as Permedia2.open does"),
    PIXEL_CLOCK(
            ERROR,
            "The pixel clock is off, cannot lock or is above 230 MHz. The device runs a dead clock at 25.175 MHz."
                    + " Only a warning unless the program turned it off.",
            "choose m and n for an oscillator of 150 to 300 MHz (Pll.nearest), and enable the clock"),
    VIDEO_BANDWIDTH(
            WARNING,
            "Scan-out needs more than 500 MB/s, which the 3Dlabs driver refuses.",
            "lower the pixel clock or the depth (VideoMode.withClock, withFormat)"),
    BLACK_SCREEN(
            WARNING,
            "The RAMDAC shows nothing but black: it is powered down, or the pixel mask or the whole palette is 0.",
            "set the mask to 0xFF and load the palette (Permedia2.setPalette); true colour uses it too, unless"
                    + " ColorKeyControl is 0x10"),
    CURSOR_SYNC(
            WARNING,
            "The cursor is on, but the vertical sync that reaches the RAMDAC is not active high, so it may not show.",
            "keep VideoControl's syncs active high and invert them in MiscControl, as Permedia2.open does"),
    NOT_MODELLED(
            WARNING,
            "A feature is used that the device leaves out, so the card's picture will differ.",
            "check this part on a card"),
    TOO_MUCH_WORK(
            WARNING,
            "One bus call waits for seconds' worth of drawing. The device halts the core until a reset.",
            "check counts and sizes, or wait for the core more often (Permedia2.finish)");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "p2-" + Names.id(this);
    }
}
