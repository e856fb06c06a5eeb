package dev.scanout.device.nv1.board;

import dev.scanout.device.internal.Board;
import dev.scanout.device.nv1.common.Nv1Hazard;
import dev.scanout.device.nv1.fifo.Fifo;
import dev.scanout.device.nv1.graph.Graph;
import dev.scanout.device.nv1.memory.Vram;
import dev.scanout.device.nv1.video.Beam;
import dev.scanout.device.nv1.video.Dac;
import dev.scanout.device.nv1.video.Pfb;
import dev.scanout.nv1.CardRegisters;
import dev.scanout.nv1.DacRegisters;
import dev.scanout.nv1.FifoRegisters;
import dev.scanout.nv1.GraphRegisters;
import dev.scanout.nv1.PfbRegisters;
import dev.scanout.register.Field;
import dev.scanout.register.Register;
import dev.scanout.register.RegisterTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lombok.RequiredArgsConstructor;

/** Routes each register access to its unit, and holds the master control. */
@RequiredArgsConstructor
final class Ports {
    private static final Map<Integer, Port> PORTS = new HashMap<>();

    static {
        declare(Unit.CARD, CardRegisters.TABLE);
        declare(Unit.PFB, PfbRegisters.TABLE);
        declare(Unit.DAC, DacRegisters.TABLE);
        declare(Unit.FIFO, FifoRegisters.TABLE);
        declare(Unit.GRAPH, GraphRegisters.TABLE);
    }

    private final Board board;
    private final Vram vram;
    private final Pfb pfb;
    private final Dac dac;
    private final Beam beam;
    private final Fifo fifo;
    private final Graph graph;
    private final Map<Integer, Integer> card = new HashMap<>();

    /** PMC_ENABLE. A reset clears it, but programs count on the BIOS having set it. */
    private int enabledUnits = CardRegisters.PMC_ENABLE.mask();

    private enum Unit {
        CARD,
        PFB,
        DAC,
        FIFO,
        GRAPH
    }

    private record Port(Unit unit, Register register, int index) {}

    private static void declare(Unit unit, RegisterTable table) {
        for (Register register : table.registers()) {
            for (int i = 0; i < register.count(); i++) {
                PORTS.put(register.address(i), new Port(unit, register, i));
            }
        }
    }

    static Optional<Register> registerAt(int address) {
        return Optional.ofNullable(PORTS.get(address)).map(Port::register);
    }

    /** Reading a register that tells where the beam is lets a line pass, so that a loop around it ends. */
    int read(int address) {
        Port port = PORTS.get(address);
        if (port == null) {
            board.unmapped(address);
            return 0;
        }
        Register register = port.register();
        if (register == PfbRegisters.CONFIG || register == GraphRegisters.INTR) {
            beam.stepLine();
        }
        return switch (port.unit()) {
            case CARD -> register == CardRegisters.PMC_ENABLE ? enabledUnits : card.getOrDefault(address, 0);
            case PFB -> pfb.get(register) | PfbRegisters.VBLANK.of(register == PfbRegisters.CONFIG && beam.inBlank());
            case DAC -> dac.read(register);
            case FIFO -> fifo.read(register, port.index());
            case GRAPH -> readGraph(port);
        };
    }

    void write(int address, int size, int value) {
        Port port = PORTS.get(address & ~3);
        if (port == null) {
            board.unmapped(address);
        } else if (size != 4 && !(port.unit() == Unit.DAC && (address & 3) == 0)) {
            board.report(
                    Nv1Hazard.UNVERIFIED,
                    () -> port.register() + " is written with " + size * 8
                            + " bits, not 32, and the device ignores that");
        } else if (port.register().access() != Register.Access.READ_ONLY) {
            write(port, value);
        }
    }

    /** Returns whether a unit is out of reset, and reports its use if not. */
    boolean requireEnabled(Field unit) {
        boolean enabled = unit.isSet(enabledUnits);
        if (!enabled) {
            board.report(Nv1Hazard.UNIT_DISABLED, () -> "the unit is used while " + unit + " is 0");
        }
        return enabled;
    }

    private int readGraph(Port port) {
        if (port.register() == GraphRegisters.STATUS) {
            fifo.settle();
        }
        return graph.read(port.register(), port.index());
    }

    private void write(Port port, int value) {
        Register register = port.register();
        switch (port.unit()) {
            case CARD -> writeCard(port, value & register.mask());
            case DAC -> dac.write(register, value);
            case PFB -> {
                if (register == PfbRegisters.CONFIG || register == PfbRegisters.VRAM_CONFIG) {
                    graph.expectIdle(board.origin(), () -> register + " is written");
                }
                if (requireEnabled(CardRegisters.ENABLE_PFB)) {
                    pfb.write(register, value);
                }
                if (register == PfbRegisters.START) {
                    graph.endFrame();
                }
            }
            case FIFO -> {
                if (requireEnabled(CardRegisters.ENABLE_FIFO)) {
                    fifo.write(register, port.index(), value);
                }
            }
            case GRAPH -> {
                if (requireEnabled(CardRegisters.ENABLE_GRAPH)) {
                    graph.write(register, port.index(), value);
                    fifo.pull();
                }
            }
        }
    }

    private void writeCard(Port port, int value) {
        card.put(port.register().address(port.index()), value);
        if (port.register() == CardRegisters.PRAM_CONFIG) {
            pfb.arrange(CardRegisters.PRAM_LAYOUT.get(value));
            if (vram.geometry().layout() == 2) {
                board.report(Nv1Hazard.RAMIN_OVERLAP, () -> "PRAM_CONFIG is 2");
            }
        } else if (port.register() == CardRegisters.PMC_ENABLE) {
            enabledUnits = value;
            if (!CardRegisters.ENABLE_FIFO.isSet(value)) {
                fifo.reset();
            }
            if (!CardRegisters.ENABLE_GRAPH.isSet(value)) {
                graph.reset();
            }
        }
    }
}
