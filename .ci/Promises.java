import dev.scanout.bus.Machine;
import dev.scanout.cli.Main;
import dev.scanout.device.Device;
import picocli.CommandLine;

/** Prints the commands, flags and rule ids of the scanout.jar on the class path, one a line. */
public final class Promises {
    private Promises() {}

    public static void main(String[] args) {
        print("scanout", Main.commandLine());
        for (Machine machine : Machine.values()) {
            Device.create(machine).hazardRules().forEach(rule -> System.out.println("rule " + rule.id()));
        }
    }

    private static void print(String path, CommandLine command) {
        System.out.println("command " + path);
        command.getCommandSpec().optionsMap().keySet().forEach(name -> System.out.println("flag " + path + " " + name));
        command.getSubcommands().forEach((name, subcommand) -> print(path + " " + name, subcommand));
    }
}
