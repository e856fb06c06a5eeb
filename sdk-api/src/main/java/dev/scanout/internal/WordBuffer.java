package dev.scanout.internal;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of 32-bit words, which encoders append to. */
public final class WordBuffer {
    private int[] words = new int[64];
    private int size;

    public void add(int word) {
        if (size == words.length) {
            words = Arrays.copyOf(words, size * 2);
        }
        words[size++] = word;
    }

    public void addFloat(float value) {
        add(Float.floatToRawIntBits(value));
    }

    public void addAll(int[] more) {
        int at = extend(more.length);
        System.arraycopy(more, 0, words, at, more.length);
    }

    /** Appends zero words, and returns the index of the first. */
    public int extend(int count) {
        int at = size;
        size += count;
        if (size > words.length) {
            words = Arrays.copyOf(words, Math.max(size, words.length * 2));
        }
        return at;
    }

    /** Takes back the words from an index on. */
    public void truncate(int newSize) {
        Arrays.fill(words, newSize, size, 0);
        size = newSize;
    }

    public int get(int index) {
        return words[Objects.checkIndex(index, size)];
    }

    public void set(int index, int word) {
        words[Objects.checkIndex(index, size)] = word;
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(words, size);
    }

    public byte[] toBytes() {
        return LittleEndian.toBytes(words, size);
    }
}
