package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.RasterizerRegisters.RENDER_TEXTURE;
import static dev.scanout.permedia2.TextureRegisters.ADDRESS_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.FILTER;
import static dev.scanout.permedia2.TextureRegisters.LOG_HEIGHT;
import static dev.scanout.permedia2.TextureRegisters.LOG_WIDTH;
import static dev.scanout.permedia2.TextureRegisters.LUT_BY_POSITION;
import static dev.scanout.permedia2.TextureRegisters.LUT_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.LUT_OFFSET;
import static dev.scanout.permedia2.TextureRegisters.LUT_PIXELS;
import static dev.scanout.permedia2.TextureRegisters.PERSPECTIVE;
import static dev.scanout.permedia2.TextureRegisters.READ_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.READ_PACKED;
import static dev.scanout.permedia2.TextureRegisters.TEXEL0;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_DATA_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_MAP_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_READ_MODE;
import static dev.scanout.permedia2.TextureRegisters.WRAP_S;
import static dev.scanout.permedia2.TextureRegisters.WRAP_T;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.permedia2.TextureWrap;
import dev.scanout.register.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/**
 * Wraps texture coordinates and filters texels. They come straight from memory, as drawing takes time and a texture can
 * change in the middle of a primitive.
 */
final class TextureUnit {
    private static final int LARGEST_LOG = 11;
    private static final int WEIGHT_BITS = 8;

    private final CoreState state;
    private final boolean enabled;
    private final boolean bilinear;
    private final int lutMode;
    private final Axis across;
    private final Axis down;

    /** The look-up table, if it is a brush. */
    private final int @Nullable [] brush;

    /** Null unless it reads memory. */
    @Getter
    private final @Nullable Texels texels;

    @Getter
    private final boolean interpolates;

    @Getter
    private final boolean hasPerspective;

    /** One direction's wrapping, without branches: {@code clamps} and {@code mirrors} are all ones or all zeros. */
    private record Axis(int log, int clamps, int mirrors) {
        static Axis of(TextureWrap wrap, int log) {
            return new Axis(log, wrap == TextureWrap.CLAMP ? -1 : 0, wrap == TextureWrap.MIRROR ? -1 : 0);
        }

        /** For each coordinate, moved by a bias, the texel some way on; as a multiple of a stride from a base. */
        void wrap(int[] coordinates, int count, int bias, int fractionBits, int on, int base, int stride, int[] into) {
            int mask = (1 << log) - 1;
            int toSign = 31 - log;
            for (int i = 0; i < count; i++) {
                int texel = ((coordinates[i] + bias) >> fractionBits) + on;
                texel &= ~(texel >> 31 & clamps);
                texel |= (mask - texel) >> 31 & clamps;
                into[i] = base + stride * ((texel ^ (texel << toSign >> 31 & mirrors)) & mask);
            }
        }
    }

    TextureUnit(CoreState state, int render, VideoMemory memory, TexelLut lut, CurrentCommand command) {
        this.state = state;
        enabled = RENDER_TEXTURE.isSet(render);
        int readMode = enabled && READ_ENABLE.isSet(state.get(TEXTURE_READ_MODE)) ? state.get(TEXTURE_READ_MODE) : 0;
        lutMode = enabled && LUT_ENABLE.isSet(state.get(TEXEL_LUT_MODE)) ? state.get(TEXEL_LUT_MODE) : 0;
        brush = LUT_BY_POSITION.isSet(lutMode) ? lut.from(LUT_OFFSET.get(lutMode), 0) : null;
        interpolates = ADDRESS_ENABLE.isSet(state.get(TEXTURE_ADDRESS_MODE));
        hasPerspective = PERSPECTIVE.isSet(state.get(TEXTURE_ADDRESS_MODE));
        bilinear = FILTER.isSet(readMode);
        TextureWrap wrapS = command.choice(WRAP_S, readMode);
        TextureWrap wrapT = command.choice(WRAP_T, readMode);
        across = Axis.of(wrapS, log(LOG_WIDTH, readMode, command));
        down = Axis.of(wrapT, log(LOG_HEIGHT, readMode, command));
        texels = readMode == 0 ? null : new Texels(state, memory, lut, command);
        command.notModelled(READ_PACKED.isSet(readMode), "packed texture reads");
    }

    boolean isReading() {
        return texels != null;
    }

    int fractionBits() {
        return bilinear ? WEIGHT_BITS : 0;
    }

    int width() {
        return 1 << across.log;
    }

    int height() {
        return 1 << down.log;
    }

    /** If it {@code tracks}, it also finds the range of addresses that the fragments to be drawn read. */
    void read(Fragments fragments, boolean tracks) {
        if (brush != null) {
            brush(fragments, brush);
        } else if (texels != null && !fragments.span.carries(TEXEL0)) {
            sample(fragments, texels, tracks);
        } else if (enabled) {
            Arrays.fill(fragments.texels, 0, fragments.count, state.get(TEXEL0));
        }
    }

    /** Drivers declare 2048x2048 for copies that never wrap, so the picture is kept to a row's width. */
    void show(Probe probe, Set<List<Integer>> shown, MemoryController controller, TexelLut lut) {
        if (texels == null) {
            return;
        }
        Buffer buffer = texels.buffer();
        int map = state.get(TEXTURE_MAP_FORMAT);
        int data = state.get(TEXTURE_DATA_FORMAT);
        if (shown.add(List.of(buffer.origin(), map, data, width(), height(), lutMode, texels.first()))) {
            int columns = Math.max(1, Math.min(width(), Math.abs(buffer.pitch())));
            int rows = down.log == LARGEST_LOG ? columns : height();
            texels.show(probe, columns, rows);
            controller.region(MemoryController.TEXTURE, buffer.origin(), buffer.pitch() * rows, buffer.size());
            if (lutMode != 0) {
                probe.palette("texel look-up table", lut.toPalette());
            }
        }
    }

    private void brush(Fragments fragments, int[] entries) {
        int logPixels = Math.min(2, LUT_PIXELS.get(lutMode));
        for (int i = 0; i < fragments.count; i++) {
            int position = (Fragments.yOf(fragments.places[i]) & 7) << 3 | (fragments.places[i] & 7);
            fragments.texels[i] = Integer.rotateRight(entries[position >> logPixels], position * (32 >> logPixels));
        }
    }

    private void sample(Fragments fragments, Texels texels, boolean tracks) {
        int count = fragments.count;
        int[] left = fragments.scratch[0];
        int[] row = fragments.scratch[1];
        int[] upper = fragments.texels;
        int origin = texels.buffer().origin();
        int pitch = texels.buffer().pitch();
        // A texel's colour is that of its centre.
        int bias = bilinear ? -128 : 0;
        across.wrap(fragments.s, count, bias, fractionBits(), 0, 0, 1, left);
        down.wrap(fragments.t, count, bias, fractionBits(), 0, origin, pitch, row);
        fetch(fragments, texels, left, row, tracks, upper);
        if (!bilinear) {
            return;
        }
        int[] right = fragments.scratch[2];
        int[] lower = fragments.scratch[3];
        int[] next = fragments.scratch[4];
        across.wrap(fragments.s, count, bias, WEIGHT_BITS, 1, 0, 1, right);
        fetch(fragments, texels, right, row, tracks, next);
        lerp(upper, next, fragments.s, count);
        down.wrap(fragments.t, count, bias, WEIGHT_BITS, 1, origin, pitch, row);
        fetch(fragments, texels, left, row, tracks, lower);
        fetch(fragments, texels, right, row, tracks, next);
        lerp(lower, next, fragments.s, count);
        lerp(upper, lower, fragments.t, count);
    }

    private static void fetch(
            Fragments fragments, Texels texels, int[] columns, int[] rows, boolean tracks, int[] into) {
        add(columns, rows, into, fragments.count);
        for (int i = 0; tracks && i < fragments.count; i++) {
            if (fragments.fates[i] == Span.DRAWN) {
                fragments.lowestTexel = Math.min(fragments.lowestTexel, into[i]);
                fragments.highestTexel = Math.max(fragments.highestTexel, into[i]);
            }
        }
        texels.fetch(into, fragments.count);
    }

    private static void add(int[] columns, int[] rows, int[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = columns[i] + rows[i];
        }
    }

    private static void lerp(int[] from, int[] to, int[] coordinates, int count) {
        for (int i = 0; i < count; i++) {
            from[i] = Channels.lerp(from[i], to[i], (coordinates[i] - 128) & 0xFF);
        }
    }

    private static int log(Field log, int readMode, CurrentCommand command) {
        if (log.get(readMode) > LARGEST_LOG) {
            command.reserved(log, readMode);
        }
        return Math.min(LARGEST_LOG, log.get(readMode));
    }
}
