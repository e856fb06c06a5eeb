package dev.scanout.device.dreamcast.render;

import static dev.scanout.dreamcast.PvrRegisters.FB_R_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FB_W_CTRL;
import static dev.scanout.dreamcast.PvrRegisters.FPU_PARAM_CFG;
import static dev.scanout.dreamcast.PvrRegisters.SCALER_CTL;
import static dev.scanout.dreamcast.PvrRegisters.SPAN_SORT_CFG;
import static dev.scanout.dreamcast.PvrRegisters.TEXT_CONTROL;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.device.internal.Board;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.Names;

/** Looks for mistakes in the registers with which a render starts. */
final class SettingChecks {
    private static final int NO_RENDER_YET = -1;

    private final Board board;
    private final RegisterFile registers;
    private int lastScaler = NO_RENDER_YET;

    SettingChecks(Board board, RegisterFile registers) {
        this.board = board;
        this.registers = registers;
    }

    void reset() {
        lastScaler = NO_RENDER_YET;
    }

    void beginRender() throws Runaway {
        int scaler = registers.get(SCALER_CTL);
        if (lastScaler != NO_RENDER_YET && scaler != lastScaler) {
            throw new Runaway(
                    PvrHazard.SCALER_CHANGED,
                    "SCALER_CTL went from " + Names.hex(lastScaler) + " to " + Names.hex(scaler)
                            + " with no reset of the renderer");
        }
        lastScaler = scaler;
        int spanSort = registers.get(SPAN_SORT_CFG);
        if (spanSort == 0x100 || spanSort == 0x10001) {
            board.report(PvrHazard.SPAN_SORT_HANG, () -> "SPAN_SORT_CFG is " + Names.hex(spanSort));
        }
        int firstBurst = PvrRegisters.FIRST_POINTER_BURST.get(registers.get(FPU_PARAM_CFG));
        int burst = PvrRegisters.POINTER_BURST.get(registers.get(FPU_PARAM_CFG));
        if (firstBurst > burst) {
            board.report(
                    PvrHazard.POINTER_BURST_TOO_LONG,
                    () -> "the first pointer burst is " + firstBurst + ", and the later ones are " + burst);
        }
        reportIf(!PvrRegisters.SCALE_VERTICAL.isSet(scaler), PvrHazard.SCALER_NOT_MODELLED, "the factor is zero");
        reportIf(
                PvrRegisters.READ_STRIP_BUFFER.isSet(registers.get(FB_R_CTRL)),
                PvrHazard.NOT_MODELLED,
                "the strip buffer is on");
        reportIf(
                PvrRegisters.TEXTURE_ENDIANNESS.isSet(registers.get(TEXT_CONTROL)),
                PvrHazard.NOT_MODELLED,
                "TEXT_CONTROL asks for big-endian textures");
        reportIf(
                PvrRegisters.WRITE_FORMAT.find(registers.get(FB_W_CTRL)).isEmpty(),
                PvrHazard.UNVERIFIED,
                "FB_W_CTRL has the reserved format 7, taken as ARGB8888");
    }

    private void reportIf(boolean broken, PvrHazard rule, String message) {
        if (broken) {
            board.report(rule, () -> message);
        }
    }
}
