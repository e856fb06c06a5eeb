package dev.scanout.runner.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A shadow of the program's calls, which needs no frame pointers or debug data. A chain, once taken, never changes. */
public final class CallStack {
    private static final int MAX_DEPTH = 1024;
    private static final int MAX_UNWIND = 32;
    private static final int MAX_PARKED = 64;
    private static final int MAX_NAMES = 24;

    private final Deque<Call> parked = new ArrayDeque<>();
    private @Nullable Call top;

    /** A call or an interrupt that has not returned. */
    public static final class Call {
        @Getter(AccessLevel.PACKAGE)
        private final int returnAddress;

        private final int stackPointer;
        private final boolean interrupt;
        private final int depth;

        @Getter(AccessLevel.PACKAGE)
        private final @Nullable Call caller;

        private Call(int returnAddress, int stackPointer, boolean interrupt, @Nullable Call caller) {
            this.returnAddress = returnAddress;
            this.stackPointer = stackPointer;
            this.interrupt = interrupt;
            // Calls that never return must not fill the heap.
            this.caller = caller == null || caller.depth >= MAX_DEPTH ? null : caller;
            this.depth = this.caller == null ? 1 : this.caller.depth + 1;
        }
    }

    public @Nullable Call top() {
        return top;
    }

    public void call(int returnAddress, int stackPointer) {
        top = new Call(returnAddress, stackPointer, false, top);
    }

    public void interrupt(int returnAddress, int stackPointer) {
        top = new Call(returnAddress, stackPointer, true, top);
    }

    /** A return, perhaps past several calls. One to an address that made no call changes nothing. */
    public void returnTo(int address) {
        Call call = top;
        for (int i = 0; call != null && i < MAX_UNWIND; i++, call = call.caller) {
            if (call.returnAddress == address) {
                top = call.caller;
                return;
            }
        }
    }

    /** A return from an interrupt, by which a program's own scheduler may switch to any thread that it has left. */
    public void resume(int address, int stackPointer) {
        Call call = find(top, address, stackPointer);
        if (call == null && top != null) {
            parked.addFirst(top);
        }
        for (Iterator<Call> threads = parked.iterator(); call == null && threads.hasNext(); ) {
            call = find(threads.next(), address, stackPointer);
            if (call != null) {
                threads.remove();
            }
        }
        if (parked.size() > MAX_PARKED) {
            parked.removeLast();
        }
        top = call == null ? null : call.caller;
    }

    /** Where each thread that the program's scheduler has left would go on, most recent first. */
    public List<Call> parked() {
        return List.copyOf(parked);
    }

    private static @Nullable Call find(@Nullable Call from, int address, int stackPointer) {
        Call call = from;
        for (int i = 0; call != null && i < MAX_UNWIND; i++, call = call.caller) {
            if (call.returnAddress == address && call.stackPointer == stackPointer) {
                return call;
            }
        }
        return null;
    }

    /** The functions from an instruction outwards, as far as main or an interrupt. */
    static List<String> names(int pc, @Nullable Call calls, Symbols symbols) {
        List<String> names = new ArrayList<>(List.of(symbols.nameAt(pc)));
        for (Call call = calls; call != null && names.size() < MAX_NAMES; call = call.caller) {
            if (names.get(names.size() - 1).equals("main")) {
                break;
            }
            if (call.interrupt) {
                names.add("an interrupt");
                break;
            }
            // A function that ends in a call would otherwise be taken for the next.
            names.add(
                    symbols.covers(call.returnAddress - 2)
                            ? symbols.nameAt(call.returnAddress - 2)
                            : symbols.nameAt(call.returnAddress));
        }
        return List.copyOf(names);
    }
}
