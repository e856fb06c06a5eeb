package dev.scanout.device.nv1.common;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The NV1's rules. An error with no victim in a run is reported as a {@link Suspicion}. */
@Getter
@RequiredArgsConstructor
public enum Nv1Hazard implements HazardRule {
    MEMORY_OFF(
            ERROR,
            "Video memory is used while POWER_SYNC has it off, as it does after a reset.",
            "write POWER_SYNC with level 0 and both sync polarities first, as Nv1.open does"),
    NO_SYNC(
            ERROR,
            "A frame is wanted while the timing is stopped or a sync line is held still. The monitor shows nothing.",
            "set the eight timing registers, and write POWER_SYNC with level 0 and polarities 2 or 3; see"
                    + " VideoMode.withPower and SyncPolarity"),
    UNIT_DISABLED(
            ERROR,
            "A unit is used while PMC_ENABLE holds it in reset.",
            "write 0x01011111 to PMC_ENABLE, as Nv1.open does"),
    DAC_MISMATCH(
            ERROR,
            "PFB and the DAC disagree on the depth, the bus width or the clock ratio. The picture is mangled. Only a"
                    + " warning for the bus width and the indexed bit, whose effect is not known.",
            "write the same settings to PFB's CONFIG and to the DAC's CONFIG_0 and CONFIG_1, as VideoMode.toRegisters"
                    + " does"),
    BAD_CLOCK(
            WARNING,
            "A PLL is set outside its limits, so it may not lock.",
            "keep M at 7 to 12, N at 8 to 255, P at 1, 2, 4 or 8, and the oscillator at 64 to 170 MHz; Pll.nearest"
                    + " does"),
    MEMORY_CLOCK_TOO_FAST(
            ERROR,
            "The memory clock is left high under a slow pixel clock. Access to the DAC fails, palette reads first."
                    + " Only a warning until the palette is read.",
            "at a pixel clock of 28.3 MHz or less, set the memory clock to 3.5 times it, as VideoMode.toRegisters"
                    + " does"),
    MEMORY_CLOCK_STOPPED(
            ERROR,
            "The DAC is told to stop the memory clock. The card hangs for good.",
            "keep bit 0 of DAC register 0x0D clear; VideoMode.withPower saves power safely"),
    CANVAS_WIDTH(
            WARNING,
            "The engine draws with another line length than scan-out reads, so what it draws is shown sheared.",
            "use a display width that is a canvas width (576, 640, 800, 1024, 1152, 1280, 1600, 1856), and set both;"
                    + " see VideoMode.canvasWidth"),
    RAMIN_OVERWRITTEN(
            ERROR,
            "Pixels are written over the FIFO's tables at the top of video memory, which destroys its objects. Only a"
                    + " warning until a handle is missed.",
            "stay below the top 12 KiB, or the top 6 KiB of each half with two buffers; VideoMode.framebufferBytes is"
                    + " safe"),
    RAMIN_MOVED(
            ERROR,
            "DOUBLE_BUFFER, the memory size or PRAM_CONFIG changes under a running FIFO, so its handles are lost."
                    + " Only a warning until one is missed.",
            "set them before making objects, or stop the FIFO and make the objects again; Nv1.open and submit do"),
    RAMIN_OVERLAP(
            WARNING,
            "RAMIN layout 2 is chosen, in which a chip bug puts RAMRO inside RAMHT.",
            "use layout 0, 1 or 3; Nv1.open sets 0"),
    FIFO_OVERFLOW(
            ERROR,
            "More words are written than the FIFO is known to have room for. If it is full, the write goes to RAMRO,"
                    + " as do later ones. Only a warning while the engine is taking words, as its speed is not known.",
            "read the free count at offset 0x10 of the subchannel, or wait for idle, at least every 31 words, as"
                    + " Nv1.submit does"),
    FIFO_BAD_ACCESS(
            ERROR,
            "A write to the FIFO is under 32 bits or names a reserved method. It goes to RAMRO, as do later ones.",
            "write whole words, to method 0 or to methods from 0x100; DisplayList.Builder.write does"),
    FIFO_CLOSED(
            ERROR,
            "A write reaches a FIFO that is closed, held by another channel, or still running out. It goes to RAMRO."
                    + " Only a warning if the other channel's words may have left.",
            "empty RAMRO, and write 1 to CACHE1_PUSH and CHANNEL_SWITCH, as Nv1.open does"),
    FIFO_STALLED(
            ERROR,
            "The program waits for methods that the FIFO cannot pass on to the engine.",
            "write 1 to CACHE1_PULL and 0x07000111 to ACCESS, as Nv1.open does"),
    UNKNOWN_HANDLE(
            ERROR,
            "A handle is not in its row of RAMHT. The FIFO stops until software steps in.",
            "put the handle in the row that its bytes and the channel XOR to (GraphicsObject.toRegisters); in layout"
                    + " 0 a row holds only two"),
    NO_OBJECT(
            ERROR,
            "A method goes to a subchannel with no graphics object bound. The FIFO stops until software steps in."
                    + " Only a warning if software steps in before anything waits or is lost.",
            "write a handle to method 0 first, and set bit 22 in its context word; DisplayList.Builder.write does"),
    HOST_LOCKED_OUT(
            ERROR,
            "The processor writes to the engine while ACCESS shuts it out. The write is dropped.",
            "write 0x07000111 to ACCESS, as Nv1.open does"),
    INVALID_METHOD(
            ERROR,
            "The object's class has no such method. The engine stops, even with its interrupts masked.",
            "check the method's offset, and which object the subchannel holds; give DisplayList.Builder.write a"
                    + " method of that class"),
    INVALID_VALUE(
            ERROR,
            "A method is given a value that it does not take. The engine stops, even with its interrupts masked.",
            "keep ROP codes to 8 bits, pattern shapes to 0-2, and texture sides to powers of two from 4 to 256;"
                    + " DisplayList.Builder.rop, pattern and patch do"),
    MISSING_METHOD(
            ERROR,
            "A draw lacks a point or a size, or uses a clip object that has only one of the two. The engine stops.",
            "send every point and size after selecting the object; start a polyline or a strip with a whole shape;"
                    + " DisplayList.Builder.clip, polyline and strip do"),
    COORDINATE_RANGE(
            ERROR,
            "A coordinate, with the origin and any size added, does not fit 16 signed bits. The engine stops.",
            "clip shapes to -32768 to 32767 before sending them, as Vertex.at demands"),
    CONTEXT_SWITCH(
            ERROR,
            "An object belongs to another channel or subcontext, or no channel is valid. The engine stops. Only a"
                    + " warning if software steps in before anything waits or is lost.",
            "write 0x10010002 to CTX_CONTROL, as Nv1.open does, and keep to one channel with option bit 15 clear"),
    DRAW_TRAPPED(
            ERROR,
            "CANVAS_CONFIG or CLIPRECT_CONFIG hands every draw to software. The engine stops. Only a warning if"
                    + " software steps in before anything waits or is lost.",
            "clear bit 24 of CANVAS_CONFIG and bit 8 of CLIPRECT_CONFIG, as Nv1.open does"),
    STALE_STATE(
            WARNING,
            "A draw counts on a colour or a point sent before the object or the subchannel changed, which may be lost.",
            "send the colours and points again after each change, as every draw of DisplayList.Builder does"),
    STALE_CLIP(
            WARNING,
            "The canvas changed after the clip object was set, and the chip compared the two only then.",
            "set the clip object again (DisplayList.Builder.clip) after changing the canvas"),
    DATA_LENGTH(
            WARNING,
            "An image, a bitmap or a patch is sent more or fewer words than its size takes.",
            "send width times height pixels, packed without padding between rows; Nv1Texture.toBytes gives them"),
    ENGINE_BUSY(
            WARNING,
            "Video memory or the engine is touched while it may still be drawing, which is a race. How long drawing"
                    + " takes is not known.",
            "wait for idle first, with Nv1.finish"),
    UNVERIFIED(
            WARNING,
            "Nobody has established what the chip does here, so the device guesses.",
            "avoid the feature, or test it on a card"),
    NOT_MODELLED(
            WARNING,
            "The device does not model this: DMA to or from host memory, notifications, or passwords.",
            "expect a real card to do more than the device shows"),
    TOO_MUCH_WORK(
            WARNING,
            "One bus call draws more pixels than the device will spend time on. The rest are left out.",
            "send the drawing in several calls, as Nv1.submit does");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "nv1-" + Names.id(this);
    }
}
