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

import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.permedia2.internal.ColorFormat;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;

/** Blends a fragment's colour with the pixel under it. */
@RequiredArgsConstructor
final class BlendUnit {
    private final CoreState state;
    private final FramebufferUnit framebuffer;
    private final CurrentCommand command;
    private int mode;
    private boolean enabled;
    private ColorFormat format = ColorFormat.ARGB8888;

    void prepare() {
        mode = state.get(ALPHA_BLEND_MODE);
        int operation = BLEND_OPERATION.get(mode);
        enabled = BLEND_ENABLE.isSet(mode);
        if (enabled && operation != BLEND_ALPHA && operation != BLEND_PREMULTIPLIED && operation != BLEND_CONVERT) {
            command.reserved(BLEND_OPERATION, mode);
            enabled = false;
        }
        if (enabled) {
            format = command.format(BLEND_FORMAT, BLEND_FORMAT_HIGH, mode);
        }
    }

    void apply(Span span) {
        if (!enabled) {
            return;
        }
        int operation = BLEND_OPERATION.get(mode);
        if (framebuffer.lacksDestination(span)) {
            boolean showsThrough = IntStream.range(span.start, span.end)
                    .anyMatch(i -> span.fates[i] != Span.DROPPED
                            && (operation == BLEND_CONVERT || span.colors[i] >>> 24 < 255));
            framebuffer.reportNoDestination("blending", showsThrough);
        }
        for (int i = span.start; i < span.end; i++) {
            if (span.fates[i] != Span.DROPPED) {
                int source = span.colors[i];
                int destination = widen(framebuffer.destination(span, i));
                span.colors[i] = switch (operation) {
                    case BLEND_ALPHA -> Channels.mix(destination, source, source >>> 24);
                    case BLEND_PREMULTIPLIED -> Channels.add(source, Channels.mix(destination, 0, source >>> 24));
                    default -> destination;
                };
            }
        }
    }

    private int widen(int pixel) {
        int color = format.unpack(format.isBack() ? framebuffer.size().repeat(pixel) : pixel, BLEND_RGB.isSet(mode));
        color = BLEND_SHIFT_COLOR.isSet(mode) ? color : format.scaleColor(color);
        color = BLEND_SHIFT_ALPHA.isSet(mode) ? color : format.scaleAlpha(color);
        return BLEND_OPAQUE.isSet(mode) ? color | Channels.ALPHA : color;
    }
}
