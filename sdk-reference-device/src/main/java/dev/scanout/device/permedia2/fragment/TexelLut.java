package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.TextureRegisters.LUT_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.LUT_INDEX;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_INDEX;
import static dev.scanout.permedia2.TextureRegisters.TRANSFER_COUNT;
import static dev.scanout.permedia2.TextureRegisters.TRANSFER_INDEX;

import dev.scanout.image.Color;
import dev.scanout.image.Palette;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.internal.ColorFormat;
import java.util.Arrays;
import lombok.RequiredArgsConstructor;

/** The 256 colours that index textures stand for. */
@RequiredArgsConstructor
public final class TexelLut {
    private final CoreState state;
    private final MemoryController controller;
    private final int[] colors = new int[256];

    public void set(int entry, int color) {
        colors[entry & 0xFF] = color;
        state.modesChanged();
    }

    public void append(int color) {
        int entry = LUT_INDEX.get(state.get(TEXEL_LUT_INDEX));
        set(entry, color);
        state.set(TEXEL_LUT_INDEX, (entry + 1) & 0xFF);
    }

    public void transfer(int request) {
        int address = LUT_ADDRESS.get(state.get(TEXEL_LUT_ADDRESS));
        int count = TRANSFER_COUNT.get(request);
        if (count > 0) {
            controller.access("look-up table", address, address + count - 1, PixelSize.BITS_32, false);
        }
        for (int i = 0; i < count; i++) {
            set(TRANSFER_INDEX.get(request) + i, controller.memory().read(address + i, PixelSize.BITS_32));
        }
    }

    /** A copy that starts at an entry, with some bits set in each colour. */
    int[] from(int first, int setBits) {
        int[] copy = new int[colors.length];
        Arrays.setAll(copy, i -> colors[(first + i) & 0xFF] | setBits);
        return copy;
    }

    Palette toPalette() {
        return Palette.generate(colors.length, entry -> new Color(ColorFormat.swapRedAndBlue(colors[entry])));
    }
}
