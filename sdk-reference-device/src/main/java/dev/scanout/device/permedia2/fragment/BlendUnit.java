package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_ALPHA;
import static dev.scanout.permedia2.ColorRegisters.BLEND_CONVERT;
import static dev.scanout.permedia2.ColorRegisters.BLEND_ENABLE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_FORMAT;
import static dev.scanout.permedia2.ColorRegisters.BLEND_FORMAT_HIGH;
import static dev.scanout.permedia2.ColorRegisters.BLEND_OPAQUE;
import static dev.scanout.permedia2.ColorRegisters.BLEND_OPERATION;
import static dev.scanout.permedia2.ColorRegisters.BLEND_PREMULTIPLIED;
import static dev.scanout.permedia2.ColorRegisters.BLEND_RGB;
import static dev.scanout.permedia2.ColorRegisters.BLEND_SHIFT_ALPHA;
import static dev.scanout.permedia2.ColorRegisters.BLEND_SHIFT_COLOR;

import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.memory.PixelCodec;
import dev.scanout.permedia2.internal.ColorFormat;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Blends a fragment's colour with the pixel under it. */
final class BlendUnit {
    private final FramebufferUnit framebuffer;
    private final int operation;
    private final int opaque;

    /** Null if the unit is off. */
    private final @Nullable PixelCodec codec;

    private final boolean readsBackPixel;

    BlendUnit(CoreState state, FramebufferUnit framebuffer, CurrentCommand command) {
        int mode = state.get(ALPHA_BLEND_MODE);
        this.framebuffer = framebuffer;
        operation = BLEND_OPERATION.get(mode);
        opaque = BLEND_OPAQUE.isSet(mode) ? Channels.ALPHA : 0;
        boolean enabled = BLEND_ENABLE.isSet(mode);
        if (enabled && operation != BLEND_ALPHA && operation != BLEND_PREMULTIPLIED && operation != BLEND_CONVERT) {
            command.reserved(BLEND_OPERATION, mode);
            enabled = false;
        }
        ColorFormat format = enabled ? command.format(BLEND_FORMAT, BLEND_FORMAT_HIGH, mode) : ColorFormat.ARGB8888;
        codec = enabled
                ? new PixelCodec(
                        format, BLEND_RGB.isSet(mode), !BLEND_SHIFT_COLOR.isSet(mode), !BLEND_SHIFT_ALPHA.isSet(mode))
                : null;
        readsBackPixel = format.isBack();
    }

    boolean isEnabled() {
        return codec != null;
    }

    void apply(Fragments fragments) {
        if (codec == null) {
            return;
        }
        int count = fragments.count;
        int[] colors = fragments.colors;
        int[] under = fragments.scratch[0];
        if (framebuffer.lacksDestination(fragments.span)) {
            fragments.showsThrough =
                    Arrays.stream(colors, 0, count).anyMatch(color -> operation == BLEND_CONVERT || color >>> 24 < 255);
        }
        framebuffer.readDestination(fragments, under);
        for (int i = 0; readsBackPixel && i < count; i++) {
            under[i] = framebuffer.size().repeat(under[i]);
        }
        codec.unpack(under, count, opaque);
        int[] alphas = fragments.scratch[1];
        for (int i = 0; i < count; i++) {
            alphas[i] = colors[i] >>> 24;
        }
        switch (operation) {
            case BLEND_ALPHA -> mix(under, colors, alphas, colors, count);
            case BLEND_PREMULTIPLIED -> {
                int[] black = fragments.scratch[2];
                Arrays.fill(black, 0, count, 0);
                mix(under, black, alphas, under, count);
                Channels.add(colors, under, count);
            }
            default -> System.arraycopy(under, 0, colors, 0, count);
        }
    }

    private static void mix(int[] from, int[] to, int[] weights, int[] results, int count) {
        for (int i = 0; i < count; i++) {
            results[i] = Channels.mix(from[i], to[i], weights[i] & 0xFF);
        }
    }
}
