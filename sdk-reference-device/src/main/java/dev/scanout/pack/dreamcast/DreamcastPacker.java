package dev.scanout.pack.dreamcast;

import com.google.common.primitives.Bytes;
import dev.scanout.device.Device;
import dev.scanout.device.dreamcast.DreamcastDevice;
import dev.scanout.dreamcast.Address32;
import dev.scanout.dreamcast.VideoMode;
import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Assembly;
import dev.scanout.pack.assembler.ElfWriter;
import dev.scanout.pack.assembler.Sh4Dialect;
import dev.scanout.pack.script.Pool;
import dev.scanout.pack.script.Script;
import dev.scanout.pack.script.Steps;
import dev.scanout.runner.core.Elf;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Lays a Dreamcast program out: the player, a script for monitors, one for televisions, and their data. */
public final class DreamcastPacker {
    private static final int ORIGIN = 0x8C010000;

    /** The last MiB of main memory is for the stack and the report. */
    private static final int ROOM = (15 << 20) - 0x12000;

    /** EF_SH4. */
    private static final int ELF_FLAGS = 9;

    private DreamcastPacker() {}

    public static byte[] flat(List<Steps> traces, boolean verify) throws IOException {
        return link(traces, verify).bytes();
    }

    public static byte[] elf(List<Steps> traces, boolean verify) throws IOException {
        return ElfWriter.write(Elf.SUPER_H, ELF_FLAGS, ORIGIN, link(traces, verify));
    }

    private static Assembly link(List<Steps> traces, boolean verify) throws IOException {
        Assembly draft = player(0, 0);
        Pool pool = new Pool(ROOM);
        Script monitor = new Script(draft, pool);
        Script television = new Script(draft, pool);
        Device powerOn = new DreamcastDevice();
        for (Steps trace : traces) {
            List<Translator> both =
                    List.of(new Translator(monitor, true, powerOn), new Translator(television, false, powerOn));
            for (Script script : verify ? List.of(monitor, television) : List.<Script>of()) {
                script.add("begin_trace", script.text(trace.name()));
            }
            both.forEach(Translator::reset);
            trace.forEach((index, step) -> both.forEach(translator -> translator.translate(trace, index, verify)));
            both.forEach(Translator::updateVideo);
        }
        end(monitor, new Translator(monitor, true, powerOn), traces, verify);
        end(television, new Translator(television, false, powerOn), traces, verify);
        byte[] first = monitor.toBytes();
        byte[] second = television.toBytes();
        Assembly player = player(first.length, first.length + second.length);
        return new Assembly(Bytes.concat(player.bytes(), first, second, pool.toBytes()), player.labels());
    }

    private static void end(Script script, Translator translator, List<Steps> traces, boolean verify) {
        if (verify) {
            translator.reset();
            translator.setMode(VideoMode.VGA_640X480.show(new Address32(0)));
            translator.setMode(VideoMode.VGA_640X480.toRegisters());
            script.add("show_report", script.font());
        } else {
            script.add(traces.get(0).frames() > 1 ? "restart" : "hold");
        }
    }

    private static Assembly player(int television, int pool) throws IOException {
        String source = Script.source(DreamcastPacker.class, "player.s", "verify.s");
        return Assembler.assemble(
                new Sh4Dialect(), source + "scripts:", ORIGIN, Map.of("TELEVISION", television, "POOL", pool));
    }
}
