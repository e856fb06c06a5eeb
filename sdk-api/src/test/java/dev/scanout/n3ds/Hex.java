package dev.scanout.n3ds;

import com.google.common.base.Splitter;
import dev.scanout.bus.Encoded;
import dev.scanout.internal.LittleEndian;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Words written as hexadecimal text, which makes expected values short and failures readable. */
public final class Hex {
    private Hex() {}

    public static int[] parse(String words) {
        return Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(words)
                .mapToInt(word -> Integer.parseUnsignedInt(word, 16))
                .toArray();
    }

    public static String of(List<Integer> words) {
        return words.stream().map(word -> String.format("%08X", word)).collect(Collectors.joining(" "));
    }

    public static String of(int... words) {
        return of(Arrays.stream(words).boxed().toList());
    }

    public static String of(Encoded value) {
        return of(LittleEndian.toWords(value.toBytes()));
    }
}
