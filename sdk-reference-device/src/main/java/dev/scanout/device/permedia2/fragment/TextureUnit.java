package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.TextureRegisters.ADDRESS_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.ALPHA_MAP;
import static dev.scanout.permedia2.TextureRegisters.FILTER;
import static dev.scanout.permedia2.TextureRegisters.LOG_HEIGHT;
import static dev.scanout.permedia2.TextureRegisters.LOG_WIDTH;
import static dev.scanout.permedia2.TextureRegisters.LUT_BY_POSITION;
import static dev.scanout.permedia2.TextureRegisters.LUT_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.LUT_OFFSET;
import static dev.scanout.permedia2.TextureRegisters.LUT_PIXELS;
import static dev.scanout.permedia2.TextureRegisters.MAP_BOTTOM_UP;
import static dev.scanout.permedia2.TextureRegisters.MAP_SUBPATCHED;
import static dev.scanout.permedia2.TextureRegisters.PERSPECTIVE;
import static dev.scanout.permedia2.TextureRegisters.READ_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.READ_PACKED;
import static dev.scanout.permedia2.TextureRegisters.TEXEL0;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_FORMAT_HIGH;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_OPAQUE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_RGB;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_SIZE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_BASE_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_DATA_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_IN_HOST;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_MAP_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_READ_MODE;
import static dev.scanout.permedia2.TextureRegisters.WRAP_S;
import static dev.scanout.permedia2.TextureRegisters.WRAP_T;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.permedia2.core.CoreState;
import dev.scanout.device.permedia2.fragment.Interpolators.Dda;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.memory.MemoryController;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.RowWidth;
import dev.scanout.permedia2.TextureWrap;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.permedia2.internal.Interpolant;
import dev.scanout.permedia2.internal.Yuv;
import dev.scanout.register.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lombok.RequiredArgsConstructor;

/**
 * Makes texture coordinates and fetches texels. They come straight from memory, as drawing takes time and a texture can
 * change in the middle of a primitive.
 */
@RequiredArgsConstructor
final class TextureUnit {
    private static final int FRACTION = Interpolant.S.fractionBits();
    private static final double Q_ONE = 1 << Interpolant.Q.fractionBits();
    private static final int LARGEST_LOG = 11;

    private final CoreState state;
    private final MemoryController controller;
    private final TexelLut lut;
    private final CurrentCommand command;

    private boolean enabled;
    private boolean reading;
    private boolean interpolates;
    private boolean perspective;
    private boolean bilinear;
    private boolean rgb;
    private int lutMode;
    private int opaque;
    private int base;
    private int pitch;
    private int width;
    private int height;
    private TextureWrap wrapS = TextureWrap.CLAMP;
    private TextureWrap wrapT = TextureWrap.CLAMP;
    private PixelSize size = PixelSize.BITS_8;
    private ColorFormat format = ColorFormat.ARGB8888;

    // The texels that the current run has read.
    private int lowest;
    private int highest;

    /** The states of the textures that a tool has been shown. */
    private final Set<List<Integer>> shown = new HashSet<>();

    void prepare(int render) {
        int readMode = state.get(TEXTURE_READ_MODE);
        enabled = RENDER_TEXTURE.isSet(render);
        reading = enabled && READ_ENABLE.isSet(readMode);
        lutMode = LUT_ENABLE.isSet(state.get(TEXEL_LUT_MODE)) ? state.get(TEXEL_LUT_MODE) : 0;
        if (!reading) {
            return;
        }
        int map = state.get(TEXTURE_MAP_FORMAT);
        int data = state.get(TEXTURE_DATA_FORMAT);
        interpolates = ADDRESS_ENABLE.isSet(state.get(TEXTURE_ADDRESS_MODE));
        perspective = PERSPECTIVE.isSet(state.get(TEXTURE_ADDRESS_MODE));
        bilinear = FILTER.isSet(readMode);
        wrapS = command.choice(WRAP_S, readMode);
        wrapT = command.choice(WRAP_T, readMode);
        width = side(LOG_WIDTH, readMode);
        height = side(LOG_HEIGHT, readMode);
        base = TEXTURE_ADDRESS.get(state.get(TEXTURE_BASE_ADDRESS));
        pitch = (MAP_BOTTOM_UP.isSet(map) ? -1 : 1) * RowWidth.pixelsOf(map);
        size = command.choice(TEXEL_SIZE, map);
        format = command.format(TEXEL_FORMAT, TEXEL_FORMAT_HIGH, data);
        rgb = TEXEL_RGB.isSet(data);
        opaque = TEXEL_OPAQUE.isSet(data) ? Channels.ALPHA : 0;
        command.notModelled(MAP_SUBPATCHED.isSet(map), "the subpatched order of textures; it reads rows");
        command.notModelled(TEXTURE_IN_HOST.isSet(state.get(TEXTURE_BASE_ADDRESS)), "textures in host memory");
        command.notModelled(ALPHA_MAP.isSet(data), "the alpha map");
        command.notModelled(READ_PACKED.isSet(readMode), "packed texture reads");
        Probe probe = command.probe();
        if (probe != null && shown.add(List.of(base, map, data, width, height, lutMode, fetch(0, 0)))) {
            show(probe);
        }
    }

    boolean isReading() {
        return reading;
    }

    void read(Span span) {
        if (!enabled) {
            return;
        }
        if (LUT_BY_POSITION.isSet(lutMode)) {
            brush(span);
        } else if (!reading || span.carries(TEXEL0)) {
            Arrays.fill(span.texels, span.start, span.end, state.get(TEXEL0));
        } else {
            lowest = Integer.MAX_VALUE;
            highest = Integer.MIN_VALUE;
            sample(span);
            if (lowest <= highest) {
                controller.access(MemoryController.TEXTURE, lowest, highest, size, false);
            }
        }
    }

    private void brush(Span span) {
        int logPixels = Math.min(2, LUT_PIXELS.get(lutMode));
        for (int i = span.start; i < span.end; i++) {
            int position = (span.y & 7) << 3 | (span.xOf(i) & 7);
            int entry = lut.get(LUT_OFFSET.get(lutMode) + (position >> logPixels));
            span.texels[i] = Integer.rotateRight(entry, position * (32 >> logPixels));
        }
    }

    private void sample(Span span) {
        Dda across = span.interpolators.of(Interpolant.S);
        Dda down = span.interpolators.of(Interpolant.T);
        Dda divisor = span.interpolators.of(Interpolant.Q);
        for (int i = span.start; i < span.end; i++) {
            if (span.fates[i] == Span.DRAWN) {
                double scale = !interpolates ? 0 : perspective ? Q_ONE / Math.max(1, divisor.at(i)) : 1;
                span.texels[i] = sample((long) (across.at(i) * scale), (long) (down.at(i) * scale));
            }
        }
    }

    private int sample(long s, long t) {
        if (!bilinear) {
            return fetch(wrap(wrapS, (int) (s >> FRACTION), width), wrap(wrapT, (int) (t >> FRACTION), height));
        }
        // A texel's colour is that of its centre.
        int across = (int) (s >> (FRACTION - 8)) - 128;
        int down = (int) (t >> (FRACTION - 8)) - 128;
        int left = wrap(wrapS, across >> 8, width);
        int right = wrap(wrapS, (across >> 8) + 1, width);
        int top = wrap(wrapT, down >> 8, height);
        int bottom = wrap(wrapT, (down >> 8) + 1, height);
        return Channels.lerp(
                Channels.lerp(fetch(left, top), fetch(right, top), across & 0xFF),
                Channels.lerp(fetch(left, bottom), fetch(right, bottom), across & 0xFF),
                down & 0xFF);
    }

    private static int wrap(TextureWrap mode, int position, int side) {
        if (mode == TextureWrap.CLAMP) {
            return Math.max(0, Math.min(side - 1, position));
        }
        return (mode == TextureWrap.MIRROR && (position & side) != 0 ? ~position : position) & (side - 1);
    }

    private int fetch(int s, int t) {
        int address = base + t * pitch + s;
        lowest = Math.min(lowest, address);
        highest = Math.max(highest, address);
        VideoMemory memory = controller.memory();
        if (format == ColorFormat.YUV422) {
            int pair = memory.read(address >> 1, PixelSize.BITS_32);
            return Yuv.ofPair(rgb ? Integer.rotateLeft(Integer.reverseBytes(pair), 16) : pair, address & 1);
        }
        int texel = memory.read(address, size);
        if (lutMode != 0 && size.bits() <= Byte.SIZE) {
            return lut.get(texel + LUT_OFFSET.get(lutMode)) | opaque;
        }
        return format.scaleAlpha(format.unpack(format.isBack() ? size.repeat(texel) : texel, rgb)) | opaque;
    }

    private int side(Field log, int readMode) {
        if (log.get(readMode) > LARGEST_LOG) {
            command.reserved(log, readMode);
        }
        return 1 << Math.min(LARGEST_LOG, log.get(readMode));
    }

    /** Drivers declare 2048x2048 for copies that never wrap, so the picture is kept to a row's width. */
    private void show(Probe probe) {
        int columns = Math.max(1, Math.min(width, Math.abs(pitch)));
        int rows = height == 1 << LARGEST_LOG ? columns : height;
        Image picture = Image.generate(columns, rows, (s, t) -> {
            int texel = fetch(s, t);
            return new Color(ColorFormat.swapRedAndBlue(format.isYuv() ? Yuv.toColor(texel) : texel));
        });
        probe.texture(format.name(), VideoMemory.busAddress(base, size), picture);
        controller.region(MemoryController.TEXTURE, base, pitch * rows, size);
        if (lutMode != 0) {
            probe.palette("texel look-up table", lut.toPalette());
        }
    }
}
