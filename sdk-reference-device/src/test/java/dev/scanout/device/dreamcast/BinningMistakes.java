package dev.scanout.device.dreamcast;

import static dev.scanout.device.dreamcast.Rig.GREATER_OR_EQUAL;
import static dev.scanout.device.dreamcast.Rig.OPAQUE;
import static dev.scanout.device.dreamcast.Rig.OPAQUE_MODIFIER;
import static dev.scanout.device.dreamcast.Rig.PLAIN;
import static dev.scanout.device.dreamcast.Rig.TEXTURE;
import static dev.scanout.device.dreamcast.Rig.TEXTURED;
import static dev.scanout.device.dreamcast.Rig.TRANSLUCENT;
import static dev.scanout.device.dreamcast.Rig.VRAM_32;
import static dev.scanout.device.dreamcast.Rig.VRAM_64;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.dreamcast.PvrRegisters;

final class BinningMistakes extends HazardCases {
    BinningMistakes() {
        memory();
        binningSetUp();
        binningInput();
    }

    private void memory() {
        add(PvrHazard.BYTE_WRITE, (rig, wrong) -> rig.device.load(VRAM_32 + ELSEWHERE, new byte[wrong ? 1 : 2]));
        add(
                PvrHazard.NARROW_ACCESS,
                (rig, wrong) -> rig.device.load(PvrRegisters.PALETTE_RAM.address(), new byte[wrong ? 2 : 4]));
        add(PvrHazard.MEMORY_OVERLAP, (rig, wrong) -> rig.bin().device.write32(VRAM_64 + (wrong ? 112 : 120), 1));
        add(
                PvrHazard.MEMORY_OVERLAP,
                (rig, wrong) -> rig.bin(TEXTURED, PLAIN, 2 * Rig.TARGET / 8 - (wrong ? 15 : 16))
                        .render());
        harmless(
                PvrHazard.MEMORY_OVERLAP,
                (rig, wrong) -> rig.show(ELSEWHERE, 8).device.write32(VRAM_64 + 2 * ELSEWHERE + (wrong ? 0 : 4), 1));
        harmless(
                PvrHazard.MEMORY_OVERLAP,
                (rig, wrong) -> rig.show(Rig.TARGET + 0x400000, Rig.HEIGHT)
                        .bin(TEXTURED, PLAIN, 1 << 26 | (wrong ? 2 * Rig.TARGET : TEXTURE) / 8)
                        .render());
        add(
                PvrHazard.MEMORY_OVERLAP,
                (rig, wrong) -> rig.set(PvrRegisters.TA_ISP_BASE, Rig.BLOCKS - (wrong ? 56 : 60))
                        .begin()
                        .bin());
    }

    private void binningSetUp() {
        add(
                PvrHazard.TA_NOT_STARTED,
                (rig, wrong) -> rig.set(PvrRegisters.SOFTRESET, wrong ? 1 : 2).header(OPAQUE));
        for (int[] grids :
                new int[][] {{0xE0027, 0xE0028}, {0xE0002, 0xF0002}, {0x1003E, 0x1003F}, {0x10002, 0x110002}}) {
            add(
                    PvrHazard.TOO_MANY_TILES,
                    (rig, wrong) -> rig.set(PvrRegisters.TA_GLOB_TILE_CLIP, grids[wrong ? 1 : 0])
                            .begin()
                            .bin());
        }
        add(
                PvrHazard.TOO_MANY_TILES,
                (rig, wrong) -> hangsIf(
                        wrong,
                        rig.set(PvrRegisters.TA_GLOB_TILE_CLIP, wrong ? 0xF0002 : 0xE0002)
                                .begin()
                                .bin()::render));
        add(
                PvrHazard.BLOCK_LIMIT_MISPLACED,
                (rig, wrong) -> rig.set(PvrRegisters.TA_OL_LIMIT, Rig.BLOCKS + (wrong ? 0 : 32))
                        .begin()
                        .bin());
        harmless(
                PvrHazard.LIST_NOT_ENABLED,
                (rig, wrong) -> rig.set(PvrRegisters.TA_ALLOC_CTRL, wrong ? 0x10 : 0x01)
                        .begin()
                        .header(OPAQUE)
                        .end(OPAQUE));
        add(
                PvrHazard.LIST_NOT_ENABLED,
                (rig, wrong) -> rig.set(PvrRegisters.TA_ALLOC_CTRL, wrong ? 0x10 : 0x01)
                        .begin()
                        .bin());
        add(
                PvrHazard.PARAMETERS_FULL,
                (rig, wrong) -> rig.set(PvrRegisters.TA_ISP_LIMIT, wrong ? 56 : 60)
                        .begin()
                        .bin());
        add(PvrHazard.BLOCKS_FULL, (rig, wrong) -> {
            rig.set(PvrRegisters.TA_OL_LIMIT, Rig.SPARES + 32).begin().header(OPAQUE, 0x840000, 0, PLAIN, 0);
            for (int strip = 0; strip < (wrong ? 15 : 14); strip++) {
                rig.rectangle(9, 9, 0);
            }
            assertEquals(!wrong, rig.end(OPAQUE).device.budget().orElseThrow().fits());
        });
    }

    private void binningInput() {
        add(PvrHazard.ILLEGAL_PARAMETER, (rig, wrong) -> rig.send(wrong ? 0x60000000 : 0x20000000));
        add(PvrHazard.ILLEGAL_PARAMETER, (rig, wrong) -> (wrong ? rig : rig.header(OPAQUE)).triangle());
        add(
                PvrHazard.PARAMETER_INSIDE_STRIP,
                (rig, wrong) -> unfinished(rig, wrong).header(OPAQUE));
        add(PvrHazard.STRIP_NOT_ENDED, (rig, wrong) -> unfinished(rig, wrong).end(OPAQUE));
        add(
                PvrHazard.STRIP_TOO_SHORT,
                (rig, wrong) ->
                        rig.header(OPAQUE).vertex(Float.NaN, 0, -1, false).vertex(9, 0, 1, wrong));
        harmless(
                PvrHazard.LIST_NOT_ENDED,
                (rig, wrong) -> rig.header(OPAQUE).triangle().header(wrong ? TRANSLUCENT : OPAQUE));
        add(
                PvrHazard.LIST_NOT_ENDED,
                (rig, wrong) -> rig.header(OPAQUE).triangle().header(wrong ? OPAQUE_MODIFIER : OPAQUE));
        add(
                PvrHazard.RESTART_INSIDE_STRIP,
                (rig, wrong) -> unfinished(rig, wrong).begin());
        add(PvrHazard.STRAY_END_OF_LIST, (rig, wrong) -> rig.bin().send(wrong ? 0 : 0x20000000));
        harmless(PvrHazard.STRAY_END_OF_LIST, (rig, wrong) -> (wrong ? rig : rig.header(OPAQUE)).end(OPAQUE));
        add(
                PvrHazard.SPRITE_IN_MODIFIER_LIST,
                (rig, wrong) -> rig.header(wrong ? OPAQUE_MODIFIER : OPAQUE, 1 << 29, 0, 0, 0));
        add(PvrHazard.RESERVED_CLIP_MODE, (rig, wrong) -> rig.header(OPAQUE, wrong ? 1 << 16 : 2 << 16, 0, PLAIN, 0));
        add(
                PvrHazard.USER_CLIP_CHANGED,
                (rig, wrong) -> rig.header(OPAQUE, 2 << 16, wrong ? GREATER_OR_EQUAL : 0, PLAIN, 0)
                        .triangle()
                        .send(0x20000000, 0, 0, 0, 1, 0, 2, 1));
        add(PvrHazard.LIST_OPENED_TWICE, (rig, wrong) -> rig.bin().header(wrong ? OPAQUE : TRANSLUCENT));
        add(PvrHazard.LIST_NOT_SENT, (rig, wrong) -> {
            rig.regions(0, OPAQUE, TRANSLUCENT)
                    .bin()
                    .header(TRANSLUCENT)
                    .triangle()
                    .end(TRANSLUCENT)
                    .render();
            rig.begin().bin();
            (wrong ? rig : rig.header(TRANSLUCENT).end(TRANSLUCENT)).render();
        });
        add(
                PvrHazard.LIST_NOT_SENT,
                (rig, wrong) -> hangsIf(
                        wrong, () -> rig.header(wrong ? TRANSLUCENT : OPAQUE).end(OPAQUE)));
        add(
                PvrHazard.USER_CLIP_CHANGED,
                (rig, wrong) -> rig.send(0x20000000, 0, 0, 0, wrong ? 1 : 0, 0, 2, 1)
                        .header(OPAQUE)
                        .triangle()
                        .header(OPAQUE, 2 << 16, 0, PLAIN, 0));
        add(
                PvrHazard.VOLUME_NOT_CLOSED,
                (rig, wrong) -> volume(face(rig, OPAQUE_MODIFIER, 0, 0, wrong ? 32 : 31), 0, 1));
        add(PvrHazard.VOLUME_NOT_CLOSED, (rig, wrong) -> volume(rig, Rig.VOLUME, wrong ? 0 : 1));
        add(
                PvrHazard.NON_FINITE_VERTEX,
                (rig, wrong) -> rig.header(OPAQUE)
                        .vertex(wrong ? Float.NaN : Float.MAX_VALUE, 0, 1, false)
                        .triangle());
        add(
                PvrHazard.VERTEX_BEHIND_EYE,
                (rig, wrong) ->
                        rig.header(OPAQUE).vertex(0, 0, wrong ? 0 : 1e-9, false).triangle());
        add(PvrHazard.STATE_CHANGED_BETWEEN_POLYGONS, (rig, wrong) -> {
            rig.header(OPAQUE, TEXTURED, 0, PLAIN, PALETTED).triangle();
            rig.device.write32(PvrRegisters.PALETTE_RAM.address(wrong ? 15 : 16), 1);
            rig.header(OPAQUE, TEXTURED, 0, PLAIN, PALETTED).triangle();
        });
    }

    private static Rig unfinished(Rig rig, boolean wrong) {
        return rig.header(OPAQUE).vertex(0, 0, 1, false).vertex(9, 0, 1, false).vertex(0, 9, 1, !wrong);
    }
}
