package dev.scanout.permedia2;

import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY_SIZE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_ADDRESS;

import dev.scanout.bus.AddressSite;
import dev.scanout.internal.Checks;
import dev.scanout.internal.Names;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;

/**
 * A place in video memory. Each register counts it in a unit of its own: pixels, texels or 8 bytes.
 *
 * @param offset bytes from the start of the 8 MiB
 */
public record VramAddress(int offset) {
    /** Checks that it lies in video memory. */
    public VramAddress {
        Checks.range("video memory offset", offset, 0, VIDEO_MEMORY_SIZE - 1);
    }

    /** Where the host reads and writes it. */
    public int busAddress() {
        return VIDEO_MEMORY + offset;
    }

    /** The address counted in pixels, for a buffer of that many that must fit and be aligned to 8 bytes. */
    int inPixels(PixelSize size, int pixels) {
        Checks.multiple("the address of " + size.bits() + "-bit pixels", offset, alignment(size));
        Checks.range("the end of the buffer", offset + (long) pixels * size.bits() / 8, 0, VIDEO_MEMORY_SIZE);
        return offset * 8 / size.bits();
    }

    static int alignment(PixelSize size) {
        return size == PixelSize.BITS_24 ? 24 : 8;
    }

    /** Appends a write of this address in pixels. */
    void writeInPixels(RegisterWrites.Builder writes, Register register, PixelSize size) {
        int pixels = inPixels(size, 0);
        if (size == PixelSize.BITS_24) {
            writes.writePointer(
                    register.address(),
                    pixels,
                    AddressSite.of(0, offset, 0, FB_ADDRESS.mask()).withDivisor(3));
        } else {
            int shift = Integer.numberOfTrailingZeros(size.bits()) - 3;
            writes.writePointer(register, pixels, offset, shift, FB_ADDRESS.mask());
        }
    }

    @Override
    public String toString() {
        return "video memory +" + Names.shortHex(offset);
    }
}
