package dev.scanout.device.dreamcast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.Event;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.device.internal.Probe;
import dev.scanout.device.internal.Probes;
import dev.scanout.dreamcast.PvrRegisters;
import dev.scanout.internal.LittleEndian;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Spoils a sound frame in its stream, its lists in memory and its registers. Only a HangException may come of it. */
class DreamcastFuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 300);
    private static final int INPUTS_PER_DEVICE = 25;
    private static final List<Register> REGISTERS = PvrRegisters.TABLE.registers();
    private static final int[] AWKWARD = {
        0,
        -1,
        1,
        0x80000000,
        0x7F800000,
        0xFF800000,
        0x7FC00000,
        0x7F7FFFFF,
        0xFF7FFFFF,
        0x00800000,
        0x4F000000,
        0x007FFFFC
    };
    private static final int[] AREAS = {
        0x005F6000,
        0x005F8000,
        0x005F9F00,
        0x04000000,
        0x047FFF00,
        0x057FFF00,
        0x10000000,
        0x107FFF00,
        0x11000000,
        0xFFFFFF00
    };

    private Random random = new Random(0);

    @Test
    void noBytesEscapeOrHang() {
        int finished = 0;
        Rig rig = new Rig();
        for (int input = 0; input < INPUTS; input++) {
            random = new Random(input * 0x9E3779B97F4A7C15L);
            if (input % INPUTS_PER_DEVICE == 0) {
                rig = new Rig();
            }
            if (input % 200 == 195) {
                Probes.attach(rig.device, new Probe() {});
            }
            try {
                run(rig);
                finished++;
            } catch (HangException expected) {
                assertTrue(String.valueOf(expected.getMessage()).contains("never"));
            } catch (RuntimeException e) {
                throw new AssertionError("input " + input, e);
            }
        }
        assertTrue(finished > INPUTS / 4, "only " + finished + " inputs got as far as a picture");
    }

    @Test
    void aTriangleWithNanInItIsBinnedButNotDrawn() {
        Rig rig = new Rig().header(Rig.OPAQUE).vertex(0, 0, 1, false).vertex(Float.NaN, 0, 1, false);
        rig.vertex(0, 30, 1, true).end(Rig.OPAQUE).render();

        assertEquals(0x80200000, rig.words(Rig.block(Rig.OPAQUE, Rig.ACROSS - 1), 1)[0]);
        assertEquals(Rig.BACKGROUND_COLOR, rig.pixel(1, 1));
    }

    private void run(Rig rig) {
        rig.setUp();
        rig.regions(random.nextInt(8) << 28 & 0x60000000, 0, 1, 2, 3, 4);
        spoilRegisters(rig);
        rig.begin();
        for (int list = 0; list < 5; list++) {
            rig.device.stream(Rig.TA, LittleEndian.toBytes(list(list)));
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            int[] places = {
                4 * random.nextInt(200), Rig.block(0, 0) + 4 * random.nextInt(240), Rig.REGIONS + 4 * random.nextInt(42)
            };
            int link = 0xE0000000 | Rig.block(random.nextInt(5), 0);
            rig.store(places[random.nextInt(3)], random.nextInt(4) == 0 ? link : word());
        }
        byte[] noise = new byte[random.nextInt(600)];
        random.nextBytes(noise);
        if (random.nextInt(8) == 0) {
            rig.device.load(AREAS[random.nextInt(AREAS.length)] + random.nextInt(256), noise);
            rig.device.read(AREAS[random.nextInt(AREAS.length)] + random.nextInt(256), noise.length);
        }
        rig.start();
        spoilRegisters(rig);
        List<Event> events = Machine.DREAMCAST.events();
        rig.device.await(random.nextInt(8) == 0 ? events.get(random.nextInt(events.size())) : Event.RENDER_DONE);
        if (random.nextInt(50) == 0) {
            rig.device.raster();
        }
    }

    private void spoilRegisters(Rig rig) {
        for (int count = random.nextInt(3); count > 0; count--) {
            Register register = REGISTERS.get(random.nextInt(REGISTERS.size()));
            rig.device.write32(register.address(random.nextInt(register.count())), word());
        }
    }

    /** A header and vertices of plausible numbers, with a few words spoilt. Textures stay small, to be quick. */
    private int[] list(int list) {
        int[] words = new int[8 * 14];
        for (int i = 8; i < words.length - 8; i++) {
            int control = i % 48 == 0 || list % 2 == 1 || i == 88 ? 0xF0000000 : 0xE0000000;
            words[i] = i % 8 == 0 ? control : random.nextInt(60) == 0 ? word() : Rig.bits(random.nextInt(100));
        }
        words[0] = (random.nextInt(5) == 0 ? 5 : 4) << 29
                | list << 24
                | random.nextInt() & (random.nextBoolean() ? 0x8F00FF : 0x8C008F);
        words[1] = random.nextInt();
        words[2] = random.nextInt() & (random.nextInt(200) == 0 ? -1 : ~0x24);
        words[3] = random.nextInt();
        if (random.nextInt(10) == 0) {
            words[8 * random.nextInt(14)] = word();
        }
        return words;
    }

    private int word() {
        return random.nextBoolean() ? AWKWARD[random.nextInt(AWKWARD.length)] : random.nextInt();
    }
}
