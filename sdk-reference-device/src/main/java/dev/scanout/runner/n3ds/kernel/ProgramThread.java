package dev.scanout.runner.n3ds.kernel;

import dev.scanout.runner.arm.CallListener;
import dev.scanout.runner.arm.CodeCache;
import dev.scanout.runner.arm.Cpu;
import dev.scanout.runner.core.CallStack;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A thread, with a processor's registers of its own. Waiting for it is waiting for its end. */
public final class ProgramThread implements Waitable, CallListener {
    final Cpu cpu;
    final CallStack calls = new CallStack();
    final IdleWatch idle = new IdleWatch();
    final int id;
    final int core;
    final int localStorage;
    int priority;
    boolean ended;

    /** Null while it can run. */
    @Nullable
    Wait waiting;

    /** Among threads of one priority, the lowest turn goes first. */
    long turn;

    private final int[] watched;
    private final Map<Integer, Consumer<Cpu>> landmarks;

    ProgramThread(int id, int core, int localStorage, CodeCache code, Map<Integer, Consumer<Cpu>> landmarks) {
        this.id = id;
        this.core = core;
        this.localStorage = localStorage;
        this.landmarks = landmarks;
        this.watched = landmarks.keySet().stream().mapToInt(Integer::intValue).toArray();
        this.cpu = new Cpu(code, this);
    }

    @Override
    public void called(int target, int returnAddress) {
        reach(target);
        calls.call(returnAddress, cpu.get(Cpu.SP));
    }

    @Override
    public void jumped(int target) {
        reach(target);
        calls.returnTo(target);
    }

    @Override
    public boolean isReadyFor(ProgramThread thread, long now) {
        return ended;
    }

    @Override
    public String describe() {
        return "the end of " + name();
    }

    String name() {
        return id == 1 ? "the main thread" : "thread " + id;
    }

    private void reach(int target) {
        for (int address : watched) {
            if (address == target) {
                landmarks.getOrDefault(target, ignored -> {}).accept(cpu);
            }
        }
    }
}
