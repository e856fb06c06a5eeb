package dev.scanout.runner.core;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Severity;
import dev.scanout.internal.Names;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

/** The rules that only a running program can break, since they need the processor's side. */
@Getter
@RequiredArgsConstructor
public enum ProgramHazard implements HazardRule {
    CRASHED(
            Severity.ERROR,
            "The processor meets an illegal instruction, a jump to where there is no code, or an access that faults.",
            "look at the innermost function for a bad pointer or an overrun stack"),
    FAILED(
            Severity.ERROR,
            "The program gives up: a failed assertion, a panic, or an exit with a status other than 0.",
            "read the end of its log"),
    DRAWS_NOTHING(
            Severity.WARNING,
            "A program shows no picture in the time that it is given, but may be alive, as one that only plays sound is.",
            "if it should draw, look at where it is waiting; if not, give the frames to run with --skip"),
    FRAME_STALLED(
            Severity.WARNING,
            "A Dreamcast program has begun a frame, and for a second has neither added to it nor rendered it.",
            "end every list that is enabled, and then start the render: in KallistiOS, call pvr_scene_finish"),
    WRITES_ROM(
            Severity.WARNING,
            "A Dreamcast program stores to the boot ROM, as through a null pointer. A console drops the write.",
            "check the pointer"),
    UNFLUSHED_MEMORY(
            Severity.WARNING,
            "A 3DS's GPU or screen reads linear memory that the processor wrote and never flushed. The GPU does not"
                    + " see the processor's cache, so a console uses the old bytes until the new happen to be evicted.",
            "call GSPGPU_FlushDataCache on the range after writing it; for a framebuffer, gfxFlushBuffers"),
    OVERWRITES_GPU_DATA(
            Severity.WARNING,
            "A 3DS program changes vertices, a texture, a command list or a transfer's buffer while a running GX"
                    + " command uses it. A console draws with a mix of old and new; the device draws with the old.",
            "wait for the command first, as C3D_FrameBegin does, or write to a second buffer");

    private final Severity severity;
    private final String summary;
    private final String fix;

    @Override
    public String id() {
        return "program-" + Names.id(this);
    }
}
