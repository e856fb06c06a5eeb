package dev.scanout.cli;

import dev.scanout.bus.Machine;
import dev.scanout.internal.Names;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A machine by its name on the command line. */
final class MachineName implements ITypeConverter<Machine> {
    @Override
    public Machine convert(String name) {
        List<Machine> machines = List.of(Machine.values());
        return machines.stream()
                .filter(machine -> machine.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException(
                        "the machine is " + Names.quote(name) + ", but must be " + Names.list(machines, Machine::id)));
    }
}
