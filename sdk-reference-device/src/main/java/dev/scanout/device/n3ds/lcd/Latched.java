package dev.scanout.device.n3ds.lcd;

import static dev.scanout.n3ds.LcdRegisters.BUFFER_A0;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_A1;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_B0;
import static dev.scanout.n3ds.LcdRegisters.BUFFER_B1;
import static dev.scanout.n3ds.LcdRegisters.COLOR_FORMAT;
import static dev.scanout.n3ds.LcdRegisters.DMA_SIZE;
import static dev.scanout.n3ds.LcdRegisters.FORMAT;
import static dev.scanout.n3ds.LcdRegisters.INTERLACE;
import static dev.scanout.n3ds.LcdRegisters.NEXT_PAIR;
import static dev.scanout.n3ds.LcdRegisters.SELECT;
import static dev.scanout.n3ds.LcdRegisters.STRIDE;

import dev.scanout.device.n3ds.memory.RegisterBank;
import dev.scanout.n3ds.DmaSize;
import dev.scanout.n3ds.FramebufferFormat;
import dev.scanout.n3ds.Interlace;
import dev.scanout.n3ds.internal.AddressMap;
import dev.scanout.register.Register;

/** The settings that a controller takes up during the blank, and keeps for a whole picture. */
record Latched(int pair, int bufferA, int bufferB, int stride, int formatWord) {
    static Latched from(RegisterBank registers) {
        int pair = NEXT_PAIR.get(registers.get(SELECT));
        return new Latched(
                pair,
                registers.get(pair == 0 ? BUFFER_A0 : BUFFER_A1),
                registers.get(pair == 0 ? BUFFER_B0 : BUFFER_B1),
                registers.get(STRIDE),
                registers.get(FORMAT));
    }

    Interlace interlace() {
        return INTERLACE.decode(formatWord);
    }

    /** How many lines of the frame each line of a buffer stands for. */
    int fields() {
        return interlace() == Interlace.NONE ? 1 : 2;
    }

    /** Codes 5 to 7 are RGBA8 with each pixel sent twice, by 3dbrew. */
    FramebufferFormat format() {
        return COLOR_FORMAT.find(formatWord).orElse(FramebufferFormat.RGBA8);
    }

    boolean doublesPixels() {
        return COLOR_FORMAT.find(formatWord).isEmpty();
    }

    boolean readsB(int field) {
        return interlace() == (field == 0 ? Interlace.BA : Interlace.AB);
    }

    /** The buffer for the first or second line of each pair. */
    int buffer(int field) {
        return readsB(field) ? bufferB : bufferA;
    }

    Register bufferRegister(int field) {
        if (readsB(field)) {
            return pair == 0 ? BUFFER_B0 : BUFFER_B1;
        }
        return pair == 0 ? BUFFER_A0 : BUFFER_A1;
    }

    boolean showsBlack(int field) {
        return AddressMap.isFcram(buffer(field)) && DMA_SIZE.decode(formatWord) == DmaSize.VRAM_ONLY;
    }
}
