package dev.scanout.nv1;

import dev.scanout.bus.Bus;
import dev.scanout.nv1.internal.RaminArea;
import dev.scanout.register.Register;

/** Brings a card from any state to an open channel 0, in the order that XFree86 does. */
final class Startup {
    private final Bus bus;

    private Startup(Bus bus) {
        this.bus = bus;
    }

    static void run(Bus bus, VideoMode mode) {
        Startup card = new Startup(bus);
        card.setMode(mode);
        card.resetEngine();
        card.emptyFifo();
        card.resetDrawingState(mode);
        card.write(GraphRegisters.CTX_CONTROL, 0x10010002);
        card.write(GraphRegisters.ACCESS, 0x07000111);
        card.write(FifoRegisters.PUSH, 1);
        card.write(FifoRegisters.PULL, 1);
        card.write(FifoRegisters.CHANNEL_SWITCH, 1);
    }

    private void setMode(VideoMode mode) {
        DacWrites.of(DacIndexedRegisters.CONFIG_1, DacIndexedRegisters.DAC_RESET.of(true))
                .writeTo(bus);
        write(CardRegisters.PMC_ENABLE, 0);
        write(CardRegisters.PMC_ENABLE, CardRegisters.PMC_ENABLE.mask());
        write(CardRegisters.PRM_TRACE, 0);
        write(CardRegisters.PRM_CONFIG, 0x10);
        mode.toRegisters().writeTo(bus);
        DacWrites.of(DacIndexedRegisters.PALETTE_CONTROL, 0).writeTo(bus);
        DacWrites.of(DacIndexedRegisters.CURSOR_CONTROL, 0).writeTo(bus);
        write(DacRegisters.PIXEL_MASK, 0xFF);
        RamdacCursor.position(0, 0).writeTo(bus);
    }

    private void resetEngine() {
        zero(
                FifoRegisters.CHANNEL_SWITCH,
                FifoRegisters.PUSH,
                FifoRegisters.PULL,
                FifoRegisters.CACHE0_PUSH,
                FifoRegisters.CACHE0_PULL);
        write(GraphRegisters.ACCESS, 0x0F000100);
        write(GraphRegisters.DEBUG_B, 1);
        write(GraphRegisters.DEBUG_A, 1);
        write(GraphRegisters.DEBUG_A, 0x01111110);
        write(GraphRegisters.DEBUG_B, 0x01110000);
        write(GraphRegisters.DEBUG_C, 0x11110110);
        zero(CardRegisters.PDMA_GRAPH_CHANNEL, CardRegisters.PDMA_GRAPH_INSTANCE, GraphRegisters.DMA_OBJECTS);
        write(CardRegisters.PDMA_GRAPH_CHANNEL, 1);
        write(GraphRegisters.INTR, GraphRegisters.INTR.mask());
        write(GraphRegisters.INVALID, GraphRegisters.INVALID.mask());
        write(FifoRegisters.INTR, FifoRegisters.INTR.mask());
        zero(GraphRegisters.INTR_ENABLE, GraphRegisters.INVALID_ENABLE, FifoRegisters.INTR_ENABLE);
    }

    private void emptyFifo() {
        zero(CardRegisters.PRAM_CONFIG);
        bus.load(RaminArea.RAMHT.window(), new byte[RaminArea.RAMHT.size(0)]);
        bus.load(RaminArea.RAMFC.window(), new byte[RaminArea.RAMFC.size(0)]);
        zero(
                FifoRegisters.PUT,
                FifoRegisters.GET,
                FifoRegisters.RUNOUT_PUT,
                FifoRegisters.RUNOUT_GET,
                FifoRegisters.CONFIG,
                FifoRegisters.CONTEXTS,
                CardRegisters.PRAM_HASH,
                FifoRegisters.CACHE0_CHANNEL,
                FifoRegisters.CHANNEL);
        write(FifoRegisters.PULL_STATE, FifoRegisters.CONTEXT_DIRTY.of(true) | FifoRegisters.OBJECT_CHANGED.of(true));
    }

    private void resetDrawingState(VideoMode mode) {
        zero(GraphRegisters.CTX_SWITCH, GraphRegisters.CANVAS_MIN);
        write(
                GraphRegisters.CANVAS_MAX,
                GraphRegisters.CORNER_X.of(mode.width()) | GraphRegisters.CORNER_Y.of(mode.height()));
        write(GraphRegisters.CANVAS_CONFIG, GraphRegisters.REPLICATE.of(true));
        zero(
                GraphRegisters.CLIPRECT_CONFIG,
                GraphRegisters.SOURCE_COLOR,
                GraphRegisters.BITMAP_COLOR,
                GraphRegisters.USER_CLIP,
                GraphRegisters.BETA,
                GraphRegisters.VERTEX_BETA,
                GraphRegisters.VERTEX_X,
                GraphRegisters.VERTEX_Y,
                GraphRegisters.IMAGE_CLIP,
                GraphRegisters.XY_STATE,
                GraphRegisters.PATCH_STATE);
    }

    private void write(Register register, int value) {
        bus.write32(register.address(), value);
    }

    private void zero(Register... registers) {
        for (Register register : registers) {
            for (int i = 0; i < register.count(); i++) {
                bus.write32(register.address(i), 0);
            }
        }
    }
}
