package dev.scanout.runner.arm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one memory's hottest ARM code, shared by its threads. Like the processor's instruction cache it
 * may miss a store to code, but only until the next kernel call or change of thread.
 */
public final class CodeCache {
    /** Translating costs about as much as interpreting a stretch this many times. */
    private static final int HOT = 5000;

    private static final int SLOTS = 1 << 16;
    private static final int MAX_TRANSLATIONS = 2000;

    private final Memory memory;
    private final int threshold;
    private final char[] visits = new char[SLOTS];
    private final @Nullable Entry[] entries = new Entry[SLOTS];
    private int translations;
    private long epoch;

    private static final class Entry {
        final int address;
        final int[] words;
        final Routine routine;
        long checked;

        Entry(int address, int[] words) {
            this.address = address;
            this.words = words;
            this.routine = Translator.translate(address, words);
        }
    }

    public CodeCache(Memory memory) {
        this(memory, HOT);
    }

    CodeCache(Memory memory, int threshold) {
        this.memory = memory;
        this.threshold = threshold;
    }

    Memory memory() {
        return memory;
    }

    /** Has each translation compared with memory before it is next used, if there is cause. */
    void doubt() {
        epoch += memory.codeMayHaveChanged() ? 1 : 0;
    }

    /** The translation that starts at an address, if there is one of no more than that many instructions. */
    @Nullable
    Routine at(int address, int instructions) {
        int slot = address >> 2 & (SLOTS - 1);
        Entry entry = entries[slot];
        if (entry == null) {
            entry = ++visits[slot] >= threshold ? translate(slot, address) : null;
        }
        if (entry == null || entry.address != address || entry.words.length > instructions) {
            return null;
        }
        return entry.checked == epoch || isCurrent(slot, entry) ? entry.routine : null;
    }

    private @Nullable Entry translate(int slot, int address) {
        visits[slot] = 0;
        int[] words = translations < MAX_TRANSLATIONS ? read(address, Translator.MAX_WORDS) : new int[0];
        if (words.length > 0) {
            translations++;
            entries[slot] = new Entry(address, Arrays.copyOf(words, Translator.extent(words)));
        }
        return entries[slot];
    }

    private boolean isCurrent(int slot, Entry entry) {
        entry.checked = epoch;
        if (!Arrays.equals(entry.words, read(entry.address, entry.words.length))) {
            entries[slot] = null;
        }
        return entries[slot] != null;
    }

    /** As many of those words as are code. */
    private int[] read(int address, int count) {
        int[] words = new int[count];
        for (int i = 0; i < count; i++) {
            try {
                words[i] = memory.fetch(address + 4 * i);
            } catch (Fault endOfCode) {
                return Arrays.copyOf(words, i);
            }
        }
        return words;
    }
}
