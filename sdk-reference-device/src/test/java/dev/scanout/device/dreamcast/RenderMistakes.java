package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.GREATER_OR_EQUAL;
import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.OPAQUE_MODIFIER;
import static dev.scanout.device.dreamcast.Rig.PLAIN;
import static dev.scanout.device.dreamcast.Rig.TEXTURE;
import static dev.scanout.device.dreamcast.Rig.TEXTURED;
import static dev.scanout.device.dreamcast.Rig.TRANSLUCENT;
import static dev.scanout.device.dreamcast.Rig.VRAM_64;
import static dev.scanout.device.dreamcast.Rig.bits;

import dev.scanout.bus.Event;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.register.Register;
import java.util.Arrays;

final class RenderMistakes extends HazardCases {
    private static final int KEEP = 1 << 30;
    private static final int UNWRITTEN = 1 << 28;

    /** Not a bit of the chip's: it gives an entry the first tile's opaque list. */
    private static final int SHADES = 1;

    RenderMistakes() {
        renderSetUp();
        polygons();
        timing();
        entries();
    }

    private void renderSetUp() {
        add(
                PvrHazard.PARAM_BASE_MISMATCH,
                (rig, wrong) -> rig.set(PvrRegisters.TA_ISP_BASE, wrong ? 0x400000 : 0x80000)
                        .begin()
                        .bin()
                        .render());
        add(
                PvrHazard.REGION_ARRAY_ENDLESS,
                (rig, wrong) ->
                        hangsIf(wrong, rig.bin().store(Rig.REGIONS + 6 * 24, wrong ? 0x108 : 0x80000108)::render));
        add(PvrHazard.OBJECT_LIST_ENDLESS, (rig, wrong) -> {
            rig.bin().store(Rig.BLOCKS + 4, 0xE0000000 | ELSEWHERE);
            hangsIf(wrong, rig.store(ELSEWHERE, 0xE0000000 | Rig.BLOCKS + (wrong ? 0 : 32))::render);
        });
        add(PvrHazard.RENDER_TOO_LONG, (rig, wrong) -> {
            rig.regions(0, TRANSLUCENT).header(TRANSLUCENT);
            for (int layer = 0; layer < 16; layer++) {
                rig.vertex(0, 0, 1, false).vertex(2, 0, 1, false).vertex(0, 2, 1, true);
            }
            int[] list = new int[wrong ? 2050 : 2049];
            Arrays.fill(list, 0x9E200000);
            list[list.length - 1] = 0xF0000000;
            hangsIf(
                    wrong,
                    rig.end(TRANSLUCENT).store(ELSEWHERE, list).store(Rig.block(TRANSLUCENT, 0), 0xE0000000 | ELSEWHERE)
                            ::render);
        });
        add(
                PvrHazard.NO_DUMMY_REGION,
                (rig, wrong) -> rig.set(PvrRegisters.REGION_BASE, Rig.REGIONS + (wrong ? 24 : 0))
                        .bin()
                        .render());
        add(
                PvrHazard.POINTER_BURST_TOO_LONG,
                (rig, wrong) -> rig.set(PvrRegisters.FPU_PARAM_CFG, wrong ? 0x27DF87 : 0x27DF77)
                        .bin()
                        .render());
        add(
                PvrHazard.TILES_PAST_BUFFER,
                (rig, wrong) -> rig.set(PvrRegisters.FB_W_LINESTRIDE, 40)
                        .set(PvrRegisters.FB_X_CLIP, (wrong ? 80 : 79) << 16)
                        .bin()
                        .render());
        add(
                PvrHazard.TILES_PAST_BUFFER,
                (rig, wrong) -> rig.show(Rig.TARGET + 4 * Rig.WIDTH * 48, 48)
                        .set(PvrRegisters.FB_Y_CLIP, (wrong ? 63 : 47) << 16)
                        .bin()
                        .render());
        add(PvrHazard.POINTER_BURST_TOO_LONG, renderingWith(PvrRegisters.FPU_PARAM_CFG, 0x27DF55, 0x27DF57));
        add(PvrHazard.SCALER_NOT_MODELLED, renderingWith(PvrRegisters.SCALER_CTL, 0x401, 0));
        add(PvrHazard.SPAN_SORT_HANG, renderingWith(PvrRegisters.SPAN_SORT_CFG, 0x101, 0x100));
        add(PvrHazard.SPAN_SORT_HANG, renderingWith(PvrRegisters.SPAN_SORT_CFG, 0x10101, 0x10001));
        add(PvrHazard.NOT_MODELLED, renderingWith(PvrRegisters.TEXT_CONTROL, 32, 1 << 16));
        add(PvrHazard.SCALER_CHANGED, (rig, wrong) -> {
            rig.bin().render().set(PvrRegisters.SCALER_CTL, 0x401);
            hangsIf(wrong, rig.set(PvrRegisters.SOFTRESET, wrong ? 1 : 2).set(PvrRegisters.SOFTRESET, 0)::render);
        });
        add(
                PvrHazard.FORMAT_MISMATCH,
                (rig, wrong) -> rig.show(ELSEWHERE, Rig.HEIGHT)
                        .set(PvrRegisters.FB_W_CTRL, wrong ? 1 : 5)
                        .bin()
                        .render());
        add(
                PvrHazard.FORMAT_MISMATCH,
                (rig, wrong) -> rig.set(PvrRegisters.FB_W_CTRL, wrong ? 1 : 5)
                        .bin()
                        .render()
                        .show(Rig.TARGET, Rig.HEIGHT)
                        .device
                        .frame());
    }

    private static Program renderingWith(Register register, int right, int mistaken) {
        return (rig, wrong) -> rig.set(register, wrong ? mistaken : right).bin().render();
    }

    private void polygons() {
        add(
                PvrHazard.SHADOW_SETS_MISMATCH,
                (rig, wrong) -> rig.set(PvrRegisters.FPU_SHAD_SCALE, wrong ? 0 : 0x100)
                        .bin(Rig.SHADOW, PLAIN, 0)
                        .render());
        add(
                PvrHazard.TSP_ZERO,
                (rig, wrong) -> rig.bin(0, wrong ? 0 : 1 << 29, 0).render());
        add(
                PvrHazard.BAD_STRIDE,
                (rig, wrong) -> rig.set(PvrRegisters.TEXT_CONTROL, wrong ? 33 : 31)
                        .bin(TEXTURED, PLAIN, STRIDED)
                        .render());
        for (int bit : new int[] {21, 25}) {
            add(
                    PvrHazard.TEXTURE_WORD_BITS,
                    (rig, wrong) -> rig.bin(TEXTURED, PLAIN, TEXTURE / 8 | 1 << (wrong ? bit : 26))
                            .render());
        }
        add(PvrHazard.SHADOW_SETS_MISMATCH, (rig, wrong) -> rig.bin(Rig.VOLUME | (wrong ? 0 : Rig.SHADOW), PLAIN, 0));
        add(
                PvrHazard.BAD_STRIDE,
                (rig, wrong) -> rig.set(PvrRegisters.TEXT_CONTROL, wrong ? 0 : 1)
                        .bin(TEXTURED, PLAIN, STRIDED)
                        .render());
        add(
                PvrHazard.EMPTY_PALETTE,
                (rig, wrong) -> rig.set(PvrRegisters.PALETTE_RAM, 1)
                        .bin(TEXTURED, PLAIN, PALETTED | (wrong ? 1 << 25 : 0))
                        .render());
        add(PvrHazard.SMALL_TRIANGLE_CULLED, (rig, wrong) -> {
            double corner = wrong ? 0.25 : 0.75;
            rig.set(PvrRegisters.FPU_CULL_VAL, bits(1)).header(OPAQUE, 0, GREATER_OR_EQUAL | 1 << 27, PLAIN, 0);
            rig.vertex(corner, corner, 1, false)
                    .vertex(corner + 0.7, corner, 1, false)
                    .vertex(corner, corner + 0.7, 1, true);
            rig.end(OPAQUE).render();
        });
        add(
                PvrHazard.BEHIND_BACKGROUND,
                (rig, wrong) -> rig.set(PvrRegisters.ISP_BACKGND_D, bits(wrong ? 1.01 : 1))
                        .bin()
                        .render());
        add(
                PvrHazard.UNVERIFIED,
                (rig, wrong) -> volume(rig.regions(0, OPAQUE_MODIFIER), Rig.VOLUME, wrong ? 2 : 1)
                        .render());
    }

    private void timing() {
        add(
                PvrHazard.RENDERER_NOT_READY,
                (rig, wrong) -> (wrong ? rig.bin().start() : rig.bin().render()).start());
        add(
                PvrHazard.RENDERER_NOT_READY,
                (rig, wrong) ->
                        rig.bin().set(PvrRegisters.SOFTRESET, wrong ? 2 : 1).start());
        add(
                PvrHazard.RENDER_BEFORE_BINNED,
                (rig, wrong) -> (wrong ? rig.header(OPAQUE).triangle() : rig.bin()).start());
        harmless(
                PvrHazard.RENDER_BEFORE_BINNED,
                (rig, wrong) ->
                        (wrong ? rig.header(OPAQUE).send(0) : rig.header(OPAQUE).end(OPAQUE)).start());
        add(PvrHazard.WRITE_WHILE_RENDERING, (rig, wrong) -> rig.bin().start().store(4, wrong ? 0 : PLAIN));
        harmless(
                PvrHazard.WRITE_WHILE_RENDERING,
                (rig, wrong) -> rig.bin(TEXTURED, PLAIN, TEXTURE / 8)
                        .start()
                        .device
                        .write32(VRAM_64 + TEXTURE + (wrong ? 124 : 128), 1));
        add(
                PvrHazard.WRITE_WHILE_RENDERING,
                (rig, wrong) -> rig.bin()
                        .start()
                        .set(PvrRegisters.TA_OL_BASE, Rig.BLOCKS + 0x1000)
                        .set(PvrRegisters.TA_ISP_BASE, wrong ? 56 : 60)
                        .begin()
                        .bin());
        add(PvrHazard.READ_WHILE_RENDERING, (rig, wrong) -> rig.bin().start().words(Rig.TARGET - 4, wrong ? 2 : 1));
        add(
                PvrHazard.STATE_CHANGED_WHILE_RENDERING,
                (rig, wrong) -> rig.bin(0, wrong ? 1 << 29 : PLAIN, 0).start().set(PvrRegisters.FOG_TABLE, 1));
        add(
                PvrHazard.STATE_CHANGED_WHILE_RENDERING,
                (rig, wrong) -> rig.bin().start().set(PvrRegisters.FB_W_SOF1, wrong ? ELSEWHERE : Rig.TARGET));
        add(
                PvrHazard.SHOWN_WHILE_RENDERING,
                (rig, wrong) -> rig.show(wrong ? Rig.TARGET : Rig.TARGET + 4 * Rig.WIDTH * Rig.HEIGHT, Rig.HEIGHT)
                        .bin()
                        .render());
        add(
                PvrHazard.RASTER_EVENT_UNREACHABLE,
                (rig, wrong) -> hangsIf(
                        wrong,
                        () -> rig.set(PvrRegisters.SPG_VBLANK_INT, wrong ? 263 : 262)
                                .device
                                .await(Event.VBLANK)));
    }

    private void entries() {
        add(
                PvrHazard.KEEP_AFTER_WRITE_OUT,
                (rig, wrong) ->
                        entries(rig, wrong ? 0 : UNWRITTEN, KEEP | SHADES).render());
        add(
                PvrHazard.KEEP_AFTER_WRITE_OUT,
                (rig, wrong) -> entries(rig, wrong ? 0 : UNWRITTEN, KEEP).render());
        add(
                PvrHazard.KEEP_AFTER_WRITE_OUT,
                (rig, wrong) -> entries(rig, UNWRITTEN, KEEP | (wrong ? 4 : 0)).render());
        add(
                PvrHazard.KEEP_HANG,
                (rig, wrong) -> hangsIf(wrong, entries(rig, 0, wrong ? KEEP : 0, wrong ? KEEP : 0)::render));
        add(PvrHazard.SECONDARY_READ_EARLY, (rig, wrong) -> {
            rig.regions(0, TRANSLUCENT)
                    .header(TRANSLUCENT, 0, GREATER_OR_EQUAL, PLAIN | (wrong ? 0 : 1 << 24), 0)
                    .triangle();
            rig.header(TRANSLUCENT, 0, GREATER_OR_EQUAL, PLAIN | 1 << 25, 0)
                    .triangle()
                    .end(TRANSLUCENT)
                    .render();
        });
        add(PvrHazard.SORT_CACHE_TOO_SMALL, (rig, wrong) -> {
            rig.set(PvrRegisters.ISP_FEED_CFG, 32 << 14).regions(0, TRANSLUCENT).header(TRANSLUCENT);
            for (int layer = 0; layer < (wrong ? 8 : 7); layer++) {
                rig.triangle();
            }
            rig.end(TRANSLUCENT).render();
        });
        harmless(PvrHazard.BUMP_MAP_HANG, (rig, wrong) -> {
            bumpMap(rig, wrong);
            for (int frame = 0; frame < 7; frame++) {
                rig.render();
            }
        });
        add(PvrHazard.BUMP_MAP_HANG, (rig, wrong) -> {
            bumpMap(rig, wrong);
            for (int frame = 0; frame < 7; frame++) {
                rig.render();
            }
            hangsIf(wrong, rig::render);
        });
        add(
                PvrHazard.PRESORTED_VOLUME,
                (rig, wrong) -> translucentVolume(rig.header(OPAQUE).end(OPAQUE), wrong));
        harmless(PvrHazard.PRESORTED_VOLUME, (rig, wrong) -> translucentVolume(rig.bin(), wrong));
        for (int unseen : new int[] {GREATER_OR_EQUAL | 1 << 27, 0}) {
            add(PvrHazard.POINT_TRIANGLE, (rig, wrong) -> {
                rig.header(OPAQUE, 0, wrong ? GREATER_OR_EQUAL : unseen, PLAIN, 0);
                rig.vertex(5, 5, 1, false)
                        .vertex(5, 5, 1, false)
                        .vertex(5, 5, 1, true)
                        .end(OPAQUE)
                        .render();
            });
        }
    }

    /** A dummy entry, then ones with these control words. */
    private static Rig entries(Rig rig, int... controls) {
        for (int i = 0; i < controls.length; i++) {
            int control = controls[i] & ~SHADES | (i == controls.length - 1 ? 1 << 31 : 0);
            rig.store(Rig.REGIONS + 24 * (1 + i), control, (controls[i] & SHADES) != 0 ? Rig.BLOCKS : 1 << 31);
        }
        return rig.bin();
    }

    private static void bumpMap(Rig rig, boolean untwiddled) {
        int flags = 0x840000 | TEXTURED | Rig.OFFSET_COLOR;
        rig.header(
                OPAQUE, flags, GREATER_OR_EQUAL, PLAIN | 1 << 13, 4 << 27 | (untwiddled ? 1 << 26 : 0) | TEXTURE / 8);
        rig.rectangle(16, 16, 0).end(OPAQUE);
    }

    private static void translucentVolume(Rig rig, boolean presorted) {
        face(rig, Rig.TRANSLUCENT_MODIFIER, Rig.VOLUME, 1, 9).end(Rig.TRANSLUCENT_MODIFIER);
        rig.regions(presorted ? 1 << 29 : 0, OPAQUE, Rig.TRANSLUCENT_MODIFIER).render();
    }
}
