package dev.scanout.device.nv1;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.nv1.CardRegisters;
import dev.scanout.nv1.DacRegisters;
import dev.scanout.nv1.FifoRegisters;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.MethodRegisters;
import dev.scanout.nv1.Nv1;
import dev.scanout.nv1.PfbRegisters;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random writes to real registers and methods. Nothing but a {@link HangException} may come of them. */
class Nv1FuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 400);
    private static final List<Register> METHODS = MethodRegisters.TABLE.registers();
    private static final List<Register> REGISTERS = Stream.of(
                    CardRegisters.TABLE,
                    PfbRegisters.TABLE,
                    DacRegisters.TABLE,
                    FifoRegisters.TABLE,
                    GraphRegisters.TABLE)
            .flatMap(table -> table.registers().stream())
            .toList();

    private final Random random = new Random(1);
    private long pixelsDrawn;

    @Test
    void noInputEscapesAsAnotherException() {
        Nv1Device device = new Nv1Device();
        Probes.attach(device, new Probe() {
            @Override
            public void pixelDrawn(int address, Origin origin) {
                pixelsDrawn++;
            }
        });
        for (int input = 0; input < INPUTS; input++) {
            if (input % 8 == 0) {
                device.reset();
                Nv1.open(device, Nv1HazardTest.MODE);
            }
            try {
                disturb(device);
                sendObject(device);
                device.await(Event.IDLE);
                device.frame();
            } catch (HangException hang) {
                assertTrue(hang.getMessage().contains(": "), hang.getMessage());
            }
        }
        assertTrue(pixelsDrawn > INPUTS, "the inputs hardly reach the pixel pipeline");
    }

    private void disturb(Nv1Device device) {
        Register register = REGISTERS.get(random.nextInt(REGISTERS.size()));
        device.write32(register.address(random.nextInt(register.count())), value());
        byte[] noise = new byte[random.nextInt(24)];
        random.nextBytes(noise);
        device.load(random.nextInt(0x1500000), noise);
        device.read(random.nextInt(), 9);
    }

    /** A run of one class's methods, through its window or, under a handle, through the FIFO. */
    private void sendObject(Nv1Device device) {
        int first = 2 + random.nextInt(METHODS.size() - 2);
        int type = METHODS.get(first).address() & 0x1F0000;
        int options = random.nextInt(0x8000);
        int base = random.nextBoolean() ? 0x400000 + type : 0x800000;
        device.write32(0x4006A4, 0x07000111);
        device.write32(0x640010, 1);
        device.write32(0x640014, 0x400000 + type + options);
        device.write32(base, base == 0x800000 ? 1 : options);
        for (Register method : METHODS) {
            for (int slot = 0; (method.address() & 0x1F0000) == type && slot < Math.min(9, method.count()); slot++) {
                device.write32(
                        base + (method.address(slot) & 0xFFFF), method.name().endsWith("SUBDIVIDE") ? 0x32 : value());
                device.read32(0x4006B0);
            }
        }
    }

    private int value() {
        return switch (random.nextInt(40)) {
            case 0 -> random.nextInt();
            case 1 -> 0x7FFF7FFF;
            case 2 -> 0x80008000;
            default -> random.nextInt(40) << 16 | random.nextInt(64);
        };
    }
}
