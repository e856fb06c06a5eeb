package dev.scanout.device.dreamcast.board;

import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF1;
import static dev.scanout.dreamcast.PvrRegisters.FB_R_SOF2;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.device.dreamcast.hazard.SharedSettings;
import dev.scanout.device.dreamcast.memory.RegisterFile;
import dev.scanout.dreamcast.HollyRegisters;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The registers as the program sees them: what a read gives, and what a write sets off. */
final class RegisterPort {
    /** Reading a status takes time, so that a program's own polling loop comes to an end. */
    private static final int STATUS_READ_NANOS = 200;

    private static final @Nullable Register[] BY_OFFSET = new Register[RegisterFile.BYTES / 4];

    /** Every render reads these as it goes. */
    private static final Set<Register> READ_BY_RENDERS = Set.of(
            PvrRegisters.PARAM_BASE,
            PvrRegisters.FB_W_CTRL,
            PvrRegisters.FB_W_LINESTRIDE,
            PvrRegisters.FB_W_SOF1,
            PvrRegisters.FB_X_CLIP,
            PvrRegisters.FB_Y_CLIP,
            PvrRegisters.FPU_SHAD_SCALE,
            PvrRegisters.FPU_CULL_VAL,
            PvrRegisters.FPU_PARAM_CFG,
            PvrRegisters.HALF_OFFSET,
            PvrRegisters.ISP_BACKGND_D,
            PvrRegisters.ISP_BACKGND_T,
            PvrRegisters.ISP_FEED_CFG,
            PvrRegisters.SCALER_CTL);

    static {
        for (var table : List.of(HollyRegisters.TABLE, PvrRegisters.TABLE)) {
            for (Register register : table.registers()) {
                for (int i = 0; i < register.count(); i++) {
                    BY_OFFSET[(register.address(i) - RegisterFile.BASE) / 4] = register;
                }
            }
        }
    }

    private final Units units;

    RegisterPort(Units units) {
        this.units = units;
    }

    static Optional<Register> at(int offset) {
        return Optional.ofNullable(BY_OFFSET[offset / 4]);
    }

    /** Gaps between the registers read as zero. */
    int read(int offset) {
        Register register = BY_OFFSET[offset / 4];
        return switch (register == null ? "" : register.name()) {
            case "SB_ISTNRM" -> polled(units.interrupts.events());
            case "SB_ISTERR" -> polled(units.interrupts.errors());
            case "SPG_STATUS" -> polled(units.beam.status());
            case "FB_C_SOF" -> polled(units.registers.get(units.beam.inSecondField() ? FB_R_SOF2 : FB_R_SOF1));
            case "TA_OL_POINTERS" -> {
                units.board.report(PvrHazard.NOT_MODELLED, () -> "TA_OL_POINTERS is read, and gives zero");
                yield 0;
            }
            default -> units.registers.at(RegisterFile.BASE + offset);
        };
    }

    void write(int offset, int value) {
        Register register = BY_OFFSET[offset / 4];
        int address = RegisterFile.BASE + offset;
        if (register == null) {
            units.board.unmapped(address);
            return;
        }
        if (register.access() == Register.Access.READ_WRITE) {
            units.registers.noteWrite(address, value);
            store(register, address, value & register.mask());
        }
        act(register, value);
    }

    private void store(Register register, int address, int value) {
        if (units.registers.at(address) == value) {
            return;
        }
        units.scanOut.beforeChange(register);
        units.registers.setAt(address, value);
        int setting = SharedSettings.of(register, address);
        boolean inUse = setting == SharedSettings.NONE
                ? units.renderer.isRunning() && READ_BY_RENDERS.contains(register)
                : units.renderer.usesSetting(setting);
        if (inUse) {
            units.board.report(
                    PvrHazard.STATE_CHANGED_WHILE_RENDERING,
                    () -> register.name() + " changes to " + Names.hex(value) + " while a render reads it");
        }
        if (setting != SharedSettings.NONE) {
            units.accelerator.settingChanged(setting, register.name());
        }
    }

    private void act(Register register, int value) {
        switch (register.name()) {
            case "SB_ISTNRM" -> units.interrupts.clearEvents(value);
            case "SB_ISTERR" -> units.interrupts.clearErrors(value);
            case "SOFTRESET" -> reset(value);
            case "STARTRENDER" -> {
                units.accelerator.renderStarted();
                units.renderer.start();
            }
            case "TA_LIST_INIT" -> {
                if (PvrRegisters.LIST_INIT.isSet(value)) {
                    units.accelerator.startFrame();
                }
            }
            case "TA_LIST_CONT" -> {
                if (PvrRegisters.LIST_CONTINUE.isSet(value)) {
                    units.accelerator.continueFrame();
                }
            }
            case "TA_YUV_TEX_BASE", "TA_YUV_TEX_CTRL" -> units.yuv.restart();
            case "SPG_LOAD", "SPG_CONTROL", "FB_R_CTRL" -> units.beam.retime();
            default -> {}
        }
    }

    private void reset(int value) {
        if (PvrRegisters.RESET_TA.isSet(value)) {
            units.accelerator.reset();
        }
        if (PvrRegisters.RESET_RENDERER.isSet(value)) {
            units.renderer.reset();
        }
    }

    private int polled(int status) {
        units.runUntil(units.board.clock().now() + STATUS_READ_NANOS);
        return status;
    }
}
