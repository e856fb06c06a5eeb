package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_FORMAT;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_FORMAT_HIGH;
import static dev.scanout.permedia2.ColorRegisters.PIXEL_RGB;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.RasterizerRegisters.HEIGHT;
import static dev.scanout.permedia2.RasterizerRegisters.SCREEN_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.WIDTH;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Surface;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.internal.ColorFormat;

/** Shows a tool the buffer that is being drawn to. */
final class TargetView {
    private TargetView() {}

    static void show(Probe probe, CoreState state, MemoryController controller, int origin, int pitch, PixelSize size) {
        int width = Math.min(Math.abs(pitch), WIDTH.get(state.get(SCREEN_SIZE)));
        int height = HEIGHT.get(state.get(SCREEN_SIZE));
        if (width == 0 || height == 0) {
            return;
        }
        int dither = state.get(DITHER_MODE);
        // 2D drivers pass raw pixels and leave DitherMode 0, so then the size is all that there is to go by.
        ColorFormat format = ColorFormat.find(PIXEL_FORMAT.get(dither), PIXEL_FORMAT_HIGH.isSet(dither))
                .filter(named -> dither != 0)
                .orElse(usualFormat(size));
        boolean rgb = dither == 0 || PIXEL_RGB.isSet(dither);
        VideoMemory memory = controller.memory();
        controller.region("framebuffer", origin, pitch * height, size);
        probe.target(new Surface(
                format.name(),
                width,
                height,
                (x, y) -> VideoMemory.busAddress(origin + y * pitch + x, size),
                address -> {
                    int pixel = size.repeat(memory.readBytes(address - VIDEO_MEMORY, (size.bits() + 7) / 8));
                    return Channels.ALPHA | ColorFormat.swapRedAndBlue(format.scaleColor(format.unpack(pixel, rgb)));
                }));
    }

    private static ColorFormat usualFormat(PixelSize size) {
        return switch (size) {
            case BITS_4 -> ColorFormat.INDEX4;
            case BITS_8 -> ColorFormat.INDEX8;
            case BITS_16 -> ColorFormat.RGB565;
            case BITS_24, BITS_32 -> ColorFormat.RGB888;
        };
    }
}
