package dev.scanout.cli.export;

import dev.scanout.bus.Machine;
import dev.scanout.device.Device;
import dev.scanout.image.Image;
import dev.scanout.trace.ReplayListener;
import dev.scanout.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A port that prints what C does through it as a trace, and fails where a console would. */
final class RecordingPort {
    private static final String PORT = """
            #include <stdint.h>
            #include <stdio.h>
            #include <stdlib.h>

            static inline void require(int holds, const char *rule)
            {
                if (!holds) {
                    printf("broken: %s\\n", rule);
                    exit(1);
                }
            }

            static inline void block(const char *verb, uint32_t address, const uint32_t *words, uint32_t bytes)
            {
                static unsigned count;
                char name[32];
                FILE *file;
                sprintf(name, "block-%u.bin", count++);
                file = fopen(name, "wb");
                require(file && fwrite(words, 1, bytes, file) == bytes && !fclose(file), "a block is saved");
                printf("%s %u %s\\n", verb, address, name);
            }

            /* The processor's own stores do not reach the Tile Accelerator, nor FCRAM until they are flushed. */
            static uint32_t unflushed;

            static inline uint32_t store(uint32_t address, uint32_t bytes)
            {
                require(!DREAMCAST || (address >> 29 == 5 && !(address & 0x10000000)), "a store is uncached, not to the TA");
                unflushed += N3DS && address >> 28 == 2 ? bytes : 0;
                return address;
            }

            static inline void gx(const uint32_t *w)
            {
                require(unflushed == 0, "FCRAM is flushed before a GX command");
                printf("gx %u %u %u %u %u %u %u %u\\n", w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7]);
            }

            static inline void gsp_wait(int event, int next)
            {
                const char *names[] = {"psc0", "psc1", "vblank-top", "vblank-bottom", "ppf", "p3d", "dma"};
                require(next == (event == 2 || event == 3), "only a blank is always the next one");
                printf("wait %s\\n", names[event]);
            }

            #define SCANOUT_WRITE8(a, v) printf("write8 %u %u\\n", store(a, 1), v)
            #define SCANOUT_WRITE16(a, v) printf("write16 %u %u\\n", store(a, 2), v)
            #define SCANOUT_WRITE32(a, v) printf("write32 %u %u\\n", store(a, 4), v)
            #define SCANOUT_LOAD(a, w, n) block("load", store(a, n), w, n)
            #define SCANOUT_BURST(a, w, n) \\
                (require((((uintptr_t)(w) | (a) | (n)) & 31) == 0, "a burst is aligned and whole"), block("load", a, w, n))
            #define SCANOUT_FLUSH(a, n) (unflushed -= (n) < unflushed ? (n) : unflushed)
            #define SCANOUT_INVALIDATE(a, n) require(unflushed == 0, "nothing unflushed is dropped")
            #define SCANOUT_GX(w) gx(w)
            #define SCANOUT_WAIT(e, next) gsp_wait(e, next)
            #define SCANOUT_POLL(a, m, v) printf("poll %u %u %u\\n", a, m, v)
            #define SCANOUT_DUMP(a, n, name) printf("dump %u %u \\"%s\\"\\n", a, n, name)
            #define SCANOUT_FRAME(s, name) \\
                printf("frame %s \\"%s\\"\\n", !N3DS ? "main" : (s) == 0 ? "top" : (s) == 1 ? "top-right" : "bottom", name)
            """;

    private RecordingPort() {}

    /** Runs C that defines {@code test_run}, and returns what it did. */
    static Trace record(Path folder, Machine machine, String source) throws IOException {
        return Trace.parse("scanout-trace 1\nmachine " + machine.id() + "\n" + run(folder, machine, source), folder);
    }

    /** The same as text. */
    static String run(Path folder, Machine machine, String source) throws IOException {
        String flags = "#define DREAMCAST %s\n#define N3DS %s\n"
                .formatted(machine == Machine.DREAMCAST ? 1 : 0, machine == Machine.N3DS ? 1 : 0);
        return Compiler.run(folder, flags + PORT + source + "int main(void) { test_run(); return 0; }\n");
    }

    /** Each output of a replay on a new device, by name and digest, and then the rules that it broke. */
    static List<String> outcome(Trace trace) throws IOException {
        List<String> outputs = new ArrayList<>();
        Device device = Device.create(trace.machine());
        trace.replay(device, new ReplayListener() {
            @Override
            public void dump(String name, byte[] bytes) {
                outputs.add(name + " " + Arrays.hashCode(bytes));
            }

            @Override
            public void frame(String name, Image picture) {
                outputs.add(name + " " + Arrays.hashCode(picture.toArgb()));
            }
        });
        device.hazards().forEach(hazard -> outputs.add(hazard.rule().id()));
        return outputs;
    }
}
