package dev.scanout.pack.assembler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scanout.internal.LittleEndian;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;

/** Writes code as an ELF executable with one segment. It has a section too, since dcload's host loads those. */
public final class ElfWriter {
    private static final int HEADER_BYTES = 52;
    private static final int CODE_OFFSET = 0x100;
    private static final String SECTION_NAMES = "\0.text\0.symtab\0.strtab\0";

    private ElfWriter() {}

    /** Labels become symbols, each as long as the way to the next; those with a dot in them are left out. */
    public static byte[] write(int machine, int flags, int address, Assembly assembly) {
        byte[] code = assembly.bytes();
        List<Map.Entry<String, Integer>> labels = assembly.labels().entrySet().stream()
                .filter(label -> !label.getKey().contains("."))
                .toList();
        StringBuilder names = new StringBuilder(SECTION_NAMES);
        ByteBuffer symbols = buffer(16 * (labels.size() + 1)).position(16);
        for (int i = 0; i < labels.size(); i++) {
            int start = labels.get(i).getValue();
            int end = i + 1 < labels.size() ? labels.get(i + 1).getValue() : address + code.length;
            symbols.putInt(names.length()).putInt(start).putInt(end - start).putInt(0x00010010);
            names.append(labels.get(i).getKey()).append('\0');
        }
        int symbolsAt = CODE_OFFSET + code.length + 3 & ~3;
        int namesAt = symbolsAt + symbols.capacity();
        int sectionsAt = namesAt + names.length() + 3 & ~3;
        ByteBuffer file = buffer(sectionsAt + 4 * 40);
        file.put(LittleEndian.toBytes(0x464C457F, 0x010101, 0, 0, 2 | machine << 16, 1, address, HEADER_BYTES));
        file.put(LittleEndian.toBytes(sectionsAt, flags, HEADER_BYTES | 32 << 16, 1 | 40 << 16, 4 | 3 << 16));
        file.put(LittleEndian.toBytes(1, CODE_OFFSET, address, address, code.length, code.length, 7, CODE_OFFSET));
        file.put(CODE_OFFSET, code).put(symbolsAt, symbols.flip(), 0, symbols.capacity());
        file.put(namesAt, names.toString().getBytes(UTF_8)).position(sectionsAt + 40);
        file.put(LittleEndian.toBytes(1, 1, 7, address, CODE_OFFSET, code.length, 0, 0, 32, 0));
        file.put(LittleEndian.toBytes(7, 2, 0, 0, symbolsAt, symbols.capacity(), 3, 1, 4, 16));
        file.put(LittleEndian.toBytes(15, 3, 0, 0, namesAt, names.length(), 0, 0, 1, 0));
        byte[] bytes = new byte[file.capacity()];
        file.get(0, bytes);
        return bytes;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
