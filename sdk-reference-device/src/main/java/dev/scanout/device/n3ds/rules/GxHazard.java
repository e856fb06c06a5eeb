package dev.scanout.device.n3ds.rules;

import static dev.scanout.device.Severity.ERROR;
import static dev.scanout.device.Severity.WARNING;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The rules of the 3DS GPU outside its 3D core. */
@Getter
@RequiredArgsConstructor
public enum GxHazard implements HazardRule {
    UNKNOWN_COMMAND(
            ERROR,
            "Byte 0 of a GX command is above 5. Nothing is done or signalled.",
            "use one of the six commands, as each GxCommand does"),
    BAD_ADDRESS(
            ERROR,
            "An engine or a screen is pointed at something that is not all VRAM or all FCRAM. GSP turns a virtual address that it does not know into 0.",
            "use VRAM or the linear heap: virtual addresses in GX commands, physical ones in registers; Gx.allocateVram and allocateLinear give either"),
    PHYSICAL_ADDRESS(
            WARNING,
            "A GX command holds what looks like a physical VRAM address. GSP takes it for one in the old linear heap.",
            "give GX commands VRAM as 0x1F000000, not 0x18000000; PhysicalAddress.toVirtual() converts"),
    MISALIGNED(
            ERROR,
            "An address, stride or copy size is not a multiple of 16. The hardware silently rounds it down.",
            "align it to 16 bytes, as Gx.allocateVram and allocateLinear do"),
    QUEUE_FULL(
            WARNING,
            "A command is sent while 15 wait. Unless the GPU has kept up with the CPU, it is turned away.",
            "wait for earlier commands before sending more, as Gx.submit does"),
    WAIT_FOR_PSC1(
            ERROR,
            "A program waits for psc1 after a GX fill of two buffers, which signals psc0 alone.",
            "wait for psc0, which GxCommand.event() gives"),
    WAIT_FOR_NOTHING(
            ERROR,
            "A program waits for an interrupt that nothing will raise. FlushCacheRegions raises none.",
            "wait once for each command, for the interrupt that it raises, as Gx.finish() does"),
    MEMORY_IN_USE(
            WARNING,
            "Memory is touched while a fill, transfer or DMA is still writing it, or written while one reads it.",
            "wait for the job's interrupt first, with Gx.finish()"),
    FILL_REFUSED(
            ERROR,
            "GSP refuses a fill whose range is empty or out of reach, and one without its start bit never runs. Neither signals, and later fills are blocked.",
            "give virtual VRAM addresses with start below end, and set bit 0 of the control, as MemoryFill.of does"),
    FILL_OUTSIDE_VRAM(
            ERROR,
            "A fill unit is started on a range that is not VRAM, which it cannot fill. A warning for FCRAM, which is said to stay as it was.",
            "fill VRAM and copy it, or use the CPU, as Gx.write does"),
    ENGINE_BUSY(
            WARNING,
            "A fill unit or the transfer engine is restarted or stopped while, by the device's timing, it still runs. The running job is abandoned.",
            "wait for its interrupt first, with Gx.finish()"),
    TRANSFER_FORMATS(
            ERROR,
            "A DisplayTransfer changes the pixel size of an input other than RGBA8. It hangs, and never signals.",
            "keep the pixel size, or start from RGBA8; FramebufferFormat.convertsTo tells"),
    TRANSFER_SIZE(
            ERROR,
            "A DisplayTransfer is too small, or its size is not in the steps that its mode needs. It hangs, or loses what is not whole tiles. A warning for the sizes that are only said to glitch.",
            "pad the picture, or convert it on the CPU with Gx.write"),
    TRANSFER_NEEDS_CROP(
            ERROR,
            "The input and output widths differ without flag bit 2, or the output is the wider. Nothing is stretched; the picture is scrambled.",
            "set flag bit 2 to crop, as the DisplayTransfer builder's crop() does; for a downscale, give the unscaled size twice"),
    TRANSFER_FLIP_WITH_CROP(
            WARNING,
            "A flip is combined with a narrower output. The output lands later in memory, and overruns its buffer unless the address allows for that.",
            "crop and flip in two transfers"),
    TRANSFER_BLOCKS_32(
            WARNING,
            "A transfer uses 32x32 tiles. No public source gives their order, so the device's is a guess.",
            "use 8x8 tiles"),
    TRANSFER_UNTESTED(
            WARNING,
            "A transfer is of a kind that is said to glitch, or has not been measured on a console.",
            "keep to the kinds that drivers use, or try it on a console"),
    TRANSFER_FIRST_JOB(
            WARNING,
            "The engine's first job after reset is a TextureCopy or a transfer under 64x64. It may stay glitchy.",
            "start with a dummy TextureCopy of 16 bytes, as Gx.open does"),
    TRANSFER_POLLED(
            WARNING,
            "A program polls the transfer engine's control register, which can hang the CPU as the transfer ends.",
            "poll bit 30 of 0x10400034, or wait for ppf, as Gx.finish() does"),
    COPY_HANGS(
            ERROR,
            "A TextureCopy is under 16 bytes, under 192 with gaps, or has a gap and no width. It hangs, and never signals.",
            "copy more, or use RequestDma"),
    COPY_GAP_FLAG(
            WARNING,
            "A TextureCopy has gaps without flag bit 2. Sources disagree on whether it is needed.",
            "use flags 0xC, as TextureCopy does"),
    VRAM_BANK_OFF(
            ERROR,
            "VRAM is used while its bank is off. Its contents are lost, and a read hangs the CPU.",
            "clear bits 8 to 11 of 0x10400030, as Gx.open does"),
    NARROW_REGISTER_ACCESS(
            WARNING,
            "A register is written with 8 or 16 bits, but is said to take only 32. The device drops the write.",
            "write whole words, with Bus.write32"),
    LCD_TIMING(
            WARNING,
            "A display controller's timing values are out of order, so the panel may show nothing or glitch.",
            "start from the timings of one of VideoMode's presets"),
    LCD_MODE_MISMATCH(
            WARNING,
            "The top screen's format word asks for 2D and its vertical timing has 800 lines, or the word asks for stereo or wide and the timing has 400. The picture has the wrong size.",
            "with the format word, write the mode's vertical timing to 0x10400424-0x10400440, 0x1040045C and 0x10400464, as Display.setMode does"),
    LCD_FORMAT_MISMATCH(
            WARNING,
            "A screen shows a buffer in another pixel format than the DisplayTransfer that filled it wrote. The picture is scrambled or discoloured.",
            "give the transfer's output the screen's format, as Display.present does"),
    LCD_COLOR_TABLE(
            WARNING,
            "A screen is shown before its whole colour table is loaded. Unless the OS has loaded it, the colours are wrong or black.",
            "write 0 to the index register, then i * 0x010101 to the data register for i from 0 to 255, as Display.setPalette does"),
    LCD_FCRAM_BURST(
            ERROR,
            "A framebuffer in FCRAM is read with DMA size 3, which shows black.",
            "set bits 9 and 8 of the format to 1, as FramebufferConfig does by default"),
    LCD_STOPPED_IN_PICTURE(
            WARNING,
            "A display controller is stopped while it reads FCRAM, which can hang the bus.",
            "stop it during the blank, after Display.waitForVblank()"),
    NOT_MODELLED(
            WARNING,
            "A program uses something whose effect is unknown or that the device does not model.",
            "avoid it, or try it on a console");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "gx-" + Names.id(this);
    }
}
