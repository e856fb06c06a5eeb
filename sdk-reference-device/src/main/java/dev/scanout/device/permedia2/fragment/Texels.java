package dev.scanout.device.permedia2.fragment;

import static dev.scanout.permedia2.TextureRegisters.ALPHA_MAP;
import static dev.scanout.permedia2.TextureRegisters.LUT_ENABLE;
import static dev.scanout.permedia2.TextureRegisters.LUT_OFFSET;
import static dev.scanout.permedia2.TextureRegisters.MAP_BOTTOM_UP;
import static dev.scanout.permedia2.TextureRegisters.MAP_SUBPATCHED;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_FORMAT_HIGH;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_LUT_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_OPAQUE;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_RGB;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_SIZE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_BASE_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_DATA_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_IN_HOST;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_MAP_FORMAT;

import dev.scanout.device.internal.Probe;
import dev.scanout.device.permedia2.hazard.CurrentCommand;
import dev.scanout.device.permedia2.memory.PixelCodec;
import dev.scanout.device.permedia2.memory.VideoMemory;
import dev.scanout.image.Image;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.RowWidth;
import dev.scanout.permedia2.internal.ColorFormat;
import dev.scanout.permedia2.internal.Yuv;
import java.util.Arrays;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A texture as it lies in memory: turns the addresses of texels into their colours. */
final class Texels {
    private final VideoMemory memory;
    private final ColorFormat format;
    private final PixelCodec codec;
    private final boolean rgb;
    private final int opaque;

    /** The colour of each index, if texels are looked up. */
    private final int @Nullable [] colors;

    @Getter
    private final Buffer buffer;

    Texels(CoreState state, VideoMemory memory, TexelLut lut, CurrentCommand command) {
        int map = state.get(TEXTURE_MAP_FORMAT);
        int data = state.get(TEXTURE_DATA_FORMAT);
        int lutMode = state.get(TEXEL_LUT_MODE);
        this.memory = memory;
        buffer = new Buffer(
                TEXTURE_ADDRESS.get(state.get(TEXTURE_BASE_ADDRESS)),
                (MAP_BOTTOM_UP.isSet(map) ? -1 : 1) * RowWidth.pixelsOf(map),
                command.choice(TEXEL_SIZE, map));
        format = command.format(TEXEL_FORMAT, TEXEL_FORMAT_HIGH, data);
        rgb = TEXEL_RGB.isSet(data);
        opaque = TEXEL_OPAQUE.isSet(data) ? Channels.ALPHA : 0;
        codec = new PixelCodec(format, rgb, false, true);
        colors = LUT_ENABLE.isSet(lutMode) && buffer.size().bits() <= Byte.SIZE
                ? lut.from(LUT_OFFSET.get(lutMode), opaque)
                : null;
        command.notModelled(MAP_SUBPATCHED.isSet(map), "the subpatched order of textures; it reads rows");
        command.notModelled(TEXTURE_IN_HOST.isSet(state.get(TEXTURE_BASE_ADDRESS)), "textures in host memory");
        command.notModelled(ALPHA_MAP.isSet(data), "the alpha map");
    }

    /** Whether a texel's bytes are those that its address and size say. */
    boolean keepsToItsBuffer() {
        return format != ColorFormat.YUV422 || (buffer.size() == PixelSize.BITS_16 && buffer.origin() % 2 == 0);
    }

    /** Replaces each address with its texel. */
    void fetch(int[] values, int count) {
        if (format == ColorFormat.YUV422) {
            for (int i = 0; i < count; i++) {
                int pair = memory.read(values[i] >> 1, PixelSize.BITS_32);
                values[i] = Yuv.ofPair(rgb ? Integer.rotateLeft(Integer.reverseBytes(pair), 16) : pair, values[i] & 1);
            }
            return;
        }
        memory.gather(values, count, buffer.size());
        if (colors != null) {
            lookUp(colors, values, count);
            return;
        }
        for (int i = 0; format.isBack() && i < count; i++) {
            values[i] = buffer.size().repeat(values[i]);
        }
        codec.unpack(values, count, opaque);
    }

    private static void lookUp(int[] colors, int[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = colors[values[i]];
        }
    }

    int first() {
        int[] texel = {buffer.origin()};
        fetch(texel, 1);
        return texel[0];
    }

    void show(Probe probe, int columns, int rows) {
        int[] argb = new int[columns * rows];
        Arrays.setAll(argb, i -> buffer.addressOf(i % columns, i / columns));
        fetch(argb, argb.length);
        Arrays.setAll(argb, i -> ColorFormat.swapRedAndBlue(format.isYuv() ? Yuv.toColor(argb[i]) : argb[i]));
        probe.texture(
                format.name(),
                VideoMemory.busAddress(buffer.origin(), buffer.size()),
                Image.ofArgb(columns, rows, argb));
    }
}
