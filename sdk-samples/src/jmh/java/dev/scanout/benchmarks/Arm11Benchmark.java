package dev.scanout.benchmarks;

import dev.scanout.internal.LittleEndian;
import dev.scanout.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 3DS's processor in the whole machine, on a loop that never waits. The score is millions of instructions a second. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class Arm11Benchmark {
    private static final int INSTRUCTIONS_A_FRAME = 4_481_136;

    /** Loads and stores, arithmetic, conditions, a call and floats, in 20 instructions. */
    private static final int[] CODE = {
        0xE24DDB01, // sub sp, sp, #1024
        0xE3A04000, // mov r4, #0
        0xE3A05001, // mov r5, #1
        0xE2040FFF, // and r0, r4, #1020
        0xE79D1000, // ldr r1, [sp, r0]
        0xE0254591, // mla r5, r1, r5, r4
        0xE02553A5, // eor r5, r5, r5, lsr #7
        0xE78D5000, // str r5, [sp, r0]
        0xE3150010, // tst r5, #16
        0x12866001, // addne r6, r6, #1
        0xE5DD2005, // ldrb r2, [sp, #5]
        0xE1520006, // cmp r2, r6
        0x81A06002, // movhi r6, r2
        0xEB000001, // bl scale
        0xE2844004, // add r4, r4, #4
        0xEAFFFFF2, // b again
        0xE92D4010, // push {r4, lr}
        0xE6EF4075, // uxtb r4, r5
        0xEE004A10, // vmov s0, r4
        0xEEB80AC0, // vcvt.f32.s32 s0, s0
        0xEE400A00, // vmla.f32 s1, s0, s0
        0xE0877104, // add r7, r7, r4, lsl #2
        0xE8BD8010, // pop {r4, pc}
    };

    private Runner runner;

    @Setup
    public void load() throws IOException {
        Path file = Files.createTempFile("loop", ".3dsx");
        try {
            Files.write(file, LittleEndian.toBytes(0x58534433, 8 << 16 | 32, 0, 0, 4 * CODE.length, 0, 0, 0));
            Files.write(file, new byte[24], StandardOpenOption.APPEND);
            Files.write(file, LittleEndian.toBytes(CODE), StandardOpenOption.APPEND);
            runner = Runner.load(file).step(1);
        } finally {
            Files.delete(file);
        }
        if (Math.abs(runner.instructions() - INSTRUCTIONS_A_FRAME) > 1) {
            throw new IllegalStateException("a frame took " + runner.instructions() + " instructions");
        }
    }

    @Benchmark
    @OperationsPerInvocation(INSTRUCTIONS_A_FRAME)
    public long run() {
        return runner.step(1).instructions();
    }
}
