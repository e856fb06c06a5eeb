package dev.scanout.device.n3ds;

import static dev.scanout.n3ds.FramebufferFormat.RGB8;
import static dev.scanout.n3ds.FramebufferFormat.RGBA8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.bus.FormatException;
import dev.scanout.bus.HangException;
import dev.scanout.bus.Machine;
import dev.scanout.image.Color;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.DisplayTransfer;
import dev.scanout.n3ds.Downscale;
import dev.scanout.n3ds.Fill;
import dev.scanout.n3ds.FlushCacheRegions;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.GxCommand;
import dev.scanout.n3ds.GxRegisters;
import dev.scanout.n3ds.LcdRegisters;
import dev.scanout.n3ds.MemoryFill;
import dev.scanout.n3ds.PhysicalAddress;
import dev.scanout.n3ds.PixelBuffer;
import dev.scanout.n3ds.RequestDma;
import dev.scanout.n3ds.TextureCopy;
import dev.scanout.n3ds.VideoMode;
import dev.scanout.n3ds.internal.GxDecoder;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterWrites;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Random and mutated commands and register writes may raise hazards or hang a wait, and nothing else. */
class GxFuzzTest {
    private static final int INPUTS = Integer.getInteger("scanout.fuzz.inputs", 1500);
    private static final int[] BASES = {
        0x18000000, 0x185FFF00, 0x1F000000, 0x14000000, 0x2003FF00, 0x3FFFFF00, 0x10400000, 0x1EF00F00, -256
    };

    private final SplittableRandom random = new SplittableRandom(3);
    private final N3dsDevice device = new N3dsDevice();
    private final PixelBuffer tiles = PixelBuffer.tiled(PhysicalAddress.vram(0).toVirtual(), 64, 32, RGBA8);
    private final PixelBuffer rows =
            PixelBuffer.linear(PhysicalAddress.fcram(0x3FF00).toVirtual(), 64, 32, RGB8);
    private final List<GxCommand> seeds = List.of(
            MemoryFill.of(
                    Fill.of(tiles, Color.RED),
                    Fill.of(tiles.withAddress(tiles.address().plus(0x8000)), Color.BLUE)),
            DisplayTransfer.from(tiles).to(rows).crop().build(),
            DisplayTransfer.from(tiles)
                    .to(rows.withWidth(32).withHeight(16).withTiled(true))
                    .downscale(Downscale.BOX_2X2)
                    .build(),
            TextureCopy.rectangle(tiles, 8, 8, 16, 16).to(tiles.withAddress(rows.address()), 0, 0),
            RequestDma.of(tiles.address(), rows.address(), 100),
            FlushCacheRegions.of(rows.address(), 100));

    @Test
    void nothingButAHangEscapes() {
        Set<String> rulesSeen = new HashSet<>();
        for (int input = 0; input < INPUTS; input++) {
            if (input % 25 == 0) {
                device.hazards().forEach(hazard -> rulesSeen.add(hazard.rule().id()));
                device.reset();
                Gx.open(device, random.nextBoolean() ? VideoMode.TOP_2D : VideoMode.TOP_STEREO);
            }
            try {
                poke();
            } catch (HangException hang) {
                assertFalse(String.valueOf(hang.getMessage()).contains("null"), hang.getMessage());
            }
        }
        assertTrue(rulesSeen.size() >= 15, "the inputs reach too little: " + rulesSeen);
    }

    @Test
    void anyBytesAreListedAndEitherDecodedOrRefused() throws FormatException {
        for (int input = 0; input < INPUTS; input++) {
            byte[] bytes = mutate(pick(seeds).toBytes());
            new GxDecoder()
                    .decode(bytes, command -> assertEquals(8, command.words().size()));
            GxCommand command;
            try {
                command = GxCommand.fromBytes(bytes);
            } catch (IllegalArgumentException refused) {
                continue;
            }
            assertEquals(command, GxCommand.fromBytes(command.toBytes()));
        }
    }

    private void poke() {
        switch (random.nextInt(10)) {
            case 0, 1, 2 -> device.gx(mutate(pick(seeds).toBytes()));
            case 3 -> {
                RegisterWrites writes = pick(seeds).toRegisters();
                for (int i = 0; i < writes.size(); i++) {
                    device.write32(
                            writes.address(i), random.nextInt(4) == 0 ? mutate(writes.value(i)) : writes.value(i));
                }
            }
            case 4, 5, 6 -> {
                int register = register();
                device.write32(register, mutate(device.read32(register)));
            }
            case 7 -> {
                int address = BASES[random.nextInt(BASES.length)] + random.nextInt(256);
                device.load(address, device.read(address ^ 4, random.nextInt(600)));
            }
            case 8 -> device.await(pick(Machine.N3DS.events()));
            default -> {
                if (random.nextBoolean()) {
                    device.frame(pick(Machine.N3DS.screens()));
                } else {
                    int bit = 1 << random.nextInt(32);
                    device.poll(register(), bit, random.nextBoolean() ? bit : 0);
                }
            }
        }
    }

    private int register() {
        Register register = pick((random.nextInt(4) == 0 ? GxRegisters.TABLE : LcdRegisters.TABLE).registers());
        return register.address(random.nextInt(register.count()));
    }

    private byte[] mutate(byte[] bytes) {
        int[] words = LittleEndian.toWords(bytes);
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            int at = random.nextInt(words.length);
            words[at] = mutate(words[at]);
        }
        return LittleEndian.toBytes(words);
    }

    private int mutate(int word) {
        return switch (random.nextInt(8)) {
            case 0 -> random.nextInt();
            case 1 -> random.nextInt(-1, 2);
            case 2 -> word + random.nextInt(-64, 64);
            default -> word ^ 1 << random.nextInt(32);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
