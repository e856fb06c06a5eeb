package dev.scanout.benchmarks;

import dev.scanout.pack.assembler.Assembler;
import dev.scanout.pack.assembler.Sh4Dialect;
import dev.scanout.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Instructions a second of the whole Dreamcast, on a mix of loads, stores, integers, floats, branches and calls. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class Sh4Benchmark {
    private static final int ORIGIN = 0x8C010000;
    private static final String PROGRAM = """
            main:   mov.l =0x8C100000,r8; mov.w =4096,r9; fldi1 fr4
            m.item: mov.l @r8,r4; bsr hash; add r9,r4
                    mov.l r0,@r8; tst #3,r0; bf m.next
                    and #255,r0; lds r0,fpul; float fpul,fr1; fmul fr4,fr1; fadd fr1,fr2; fmov fr1,@r8
            m.next: dt r9; bf/s m.item; add #4,r8
                    bra main; nop
            hash:   mov.l r14,@-r15; mov.l =0x9E3779B1,r14; mul.l r14,r4; sts macl,r0
                    mov r0,r1; shlr16 r1; xor r1,r0; extu.b r0,r2; mov.b @r8,r3; cmp/hi r1,r2; movt r3; add r3,r0
                    rts; mov.l @r15+,r14
            """;

    private Runner runner;

    /** JMH reports each public field as a rate. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counts {
        public long instructions;

        @Setup(Level.Iteration)
        public void reset() {
            instructions = 0;
        }
    }

    @Setup
    public void load() throws IOException {
        Path file = Files.createTempFile("benchmark", ".bin");
        try {
            runner = Runner.load(Files.write(
                    file,
                    Assembler.assemble(new Sh4Dialect(), PROGRAM, ORIGIN, Map.of())
                            .bytes()));
        } finally {
            Files.delete(file);
        }
    }

    @Benchmark
    public void frame(Counts counts) {
        long before = runner.instructions();
        counts.instructions += runner.step(1).instructions() - before;
    }
}
