package dev.scanout.runner.arm;

import org.jspecify.annotations.Nullable;

/**
 * The translations of one memory's hottest code, shared by its threads. Like the processor's instruction cache it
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
        final Stretch stretch;
        final Routine routine;
        long checked;

        Entry(Stretch stretch) {
            this.stretch = stretch;
            this.routine = Translator.translate(stretch);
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
    Routine at(int address, boolean thumb, int instructions) {
        int slot = address >> (thumb ? 1 : 2) & (SLOTS - 1);
        Entry entry = entries[slot];
        if (entry == null && ++visits[slot] >= threshold) {
            entry = translate(slot, address, thumb);
        }
        if (entry == null || entry.stretch.start != address || entry.stretch.thumb != thumb) {
            return null;
        }
        if (entry.checked != epoch && !entry.stretch.isStillIn(memory)) {
            entries[slot] = null;
            return null;
        }
        entry.checked = epoch;
        return entry.stretch.length() <= instructions ? entry.routine : null;
    }

    private @Nullable Entry translate(int slot, int address, boolean thumb) {
        visits[slot] = 0;
        if (translations < MAX_TRANSLATIONS) {
            Stretch stretch = Stretch.read(memory, address, thumb);
            translations++;
            entries[slot] = stretch.length() == 0 ? null : new Entry(stretch);
        }
        return entries[slot];
    }
}
