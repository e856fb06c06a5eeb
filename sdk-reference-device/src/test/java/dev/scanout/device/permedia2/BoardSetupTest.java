package dev.scanout.device.permedia2;

import static dev.scanout.permedia2.ControlRegisters.CHIP_CONFIG;
import static dev.scanout.permedia2.ControlRegisters.RESET_STATUS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.scanout.permedia2.Permedia2;
import dev.scanout.permedia2.VideoMode;
import dev.scanout.testing.Permedia2Arbitraries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values are those of Linux's pm2fb. */
class BoardSetupTest {
    private static final VideoMode MODE = Permedia2Arbitraries.SMALL_MODE;
    private static final int BUFFERS = 2 * 64 * 48 * 2;

    private final Permedia2Device device = new Permedia2Device();

    @Test
    void aCardThatNothingHasSetUpBecomesTheReferenceBoard() {
        assertEquals(List.of(0, 0x31, 0x259FFFFF), memoryRegisters());
        assertEquals((8 << 20) - BUFFERS, Permedia2.open(device, MODE).freeVramBytes());
        assertEquals(List.of(0, 0x20, 0xE6002021), memoryRegisters());
        assertEquals(List.of(251, 12, 0x0A), memoryClock());
        device.write32(RESET_STATUS.address(), 0);
        assertEquals(List.of(0, 0x31, 0x259FFFFF), memoryRegisters());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void openKeepsWhatTheBiosSetUp(int banks) {
        int config = 0x06002043 | (banks - 1) << 29;
        boot(config);
        Permedia2 card = Permedia2.open(device, MODE);
        assertEquals(List.of(0x10, 0x30, config), memoryRegisters());
        assertEquals(List.of(140, 10, 0x0A), memoryClock());
        assertEquals(0x0C19, device.read32(CHIP_CONFIG.address()));
        assertEquals(banks * (2 << 20) - BUFFERS, card.freeVramBytes());
        assertEquals(List.of(), device.hazards());
    }

    @Test
    void aModeThatTheBoardCannotHoldIsRefusedBeforeTheReset() {
        boot(0x06002043);
        assertThrows(IllegalStateException.class, () -> Permedia2.open(device, VideoMode.UXGA_1600X1200));
        assertEquals(0x0C1F, device.read32(CHIP_CONFIG.address()));
    }

    private void boot(int config) {
        device.write32(0x1040, 0x10);
        device.write32(0x1080, 0x30);
        device.write32(0x10C0, config);
        device.write32(0x70, 0x0C1F);
        int[] clock = {140, 10, 0x0A};
        for (int i = 0; i < clock.length; i++) {
            device.write32(0x4000, 0x30 + i);
            device.write32(0x4050, clock[i]);
        }
    }

    private List<Integer> memoryRegisters() {
        return Stream.of(0x1040, 0x1080, 0x10C0).map(device::read32).toList();
    }

    private List<Integer> memoryClock() {
        List<Integer> values = new ArrayList<>();
        for (int index = 0x30; index <= 0x32; index++) {
            device.write32(0x4000, index);
            values.add(device.read32(0x4050));
        }
        return values;
    }
}
