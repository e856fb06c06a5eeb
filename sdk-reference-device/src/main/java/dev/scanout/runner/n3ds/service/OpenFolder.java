package dev.scanout.runner.n3ds.service;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The session of an open directory, which lists it as it was when opened. */
final class OpenFolder implements Service {
    private static final int ENTRY_BYTES = 0x228;
    private static final int NAME_BYTES = 0x20A;
    private static final int VALID = 0x21A;
    private static final int ATTRIBUTES = 0x21C;
    private static final int SIZE = 0x220;
    private static final int DIRECTORY = 1;
    private static final int ARCHIVE = 1 << 16;

    private List<FileNode> left;

    OpenFolder(List<FileNode> entries) {
        left = entries;
    }

    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x801 -> read(request, Math.max(0, Math.min(request.word(1), left.size())));
            case 0x802 -> {} // Closing.
            default -> request.unknown();
        }
    }

    private void read(Request request, int count) {
        ByteBuffer entries = ByteBuffer.allocate(count * ENTRY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0, at = 0; i < count; i++, at += ENTRY_BYTES) {
            FileNode node = left.get(i);
            byte[] name = node.name().getBytes(UTF_16LE);
            entries.put(at, name, 0, Math.min(name.length, NAME_BYTES))
                    .put(at + VALID, (byte) 1)
                    .putInt(at + ATTRIBUTES, node.isFolder() ? DIRECTORY : ARCHIVE)
                    .putLong(at + SIZE, node.size());
        }
        left = List.copyOf(left.subList(count, left.size()));
        request.write(3, entries.array());
        request.reply(count);
    }
}
