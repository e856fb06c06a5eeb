package dev.scanout.device.dreamcast.memory;

import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.register.Register;

/** The values of the system chip's and the PowerVR2's registers. */
public final class RegisterFile {
    /** The uncached address of the first, and the size of the window that holds them all. */
    public static final int BASE = 0xA05F6000;

    public static final int BYTES = 0x4000;

    private final int[] values = new int[BYTES / 4];
    private final int[] written = new int[BYTES / 4];

    /** The values at power-on follow emulators; no hardware test has them. */
    public RegisterFile() {
        set(PvrRegisters.ID, 0x17FD11DB);
        set(PvrRegisters.REVISION, 0x11);
        set(PvrRegisters.SOFTRESET, 7);
        set(PvrRegisters.FPU_PARAM_CFG, 0x0007DF77);
        set(PvrRegisters.HALF_OFFSET, 7);
        set(PvrRegisters.ISP_FEED_CFG, 0x00402000);
        set(PvrRegisters.SPG_HBLANK_INT, 0x031D0000);
        set(PvrRegisters.SPG_VBLANK_INT, 0x00150104);
        set(PvrRegisters.SPG_HBLANK, 0x007E0345);
        set(PvrRegisters.SPG_LOAD, 0x01060359);
        set(PvrRegisters.SPG_VBLANK, 0x00150104);
        set(PvrRegisters.SPG_WIDTH, 0x07F1933F);
        set(PvrRegisters.VO_CONTROL, 0x108);
        set(PvrRegisters.VO_STARTX, 0x9D);
        set(PvrRegisters.VO_STARTY, 0x00150015);
        set(PvrRegisters.SCALER_CTL, 0x400);
        set(PvrRegisters.SDRAM_REFRESH, 0x20);
        set(PvrRegisters.SDRAM_ARB_CFG, 0x1F);
        set(PvrRegisters.SDRAM_CFG, 0x15F28997);
        set(PvrRegisters.FB_BURSTCTRL, 0x00090639);
        set(PvrRegisters.PT_ALPHA_REF, 0xFF);
    }

    public int get(Register register) {
        return at(register.address());
    }

    public int get(Register array, int index) {
        return at(array.address(index));
    }

    public int at(int address) {
        return values[address - BASE >> 2];
    }

    /** What the program last wrote to a register, with the bits that the register lacks. */
    public int written(Register register) {
        return written[register.address() - BASE >> 2];
    }

    public void noteWrite(int address, int value) {
        written[address - BASE >> 2] = value;
    }

    public void set(Register register, int value) {
        setAt(register.address(), value);
    }

    public void setAt(int address, int value) {
        values[address - BASE >> 2] = value;
    }
}
