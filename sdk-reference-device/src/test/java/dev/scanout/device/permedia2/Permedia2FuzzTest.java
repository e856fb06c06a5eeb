package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.ControlRegisters.FIFO;
import static dev.scanout.permedia2.ControlRegisters.HOST_MEMORY;
import static dev.scanout.permedia2.ControlRegisters.VIDEO_MEMORY;
import static dev.scanout.permedia2.RasterizerRegisters.RECTANGLE_SIZE;
import static dev.scanout.permedia2.RasterizerRegisters.RENDER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.HangException;
import dev.scanout.image.Color;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.permedia2.CoreRegisters;
import dev.scanout.permedia2.Permedia2;
import dev.scanout.testing.Permedia2Arbitraries;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;

/** Whatever the bytes, the device throws nothing but HangException, and a reset brings it back. */
class Permedia2FuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 400);
    private static final int[] EDGES = {0, 1, -1, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x7FC00000, 0x7F800000, 1 << 31};
    private static final int[] REGIONS = {
        0, 0x2000, 0x3000, 0x4000, 0x8000, 0x1FFF0, VIDEO_MEMORY, 0x17FFFF0, HOST_MEMORY, -16
    };
    private static final int[] TAGS = IntStream.range(0, CoreRegisters.TAGS)
            .filter(tag -> CoreRegisters.find(tag).isPresent() && (tag < 0x200 || tag >= 0x260 || tag % 4 == 2))
            .toArray();

    private final Random random = new Random(40);
    private final Permedia2Device device = new Permedia2Device();

    @Example
    void randomAndMutatedInputsEndCleanly() {
        List<byte[]> seeds = Permedia2Arbitraries.displayLists().generator(100).stream(new Random(41))
                .limit(40)
                .map(list -> list.value().toBytes())
                .filter(bytes -> bytes.length > 0)
                .toList();
        int hangs = 0;
        for (int i = 0; i < INPUTS; i++) {
            Permedia2 card = Permedia2.open(device, Permedia2Arbitraries.SMALL_MODE);
            try {
                switch (i % 3) {
                    case 0 -> device.stream(FIFO.address(), mutate(seeds.get(random.nextInt(seeds.size()))));
                    case 1 -> scrambleRegisters(seeds.get(random.nextInt(seeds.size())));
                    default -> IntStream.range(0, 12).forEach(unused -> touchBus());
                }
                card.finish();
                device.frame();
            } catch (HangException e) {
                hangs++;
            }
        }
        assertTrue(hangs > 0 && hangs < INPUTS, hangs + " inputs hung");
        Permedia2.open(device, Permedia2Arbitraries.SMALL_MODE);
        assertEquals(Image.filled(64, 48, Color.BLACK), device.frame());
    }

    private byte[] mutate(byte[] seed) {
        byte[] bytes = seed.clone();
        for (int n = random.nextInt(1, 6); n > 0; n--) {
            int at = 4 * random.nextInt(bytes.length / 4);
            int flipped = LittleEndian.get32(bytes, at) ^ 1 << random.nextInt(32);
            LittleEndian.put32(bytes, at, random.nextBoolean() ? flipped : word());
        }
        return bytes;
    }

    /** Draws small primitives of every kind with any state. */
    private void scrambleRegisters(byte[] seed) {
        device.stream(FIFO.address(), seed);
        for (int n = 0; n < 60; n++) {
            int tag = TAGS[random.nextInt(TAGS.length)];
            // Big shapes, and commands that wait for data, are left to the mutated lists.
            boolean draws = (tag >= 6 && tag <= 11) || tag == 0x1B || tag > 0x260;
            device.write32(
                    CoreRegisters.address(tag),
                    draws ? word() & 0x007FE0CF & ~(tag == 7 || tag > 0x260 ? 0 : 0xF000C0) : word());
        }
        device.write32(RECTANGLE_SIZE.address(), 0x30028);
        device.write32(RENDER.address(), (random.nextInt() & ~0x1800) | 0xC0);
    }

    private void touchBus() {
        int address = REGIONS[random.nextInt(REGIONS.length)]
                + (random.nextInt(8) == 0 ? random.nextInt(64) : 8 * random.nextInt(16));
        switch (random.nextInt(8)) {
            case 0 -> device.read(address, random.nextInt(40));
            case 1 ->
                device.load(address, Arrays.copyOf(LittleEndian.toBytes(word(), word(), word()), random.nextInt(13)));
            case 2 -> device.stream(address, LittleEndian.toBytes(word(), word()));
            case 3 -> device.write16(address, word() & 0xFFFF);
            case 4 -> device.poll(address, random.nextInt(8) == 0 ? 1 : 0, 0);
            default -> device.write32(address, word());
        }
    }

    private int word() {
        return switch (random.nextInt(3)) {
            case 0 -> EDGES[random.nextInt(EDGES.length)];
            case 1 -> random.nextInt(64);
            default -> random.nextInt();
        };
    }
}
