package dev.scanout.device.permedia2;

import static dev.scanout.device.permedia2.Rig.BLOCK_FILL;
import static dev.scanout.device.permedia2.Rig.RECTANGLE;
import static dev.scanout.device.permedia2.Rig.SPARE;
import static dev.scanout.permedia2.ColorRegisters.ALPHA_BLEND_MODE;
import static dev.scanout.permedia2.ColorRegisters.COLOR;
import static dev.scanout.permedia2.ControlRegisters.ERROR_FLAGS;
import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.FIFO_DISCON;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.FramebufferRegisters.FB_BLOCK_COLOR;
import static dev.scanout.permedia2.FramebufferRegisters.FB_PIXEL_OFFSET;
import static dev.scanout.permedia2.FramebufferRegisters.FB_READ_PIXEL;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_M;
import static dev.scanout.permedia2.RamdacIndexedRegisters.PIXEL_CLOCK_P;
import static dev.scanout.permedia2.RasterizerRegisters.COUNT;
import static dev.scanout.permedia2.TextureRegisters.TEXTURE_BASE_ADDRESS;
import static dev.scanout.permedia2.VideoRegisters.LINE_COUNT;
import static dev.scanout.permedia2.VideoRegisters.SCREEN_BASE;
import static dev.scanout.permedia2.VideoRegisters.VB_END;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Event;
import dev.scanout.device.Severity;
import dev.scanout.permedia2.PixelSize;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** An error needs a victim in this very run, and one cause gives one report. */
class Permedia2VictimTest {
    /** A program that breaks a rule either way, and comes to harm if told to. */
    private record Case(String rule, BiConsumer<Rig, Boolean> program) {}

    private static Stream<Case> cases() {
        return Stream.of(
                new Case(
                        "input-overflow",
                        (rig, harm) -> rig.set(FIFO_DISCON, 0)
                                .rectangle(0, 0, 64, harm ? 48 : 1, RECTANGLE)
                                .send(COUNT, new int[600])),
                new Case(
                        "block-fill-24-bits",
                        (rig, harm) -> rig.set(FB_READ_PIXEL, 4)
                                .set(FB_BLOCK_COLOR, harm ? 0x7F7F7F : 0x7F7F7F7F)
                                .rectangle(0, 0, 8, 1, BLOCK_FILL)),
                new Case(
                        "destination-not-read",
                        (rig, harm) -> rig.set(ALPHA_BLEND_MODE, 0x120A9)
                                .set(COLOR, harm ? 0xFE000000 : 0xFF000000)
                                .rectangle(0, 0, 1, 1, RECTANGLE)),
                new Case(
                        "outside-memory",
                        (rig, harm) -> rig.texture(PixelSize.BITS_16, 0x70)
                                .set(harm ? FB_PIXEL_OFFSET : TEXTURE_BASE_ADDRESS, 0x3FFFFE)
                                .rectangle(0, 0, 3, 1, RECTANGLE | 0x2000)),
                new Case(
                        "pixel-clock",
                        (rig, harm) -> rig.ramdac(harm ? PIXEL_CLOCK_P : PIXEL_CLOCK_M, harm ? 0 : 107)
                                .device
                                .frame()),
                new Case("swap-before-drawn", (rig, harm) -> {
                    rig.device.await(Event.VBLANK);
                    rig.rectangle(0, 0, 64, harm ? 48 : 1, RECTANGLE);
                    for (int i = 0; harm && i < 4; i++) {
                        rig.rectangle(0, 0, 2000, 48, RECTANGLE);
                    }
                    rig.set(SCREEN_BASE, rig.card.backBuffer().screenBase());
                }),
                new Case("draw-before-swap", (rig, harm) -> {
                    rig.device.poll(LINE_COUNT.address(), -1, rig.get(VB_END) + 20);
                    rig.set(SCREEN_BASE, rig.card.backBuffer().screenBase())
                            .set(FB_PIXEL_OFFSET, 0)
                            .rectangle(0, harm ? 21 : 20, 64, 1, RECTANGLE);
                }));
    }

    @TestFactory
    Stream<DynamicTest> aBreachIsAnErrorOnlyWhenItDoesHarm() {
        return DynamicTest.stream(cases(), Case::rule, each -> {
            for (boolean harm : List.of(true, false)) {
                Rig rig = new Rig();
                each.program().accept(rig, harm);
                assertEquals(List.of("p2-" + each.rule()), rig.idle().hazards());
                assertEquals(
                        harm ? Severity.ERROR : Severity.WARNING,
                        rig.device.hazards().get(0).rule().severity());
            }
        });
    }

    @Test
    void writingWhatIsThereAlreadyHarmsNoReader() {
        Rig rig = new Rig();
        rig.texture(PixelSize.BITS_16, 0x70, 1, 2)
                .rectangle(0, 0, 4, 1, RECTANGLE | 0x2000)
                .set(VIDEO_MEMORY + SPARE + 4, 2);
        rig.idle().dma(6, 1).set(HOST_MEMORY + (1 << 20) + 4, 1);
        assertEquals(List.of(), rig.idle().hazards());
    }

    @Test
    void whatFollowsFromADamagedStreamIsNotReported() {
        Rig rig = new Rig();
        rig.send(FIFO, 0xC000, 0x108, 1, 0x10006, 1);
        assertEquals(List.of("p2-bad-tag-word"), rig.idle().hazards());
        rig.set(ERROR_FLAGS, -1).send(FIFO, 1, 0x108, 1);
        assertEquals(List.of("p2-bad-tag-word", "p2-unknown-tag"), rig.idle().hazards());
    }

    @Test
    void aHaltedCoreIsNotAlsoBlamedForItsFullFifo() {
        Rig rig = new Rig();
        rig.set(FIFO_DISCON, 0).rectangle(0, 0, 2, 2, RECTANGLE | 0x1000).send(COUNT, new int[600]);
        assertEquals(List.of("p2-data-starved"), rig.hazards());
    }
}
