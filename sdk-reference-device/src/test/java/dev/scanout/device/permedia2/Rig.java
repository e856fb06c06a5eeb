package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.ControlRegisters.DMA_ADDRESS;
import static dev.scanout.permedia2.ControlRegisters.DMA_COUNT;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.OUT_FIFO_WORDS;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.RamdacRegisters.INDEXED_DATA;
import static dev.scanout.permedia2.RamdacRegisters.PALETTE_WRITE_ADDRESS;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_ORIGIN;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.TextureRegisters.D_S_DX;
import static dev.scanout.permedia2.TextureRegisters.TEXEL_SIZE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_BASE_ADDRESS;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_COLOR_MODE;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_DATA_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_MAP_FORMAT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_READ_MODE;

import dev.scanout.bus.Event;
import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.DisplayList;
import dev.scanout.permedia2.FramebufferFormat;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.permedia2.internal.VertexStore;
import dev.scanout.register.Register;
import dev.scanout.testing.Permedia2Arbitraries;
import java.util.List;
import java.util.stream.IntStream;

/** A card in a 64x48 mode, driven a register at a time. */
final class Rig {
    static final int RECTANGLE = 0x6000C0;
    static final int BLOCK_FILL = 0x6000C8;
    static final int ROW = 64;

    /** The partial products of a row. */
    static final int ROW_CODE = 0x009;

    /** A place in video memory that the driver does not use. */
    static final int SPARE = 0x200000;

    final Permedia2Device device = new Permedia2Device();
    final Permedia2 card;
    final VideoMode mode;

    Rig() {
        this(FramebufferFormat.RGB565);
    }

    /** Raw drawing goes to the back buffer. */
    Rig(FramebufferFormat format) {
        mode = Permedia2Arbitraries.SMALL_MODE.withFormat(format);
        card = Permedia2.open(device, mode);
    }

    DisplayList.Builder list() {
        return DisplayList.builder(mode);
    }

    Rig set(Register register, int value) {
        return set(register.address(), value);
    }

    Rig set(int address, int value) {
        device.write32(address, value);
        return this;
    }

    Rig ramdac(Register indexed, int value) {
        return set(PALETTE_WRITE_ADDRESS, indexed.address()).set(INDEXED_DATA, value);
    }

    Rig send(Register register, int... values) {
        device.stream(register.address(), LittleEndian.toBytes(values));
        return this;
    }

    Rig rectangle(int x, int y, int width, int height, int render) {
        return set(RECTANGLE_ORIGIN, y << 16 | (x & 0xFFFF))
                .set(RECTANGLE_SIZE, height << 16 | width)
                .set(RENDER, render);
    }

    /** Loads a vertex's floats from one of them on. */
    Rig vertex(int slot, int first, float... values) {
        for (int i = 0; i < values.length; i++) {
            set(CoreRegisters.address(VertexStore.floatTag(slot, first + i)), Float.floatToIntBits(values[i]));
        }
        return this;
    }

    /** A clockwise triangle over the top left corner. */
    Rig corners() {
        return vertex(0, VertexStore.X, 0, 0).vertex(1, VertexStore.X, 9, 1).vertex(2, VertexStore.X, 1, 9);
    }

    Rig dma(int... words) {
        device.load(HOST_MEMORY + (1 << 20), LittleEndian.toBytes(words));
        return set(DMA_ADDRESS, HOST_MEMORY + (1 << 20)).set(DMA_COUNT, words.length);
    }

    /** Puts words in spare memory, as a texture of 32 texels a row, to be copied to the fragments. */
    Rig texture(PixelSize size, int dataFormat, int... words) {
        idle().device.load(VIDEO_MEMORY + SPARE, LittleEndian.toBytes(words));
        return set(TEXTURE_BASE_ADDRESS, SPARE * 8 / size.bits())
                .set(TEXTURE_MAP_FORMAT, 1 | TEXEL_SIZE.of(size))
                .set(TEXTURE_DATA_FORMAT, dataFormat)
                .set(TEXTURE_READ_MODE, 0xAA01)
                .set(TEXTURE_ADDRESS_MODE, 1)
                .set(TEXTURE_COLOR_MODE, 7)
                .set(D_S_DX, 1 << 20);
    }

    Rig idle() {
        device.await(Event.IDLE);
        return this;
    }

    int get(Register register) {
        return device.read32(register.address());
    }

    /** Raw pixels of the back buffer, from the left of a row. */
    int[] row(int y, int count) {
        int size = mode.format().bytesPerPixel();
        byte[] bytes = idle().device.read(card.backBuffer().address().busAddress() + y * ROW * size, count * size);
        return IntStream.range(0, count)
                .map(x -> LittleEndian.get(bytes, x * size, size))
                .toArray();
    }

    int[] pixels() {
        return row(0, ROW * mode.height());
    }

    int[] output() {
        idle();
        return LittleEndian.toWords(device.read(FIFO.address(), 4 * get(OUT_FIFO_WORDS)));
    }

    List<String> hazards() {
        return device.hazards().stream().map(hazard -> hazard.rule().id()).toList();
    }
}
