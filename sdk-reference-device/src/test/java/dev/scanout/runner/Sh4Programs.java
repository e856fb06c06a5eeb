package dev.scanout.runner;

import dev.scanout.internal.LittleEndian;
import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Assembly;
import dev.scanout.pack.assembler.ElfWriter;
import dev.scanout.pack.assembler.Sh4Dialect;
import dev.scanout.runner.core.Elf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Small Dreamcast programs, assembled for the tests. */
final class Sh4Programs {
    static final int ORIGIN = 0x8C010000;

    /**
     * What any of them may call: {@code copy} sends r5 blocks of 32 bytes from r4 through the store queues to r6;
     * {@code poke} writes the pairs of address and value at r4, up to a zero; {@code await} waits for the bits r4 of
     * SB_ISTNRM; {@code print} logs the text at r4; {@code dcload} makes that loader's call.
     */
    private static final String LIBRARY = """
            start:  bra main; nop
            copy:   mov r6,r0; shlr16 r0; shlr8 r0; mov.l =0xFF000038,r1; mov.l r0,@r1; mov.l r0,@(4,r1)
                    mov.l =0x03FFFFE0,r0; and r0,r6; mov.l =0xE0000000,r0; or r0,r6
            c.block: mov #8,r1
            c.word: mov.l @r4+,r0; mov.l r0,@r6; dt r1; bf/s c.word; add #4,r6
                    add #-32,r6; pref @r6; dt r5; bf/s c.block; add #32,r6
            p.end:  rts; nop
            poke:   mov.l @r4+,r1; tst r1,r1; bt p.end; mov.l @r4+,r0; bra poke; mov.l r0,@r1
            await:  mov.l =0xA05F6900,r1; mov.l @r1,r0; tst r4,r0; bt await; rts; mov.l r4,@r1
            print:  mov.b @r4+,r0; tst r0,r0; bt p.end; mov.l =0xFFE8000C,r1; bra print; mov.b r0,@r1
            dcload: mov.l =0x8C004008,r0; mov.l @r0,r0; jmp @r0; nop
            idle:   bra idle; nop
            .pool; .balign 32
            result: .space 64
            """;

    private final Path folder;

    Sh4Programs(Path folder) {
        this.folder = folder;
    }

    static Assembly assemble(String source) {
        return Assembler.assemble(new Sh4Dialect(), LIBRARY + "main: " + source, ORIGIN, Map.of());
    }

    static byte[] elf(String source) {
        return ElfWriter.write(Elf.SUPER_H, 9, ORIGIN, assemble(source));
    }

    Runner load(String source) throws IOException {
        return load(source, RunOptions.DEFAULT);
    }

    Runner load(String source, RunOptions options) throws IOException {
        return load(elf(source), options);
    }

    Runner load(byte[] file, RunOptions options) throws IOException {
        return Runner.load(Files.write(folder.resolve("test.elf"), file), options);
    }

    static int[] results(Runner runner) {
        return LittleEndian.toWords(runner.read(runner.addressOf("result"), 64));
    }

    /** Source that writes pairs of an address and a value. */
    static String poke(String label, String pairs) {
        return "mova %s.t,r0; bsr poke; mov r0,r4; bra %s.e; nop; .balign 4; %s.t: .long %s,0; %s.e:\n"
                .formatted(label, label, label, pairs, label);
    }
}
