package dev.scanout.device.n3ds.pica;

import dev.scanout.device.HazardRule;
import dev.scanout.device.Origin;
import dev.scanout.device.internal.Board;
import dev.scanout.device.n3ds.memory.Memory;
import dev.scanout.device.n3ds.pica.command.CommandProcessor;
import dev.scanout.device.n3ds.pica.state.Job;
import dev.scanout.device.n3ds.pica.state.PicaHazard;
import dev.scanout.device.n3ds.pica.state.Registers;
import dev.scanout.device.n3ds.timing.Engine;
import dev.scanout.n3ds.pica.PicaRegisters;
import dev.scanout.register.Register;
import java.util.List;
import java.util.Optional;

/**
 * The PICA200, by physical address. Work flows through the sub-packages in this order: {@code command}, {@code vertex}
 * with {@code shader}, {@code raster}, and {@code fragment} with {@code texture}, {@code lighting}, {@code combiner} and
 * {@code merger}.
 */
public final class PicaCore {
    private final Registers registers;
    private final CommandProcessor processor;

    /** The core tells {@code p3d} when a list ends or hangs. */
    public PicaCore(Board board, Memory memory, Engine p3d) {
        Job job = new Job(board, memory);
        registers = new Registers(job);
        processor = new CommandProcessor(registers, job, p3d);
    }

    public int read32(int address) {
        boolean readable = registerAt(address).map(Register::access).orElse(Register.Access.READ_WRITE)
                != Register.Access.WRITE_ONLY;
        return readable && number(address) < PicaRegisters.COUNT ? registers.get(number(address)) : 0;
    }

    /** The origin is the statement at fault, which for a queued GX command is not the one being served. */
    public void write32(int address, int value, Origin origin) {
        processor.write(number(address), value, origin);
    }

    public Optional<Register> registerAt(int address) {
        return PicaRegisters.find(number(address));
    }

    public List<? extends HazardRule> hazardRules() {
        return List.of(PicaHazard.values());
    }

    private static int number(int address) {
        return (address - PicaRegisters.BASE_ADDRESS) >>> 2;
    }
}
