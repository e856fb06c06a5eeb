package dev.scanout.runner.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CallStackTest {
    private static final Symbols SYMBOLS = new Symbols(List.of(
            new Symbols.Symbol("main", 0x100, 0x100, true),
            new Symbols.Symbol("draw", 0x200, 0x100, true),
            new Symbols.Symbol("worker", 0x300, 0x100, true),
            new Symbols.Symbol("schedule", 0x400, 0x100, true)));

    private final CallStack calls = new CallStack();

    @Test
    void eachThreadOfAProgramsOwnSchedulerKeepsItsChain() {
        calls.call(0x110, 900);
        calls.interrupt(0x220, 800);
        assertEquals(List.of("schedule", "an interrupt"), at(0x400));
        calls.resume(0x300, 500);
        assertEquals(List.of("worker"), at(0x304));
        calls.call(0x310, 500);
        calls.resume(0x220, 800);
        assertEquals(List.of("draw", "main"), at(0x224));
    }

    @Test
    void aReturnMayPassSeveralCallsOrMatchNone() {
        calls.call(0x110, 900);
        calls.call(0x300, 800);
        calls.returnTo(0x999);
        assertEquals(List.of("0x00009000", "draw", "main"), at(0x9000));
        calls.returnTo(0x110);
        assertEquals(List.of("main"), at(0x110));
    }

    @Test
    void cppNamesArePlain() {
        assertEquals("Game::draw", Symbols.demangle("_ZNK4Game4drawEi"));
        assertEquals("tick", Symbols.demangle("_ZL4tickv"));
        assertEquals("_Z99x", Symbols.demangle("_Z99x"));
    }

    private List<String> at(int pc) {
        return CallStack.names(pc, calls.top(), SYMBOLS);
    }
}
