package dev.scanout.export;

import dev.scanout.bus.AddressSpace;
import dev.scanout.bus.Event;
import dev.scanout.bus.Machine;
import java.util.List;

/** Gives a port physical addresses, and keeps the processor's cache in step with FCRAM, which the GPU reads past it. */
final class N3dsCBus extends CBus {
    /** In the order of GSP's interrupt numbers. */
    private static final List<Event> EVENTS =
            List.of(Event.PSC0, Event.PSC1, Event.VBLANK_TOP, Event.VBLANK_BOTTOM, Event.PPF, Event.P3D, Event.DMA);

    private static final Window REGISTERS = new Window(0x1EF00000, 0x2000, 0x10400000);
    private static final Window OLD_HEAP = new Window(0x14000000, 128 << 20, 0x20000000);

    N3dsCBus(CFunction function) {
        super(function);
    }

    @Override
    public Machine machine() {
        return Machine.N3DS;
    }

    @Override
    String port() {
        return Ports.N3DS;
    }

    @Override
    int portAddress(int address) {
        return (int) Window.resolve(AddressSpace.N3DS_PHYSICAL, address)
                .orElseGet(() ->
                        Window.resolve(List.of(REGISTERS, OLD_HEAP), address).orElse(address));
    }

    @Override
    void write(int address, int size, int value) {
        super.write(address, size, value);
        cache("FLUSH", address, size);
    }

    @Override
    public void load(int address, byte[] data) {
        super.load(address, data);
        cache("FLUSH", address, data.length);
    }

    @Override
    public void stream(int address, byte[] words) {
        super.stream(address, words);
        cache("FLUSH", address, Integer.BYTES);
    }

    @Override
    public byte[] read(int address, int length) {
        cache("INVALIDATE", address, length);
        return super.read(address, length);
    }

    @Override
    public void gx(byte[] command) {
        call("GX", block(command));
    }

    @Override
    public void await(Event event) {
        boolean next = event == Event.VBLANK_TOP || event == Event.VBLANK_BOTTOM;
        call("WAIT", EVENTS.indexOf(event) + " /* " + event.id() + " */", next ? "1" : "0");
    }

    private void cache(String macro, int address, int length) {
        if (length > 0 && portAddress(address) >>> 28 == 2) {
            call(macro, at(address, 1), length + "u");
        }
    }
}
