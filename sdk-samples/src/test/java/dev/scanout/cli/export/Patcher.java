package dev.scanout.cli.export;

import static java.util.stream.Collectors.joining;

import dev.scanout.export.CHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Runs the patch function of a header named {@code value}. */
record Patcher(Path folder, CHeader header) {
    /** The value's bytes once C has aimed it at buffers with these addresses. */
    byte[] patched(int... addresses) throws IOException {
        run("""
                FILE *file = fopen("patched.bin", "wb");
                struct value_buffers buffers = {%s};
                return value_patch(out, &buffers) || fwrite(out, 1, value_size, file) != value_size || fclose(file);
                """.formatted(list(addresses)));
        return Files.readAllBytes(folder.resolve("patched.bin"));
    }

    /** For a header with one buffer: the digit that the function returns for each address. */
    String verdicts(int... addresses) throws IOException {
        return run("""
                const uint32_t tries[] = {%s};
                for (unsigned i = 0; i < sizeof tries / 4; i++) {
                    struct value_buffers buffers = {tries[i]};
                    int verdict;
                    out[0] = 0xDEADBEEF;
                    verdict = value_patch(out, &buffers);
                    printf("%%d%%s", verdict, verdict && out[0] != 0xDEADBEEF ? " but written" : "");
                }
                """.formatted(list(addresses)));
    }

    private String run(String body) throws IOException {
        header.write(folder.resolve("value.h"));
        return Compiler.run(folder, """
                #include <stdio.h>
                #include "value.h"
                static uint32_t out[sizeof value_words / 4];
                int main(void) {
                %s}
                """.formatted(body));
    }

    private static String list(int[] addresses) {
        return IntStream.of(addresses)
                .mapToObj(address -> Integer.toUnsignedString(address) + "u")
                .collect(joining(", "));
    }
}
