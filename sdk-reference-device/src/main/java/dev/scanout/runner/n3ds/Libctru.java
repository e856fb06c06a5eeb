package dev.scanout.runner.n3ds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.LittleEndian;
import dev.scanout.internal.Names;
import dev.scanout.n3ds.internal.Gsp;
import dev.scanout.runner.arm.Cpu;
import dev.scanout.runner.core.Stop;
import dev.scanout.runner.n3ds.kernel.Kernel;
import dev.scanout.runner.n3ds.service.GspGpu;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** What libctru never tells the system, and is learnt by watching its functions: how a program ends, and who draws. */
final class Libctru {
    private static final int START_UP_BYTES = 0x100;
    private static final int LOAD_LINK_REGISTER = 0xE59FE000;
    private static final int MAX_TEXT = 200;

    private final Kernel kernel;

    private Libctru(Kernel kernel) {
        this.kernel = kernel;
    }

    static void watch(Executable program, Kernel kernel, GspGpu gsp) {
        Libctru library = new Libctru(kernel);
        exitFunction(program.segments().get(0).content()).ifPresent(exit -> kernel.watch(exit, Libctru::exit));
        library.watch("__assert_func", library::failAssertion);
        library.watch("abort", cpu -> {
            throw Stop.failure("the program called abort");
        });
        library.watch(
                "gxCmdQueueAdd",
                cpu -> gsp.announce(LittleEndian.toWords(kernel.memory().read(cpu.get(1), Gsp.COMMAND_BYTES))));
    }

    /** devkitARM's start-up code has main return to the exit function, so that is known without symbols. */
    private static OptionalInt exitFunction(byte[] code) {
        if (code.length >= 2 * START_UP_BYTES && LittleEndian.get32(code, 4) == Launcher.PARAMETER_MAGIC) {
            for (int at = 0; at < START_UP_BYTES; at += 4) {
                int word = LittleEndian.get32(code, at);
                if ((word & ~0xFC) == LOAD_LINK_REGISTER && at + 12 + (word & 0xFC) <= code.length) {
                    return OptionalInt.of(LittleEndian.get32(code, at + 8 + (word & 0xFC)) & ~1);
                }
            }
        }
        return OptionalInt.empty();
    }

    private static void exit(Cpu cpu) {
        if (cpu.get(0) != 0) {
            throw Stop.exit(cpu.get(0));
        }
    }

    private void watch(String function, Consumer<Cpu> action) {
        kernel.host().symbols().find(function).ifPresent(symbol -> kernel.watch(symbol.address(), action));
    }

    private void failAssertion(Cpu cpu) {
        throw Stop.failure("the assertion '" + text(cpu.get(3)) + "' failed at " + text(cpu.get(0)) + ":" + cpu.get(1));
    }

    private String text(int address) {
        return Names.printable(new String(kernel.memory().readText(address, MAX_TEXT), UTF_8));
    }
}
