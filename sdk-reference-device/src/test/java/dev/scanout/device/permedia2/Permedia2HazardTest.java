package dev.scanout.device.permedia2;

import static dev.scanout.device.permedia2.Rig.BLOCK_FILL;
import static dev.scanout.device.permedia2.Rig.RECTANGLE;
import static dev.scanout.device.permedia2.Rig.ROW_CODE;
import static dev.scanout.device.permedia2.Rig.SPARE;
import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.COLOR;
import static dev.scanout.permedia2.ColorRegisters.DITHER_MODE;
import static dev.scanout.permedia2.ControlRegisters.DMA_ADDRESS;
import static dev.scanout.permedia2.ControlRegisters.DMA_COUNT;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.FIFO_DISCON;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.INT_ENABLE;
import static dev.scanout.permedia2.ControlRegisters.MEM_CONFIG;
import static dev.scanout.permedia2.ControlRegisters.MEM_CONTROL;
import static dev.scanout.permedia2.ControlRegisters.RESET_STATUS;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.DeltaRegisters.DELTA_MODE;
import static dev.scanout.permedia2.DeltaRegisters.DRAW_TRIANGLE;
import static dev.scanout.permedia2.DepthRegisters.DEPTH_MODE;
import static dev.scanout.permedia2.FifoRegisters.FILTER_MODE;
import static dev.scanout.permedia2.FifoRegisters.SUSPEND_UNTIL_FRAME_BLANK;
import static dev.scanout.permedia2.FifoRegisters.SYNC;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_HARDWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_PIXEL_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_PIXEL;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOFTWARE_WRITE_MASK;
import static dev.scanout.permedia2.FramebufferRegisters.FB_SOURCE_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_WRITE_CONFIG;
import static dev.scanout.permedia2.FramebufferRegisters.LOGICAL_OP_MODE;
import static dev.scanout.permedia2.FramebufferRegisters.PACKED_DATA_LIMITS;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_KEY_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.COLOR_MODE;
import static dev.scanout.permedia2.RamdacIndexedRegisters.CURSOR_CONTROL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.MEMORY_CLOCK;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_M;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_P;
import static dev.scanout.permedia2.RamdacRegisters.PIXEL_MASK;
import static dev.scanout.permedia2.RasterizerRegisters.BIT_MASK_PATTERN;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_DOM;
import static dev.scanout.permedia2.RasterizerRegisters.D_X_SUB;
import static dev.scanout.permedia2.RasterizerRegisters.D_Y;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MAX_XY;
import static dev.scanout.permedia2.RasterizerRegisters.SCISSOR_MODE;
import static dev.scanout.permedia2.RasterizerRegisters.WAIT_FOR_COMPLETION;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_ADDRESS_MODE;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static dev.scanout.permedia2.VideoRegisters.VB_END;
import static dev.scanout.permedia2.VideoRegisters.VIDEO_CONTROL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.Hazard;
import dev.scanout.device.Origin;
import dev.scanout.device.permedia2.hazard.Permedia2Hazard;
import dev.scanout.permedia2.PixelSize;
import dev.scanout.permedia2.internal.VertexStore;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each program runs twice: with its mistake, which must raise just that rule, and without, which must raise none. */
class Permedia2HazardTest {
    private static final int READ = 0x400;

    private record Case(String rule, boolean hangs, BiConsumer<Rig, Boolean> program) {}

    private static Case warns(String rule, BiConsumer<Rig, Boolean> program) {
        return new Case("p2-" + rule, false, program);
    }

    private static Case hangs(String rule, BiConsumer<Rig, Boolean> program) {
        return new Case("p2-" + rule, true, program);
    }

    private static List<Case> fifoCases() {
        return List.of(
                warns("input-overflow", (rig, bad) -> rig.set(FIFO_DISCON, 0).send(COUNT, new int[bad ? 257 : 256])),
                warns(
                        "output-underflow",
                        (rig, bad) ->
                                rig.set(FIFO_DISCON, bad ? 1 : 3).set(SYNC, 0).get(FIFO)),
                hangs(
                        "output-unread",
                        (rig, bad) -> rig.send(SYNC, new int[bad ? 9 : 8])
                                .set(COUNT, 0)
                                .idle()),
                hangs(
                        "sync-filtered",
                        (rig, bad) -> rig.set(FILTER_MODE, bad ? 0 : 0x400)
                                .set(SYNC, 0)
                                .device
                                .poll(FIFO.address(), -1, 0x188)),
                warns(
                        "dma-restarted",
                        (rig, bad) -> (bad ? rig.dma(6, 1) : rig.dma(6, 1).idle()).set(DMA_COUNT, 2)),
                warns(
                        "dma-range",
                        (rig, bad) -> rig.set(DMA_ADDRESS, bad ? 0x100 : HOST_MEMORY + SPARE)
                                .set(DMA_COUNT, 2)),
                warns(
                        "dma-range",
                        (rig, bad) -> rig.set(DMA_ADDRESS, HOST_MEMORY + SPARE).set(DMA_COUNT, bad ? 0x10000 : 0xFFFE)),
                warns(
                        "dma-buffer-changed",
                        (rig, bad) -> rig.dma(6, 1).set(HOST_MEMORY + (1 << 20) + (bad ? 4 : 8), 0)),
                warns("fifo-write-during-dma", (rig, bad) -> rig.dma(6, 1).set(bad ? COUNT : DMA_ADDRESS, 0)),
                warns("bad-tag-word", (rig, bad) -> rig.send(FIFO, bad ? 0xC000 : 0x8000)),
                warns("packet-cut-off", (rig, bad) -> rig.dma(bad ? 0x10006 : 6, 1)),
                warns("unknown-tag", (rig, bad) -> rig.send(FIFO, 0x108, bad ? 1 : 0)),
                warns("between-registers", (rig, bad) -> rig.set(COUNT.address() + (bad ? 4 : 0), 1)),
                warns(
                        "between-registers",
                        (rig, bad) -> rig.device.write8((bad ? COUNT : PIXEL_MASK).address(), 0xFF)));
    }

    private static List<Case> drawingCases() {
        return List.of(
                warns(
                        "undefined-register",
                        (rig, bad) ->
                                rig.set(bad ? RESET_STATUS : INT_ENABLE, 0).rectangle(0, 0, 1, 1, RECTANGLE)),
                hangs(
                        "data-starved",
                        (rig, bad) -> rig.rectangle(0, 0, 8, 3, BLOCK_FILL | 0x800)
                                .send(BIT_MASK_PATTERN, new int[bad ? 1 : 3])
                                .card
                                .finish()),
                hangs(
                        "data-starved",
                        (rig, bad) -> rig.rectangle(0, 0, 2, 2, RECTANGLE | 0x1000)
                                .send(COLOR, new int[bad ? 3 : 4])
                                .set(SYNC, 0)
                                .idle()),
                warns(
                        "upload-drops-fragments",
                        (rig, bad) ->
                                rig.set(FB_READ_MODE, ROW_CODE | 0x8400).rectangle(bad ? 63 : 62, 0, 2, 1, RECTANGLE)),
                warns(
                        "stale-read",
                        (rig, bad) -> rig.rectangle(0, 0, 8, 8, BLOCK_FILL)
                                .set(FB_READ_MODE, ROW_CODE | READ)
                                .set(bad ? COUNT : WAIT_FOR_COMPLETION, 0)
                                .rectangle(7, 7, 4, 4, RECTANGLE)),
                warns(
                        "stale-read",
                        (rig, bad) -> rig.rectangle(0, 0, 8, 8, BLOCK_FILL)
                                .set(FB_READ_MODE, ROW_CODE | READ)
                                .rectangle(bad ? 7 : 8, 0, 4, 4, RECTANGLE)),
                warns(
                        "packed-copy-bug",
                        (rig, bad) -> rig.set(FB_READ_MODE, ROW_CODE | 0x80200)
                                .set(PACKED_DATA_LIMITS, (bad ? 1 << 29 : 0) | 8)
                                .set(FB_SOURCE_OFFSET, bad ? 0 : 0xFFFFFE)
                                .rectangle(1, 1, 2, 1, 0xC0)),
                warns(
                        "packed-copy-bug",
                        (rig, bad) -> rig.set(FB_READ_MODE, ROW_CODE | (bad ? 0x80200 : 0x200))
                                .set(FB_WRITE_CONFIG, 1)
                                .rectangle(0, 0, 1, 1, RECTANGLE)),
                warns(
                        "block-fill-24-bits",
                        (rig, bad) -> rig.set(FB_READ_PIXEL, 4).rectangle(0, 0, 1, 1, bad ? BLOCK_FILL : RECTANGLE)),
                warns(
                        "not-repeated",
                        (rig, bad) ->
                                rig.set(FB_BLOCK_COLOR, bad ? 0x1F : 0x1F001F).rectangle(0, 0, 2, 1, BLOCK_FILL)),
                warns(
                        "not-repeated",
                        (rig, bad) -> rig.set(FB_HARDWARE_WRITE_MASK, bad ? 0xFFFF : -1)
                                .rectangle(0, 0, 2, 1, RECTANGLE)),
                warns(
                        "destination-not-read",
                        (rig, bad) -> rig.set(LOGICAL_OP_MODE, bad ? 13 : 25).rectangle(0, 0, 1, 1, RECTANGLE)),
                warns(
                        "destination-not-read",
                        (rig, bad) -> rig.set(ALPHA_BLEND_MODE, 0x120A9)
                                .set(FB_READ_MODE, ROW_CODE | (bad ? 0 : READ))
                                .rectangle(0, 0, 1, 1, RECTANGLE)),
                warns(
                        "destination-not-read",
                        (rig, bad) -> rig.set(FB_SOFTWARE_WRITE_MASK, 0x1F001F)
                                .rectangle(0, 0, 1, 1, bad ? RECTANGLE : BLOCK_FILL)),
                warns(
                        "destination-not-read",
                        (rig, bad) -> rig.set(DEPTH_MODE, bad ? 0x11 : 0x71).rectangle(0, 0, 1, 1, RECTANGLE)),
                warns(
                        "stale-slopes",
                        (rig, bad) -> line(rig, 5)
                                .set(D_Y, 1 << 16)
                                .set(bad ? D_X_SUB : D_X_DOM, 0)
                                .set(RENDER, 0x40)),
                warns(
                        "stale-slopes",
                        (rig, bad) -> rig.corners()
                                .set(DRAW_TRIANGLE, 0x40)
                                .set(COUNT, 2)
                                .set(D_X_DOM, 0)
                                .set(bad ? D_Y : D_X_SUB, 1 << 16)
                                .set(RENDER, 0x40)),
                warns("long-line", (rig, bad) -> line(rig, bad ? 98 : 97)),
                warns("normalized-without-perspective", (rig, bad) -> texturedTriangle(rig, bad ? 1 : 3, 0.25f, 0.5f)),
                warns("texture-range", (rig, bad) -> texturedTriangle(rig, 3, bad ? 0.51f : 0.5f, 0.5f)),
                warns("texture-range", (rig, bad) -> texturedTriangle(rig, 3, 0, bad ? 0.003f : 0.004f)),
                warns(
                        "vertex-range",
                        (rig, bad) -> rig.corners()
                                .vertex(1, VertexStore.X, bad ? 2048 : 2047)
                                .set(DRAW_TRIANGLE, 0x40)),
                warns(
                        "reserved-mode",
                        (rig, bad) -> rig.set(DITHER_MODE, bad ? 13 : 9).rectangle(0, 0, 1, 1, RECTANGLE)),
                warns(
                        "reserved-mode",
                        (rig, bad) -> rig.set(ALPHA_BLEND_MODE, bad ? 3 : 2).rectangle(0, 0, 1, 1, RECTANGLE)),
                warns(
                        "outside-memory",
                        (rig, bad) -> rig.set(FB_PIXEL_OFFSET, 0x3FFFFE).rectangle(0, 0, bad ? 3 : 2, 1, BLOCK_FILL)),
                warns(
                        "memory-clock-changed",
                        (rig, bad) -> rig.ramdac(MEMORY_CLOCK, 0xF0)
                                .set(bad ? MEM_CONTROL : MEM_CONFIG, 0)
                                .rectangle(0, 0, 1, 1, BLOCK_FILL)),
                warns(
                        "not-modelled",
                        (rig, bad) -> rig.set(FB_READ_MODE, ROW_CODE | (bad ? 1 << 18 : 0))
                                .rectangle(0, 0, 1, 1, BLOCK_FILL)),
                hangs(
                        "too-much-work",
                        (rig, bad) -> rig.set(SCISSOR_MAX_XY, 0)
                                .set(SCISSOR_MODE, 1)
                                .set(RECTANGLE_SIZE, 0x0FFF0000)
                                .dma(IntStream.rangeClosed(0, bad ? 20_000 : 20)
                                        .map(i -> i > 0 ? RECTANGLE : (bad ? 19_999 : 19) << 16 | 7)
                                        .toArray())
                                .idle()));
    }

    private static List<Case> videoCases() {
        return List.of(
                warns(
                        "host-write-race",
                        (rig, bad) -> rig.texture(PixelSize.BITS_16, 0x70)
                                .rectangle(0, 0, 4, 1, RECTANGLE | 0x2000)
                                .set(VIDEO_MEMORY + SPARE + (bad ? 4 : 8), 1)),
                warns(
                        "host-read-race",
                        (rig, bad) -> rig.rectangle(0, 0, 4, 1, BLOCK_FILL)
                                .device
                                .read32((bad ? rig.card.backBuffer() : rig.card.frontBuffer())
                                        .address()
                                        .busAddress())),
                warns("swap-before-drawn", (rig, bad) -> {
                    rig.rectangle(0, 0, 64, 48, RECTANGLE);
                    (bad ? rig : rig.idle())
                            .set(SCREEN_BASE, rig.card.backBuffer().screenBase());
                }),
                warns("draw-before-swap", (rig, bad) -> {
                    rig.set(SCREEN_BASE, rig.card.backBuffer().screenBase());
                    if (!bad) {
                        rig.device.await(Event.VBLANK);
                    }
                    rig.set(FB_PIXEL_OFFSET, 0).rectangle(0, 0, 64, 48, RECTANGLE);
                }),
                warns(
                        "draw-before-swap",
                        (rig, bad) -> rig.set(
                                        SCREEN_BASE, bad ? rig.card.backBuffer().screenBase() : 16)
                                .set(FB_PIXEL_OFFSET, 0)
                                .rectangle(0, 0, 64, 48, RECTANGLE)),
                warns(
                        "outside-memory",
                        (rig, bad) -> rig.set(SCREEN_BASE, 0x100000 - 768 + (bad ? 1 : 0))
                                .device
                                .frame()),
                hangs(
                        "no-video",
                        (rig, bad) -> rig.set(VIDEO_CONTROL, bad ? 0x10028 : 0x10029)
                                .device
                                .frame()),
                hangs(
                        "no-video",
                        (rig, bad) -> rig.set(VB_END, bad ? 56 : 55)
                                .set(SUSPEND_UNTIL_FRAME_BLANK, 0)
                                .idle()),
                warns(
                        "pixel-clock",
                        (rig, bad) -> rig.ramdac(PIXEL_CLOCK_M, bad ? 107 : 108)
                                .device
                                .frame()),
                warns(
                        "video-bandwidth",
                        (rig, bad) -> rig.ramdac(PIXEL_CLOCK_P, 8)
                                .ramdac(COLOR_MODE, bad ? 0xB9 : 0xB6)
                                .device
                                .frame()),
                warns(
                        "black-screen",
                        (rig, bad) -> rig.ramdac(COLOR_KEY_CONTROL, bad ? 0 : 0x10)
                                .device
                                .frame()),
                warns(
                        "cursor-sync",
                        (rig, bad) -> rig.set(VIDEO_CONTROL, 0x10069)
                                .ramdac(CURSOR_CONTROL, bad ? 0x41 : 0x40)
                                .device
                                .frame()));
    }

    private static Rig line(Rig rig, int length) {
        return rig.set(D_X_DOM, 1 << 16).set(D_Y, 0x2000).set(COUNT, length).set(RENDER, 0);
    }

    private static void texturedTriangle(Rig rig, int addressMode, float s, float q) {
        rig.texture(PixelSize.BITS_16, 0x70)
                .corners()
                .set(TEXTURE_ADDRESS_MODE, addressMode)
                .set(DELTA_MODE, 0x8022);
        rig.vertex(0, VertexStore.S, s, 0, q).vertex(1, VertexStore.Q, 0.5f).vertex(2, VertexStore.Q, 0.5f);
        rig.set(DRAW_TRIANGLE, 0x2040);
    }

    private static Stream<Case> cases() {
        return Stream.of(fifoCases(), drawingCases(), videoCases()).flatMap(List::stream);
    }

    @TestFactory
    Stream<DynamicTest> eachMistakeFiresItsRuleAndItsNearMissNone() {
        return DynamicTest.stream(cases(), Case::rule, each -> {
            Rig right = new Rig();
            each.program().accept(right, false);
            assertEquals(List.of(), right.idle().device.hazards());

            Rig wrong = new Rig();
            if (each.hangs()) {
                assertThrows(HangException.class, () -> each.program().accept(wrong, true));
            } else {
                each.program().accept(wrong, true);
                wrong.idle();
            }
            assertEquals(List.of(each.rule()), wrong.hazards());
        });
    }

    @Test
    void everyRuleHasACase() {
        assertEquals(
                Arrays.stream(Permedia2Hazard.values()).map(Permedia2Hazard::id).collect(Collectors.toSet()),
                cases().map(Case::rule).collect(Collectors.toSet()));
    }

    @Test
    void aHazardBlamesThePacketInTheBufferOnce() {
        Rig rig = new Rig();
        rig.device.atLine(77);
        rig.dma(0x15A, 4, 0x1B, 0x50005, 7, BLOCK_FILL).device.atLine(99);
        Hazard hazard = rig.idle().device.hazards().get(0);
        assertEquals(Origin.ofLine(77).at(16), hazard.origin());
        assertEquals(1, hazard.count());
    }
}
