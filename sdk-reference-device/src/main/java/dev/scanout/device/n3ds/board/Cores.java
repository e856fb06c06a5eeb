package dev.scanout.device.n3ds.board;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;

/** Makes the chip's 3D core. */
final class Cores {
    private Cores() {}

    static Core3d create(Board board, Memory memory, Engine p3d) {
        return new Core3d() {
            @Override
            public int read32(int address) {
                return 0;
            }

            @Override
            public void write32(int address, int value, Origin origin) {
                if (address == BASE + 0x8F0) {
                    p3d.hang(origin, "the device has no 3D core yet");
                }
            }

            @Override
            public Optional<Register> registerAt(int address) {
                return Optional.empty();
            }

            @Override
            public List<? extends HazardRule> hazardRules() {
                return List.of();
            }
        };
    }
}
