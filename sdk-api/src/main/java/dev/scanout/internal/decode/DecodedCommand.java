package dev.scanout.internal.decode;

import java.util.List;

/**
 * One command of a stream.
 *
 * @param offset the byte offset of its first word in the stream
 * @param name what it is, such as {@code polygon header} or a disassembled instruction
 * @param words every word of it in stream order, so that word i lies at {@code offset + 4 * i}
 */
public record DecodedCommand(int offset, String name, List<DecodedWord> words) {
    public DecodedCommand {
        words = List.copyOf(words);
    }
}
