package dev.scanout.device.dreamcast;

import dev.scanout.bus.Event;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.Register;
import java.util.List;
import java.util.stream.IntStream;

/** A device set up by raw words, apart from the SDK's encoders, to draw 96x64 pixels of ARGB8888 with all five lists. */
final class Rig {
    static final int ACROSS = 3;
    static final int DOWN = 2;
    static final int WIDTH = 32 * ACROSS;
    static final int HEIGHT = 32 * DOWN;

    static final int TA = 0x10000000;
    static final int VRAM_64 = 0xA4000000;
    static final int VRAM_32 = 0xA5000000;
    static final int BACKGROUND = 0x0F0000;
    static final int BLOCKS = 0x100000;
    static final int SPARES = BLOCKS + 5 * 32 * ACROSS * DOWN;
    static final int REGIONS = 0x180000;
    static final int TARGET = 0x200000;
    static final int TEXTURE = 0x600000;

    static final int OPAQUE = 0;
    static final int OPAQUE_MODIFIER = 1;
    static final int TRANSLUCENT = 2;
    static final int TRANSLUCENT_MODIFIER = 3;
    static final int PUNCH_THROUGH = 4;
    static final List<Event> DONE = List.of(
            Event.OPAQUE_DONE,
            Event.OPAQUE_MODIFIER_DONE,
            Event.TRANSLUCENT_DONE,
            Event.TRANSLUCENT_MODIFIER_DONE,
            Event.PUNCH_THROUGH_DONE);

    static final int GOURAUD = 0x02;
    static final int OFFSET_COLOR = 0x04;
    static final int TEXTURED = 0x08;
    static final int VOLUME = 0x40;
    static final int SHADOW = 0x80;
    static final int GREATER_OR_EQUAL = 0xC0000000;
    static final int PLAIN = 0x20800000;
    static final int BACKGROUND_COLOR = 0xFF102030;
    static final float BACKGROUND_DEPTH = 1f / 1024;
    static final int RED = 0xFFFF0000;

    final DreamcastDevice device = new DreamcastDevice();

    Rig() {
        setUp();
    }

    void setUp() {
        set(PvrRegisters.SOFTRESET, 3).set(PvrRegisters.SOFTRESET, 0);
        set(PvrRegisters.FPU_PARAM_CFG, 0x0027DF77).set(PvrRegisters.FPU_SHAD_SCALE, 0x180);
        set(PvrRegisters.TA_GLOB_TILE_CLIP, DOWN - 1 << 16 | ACROSS - 1).set(PvrRegisters.TA_ALLOC_CTRL, 0x11111);
        set(PvrRegisters.TA_ISP_BASE, 0).set(PvrRegisters.TA_ISP_LIMIT, BACKGROUND);
        set(PvrRegisters.TA_OL_BASE, BLOCKS).set(PvrRegisters.TA_NEXT_OPB_INIT, SPARES);
        set(PvrRegisters.TA_OL_LIMIT, REGIONS).set(PvrRegisters.REGION_BASE, REGIONS);
        set(PvrRegisters.PARAM_BASE, 0).set(PvrRegisters.ISP_BACKGND_D, bits(BACKGROUND_DEPTH));
        set(PvrRegisters.ISP_BACKGND_T, 1 << 24 | BACKGROUND / 4 << 3);
        set(PvrRegisters.FB_W_CTRL, 6).set(PvrRegisters.FB_W_LINESTRIDE, WIDTH / 2);
        set(PvrRegisters.FB_W_SOF1, TARGET).set(PvrRegisters.FB_X_CLIP, WIDTH - 1 << 16);
        set(PvrRegisters.FB_Y_CLIP, HEIGHT - 1 << 16);
        int z = bits(BACKGROUND_DEPTH);
        store(BACKGROUND, 0xE0000000, PLAIN, 0, 0, 0, z, 0, bits(WIDTH), 0, z, 0, 0, bits(HEIGHT), z, BACKGROUND_COLOR);
        regions(0, OPAQUE);
        begin();
    }

    static int bits(double value) {
        return Float.floatToRawIntBits((float) value);
    }

    static int block(int list, int tile) {
        return BLOCKS + 32 * (list * ACROSS * DOWN + tile);
    }

    Rig set(Register register, int value) {
        device.write32(register.address(), value);
        return this;
    }

    int get(Register register) {
        return device.read32(register.address());
    }

    /** Writes words through the 32-bit path. */
    Rig store(int offset, int... words) {
        device.load(VRAM_32 + offset, LittleEndian.toBytes(words));
        return this;
    }

    int[] words(int offset, int count) {
        return LittleEndian.toWords(device.read(VRAM_32 + offset, 4 * count));
    }

    /** Writes a region array whose entries have these flags and lists. */
    Rig regions(int flags, int... lists) {
        store(REGIONS, 0x10000000, 1 << 31, 1 << 31, 1 << 31, 1 << 31, 1 << 31);
        for (int tile = 0; tile < ACROSS * DOWN; tile++) {
            int[] entry = IntStream.generate(() -> 1 << 31).limit(6).toArray();
            entry[0] = flags | (tile == ACROSS * DOWN - 1 ? 1 << 31 : 0) | tile / ACROSS << 8 | tile % ACROSS << 2;
            for (int list : lists) {
                entry[1 + list] = block(list, tile);
            }
            store(REGIONS + 24 * (1 + tile), entry);
        }
        return this;
    }

    Rig begin() {
        return set(PvrRegisters.TA_LIST_INIT, 1 << 31);
    }

    /** Sends a parameter, padded to 8 or 16 words. */
    Rig send(int... words) {
        int[] padded = new int[(words.length + 7) / 8 * 8];
        System.arraycopy(words, 0, padded, 0, words.length);
        device.stream(TA, LittleEndian.toBytes(padded));
        return this;
    }

    Rig header(int list) {
        return header(list, 0, GREATER_OR_EQUAL, PLAIN, 0);
    }

    Rig header(int list, int flags, int isp, int tsp, int tcw) {
        return send(0x80000000 | list << 24 | flags, isp, tsp, tcw);
    }

    Rig vertex(double x, double y, double z, boolean last) {
        return vertex(x, y, z, 0, 0, RED, last);
    }

    Rig vertex(double x, double y, double z, double u, double v, int color, boolean last) {
        return send(last ? 0xF0000000 : 0xE0000000, bits(x), bits(y), bits(z), bits(u), bits(v), color);
    }

    /** A red triangle in the first tile. */
    Rig triangle() {
        return vertex(2, 2, 1, false).vertex(30, 2, 1, false).vertex(2, 30, 1, true);
    }

    /** A rectangle from the top left corner, over which the texture coordinates go from 0 to 1. */
    Rig rectangle(double width, double height, int color) {
        for (int corner = 0; corner < 4; corner++) {
            int u = corner & 1;
            int v = corner >> 1;
            vertex(u * width, v * height, 1, u, v, color, corner == 3);
        }
        return this;
    }

    Rig end(int list) {
        send(0);
        device.await(DONE.get(list));
        return this;
    }

    Rig start() {
        return set(PvrRegisters.STARTRENDER, 1);
    }

    Rig finish() {
        device.await(Event.RENDER_DONE);
        return this;
    }

    Rig render() {
        return start().finish();
    }

    /** Bins an opaque list of one triangle with those words. */
    Rig bin(int flags, int tsp, int tcw) {
        return header(OPAQUE, flags, GREATER_OR_EQUAL, tsp, tcw).triangle().end(OPAQUE);
    }

    Rig bin() {
        return bin(0, PLAIN, 0);
    }

    int[] pixels() {
        return words(TARGET, WIDTH * HEIGHT);
    }

    int pixel(int x, int y) {
        return words(TARGET + 4 * (y * WIDTH + x), 1)[0];
    }

    /** Shows lines of the target's format from an offset, with VGA timing. */
    Rig show(int offset, int lines) {
        set(PvrRegisters.SPG_LOAD, 0x020C0359).set(PvrRegisters.SPG_CONTROL, 0x100);
        set(PvrRegisters.SPG_VBLANK, 0x00280208).set(PvrRegisters.SPG_VBLANK_INT, 0x00150208);
        set(PvrRegisters.VO_STARTX, 0xA8).set(PvrRegisters.VO_STARTY, 0x00300030);
        set(PvrRegisters.FB_R_SOF1, offset).set(PvrRegisters.FB_R_SIZE, 1 << 20 | lines - 1 << 10 | WIDTH - 1);
        return set(PvrRegisters.FB_R_CTRL, 0x0080000D).set(PvrRegisters.VO_CONTROL, 0x00160000);
    }

    /** Without the warning of a blank frame, which a scene of one small triangle often earns as well. */
    List<String> chipHazards() {
        return hazards().stream().filter(id -> !id.equals("bus-nothing-drawn")).toList();
    }

    List<String> hazards() {
        return device.hazards().stream().map(hazard -> hazard.rule().id()).toList();
    }
}
