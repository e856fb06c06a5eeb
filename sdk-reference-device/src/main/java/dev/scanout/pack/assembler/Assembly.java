package dev.scanout.pack.assembler;

import java.util.Map;
import java.util.Objects;
import lombok.Value;

/** Machine code, and the addresses of its labels in the order of the source. */
@Value
public class Assembly {
    byte[] bytes;
    Map<String, Integer> labels;

    public int label(String name) {
        return Objects.requireNonNull(labels.get(name), name);
    }
}
