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
import static dev.scanout.device.dreamcast.Rig.bits;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.Hazard;
import dev.scanout.device.Origin;
import dev.scanout.device.dreamcast.hazard.PvrHazard;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.LittleEndian;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each case is one program that makes a mistake when {@code wrong} is set, and otherwise only just does not. */
class PvrHazardTest {
    private static final int PALETTED = 5 << 27 | TEXTURE / 8;
    private static final int STRIDED = 3 << 25 | TEXTURE / 8;
    private static final int ELSEWHERE = 0x280000;

    private final List<Case> cases = new ArrayList<>();

    private interface Program {
        void run(Rig rig, boolean wrong);
    }

    private record Case(PvrHazard rule, Program program) {}

    PvrHazardTest() {
        memory();
        binningSetUp();
        binningInput();
        renderSetUp();
        polygons();
        timing();
    }

    @TestFactory
    Stream<DynamicTest> eachRuleFiresOnItsMistakeAndNotOnANearMiss() {
        return cases.stream()
                .map(each -> DynamicTest.dynamicTest(each.rule.id(), () -> {
                    Rig right = new Rig();
                    each.program.run(right, false);
                    assertEquals(List.of(), right.device.hazards());

                    Rig wrong = new Rig();
                    each.program.run(wrong, true);
                    assertTrue(
                            wrong.hazards().contains(each.rule.id()),
                            wrong.device.hazards().toString());
                }));
    }

    @Test
    void everyRuleHasACase() {
        assertEquals(
                EnumSet.complementOf(EnumSet.of(PvrHazard.DECAL_LOST)),
                EnumSet.copyOf(cases.stream().map(Case::rule).toList()));
    }

    @Test
    void aMistakeFoundWhileRenderingBlamesItsHeaderInTheStream() {
        Rig rig = new Rig().header(OPAQUE).triangle();
        int[] stream = new int[16];
        stream[0] = 0x20000000;
        stream[8] = 0x80000000;
        rig.device.atLine(40);
        rig.device.stream(Rig.TA, LittleEndian.toBytes(stream));
        rig.device.atLine(41);
        rig.triangle().end(OPAQUE).render().render();

        Hazard hazard = rig.device.hazards().get(0);
        assertEquals(List.of("pvr-tsp-zero"), rig.hazards());
        assertEquals(Origin.ofLine(40).at(32), hazard.origin());
        assertEquals(2, hazard.count());
    }

    private void add(PvrHazard rule, Program program) {
        cases.add(new Case(rule, program));
    }

    private static void hangsIf(boolean wrong, Runnable wait) {
        if (wrong) {
            assertThrows(HangException.class, wait::run);
        } else {
            wait.run();
        }
    }

    private void memory() {
        add(PvrHazard.BYTE_WRITE, (rig, wrong) -> rig.device.load(VRAM_32 + ELSEWHERE, new byte[wrong ? 1 : 2]));
        add(
                PvrHazard.NARROW_ACCESS,
                (rig, wrong) -> rig.device.load(PvrRegisters.PALETTE_RAM.address(), new byte[wrong ? 2 : 4]));
        add(PvrHazard.MEMORY_OVERLAP, (rig, wrong) -> rig.bin().device.write32(VRAM_64 + (wrong ? 112 : 120), 0));
        add(
                PvrHazard.MEMORY_OVERLAP,
                (rig, wrong) -> rig.bin(TEXTURED, PLAIN, 2 * Rig.TARGET / 8 - (wrong ? 15 : 16))
                        .render());
        add(
                PvrHazard.MEMORY_OVERLAP,
                (rig, wrong) -> rig.show(ELSEWHERE, 8).device.write32(VRAM_64 + 2 * ELSEWHERE + (wrong ? 0 : 4), 0));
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
        add(
                PvrHazard.TOO_MANY_TILES,
                (rig, wrong) -> rig.set(PvrRegisters.TA_GLOB_TILE_CLIP, 14 << 16 | (wrong ? 40 : 39))
                        .begin());
        add(
                PvrHazard.BLOCK_LIMIT_MISPLACED,
                (rig, wrong) -> rig.set(PvrRegisters.TA_OL_LIMIT, Rig.BLOCKS + (wrong ? 0 : 32))
                        .begin());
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
                (rig, wrong) -> rig.header(OPAQUE).vertex(0, 0, 1, false).vertex(9, 0, 1, wrong));
        add(
                PvrHazard.LIST_NOT_ENDED,
                (rig, wrong) -> rig.header(OPAQUE).triangle().header(wrong ? TRANSLUCENT : OPAQUE));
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
        add(PvrHazard.VOLUME_NOT_CLOSED, (rig, wrong) -> volume(rig, wrong ? 0 : Rig.VOLUME, 1));
        add(PvrHazard.VOLUME_NOT_CLOSED, (rig, wrong) -> volume(rig, Rig.VOLUME, wrong ? 0 : 1));
        add(
                PvrHazard.NON_FINITE_VERTEX,
                (rig, wrong) -> rig.header(OPAQUE).vertex(wrong ? Float.NaN : Float.MAX_VALUE, 0, 1, false));
        add(PvrHazard.VERTEX_BEHIND_EYE, (rig, wrong) -> rig.header(OPAQUE).vertex(0, 0, wrong ? 0 : 1e-9, false));
        add(PvrHazard.STATE_CHANGED_BETWEEN_POLYGONS, (rig, wrong) -> {
            rig.header(OPAQUE, TEXTURED, 0, PLAIN, PALETTED).triangle();
            rig.device.write32(PvrRegisters.PALETTE_RAM.address(wrong ? 15 : 16), 1);
            rig.header(OPAQUE, TEXTURED, 0, PLAIN, PALETTED).triangle();
        });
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
                (rig, wrong) -> rig.show(ELSEWHERE, 48)
                        .set(PvrRegisters.FB_Y_CLIP, (wrong ? 63 : 47) << 16)
                        .bin()
                        .render());
        add(
                PvrHazard.SCALER_NOT_MODELLED,
                (rig, wrong) -> rig.set(PvrRegisters.SCALER_CTL, wrong ? 0x401 : 0x400)
                        .bin()
                        .render());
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
        add(PvrHazard.BAD_STRIDE, (rig, wrong) -> rig.set(PvrRegisters.TEXT_CONTROL, wrong ? 32 : 31));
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
                PvrHazard.NOT_MODELLED,
                (rig, wrong) -> rig.bin(wrong ? TEXTURED : 0, PLAIN | 1 << 12, TEXTURE / 8)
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
                (rig, wrong) ->
                        (wrong ? rig.header(OPAQUE).send(0) : rig.header(OPAQUE).end(OPAQUE)).start());
        add(
                PvrHazard.WRITE_WHILE_RENDERING,
                (rig, wrong) -> rig.bin(TEXTURED, PLAIN, TEXTURE / 8)
                        .start()
                        .device
                        .write32(VRAM_64 + TEXTURE + (wrong ? 124 : 128), 0));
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

    private static Rig unfinished(Rig rig, boolean wrong) {
        return rig.header(OPAQUE).vertex(0, 0, 1, false).vertex(9, 0, 1, false).vertex(0, 9, 1, !wrong);
    }

    private static Rig volume(Rig rig, int flags, int end) {
        rig.header(OPAQUE_MODIFIER, flags, end << 29, 0, 0);
        return rig.send(0xF0000000, 0, 0, bits(1), bits(9), 0, bits(1), 0, bits(9), bits(1))
                .end(OPAQUE_MODIFIER);
    }
}
