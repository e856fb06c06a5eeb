package dev.scanout.pack.n3ds;

import com.google.common.primitives.Bytes;
import dev.scanout.device.n3ds.N3dsDevice;
import dev.scanout.image.Image;
import dev.scanout.internal.LittleEndian;
import dev.scanout.n3ds.Gx;
import dev.scanout.n3ds.Lcd;
import dev.scanout.n3ds.LcdRegisters;
import dev.scanout.pack.assembler.ArmDialect;
import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Assembly;
import dev.scanout.pack.script.Pool;
import dev.scanout.pack.script.Script;
import dev.scanout.pack.script.Steps;
import dev.scanout.trace.TraceRecorder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays a 3DSX out: the player as its code, the script and the data as its constants, and no relocations. */
public final class N3dsPacker {
    private static final int PAGE = 0x1000;
    private static final int HEADER_BYTES = 44;
    private static final int VARIABLE_BYTES = 0x40000;

    /** An application has 64 MiB, some of which the loader and the player take. */
    private static final int ROOM = 62 << 20;

    private N3dsPacker() {}

    public static byte[] threeDsx(List<Steps> traces, boolean verify, String title, Image icon) throws IOException {
        Assembly draft = player(0, 0, 0, 0);
        List<Steps> all = new ArrayList<>(traces);
        if (verify) {
            all.add(plainScreens());
        }
        Pool pool = new Pool(ROOM);
        Script script = new Script(draft, pool);
        List<Heap> heaps = new ArrayList<>();
        for (Steps trace : all) {
            heaps.add(new Heap());
            translate(new Script(draft, new Pool(Integer.MAX_VALUE)), heaps.get(heaps.size() - 1), trace, verify);
        }
        int heapBytes = Math.max(PAGE, heaps.stream().mapToInt(Heap::size).max().orElseThrow());
        if (heapBytes > ROOM - PAGE) {
            throw new IOException(traces.get(0).name() + ": uses " + (heapBytes >> 20)
                    + " MiB of FCRAM, more than a program is given");
        }
        pool.reserve(heapBytes);
        Translator last = null;
        for (int i = 0; i < all.size(); i++) {
            last = translate(script, heaps.get(i), all.get(i), verify);
        }
        if (verify && last != null) {
            script.add(
                    "show_report",
                    script.font(),
                    last.framebuffer(LcdRegisters.BUFFER_A0, Lcd.TOP).value());
        } else {
            script.add(traces.get(0).frames() > 1 ? "restart" : "hold");
        }
        return link(draft.bytes().length, script.toBytes(), pool.toBytes(), heapBytes, Smdh.of(title, icon));
    }

    private static Translator translate(Script script, Heap heap, Steps trace, boolean verify) throws IOException {
        Translator translator = new Translator(script, heap);
        if (verify) {
            script.add("begin_trace", script.text(trace.name()));
        }
        translator.reset();
        trace.forEach((index, step) -> translator.translate(trace, index, verify));
        translator.announceFramebuffers();
        translator.finish();
        return translator;
    }

    /** The usual modes, for the report. */
    private static Steps plainScreens() throws IOException {
        TraceRecorder recorder = new TraceRecorder(new N3dsDevice());
        Gx.open(recorder);
        return Steps.of("player", recorder.trace(), 1);
    }

    /** Each segment is loaded at the next page, so the player finds the others from its own address. */
    private static byte[] link(int codeBytes, byte[] script, byte[] pool, int heapBytes, byte[] smdh)
            throws IOException {
        int scriptAt = padded(codeBytes);
        int constants = script.length + pool.length;
        byte[] code = player(scriptAt, scriptAt + script.length, scriptAt + padded(constants), heapBytes)
                .bytes();
        int relocationHeaders = 3 * 8;
        int smdhAt = HEADER_BYTES + relocationHeaders + code.length + constants;
        byte[] header = LittleEndian.toBytes(
                0x58534433,
                HEADER_BYTES | 8 << 16,
                0,
                0,
                code.length,
                constants,
                VARIABLE_BYTES,
                VARIABLE_BYTES,
                smdhAt,
                smdh.length,
                0);
        return Bytes.concat(header, new byte[relocationHeaders], code, script, pool, smdh);
    }

    private static int padded(int bytes) {
        return bytes + PAGE - 1 & -PAGE;
    }

    private static Assembly player(int script, int pool, int variables, int heapBytes) throws IOException {
        String source = Script.source(N3dsPacker.class, "system.s", "player.s", "verify.s");
        Map<String, Integer> places = Map.of(
                "SCRIPT",
                script,
                "POOL",
                pool,
                "VARIABLES",
                variables,
                "VARIABLE_BYTES",
                VARIABLE_BYTES,
                "HEAP_BYTES",
                heapBytes);
        return Assembler.assemble(new ArmDialect(), source, 0, places);
    }
}
