package dev.scanout.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.scanout.bus.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Users keep their traces. The fixture is never to be changed: every later Scanout must read it as this one does. */
class FormatOneTest {
    @Test
    void aTraceOfFormatOneOpens() throws IOException {
        Trace trace = Trace.read(Path.of("src/test/resources/traces/format-1/every-statement.trace"));

        assertEquals(Machine.N3DS, trace.machine());
        assertEquals(
                List.of(
                        "write8 18000000 1",
                        "write8 18000001 ff",
                        "write16 18000002 beef",
                        "write16 18000004 a",
                        "write32 10400010 ffffffff",
                        "write32 10400014 12345678",
                        "stream 10401000 0100000002000000",
                        "load 20000000 706c61696e0a",
                        "stream 10401004 776f726473212121",
                        "gx 0201000100000000010000000200000003000000040000000500000006000000",
                        "await psc0",
                        "poll 1040001c 2 2",
                        "read 18000000 16",
                        "frame top-right"),
                LoggingBus.callsOf(trace));
    }
}
