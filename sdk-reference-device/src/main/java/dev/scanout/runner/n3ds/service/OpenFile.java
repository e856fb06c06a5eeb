package dev.scanout.runner.n3ds.service;

import dev.scanout.runner.core.FileNode;
import dev.scanout.runner.core.FileTree;
import dev.scanout.runner.n3ds.kernel.MemoryManager;
import dev.scanout.runner.n3ds.kernel.Refusal;
import dev.scanout.runner.n3ds.kernel.Request;
import dev.scanout.runner.n3ds.kernel.Service;

/** The session of an open file, which shows it from {@code start} on. */
record OpenFile(FileTree card, FileNode file, long start, boolean writable) implements Service {
    @Override
    public void serve(Request request) {
        switch (request.command()) {
            case 0x802 -> {
                int length = (int) Math.min(Integer.toUnsignedLong(request.word(3)), MemoryManager.APPLICATION_BYTES);
                byte[] data = file.read(start + request.wide(1), length);
                request.write(5, data);
                request.reply(data.length);
            }
            case 0x803 -> {
                Refusal.unless(writable, Fs.READ_ONLY);
                Refusal.unless(card.write(file, request.wide(1), request.read(6, request.word(3))), Fs.FULL);
                request.reply(request.word(3));
            }
            case 0x804 -> request.replyWide(file.size() - start);
            case 0x805 -> {
                Refusal.unless(writable, Fs.READ_ONLY);
                Refusal.unless(card.resize(file, request.wide(1)), Fs.FULL);
            }
            case 0x806, 0x80B -> request.reply(0); // Attributes and priority.
            case 0x807, 0x808, 0x809, 0x80A -> {} // Setting those, closing and flushing.
            case 0x80C -> request.withHandles(new Session("a file", this));
            default -> request.unknown();
        }
    }
}
