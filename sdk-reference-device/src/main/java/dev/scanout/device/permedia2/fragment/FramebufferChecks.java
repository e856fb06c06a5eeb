package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.COLOR_DDA_MODE;
import static dev.scanout.permedia2.ColorRegisters.CONSTANT_COLOR;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.FORMAT_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.SHADE_ENABLE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_L;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR_U;
import static dev.scanout.permedia2.FramebufferRegisters.FB_HARDWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOFTWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED;
import static dev.scanout.permedia2.FramebufferRegisters.READ_SOURCE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_BLOCK_FILL;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER_HOST_DATA;

import dev.scanout.device.internal.Suspicion;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.internal.Names;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.register.Register;
import lombok.RequiredArgsConstructor;

/** The mistakes that show in the framebuffer's registers as a primitive starts. */
@RequiredArgsConstructor
final class FramebufferChecks {
    private final CoreState state;
    private final CurrentCommand command;
    private final PixelSize size;

    void writing(int render) {
        checkRepeated(FB_HARDWARE_WRITE_MASK);
        if (RENDER_BLOCK_FILL.isSet(render)) {
            checkRepeated(FB_BLOCK_COLOR);
            if (size == PixelSize.BITS_24) {
                int color = state.get(FB_BLOCK_COLOR_L);
                boolean striped = color != PixelSize.BITS_8.repeat(color) || color != state.get(FB_BLOCK_COLOR_U);
                command.report(
                        Suspicion.unless(striped, Permedia2Hazard.BLOCK_FILL_24_BITS),
                        () -> "FBReadPixel is set to 24 bits");
            }
            return;
        }
        checkRepeated(FB_SOFTWARE_WRITE_MASK);
        if (PACKED.isSet(state.get(FB_READ_MODE))) {
            command.notModelled(size == PixelSize.BITS_24, "packed words of 24-bit pixels");
            if (writesRawConstant(render)) {
                checkRepeated(CONSTANT_COLOR);
            }
        }
    }

    void packedCopy(int readPitch, int writePitch, int pixelsRight) {
        if (readPitch != writePitch) {
            command.report(
                    Permedia2Hazard.PACKED_COPY_BUG,
                    () -> "it copies from rows of " + readPitch + " pixels to rows of " + writePitch);
        } else if (pixelsRight > 0 && pixelsRight < Integer.SIZE / size.bits()) {
            command.report(Permedia2Hazard.PACKED_COPY_BUG, () -> "it moves pixels right by " + pixelsRight);
        }
    }

    private boolean writesRawConstant(int render) {
        return SHADE_ENABLE.isSet(state.get(COLOR_DDA_MODE))
                && !READ_SOURCE.isSet(state.get(FB_READ_MODE))
                && !RENDER_HOST_DATA.isSet(render)
                && !FORMAT_ENABLE.isSet(state.get(DITHER_MODE));
    }

    private void checkRepeated(Register register) {
        int value = state.get(register);
        if (size != PixelSize.BITS_24 && size.repeat(value) != value) {
            command.report(
                    Permedia2Hazard.NOT_REPEATED,
                    () -> register + " is " + Names.hex(value) + ", and pixels have " + size.bits() + " bits");
        }
    }
}
