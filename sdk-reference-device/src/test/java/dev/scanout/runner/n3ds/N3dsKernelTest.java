package dev.scanout.runner.n3ds;

import static dev.scanout.runner.n3ds.N3dsProgram.FRAME_NANOSECONDS;
import static dev.scanout.runner.n3ds.N3dsProgram.LINEAR;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.scanout.internal.Names;
import dev.scanout.runner.Ending;
import dev.scanout.runner.RunOptions;
import dev.scanout.runner.Runner;
import dev.scanout.runner.arm.ArmCode;
import dev.scanout.runner.arm.Instruction;
import dev.scanout.runner.n3ds.N3dsProgram.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class N3dsKernelTest {
    private static final int TIMED_OUT = 0x09401BFE;

    @TempDir
    Path folder;

    private final N3dsProgram program = new N3dsProgram();

    @Test
    void theBestThreadRunsFirstAndASemaphoreLetsThroughItsCount() throws IOException {
        Variable semaphore = program.svc(0x15, 0, 0, 5);
        for (int priority : new int[] {0x22, 0x20, 0x21}) {
            program.thread(priority, -2, () -> {
                program.await(semaphore);
                log(Integer.toHexString(priority));
            });
        }
        log("released");
        program.svc(0x16, 0, semaphore, 2);
        log("done");
        assertEquals("released\n20\n21\ndone\n", run(1).log());
    }

    @Test
    void aMutexIsHandedOnWhenReleasedAsOftenAsTaken() throws IOException {
        Variable mutex = program.svc(0x13, 0, 1);
        program.await(mutex);
        program.thread(0x20, 0, () -> {
            program.await(mutex);
            log("taken");
        });
        program.svc(0x14, mutex);
        log("once");
        program.svc(0x14, mutex);
        assertEquals("once\ntaken\n", run(1).log());
    }

    @Test
    void aPeriodicTimerFiresInEmulatedTimeAndAWaitTimesOut() throws IOException {
        Variable timer = program.svc(0x1A, 0, 0);
        program.svc(0x24, timer, 0, 1000, 0);
        Variable result = program.keep(0);
        Variable count = program.variable();
        program.svc(0x1B, timer, 1_000_000, 1_000_000, 0, 0);
        int loop = program.here();
        program.await(timer);
        program.increment(count);
        program.jump(loop);
        Runner runner = run(6);
        assertEquals(TIMED_OUT, result.in(runner));
        assertEquals(100, count.in(runner));
    }

    @Test
    void theArbiterWakesAThreadThatSleepsOnAWord() throws IOException {
        Variable arbiter = program.svc(0x21);
        int word = program.variable().address();
        program.thread(0x20, 0, () -> {
            program.svc(0x22, arbiter, word, 1, 0);
            log("not less");
            program.svc(0x22, arbiter, word, 2, 1);
            log("woken");
        });
        log("asleep");
        program.svc(0x22, arbiter, word, 0, -1);
        Runner runner = run(1);
        assertEquals("not less\nasleep\nwoken\n", runner.log());
        assertEquals(-1, new Variable(word).in(runner));
    }

    @Test
    void aSpinIsSkippedUntilTheOtherCoreEndsIt() throws IOException {
        Variable flag = program.variable();
        program.thread(0x3F, 1, () -> {
            program.sleep(10 * FRAME_NANOSECONDS + 1000);
            program.increment(flag);
        });
        int loop = program.here();
        program.load(0, flag);
        program.add(Instruction.CMP, "Ino", 1, 0, 1);
        program.branch(Instruction.B, ArmCode.NOT_EQUAL, loop);
        log("seen");
        Runner runner = run(10);
        assertEquals("", runner.log());
        assertEquals("seen\n", runner.step(1).log());
        assertTrue(runner.instructions() < 200_000, () -> runner.instructions() + " instructions");
    }

    @Test
    void aLoopThatCountsInMemoryIsNotTakenForASpin() throws IOException {
        Variable count = program.variable();
        int loop = program.here();
        program.increment(count);
        program.add(Instruction.MOV, "Ido", 1, 8, 0);
        program.jump(loop);
        int length = (program.here() - loop) / 4;
        assertEquals(4_481_136.0 / length, count.in(run(1)), 1);
    }

    @Test
    void freedMemoryIsGoneAndComesBackAsZeros() throws IOException {
        program.svc(0x01, 3, 0x08000000, 0, 0x2000, 3);
        program.store(0x08001000, 7);
        program.svc(0x01, 1, 0x08001000, 0, 0x1000, 0);
        Variable gap = program.svc(0x02, 0, 0, 0x08005000);
        program.svc(0x01, 3, 0x08001000, 0, 0x1000, 3);
        program.svc(0x01, 0x10003, 0, 0, 64 << 20, 3);
        Variable tooMuch = program.keep(0);
        Runner runner = run(1);
        assertEquals(0x08001000, gap.in(runner));
        assertEquals(0, new Variable(0x08001000).in(runner));
        assertEquals(0xD86007F3, tooMuch.in(runner));
    }

    @Test
    void aUsedConsoleHasNoiseInVramAndItsLinearHeapElsewhere() throws IOException {
        Variable linear = program.svc(0x01, 0x10003, 0, 0, 0x1000, 3);
        Runner fresh = run(1);
        Runner used =
                program.start(folder, RunOptions.builder().dirty(true).build()).step(1);
        assertEquals(LINEAR, linear.in(fresh));
        assertTrue(linear.in(used) > LINEAR);
        assertArrayEquals(new byte[64], used.read(linear.in(used), 64));
        assertFalse(Arrays.equals(fresh.read(0x1F000000, 64), used.read(0x1F000000, 64)));
    }

    @Test
    void aFaultNamesTheAccessAndTheInstruction() throws IOException {
        program.store(ArmCode.ORIGIN, 1);
        String at = Names.hex(program.here() - 4);
        assertEquals("write to 0x00100000, which is not writable, at " + at, ending().reason());
    }

    @Test
    void aWildJumpNamesBothEnds() throws IOException {
        program.set(0, 0x1234);
        program.add(Instruction.BX, "m", 0);
        assertEquals("jump to 0x00001234, where there is no memory, at 0x00100010", ending().reason());
    }

    @Test
    void returningFromTheEntryIsACleanExit() throws IOException {
        program.add(Instruction.BX, "m", 14);
        assertFalse(ending().failed());
    }

    @Test
    void aPanicIsAFailure() throws IOException {
        program.svc(0x3C, 0);
        assertEquals("the program called svcBreak for a panic", ending().reason());
    }

    @Test
    void theStatusThatMainReturnsToDevkitArmsStartUpIsSeenWithoutSymbols() throws IOException {
        program.jump(ArmCode.ORIGIN + 0x20);
        program.words(0x6D72705F, 0, 0x300, 0, 0, 0, 0);
        program.set(0, 3);
        program.words(0xE59FE000, 0xE12FFF1E, program.here() + 12);
        assertEquals(3, ending().exitStatus().orElseThrow());
    }

    @Test
    void aFailedAssertionIsQuoted() throws IOException {
        program.function("main");
        program.load(0, program.text("game.c"));
        program.load(1, 12);
        program.load(3, program.text("lives > 0"));
        program.call(program.here() + 4);
        program.function("__assert_func");
        Ending ending = program.startWithSymbols(folder).step(1).ending().orElseThrow();
        assertEquals("the assertion 'lives > 0' failed at game.c:12", ending.reason());
        assertEquals(List.of("main"), ending.origin().callers());
    }

    @Test
    void aHangSaysWhatIsWaitedFor() throws IOException {
        program.await(program.thread(0x31, 0, program::rest));
        String reason =
                program.start(folder).awaitRenders(1).ending().orElseThrow().reason();
        assertTrue(reason.endsWith("the main thread waits for the end of thread 2"), reason);
    }

    private void log(String line) {
        program.svc(0x3D, program.text(line), line.length());
    }

    private Runner run(int frames) throws IOException {
        program.rest();
        return program.start(folder).step(frames);
    }

    private Ending ending() throws IOException {
        return run(1).ending().orElseThrow();
    }
}
